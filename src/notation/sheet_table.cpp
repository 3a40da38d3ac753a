#include "notation/sheet_table.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/refusals.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kNamedLines = 3;

bool hasNumber(Row row) { return std::any_of(row.begin(), row.end(), std::mem_fn(&Cell::isNumber)); }
bool hasText(Row row) { return std::any_of(row.begin(), row.end(), std::mem_fn(&Cell::isText)); }
bool isComment(Row row) {
  return row[0].isText() && (row[0].text[0] == '#' || row[0].text[0] == '%' || row[0].text.starts_with("//"));
}
bool beginsLikeNumber(std::string_view text) {
  const std::size_t first = text.find_first_not_of("+-.(");
  return first != std::string_view::npos && isDigit(text[first]);
}

/// Up to its last cell that is not empty.
Row filledPart(Row row) {
  while (!row.empty() && row.back().isEmpty()) row = row.first(row.size() - 1);
  return row;
}

std::string nameIn(const Cell& cell) {
  std::string name;
  for (const char c : cell.text) {
    const bool isBlank = static_cast<unsigned char>(c) <= ' ';
    if (name.empty() || (isBlank ? name.back() != ' ' : c != '"' || name.back() != '"')) name += isBlank ? ' ' : c;
  }
  return name;
}

class TableFinder {
 public:
  TableFinder(Source& source, const Sheet& sheet) : source_(source), sheet_(sheet) {}

  FoundTable find() {
    findBody();
    findHeader();
    sortColumns();
    dropTotals();
    refuseDataAbove();
    readRows();
    return std::move(found_);
  }

 private:
  [[noreturn]] void fail(const Cell& cell, const std::string& message) const {
    failAt(source_.placeOf(cell.text), message);
  }
  std::string lineOf(std::size_t row) const { return source_.lineOf(sheet_.row(row)[0].text); }
  void leaveOut(const std::string& message) {
    found_.isPartial = true;
    source_.note(message);
  }

  /// Words without a number: a title, a header or a note, unless it is a name whose numbers are missing.
  bool isWordy(std::size_t index) const {
    const Row row = sheet_.row(index);
    if (hasNumber(row) || !hasText(row)) return false;
    const bool amongNames = index > 0 && hasNumber(sheet_.row(index - 1)) && sheet_.row(index - 1)[0].isText() &&
                            sheet_.row(index - 1).size() == row.size();
    return !amongNames || hasText(row.subspan(1));
  }

  /// The body is the last run of rows with numbers. Its width is that of most rows.
  void findBody() {
    std::size_t end = sheet_.rows();
    while (end > 0 && (isWordy(end - 1) || isComment(sheet_.row(end - 1)))) --end;
    if (end == 0) {
      throw Error(ErrorKind::Notation,
                  "There are no numbers here. Give one row a line, with commas, semicolons, tabs or spaces between.");
    }
    if (end < sheet_.rows()) leaveOut("The text below the numbers, from " + lineOf(end) + " on, was left out.");
    for (top_ = end; top_ > 0 && (!isWordy(top_ - 1) || isComment(sheet_.row(top_ - 1)));) --top_;
    while (isComment(sheet_.row(top_))) ++top_;
    std::map<std::size_t, std::size_t> rowsOfWidth;
    for (std::size_t i = top_; i < end; ++i) {
      if (isComment(sheet_.row(i))) continue;
      body_.push_back(i);
      const std::size_t width = sheet_.row(i).size();
      if (++rowsOfWidth[width] >= rowsOfWidth[width_]) width_ = width;
    }
    // A title may hold a number, as in "Experiment 3".
    if (body_.size() > 1 && sheet_.row(body_[0])[0].isText() && isTitle(body_[0], body_[1])) {
      leaveOut("The first row, in " + lineOf(top_) + ", holds words and numbers. It was taken for a title.");
      dropFirstRow();
    }
  }

  bool isTitle(std::size_t row, std::size_t next) const {
    const Row cells = sheet_.row(row);
    return !beginsLikeNumber(cells[0].text) && sheet_.row(next)[0].isNumber() &&
           filledPart(cells).size() != filledPart(sheet_.row(next)).size();
  }

  void dropFirstRow() {
    body_.erase(body_.begin());
    top_ = body_[0];
  }

  /// A header may name some columns by numbers, as in "year, 2020".
  bool firstRowHasNames() const {
    if (body_.size() < 2) return false;
    const Row first = sheet_.row(body_[0]);
    const Row second = sheet_.row(body_[1]);
    for (std::size_t j = 0; j < std::min(first.size(), second.size()); ++j) {
      if (first[j].isText() && second[j].isNumber() && !beginsLikeNumber(first[j].text)) return true;
    }
    return false;
  }

