#include "report/fold.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace quadrica {
namespace {

using Kind = Formula::Kind;

/// A sequence longer than `most` keeps only its head and its tail.
struct Limit {
  std::size_t most;
  std::size_t head;
  std::size_t tail;
};

constexpr Limit kDigits{80, 12, 6};
constexpr Limit kDigitsInTable{32, 8, 4};
constexpr Limit kColumns{12, 5, 2};
constexpr Limit kMatrixRows{16, 5, 2};
constexpr Limit kListRows{40, 20, 3};
constexpr Limit kRowParts{600, 120, 30};
constexpr std::size_t kGap = static_cast<std::size_t>(-1);

/// Appends the indices that are kept of those from `first` to before `last`, with kGap for the others.
void keep(std::vector<std::size_t>& kept, std::size_t first, std::size_t last, Limit limit) {
  for (std::size_t i = first; i < last; ++i) {
    if (last - first > limit.most && i == first + limit.head) {
      kept.push_back(kGap);
      i = last - limit.tail;
    }
    kept.push_back(i);
  }
}

class Folder {
 public:
  Formula fold(const Formula& formula, bool inTable) {
    if (formula.kind == Kind::Number) return number(formula.text, inTable ? kDigitsInTable : kDigits);
    if (formula.kind == Kind::Table && formula.columns > 0) return table(formula);
    const std::vector<Formula>& parts = formula.children;
    const auto [gapBegin, gapEnd] = gapIn(parts);
    Formula result{.kind = formula.kind, .text = formula.text};
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (i == gapBegin) {
        changed = true;
        result.children.push_back(Formula::op("⋯"));
        i = gapEnd;
      }
      result.children.push_back(fold(parts[i], inTable));
    }
    return result;
  }

  bool changed = false;

 private:
  /// The parts to leave out of a long row: from after one separating operator up to another.
  static std::pair<std::size_t, std::size_t> gapIn(const std::vector<Formula>& row) {
    if (row.size() <= kRowParts.most) return {kGap, kGap};
    const auto separates = [&](std::size_t i) {
      return row[i].kind == Kind::Operator && operatorRole(row, i) != OperatorRole::Tight;
    };
    std::size_t begin = kRowParts.head;
    std::size_t end = row.size() - kRowParts.tail;
    while (begin < end && !separates(begin - 1)) ++begin;
    while (begin < end && !separates(end)) --end;
    return {begin < end ? begin : kGap, end};
  }

  Formula number(const std::string& digits, Limit limit) {
    if (digits.size() <= limit.most) return Formula::number(digits);
    changed = true;
    const std::size_t point = digits.find('.');
    const std::string count = point == std::string::npos ? counted(digits.size(), "digit")
                              : point < limit.head       ? counted(digits.size() - point - 1, "place")
                                                         : counted(point, "digit") + " before the point";
    const std::string tail = digits.substr(digits.size() - limit.tail);
    return Formula::script(Formula::number(digits.substr(0, limit.head) + "…" + tail),
                           Formula::words(" (" + count + ")"), {});
  }

  Formula table(const Formula& formula) {
    std::vector<std::size_t> columns;
    keep(columns, 0, formula.divider, kColumns);
    const std::size_t divider = columns.size();
    keep(columns, formula.divider, formula.columns, kColumns);
    std::vector<std::size_t> rows;
    const bool list = formula.headed || formula.columns <= 4;
    keep(rows, 0, formula.children.size() / formula.columns, list ? kListRows : kMatrixRows);

    std::vector<Formula> cells;
    cells.reserve(rows.size() * columns.size());
    for (const std::size_t row : rows) {
      for (const std::size_t column : columns) {
        if (row != kGap && column != kGap) {
          cells.push_back(fold(formula.children[row * formula.columns + column], true));
          continue;
        }
        changed = true;
        cells.push_back(Formula::op(row != kGap ? "⋯" : column != kGap ? "⋮" : "⋱"));
      }
    }
    return Formula::table(columns.size(), std::move(cells), divider, formula.headed);
  }
};

}  // namespace

std::optional<Formula> folded(const Formula& formula) {
  Folder folder;
  Formula result = folder.fold(formula, false);
  if (!folder.changed) return std::nullopt;
  return result;
}

std::optional<Prose> folded(const Prose& prose) {
  Folder folder;
  Prose result;
  result.parts.reserve(prose.parts.size());
  for (const Formula& part : prose.parts) result.parts.push_back(folder.fold(part, false));
  if (!folder.changed) return std::nullopt;
  return result;
}

}  // namespace quadrica
