#pragma once

#include "calculators/kit/calculator.hpp"
#include "math/geometry/sector.hpp"

/// Reading points, and drawing them with their conics and sectors.
namespace quadrica::geometry {

/// A Vector input that must have two entries.
PlanePoint readPlanePoint(const Inputs& inputs, std::string_view name);

/// Throws a limit error unless the number is 0 or well within a double's range.
void requireModerate(const Scalar& a);

/// Whether two rounded numbers agree to about 8 digits.
bool agree(double a, double b);

std::vector<Scalar> difference(const std::vector<Scalar>& a, const std::vector<Scalar>& b);

/// From up to three real coordinates.
Point drawn(const std::vector<Scalar>& x);
/// s·a + t·b.
Point blend(double s, const Point& a, double t, const Point& b);
double lengthOf(const Point& a);

/// The exact text of a coordinate that a handle writes again. A short decimal stays one.
std::string coordinateText(const Scalar& x);
/// Drags the point that a Vector input holds.
Handle dragVector(const PlanePoint& point, std::string input, Formula label);
/// Drag the rows of a Matrix input, labelled p₁, p₂, ….
std::vector<Handle> dragRows(const Matrix<Scalar>& points, const std::string& input);

/// The curve or surface xMxᵗ = 1.
Conic unitConic(const Matrix<Scalar>& m, Style style);
Surface unitSurface(const Matrix<Scalar>& m, Style style);
/// The type of xMxᵗ = 1 in the plane or in space, for a real M with a positive eigenvalue.
std::string unitQuadricType(const Matrix<Scalar>& m);
/// "an ellipse", "a pair of parallel lines".
std::string withArticle(const std::string& type);

/// The outline of a bounded sector: the centre, then the arc from centre + a to centre + b.
std::vector<Point> sectorOutline(const Point& centre, const Point& a, const Point& b, const Scalar& delta);

/// The smallest square about the origin that reaches as far as any coordinate, enlarged by a factor.
Box boxAround(const std::vector<Point>& points, double factor);

/// Adds the figure, unless one of its numbers is beyond a double's range.
void addIfDrawable(Answer& answer, Figure figure);

}  // namespace quadrica::geometry
