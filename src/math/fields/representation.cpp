#include "math/fields/representation.hpp"

#include "math/forms/quadratic_form.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kLongestMatchedBits = 2048;

/// A rational vector near the p-adic solution has a value in the same square class.
Vector nearbySolution(const RootedZero& zero, const Vector& values, const Scalar& value, const Domain& field) {
  for (int digits = 1;; ++digits) {
    const Rational root = approximateRoot(zero.square.rational(), field.modulus, digits);
    Vector x = primitiveMultiple(dehomogenised(zero.with(root)));
    const Scalar reached = valueAt(Matrix<Scalar>::diagonalOf(values), x);
    if (!reached.isZero() && field.isSquare(reached / value)) return x;
  }
}

std::optional<Vector> representUpToSquares(const Matrix<Scalar>& p, const Scalar& value, const Domain& field,
                                           PrimeBook& book) {
  if (field.kind == Domain::Kind::Rationals) {
    const std::optional<RationalSolution> solution = representRationally(p, value, book);
    return solution ? std::optional(solution->x) : std::nullopt;
  }
  const OrthogonalBasis basis = orthogonalBasis(p);
  const std::optional<RootedZero> zero = representByRoot(basis.values, value, field);
  if (!zero) return std::nullopt;
  if (field.isModular()) return dehomogenised(zero->with(field.root(zero->square).value())) * basis.rows;
  // Over ℝ and ℂ one coordinate carries the whole solution, so any number can stand for the root.
  const bool padic = field.kind == Domain::Kind::PAdic;
  return primitiveMultiple((padic ? nearbySolution(*zero, basis.values, value, field) : dehomogenised(zero->with(1))) *
                           basis.rows);
}

}  // namespace

Homogenised homogenise(const Matrix<Scalar>& p, const Scalar& value) {
  const Matrix<Scalar> integral = toScalars(integralMultiple(p));
  std::size_t k = 0;
  while (p.entries()[k].isZero()) ++k;
  const Scalar factor = integral.entries()[k] / p.entries()[k];
  // With c = r²·s for an integer s, w counts in units of the denominator of r.
  const Integer scale = Surd::sqrt((factor * value).rational()).terms().front().coefficient.denominator();
  return {toIntegers(orthogonalSum(integral, {{-factor * value * scale * scale}})), factor, scale};
}

HyperbolicPair hyperbolicPair(const Matrix<Scalar>& p, const Vector& a, const Vector& partner) {
  const Vector b = scaled(polar(p, a, partner).inverse(), partner);
  return {a, b, combine(1, b, -valueAt(p, b) / 2, a)};
}

std::optional<RationalSolution> representRationally(const Matrix<Scalar>& p, const Scalar& value, PrimeBook& book) {
  const std::size_t size = p.rows();
  if (size == 0) return std::nullopt;
  const Homogenised homogenised = homogenise(p, value);
  if (homogenised.scale == 1) {
    const Integer wanted = -homogenised.gram(size, size);
    const auto solves = [&](const IntegerVector& x) { return valueOf(homogenised.gram, x) == wanted; };
    if (const auto small = findSmall(size, true, kSmallVectors, solves)) return RationalSolution{toScalars(*small)};
  }
  book.hintRows(homogenised.gram);
  book.hint(value.rational().denominator());
  RationalSolution solution{.zero = findRationalZero(homogenised.gram, book)};
  if (!solution.zero) return std::nullopt;
  const Integer w = abs(solution.zero->vector.back()) * homogenised.scale;
  Vector x = toScalars(solution.zero->vector);
  x.pop_back();
  if (!w.isZero()) {
    solution.x = scaled(Rational(1, w), x);
    return solution;
  }
  const Vector products = p * x;
  std::size_t k = 0;
  while (products[k].isZero()) ++k;
  solution.pair = hyperbolicPair(p, x, Matrix<Scalar>::identity(size).row(k));
  solution.x = combine(1, x, value / 2, solution.pair->c);
  return solution;
}

std::optional<RootedZero> representByRoot(Vector values, const Scalar& value, const Domain& field) {
  values.insert(values.begin(), -value);
  return findRootedZero(values, field, true);
}

Vector dehomogenised(const Vector& zero) { return scaled(zero[0].inverse(), {zero.begin() + 1, zero.end()}); }

Matching matchValues(const Matrix<Scalar>& p, const Vector& values, const Domain& field, PrimeBook& book) {
  Matching matching{Matrix<Scalar>(0, p.rows()), {Matrix<Scalar>::identity(p.rows(), p.one())}};
  for (const Scalar& value : values) {
    const Matrix<Scalar> complement = matching.complements.back();
    const Matrix<Scalar> restricted = gramOf(p, complement);
    if (!field.isModular() && longestBits(restricted) > kLongestMatchedBits) {
      throw Error(ErrorKind::Limit, "Splitting off one value after another makes the numbers too long here.");
    }
    const std::optional<Vector> x = representUpToSquares(restricted, value, field, book);
    if (!x) break;
    matching.vectors.appendRow(*x * complement);
    const Vector products = p * (*x * complement);
    // A short basis of the integer vectors keeps the next solution small.
    matching.complements.push_back(
        !isRational(p) ? kernel(matching.vectors * p)
                       : toScalars(cutLattice(toIntegers(complement), primitive(toRationals(products))).kernel));
  }
  return matching;
}

}  // namespace quadrica::fields
