#include "report/matrix_writer.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "report/entry_decimals.hpp"
#include "report/symbols.hpp"

namespace quadrica {
namespace {

/// NumPy takes longer whole numbers as objects, of which it finds no root.
constexpr std::size_t kDigitsOfWord = 18;

bool isPlainNumber(std::string_view entry) {
  return entry.find_first_not_of("0123456789.e+-") == std::string_view::npos && entry.find('e') > 1;
}

/// Spreadsheets run a cell that starts with a sign as a formula. In brackets it stays text, and means the same.
std::string csvCell(const std::string& exact) {
  const std::string entry = isPlainNumber(exact) ? exact : entryInDecimals(exact).value_or(exact);
  // They would take a fraction for a date.
  const bool isMisread =
      entry.find_first_of("=+-@") == 0 || entry.find_first_not_of("0123456789/") == std::string::npos;
  std::string safe = !isPlainNumber(entry) && isMisread ? "(" + entry + ")" : entry;
  if (safe.find_first_of(",\"\n") == std::string::npos) return safe;
  std::string quoted = "\"";
  for (const char character : safe) quoted.append(character == '"' ? 2 : 1, character);
  return quoted + '"';
}

/// A name or a Greek letter, as the program spells it. PARI has functions and constants under some letters' names.
std::string translated(std::string_view token, MatrixFormat format) {
  const bool isPari = format == MatrixFormat::Pari;
  const bool isNumPy = format == MatrixFormat::NumPy;
  if (token == "i") return isPari ? "I" : isNumPy ? "1j" : "i";
  if (token == "π" || token == "pi") return isPari ? "Pi" : isNumPy ? "np.pi" : "pi";
  if (isNumPy)
    return token == "^" ? "**" : (token.size() > 2 && isLatinLetter(token[0]) ? "np." : "") + std::string(token);
  if (const Symbol* symbol = symbolForText(token); symbol && symbol->kind == Formula::Kind::Letter) {
    const std::string_view name = symbol->latex.substr(symbol->latex.starts_with("\\var") ? 4 : 1);
    const bool isTaken = std::string_view("γζηθψσωΠ").find(token) != std::string_view::npos;
    return std::string(name) + (isPari && isTaken ? "_" : "");
  }
  return std::string(token) + (isPari && (token == "I" || token == "O") ? "_" : "");
}

std::string writeEntry(const std::string& entry, MatrixFormat format) {
  if (format == MatrixFormat::Csv) return csvCell(entry);
  std::string text;
  for (std::string_view rest = entry; !rest.empty();) {
    const auto isAlike = isDigit(rest[0]) ? isDigit : isLatinLetter;
    const auto length = static_cast<std::size_t>(std::find_if_not(rest.begin(), rest.end(), isAlike) - rest.begin());
    const std::string_view token = rest.substr(0, std::max(length, sequenceLength(rest[0])));
    const bool isLongRadicand = text.ends_with("np.sqrt(") && isDigit(token[0]) && token.size() > kDigitsOfWord;
    text += translated(token, format) + (isLongRadicand ? ".0" : "");
    rest.remove_prefix(token.size());
  }
  return text;
}

std::string joined(const TextGrid& rows, std::string_view betweenEntries, std::string_view betweenRows) {
  std::vector<std::string> lines;
  lines.reserve(rows.size());
  for (const std::vector<std::string>& row : rows) lines.push_back(join(row, betweenEntries));
  return join(lines, betweenRows);
}

}  // namespace

TextGrid splitMatrix(std::string_view text) {
  if (text.size() < 3 || text.front() != '[' || text.find_first_of("[]", 1) != text.size() - 1) return {};
  TextGrid rows(1);
  int depth = 0;
  std::size_t start = 1;
  for (std::size_t i = 1; i < text.size(); ++i) {
    depth += (text[i] == '(') - (text[i] == ')');
    if (depth > 0 || (text[i] != ',' && text[i] != ';' && text[i] != ']')) continue;
    rows.back().emplace_back(trim(text.substr(start, i - start)));
    if (text[i] == ';') rows.emplace_back();
    start = i + 1;
  }
  const auto ragged = [&](const auto& row) { return row.empty() || row.size() != rows.front().size(); };
  return std::any_of(rows.begin(), rows.end(), ragged) ? TextGrid{} : rows;
}

std::string joinMatrix(const TextGrid& rows) { return "[" + joined(rows, ", ", "; ") + "]"; }

std::string writeMatrix(const Result& result, MatrixFormat format) {
  TextGrid rows = splitMatrix(result.text);
  for (std::vector<std::string>& row : rows) {
    for (std::string& entry : row) entry = writeEntry(entry, format);
  }
  const bool isVector =
      rows.size() == 1 && std::find(result.fits.begin(), result.fits.end(), InputKind::Matrix) == result.fits.end();
  if (format == MatrixFormat::Csv) return joined(rows, ",", "\n") + "\n";
  if (format == MatrixFormat::NumPy) {
    return isVector ? "np.array(" + joinMatrix(rows) + ")" : "np.array([[" + joined(rows, ", ", "], [") + "]])";
  }
  if (format == MatrixFormat::Matlab || rows.size() > 1) return joinMatrix(rows);
  return isVector ? joinMatrix(rows) + "~" : "Mat(" + joinMatrix(rows) + ")";
}

}  // namespace quadrica
