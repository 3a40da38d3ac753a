#include "math/quadrics/conic_features.hpp"

namespace quadrica {
namespace {

using Vector = std::vector<Estimate>;

Vector moved(const std::vector<Scalar>& origin, const Estimate& distance, const Vector& direction) {
  return {distance * direction[0] + origin[0], distance * direction[1] + origin[1]};
}

StraightLine lineThrough(const Vector& point, const Vector& direction) {
  if (direction[0].sign() == 0) return {std::nullopt, point[0]};
  const Estimate slope = direction[1] / direction[0];
  return {slope, point[1] - slope * point[0]};
}

/// The two lines through the centre along which an indefinite form vanishes.
std::vector<StraightLine> nullLines(const Matrix<Scalar>& p, const std::vector<Scalar>& centre) {
  const Vector point = toEstimates(centre);
  if (p(1, 1).isZero()) return {lineThrough(point, {0, 1}), lineThrough(point, {p(0, 1) * 2, -p(0, 0)})};
  const Estimate root = rootOf(p(0, 1) * p(0, 1) - p(0, 0) * p(1, 1));
  return {lineThrough(point, {p(1, 1), root - p(0, 1)}), lineThrough(point, {p(1, 1), -root - p(0, 1)})};
}

void addFoci(ConicFeatures& features, const PrincipalAxes& frame) {
  const Estimate majorSquared = frame.rightSide / frame.coefficients[0];
  // a² − b² for an ellipse; a hyperbola's second coefficient is negative, which gives a² + b².
  const Estimate focalSquared = majorSquared - frame.rightSide / frame.coefficients[1];
  features.eccentricity = rootOf(focalSquared / majorSquared);
  const Estimate distance = rootOf(focalSquared);
  features.foci.appendRow(moved(frame.origin, -distance, frame.axes.row(0)));
  if (distance.sign() != 0) features.foci.appendRow(moved(frame.origin, distance, frame.axes.row(0)));
}

}  // namespace

ConicFeatures conicFeaturesOf(const Quadric& conic, const AffineClass& type, const PrincipalAxes& frame) {
  using RightSide = AffineClass::RightSide;
  const Signature& squares = type.squares;
  ConicFeatures features;
  if (squares.positive == 0) return features;
  if (type.rightSide == RightSide::Variable) {
    const Estimate focal = frame.rightSide / (frame.coefficients[0] * 4);
    features.eccentricity = 1;
    features.foci.appendRow(moved(frame.origin, focal, frame.axes.row(1)));
    features.directrix = lineThrough(moved(frame.origin, -focal, frame.axes.row(1)), frame.axes.row(0));
  } else if (squares.zero == 1) {
    const Estimate distance = rootOf(frame.rightSide / frame.coefficients[0]);
    features.lines.push_back(lineThrough(moved(frame.origin, -distance, frame.axes.row(0)), frame.axes.row(1)));
    if (distance.sign() != 0)
      features.lines.push_back(lineThrough(moved(frame.origin, distance, frame.axes.row(0)), frame.axes.row(1)));
  } else if (type.rightSide == RightSide::One) {
    addFoci(features, frame);
    if (squares.negative == 1) features.asymptotes = nullLines(conic.p, frame.origin);
  } else if (squares.negative == 1) {
    features.lines = nullLines(conic.p, frame.origin);
  }
  return features;
}

}  // namespace quadrica
