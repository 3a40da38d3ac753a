#include "ui/text/boxes.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"

namespace quadrica::ui {
namespace {

using Kind = Formula::Kind;

constexpr std::size_t kLargeTableCells = 400;
/// In ems.
constexpr float kHeadedColumnGap = 1.2F;

/// The letter's twin among Unicode's mathematical italics.
std::string italic(const std::string& letter) {
  if (letter == "h") return "ℎ";
  const auto first = static_cast<unsigned char>(letter[0]);
  const unsigned code = first < 0x80 ? first : (first & 0x1FU) << 6 | (static_cast<unsigned char>(letter[1]) & 0x3FU);
  const unsigned twin = code > 'z' ? 0x1D6FC + code - U'α' : code >= 'a' ? 0x1D44E + code - 'a' : 0x1D434 + code - 'A';
  return {'\xF0', '\x9D', static_cast<char>(0x80 | (twin >> 6 & 0x3F)), static_cast<char>(0x80 | (twin & 0x3F))};
}

Typeset shape(Mark::Kind kind, float width, float ascent, float descent, const Manner& manner, std::string text = {}) {
  Mark mark{.kind = kind,
            .at = {0, -ascent},
            .extent = {width, ascent + descent},
            .text = std::move(text),
            .size = manner.em,
            .accented = manner.accented};
  return {width, ascent, descent, {std::move(mark)}};
}

float ruleThickness(const Manner& manner) { return std::max(1.0F, 0.048F * manner.em); }

Typeset rule(float width, float height, const Manner& manner) {
  return shape(Mark::Kind::Rule, width, 0, height, manner);
}

Typeset fraction(const Formula& formula, const Manner& manner) {
  Manner inner = manner.compact ? manner.scaled(0.8F) : manner;
  inner.tight = manner.tight || manner.compact;
  inner.compact = true;
  inner.width = manner.width - 1.5F * manner.em;
  Typeset above = lines(formula.children[0], inner);
  Typeset below = lines(formula.children[1], inner);
  const float margin = 0.08F * manner.em;
  const float bar = std::max(above.width, below.width) + 0.2F * inner.em;
  const float gap = (manner.compact ? 0.14F : 0.2F) * manner.em;
  const float thickness = ruleThickness(manner);
  const ImVec2 abovePen{margin + (bar - above.width) / 2,
                        -manner.axis() - std::max(gap + above.descent, manner.compact ? 0 : 0.28F * manner.em)};
  const ImVec2 belowPen{margin + (bar - below.width) / 2,
                        -manner.axis() + thickness / 2 + gap + std::max(below.ascent, 0.68F * inner.em)};
  Typeset result;
  result.place(std::move(above), abovePen);
  result.place(rule(bar, thickness, manner), {margin, -manner.axis() - thickness / 2});
  result.place(std::move(below), belowPen);
  result.width += margin;
  return result;
}

Typeset root(const Formula& formula, const Manner& manner) {
  Typeset body = lines(formula.children[0], manner.unbroken());
  const float ascent = std::max(body.ascent, 0.66F * manner.em) + 0.2F * manner.em;
  const float descent = body.descent + 0.08F * manner.em;
  const float sign = std::min(0.45F * manner.em + 0.16F * (ascent + descent), 0.95F * manner.em);
  Typeset result = shape(Mark::Kind::Radical, sign, ascent, descent, manner);
  result.place(rule(body.width + 0.14F * manner.em, ruleThickness(manner), manner), {sign, -ascent});
  result.place(std::move(body), {sign + 0.06F * manner.em, 0});
  result.width += 0.06F * manner.em;
  return result;
}

Typeset fence(const Formula& formula, const Manner& manner) {
  Typeset body = lines(formula.children[1], manner.unbroken());
  Typeset result = delimiter(formula.children[0].text, body, manner);
  Typeset close = delimiter(formula.children[2].text, body, manner);
  const float margin = formula.children[1].kind == Kind::Table ? 0.18F * manner.em : 0;
  result.place(std::move(body), {result.width + margin, 0});
  result.place(std::move(close), {result.width + margin, 0});
  return result;
}

/// A marked cell is shaded too, since the colour of a single digit is easy to miss.
Typeset tableCell(const Formula& formula, const Manner& manner) {
  Typeset cell = lines(formula, manner);
  if (formula.kind != Kind::Marked) return cell;
  const ImVec2 margin{0.22F * manner.em, 0.16F * manner.em};
  const ImVec2 corner = ImVec2{0, -std::max(cell.ascent, 0.7F * manner.em)} - margin;
  const ImVec2 end = ImVec2{cell.width, cell.descent} + margin;
  cell.marks.insert(cell.marks.begin(), {.kind = Mark::Kind::Highlight, .at = corner, .extent = end - corner});
  return cell;
}

/// A cheap guess at a formula's size in ems, good enough to find the widest and the tallest of many.
ImVec2 roughSize(const Formula& formula) {
  ImVec2 size{static_cast<float>(countCodePoints(formula.text)) * (formula.kind == Kind::Operator ? 0.9F : 0.5F), 1};
  for (const Formula& child : formula.children) {
    const ImVec2 part = roughSize(child);
    size = formula.kind == Kind::Fraction ? ImVec2{std::max(size.x, part.x), size.y + part.y}
                                          : ImVec2{size.x + part.x, std::max(size.y, part.y)};
  }
  return formula.kind == Kind::Root || formula.kind == Kind::Script ? size + ImVec2{0.3F, 0.3F} : size;
}

/// The cells that decide the widths of columns and the heights of rows.
std::vector<std::size_t> decisiveCells(const Formula& table, std::size_t rows) {
  std::vector<std::size_t> cells(table.columns + rows);
  std::vector<float> records(cells.size(), -1);
  const auto compete = [&](std::size_t line, std::size_t cell, float size) {
    if (size <= records[line]) return;
    records[line] = size;
    cells[line] = cell;
  };
  for (std::size_t i = 0; i < table.children.size(); ++i) {
    const ImVec2 size = roughSize(table.children[i]);
    compete(i % table.columns, i, size.x);
    compete(table.columns + i / table.columns, i, size.y);
  }
  return cells;
}

/// Where the rows and columns of a table lie.
class TableFrame {
 public:
  TableFrame(const Formula& table, const Manner& manner)
      : table_(table),
        manner_(manner),
        widths_(table.columns),
        ascents_((table.children.size() + table.columns - 1) / table.columns, 0.74F * manner.em),
        descents_(ascents_.size(), 0.24F * manner.em) {}

