#include "math/analysis/algebraic.hpp"

#include "math/polynomials/factorisation.hpp"

namespace quadrica::analysis {
namespace {

constexpr std::size_t kFirstBits = 80;
constexpr int kDigitsOfDouble = 17;
/// A value below 2 to this power is given as bounds that may hold 0.
constexpr std::int64_t kMagnitudeTakenForZero = -450;

Ball enclosedValue(const Polynomial& f, AlgebraicPoint& point, std::size_t bits) {
  std::map<std::string, Ball> coordinates;
  for (auto& [name, number] : point) coordinates[name] = ballOf(number.root, bits);
  Ball sum;
  for (const auto& [monomial, coefficient] : f.terms()) {
    Ball product(coefficient.rational(), bits);
    for (const auto& [name, exponent] : monomial) {
      for (int k = 0; k < exponent; ++k) product *= coordinates.at(name);
    }
    sum += product;
  }
  return sum;
}

/// Nothing unless the letters of f have exact values.
std::optional<Scalar> exactValue(const Polynomial& f, const AlgebraicPoint& point) {
  std::map<std::string, Scalar> values;
  for (const std::string& name : f.letters()) {
    if (!point.at(name).exact) return std::nullopt;
    values.emplace(name, *point.at(name).exact);
  }
  return f.substitute(values);
}

/// The real roots of the factors of degree 1 and 2. None if factoring is out of reach.
std::vector<Scalar> simpleRoots(const Univariate& f) {
  std::vector<Scalar> roots;
  try {
    for (const PolynomialFactor& factor : factoriseOverRationals(f)) {
      if (factor.polynomial.degree() > 2) continue;
      for (const Scalar& root : rootsOfLowDegree(factor.polynomial)) {
        if (root.isReal()) roots.push_back(root);
      }
    }
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Limit) throw;
  }
  return roots;
}

}  // namespace

Ball ballOf(RealRoot& root, std::size_t bits) {
  const Rational width(1, Integer(1) << bits);
  if (root.high() - root.low() > width) root.approximate(bits);
  while (root.high() - root.low() > width) root.bisect();
  return Ball::between(root.low(), root.high(), bits);
}

Ball enclosedValue(const Univariate& f, const Ball& x, std::size_t bits) {
  Ball value;
  for (std::size_t k = f.coefficients().size(); k-- > 0;) value = value * x + Ball(f.coefficient(k).rational(), bits);
  return value;
}

Quantity AlgebraicNumber::quantity() {
  if (exact) return Term(*exact);
  const Rational near = root.approximate(60);
  return root.low() == root.high() ? Quantity(Term(near)) : Quantity(Interval::around(near) * 1);
}

std::vector<AlgebraicNumber> algebraicRoots(const Univariate& f) {
  std::vector<AlgebraicNumber> numbers;
  if (f.degree() < 1) return numbers;
  for (RealRoot& root : realRoots(f)) numbers.push_back({std::move(root)});
  if (numbers.empty()) return numbers;
  for (const Scalar& exact : simpleRoots(f)) {
    for (AlgebraicNumber& number : numbers) {
      if ((exact - number.root.low()).sign() < 0 || (exact - number.root.high()).sign() > 0) continue;
      number.exact = exact;
      if (exact.isRational()) number.root = RealRoot({}, exact.rational(), exact.rational());
    }
  }
  return numbers;
}

Quantity valueAtRoots(const Polynomial& f, AlgebraicPoint& point) {
  if (const auto exact = exactValue(f, point)) return Term(*exact);
  for (std::size_t bits = kFirstBits;; bits *= 2) {
    const Ball value = enclosedValue(f, point, bits);
    if (value.rightDigits() >= kDigitsOfDouble || value.magnitude() < kMagnitudeTakenForZero) {
      return hull(Interval::around(value.low()), Interval::around(value.high()));
    }
  }
}

int signAtRoots(const Polynomial& f, AlgebraicPoint& point) {
  if (const auto exact = exactValue(f, point)) return exact->sign();
  for (std::size_t bits = kFirstBits;; bits *= 2) {
    if (const int sign = enclosedValue(f, point, bits).sign()) return sign;
    ensure(bits < 100'000, "a value that is not 0 shows its sign");
  }
}

}  // namespace quadrica::analysis
