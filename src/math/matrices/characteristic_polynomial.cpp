#include "math/matrices/characteristic_polynomial.hpp"

#include "base/progress.hpp"
#include "math/modular/cut_offs.hpp"
#include "math/modular/multimodular.hpp"

namespace quadrica {

std::vector<Scalar> characteristicPolynomial(const Matrix<Scalar>& a) {
  ensure(a.isSquare(), "a characteristic polynomial is taken of a square matrix");
  const bool isLarge = a.rows() >= cut_offs::kCharacteristicByRemainders;
  if (!isRational(a)) {
    const Integer modulus = hasLetters(a) ? 0 : modulusOf(a);
    if (!isLarge || modulus.isZero()) return characteristicByBerkowitz(a);
    const std::vector<Scalar> lifted = characteristicPolynomial(toScalars(toIntegers(modulo(a, modulus))));
    return modulo(Matrix<Scalar>::fromRow(lifted), modulus).entries();
  }
  if (const ClearedRows cleared = clearRows(a); isLarge && hasShortEntries(cleared.numerators)) {
    return toScalars(characteristicByRemainders(cleared));
  }
  const OverDenominator scaled = overDenominator(toRationals(a));
  std::vector<Scalar> coefficients;
  Integer power = 1;
  for (const Integer& coefficient : characteristicByBerkowitz(scaled.numerators)) {
    coefficients.emplace_back(Rational(coefficient, power));
    power *= scaled.denominator;
  }
  return coefficients;
}

template <Ring R>
std::vector<R> characteristicByBerkowitz(const Matrix<R>& a) {
  ensure(a.isSquare(), "a characteristic polynomial is taken of a square matrix");
  std::vector<R> coefficients{a.one()};
  for (std::size_t k = 0; k < a.rows(); ++k) {
    reportProgress("Expanding the characteristic polynomial", static_cast<double>(k) / static_cast<double>(a.rows()));
    // Bordering the leading block M by a row r, a column c and a corner multiplies by the series
    // 1 − corner·s − rc·s² − rMc·s³ − …
    const Matrix<R> leading = a.block(0, 0, k, k);
    const std::vector<R> row = a.block(k, 0, 1, k).entries();
    std::vector<R> column = a.block(0, k, k, 1).entries();
    std::vector<R> series{R(1), -a(k, k)};
    for (std::size_t power = 0; power < k; ++power) {
      if (power > 0) column = leading * column;
      series.push_back(-dot(row, column));
    }
    std::vector<R> next(k + 2);
    for (std::size_t i = 0; i <= k; ++i) {
      for (std::size_t j = 0; i + j <= k + 1; ++j) next[i + j] += coefficients[i] * series[j];
    }
    coefficients = std::move(next);
  }
  return coefficients;
}

template std::vector<Integer> characteristicByBerkowitz(const Matrix<Integer>&);
template std::vector<Scalar> characteristicByBerkowitz(const Matrix<Scalar>&);

Matrix<Scalar> companionMatrix(const std::vector<Scalar>& coefficients) {
  const std::size_t n = coefficients.size() - 1;
  return Matrix<Scalar>::generate(n, n, [&](std::size_t i, std::size_t j) {
    return j + 1 == n ? -coefficients[n - i] : coefficients[0] * (i == j + 1 ? 1 : 0);
  });
}

}  // namespace quadrica
