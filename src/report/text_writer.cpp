#include "report/text_writer.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "report/outline.hpp"
#include "report/row_text.hpp"

namespace quadrica {
namespace {

using Kind = Formula::Kind;

const Formula& unmarked(const Formula& formula) {
  return formula.kind == Kind::Marked ? unmarked(formula.children[0]) : formula;
}

std::string grouped(const Formula& formula) {
  const Kind kind = unmarked(formula).kind;
  return kind == Kind::Row || kind == Kind::Fraction ? "(" + toText(formula) + ")" : toText(formula);
}

bool isOperand(const Formula& formula) {
  const Kind kind = formula.kind;
  return kind != Kind::Operator && kind != Kind::Text && kind != Kind::Strong && kind != Kind::Space;
}

/// Whether two operands side by side would run together or change their meaning when written flat.
bool needsGap(const Formula& left, const Formula& right) {
  if (!isOperand(left) || !isOperand(right)) return false;
  if (right.kind == Kind::Fence) return false;
  return left.kind == Kind::Function || left.kind == Kind::Script || left.kind == Kind::Root ||
         right.kind == Kind::Function || (left.kind == Kind::Letter && right.kind == Kind::Number);
}

std::string flatTable(const Formula& table) {
  std::string text;
  for (std::size_t i = 0; i < table.children.size(); ++i) {
    const std::size_t column = i % table.columns;
    if (i > 0) text += column == 0 ? "; " : column == table.divider ? " | " : ", ";
    text += toText(table.children[i]);
  }
  return text;
}

using Lines = std::vector<std::string>;

std::string padding(std::size_t width, const std::string& text) {
  return std::string(width - countCodePoints(text), ' ');
}

Lines tableLines(const Formula& table, const std::string& open, const std::string& close) {
  std::vector<std::string> cells;
  std::vector<std::size_t> widths(table.columns);
  for (const Formula& cell : table.children) {
    std::size_t& width = widths[cells.size() % table.columns];
    cells.push_back(toText(cell));
    width = std::max(width, countCodePoints(cells.back()));
  }
  Lines lines;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::size_t column = i % table.columns;
    if (column == 0) lines.push_back(open);
    lines.back() += column == 0 ? " " : column == table.divider ? " | " : "  ";
    lines.back() += padding(widths[column], cells[i]) + cells[i];
    if (column + 1 == table.columns) lines.back() += " " + close;
  }
  return lines;
}

Lines partLines(const std::vector<Formula>& row, std::size_t index) {
  const Formula& part = row[index];
  const Formula& body = part.kind == Kind::Fence ? part.children[1] : part;
  if (body.kind != Kind::Table || body.children.empty()) return {textInRow(row, index)};
  if (part.kind == Kind::Table) return tableLines(part, "", "");
  return tableLines(body, part.children[0].text, part.children[2].text);
}

/// The formula on lines of its own, with the parts of a row centred beside each other.
std::string displayed(const Formula& formula, const std::string& indent) {
  const std::vector<Formula> single = formula.kind == Kind::Row ? std::vector<Formula>{} : std::vector{formula};
  const std::vector<Formula>& row = formula.kind == Kind::Row ? formula.children : single;
  std::vector<Lines> blocks;
  std::size_t height = 1;
  for (std::size_t i = 0; i < row.size(); ++i) {
    blocks.push_back(partLines(row, i));
    height = std::max(height, blocks.back().size());
  }
  Lines lines(height, indent);
  for (const Lines& block : blocks) {
    const std::size_t top = (height - block.size()) / 2;
    const std::string blank(countCodePoints(block.front()), ' ');
    for (std::size_t i = 0; i < height; ++i) lines[i] += i >= top && i < top + block.size() ? block[i - top] : blank;
  }
  for (std::string& line : lines) line.erase(line.find_last_not_of(' ') + 1);
  return join(lines, "\n") + "\n";
}

std::string workingText(const std::vector<Passage>& passages) {
  std::string text;
  for (const Passage& passage : passages) {
    const std::string indent(5 * passage.depth, ' ');
    if (text.empty() || !passage.section.empty()) {
      text += "\n" + (passage.section.empty() ? "Working" : passage.section) + "\n";
    }
    text += "\n" + indent + passage.number + (passage.number.empty() ? "" : ". ") + toText(passage.title) + "\n";
    if (!passage.text.empty()) text += indent + "   " + toText(passage.text) + "\n";
    for (const Formula& formula : passage.formulas) text += displayed(formula, indent + "     ");
  }
  return text;
}

}  // namespace

std::string textInRow(const std::vector<Formula>& row, std::size_t index) {
  const Formula& part = row[index];
  if (part.kind == Kind::Operator) {
    switch (operatorRole(row, index)) {
      case OperatorRole::Relation:
      case OperatorRole::Binary: return (index == 0 ? "" : " ") + part.text + " ";
      case OperatorRole::Punctuation: return part.text + " ";
      case OperatorRole::Tight: return part.text;
    }
  }
  const bool multiplies =
      (index + 1 < row.size() && isOperand(row[index + 1])) || (index > 0 && isOperand(row[index - 1]));
  const std::string text = part.kind == Kind::Fraction && multiplies ? grouped(part) : toText(part);
  return index > 0 && needsGap(row[index - 1], part) ? " " + text : text;
}

std::string toText(const Formula& formula) {
  const std::vector<Formula>& parts = formula.children;
  switch (formula.kind) {
    case Kind::Row: {
      std::string text;
      for (std::size_t i = 0; i < parts.size(); ++i) text += textInRow(parts, i);
      return text;
    }
    case Kind::Space: return "   ";
    case Kind::Fraction: return grouped(parts[0]) + "/" + grouped(parts[1]);
    case Kind::Script:
      return grouped(parts[0]) + (parts[1].empty() ? "" : "_" + grouped(parts[1])) +
             (parts[2].empty() ? "" : "^" + grouped(parts[2]));
    case Kind::Root: return parts[0].kind == Kind::Number ? "√" + parts[0].text : "√(" + toText(parts[0]) + ")";
    case Kind::Fence: return parts[0].text + toText(parts[1]) + parts[2].text;
    case Kind::Table: return flatTable(formula);
    case Kind::Marked: return toText(parts[0]);
    default: return formula.text;
  }
}

std::string toText(const Prose& prose) {
  std::string text;
  for (const Formula& part : prose.parts) text += toText(part);
  return text;
}

std::string toText(const Report& report) {
  if (report.error) {
    const Error& error = *report.error;
    std::string place = error.input.empty() ? "" : " in " + error.input;
    if (error.span) place += " at character " + std::to_string(error.span->position + 1);
    return "Error" + place + ": " + error.message + "\n";
  }
  std::string text = report.headline.empty() ? "" : toText(report.headline) + "\n\n";
  for (const Prose& warning : report.warnings) text += "Warning: " + toText(warning) + "\n\n";
  for (const Result& result : report.results) {
    text += result.label + "\n" + (result.value.empty() ? "" : displayed(result.statement(), "  "));
    if (!result.note.empty()) text += "  " + toText(result.note) + "\n";
  }
  for (const Figure& figure : report.figures) text += "\nFigure: " + figure.title + ". " + figure.description + "\n";
  text += workingText(outlineOf(report));
  if (!report.checks.empty()) text += "\nChecks\n";
  for (const Check& check : report.checks) text += (check.holds ? "  ✓ " : "  ✗ ") + toText(check.claim) + "\n";
  for (const Prose& convention : report.conventions) text += "\nConvention: " + toText(convention) + "\n";
  return text;
}

}  // namespace quadrica
