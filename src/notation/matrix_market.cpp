#include "notation/matrix_market.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/numerals.hpp"
#include "notation/refusals.hpp"
#include "notation/sheet.hpp"

namespace quadrica {
namespace {

class MatrixMarket {
 public:
  explicit MatrixMarket(Source& source) : source_(source), rest_(source.body()) {}

  PlacedMatrix read() {
    readBanner();
    if (!nextLine()) fail("The line with the size of the matrix is missing.");
    expectWords(isSparse_ ? 3 : 2,
                isSparse_ ? "the numbers of rows, columns and entries" : "the numbers of rows and columns");
    const std::size_t rows = count(0);
    const std::size_t columns = count(1);
    if (rows == 0 || columns == 0) fail("The matrix has no entries.");
    atPlace(source_.placeOf(line_), [&] { requireCells(static_cast<double>(rows) * static_cast<double>(columns)); });
    if (symmetry_ != "general" && rows != columns) fail("A " + symmetry_ + " matrix must be square.");
    matrix_ = {Matrix<Scalar>(rows, columns), Matrix<Span>(rows, columns, source_.placeOf(line_))};
    isSparse_ ? readCoordinates(count(2)) : readArray();
    if (nextLine()) fail("There are more entries than the size at the top announces.");
    return std::move(matrix_);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const {
    failAt(source_.placeOf(line_), "Matrix Market, " + source_.lineOf(line_) + ": " + message);
  }

  void takeLine() {
    line_ = takeFirstLine(rest_);
    words_.clear();
    splitAtBlanks(line_, false, words_);
  }

  bool nextLine() {
    while (!rest_.empty()) {
      takeLine();
      if (!words_.empty() && !words_[0].starts_with('%')) return true;
    }
    return false;
  }

  void expectWords(std::size_t wanted, const char* what) const {
    if (words_.size() != wanted) fail("This line should hold " + std::string(what) + ".");
  }

  std::string choice(std::size_t index, const std::vector<std::string>& known) const {
    std::string word = lowerCase(words_[index]);
    if (std::find(known.begin(), known.end(), word) != known.end()) return word;
    fail("In place of " + quoted(words_[index]) + " there should be " + listInWords(known, "or") + ".");
  }

  void readBanner() {
    takeLine();
    expectWords(5, "five words, such as “%%MatrixMarket matrix coordinate real general”");
    choice(1, {"matrix"});
    isSparse_ = choice(2, {"coordinate", "array"}) == "coordinate";
    const std::string field = choice(3, {"real", "double", "integer", "complex", "pattern"});
    parts_ = field == "pattern" ? 0 : field == "complex" ? 2 : 1;
    symmetry_ = choice(4, {"general", "symmetric", "skew-symmetric", "hermitian"});
    if (parts_ == 0 && !isSparse_) fail("A pattern must be in the coordinate format.");
  }

  std::size_t count(std::size_t index) const {
    const std::string_view word = words_[index];
    if (word.find_first_not_of("0123456789") != std::string_view::npos) fail(quoted(word) + " is not a whole number.");
    return word.size() > 9 ? 1'000'000'000 : static_cast<std::size_t>(Integer::parse(word).toInt64());
  }

  Rational number(std::size_t index) const {
    // Fortran writes 1.5D+03.
    std::string word(words_[index]);
    std::replace_if(
        word.begin(), word.end(), [](char c) { return c == 'D' || c == 'd'; }, 'e');
    const std::optional<Numeral> numeral = scanNumeral(word, '.');
    if (!numeral || numeral->groupMark != 0) fail(quoted(words_[index]) + " is not a number with a decimal point.");
    return atPlace(source_.placeOf(words_[index]), [&] { return numeral->value(); });
  }

  /// Sets the entry and its mirror image to the value that ends the line.
  void set(std::size_t i, std::size_t j) {
    const std::size_t first = words_.size() - parts_;
    Scalar value = parts_ == 0 ? Scalar(1) : Scalar(number(first));
    if (parts_ == 2) value += squareRoot(-1) * number(first + 1);
    matrix_.places(i, j) = source_.placeOf(line_);
    if (symmetry_ == "skew-symmetric" && i == j && !value.isZero())
      fail("The diagonal of a skew-symmetric matrix is 0.");
    if (symmetry_ != "general" && i != j) {
      matrix_.places(j, i) = matrix_.places(i, j);
      matrix_.entries(j, i) = symmetry_ == "symmetric" ? value : symmetry_ == "hermitian" ? value.conjugate() : -value;
    }
    matrix_.entries(i, j) = std::move(value);
  }

  void readCoordinates(std::size_t announced) {
    const std::size_t columns = matrix_.entries.columns();
    std::vector<bool> isSet(matrix_.entries.entries().size());
    for (std::size_t k = 0; k < announced; ++k) {
      if (!nextLine()) {
        fail("The file ends after " + counted(k, "entry", "entries") + ", but announces " + std::to_string(announced) +
             ".");
      }
      expectWords(2 + parts_, parts_ == 0 ? "a row and a column" : "a row, a column and a value");
      const std::size_t i = count(0) - 1;
      const std::size_t j = count(1) - 1;
      if (i >= matrix_.entries.rows() || j >= columns) fail("This entry lies outside the matrix. Indices begin at 1.");
      const std::size_t slot = symmetry_ == "general" ? i * columns + j : std::max(i, j) * columns + std::min(i, j);
      if (isSet[slot])
        fail(symmetry_ == "general" ? "This entry was given before."
                                    : "This entry or its mirror image was given before.");
      isSet[slot] = true;
      set(i, j);
    }
  }

  /// Column by column; with a symmetry, the lower triangle only.
  void readArray() {
    for (std::size_t j = 0; j < matrix_.entries.columns(); ++j) {
      const std::size_t top = symmetry_ == "general" ? 0 : symmetry_ == "skew-symmetric" ? j + 1 : j;
      for (std::size_t i = top; i < matrix_.entries.rows(); ++i) {
        if (!nextLine()) fail("The file ends before the matrix is complete.");
        expectWords(parts_, "one value");
        set(i, j);
      }
    }
  }

  Source& source_;
  std::string_view rest_;
  std::string_view line_;
  std::vector<std::string_view> words_;
  bool isSparse_ = false;
  /// The numbers that make one value.
  std::size_t parts_ = 1;
  std::string symmetry_;
  PlacedMatrix matrix_;
};

}  // namespace

bool isMatrixMarket(const Source& source) {
  const std::string start = lowerCase(source.body().substr(0, 14));
  return start == "%%matrixmarket" || start.starts_with("%matrixmarket");
}

PlacedMatrix readMatrixMarket(Source& source) { return MatrixMarket(source).read(); }

}  // namespace quadrica
