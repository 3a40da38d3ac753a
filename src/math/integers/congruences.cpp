#include "math/integers/congruences.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/progress.hpp"
#include "base/work.hpp"
#include "math/polynomials/factorisation.hpp"

namespace quadrica {
namespace {

/// Points times terms, over all trials for one prime.
constexpr double kMostTrialWork = 1e7;
constexpr int kLargestTriedPrime = 1000;
constexpr std::int64_t kLiftingSteps = 3'000'000'000;
constexpr const char* kTooManyLifts = "This congruence has too many singular solutions to lift them all.";

Polynomial divided(const Polynomial& f, const Integer& p) { return f * Scalar(Rational(1, p)); }

}  // namespace

bool nextPoint(std::vector<Integer>& x, const Integer& m) {
  for (std::size_t k = x.size(); k-- > 0;) {
    if ((x[k] += 1) < m) return true;
    x[k] = 0;
  }
  return false;
}

Integer LocalZeros::valueAt(const Polynomial& f, const Point& x, const Integer& m) const {
  Integer sum;
  for (const auto& [monomial, coefficient] : f.terms()) {
    Integer term = coefficient.integer() % m;
    for (const auto& [letter, exponent] : monomial) {
      const Integer& value = x[std::find(variables_.begin(), variables_.end(), letter) - variables_.begin()];
      term = term * (exponent == 1 ? value : exponent == 2 ? value * value : powMod(value, exponent, m)) % m;
    }
    sum += term;
  }
  return mod(sum, m);
}

LocalZeros::Point LocalZeros::gradientAt(const Polynomial& f, const Point& x) const {
  Point gradient;
  gradient.reserve(x.size());
  for (const std::string& letter : variables_) gradient.push_back(valueAt(f.derivative(letter), x, prime_));
  return gradient;
}

bool LocalZeros::vanishesModuloPrime(const Polynomial& f) const {
  return std::all_of(f.terms().begin(), f.terms().end(),
                     [&](const auto& term) { return divides(prime_, term.second.integer()); });
}

std::vector<LocalZeros::Point> LocalZeros::zerosModuloPrime(const Polynomial& f) {
  reportProgress("Lifting solutions");
  std::vector<Point> zeros;
  if (variables_.size() == 1 && prime_ > kLargestTriedPrime) {
    const Univariate x = Univariate(std::vector<Scalar>{0, 1}) * Scalar(Residue(1, prime_));
    const Univariate dense = Univariate::in(variables_[0], f) * x.leading();
    if (dense.degree() == 0) return {};
    for (const PolynomialFactor& factor : factoriseModulo(gcd(dense, powerModulo(x, prime_, dense) - x), prime_)) {
      zeros.push_back({(-factor.polynomial.coefficient(0)).index()});
    }
    return zeros;
  }
  work_ +=
      std::pow(prime_.toDouble(), static_cast<double>(variables_.size())) * static_cast<double>(f.terms().size() + 2);
  if (work_ > kMostTrialWork) {
    throw Error(ErrorKind::Limit, "Modulo the prime " + prime_.toString() + " there are too many points to try.");
  }
  Point x(variables_.size());
  do {
    if (valueAt(f, x, prime_).isZero()) zeros.push_back(x);
  } while (nextPoint(x, prime_));
  return zeros;
}

Polynomial LocalZeros::around(const Polynomial& f, const Point& a, int exponent) const {
  std::map<std::string, Scalar> shift;
  for (std::size_t k = 0; k < a.size(); ++k) shift[variables_[k]] = a[k] + prime_ * Scalar::letter(variables_[k]);
  const Polynomial moved = f.substitute(shift).numerator();
  const Integer modulus = pow(prime_, exponent);
  Polynomial reduced;
  for (const auto& [monomial, coefficient] : moved.terms()) {
    reduced += Polynomial(mod(coefficient.integer() / prime_, modulus), monomial);
  }
  return reduced;
}

Integer LocalZeros::count(const Polynomial& f, int exponent) {
  if (exponent == 0) return 1;
  const std::size_t n = variables_.size();
  if (vanishesModuloPrime(f)) return pow(prime_, n) * count(divided(f, prime_), exponent - 1);
  const std::vector<Point> zeros = zerosModuloPrime(f);
  if (exponent == 1) return zeros.size();
  const WorkAllowance allowance(kLiftingSteps, kTooManyLifts);
  std::vector<Polynomial> derivatives;
  derivatives.reserve(n);
  for (const std::string& letter : variables_) derivatives.push_back(f.derivative(letter));
  const Integer liftsOfRegular = pow(prime_, (n - 1) * (exponent - 1));
  Integer total;
  for (const Point& a : zeros) {
    const auto vanishes = [&](const Polynomial& derivative) { return valueAt(derivative, a, prime_).isZero(); };
    const bool isSingular = std::all_of(derivatives.begin(), derivatives.end(), vanishes);
    total += isSingular ? count(around(f, a, exponent - 1), exponent - 1) : liftsOfRegular;
  }
  return total;
}

std::vector<LocalZeros::Point> LocalZeros::list(const Polynomial& f, int exponent) {
  if (exponent == 0) return {Point(variables_.size())};
  const WorkAllowance allowance(kLiftingSteps, kTooManyLifts);
  std::vector<Point> points;
  const auto add = [&](Point low, const Integer& scale, const Point& high) {
    for (std::size_t k = 0; k < low.size(); ++k) low[k] += scale * high[k];
    points.push_back(std::move(low));
  };
  if (vanishesModuloPrime(f)) {
    for (const Point& low : list(divided(f, prime_), exponent - 1)) {
      Point top(variables_.size());
      do {
        add(low, pow(prime_, exponent - 1), top);
      } while (nextPoint(top, prime_));
    }
  } else if (exponent == 1) {
    points = zerosModuloPrime(f);
  } else {
    for (const Point& a : zerosModuloPrime(f)) {
      for (const Point& high : list(around(f, a, exponent - 1), exponent - 1)) add(a, prime_, high);
    }
  }
  std::sort(points.begin(), points.end());
  return points;
}

}  // namespace quadrica
