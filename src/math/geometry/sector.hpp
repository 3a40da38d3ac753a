#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "math/matrices/conversions.hpp"

/// Sectors of conics centred at the origin. Points of the plane are vectors of two real scalars.
namespace quadrica {

using PlanePoint = std::vector<Scalar>;

/// The determinant with the rows a and b: twice the signed area of the triangle that they span.
Scalar wedge(const PlanePoint& a, const PlanePoint& b);

/// δ(a, b; c) for pairwise independent points: their conic is x² + 2δxy + y² = 1 in the basis a, b.
Scalar sectorCoefficient(const PlanePoint& a, const PlanePoint& b, const PlanePoint& c);

/// M of the conic xMxᵗ = 1 that is x² + 2δxy + y² = 1 in the basis a, b.
Matrix<Scalar> conicInBasis(const PlanePoint& a, const PlanePoint& b, const Scalar& delta);

/// The sector between a and b on the conic through a, b and c.
struct Sector {
  /// The points must be pairwise independent.
  static Sector through(const PlanePoint& a, const PlanePoint& b, const PlanePoint& c);

  bool isElliptic() const { return (abs(delta) - 1).sign() < 0; }

  PlanePoint a;
  PlanePoint b;
  PlanePoint c;
  Scalar delta;
  Matrix<Scalar> conic;
  /// c = xa + yb.
  Scalar x;
  Scalar y;
};

inline bool isBoundedSector(const Scalar& delta) { return (delta + 1).sign() > 0; }

// The following require δ > −1. They round δ − 1 and δ + 1, not δ, and so keep full precision at both ends.

/// arccos δ below 1, arcosh δ from 1 on.
double sectorAngle(const Scalar& delta);

/// f(δ), the ratio of the sector's area to the triangle's: by its series near 1, else in closed form.
double sectorFactor(const Scalar& delta);

/// The terms 0 … n of the series of f about 1, which converges for |δ − 1| < 2.
double sectorSeries(const Scalar& delta, std::int64_t n);

/// f(δ) as the integral of 1/q along the chord from a to b, to about 9 digits.
double sectorFactorByQuadrature(const Scalar& delta);

/// Where the series may stop, by comparison with the geometric series of ratio r = |δ − 1|/2.
struct SeriesCutoff {
  /// ln(ε(1 − r))/ln r − 1.
  double bound = 0;
  /// The least n ≥ 0 that is not below the bound.
  std::int64_t last = 0;
};

/// Requires 0 < r < 1 and ε > 0. Nothing if more than 10¹² terms are needed.
std::optional<SeriesCutoff> seriesCutoff(const Scalar& delta, const Rational& tolerance);

/// One angular field of a region, from one boundary point to the next. All are indices into the list of points.
struct RegionSector {
  std::size_t from = 0;
  std::size_t to = 0;
  /// The point that fixes the conic. Without one the boundary is taken as straight, and δ is 1.
  std::optional<std::size_t> third;
  Scalar delta = 1;
  Scalar triangle;
};

/// The indices of the points, none of them the origin, anticlockwise about the origin from the first.
std::vector<std::size_t> anticlockwiseOrder(const std::vector<PlanePoint>& points);

/// For points in the given cyclic order, each less than a half turn on from the last. The third point of a sector is
/// the nearest, looking ahead first, that fixes a conic with a bounded sector.
std::vector<RegionSector> regionSectors(const std::vector<PlanePoint>& points, const std::vector<std::size_t>& order);

}  // namespace quadrica
