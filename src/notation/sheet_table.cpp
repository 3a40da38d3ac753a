#include "notation/sheet_table.hpp"

#include <algorithm>
#include <functional>

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/evaluation.hpp"
#include "notation/refusals.hpp"
#include "notation/sheet_labels.hpp"
#include "notation/sheet_layout.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kNamedLines = 3;

class TableFinder {
 public:
  TableFinder(Source& source, const Sheet& sheet, Sought sought)
      : source_(source), sheet_(sheet), sought_(sought), layout_(findLayout(source, sheet, sought)) {}

  FoundTable find() {
    found_.hasHeading = layout_.top > 0;
    found_.isPartial = layout_.isPartial;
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

  /// Whether the first column counts the rows from 0 or 1, without a gap.
  bool countsRows() const {
    const std::size_t first = sheet_.row(layout_.body[0])[0].text == "0" ? 0 : 1;
    for (std::size_t k = 0; k < layout_.body.size(); ++k) {
      if (sheet_.row(layout_.body[k])[0].text != std::to_string(first + k)) return false;
    }
    return true;
  }

  /// Whether a column of numbers only names the rows, where `others` further columns of numbers are left.
  /// Warns unless that is beyond doubt.
  bool isLabels(std::size_t column, std::size_t others) {
    const std::optional<bool> wanted = source_.dialect.labels;
    if (wanted == false || others == 0) return false;
    if (wanted && column == 0) return true;
    const bool isUnnamed = column == 0 && !layout_.header.empty() && layout_.header[0].empty();
    const bool isHeaded =
        isUnnamed || (!layout_.header.empty() && headsRowNumbers(layout_.header[column], columns_.empty()));
    const bool isDated = sought_ == Sought::Data && allNumbersIn(sheet_, layout_.body, column, isPeriod);
    if (!isDated && !(isHeaded && allNumbersIn(sheet_, layout_.body, column, isSerial))) return false;
    if (!isDated && others == 1 && sought_ == Sought::Data) {
      source_.note("The " + titleOf(column) + " seems to number the rows. It was used, as it is one of only two.");
      return false;
    }
    if (sought_ == Sought::Data && !(isUnnamed && countsRows())) {
      source_.note("The " + titleOf(column) + (isDated ? " holds dates" : " numbers the rows") +
                       ", so it is not calculated with. If it holds data, " + howToSet("labels=no") + ".",
                   {Rewrite::setting("Calculate with every column of numbers", "labels=no")});
    }
    return true;
  }

  std::string titleOf(std::size_t column) const {
    return "column " + (layout_.header.empty() || layout_.header[column].empty() ? std::to_string(column + 1)
                                                                                 : quoted(layout_.header[column]));
  }

  /// A column holds numbers unless it is mostly text. The first one of text names the rows.
  void sortColumns() {
    std::vector<std::size_t> numbers(layout_.width);
    std::vector<std::size_t> texts(layout_.width);
    for (const std::size_t i : layout_.body) {
      const Row row = filledPart(sheet_.row(i));
      if (row.size() > layout_.width) {
        fail(row[layout_.width], "There are " + counted(row.size(), "cell") + " in " + lineOf(i) + ", but " +
                                     std::to_string(layout_.width) + " in the others.");
      }
      for (std::size_t j = 0; j < row.size(); ++j) {
        numbers[j] += row[j].isNumber() || row[j].kind == Cell::Kind::Failed;
        texts[j] += row[j].isText();
      }
    }
    const auto isNumeric = [&](std::size_t j) { return numbers[j] > 0 && numbers[j] >= texts[j]; };
    std::size_t numeric = 0;
    for (std::size_t j = 0; j < layout_.width; ++j) numeric += isNumeric(j);
    for (std::size_t j = 0; j < layout_.width; ++j) {
      if (isNumeric(j) && isLabels(j, numeric - 1)) {
        --numeric;
        if (!names_) names_ = j;
      } else if (isNumeric(j)) {
        columns_.push_back(j);
      } else if (texts[j] > 0 && !names_) {
        names_ = j;
        noteNames(numbers[j] > 0);
      } else if (texts[j] > 0 || (!layout_.header.empty() && !layout_.header[j].empty())) {
        leaveOut("The " + titleOf(j) + (texts[j] > 0 ? " holds text" : " is empty") + " and was left out.");
      }
    }
    if (columns_.empty()) fail(sheet_.row(layout_.body[0])[0], "No column holds numbers.");
  }

  /// Says so where the names might have been meant as numbers.
  void noteNames(bool holdsNumbers) {
    for (const std::size_t i : layout_.body) {
      const Row row = sheet_.row(i);
      if (*names_ >= row.size() || !row[*names_].isText()) continue;
      if (columns_.empty() && !holdsNumbers && !beginsLikeNumber(row[*names_].text)) return;
      return leaveOut("The " + titleOf(*names_) + " holds text such as " + quoted(row[*names_].text) +
                      ", so it names the rows and is not calculated with.");
    }
  }

  void dropTotals() {
    while (layout_.body.size() > 1) {
      const Row last = sheet_.row(layout_.body.back());
      const auto filled = std::find_if_not(last.begin(), last.end(), std::mem_fn(&Cell::isEmpty));
      std::string word = lowerCase(filled->text);
      if (word.ends_with(':')) word.pop_back();
      if (!isOneOf(word, {"total", "totals", "grand total", "sum", "mean", "average", "summe", "gesamt"})) return;
      leaveOut("The last row, " + quoted(filled->text) + ", sums up the others and was left out.");
      layout_.body.pop_back();
    }
  }

  /// Rows above a line of words would be lost without a trace.
  void refuseDataAbove() const {
    for (std::size_t i = 0; i < layout_.top; ++i) {
      const Row row = sheet_.row(i);
      const auto holdsNumber = [&](std::size_t j) { return j < row.size() && row[j].isNumber(); };
      if (i + 1 == layout_.top || filledPart(row).size() > layout_.width ||
          !std::all_of(columns_.begin(), columns_.end(), holdsNumber))
        continue;
      std::size_t words = i + 1;
      while (words + 1 < layout_.top && hasNumber(sheet_.row(words))) ++words;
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

  Scalar rootIn(const Cell& cell) const {
    try {
      Scalar value = evaluate(parseExpression(cell.text));
      if (value.isReal()) return value;
    } catch (Error& error) {
      error.span = source_.placeOf(cell.text);
      throw;
    }
    fail(cell, quoted(cell.text) + " is not a real number.");
  }

  void readRows() {
    const CellValues valueOf(source_, sheet_.cells(layout_.body.front(), layout_.body.back() + 1), sheet_.separator());
    Table& table = found_.table;
    std::vector<Rational> values;
    values.reserve(std::min(layout_.body.size() * columns_.size(), sheet_.cells(0, sheet_.rows()).size()));
    std::vector<std::pair<std::size_t, Scalar>> roots;
    std::vector<std::string> lines;
    std::size_t incomplete = 0;
    for (const std::size_t i : layout_.body) {
      const Row row = sheet_.row(i);
      if (isComplete(i)) {
        for (const std::size_t j : columns_) {
          if (row[j].hasRoots) roots.emplace_back(values.size(), rootIn(row[j]));
          values.push_back(row[j].hasRoots ? Rational() : valueOf(row[j]));
        }
        if (names_) table.rowNames.push_back(*names_ < row.size() ? nameIn(row[*names_]) : "");
      } else if (++incomplete <= kNamedLines) {
        lines.push_back(lineOf(i));
      }
    }
    if (values.empty()) fail(sheet_.row(layout_.body[0])[0], "Every row lacks a number in some column.");
    if (incomplete > kNamedLines) lines.emplace_back("others");
    if (incomplete > 0) {
      leaveOut(counted(incomplete, "row with missing cells was", "rows with missing cells were") +
               " left out: " + listInWords(lines) + ".");
    }
    table.cells = Matrix<Rational>::fromEntries(layout_.body.size() - incomplete, columns_.size(), std::move(values));
    if (!roots.empty()) {
      Matrix<Scalar> exact = toScalars(table.cells);
      for (const auto& [k, root] : roots) exact(k / columns_.size(), k % columns_.size()) = root;
      table.fill(std::move(exact));
    }
    for (std::size_t k = 0; k < columns_.size() && !layout_.header.empty(); ++k) {
      const std::string& name = layout_.header[columns_[k]];
      table.columnNames.push_back(name.empty() ? "column " + std::to_string(k + 1) : name);
    }
  }

  Source& source_;
  const Sheet& sheet_;
  Sought sought_;
  SheetLayout layout_;
  /// The columns of numbers, and that of the names.
  std::vector<std::size_t> columns_;
  std::optional<std::size_t> names_;
  FoundTable found_;
};

}  // namespace

FoundTable findTable(Source& source, const Sheet& sheet, Sought sought) {
  return TableFinder(source, sheet, sought).find();
}

}  // namespace quadrica