  std::size_t rows() const { return ascents_.size(); }
  float widthOf(std::size_t column) const { return widths_[column]; }

  void fit(std::size_t index, const Typeset& cell) {
    const std::size_t row = index / table_.columns;
    widths_[index % table_.columns] = std::max(widths_[index % table_.columns], cell.width);
    ascents_[row] = std::max(ascents_[row], cell.ascent);
    descents_[row] = std::max(descents_[row], cell.descent);
  }

  /// Fills in the centres and baselines, and returns a box of the table's size with its rules, hanging from y = 0.
  Typeset arrange(LargeTable& grid) const {
    const float columnGap = (table_.headed ? kHeadedColumnGap : 0.9F) * manner_.em;
    const float rowGap = (table_.headed ? 0.4F : 0.32F) * manner_.em;
    ImVec2 end;
    ImVec2 rules;
    for (std::size_t column = 0; column < widths_.size(); ++column) {
      if (column > 0) end.x += columnGap;
      if (column > 0 && column == table_.divider) rules.x = end.x - columnGap / 2;
      grid.centres.push_back(end.x + widths_[column] / 2);
      end.x += widths_[column];
    }
    for (std::size_t row = 0; row < rows(); ++row) {
      const bool stacked = ascents_[row] + descents_[row] > 1.4F * manner_.em;
      const bool followsWrapped = row > 0 && descents_[row - 1] > manner_.em;
      if (row > 0) end.y += followsWrapped ? 2 * rowGap : stacked ? 1.6F * rowGap : rowGap;
      if (row == 1 && table_.headed) rules.y = std::exchange(end.y, end.y + rowGap);
      grid.baselines.push_back(end.y + ascents_[row]);
      end.y += ascents_[row] + descents_[row];
    }
    Typeset frame{end.x, 0, end.y};
    if (rules.x > 0) frame.place(rule(0.8F, end.y, manner_), {rules.x, 0});
    if (rules.y > 0) frame.place(rule(end.x, 0.8F, manner_), {0, rules.y});
    return frame;
  }

