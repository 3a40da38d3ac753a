#include "notation/sheet_layout.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/refusals.hpp"
#include "notation/sheet_labels.hpp"

namespace quadrica {
namespace {

bool hasText(Row row) { return std::any_of(row.begin(), row.end(), std::mem_fn(&Cell::isText)); }
/// A name and then numbers.
bool isNamed(Row row) { return row[0].isText() && hasNumber(row) && !hasText(row.subspan(1)); }

class LayoutFinder {
 public:
  LayoutFinder(Source& source, const Sheet& sheet, Sought sought) : source_(source), sheet_(sheet), sought_(sought) {}

  SheetLayout find() {
    findWidthOfNamedRows();
    findBody();
    noteCommentedData();
    findHeader();
    return std::move(layout_);
  }

 private:
  std::string lineOf(std::size_t row) const { return source_.lineOf(sheet_.row(row)[0].text); }
  void leaveOut(const std::string& message) {
    layout_.isPartial = true;
    source_.note(message);
  }

  /// Rows without a comment's mark decide, if there are any.
  void findWidthOfNamedRows() {
    for (const bool isMarked : {true, false}) {
      for (std::size_t i = 0; i < sheet_.rows(); ++i) {
        const Row row = sheet_.row(i);
        if (hasCommentMark(row) == isMarked && hasNumber(row)) namedWidth_ = row[0].isText() ? row.size() : 0;
      }
    }
  }

  /// Among rows that begin with names, "#2" and "% fat" are names too.
  bool isComment(Row row) const {
    if (!hasCommentMark(row)) return false;
    const bool standsApart = sheet_.separator() == ' ' && (row[0].text.size() == 1 || row[0].text[1] == ' ');
    return standsApart || row.size() != namedWidth_ || !hasNumber(row);
  }

  /// A comment that has the shape of a row may have been meant as one.
  void noteCommentedData() {
    for (std::size_t i = 0; i < layout_.body.back(); ++i) {
      const Row row = sheet_.row(i);
      if (!isComment(row) || !hasNumber(row) || row.size() < layout_.width || row.size() > layout_.width + 1) continue;
      if (isNamed(row) || (i > layout_.top && sheet_.separator() != ' ')) {
        source_.note("The row in " + lineOf(i) + " begins as a comment does, and was left out.");
      }
    }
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
    for (layout_.top = end; layout_.top > 0 && (!isWordy(layout_.top - 1) || isComment(sheet_.row(layout_.top - 1)));)
      --layout_.top;
    while (isComment(sheet_.row(layout_.top))) ++layout_.top;
    std::map<std::size_t, std::size_t> rowsOfWidth;
    for (std::size_t i = layout_.top; i < end; ++i) {
      if (isComment(sheet_.row(i))) continue;
      layout_.body.push_back(i);
      const std::size_t width = sheet_.row(i).size();
      if (++rowsOfWidth[width] >= rowsOfWidth[layout_.width]) layout_.width = width;
    }
    // A title may hold a number, as in "Experiment 3".
    if (layout_.body.size() > 1 && sheet_.row(layout_.body[0])[0].isText() &&
        isTitle(layout_.body[0], layout_.body[1])) {
      leaveOut("The first row, in " + lineOf(layout_.top) + ", holds words and numbers. It was taken for a title.");
      dropFirstRow();
    }
  }

  bool isTitle(std::size_t row, std::size_t next) const {
    const Row cells = sheet_.row(row);
    return !beginsLikeNumber(cells[0].text) && sheet_.row(next)[0].isNumber() &&
           filledPart(cells).size() != filledPart(sheet_.row(next)).size();
  }

  void dropFirstRow() {
    layout_.body.erase(layout_.body.begin());
    layout_.top = layout_.body[0];
  }

  /// A header may name some columns by numbers, as in "year, 2020".
  bool firstRowHasNames() const {
    if (layout_.body.size() < 2) return false;
    const Row first = sheet_.row(layout_.body[0]);
    const Row second = sheet_.row(layout_.body[1]);
    for (std::size_t j = 0; j < std::min(first.size(), second.size()); ++j) {
      if (first[j].isText() && second[j].isNumber() && !beginsLikeNumber(first[j].text)) return true;
    }
    return false;
  }

  /// The first row's numbers are all years or months, and two of them stand above mostly other numbers.
  bool firstRowHasYears() const {
    const auto isDate = [](const Cell& cell) { return isYear(cell) || isPeriod(cell); };
    const Row first = sheet_.row(layout_.body[0]);
    std::size_t years = 0;
    for (std::size_t j = 0; j < first.size(); ++j) {
      if (!first[j].isNumber()) continue;
      if (!isDate(first[j])) return false;
      const auto holdsYear = [&](std::size_t i) { return j < sheet_.row(i).size() && isDate(sheet_.row(i)[j]); };
      years += 2 * static_cast<std::size_t>(std::count_if(layout_.body.begin() + 1, layout_.body.end(), holdsYear)) <
               layout_.body.size() - 1;
    }
    return years > 1;
  }

