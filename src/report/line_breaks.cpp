#include "report/line_breaks.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "base/text.hpp"

namespace quadrica {
namespace {

using Kind = Formula::Kind;
using Parts = std::span<const Formula>;

/// Widths are guessed in digits, of which a line holds about 80.
constexpr double kWidestWhole = 55;
/// A stacked fraction is worth a little scaling.
constexpr double kWidestFraction = 90;
constexpr double kOperatorWidth = 2;
constexpr double kColumnGap = 2;
constexpr double kScriptScale = 0.75;

/// How firmly two neighbours in a row hold together.
enum class Joint { List, Relation, Sum, Product, Juxtaposition, Fixed };

double widthOf(const Formula& formula);

double widthOf(Parts parts) {
  double width = 0;
  for (const Formula& part : parts) width += widthOf(part);
  return width;
}

double widthOfTable(const Formula& table) {
  std::vector<double> columns(table.columns);
  for (std::size_t i = 0; i < table.children.size(); ++i) {
    columns[i % table.columns] = std::max(columns[i % table.columns], widthOf(table.children[i]));
  }
  double width = 0;
  for (const double column : columns) width += column + kColumnGap;
  return width;
}

double widthOf(const Formula& formula) {
  const std::vector<Formula>& parts = formula.children;
  switch (formula.kind) {
    case Kind::Operator:
    case Kind::Space: return kOperatorWidth;
    case Kind::Fraction: return std::max(widthOf(parts[0]), widthOf(parts[1])) + 1;
    case Kind::Script: return widthOf(parts[0]) + kScriptScale * std::max(widthOf(parts[1]), widthOf(parts[2]));
    case Kind::Root: return kOperatorWidth + widthOf(parts[0]);
    case Kind::Table: return widthOfTable(formula);
    default: return static_cast<double>(countCodePoints(formula.text)) + widthOf(parts);
  }
}

bool hasRole(const std::vector<Formula>& row, std::size_t index, OperatorRole role) {
  return row[index].kind == Kind::Operator && operatorRole(row, index) == role;
}

/// The joint between the part at `index` and the one before it.
Joint jointBefore(const std::vector<Formula>& row, std::size_t index) {
  const Formula& left = row[index - 1];
  const Formula& right = row[index];
  if (right.kind == Kind::Space) return Joint::Fixed;
  if (left.kind == Kind::Space || hasRole(row, index - 1, OperatorRole::Punctuation)) return Joint::List;
  if (hasRole(row, index, OperatorRole::Relation)) return Joint::Relation;
  if (hasRole(row, index, OperatorRole::Binary)) return right.text == "·" ? Joint::Product : Joint::Sum;
  const bool areFactors = right.kind == Kind::Fence && (left.kind == Kind::Fence || left.kind == Kind::Script);
  return areFactors || right.kind == Kind::Text ? Joint::Juxtaposition : Joint::Fixed;
}

/// Whether a slash can take the place of the fraction bar at `index` without a change of meaning.
bool standsAlone(const std::vector<Formula>& row, std::size_t index) {
  const bool isFreeBefore = index == 0 || (row[index - 1].kind == Kind::Operator && row[index - 1].text != "/");
  return isFreeBefore && (index + 1 == row.size() || jointBefore(row, index + 1) <= Joint::Product ||
                          hasRole(row, index + 1, OperatorRole::Punctuation));
}

Formula inBrackets(const Formula& formula) {
  return formula.kind == Kind::Number || formula.kind == Kind::Letter ? formula : Formula::fence("(", formula, ")");
}

class Cutter {
 public:
  std::vector<Formula> piecesOf(const Formula& formula) {
    add(formula);
    cut();
    return std::move(pieces_);
  }

 private:
  void cut() { pieces_.push_back(Formula::row(std::exchange(open_, {}))); }

  void add(const Formula& formula) {
    if (formula.kind != Kind::Row) return addPart(formula, true);
    addStretch(formula.children, 0, formula.children.size());
  }

  void addStretch(const std::vector<Formula>& row, std::size_t first, std::size_t end) {
    Joint weakest = Joint::Fixed;
    if (widthOf(Parts(row).subspan(first, end - first)) > kWidestWhole) {
      for (std::size_t i = first + 1; i < end; ++i) weakest = std::min(weakest, jointBefore(row, i));
    }
    if (weakest == Joint::Fixed) {
      for (std::size_t i = first; i < end; ++i) addPart(row[i], standsAlone(row, i));
      return;
    }
    for (std::size_t i = first + 1; i < end; ++i) {
      if (jointBefore(row, i) != weakest) continue;
      addStretch(row, std::exchange(first, i), i);
      cut();
      // An empty operand keeps the space before the operator, and a minus from being set as a sign.
      if (weakest != Joint::List && weakest != Joint::Juxtaposition) open_.push_back(Formula::words(""));
    }
    addStretch(row, first, end);
  }

  void addPart(const Formula& part, bool isAlone) {
    const std::vector<Formula>& inner = part.children;
    if (widthOf(part) <= (part.kind == Kind::Fraction ? kWidestFraction : kWidestWhole)) return open_.push_back(part);
    if (part.kind == Kind::Marked) return inner[0].kind == Kind::Row ? add(inner[0]) : addPart(inner[0], isAlone);
    if (part.kind == Kind::Text) return addWords(part.text);
    if (part.kind == Kind::Fraction) return addFraction(inner[0], inner[1], isAlone);
    if (part.kind == Kind::Fence && inner[1].kind != Kind::Table) {
      open_.push_back(inner[0]);
      add(inner[1]);
      return open_.push_back(inner[2]);
    }
    if (part.kind == Kind::Script && inner[0].kind == Kind::Fence) {
      addPart(inner[0], false);
      open_.back() = Formula::script(open_.back(), inner[1], inner[2]);
      return;
    }
    open_.push_back(part);
  }

  void addFraction(const Formula& numerator, const Formula& denominator, bool isAlone) {
    if (!isAlone) open_.push_back(Formula::op("("));
    add(inBrackets(numerator));
    cut();
    open_.push_back(Formula::op("/"));
    add(inBrackets(denominator));
    if (!isAlone) open_.push_back(Formula::op(")"));
  }

  void addWords(std::string_view words) {
    for (std::size_t space = 0; (space = words.find(' ', 1)) != std::string_view::npos; words.remove_prefix(space)) {
      open_.push_back(Formula::words(std::string(words.substr(0, space))));
      cut();
    }
    open_.push_back(Formula::words(std::string(words)));
  }

  std::vector<Formula> pieces_;
  /// The parts of the piece that is being collected.
  std::vector<Formula> open_;
};

}  // namespace

std::vector<Formula> breakablePieces(const Formula& formula) { return Cutter().piecesOf(formula); }

}  // namespace quadrica
