// The products of exact matrices that matrix.hpp declares.

#include "math/matrices/conversions.hpp"
#include "math/matrices/measures.hpp"
#include "math/modular/cut_offs.hpp"
#include "math/modular/multimodular.hpp"

namespace quadrica {
namespace {

/// The fixed cost of a plain product of two entries, as a length that is added to each.
constexpr double kOverheadBits = 300;
constexpr double kMostWaste = 16;
/// Of one column of a factor.
constexpr double kMostSlicedBits = 1 << 23;

/// Slices treat every entry as if it were the longest, and need room for their sums.
bool suitsSlices(const Matrix<Integer>& a, const Matrix<Integer>& b) {
  if (a.columns() < cut_offs::kProductBySlices || a.empty() || b.empty()) return false;
  const auto waste = [](const Matrix<Integer>& m, double longest) {
    double total = 0;
    for (const Integer& entry : m.entries()) total += entry.fitsInt64() ? 0 : static_cast<double>(entry.bitLength());
    return (longest + kOverheadBits) / (total / static_cast<double>(m.entries().size()) + kOverheadBits);
  };
  const auto ofA = static_cast<double>(longestBits(a));
  const auto ofB = static_cast<double>(longestBits(b));
  return std::min(ofA, ofB) <= cut_offs::kLongestSlicedBits && waste(a, ofA) * waste(b, ofB) < kMostWaste &&
         (std::max(ofA, ofB) + 16) * static_cast<double>(a.columns()) < kMostSlicedBits;
}

/// With each row of a and each column of b over one denominator, an entry costs one gcd instead of one for each term.
template <class Entry>
Matrix<Entry> multiplyCleared(const Matrix<Entry>& a, const Matrix<Entry>& b) {
  const ClearedRows rows = clearRows(a);
  const ClearedRows columns = clearRows(b.transposed());
  const Matrix<Integer> product = rows.numerators * columns.numerators.transposed();
  return Matrix<Entry>::generate(a.rows(), b.columns(), [&](std::size_t i, std::size_t j) {
    return product(i, j).isZero() ? Rational()
                                  : Rational(product(i, j), rows.denominators[i] * columns.denominators[j]);
  });
}

}  // namespace

Matrix<Integer> multiply(const Matrix<Integer>& a, const Matrix<Integer>& b) {
  return suitsSlices(a, b) ? multiplyBySlices(a, b) : multiplyPlainly(a, b);
}

Matrix<Rational> multiply(const Matrix<Rational>& a, const Matrix<Rational>& b) { return multiplyCleared(a, b); }

Matrix<Scalar> multiply(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  if (isRational(a) && isRational(b)) return multiplyCleared(a, b);
  if (a.columns() < cut_offs::kProductBySlices || hasLetters(a) || hasLetters(b)) return multiplyPlainly(a, b);
  const Integer modulus = std::max(modulusOf(a), modulusOf(b));
  if (modulus.isZero()) return multiplyPlainly(a, b);
  return modulo(toScalars(toIntegers(modulo(a, modulus)) * toIntegers(modulo(b, modulus))), modulus);
}

}  // namespace quadrica
