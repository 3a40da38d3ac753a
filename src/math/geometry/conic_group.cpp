#include "math/geometry/conic_group.hpp"

namespace quadrica {

Scalar NormConic::valueAt(const PlanePoint& p) const { return p[0] * p[0] - discriminant * p[1] * p[1]; }

PlanePoint NormConic::sum(const PlanePoint& p, const PlanePoint& q) const {
  return {(p[0] * q[0] + discriminant * p[1] * q[1]) / 2, (p[1] * q[0] + q[1] * p[0]) / 2};
}

PlanePoint NormConic::chordDirection(const PlanePoint& p, const PlanePoint& q) const {
  return primitiveMultiple(p == q ? PlanePoint{discriminant * p[1], p[0]} : PlanePoint{q[0] - p[0], q[1] - p[1]});
}

std::optional<Scalar> NormConic::secantParameter(const PlanePoint& direction) const {
  const Scalar value = valueAt(direction);
  if (value.isZero()) return std::nullopt;
  return direction[0] * -4 / value;
}

}  // namespace quadrica