  void findHeader() {
    const std::optional<bool> wanted = source_.dialect.header;
    if (wanted != false && top_ > 0) takeHeader(top_ - 1);
    const bool isGuess = !wanted && header_.empty() && firstRowHasNames();
    if (isGuess || (wanted == true && header_.empty() && body_.size() > 1)) {
      if (isGuess)
        leaveOut("The first row, in " + lineOf(top_) + ", holds words and numbers. It was read as the header.");
      const std::size_t first = top_;
      dropFirstRow();
      takeHeader(first);
    }
    found_.hasHeading = top_ > 0;
  }

  void takeHeader(std::size_t index) {
    const Row row = sheet_.row(index);
    std::vector<std::string> names(row.size());
    std::transform(row.begin(), row.end(), names.begin(), nameIn);
    // NumPy writes "# x y", and NIST "Data: y x".
    if (isComment(row))
      names[0] = trim(std::string_view(names[0]).substr(std::min(names[0].find_first_not_of("#%/"), names[0].size())));
    if (sheet_.separator() == ' ' && (names[0].empty() || names[0].ends_with(':'))) names.erase(names.begin());
    while (names.size() > width_ && names.back().empty()) names.pop_back();
    const std::size_t filled = filledPart(sheet_.row(body_[0])).size();
    const std::size_t named = names.size() - std::count(names.begin(), names.end(), "");
    // R and pandas give the column of row names no heading.
    if (names.size() + 1 == filled && named > 1 && beginsWithLabels()) names.insert(names.begin(), "");
    if (named == 1 && filled > 1 && (!names[0].empty() || filled > 2)) return;
    if (names.size() >= filled && (names.size() <= width_ || (sheet_.separator() != ' ' && someRowHas(names.size())))) {
      width_ = std::max(width_, names.size());
      header_ = std::move(names);
      header_.resize(width_);
    } else if (named > 1 && (sheet_.separator() != ' ' || names.size() < filled)) {
      source_.note("The text in " + lineOf(index) + " has " + counted(names.size(), "cell") +
                   ", but the rows below have " + std::to_string(filled) +
                   ". It was taken for a title, not for the header.");
    }
  }

  bool someRowHas(std::size_t width) const {
    return std::any_of(body_.begin(), body_.end(), [&](std::size_t i) { return sheet_.row(i).size() == width; });
  }

  /// Whether the first column holds names, or counts the rows from 0 or 1.
  bool beginsWithLabels() const {
    if (sheet_.row(body_[0])[0].isText()) return true;
    const std::size_t first = sheet_.row(body_[0])[0].text == "0" ? 0 : 1;
    for (std::size_t k = 0; k < body_.size(); ++k) {
      if (sheet_.row(body_[k])[0].text != std::to_string(first + k)) return false;
    }
    return true;
  }

  std::string titleOf(std::size_t column) const {
    return "column " +
           (header_.empty() || header_[column].empty() ? std::to_string(column + 1) : quoted(header_[column]));
  }

  /// A column holds numbers unless it is mostly text. The first one of text names the rows.
  void sortColumns() {
    std::vector<std::size_t> numbers(width_);
    std::vector<std::size_t> texts(width_);
    for (const std::size_t i : body_) {
      const Row row = filledPart(sheet_.row(i));
      if (row.size() > width_) {
        fail(row[width_], "There are " + counted(row.size(), "cell") + " in " + lineOf(i) + ", but " +
                              std::to_string(width_) + " in the others.");
      }
      for (std::size_t j = 0; j < row.size(); ++j) {
        numbers[j] += row[j].isNumber() || row[j].kind == Cell::Kind::Failed;
        texts[j] += row[j].isText();
      }
    }
    for (std::size_t j = 0; j < width_; ++j) {
      const bool isIndex =
          j == 0 && width_ > 2 && !header_.empty() && header_[0].empty() && numbers[0] > 0 && beginsWithLabels();
      if (numbers[j] > 0 && numbers[j] >= texts[j] && !isIndex) {
        columns_.push_back(j);
      } else if ((texts[j] > 0 || isIndex) && !names_) {
        names_ = j;
        noteNames(numbers[j] > 0 && !isIndex);
      } else if (texts[j] > 0 || (!header_.empty() && !header_[j].empty())) {
        leaveOut("The " + titleOf(j) + (texts[j] > 0 ? " holds text" : " is empty") + " and was left out.");
      }
    }
    if (columns_.empty()) fail(sheet_.row(body_[0])[0], "No column holds numbers.");
  }

  /// Says so where the names might have been meant as numbers.
  void noteNames(bool holdsNumbers) {
    for (const std::size_t i : body_) {
      const Row row = sheet_.row(i);
      if (*names_ >= row.size() || !row[*names_].isText()) continue;
      if (columns_.empty() && !holdsNumbers && !beginsLikeNumber(row[*names_].text)) return;
      return leaveOut("The " + titleOf(*names_) + " holds text such as " + quoted(row[*names_].text) +
                      ", so it names the rows and is not calculated with.");
    }
  }