 private:
  const Formula& table_;
  Manner manner_;
  std::vector<float> widths_;
  std::vector<float> ascents_;
  std::vector<float> descents_;
};

/// For each column, whether it is one of words below a heading, and so is set flush left.
std::vector<bool> columnsOfWords(const Formula& table) {
  std::vector<bool> wordy(table.columns, table.headed);
  for (std::size_t i = 0; i < table.children.size(); ++i) {
    const Formula& cell = table.children[i];
    const Kind first = cell.kind == Kind::Row && !cell.empty() ? cell.children[0].kind : cell.kind;
    if (first != Kind::Text && first != Kind::Strong) wordy[i % table.columns] = false;
  }
  return wordy;
}

/// Lets the cells of a table with a heading and few columns break into lines, if it is too wide otherwise.
void wrapCells(const Formula& table, Manner manner, float room, std::vector<Typeset>& cells) {
  constexpr std::size_t kMostColumns = 3;
  if (!table.headed || table.columns > kMostColumns) return;
  std::vector<float> widths(table.columns);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    widths[i % table.columns] = std::max(widths[i % table.columns], cells[i].width);
  }
  std::sort(widths.begin(), widths.end());
  room -= kHeadedColumnGap * manner.em * static_cast<float>(table.columns - 1);
  // Narrow columns keep their widths, and the others share what is left.
  for (std::size_t k = 0; k < widths.size(); room -= widths[k++]) {
    manner.width = room / static_cast<float>(widths.size() - k);
    if (widths[k] > manner.width) break;
  }
  if (manner.width < 6 * manner.em) return;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Formula& cell = table.children[i];
    if (cells[i].width > manner.width && cell.kind != Kind::Number) cells[i] = tableCell(cell, manner);
  }
}

Typeset table(const Formula& formula, const Manner& manner) {
  if (formula.columns == 0 || formula.children.empty()) return {};
  LargeTable grid{.manner = manner.unbroken().scaled(manner.compact ? 0.88F : 1)};
  grid.manner.compact = true;
  TableFrame frame(formula, grid.manner);
  Typeset hanging;
  if (formula.children.size() > kLargeTableCells) {
    for (const std::size_t i : decisiveCells(formula, frame.rows())) {
      frame.fit(i, lines(formula.children[i], grid.manner));
    }
    hanging = frame.arrange(grid);
    grid.cells = formula.children;
    hanging.marks.push_back({.kind = Mark::Kind::Table,
                             .extent = hanging.size(),
                             .table = std::make_shared<const LargeTable>(std::move(grid))});
  } else {
    std::vector<Typeset> cells;
    cells.reserve(formula.children.size());
    for (const Formula& cell : formula.children) cells.push_back(tableCell(cell, grid.manner));
    wrapCells(formula, grid.manner, manner.width, cells);
    for (std::size_t i = 0; i < cells.size(); ++i) frame.fit(i, cells[i]);
    hanging = frame.arrange(grid);
    const std::vector<bool> flushLeft = columnsOfWords(formula);
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::size_t column = i % formula.columns;
      const ImVec2 pen{grid.centres[column] - (flushLeft[column] ? frame.widthOf(column) : cells[i].width) / 2,
                       grid.baselines[i / formula.columns]};
      hanging.place(std::move(cells[i]), pen);
    }
  }
  // A tall table hangs from its line, or whatever stands beside it would be out of sight.
  const float top = std::min(hanging.height() / 2, 9 * manner.em) + manner.axis();
  Typeset result;
  result.place(std::move(hanging), {0, -top});
  return result;
}

}  // namespace

