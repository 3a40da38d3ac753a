#include "math/numeric/exact_spectrum.hpp"

#include "base/progress.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/numbers/size.hpp"
#include "math/numeric/accuracy.hpp"
#include "math/numeric/symmetric_eigen.hpp"
#include "math/polynomials/real_roots.hpp"

namespace quadrica {
namespace {

/// The bits of an entry over the common denominator, times the order: about the length of the determinant.
constexpr std::size_t kMostDeterminantBits = 4500;
constexpr std::size_t kMostBitsWhenTiny = 24'000;
constexpr std::size_t kGuardBits = 24;

/// An integer that makes every eigenvalue an algebraic integer, and the bits of the largest such multiple.
struct Scaling {
  Integer factor;
  std::size_t bits = 0;
};

std::optional<Scaling> scalingOf(const Matrix<Scalar>& a) {
  const std::size_t n = a.rows();
  if (n > kLargestExactSpectrum || (!isRational(a) && !suitsExactArithmetic(a, n))) return std::nullopt;
  const std::size_t mostBits = (n <= 4 ? kMostBitsWhenTiny : kMostDeterminantBits) / n;
  const std::optional<Integer> denominator = commonDenominator(a.entries(), mostBits);
  if (!denominator) return std::nullopt;
  std::size_t bits = 0;
  for (const Scalar& entry : a.entries()) bits = std::max(bits, longestBits(entry * *denominator));
  if (bits > mostBits) return std::nullopt;
  return Scaling{*denominator, (isRational(a) ? bits : 2 * bits) + Integer(n).bitLength()};
}

using Intervals = std::vector<std::pair<Rational, Rational>>;

/// Where doubles put the eigenvalues, in disjoint intervals. None if the entries do not suit doubles.
Intervals guessEigenvalues(const Matrix<Scalar>& a) {
  const Matrix<double> rounded = a.map([](const Scalar& entry) { return entry.toDouble(); });
  if (maximumNorm(rounded.entries()) > kLargestFloatingEntry) return {};
  const std::vector<double> values = symmetricEigenvalues(rounded);
  const double error = roundingError(rounded, maximumNorm(values));
  Intervals intervals;
  for (const double value : values) {
    const Rational low = Rational::fromDouble(value - error);
    if (intervals.empty() || intervals.back().second < low) intervals.emplace_back(low, low);
    intervals.back().second = Rational::fromDouble(value + error);
  }
  return intervals;
}

struct Root {
  /// The root times the scaling factor, in fixed point.
  Integer scaled;
  Rational middle;
  Eigenvalue eigenvalue;
};

/// The integer that a number with so many bits after the point is very near to, if there is one.
std::optional<Integer> nearInteger(const Integer& fixed, std::size_t point) {
  const Integer whole = floorDivide(fixed + (Integer(1) << (point - 1)), Integer(1) << point);
  if ((fixed - (whole << point)).bitLength() + kGuardBits / 2 > point) return std::nullopt;
  return whole;
}

/// Finds the rational and quadratic roots of a squarefree factor. After scaling they are integers, or pairs with an
/// integral sum and product; each candidate is proved by an exact division.
class LowDegreeFinder {
 public:
  LowDegreeFinder(const PolynomialFactor& factor, const Intervals& guesses, const Scaling& scaling, std::size_t bits)
      : rest_(factor), scale_(scaling.factor), point_(scaling.bits + kGuardBits) {
    for (RealRoot& root : realRoots(factor.polynomial, guesses)) {
      reportProgress("Narrowing down the eigenvalues");
      const Rational middle = root.approximate(std::max(bits, point_ + scaling.bits));
      roots_.push_back({((middle.numerator() * scale_) << point_) / middle.denominator(),
                        middle,
                        {Ball::between(root.low(), root.high()), static_cast<std::size_t>(factor.multiplicity)}});
    }
  }

