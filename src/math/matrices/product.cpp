// The products of exact matrices that matrix.hpp declares.

#include "math/matrices/conversions.hpp"

namespace quadrica {

Matrix<Integer> multiply(const Matrix<Integer>& a, const Matrix<Integer>& b) { return multiplyPlainly(a, b); }

/// With each row of a and each column of b over one denominator, an entry costs one gcd instead of one for each term.
Matrix<Rational> multiply(const Matrix<Rational>& a, const Matrix<Rational>& b) {
  const auto clearRows = [](const Matrix<Rational>& m, std::vector<Integer>& denominators) {
    Matrix<Integer> numerators(0, m.columns());
    for (std::size_t i = 0; i < m.rows(); ++i) {
      OverDenominator row = overDenominator(m.block(i, 0, 1, m.columns()));
      numerators.appendRow(row.numerators.entries());
      denominators.push_back(std::move(row.denominator));
    }
    return numerators;
  };
  std::vector<Integer> ofRow;
  std::vector<Integer> ofColumn;
  const Matrix<Integer> product = clearRows(a, ofRow) * clearRows(b.transposed(), ofColumn).transposed();
  return Matrix<Rational>::generate(a.rows(), b.columns(), [&](std::size_t i, std::size_t j) {
    return Rational(product(i, j), ofRow[i] * ofColumn[j]);
  });
}

Matrix<Scalar> multiply(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  if (isRational(a) && isRational(b)) return toScalars(toRationals(a) * toRationals(b));
  return multiplyPlainly(a, b);
}

}  // namespace quadrica
