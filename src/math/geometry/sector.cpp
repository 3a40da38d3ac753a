#include "math/geometry/sector.hpp"

#include <cmath>
#include <numeric>

#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

/// Within this distance of 1 the series has a ratio below 1/16, so that its last term is below a double's precision.
constexpr double kSeriesRadius = 0.125;
constexpr int kSeriesTerms = 14;

/// Five-point Gauss–Legendre quadrature.
template <class Function>
double overPanel(const Function& f, double from, double to) {
  const double middle = (from + to) / 2;
  const double half = (to - from) / 2;
  const auto pair = [&](double node) { return f(middle - half * node) + f(middle + half * node); };
  return half * (0.5688888888888889 * f(middle) + 0.4786286704993665 * pair(0.5384693101056831) +
                 0.2369268850561891 * pair(0.9061798459386640));
}

/// The integral from 0 to 1/4, on panels that shrink towards a peak of the given width at 0.
template <class Function>
double towardsPeak(const Function& f, double width) {
  double sum = 0;
  double end = 0.25;
  while (end > std::max(width / 8, 1e-320)) {
    sum += overPanel(f, 0.75 * end, end);
    end *= 0.75;
  }
  return sum + overPanel(f, 0, end);
}

bool isInUpperHalf(const PlanePoint& p) { return p[1].isZero() ? p[0].sign() > 0 : p[1].sign() > 0; }

}  // namespace

Scalar wedge(const PlanePoint& a, const PlanePoint& b) { return a[0] * b[1] - a[1] * b[0]; }

Scalar sectorCoefficient(const PlanePoint& a, const PlanePoint& b, const PlanePoint& c) {
  const Scalar alpha = wedge(b, c);
  const Scalar beta = wedge(c, a);
  const Scalar gamma = wedge(a, b);
  return (gamma * gamma - alpha * alpha - beta * beta) / (alpha * beta * 2);
}

Matrix<Scalar> conicInBasis(const PlanePoint& a, const PlanePoint& b, const Scalar& delta) {
  const Matrix<Scalar> toBasis = wedge(a, b).inverse() * Matrix<Scalar>{{b[1], -a[1]}, {-b[0], a[0]}};
  return toBasis * Matrix<Scalar>{{1, delta}, {delta, 1}} * toBasis.transposed();
}

Sector Sector::through(const PlanePoint& a, const PlanePoint& b, const PlanePoint& c) {
  const Scalar delta = sectorCoefficient(a, b, c);
  return {a, b, c, delta, conicInBasis(a, b, delta), wedge(c, b) / wedge(a, b), wedge(a, c) / wedge(a, b)};
}

double sectorAngle(const Scalar& delta) {
  const double excess = (delta - 1).toDouble();
  if (excess >= 0) return 2 * std::asinh(std::sqrt(excess / 2));
  return 2 * std::atan2(std::sqrt(-excess), std::sqrt((delta + 1).toDouble()));
}

double sectorFactor(const Scalar& delta) {
  const double distance = std::abs((delta - 1).toDouble());
  if (distance < kSeriesRadius) return sectorSeries(delta, kSeriesTerms);
  return sectorAngle(delta) / std::sqrt(distance) / std::sqrt((delta + 1).toDouble());
}

double sectorSeries(const Scalar& delta, std::int64_t n) {
  const double ratio = (1 - delta).toDouble();
  double sum = 1;
  for (std::int64_t k = n; k >= 1; --k) {
    sum = 1 + sum * ratio * static_cast<double>(k) / static_cast<double>(2 * k + 1);
  }
  return sum;
}

double sectorFactorByQuadrature(const Scalar& delta) {
  const double below = (delta - 1).toDouble();
  const double above = (delta + 1).toDouble();
  // q is symmetric about the middle of the chord. It is measured from the end and from the middle, where 1/q peaks.
  const auto fromEnd = [&](double s) { return 1 / (1 + 2 * s * (1 - s) * below); };
  const auto fromMiddle = [&](double w) { return 1 / (above / 2 - 2 * w * w * below); };
  return 2 * (towardsPeak(fromEnd, 1 / (2 + above)) + towardsPeak(fromMiddle, std::min(0.5, std::sqrt(above) / 3)));
}

std::optional<SeriesCutoff> seriesCutoff(const Scalar& delta, const Rational& tolerance) {
  const Scalar ratio = abs(delta - 1) / 2;
  const double gap = (1 - ratio).toDouble();
  const double logRatio = gap < 0.5 ? std::log1p(-gap) : std::log(ratio.toDouble());
  const double bound = (std::log(tolerance.toDouble()) + std::log(gap)) / logRatio - 1;
  if (!(bound < 1e12)) return std::nullopt;
  auto last = static_cast<std::int64_t>(std::ceil(std::max(bound, 0.0)));
  const double nearest = std::round(bound);
  const bool isTie = nearest >= 0 && std::abs(bound - nearest) < 1e-9;
  if (isTie && nearest * static_cast<double>(longestBits(ratio)) < 1e5) {
    last = static_cast<std::int64_t>(nearest);
    if ((pow(ratio, last + 1) - (1 - ratio) * tolerance).sign() > 0) ++last;
  }
  return SeriesCutoff{bound, last};
}

std::vector<std::size_t> anticlockwiseOrder(const std::vector<PlanePoint>& points) {
  std::vector<std::size_t> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t i, std::size_t j) {
    if (isInUpperHalf(points[i]) != isInUpperHalf(points[j])) return isInUpperHalf(points[i]);
    return wedge(points[i], points[j]).sign() > 0;
  });
  std::rotate(order.begin(), std::find(order.begin(), order.end(), 0), order.end());
  return order;
}

std::vector<RegionSector> regionSectors(const std::vector<PlanePoint>& points, const std::vector<std::size_t>& order) {
  const std::size_t count = order.size();
  std::vector<RegionSector> sectors(count);
  for (std::size_t k = 0; k < count; ++k) {
    RegionSector& sector = sectors[k];
    sector.from = order[k];
    sector.to = order[(k + 1) % count];
    const PlanePoint& a = points[sector.from];
    const PlanePoint& b = points[sector.to];
    sector.triangle = abs(wedge(a, b)) / 2;
    for (const std::size_t ahead : {std::size_t{2}, count - 1, std::size_t{3}, count - 2}) {
      const std::size_t third = order[(k + ahead) % count];
      if (wedge(a, points[third]).isZero() || wedge(b, points[third]).isZero()) continue;
      const Scalar delta = sectorCoefficient(a, b, points[third]);
      if (!isBoundedSector(delta)) continue;
      sector.third = third;
      sector.delta = delta;
      break;
    }
  }
  return sectors;
}

}  // namespace quadrica