Manner Manner::scaled(float factor) const {
  Manner smaller = *this;
  smaller.em = std::max(em * factor, 0.58F * fullEm);
  return smaller;
}

Manner Manner::unbroken() const {
  Manner endless = *this;
  endless.width = std::numeric_limits<float>::infinity();
  return endless;
}

Typeset glyphs(std::string text, Face face, float size, const Manner& manner) {
  const TextExtent extent = measureText(text, face, size);
  const float width = extent.width + (face == Face::Math ? extent.overhang : 0);
  // The font's bar is so narrow that |a| would read as a word.
  const float margin = text == "|" ? 0.06F * size : 0;
  Mark mark{.at = {margin, 0},
            .extent = {width, 0},
            .text = std::move(text),
            .face = face,
            .size = size,
            .accented = manner.accented};
  return {width + 2 * margin, extent.ascent, extent.descent, {std::move(mark)}};
}

Typeset delimiter(const std::string& symbol, const Typeset& body, const Manner& manner) {
  if (symbol.empty() || symbol == ".") return {};
  const float em = manner.em;
  if (body.ascent <= 0.96F * em && body.descent <= 0.36F * em) return glyphs(symbol, Face::Math, em, manner);
  const bool curved = symbol == "(" || symbol == ")" || symbol == "{" || symbol == "}";
  const float width = curved ? std::min(0.34F * em + 0.06F * body.height(), 0.7F * em) : 0.42F * em;
  return shape(Mark::Kind::Delimiter, width, std::max(body.ascent, 0.7F * em) + 0.1F * em,
               std::max(body.descent, 0.2F * em) + 0.1F * em, manner, symbol);
}

Typeset withScripts(Typeset base, const Formula& script, const Manner& manner) {
  Manner inner = manner.unbroken().scaled(0.72F);
  inner.compact = inner.tight = true;
  Typeset below = lines(script.children[1], inner);
  Typeset above = lines(script.children[2], inner);
  const float em = manner.em;
  const float raise = std::max({0.39F * em, base.ascent - 0.36F * em, above.descent + 0.12F * em});
  float drop = std::max({0.18F * em, base.descent - 0.08F * em, below.ascent - 0.36F * em});
  if (!above.marks.empty()) drop = std::max(drop, below.ascent + above.descent - raise + 0.14F * em);
  const float x = base.width;
  if (!below.marks.empty()) base.place(std::move(below), {x, drop});
  if (!above.marks.empty()) base.place(std::move(above), {x + 0.03F * em, -raise});
  base.width += 0.04F * em;
  return base;
}

Typeset box(const Formula& formula, const Manner& manner) {
  const std::string& text = formula.text;
  switch (formula.kind) {
    case Kind::Letter: return glyphs(isItalic(text) ? italic(text) : text, Face::Math, manner.em, manner);
    case Kind::Number:
    case Kind::Operator:
    case Kind::Function: return glyphs(text, Face::Math, manner.em, manner);
    case Kind::Fraction: return fraction(formula, manner);
    case Kind::Script: return withScripts(lines(formula.children[0], manner.unbroken()), formula, manner);
    case Kind::Root: return root(formula, manner);
    case Kind::Fence: return fence(formula, manner);
    case Kind::Table: return table(formula, manner);
    default: return lines(formula, manner.unbroken());
  }
}

}  // namespace quadrica::ui
