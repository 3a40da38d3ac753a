#include "math/matrices/determinant.hpp"

#include "base/progress.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"
#include "math/modular/cut_offs.hpp"
#include "math/modular/multimodular.hpp"

namespace quadrica {
namespace {

/// Up to this size, expanding makes fewer products of polynomials than Berkowitz's method, whose terms cancel.
constexpr std::size_t kLargestLaplace = 7;

Scalar determinantWithLetters(const Matrix<Scalar>& a) {
  if (a.rows() <= kLargestLaplace) return determinantByLaplace(a);
  const Scalar constant = characteristicByBerkowitz(a).back();
  return a.rows() % 2 == 0 ? constant : -constant;
}

/// Cayley–Hamilton: adj A = ±(Aⁿ⁻¹ + c₁Aⁿ⁻² + … + cₙ₋₁E), which needs no division.
Matrix<Scalar> adjugateByCayleyHamilton(const Matrix<Scalar>& a) {
  const std::size_t n = a.rows();
  const std::vector<Scalar> coefficients = characteristicPolynomial(a);
  auto sum = Matrix<Scalar>::identity(n, a.one());
  for (std::size_t k = 1; k < n; ++k) sum = sum * a + Matrix<Scalar>::identity(n, coefficients[k]);
  return n % 2 == 0 ? -sum : sum;
}

/// Of a singular matrix over a field. It is 0 unless the corank is 1; then it is a multiple of xy, where Ax = 0 = yA.
Matrix<Scalar> singularAdjugate(const Matrix<Scalar>& a) {
  const Matrix<Scalar> x = kernel(a);
  if (x.rows() > 1) return zeroLike(a.one()) * a;
  const Matrix<Scalar> y = kernel(a.transposed());
  const auto firstNonzero = [](const Matrix<Scalar>& row) {
    std::size_t index = 0;
    while (row(0, index).isZero()) ++index;
    return index;
  };
  const std::size_t i = firstNonzero(x);
  const std::size_t j = firstNonzero(y);
  const Scalar entry = determinant(a.without(j, i)) * ((i + j) % 2 == 0 ? 1 : -1);
  return entry / (x(0, i) * y(0, j)) * (x.transposed() * y);
}

Rational determinantOf(const ClearedRows& a) { return {determinant(a.numerators), a.productOfDenominators()}; }

/// Of a regular A = D⁻¹N, whose adjugate is adj N·D / det D.
Matrix<Scalar> regularAdjugate(const ClearedRows& a) {
  const Integer scale = a.productOfDenominators();
  return cramerByRemainders(a.numerators, Matrix<Integer>::diagonalOf(a.denominators))
      .numerators.map([&](const Integer& entry) { return Scalar(Rational(entry, scale)); });
}

}  // namespace

Integer determinant(const Matrix<Integer>& a) {
  ensure(a.isSquare(), "a determinant is taken of a square matrix");
  if (a.rows() < cut_offs::kDeterminantByRemainders || !hasShortEntries(a)) return determinantByBareiss(a);
  const bool lifts =
      a.rows() >= cut_offs::kDeterminantByLifting && longestBits(a) <= cut_offs::kLongestLiftedBits * a.rows();
  return lifts ? determinantByLifting(a) : determinantByRemainders(a);
}

Rational determinant(const Matrix<Rational>& a) { return determinantOf(clearRows(a)); }

Scalar determinant(const Matrix<Scalar>& a) {
  ensure(a.isSquare(), "a determinant is taken of a square matrix");
  if (isRational(a)) return determinantOf(clearRows(a));
  if (hasLetters(a)) return determinantWithLetters(a);
  const Integer modulus = modulusOf(a);
  if (modulus.isZero()) return determinantOf(triangulate(a));
  return Residue(determinant(toIntegers(modulo(a, modulus))), modulus);
}

template <class R>
R determinantByBareiss(Matrix<R> a) {
  ensure(a.isSquare(), "a determinant is taken of a square matrix");
  const std::size_t n = a.rows();
  R previous = 1;
  int sign = 1;
  for (std::size_t k = 0; k < n; ++k) {
    reportProgress("Eliminating", static_cast<double>(k) / static_cast<double>(n));
    std::size_t pivot = k;
    while (pivot < n && a(pivot, k).isZero()) ++pivot;
    if (pivot == n) return 0;
    if (pivot != k) {
      a.swapRows(k, pivot);
      sign = -sign;
    }
    for (std::size_t i = k + 1; i < n; ++i) {
      for (std::size_t j = k + 1; j < n; ++j) a(i, j) = (a(k, k) * a(i, j) - a(i, k) * a(k, j)) / previous;
    }
    previous = a(k, k);
  }
  return previous * sign;
}

template Integer determinantByBareiss(Matrix<Integer>);
template Scalar determinantByBareiss(Matrix<Scalar>);

Scalar determinantOf(const Echelon<Scalar>& triangular) {
  Scalar product = triangular.swaps % 2 == 0 ? 1 : -1;
  for (const Scalar& entry : triangular.matrix.diagonal()) product *= entry;
  return product;
}

Scalar determinantByLaplace(const Matrix<Scalar>& a) {
  if (a.empty()) return 1;
  Scalar sum = zeroLike(a(0, 0));
  for (std::size_t j = 0; j < a.columns(); ++j) {
    if (!a(0, j).isZero()) sum += (j % 2 == 0 ? a(0, j) : -a(0, j)) * determinantByLaplace(a.without(0, j));
  }
  return sum;
}

Matrix<Scalar> adjugate(const Matrix<Scalar>& a) {
  const Integer modulus = modulusOf(a);
  if (hasLetters(a)) {
    if (a.rows() > kLargestLaplace) return adjugateByCayleyHamilton(a);
    return Matrix<Scalar>::generate(a.rows(), a.rows(), [&](std::size_t i, std::size_t j) {
      return determinant(a.without(j, i)) * ((i + j) % 2 == 0 ? 1 : -1);
    });
  }
  if (!modulus.isZero()) return modulo(adjugate(toScalars(toIntegers(modulo(a, modulus)))), modulus);
  if (a.rows() >= cut_offs::kEchelonByPrimes && isRational(a))
    return rank(a) < a.rows() ? singularAdjugate(a) : regularAdjugate(clearRows(a));
  const Scalar det = determinant(a);
  return det.isZero() ? singularAdjugate(a) : det * inverse(a).value();
}

Matrix<Scalar> inverseByAdjugate(const Matrix<Scalar>& a, const Matrix<Scalar>& adj, const Scalar& det) {
  const auto isWhole = [](const Scalar& entry) { return entry.isInteger(); };
  if (!det.isInteger() || !std::all_of(a.entries().begin(), a.entries().end(), isWhole)) return det.inverse() * adj;
  return toScalars(cancelCramer({toIntegers(adj), det.integer()}));
}

std::vector<Scalar> leadingMinors(const Matrix<Scalar>& a) {
  std::vector<Scalar> minors;
  if (a.rows() >= cut_offs::kMinorsByRemainders && isRational(a)) {
    const ClearedRows cleared = clearRows(a);
    Integer scale = 1;
    for (const Integer& minor : leadingMinorsByRemainders(cleared.numerators)) {
      scale *= cleared.denominators[minors.size()];
      minors.emplace_back(Rational(minor, scale));
    }
    return minors;
  }
  for (std::size_t size = 1; size <= a.rows(); ++size) minors.push_back(determinant(a.block(0, 0, size, size)));
  return minors;
}

}  // namespace quadrica
