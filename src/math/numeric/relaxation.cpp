#include "math/numeric/relaxation.hpp"

#include <cmath>

#include "base/progress.hpp"
#include "base/random.hpp"
#include "math/numbers/size.hpp"
#include "math/numeric/accuracy.hpp"
#include "math/numeric/decompositions.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostIterateBits = 1000;
constexpr double kOmegaStep = 0.025;
constexpr int kGoldenSteps = 30;

bool isWithinRange(const std::vector<double>& x) { return allFinite(x) && maximumNorm(x) <= kLargestFloatingEntry; }

/// Infinite where it cannot be computed.
double radiusAt(Relaxation<double> method, double omega) {
  method.omega = omega;
  const Matrix<double> m = method.iterationMatrix();
  return (isWithinRange(m.entries()) ? floatingSpectralRadius(m) : std::nullopt).value_or(HUGE_VAL);
}

}  // namespace

template <class T>
void Relaxation<T>::relax(std::vector<T>& x, std::size_t i) const {
  T residual = b[i];
  for (std::size_t j = 0; j < x.size(); ++j) residual -= a(i, j) * x[j];
  x[i] += omega * residual / a(i, i);
}

template <class T>
void Relaxation<T>::sweep(std::vector<T>& x) const {
  std::vector<T> next = x;
  for (std::size_t i = 0; i < x.size(); ++i) {
    relax(x, i);
    if (isSimultaneous) std::swap(x[i], next[i]);
  }
  if (isSimultaneous) x = std::move(next);
}

template <class T>
Matrix<T> Relaxation<T>::affineMap() const {
  const std::size_t n = a.rows();
  Matrix<T> map = Matrix<T>::identity(n + 1);
  for (std::size_t i = 0; i < n; ++i) {
    const T weight = omega / a(i, i);
    map.scaleRow(i, T(1) - omega);
    for (std::size_t j = 0; j < n; ++j) {
      if (j == i || a(i, j) == T(0)) continue;
      if (isSimultaneous) {
        map(i, j) = -weight * a(i, j);
      } else {
        map.addRow(i, -weight * a(i, j), j);
      }
    }
    map(i, n) += weight * b[i];
  }
  return map;
}

template <class T>
Matrix<T> Relaxation<T>::lowerPart() const {
  return Matrix<T>::generate(a.rows(), a.rows(), [&](std::size_t i, std::size_t j) {
    return j < i && !isSimultaneous ? a(i, j) : j == i ? a(i, i) / omega : T(0);
  });
}

template struct Relaxation<Scalar>;
template struct Relaxation<double>;

std::vector<std::vector<Scalar>> exactIterates(const Relaxation<Scalar>& method, std::vector<Scalar> start,
                                               std::size_t count) {
  std::vector<std::vector<Scalar>> iterates{start};
  const auto isLong = [](const Scalar& entry) { return longestBits(entry) > kMostIterateBits; };
  while (iterates.size() <= count) {
    method.sweep(start);
    iterates.push_back(start);
    if (std::any_of(start.begin(), start.end(), isLong)) break;
  }
  return iterates;
}

std::vector<Estimate> iterateByPowers(const Relaxation<Scalar>& method, const std::vector<Scalar>& start,
                                      std::size_t count) {
  Matrix<Ball> power = toBalls(toEstimates(method.affineMap()));
  Matrix<Ball> x = above(toBalls(Matrix<Estimate>::fromColumn(toEstimates(start))), Matrix<Ball>(1, 1, 1));
  for (; count > 0; count /= 2) {
    if (count % 2 == 1) x = power * x;
    if (count > 1) power = power * power;
  }
  return {x.entries().begin(), x.entries().end() - 1};
}

RoundedIteration roundedIteration(const Relaxation<double>& method, const std::vector<double>& start,
                                  std::size_t count) {
  Random random(start.size());
  const auto disturb = [&](double entry) { return entry * (1 + kDisturbance * random.between(-2, 2)); };
  const Relaxation<double> other{method.a.map(disturb), method.b, method.omega, method.isSimultaneous};

  RoundedIteration run{{start}};
  std::vector<double> x = start;
  std::vector<double> disturbed = start;
  while (run.iterates.size() <= count) {
    reportProgress("Iterating", static_cast<double>(run.iterates.size()) / static_cast<double>(count));
    std::transform(disturbed.begin(), disturbed.end(), disturbed.begin(), disturb);
    method.sweep(x);
    other.sweep(disturbed);
    if (!isWithinRange(x) || !isWithinRange(disturbed)) break;
    run.iterates.push_back(x);
    const Matrix<double> difference = Matrix<double>::fromRow(x) - Matrix<double>::fromRow(disturbed);
    run.error = kErrorPerChange * maximumNorm(difference.entries()) + roundingError(method.a, maximumNorm(x));
  }
  return run;
}

RadiusCurve radiusAgainstOmega(const Relaxation<double>& method, double largestOmega) {
  RadiusCurve curve;
  std::pair<double, double> best{0, 1};
  const auto sample = [&](double omega) {
    const double radius = radiusAt(method, omega);
    if (radius < best.second) best = {omega, radius};
    return radius;
  };
  for (int k = 1; k * kOmegaStep < largestOmega + kOmegaStep / 2; ++k) {
    const double radius = sample(k * kOmegaStep);
    if (std::isfinite(radius)) curve.samples.emplace_back(k * kOmegaStep, radius);
  }
  if (best.second > 1 - std::sqrt(kEpsilon)) return curve;

  const double share = (3 - std::sqrt(5.0)) / 2;
  double low = best.first - kOmegaStep;
  double high = best.first + kOmegaStep;
  for (int step = 0; step < kGoldenSteps; ++step) {
    const auto [middle, lowest] = best;
    const bool isRight = high - middle > middle - low;
    const double trial = middle + share * ((isRight ? high : low) - middle);
    const bool isBetter = sample(trial) < lowest;
    (isRight == isBetter ? low : high) = isBetter ? middle : trial;
  }
  curve.best = best;
  curve.samples.insert(std::lower_bound(curve.samples.begin(), curve.samples.end(), best), best);
  return curve;
}

bool isDiagonallyDominant(const Matrix<double>& a) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    double sum = 0;
    for (std::size_t j = 0; j < a.columns(); ++j) sum += std::abs(a(i, j));
    if (2 * std::abs(a(i, i)) <= sum + roundingError(a, sum)) return false;
  }
  return true;
}

}  // namespace quadrica
