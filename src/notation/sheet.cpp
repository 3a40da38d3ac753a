#include "notation/sheet.hpp"

#include <algorithm>

#include "base/decoding.hpp"
#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/numerals.hpp"
#include "notation/refusals.hpp"

namespace quadrica {
namespace {

constexpr auto kNowhere = std::string_view::npos;

bool endsLine(char c) { return c == '\n' || c == '\r'; }

std::string_view unquoted(std::string_view text) {
  if (!text.empty() && isDigit(text.back()) && (isDigit(text[0]) || text[0] == '-')) return text;
  text = withoutBlanks(text);
  if (text.empty() || isDigit(text.back())) return text.starts_with('\'') ? text.substr(1) : text;
  // A spreadsheet keeps digits as text by writing ="007".
  constexpr std::pair<std::string_view, std::string_view> kQuotes[] = {
      {"\"", "\""}, {"=\"", "\""}, {"'", "'"}, {"“", "”"}};
  for (const auto& [open, close] : kQuotes) {
    if (text.size() < open.size() + close.size() || !text.starts_with(open) || !text.ends_with(close)) continue;
    return withoutBlanks(text.substr(open.size(), text.size() - open.size() - close.size()));
  }
  return text;
}

/// The length of the quoted stretch that the text begins with, blanks before it included; or 0.
std::size_t quotedLength(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size() && text[at] == ' ') ++at;
  if (at == text.size() || text[at] != '"') return 0;
  for (at = text.find('"', at + 1); at != kNowhere; at = text.find('"', at + 2)) {
    if (!text.substr(at + 1).starts_with('"')) return at + 1;
  }
  return 0;
}

/// Nothing, or the rule below the header of a Markdown table.
bool isFiller(const Cell& cell) {
  return cell.isEmpty() || (cell.text.size() > 2 && cell.text.find_first_not_of("-=:+_") == kNowhere);
}

/// The number within "(2)", "$(2)" or "2-"; empty for any other text.
std::string_view negatedAmount(std::string_view text) {
  if (isDigit(text.back())) return {};
  for (const std::string_view currency : {"$", "€", "£", "¥", "₹"}) {
    if (text.starts_with(currency)) text = withoutBlanks(text.substr(currency.size()));
    if (text.ends_with(currency)) text = withoutBlanks(text.substr(0, text.size() - currency.size()));
  }
  const auto isUnsigned = [](std::string_view amount, char mark) {
    return scanNumeral(amount, mark) && amount.find_first_of("+-/eE") == kNowhere && amount.find("−") == kNowhere;
  };
  if (text.size() > 2 && text[0] == '(' && text.back() == ')') {
    const std::string_view inner = text.substr(1, text.size() - 2);
    // "(1,2)" is a point, and "(1 200)" a vector.
    return isUnsigned(inner, '.') && inner.find(' ') == kNowhere ? inner : std::string_view();
  }
  for (const std::string_view minus : {"-", "−"}) {
    if (text.size() <= minus.size() || !text.ends_with(minus)) continue;
    const std::string_view amount = text.substr(0, text.size() - minus.size());
    // "12,-" is a round price.
    if (isDigit(amount.back()) && (isUnsigned(amount, '.') || isUnsigned(amount, ','))) return amount;
  }
  return {};
}

}  // namespace

Cell::Cell(std::string_view written) : text(unquoted(written)) {
  if (text.empty()) return;
  if (const std::string_view amount = negatedAmount(text); !amount.empty()) {
    isNegated = true;
    text = amount;
  }
  const std::optional<Numeral> withPoint = scanNumeral(text, '.');
  fitsPoint = withPoint.has_value();
  // A point before anything but three digits cannot group thousands.
  const bool needsPoint = withPoint && !withPoint->decimals.empty() && withPoint->decimals.size() != 3;
  const auto isMark = [](char c) { return c == '.' || c == ','; };
  if (!needsPoint)
    fitsComma = std::any_of(text.begin(), text.end(), isMark) ? scanNumeral(text, ',').has_value() : fitsPoint;
  if (fitsPoint || fitsComma) {
    kind = Kind::Number;
  } else if (isErrorValue(text)) {
    kind = Kind::Failed;
  } else {
    const bool isGap =
        isMissingValue(text) || isOneOf(text, {"-", "--", "–", "—", ".", "..", ":", "?", "n/a", "n.a.", "na", "<NA>"});
    kind = isGap ? Kind::Missing : Kind::Text;
  }
}