  /// pandas numbers the columns from 0, beside an empty corner if the rows are numbered too.
  bool firstRowNumbersColumns() const {
    const Row first = sheet_.row(layout_.body[0]);
    const Row second = sheet_.row(layout_.body[1]);
    if (first[0].isEmpty()) return !second[0].isEmpty() && countsFromZero(first.subspan(1));
    if (first.size() + 1 == second.size()) return countsFromZero(first) && second[0].text == "0";
    return sought_ == Sought::Matrix && countsFromZero(first) && layout_.body.size() == first.size() + 1;
  }

  void findHeader() {
    const std::optional<bool> wanted = source_.dialect.header;
    if (wanted != false && layout_.top > 0) takeHeader(layout_.top - 1);
    const bool isOpen = wanted != false && layout_.header.empty() && layout_.body.size() > 1;
    const bool hasNames = isOpen && !wanted && firstRowHasNames();
    if (hasNames || (isOpen && (wanted || firstRowHasYears() || firstRowNumbersColumns()))) {
      const std::string row = "The first row, in " + lineOf(layout_.top);
      if (hasNames) {
        leaveOut(row + ", holds words and numbers. It was read as the header.");
      } else if (!wanted && sought_ == Sought::Data) {
        source_.note(row + ", was read as the header. If it is data, " + howToSet("header=no") + ".",
                     {Rewrite::setting("Read the first row as data", "header=no")});
      }
      const std::size_t first = layout_.top;
      dropFirstRow();
      takeHeader(first);
    }
  }

  void takeHeader(std::size_t index) {
    const Row row = sheet_.row(index);
    std::vector<std::string> names(row.size());
    std::transform(row.begin(), row.end(), names.begin(), nameIn);
    // NumPy writes "# x y", and NIST "Data: y x".
    if (isComment(row))
      names[0] = trim(std::string_view(names[0]).substr(std::min(names[0].find_first_not_of("#%/"), names[0].size())));
    if (sheet_.separator() == ' ' && (names[0].empty() || names[0].ends_with(':'))) names.erase(names.begin());
    while (names.size() > layout_.width && names.back().empty()) names.pop_back();
    const std::size_t filled = filledPart(sheet_.row(layout_.body[0])).size();
    const std::size_t named = names.size() - std::count(names.begin(), names.end(), "");
    // R and pandas give the column of row names no heading.
    if (names.size() + 1 == filled && named > 1 && beginsWithLabels()) names.insert(names.begin(), "");
    if (named == 1 && filled > 1 && (!names[0].empty() || filled > 2)) return;
    if (names.size() >= filled &&
        (names.size() <= layout_.width || (sheet_.separator() != ' ' && someRowHas(names.size())))) {
      layout_.width = std::max(layout_.width, names.size());
      layout_.header = std::move(names);
      layout_.header.resize(layout_.width);
    } else if (named > 1 && (sheet_.separator() != ' ' || names.size() < filled)) {
      source_.note("The text in " + lineOf(index) + " has " + counted(names.size(), "cell") +
                   ", but the rows below have " + std::to_string(filled) +
                   ". It was taken for a title, not for the header.");
    }
  }

  bool someRowHas(std::size_t width) const {
    return std::any_of(layout_.body.begin(), layout_.body.end(),
                       [&](std::size_t i) { return sheet_.row(i).size() == width; });
  }

  /// Whether the first column holds names or row numbers.
  bool beginsWithLabels() const {
    return sheet_.row(layout_.body[0])[0].isText() || allNumbersIn(sheet_, layout_.body, 0, isSerial);
  }

  Source& source_;
  const Sheet& sheet_;
  Sought sought_;
  /// The number of cells in rows of data that begin with a name; 0 if they do not.
  std::size_t namedWidth_ = 0;
  SheetLayout layout_;
};

}  // namespace

SheetLayout findLayout(Source& source, const Sheet& sheet, Sought sought) {
  return LayoutFinder(source, sheet, sought).find();
}

bool hasNumber(Row row) { return std::any_of(row.begin(), row.end(), std::mem_fn(&Cell::isNumber)); }

bool beginsLikeNumber(std::string_view text) {
  const std::size_t first = text.find_first_not_of("+-.(");
  return first != std::string_view::npos && isDigit(text[first]);
}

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

bool allNumbersIn(const Sheet& sheet, const std::vector<std::size_t>& rows, std::size_t column,
                  bool (*test)(const Cell&)) {
  return std::all_of(rows.begin(), rows.end(), [&](std::size_t i) {
    const Row row = sheet.row(i);
    return column >= row.size() || !row[column].isNumber() || test(row[column]);
  });
}

}  // namespace quadrica