  void dropTotals() {
    while (body_.size() > 1) {
      const Row last = sheet_.row(body_.back());
      const auto filled = std::find_if_not(last.begin(), last.end(), std::mem_fn(&Cell::isEmpty));
      std::string word = lowerCase(filled->text);
      if (word.ends_with(':')) word.pop_back();
      if (!isOneOf(word, {"total", "totals", "grand total", "sum", "mean", "average", "summe", "gesamt"})) return;
      leaveOut("The last row, " + quoted(filled->text) + ", sums up the others and was left out.");
      body_.pop_back();
    }
  }

  /// Rows above a line of words would be lost without a trace.
  void refuseDataAbove() const {
    for (std::size_t i = 0; i < top_; ++i) {
      const Row row = sheet_.row(i);
      const auto holdsNumber = [&](std::size_t j) { return j < row.size() && row[j].isNumber(); };
      if (i + 1 == top_ || filledPart(row).size() > width_ ||
          !std::all_of(columns_.begin(), columns_.end(), holdsNumber))
        continue;
      std::size_t words = i + 1;
      while (words + 1 < top_ && hasNumber(sheet_.row(words))) ++words;
      const Row line = sheet_.row(words);
      const auto cell = std::find_if_not(line.begin(), line.end(), std::mem_fn(&Cell::isEmpty));
      fail(*cell,
           "The text " + quoted(cell->text) + " in " + lineOf(words) +
               " stands between rows of numbers. Remove that line, or the rows that do not belong to the table.");
    }
  }

  bool isComplete(std::size_t index) const {
    const Row row = sheet_.row(index);
    bool complete = true;
    for (const std::size_t j : columns_) {
      if (j < row.size() && row[j].isNumber()) continue;
      if (j >= row.size()) return false;
      complete = false;
      if (row[j].isEmpty() || row[j].kind == Cell::Kind::Missing) continue;
      if (!row[j].isText() && source_.dialect.skipsErrors) continue;
      const std::string message =
          quoted(row[j].text) + " in " + lineOf(index) + ", " + titleOf(j) + ", is not a number.";
      if (row[j].isText()) fail(row[j], message);
      throw ChoiceError({ErrorKind::Notation, message + " To leave out such rows, " + howToSet("errors=skip") + ".",
                         source_.placeOf(row[j].text)},
                        {Rewrite::setting("Leave out such rows", "errors=skip")});
    }
    return complete;
  }

  void readRows() {
    const CellValues valueOf(source_, sheet_.cells(body_.front(), body_.back() + 1), sheet_.separator());
    Table& table = found_.table;
    std::vector<Rational> values;
    values.reserve(std::min(body_.size() * columns_.size(), sheet_.cells(0, sheet_.rows()).size()));
    std::vector<std::string> lines;
    std::size_t incomplete = 0;
    for (const std::size_t i : body_) {
      const Row row = sheet_.row(i);
      if (isComplete(i)) {
        for (const std::size_t j : columns_) values.push_back(valueOf(row[j]));
        if (names_) table.rowNames.push_back(*names_ < row.size() ? nameIn(row[*names_]) : "");
      } else if (++incomplete <= kNamedLines) {
        lines.push_back(lineOf(i));
      }
    }
    if (values.empty()) fail(sheet_.row(body_[0])[0], "Every row lacks a number in some column.");
    if (incomplete > kNamedLines) lines.emplace_back("others");
    if (incomplete > 0) {
      leaveOut(counted(incomplete, "row with missing cells was", "rows with missing cells were") +
               " left out: " + listInWords(lines) + ".");
    }
    table.cells = Matrix<Rational>::fromEntries(body_.size() - incomplete, columns_.size(), std::move(values));
    for (std::size_t k = 0; k < columns_.size() && !header_.empty(); ++k) {
      const std::string& name = header_[columns_[k]];
      table.columnNames.push_back(name.empty() ? "column " + std::to_string(k + 1) : name);
    }
  }

  Source& source_;
  const Sheet& sheet_;
  /// The rows of data, and the first of them.
  std::vector<std::size_t> body_;
  std::size_t top_ = 0;
  std::size_t width_ = 0;
  /// One name for each cell of a row, or none.
  std::vector<std::string> header_;
  /// The columns of numbers, and that of the names.
  std::vector<std::size_t> columns_;
  std::optional<std::size_t> names_;
  FoundTable found_;
};

}  // namespace

FoundTable findTable(Source& source, const Sheet& sheet) { return TableFinder(source, sheet).find(); }

}  // namespace quadrica
