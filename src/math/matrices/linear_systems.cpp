#include "math/matrices/linear_systems.hpp"

#include "math/modular/cut_offs.hpp"
#include "math/modular/multimodular.hpp"
#include "math/numbers/primes.hpp"

namespace quadrica {
namespace {

Echelon<Rational> reduceLarge(const Matrix<Rational>& a, std::size_t pivotColumns) {
  return reducedEchelonByPrimes(clearRows(a).numerators, pivotColumns);
}

Echelon<Scalar> reduceLarge(const Matrix<Scalar>& a, std::size_t pivotColumns) {
  if (isRational(a)) {
    Echelon<Rational> reduced = reducedEchelonByPrimes(clearRows(a).numerators, pivotColumns);
    return {toScalars(reduced.matrix), std::move(reduced.pivots)};
  }
  const Integer modulus = hasLetters(a) ? 0 : modulusOf(a);
  if (modulus > WordField::largestPrimeFor(std::min(a.rows(), pivotColumns)) || !isProbablePrime(modulus)) {
    return gaussJordan(a, pivotColumns);
  }
  const WordField field(static_cast<std::uint32_t>(modulus.toInt64()));
  Echelon<Rational> reduced = reducedEchelonModulo(toIntegers(modulo(a, modulus)), pivotColumns, field);
  return {modulo(toScalars(reduced.matrix), modulus), std::move(reduced.pivots)};
}

}  // namespace

template <Field F>
Echelon<F> reducedEchelon(const Matrix<F>& a, std::size_t pivotColumns) {
  const bool isLarge = std::min(a.rows(), pivotColumns) >= cut_offs::kEchelonByPrimes;
  return isLarge ? reduceLarge(a, pivotColumns) : gaussJordan(a, pivotColumns);
}

template <Field F>
std::size_t rank(const Matrix<F>& a) {
  return reducedEchelon(a, a.columns()).pivots.size();
}

template <Field F>
Matrix<F> kernelOf(const Echelon<F>& reduced, std::size_t unknowns) {
  const std::vector<std::size_t>& pivots = reduced.pivots;
  const F one = reduced.matrix.one();
  Matrix<F> basis(0, unknowns);
  for (std::size_t free = 0; free < unknowns; ++free) {
    if (std::binary_search(pivots.begin(), pivots.end(), free)) continue;
    std::vector<F> vector(unknowns, zeroLike(one));
    vector[free] = one;
    for (std::size_t i = 0; i < pivots.size(); ++i) vector[pivots[i]] = -reduced.matrix(i, free);
    basis.appendRow(vector);
  }
  return basis;
}

template <Field F>
Matrix<F> kernel(const Matrix<F>& a) {
  return kernelOf(reducedEchelon(a, a.columns()), a.columns());
}

template <Field F>
std::optional<Matrix<F>> solutionOf(const Echelon<F>& reduced, std::size_t unknowns) {
  const Matrix<F>& system = reduced.matrix;
  const std::size_t pivots = reduced.pivots.size();
  const std::size_t sides = system.columns() - unknowns;
  if (!system.block(pivots, unknowns, system.rows() - pivots, sides).isZero()) return std::nullopt;
  Matrix<F> x(unknowns, sides, zeroLike(system.one()));
  for (std::size_t i = 0; i < pivots; ++i) {
    for (std::size_t j = 0; j < sides; ++j) x(reduced.pivots[i], j) = system(i, unknowns + j);
  }
  return x;
}

template <Field F>
std::optional<Matrix<F>> solve(const Matrix<F>& a, const Matrix<F>& b) {
  return solutionOf(reducedEchelon(beside(a, b), a.columns()), a.columns());
}

template <Field F>
std::optional<Matrix<F>> inverse(const Matrix<F>& a) {
  ensure(a.isSquare(), "an inverted matrix is square");
  return solve(a, Matrix<F>::identity(a.rows(), a.one()));
}

Matrix<Scalar> adjoint(const Matrix<Scalar>& a) {
  return a.transposed().map([](const Scalar& entry) { return entry.conjugate(); });
}

Matrix<Scalar> pseudoinverse(const Matrix<Scalar>& a) {
  // A = CR with the pivot columns C and the non-zero rows R of the reduced form; then A⁺ = R*(C*AR*)⁻¹C*.
  const Echelon<Scalar> reduced = reducedEchelon(a, a.columns());
  const std::size_t pivots = reduced.pivots.size();
  const Matrix<Scalar> right = adjoint(reduced.matrix.block(0, 0, pivots, a.columns()));
  const Matrix<Scalar> left = adjoint(Matrix<Scalar>::generate(
      a.rows(), pivots, [&](std::size_t i, std::size_t k) { return a(i, reduced.pivots[k]); }));
  return right * solve(left * a * right, left).value();
}

template Echelon<Rational> reducedEchelon(const Matrix<Rational>&, std::size_t);
template Echelon<Scalar> reducedEchelon(const Matrix<Scalar>&, std::size_t);
template std::size_t rank(const Matrix<Rational>&);
template std::size_t rank(const Matrix<Scalar>&);
template Matrix<Rational> kernelOf(const Echelon<Rational>&, std::size_t);
template Matrix<Scalar> kernelOf(const Echelon<Scalar>&, std::size_t);
template Matrix<Rational> kernel(const Matrix<Rational>&);
template Matrix<Scalar> kernel(const Matrix<Scalar>&);
template std::optional<Matrix<Rational>> solutionOf(const Echelon<Rational>&, std::size_t);
template std::optional<Matrix<Scalar>> solutionOf(const Echelon<Scalar>&, std::size_t);
template std::optional<Matrix<Rational>> solve(const Matrix<Rational>&, const Matrix<Rational>&);
template std::optional<Matrix<Scalar>> solve(const Matrix<Scalar>&, const Matrix<Scalar>&);
template std::optional<Matrix<Rational>> inverse(const Matrix<Rational>&);
template std::optional<Matrix<Scalar>> inverse(const Matrix<Scalar>&);

}  // namespace quadrica
