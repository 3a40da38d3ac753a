#include "math/fields/diagonal_form.hpp"

#include "math/fields/lattice.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/integers/modular.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::fields {
namespace {

/// Any five entries make an isotropic form over ℚp, so no more coordinates need choosing.
constexpr std::size_t kChosenCoordinates = 5;

/// The factor that brings the value's valuation to 0 or 1 over ℚp; else 1.
Scalar levellingFactor(const Scalar& value, const Domain& field) {
  if (field.kind != Domain::Kind::PAdic) return oneLike(value);
  return pow(Rational(field.modulus), -floorDivide(valuation(value.rational(), field.modulus), 2));
}

/// The coordinate that a small number stands for. Whole numbers reach only 𝔽p, so a larger field takes 0, 1, g, g², ….
Scalar trialCoordinate(const Integer& number, const Scalar& value, const Domain& field) {
  if (!field.extension || number.isZero()) return levellingFactor(value, field) * number;
  return pow(field.elementAt(field.characteristic()), number - 1);
}

}  // namespace

Matrix<Scalar> orthogonalSum(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  const std::size_t first = a.rows();
  const Scalar zero = zeroLike(a.one() * b.one());
  return Matrix<Scalar>::generate(first + b.rows(), first + b.rows(), [&](std::size_t i, std::size_t j) {
    return (i < first) != (j < first) ? zero : i < first ? a(i, j) : b(i - first, j - first);
  });
}

RegularPart regularPart(const Matrix<Scalar>& p) {
  const Echelon<Scalar> reduced = reducedEchelon(p, p.columns());
  const std::vector<std::size_t>& pivots = reduced.pivots;
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(p.rows(), p.one());
  return {primitiveRows(kernelOf(reduced, p.columns())),
          Matrix<Scalar>::generate(pivots.size(), p.rows(),
                                   [&](std::size_t i, std::size_t j) { return unit(pivots[i], j); }),
          submatrix(p, pivots, pivots)};
}

OrthogonalBasis orthogonalBasis(const Matrix<Scalar>& p) {
  Diagonalisation found = diagonalise(p);
  OrthogonalBasis basis{found.transform.transposed(), std::move(found.diagonal)};
  for (std::size_t i = 0; i < basis.values.size(); ++i) {
    Scalar& value = basis.values[i];
    if (!value.isRational() || value.isZero()) continue;
    const Surd::Term root = Surd::sqrt(value.rational()).terms().front();
    basis.rows.scaleRow(i, root.coefficient.inverse());
    value = root.radicand;
  }
  return basis;
}

Diagonal diagonalEntries(const Matrix<Integer>& gram) { return toRationals(diagonalise(toScalars(gram)).diagonal); }

Matrix<Integer> integralMultiple(const Matrix<Scalar>& p) { return toIntegers(primitiveMultiple(p)); }

Place placeOf(const Domain& field) { return field.kind == Domain::Kind::Reals ? Place(kInfinity) : field.modulus; }

Scalar rootIn(const Scalar& square, const Domain& field) {
  if (std::optional<Scalar> root = field.root(square)) return std::move(*root);
  return square.isReal() && square.sign() < 0 ? squareRoot(-1) * rootLetter(-square) : rootLetter(square);
}

bool isIsotropicIn(const Vector& values, const Domain& field) {
  if (field.kind == Domain::Kind::PAdic) return isIsotropicAt(toRationals(values), placeOf(field));
  if (!field.isFiniteField()) {
    return values.size() > 1 && std::any_of(values.begin() + 1, values.end(),
                                            [&](const Scalar& a) { return field.isSquare(-a * values[0]); });
  }
  return values.size() > 2 || (values.size() == 2 && field.isSquare(-values[0] * values[1]));
}

Vector RootedZero::with(const Scalar& root) const {
  Vector zero = chosen;
  zero[index] = root;
  return zero;
}

std::optional<RootedZero> findRootedZero(const Vector& values, const Domain& field, bool usingFirst) {
  if (!isIsotropicIn(values, field)) return std::nullopt;
  const std::size_t size = values.size();
  std::optional<RootedZero> zero;
  findSmall(std::min(size, kChosenCoordinates), false, SIZE_MAX, [&](const IntegerVector& small) {
    Vector chosen(size, zeroLike(values[0]));
    Scalar sum;
    for (std::size_t i = 0; i < small.size(); ++i) {
      chosen[i] = trialCoordinate(small[i], values[i], field);
      sum += values[i] * chosen[i] * chosen[i];
    }
    for (std::size_t step = 1; step <= size && !zero && !sum.isZero(); ++step) {
      const std::size_t index = step % size;
      if (!chosen[index].isZero() || (usingFirst && index != 0 && chosen[0].isZero())) continue;
      const Scalar square = -sum / values[index];
      if (field.isSquare(square)) zero = RootedZero{chosen, index, square};
    }
    return zero.has_value();
  });
  return zero;
}

}  // namespace quadrica::fields
