#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "math/numbers/rational.hpp"
#include "notation/source.hpp"

namespace quadrica {

struct Cell {
  enum class Kind : char {
    Empty,
    Missing,  ///< NA, null, a dash.
    Failed,   ///< NaN, inf, #DIV/0!.
    Text,
    Number,
  };

  /// A part of the source's text, without quotes and blanks around it.
  std::string_view text;
  Kind kind = Kind::Empty;
  /// Whether it is a number if the decimal mark is a point, and if it is a comma.
  bool fitsPoint = false;
  bool fitsComma = false;
  /// Accountants write −2 as (2), $(2) or 2-. Those signs are not part of `text`.
  bool isNegated = false;
  /// A number that is a formula with square roots, which only the parser can read.
  bool hasRoots = false;

  explicit Cell(std::string_view written);
  bool isNumber() const { return kind == Kind::Number; }
  bool isText() const { return kind == Kind::Text; }
  bool isEmpty() const { return kind == Kind::Empty; }
  /// "1,234" is a number either way, but not the same one.
  bool isAmbiguous() const { return fitsPoint && fitsComma && text.find_first_of(".,") != std::string_view::npos; }
};

using Row = std::span<const Cell>;

/// Delimited text cut into cells. Rows that are empty, or only a rule, are left out.
class Sheet {
 public:
  Sheet(std::string_view text, char separator);

  /// From now on, cells such as "1+sqrt(2)" count as numbers.
  void admitRoots();

  char separator() const { return separator_; }
  std::size_t rows() const { return rowEnds_.size(); }
  Row row(std::size_t index) const;
  /// All the cells of the rows from `first` up to `end`.
  Row cells(std::size_t first, std::size_t end) const;

 private:
  void readLine(std::string_view& rest, std::vector<std::string_view>& texts) const;

  char separator_;
  std::vector<Cell> cells_;
  std::vector<std::size_t> rowEnds_;
};

/// Whether the text is lines of cells, rather than a list in brackets, LaTeX, or rows that end in semicolons.
bool looksLikeSheet(const Source& source);

/// The separator that the text names, or else the one that leaves the most cells as numbers.
char detectSeparator(Source& source);

/// Finds the values of cells, with one decimal mark for all those that could have either.
class CellValues {
 public:
  /// Settles the mark by the cells that allow one only, or else by the separator. Notes a doubt where that is a guess,
  /// and throws a ChoiceError where nothing speaks for either.
  CellValues(Source& source, Row cells, char separator);

  char decimalMark() const { return decimalMark_; }
  /// Of a cell that is a number.
  Rational operator()(const Cell& cell) const;

 private:
  void guess(const Cell& doubtful, char separator, bool isMixed);

  Source& source_;
  char decimalMark_ = '.';
};

/// Removes the first line with its line end, and returns it without.
std::string_view takeFirstLine(std::string_view& text);
/// Appends the words of a line. With `keepsGroups`, a no-break space between groups of digits parts nothing.
void splitAtBlanks(std::string_view line, bool keepsGroups, std::vector<std::string_view>& words);

}  // namespace quadrica
