#pragma once

#include "calculators/kit/answer.hpp"

namespace quadrica::geometry {

/// The point b, its nearest point in a subspace, and the square of their distance.
struct Projection {
  /// The independent columns of A.
  Matrix<Scalar> basis;
  std::vector<Scalar> b;
  std::vector<Scalar> foot;
  Scalar squared;
};

/// The perpendicular from b: as it is in the plane or in space, and beyond that in a section. The subspace must not be
/// the whole space. If A is a `singleColumn`, that can be dragged.
Figure perpendicularFigure(const Projection& p, bool singleColumn);

}  // namespace quadrica::geometry
