#include "math/numeric/complex_roots.hpp"

#include <cmath>
#include <functional>

#include "base/progress.hpp"

namespace quadrica {
namespace {

constexpr int kMostRounds = 400;
constexpr std::int64_t kWantedBits = 380;
constexpr std::int64_t kLeastBits = 110;

/// Both parts are below 2 to this power in size.
std::int64_t magnitudeOf(const ComplexEstimate& z) {
  return z.isReal() ? z.real.ball().magnitude() : (abs(z.real) + abs(z.imaginary)).ball().magnitude();
}

bool mayBeZero(const ComplexEstimate& z) { return (z.real * z.real + z.imaginary * z.imaginary).sign() == 0; }

Rational powerOfTwo(std::int64_t exponent) { return pow(Rational(2), Integer(exponent)); }

/// Points on a circle that is as wide as the largest root, roughly, and not symmetric about the real axis.
std::vector<ComplexEstimate> startingPoints(const std::vector<ComplexEstimate>& coefficients) {
  const std::size_t n = coefficients.size() - 1;
  std::int64_t exponent = INT64_MIN;
  for (std::size_t k = 0; k < n; ++k) {
    if (!mayBeZero(coefficients[k]))
      exponent = std::max(exponent, (magnitudeOf(coefficients[k]) - 1) / static_cast<std::int64_t>(n - k));
  }
  std::vector<ComplexEstimate> points(n);
  for (std::size_t k = 0; k < n; ++k) {
    const double angle = 0.4 + 2 * M_PI * static_cast<double>(k) / static_cast<double>(n);
    points[k] = {Ball(Rational::fromDouble(std::cos(angle)) * powerOfTwo(exponent)),
                 Ball(Rational::fromDouble(std::sin(angle)) * powerOfTwo(exponent))};
  }
  return points;
}

/// f(zᵢ)/∏(zᵢ − zⱼ). The disks about the zᵢ with n times these radii hold the roots, and one each if they are disjoint.
std::optional<ComplexEstimate> correction(const std::vector<ComplexEstimate>& coefficients,
                                          const std::vector<ComplexEstimate>& z, std::size_t i) {
  ComplexEstimate value{1};
  ComplexEstimate divisor{1};
  for (std::size_t k = z.size(); k-- > 0;) {
    value = value * z[i] + coefficients[k];
    if (k != i) divisor = divisor * (z[i] - z[k]);
  }
  return mayBeZero(divisor) ? std::nullopt : std::optional(value * divisor.inverse());
}

std::optional<std::vector<ComplexEstimate>> enclosed(const std::vector<ComplexEstimate>& coefficients,
                                                     const std::vector<ComplexEstimate>& z) {
  const bool isReal = std::all_of(coefficients.begin(), coefficients.end(), std::mem_fn(&ComplexEstimate::isReal));
  std::vector<ComplexEstimate> roots;
  std::vector<ComplexEstimate> surroundings;
  for (std::size_t i = 0; i < z.size(); ++i) {
    const std::optional<ComplexEstimate> step = correction(coefficients, z, i);
    if (!step) return std::nullopt;
    const std::int64_t size = magnitudeOf(z[i]);
    const std::int64_t error = magnitudeOf(*step) + static_cast<std::int64_t>(Integer(z.size()).bitLength()) + 1;
    if (error > size - kLeastBits) return std::nullopt;
    const Ball radius = Ball::between(-powerOfTwo(error), powerOfTwo(error));
    roots.push_back(z[i] + ComplexEstimate{radius, radius});
    surroundings.push_back(z[i] + ComplexEstimate{radius * 8, radius * 8});
    // The conjugate of a root so near the axis lies in its surroundings, where there is no other root.
    if (isReal && roots[i].imaginary.sign() == 0) roots[i].imaginary = 0;
    for (std::size_t j = 0; j < i; ++j) {
      if (agree(surroundings[i], surroundings[j])) return std::nullopt;
    }
  }
  return roots;
}

}  // namespace

ComplexEstimate ComplexEstimate::of(const Scalar& a) {
  if (a.isReal()) return {a};
  return {Scalar(a.surd().realPart()), Scalar(a.surd().imaginaryPart())};
}

Scalar ComplexEstimate::exact() const { return real.exact() + imaginary.exact() * squareRoot(-1); }

ComplexEstimate ComplexEstimate::inverse() const {
  const Estimate scale = (real * real + imaginary * imaginary).inverse();
  return {real * scale, -imaginary * scale};
}

ComplexEstimate operator+(const ComplexEstimate& a, const ComplexEstimate& b) {
  return {a.real + b.real, a.imaginary + b.imaginary};
}

ComplexEstimate operator-(const ComplexEstimate& a, const ComplexEstimate& b) {
  return {a.real - b.real, a.imaginary - b.imaginary};
}

ComplexEstimate operator*(const ComplexEstimate& a, const ComplexEstimate& b) {
  return {a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real};
}

bool agree(const ComplexEstimate& a, const ComplexEstimate& b) {
  return agree(a.real, b.real) && agree(a.imaginary, b.imaginary);
}

std::optional<std::vector<ComplexEstimate>> complexRoots(const Univariate& f) {
  std::vector<ComplexEstimate> coefficients;
  for (const Scalar& coefficient : f.coefficients()) {
    ComplexEstimate& made = coefficients.emplace_back(ComplexEstimate::of(coefficient));
    if (!coefficient.isZero()) made.real = made.real.ball();
  }
  std::vector<ComplexEstimate> z = startingPoints(coefficients);
  bool isSettled = false;
  for (int round = 0; round < kMostRounds && !isSettled; ++round) {
    reportProgress("Narrowing down the roots");
    isSettled = true;
    for (std::size_t i = 0; i < z.size(); ++i) {
      const std::optional<ComplexEstimate> step = correction(coefficients, z, i);
      if (!step) return std::nullopt;
      isSettled = isSettled && (mayBeZero(*step) || magnitudeOf(*step) < magnitudeOf(z[i]) - kWantedBits / 2);
      const ComplexEstimate next = z[i] - *step;
      z[i] = {Ball(next.real.ball().middle()), Ball(next.imaginary.ball().middle())};
    }
  }
  return enclosed(coefficients, z);
}

}  // namespace quadrica
