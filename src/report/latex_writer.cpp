#include "report/latex_writer.hpp"

#include <utility>

#include "base/text.hpp"
#include "report/line_breaks.hpp"
#include "report/outline.hpp"
#include "report/symbols.hpp"

namespace quadrica {
namespace {

using Kind = Formula::Kind;

/// amsmath's matrix environments take at most this many columns.
constexpr std::size_t kMaxMatrixColumns = 10;

std::string escapeWords(std::string_view words) {
  std::string latex;
  while (!words.empty()) {
    const std::string_view character = words.substr(0, sequenceLength(words[0]));
    words.remove_prefix(character.size());
    if (const Symbol* symbol = symbolForText(character)) {
      latex += "\\ensuremath{" + std::string(symbol->latex) + "}";
    } else if (character == "\\") {
      latex += "\\textbackslash{}";
    } else if (character == "^" || character == "~") {
      latex += "\\" + std::string(character) + "{}";
    } else if (character == "<" || character == ">" || character == "|") {
      latex += "\\ensuremath{" + std::string(character) + "}";
    } else {
      if (std::string_view("#$%&_{}").find(character) != std::string_view::npos) latex += '\\';
      latex += character;
    }
  }
  return latex;
}

/// Words within mathematics, in the font of `command`. Symbols stand between its groups, since KaTeX, which reads the
/// Markdown, has no \ensuremath, and a dollar sign would end the formula.
std::string wordsInMath(const std::string& command, std::string_view words) {
  std::string latex;
  std::string run;
  const auto endRun = [&] {
    if (!run.empty()) latex.append(command).append("{").append(std::exchange(run, {})).append("}");
  };
  while (!words.empty()) {
    const std::string_view character = words.substr(0, sequenceLength(words[0]));
    words.remove_prefix(character.size());
    const Symbol* symbol = symbolForText(character);
    if (symbol || character == "<" || character == ">" || character == "|") {
      endRun();
      latex.append("{").append(symbol ? symbol->latex : character).append("}");
    } else {
      run += character == "$" ? "\\textdollar{}" : escapeWords(character);
    }
  }
  endRun();
  return latex.empty() ? "{}" : latex;
}

std::string symbolLatex(const std::string& text) {
  if (const Symbol* symbol = symbolForText(text)) return std::string(symbol->latex);
  if (text == "{" || text == "}" || text == "%" || text == "#") return "\\" + text;
  const bool plain = text.size() == 1 && std::string_view("\\$&_^~").find(text) == std::string_view::npos;
  return plain ? text : wordsInMath("\\text", text);
}

/// Appends, with a space where a command would otherwise swallow the next letter, or 2e+1 be read as 20.
void append(std::string& latex, const std::string& next) {
  std::size_t start = latex.size();
  while (start > 0 && isLatinLetter(latex[start - 1])) --start;
  const bool endsInCommand = start > 0 && start < latex.size() && latex[start - 1] == '\\';
  const bool makesExponent =
      !latex.empty() && isDigit(latex.back()) && (next.starts_with('e') || next.starts_with('E'));
  if (makesExponent || (endsInCommand && !next.empty() && isLatinLetter(next[0]))) latex += ' ';
  latex += next;
}

std::string braced(const Formula& formula) { return "{" + toLatex(formula) + "}"; }

std::string tableBody(const Formula& table) {
  std::string latex;
  for (std::size_t i = 0; i < table.children.size(); ++i) {
    const std::string cell = toLatex(table.children[i]);
    if (i > 0) latex += i % table.columns == 0 ? " \\\\ " : " & ";
    if (table.headed && i == table.columns) latex += "\\hline ";
    latex += cell.starts_with('[') ? "{" + cell + "}" : cell;
  }
  return latex;
}

std::string array(const Formula& table) {
  std::string columns(table.columns, 'c');
  if (table.divider > 0) columns.insert(table.divider, "|");
  return "\\begin{array}{" + columns + "} " + tableBody(table) + " \\end{array}";
}

std::string fenced(const Formula& fence) {
  const Formula& body = fence.children[1];
  const std::string& open = fence.children[0].text;
  if (body.kind == Kind::Table && open == "[" && body.divider == 0 && body.columns <= kMaxMatrixColumns) {
    return "\\begin{bmatrix} " + tableBody(body) + " \\end{bmatrix}";
  }
  std::string latex = "\\left" + symbolLatex(open);
  append(latex, toLatex(body));
  return latex + "\\right" + symbolLatex(fence.children[2].text);
}

std::string withBreaks(const Formula& formula) {
  std::vector<std::string> pieces;
  for (const Formula& piece : breakablePieces(formula)) pieces.push_back(toLatex(piece));
  return join(pieces, "\\allowbreak ");
}

std::string itemised(const std::string& heading, const std::vector<Prose>& items) {
  if (items.empty()) return "";
  std::string latex = "\n\\subsection*{" + heading + "}\n\\begin{itemize}\n";
  for (const Prose& item : items) latex += "\\item{} " + toLatex(item) + "\n";
  return latex + "\\end{itemize}\n";
}

}  // namespace

std::string toLatex(const Formula& formula) {
  const std::vector<Formula>& parts = formula.children;
  switch (formula.kind) {
    case Kind::Row: {
      std::string latex;
      for (const Formula& part : parts) append(latex, toLatex(part));
      return latex;
    }
    case Kind::Number: return formula.text;
    case Kind::Letter:
    case Kind::Operator: return symbolLatex(formula.text);
    case Kind::Function: return wordsInMath("\\operatorname", formula.text);
    case Kind::Text: return wordsInMath("\\text", formula.text);
    case Kind::Strong: return wordsInMath("\\textbf", formula.text);
    case Kind::Space: return "\\quad ";
    case Kind::Fraction: return "\\frac" + braced(parts[0]) + braced(parts[1]);
    case Kind::Script:
      return (parts[0].kind == Kind::Script || parts[0].kind == Kind::Row || parts[0].text == "°" ||
                      parts[0].text == "′"
                  ? braced(parts[0])
                  : toLatex(parts[0])) +
             (parts[1].empty() ? "" : "_" + braced(parts[1])) + (parts[2].empty() ? "" : "^" + braced(parts[2]));
    case Kind::Root: return "\\sqrt" + braced(parts[0]);
    case Kind::Fence: return fenced(formula);
    case Kind::Table: return array(formula);
    case Kind::Marked: break;
  }
  return toLatex(parts[0]);
}

std::string displayLatex(const Formula& formula) { return "\\[ " + withBreaks(formula) + " \\]\n"; }

std::string toLatex(const Prose& prose) {
  std::string latex;
  for (const Formula& part : prose.parts) {
    if (part.kind == Kind::Text) {
      latex += escapeWords(part.text);
    } else if (!part.empty()) {
      latex += part.kind == Kind::Strong ? "\\textbf{" + escapeWords(part.text) + "}" : "$" + withBreaks(part) + "$";
    }
  }
  return latex;
}

std::string toLatex(const Report& report) {
  if (report.error) return escapeWords(report.error->message) + "\n";
  std::string latex = "\\subsection*{Answer}\n" + toLatex(report.headline) + "\n";
  for (const Result& result : report.results) {
    latex += "\n\\noindent " + escapeWords(result.label);
    latex += result.value.empty() ? "\n\n" : ":\n" + displayLatex(result.statement());
    if (!result.note.empty()) latex += toLatex(result.note) + "\n";
  }
  latex += itemised("Warnings", report.warnings);
  const std::vector<Passage> passages = outlineOf(report);
  for (const Passage& passage : passages) {
    if (&passage == &passages.front() || !passage.section.empty()) {
      latex += "\n\\subsection*{" + (passage.section.empty() ? "Working" : escapeWords(passage.section)) + "}\n";
    }
    // Indents stop growing where they would leave no room.
    if (passage.depth > 0) latex += "\n{\\leftskip=" + std::to_string(std::min<std::size_t>(passage.depth, 4)) + "em";
    latex += "\n\\noindent\\textbf{" + passage.number + (passage.number.empty() ? "" : ". ") + toLatex(passage.title) +
             "}\\par\\nopagebreak\\noindent " + toLatex(passage.text) + "\n";
    if (passage.depth > 0) latex += "\\par}\n";
    for (const Formula& formula : passage.formulas) latex += displayLatex(formula);
  }
  std::vector<Prose> claims;
  claims.reserve(report.checks.size());
  for (const Check& check : report.checks) claims.push_back(check.claim);
  return latex + itemised("Checks", claims) + itemised("Conventions", report.conventions);
}

}  // namespace quadrica
