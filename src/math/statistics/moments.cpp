#include "math/statistics/moments.hpp"

#include "base/progress.hpp"
#include "math/numeric/decompositions.hpp"

namespace quadrica {
namespace {

// A product of two pieces has 40 bits, so 2¹³ of them add up below 2⁵³.
constexpr std::size_t kPieceBits = 20;
constexpr std::size_t kPiecesInWord = 3;
constexpr std::size_t kBlockRows = 4096;

constexpr std::size_t kMostPieces = 1500;
/// Rows times pieces, and times pieces again.
constexpr double kMostStored = 3e7;
constexpr double kMostProducts = 1e10;

constexpr std::size_t kMostExactlyConfirmed = 20'000;
constexpr std::int64_t kPrime = 2'147'483'647;

std::size_t piecesFor(std::size_t bits) { return std::max<std::size_t>(1, (bits + kPieceBits - 1) / kPieceBits); }

/// Writes the pieces, lowest first, each with the sign of the number.
void cutIntoPieces(const Integer& number, double* pieces) {
  constexpr std::size_t kWordBits = kPiecesInWord * kPieceBits;
  if (number.fitsInt64()) {
    for (std::int64_t rest = number.toInt64(); rest != 0; rest /= 1 << kPieceBits) {
      *pieces++ = static_cast<double>(rest % (1 << kPieceBits));
    }
    return;
  }
  const Integer high = number >> kWordBits;
  cutIntoPieces(number - (high << kWordBits), pieces);
  cutIntoPieces(high, pieces + kPiecesInWord);
}

/// The sums of products of pieces. Column j has those from `offsets[j]` to `offsets[j + 1]`.
Matrix<Integer> sumsOfPieces(const std::vector<ScaledColumn>& columns, const std::vector<std::size_t>& offsets) {
  const std::size_t rows = columns[0].numerators.size();
  Matrix<Integer> sums(offsets.back(), offsets.back());
  for (std::size_t top = 0; top < rows; top += kBlockRows) {
    reportProgress("Adding up products", static_cast<double>(top) / static_cast<double>(rows));
    Matrix<double> block(std::min(kBlockRows, rows - top), offsets.back());
    for (std::size_t j = 0; j < columns.size(); ++j) {
      for (std::size_t i = 0; i < block.rows(); ++i)
        cutIntoPieces(columns[j].numerators[top + i], &block(i, offsets[j]));
    }
    sums = std::move(sums) +
           transposedProduct(block, block).map([](double sum) { return Integer(static_cast<std::int64_t>(sum)); });
  }
  return sums;
}

}  // namespace

std::size_t ScaledColumn::bits() const {
  std::size_t most = 0;
  for (const Integer& numerator : numerators) most = std::max(most, numerator.bitLength());
  return most;
}

ScaledColumn scaledColumn(const Matrix<Rational>& table, std::size_t column) {
  ScaledColumn scaled;
  for (std::size_t i = 0; i < table.rows(); ++i) {
    const Integer& denominator = table(i, column).denominator();
    if (divides(denominator, scaled.denominator)) continue;
    scaled.denominator = lcm(scaled.denominator, denominator);
    requireAffordableSums(table.rows(), {scaled.denominator.bitLength()});
  }
  scaled.numerators.reserve(table.rows());
  for (std::size_t i = 0; i < table.rows(); ++i) {
    const Rational& cell = table(i, column);
    scaled.numerators.push_back(cell.numerator() * (scaled.denominator / cell.denominator()));
  }
  return scaled;
}

ScaledColumn operator*(const ScaledColumn& a, const ScaledColumn& b) {
  ScaledColumn result{a.numerators, a.denominator * b.denominator};
  for (std::size_t i = 0; i < a.numerators.size(); ++i) result.numerators[i] *= b.numerators[i];
  return result;
}

void requireAffordableSums(std::size_t rows, const std::vector<std::size_t>& bits) {
  double pieces = 0;
  for (const std::size_t length : bits) pieces += static_cast<double>(piecesFor(length));
  const double stored = pieces * static_cast<double>(rows);
  if (pieces <= kMostPieces && stored <= kMostStored && stored * pieces <= kMostProducts) return;
  throw Error(ErrorKind::Limit,
              "An exact fit would take too long: over a common denominator, the numbers of a row have too many digits. "
              "Use fewer columns, a lower degree, or decimals with fewer places.");
}

Matrix<Rational> productSums(const std::vector<ScaledColumn>& columns) {
  std::vector<std::size_t> offsets{0};
  for (const ScaledColumn& column : columns) offsets.push_back(offsets.back() + piecesFor(column.bits()));
  const Matrix<Integer> pieces = sumsOfPieces(columns, offsets);
  Matrix<Rational> sums(columns.size(), columns.size());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      Integer sum;
      for (std::size_t p = offsets[i + 1]; p-- > offsets[i];) {
        Integer inner;
        for (std::size_t q = offsets[j + 1]; q-- > offsets[j];) inner = (inner << kPieceBits) + pieces(p, q);
        sum = (sum << kPieceBits) + inner;
      }
      sums(i, j) = sums(j, i) = Rational(sum, columns[i].denominator * columns[j].denominator);
    }
  }
  return sums;
}

bool isConfirmedExactly(const std::vector<ScaledColumn>& columns) {
  return columns.size() * columns[0].numerators.size() <= kMostExactlyConfirmed;
}

bool rowsConfirm(const std::vector<ScaledColumn>& columns, const std::vector<Rational>& weights,
                 const std::vector<Rational>& expected) {
  const bool isExact = isConfirmedExactly(columns);
  const auto reduced = [&](const Integer& a) { return isExact ? a : mod(a, kPrime); };
  Matrix<Rational> perNumerator(1, columns.size());
  for (std::size_t j = 0; j < columns.size(); ++j) perNumerator(0, j) = weights[j] / columns[j].denominator;
  const OverDenominator scaled = overDenominator(perNumerator);
  const Matrix<Integer> factors = scaled.numerators.map(reduced);

  std::vector<Integer> row(columns.size());
  std::vector<Integer> sums(columns.size());
  for (std::size_t i = 0; i < columns[0].numerators.size(); ++i) {
    Integer combined;
    for (std::size_t j = 0; j < columns.size(); ++j) {
      row[j] = reduced(columns[j].numerators[i]);
      combined = reduced(combined + factors(0, j) * row[j]);
    }
    for (std::size_t j = 0; j < columns.size(); ++j) sums[j] = reduced(sums[j] + combined * row[j]);
  }
  for (std::size_t j = 0; j < columns.size(); ++j) {
    const Rational wanted = expected[j] * (scaled.denominator * columns[j].denominator);
    if (!wanted.isInteger() || reduced(wanted.numerator()) != sums[j]) return false;
  }
  return true;
}

}  // namespace quadrica
