#include "math/numeric/spectral_radius.hpp"

#include <cmath>

#include "base/progress.hpp"
#include "base/random.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/accuracy.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/polynomials/factorisation.hpp"

namespace quadrica {
namespace {

constexpr int kLargestFactorisedDegree = 6;
constexpr std::size_t kProvedBits = 43;

/// A short number near the largest root, for the search to start from.
Rational guessRadius(const Univariate& f) {
  const std::vector<Scalar> coefficients(f.coefficients().rbegin(), f.coefficients().rend());
  const Matrix<double> companion =
      companionMatrix(coefficients).map([](const Scalar& entry) { return entry.toDouble(); });
  const std::optional<double> guess = allFinite(companion.entries()) ? floatingSpectralRadius(companion) : std::nullopt;
  return guess && *guess > 0 ? Rational::fromDouble(*guess) : 1;
}

/// For a monic polynomial with a root other than 0.
Estimate radiusByBisection(const Univariate& f) {
  Rational low = guessRadius(f);
  Rational high = low;
  const bool isTooHigh = hasRootsWithin(f, low);
  for (Rational step = low / (Integer(1) << kProvedBits);; step *= 256) {
    (isTooHigh ? high : low) = isTooHigh ? low : high;
    Rational& moved = isTooHigh ? low : high;
    moved = !isTooHigh ? high + step : step * 2 < low ? low - step : low / 256;
    if (hasRootsWithin(f, moved) != isTooHigh) break;
  }
  while ((high - low) * (Integer(1) << kProvedBits) > high * 2) {
    reportProgress("Narrowing down the spectral radius");
    const Rational middle = (low + high) / 2;
    (hasRootsWithin(f, middle) ? high : low) = middle;
  }
  return Ball::between(low, high);
}

Estimate radiusOfFactor(const Univariate& f) {
  if (f.degree() > 2) return radiusByBisection(f);
  if (f.degree() == 1) return abs(f.coefficient(0));
  const Scalar half = abs(f.coefficient(1)) / 2;
  const Scalar discriminant = half * half - f.coefficient(0);
  return discriminant.sign() < 0 ? rootOf(f.coefficient(0)) : Estimate(half) + rootOf(discriminant);
}

template <class R>
bool hasRootsInUnitDisk(std::vector<R> p) {
  // Each round drops a degree and keeps the answer. From the third on, an earlier leading coefficient divides out.
  R divisor = 1;
  for (std::size_t round = 0; p.size() > 1; ++round) {
    if ((abs(p.front()) - abs(p.back())).sign() >= 0) return false;
    const std::size_t degree = p.size() - 1;
    std::vector<R> next(degree);
    for (std::size_t k = 0; k < degree; ++k) next[k] = (p.back() * p[k + 1] - p.front() * p[degree - 1 - k]) / divisor;
    if (round > 0) divisor = p.back();
    p = std::move(next);
  }
  return true;
}

}  // namespace

bool hasRootsWithin(const Univariate& f, const Rational& bound) {
  std::vector<Scalar> stretched = f.coefficients();
  for (std::size_t k = 1; k < stretched.size(); ++k) stretched[k] *= pow(bound, k);

  const auto row = Matrix<Scalar>::fromRow(primitiveMultiple(stretched));
  return isRational(row) ? hasRootsInUnitDisk(toIntegers(row).entries()) : hasRootsInUnitDisk(row.entries());
}

SpectralRadius exactSpectralRadius(const Matrix<Scalar>& a) {
  std::vector<Scalar> coefficients = characteristicPolynomial(a);
  while (coefficients.back().isZero()) coefficients.pop_back();
  const Univariate f = Univariate::fromHighestFirst(coefficients);
  SpectralRadius radius{.isBelowOne = hasRootsWithin(f, 1)};
  if (f.degree() > kLargestFactorisedDegree || !isRational(Matrix<Scalar>::fromRow(coefficients))) {
    radius.value = radiusOfFactor(f);
  } else if (f.degree() > 0) {
    for (const PolynomialFactor& factor : factoriseOverRationals(f)) {
      radius.value = largerOf(radius.value, radiusOfFactor(factor.polynomial));
    }
  }
  return radius;
}

bool powersConverge(const Matrix<Scalar>& a) {
  Univariate others = Univariate::fromHighestFirst(characteristicPolynomial(a));
  std::size_t multiplicity = 0;
  for (; others(1).isZero(); ++multiplicity) others = others / Univariate::fromHighestFirst({1, -1});
  return rank(Matrix<Scalar>::identity(a.rows()) - a) + multiplicity == a.rows() && hasRootsWithin(others, 1);
}

std::optional<SpectralRadius> roundedSpectralRadius(const Matrix<double>& a) {
  const double norm = euclideanNorm(a.entries());
  if (norm > kLargestFloatingEntry) return std::nullopt;
  Random random(a.rows());
  const double size = kDisturbance * norm / static_cast<double>(a.rows());
  reportProgress("Finding the spectral radius", 0);
  const std::optional<double> plain = floatingSpectralRadius(a);
  reportProgress("Finding the spectral radius", 0.5);
  const std::optional<double> disturbed =
      floatingSpectralRadius(a.map([&](double entry) { return entry + size * random.between(-2, 2); }));
  if (!plain || !disturbed) return std::nullopt;
  const double error = kErrorPerChange * std::abs(*plain - *disturbed) + roundingError(a, norm);
  SpectralRadius radius{Estimate::around(*plain, error)};
  if (std::abs(*plain - 1) > error) radius.isBelowOne = *plain < 1;
  return radius;
}

}  // namespace quadrica