std::string_view takeFirstLine(std::string_view& text) {
  const std::string_view line = text.substr(0, std::find_if(text.begin(), text.end(), endsLine) - text.begin());
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

void splitAtBlanks(std::string_view line, bool keepsGroups, std::vector<std::string_view>& words) {
  const auto startsGroup = [](std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size()) == 3;
  };
  while (!(line = withoutBlanks(line)).empty()) {
    std::size_t end = quotedLength(line);
    while (end < line.size() && line[end] != ' ' && line[end] != '\t') {
      std::string_view after = line.substr(end + 1);
      if (static_cast<unsigned char>(line[end]) >= 0x80) {
        const char32_t c = takeCharacter(after = line.substr(end));
        const bool groups = (keepsGroups || c != 0xA0) && end > 0 && isDigit(line[end - 1]) && startsGroup(after);
        if (end > 0 && isBlank(c) && !groups) break;
      }
      end = line.size() - after.size();
    }
    words.push_back(line.substr(0, end));
    requireCells(static_cast<double>(words.size()));
    line.remove_prefix(end);
  }
}

Sheet::Sheet(std::string_view text, char separator) : separator_(separator) {
  // Every cell but the last ends at one of these, and of several spaces only the first counts.
  std::size_t most = 1;
  for (std::size_t at = 0; at < text.size(); ++at) {
    most += endsLine(text[at]) || (text[at] == separator && (separator != ' ' || (at > 0 && text[at - 1] != ' ')));
  }
  cells_.reserve(std::min(most, limits::kCells));
  std::vector<std::string_view> texts;
  while (!text.empty()) {
    texts.clear();
    readLine(text, texts);
    const std::size_t first = cells_.size();
    requireCells(static_cast<double>(first + texts.size()));
    for (const std::string_view written : texts) cells_.emplace_back(written);
    const auto row = cells_.begin() + static_cast<std::ptrdiff_t>(first);
    if (std::all_of(row, cells_.end(), isFiller)) {
      cells_.erase(row, cells_.end());
    } else {
      rowEnds_.push_back(cells_.size());
    }
  }
}

void Sheet::readLine(std::string_view& rest, std::vector<std::string_view>& texts) const {
  if (separator_ == ' ') {
    const std::string_view line = takeFirstLine(rest);
    splitAtBlanks(line, trim(line).find_first_of(" \t") != kNowhere, texts);
    // "Anna Smith 3 4" has one name.
    const auto isWord = [](std::string_view text) {
      return Cell(text).isText() && (text[0] & 0xC0) != 0 && !isDigit(text[0]);
    };
    const auto number = std::find_if_not(texts.begin(), texts.end(), isWord);
    if (number - texts.begin() > 1 && number != texts.end() && Cell(*number).isNumber()) {
      texts[0] = {texts[0].data(), static_cast<std::size_t>(number->data() - texts[0].data())};
      texts.erase(texts.begin() + 1, number);
    }
    return;
  }
  for (bool goesOn = true; goesOn;) {
    std::size_t end = quotedLength(rest);
    // A quotation mark that does not close a cell is an ordinary character.
    const std::size_t next = end == 0 ? kNowhere : rest.find_first_not_of(' ', end);
    if (next != kNowhere && rest[next] != separator_ && !endsLine(rest[next])) end = 0;
    while (end < rest.size() && rest[end] != separator_ && !endsLine(rest[end])) ++end;
    texts.push_back(rest.substr(0, end));
    requireCells(static_cast<double>(texts.size()));
    goesOn = end < rest.size() && rest[end] == separator_;
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
}

void Sheet::admitRoots() {
  for (Cell& cell : cells_) {
    const bool hasRoot = cell.isText() && (cell.text.find("sqrt") != kNowhere || cell.text.find("√") != kNowhere);
    // "sqrt(x)" is a heading.
    if (!hasRoot || cell.text.find_first_of("0123456789") == kNowhere) continue;
    cell.hasRoots = std::none_of(cell.text.begin(), cell.text.end(),
                                 [](char c) { return isLatinLetter(c) && !isAmong(U"sqrt", c); });
    if (cell.hasRoots) cell.kind = Cell::Kind::Number;
  }
}

Row Sheet::row(std::size_t index) const { return cells(index, index + 1); }

Row Sheet::cells(std::size_t first, std::size_t end) const {
  const auto start = [&](std::size_t row) { return row == 0 ? 0 : rowEnds_[row - 1]; };
  return {cells_.data() + start(first), start(end) - start(first)};
}

}  // namespace quadrica
