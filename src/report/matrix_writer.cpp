#include "report/matrix_writer.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace quadrica {
namespace {

/// Spreadsheets run a cell that starts with one of these as a formula. In brackets it stays text, and means the same.
std::string csvCell(const std::string& entry) {
  const bool number = entry.find_first_not_of("0123456789./e+-") == std::string::npos && entry.find('e') > 1;
  std::string safe = !number && entry.find_first_of("=+-@") == 0 ? "(" + entry + ")" : entry;
  if (safe.find_first_of(",\"\n") == std::string::npos) return safe;
  std::string quoted = "\"";
  for (const char character : safe) quoted.append(character == '"' ? 2 : 1, character);
  return quoted + '"';
}

std::string_view translated(std::string_view token, MatrixFormat format) {
  if (format == MatrixFormat::Pari) return token == "i" ? "I" : token;
  if (token == "i") return format == MatrixFormat::NumPy ? "1j" : "i";
  if (format != MatrixFormat::NumPy) return token;
  return token == "^" ? "**" : token == "sqrt" ? "np.sqrt" : token;
}

std::string writeEntry(const std::string& entry, MatrixFormat format) {
  if (format == MatrixFormat::Csv) return csvCell(entry);
  std::string text;
  for (std::string_view rest = entry; !rest.empty();) {
    const auto letters = std::find_if_not(rest.begin(), rest.end(), isLatinLetter) - rest.begin();
    const std::string_view token = rest.substr(0, std::max<std::size_t>(letters, 1));
    text += translated(token, format);
    rest.remove_prefix(token.size());
  }
  return text;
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

std::string writeMatrix(const TextGrid& rows, MatrixFormat format) {
  std::vector<std::string> lines;
  lines.reserve(rows.size());
  for (std::vector<std::string> row : rows) {
    for (std::string& entry : row) entry = writeEntry(entry, format);
    lines.push_back(join(row, format == MatrixFormat::Csv ? "," : ", "));
  }
  if (format == MatrixFormat::Csv) return join(lines, "\n") + "\n";
  if (format != MatrixFormat::NumPy) return "[" + join(lines, "; ") + "]";
  return lines.size() == 1 ? "np.array([" + lines[0] + "])" : "np.array([[" + join(lines, "], [") + "]])";
}

}  // namespace quadrica
