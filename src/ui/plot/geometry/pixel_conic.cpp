#include "ui/plot/geometry/pixel_conic.hpp"

#include <initializer_list>

namespace quadrica::plot {
namespace {

/// A distance in pixels that takes in any plot.
constexpr double kReach = 2048;

/// The sum of the terms, or exactly 0 if they cancel up to rounding.
double sumOrZero(std::initializer_list<double> terms) {
  double sum = 0;
  double size = 0;
  for (const double term : terms) {
    sum += term;
    size += std::abs(term);
  }
  return std::abs(sum) <= 16 * std::numeric_limits<double>::epsilon() * size ? 0 : sum;
}

/// The real roots of at² + bt + c; a double root counts once.
std::vector<double> rootsOf(double a, double b, double c) {
  if (a == 0) return b == 0 ? std::vector<double>{} : std::vector<double>{-c / b};
  const double discriminant = sumOrZero({b * b, -4 * a * c});
  if (discriminant < 0) return {};
  if (discriminant == 0) return {-b / (2 * a)};
  const double half = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
  return {half / a, c / half};
}

/// The coefficients divided by a power of two that brings the largest near 1.
std::array<double, 6> balanced(std::array<double, 6> coefficients) {
  double largest = 0;
  for (const double coefficient : coefficients) largest = std::max(largest, std::abs(coefficient));
  if (largest == 0 || !std::isfinite(largest)) return {};
  for (double& coefficient : coefficients) coefficient = std::ldexp(coefficient, -std::ilogb(largest));
  return coefficients;
}

/// Adds the lines of a conic whose quadratic part is a square or zero: it depends on one coordinate only.
void addParallelLines(const std::array<double, 6>& coefficients, std::vector<Line>& lines) {
  const auto [a, b, c, d, e, f] = coefficients;
  const Point normal = unit(a == 0 && c == 0            ? Point{d, e}
                            : std::abs(a) > std::abs(c) ? Point{2 * a, b}
                                                        : Point{b, 2 * c});
  for (const double offset : rootsOf(a + c, dot({d, e}, normal), f)) {
    lines.push_back({offset * normal, perpendicular(normal)});
  }
}

/// The lines or the point of a degenerate conic, measured from its origin.
PixelConic degenerateZeros(const std::array<double, 6>& coefficients) {
  const auto [a, b, c, d, e, f] = coefficients;
  PixelConic zeros;
  const double discriminant = sumOrZero({b * b, -4 * a * c});
  if (discriminant == 0) {
    addParallelLines(coefficients, zeros.lines);
    return zeros;
  }
  const Point centre{(2 * c * d - b * e) / discriminant, (2 * a * e - b * d) / discriminant};
  if (discriminant < 0) {
    zeros.point = centre;
  } else {
    const double half = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    zeros.lines = {{centre, {half, a}}, {centre, {c, half}}};
  }
  return zeros;
}

/// Moves the origin along one axis to where the linear term vanishes, if that is near the view; returns how far.
double completeSquare(double quadratic, double& linear, double& constant) {
  if (!(std::abs(linear) < 2 * kReach * std::abs(quadratic))) return 0;
  const double shift = -linear / (2 * quadratic);
  constant += linear * shift / 2;
  linear = 0;
  return shift;
}

std::vector<Point> verticesOf(const PixelPolynomial& curve) {
  std::vector<Point> vertices;
  const auto addAlong = [&](Point direction, double quadratic, double linear) {
    for (const double root : rootsOf(quadratic, linear, curve.constant)) {
      if (std::abs(root) < 2 * kReach) vertices.push_back(curve.origin + root * direction);
    }
  };
  if (curve.linear.y == 0) addAlong(curve.axis, curve.quadratic.x, curve.linear.x);
  if (curve.linear.x == 0) addAlong(perpendicular(curve.axis), curve.quadratic.y, curve.linear.y);
  return vertices;
}

}  // namespace

double PixelPolynomial::at(Point pixel) const {
  const double u = dot(pixel - origin, axis);
  const double v = dot(pixel - origin, perpendicular(axis));
  return (quadratic.x * u + linear.x) * u + (quadratic.y * v + linear.y) * v + constant;
}

PixelPolynomial toPixels(const Conic& conic, const Viewport& viewport) {
  const auto [a, b, c, d, e, f] = balanced(conic.coefficients);
  const double x = viewport.x().centre - conic.origin.x;
  const double y = viewport.y().centre - conic.origin.y;
  const Point step{1 / viewport.x().pixelsPerUnit, 1 / viewport.y().pixelsPerUnit};
  const double xx = a * step.x * step.x;
  const double xy = b * step.x * step.y;
  const double yy = c * step.y * step.y;
  const Point gradient{(2 * a * x + b * y + d) * step.x, (b * x + 2 * c * y + e) * step.y};

  PixelPolynomial result;
  const double angle = std::atan2(xy, xx - yy) / 2;
  result.axis = {std::cos(angle), std::sin(angle)};
  const Point across = perpendicular(result.axis);
  const auto formAt = [&](Point p) { return xx * p.x * p.x + xy * p.x * p.y + yy * p.y * p.y; };
  result.quadratic = {formAt(result.axis), formAt(across)};
  result.linear = {dot(gradient, result.axis), dot(gradient, across)};
  result.constant = (a * x + b * y + d) * x + (c * y + e) * y + f;

  const double u = completeSquare(result.quadratic.x, result.linear.x, result.constant);
  const double v = completeSquare(result.quadratic.y, result.linear.y, result.constant);
  result.origin = Point{viewport.x().anchor, viewport.y().anchor} + u * result.axis + v * across;

  const double size = std::max({length(result.quadratic), length(result.linear) / kReach,
                                std::abs(result.constant) / square(kReach), std::numeric_limits<double>::min()});
  result.quadratic = (1 / size) * result.quadratic;
  result.linear = (1 / size) * result.linear;
  result.constant /= size;
  return result;
}

PixelConic zerosInPixels(const Conic& conic, const Viewport& viewport) {
  const std::array<double, 6> coefficients = balanced(conic.coefficients);
  const auto [a, b, c, d, e, f] = coefficients;
  if (sumOrZero({4 * a * c * f, b * d * e, -a * e * e, -c * d * d, -f * b * b}) != 0) {
    const PixelPolynomial curve = toPixels(conic, viewport);
    return {curve, verticesOf(curve)};
  }
  PixelConic zeros = degenerateZeros(coefficients);
  if (zeros.point) zeros.point = viewport.toPixel(conic.origin + *zeros.point);
  const Point middle{viewport.x().anchor, viewport.y().anchor};
  for (Line& line : zeros.lines) {
    line.direction =
        unit({line.direction.x * viewport.x().pixelsPerUnit, line.direction.y * viewport.y().pixelsPerUnit});
    const Point normal = perpendicular(line.direction);
    line.through = middle + dot(viewport.toPixel(conic.origin + line.through) - middle, normal) * normal;
  }
  return zeros;
}

}  // namespace quadrica::plot
