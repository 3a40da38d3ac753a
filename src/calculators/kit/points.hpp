#pragma once

#include "calculators/kit/calculator.hpp"
#include "calculators/kit/drawing.hpp"
#include "math/geometry/sector.hpp"

/// Reading points, dragging them, and drawing their sectors.
namespace quadrica::geometry {

/// A Vector input that must have two entries.
PlanePoint readPlanePoint(const Inputs& inputs, std::string_view name);

/// Throws a limit error unless the number is 0 or well within a double's range.
void requireModerate(const Scalar& a);

/// Whether two rounded numbers agree to about 8 digits.
bool agree(double a, double b);

std::vector<Scalar> difference(const std::vector<Scalar>& a, const std::vector<Scalar>& b);

/// Drags the point that a Vector input holds.
Handle dragVector(const PlanePoint& point, std::string input, Formula label);
/// Drag the rows of a Matrix input, labelled p₁, p₂, ….
std::vector<Handle> dragRows(const Matrix<Scalar>& points, const std::string& input);

/// The outline of a bounded sector: the centre, then the arc from centre + a to centre + b.
std::vector<Point> sectorOutline(const Point& centre, const Point& a, const Point& b, const Scalar& delta);

/// The smallest square about the origin that reaches as far as any coordinate, enlarged by a factor.
Box boxAround(const std::vector<Point>& points, double factor);

}  // namespace quadrica::geometry
