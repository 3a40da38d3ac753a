#include "notation/sheet_labels.hpp"

#include <algorithm>
#include <string>

#include "base/text.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

/// The value of up to four digits, or −1.
int smallNumber(std::string_view text) {
  if (text.empty() || text.size() > 4 || !std::all_of(text.begin(), text.end(), isDigit)) return -1;
  return std::stoi(std::string(text));
}

bool isYear(int number) { return number >= 1700 && number <= 2200; }
bool isMonth(int number) { return number >= 1 && number <= 12; }

}  // namespace

bool isSerial(const Cell& cell) {
  return cell.isNumber() && !cell.isNegated && std::all_of(cell.text.begin(), cell.text.end(), isDigit);
}

bool headsRowNumbers(std::string_view heading, bool isFirst) {
  std::string words = lowerCase(heading);
  if (words.starts_with("unnamed:") || words.starts_with("...")) return true;
  // "patient_id" and "PatientID", but neither "acid" nor "COVID".
  if (words.ends_with("id")) {
    const char before = heading.size() > 2 ? heading[heading.size() - 3] : ' ';
    if (!isLatinLetter(before) || (before >= 'a' && heading[heading.size() - 2] == 'I')) return true;
  }
  std::erase_if(words, [](char c) { return c == '.' || c == '_' || c == ' ' || c == '-'; });
  if (isOneOf(words, {"rownames", "rowname", "rowid", "rownumber"})) return true;
  return isFirst && isOneOf(words, {"row", "index", "idx", "level0", "#", "no", "nr", "№", "n°", "lfdnr", "sno", "slno",
                                    "srno", "obs", "observation", "case", "subject"});
}

bool isYear(const Cell& cell) { return !cell.isNegated && isYear(smallNumber(cell.text)); }

bool isPeriod(const Cell& cell) {
  const std::size_t slash = cell.text.find('/');
  if (slash == std::string_view::npos) return false;
  const int before = smallNumber(cell.text.substr(0, slash));
  const int after = smallNumber(cell.text.substr(slash + 1));
  // No fraction is written with a leading zero, so "01/24" is a month too.
  if (isMonth(before) && (isYear(after) || (cell.text[0] == '0' && after >= 0))) return true;
  return isYear(before) && (isMonth(after) || after == before + 1 || after == (before + 1) % 100);
}

bool countsFromZero(Row cells) {
  for (std::size_t k = 0; k < cells.size(); ++k) {
    if (!isSerial(cells[k]) || cells[k].text != std::to_string(k)) return false;
  }
  return !cells.empty();
}

bool hasCommentMark(Row row) {
  return row[0].isText() && (row[0].text[0] == '#' || row[0].text[0] == '%' || row[0].text.starts_with("//"));
}

}  // namespace quadrica
