#include "calculators/language/lines.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "calculators/language/statement.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostLines = 500;
constexpr std::size_t kMostBytes = 1'000'000;
constexpr std::size_t kLongestName = 30;

int depthChange(std::string_view text) {
  int depth = 0;
  for (const char c : text.substr(0, text.find('#'))) depth += isAmong(U"([{", c) - isAmong(U")]}", c);
  return depth;
}

/// The name as the reader of formulas gives it: λ for lambda, x1 for x_1. Empty if the text is no name.
std::string canonicalName(std::string_view typed) {
  if (typed.empty() || typed.size() > kLongestName) return {};
  if (typed.size() == 1) return isLatinLetter(typed[0]) ? std::string(typed) : "";
  const auto isInName = [](char c) { return isLatinLetter(c) || isDigit(c) || c == '_'; };
  const bool isIdentifier = isLatinLetter(typed[0]) && std::all_of(typed.begin(), typed.end(), isInName);
  if (typed.find_first_of("()[]+-*/^ ") != std::string_view::npos) return {};
  try {
    const Expression letter = parseExpression(typed);
    if (letter.kind == Expression::Kind::Letter) return letter.name;
  } catch (const Error&) {
    return isIdentifier ? std::string(typed) : "";
  }
  // "xy = 1" and "Ax = b" are equations.
  const bool isProduct =
      typed.size() <= 3 && typed.find_first_not_of("uvwxyz", typed[0] < 'a') == std::string_view::npos;
  return isIdentifier && !isProduct ? std::string(typed) : "";
}

void takeName(NotebookLine& line) {
  const std::size_t equals = line.text.find('=');
  if (equals == std::string::npos || line.text[equals + 1] == '=' || countEquations(line.text) != 1) return;
  std::string_view left = withoutBlanks(std::string_view(line.text).substr(0, equals));
  if (left.ends_with(':')) left = withoutBlanks(left.substr(0, left.size() - 1));
  const std::size_t bracket = left.find('(');
  if (bracket == std::string_view::npos) {
    line.name = canonicalName(left);
    if (!line.name.empty()) line.text.replace(0, equals + 1, countCodePoints(line.text.substr(0, equals + 1)), ' ');
    return;
  }
  // "q(x, y) =" stays, as it declares the variables.
  const std::vector<std::string> letters = split(left.substr(bracket + 1, left.size() - bracket - 2), ",");
  const auto isLetter = [](const std::string& letter) { return !canonicalName(trim(letter)).empty(); };
  if (bracket == 1 && left[0] < 'x' && left.ends_with(')') && !letters.empty() &&
      std::all_of(letters.begin(), letters.end(), isLetter)) {
    line.name = canonicalName(left.substr(0, 1));
  }
}

}  // namespace

std::vector<NotebookLine> linesOf(std::string_view notebook) {
  if (notebook.size() > kMostBytes)
    throw Error(ErrorKind::Limit, withLimit("A notebook may have at most # characters.", kMostBytes));
  const std::vector<std::string> rows = split(notebook, "\n");
  std::vector<NotebookLine> lines;
  std::string heading;
  std::size_t position = 0;
  // No bracket that opens before this row is ever closed.
  std::size_t unclosedUntil = 0;
  for (std::size_t first = 0; first < rows.size();) {
    // A bracket that is never closed spoils its own line only.
    std::size_t end = first + 1;
    int depth = depthChange(rows[first]);
    while (first >= unclosedUntil && depth > 0 && end < rows.size()) {
      NotebookLine next{.text = rows[end]};
      takeName(next);
      if (next.name.size() == 1 || (!next.name.empty() && !isInputName(next.name))) break;
      depth += depthChange(rows[end++]);
    }
    if (depth > 0) {
      if (end - first > kMostLines) unclosedUntil = end;
      end = first + 1;
    }
    NotebookLine line{.place = {position, 0}};
    for (; first < end; ++first) {
      const std::string& row = rows[first];
      const std::size_t comment = std::min(row.find('#'), row.size());
      line.text += row.substr(0, comment);
      line.text.append(countCodePoints(row.substr(comment)), ' ');
      line.text += first + 1 < end ? "\n" : "";
      position += countCodePoints(row) + 1;
      if (comment == row.size() || !withoutBlanks(line.text).empty()) continue;
      heading += heading.empty() ? "" : " ";
      heading += withoutBlanks(std::string_view(row).substr(std::min(row.find_first_not_of('#', comment), row.size())));
    }
    if (withoutBlanks(line.text).empty()) continue;
    line.place.length = position - 1 - line.place.position;
    line.heading = std::exchange(heading, {});
    takeName(line);
    if (lines.size() == kMostLines) {
      throw Error(ErrorKind::Limit,
                  "A notebook may have at most " + std::to_string(kMostLines) + " lines besides comments.", line.place);
    }
    lines.push_back(std::move(line));
  }
  return lines;
}

}  // namespace quadrica