  void addTo(std::vector<PolynomialFactor>& factors, std::vector<Root>& roots) {
    for (Root& root : roots_) tryLinear(root, factors);
    for (std::size_t i = 0; i < roots_.size(); ++i) {
      for (std::size_t j = i + 1; j < roots_.size(); ++j) tryQuadratic(roots_[i], roots_[j], factors);
    }
    if (rest_.polynomial.degree() > 0) factors.push_back(rest_);
    roots.insert(roots.end(), roots_.begin(), roots_.end());
  }

 private:
  void tryLinear(Root& root, std::vector<PolynomialFactor>& factors) {
    const std::optional<Integer> whole = nearInteger(root.scaled, point_);
    if (whole) splitOff({1, -Rational(*whole, scale_)}, {&root}, factors);
  }

  void tryQuadratic(Root& lower, Root& upper, std::vector<PolynomialFactor>& factors) {
    if (lower.eigenvalue.value.isExact() || upper.eigenvalue.value.isExact()) return;
    const std::optional<Integer> sum = nearInteger(lower.scaled + upper.scaled, point_);
    const std::optional<Integer> product = sum ? nearInteger(lower.scaled * upper.scaled, 2 * point_) : std::nullopt;
    if (!product || *sum * *sum <= *product * 4) return;
    splitOff({1, -Rational(*sum, scale_), Rational(*product, scale_ * scale_)}, {&lower, &upper}, factors);
  }

  void splitOff(const std::vector<Scalar>& coefficients, const std::vector<Root*>& roots,
                std::vector<PolynomialFactor>& factors) {
    const Univariate divisor = Univariate::fromHighestFirst(coefficients);
    if (!(rest_.polynomial % divisor).isZero()) return;
    const std::vector<Scalar> values = rootsOfLowDegree(divisor);
    for (std::size_t k = 0; k < roots.size(); ++k) {
      if (!agree(values[k], roots[k]->eigenvalue.value)) return;
    }
    for (std::size_t k = 0; k < roots.size(); ++k) roots[k]->eigenvalue.value = values[k];
    factors.push_back({divisor, rest_.multiplicity});
    rest_.polynomial = rest_.polynomial / divisor;
  }

  PolynomialFactor rest_;
  Integer scale_;
  std::size_t point_;
  std::vector<Root> roots_;
};

}  // namespace

std::vector<Estimate> ExactSpectrum::repeated() const {
  std::vector<Estimate> values;
  for (const Eigenvalue& eigenvalue : eigenvalues)
    values.insert(values.end(), eigenvalue.multiplicity, eigenvalue.value);
  return values;
}

std::optional<ExactSpectrum> exactSpectrum(const Matrix<Scalar>& a, std::size_t bits) {
  const std::optional<Scaling> scaling = scalingOf(a);
  if (!scaling) return std::nullopt;
  const std::vector<Scalar> coefficients = characteristicPolynomial(a);
  if (!isRational(Matrix<Scalar>::fromRow(coefficients))) return std::nullopt;

  ExactSpectrum spectrum{Univariate::fromHighestFirst(coefficients)};
  const Intervals guesses = guessEigenvalues(a);
  std::vector<Root> roots;
  for (const PolynomialFactor& factor : squarefreeFactors(spectrum.polynomial)) {
    LowDegreeFinder(factor, guesses, *scaling, bits).addTo(spectrum.factors, roots);
  }
  std::sort(roots.begin(), roots.end(), [](const Root& x, const Root& y) { return x.middle < y.middle; });
  for (Root& root : roots) spectrum.eigenvalues.push_back(std::move(root.eigenvalue));
  return spectrum;
}

std::vector<Estimate> eigenvalueEstimates(const Matrix<Scalar>& a) {
  const std::size_t bits = a.rows() <= kLargestExactDecomposition ? kFullPrecisionBits : kDoublePrecisionBits;
  if (const std::optional<ExactSpectrum> spectrum = exactSpectrum(a, bits)) return spectrum->repeated();
  const Matrix<double> rounded = workingDoubles(a);
  const std::vector<double> values = symmetricEigenvalues(rounded);
  return estimatesAround(values, roundingError(rounded, maximumNorm(values)));
}

}  // namespace quadrica
