#pragma once

#include "calculators/kit/calculator.hpp"
#include "math/numeric/estimate.hpp"

/// Figures that several numerical calculators share.
namespace quadrica {

constexpr double kLargestDrawn = 1e100;

/// As doubles, or nothing if a number is too large to be drawn.
std::optional<std::vector<double>> plottable(const std::vector<Estimate>& values);

/// A linear map of the plane, by the images of the unit vectors.
struct PlaneMap {
  Point first;
  Point second;

  Point operator()(const Point& p) const { return {p.x * first.x + p.y * second.x, p.x * first.y + p.y * second.y}; }
};
/// Nothing unless the matrix is 2×2 and can be drawn.
std::optional<PlaneMap> planeMapOf(const Matrix<Scalar>& a);

/// The input x, if it is given, lies in the plane and can be drawn.
std::optional<Point> probeOf(const Inputs& inputs);

/// Calls the axes x₁, x₂ and x₃, after this letter.
void numberAxes(Figure& figure, const char* letter);

/// The closed curve cos t·first + sin t·second.
Path ellipsePath(Point first, Point second, Style style);

/// The optional input `x` that the handle of `circleFigure` sets.
InputSpec probeInput();

/// The unit circle and its image under a 2×2 matrix, with the columns of `directions`, their images, and a vector to
/// drag. Nothing for other shapes. `imageLabel` is a pattern with two places for the index.
std::optional<Figure> circleFigure(const Inputs& inputs, const Matrix<Estimate>& directions, const char* imageLabel);

/// Sizes against the number of the step, on a logarithmic axis, for as long as they can be drawn.
Figure decayFigure(const std::vector<double>& sizes, std::string title, Formula label);

/// The values against their index, if they are enough to show a trend.
std::optional<Figure> indexFigure(const std::vector<Estimate>& values, const Formula& symbol, const std::string& title);

}  // namespace quadrica
