#include "math/quadrics/principal_axes.hpp"

#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numeric/eigenspaces.hpp"

namespace quadrica {
namespace {

using Eigenpair = std::pair<Estimate, std::vector<Estimate>>;

/// By the quadratic formula, which also serves for entries with square roots.
std::vector<Eigenpair> eigenpairsInPlane(const Matrix<Scalar>& p) {
  if (p(0, 1).isZero()) return {{p(0, 0), {1, 0}}, {p(1, 1), {0, 1}}};
  const Scalar halfGap = (p(0, 0) - p(1, 1)) / 2;
  const Scalar mean = trace(p) / 2;
  const Estimate radius = rootOf(halfGap * halfGap + p(0, 1) * p(0, 1));
  // Both eigenvalues and the vector are formed without a difference of close numbers.
  const Estimate signedRadius = mean.sign() < 0 ? -radius : radius;
  const Estimate larger = Estimate(mean) + signedRadius;
  const bool alongX = halfGap.sign() * signedRadius.sign() > 0;
  const std::vector<Estimate> direction = alongX ? std::vector<Estimate>{signedRadius + halfGap, p(0, 1)}
                                                 : std::vector<Estimate>{p(0, 1), signedRadius - halfGap};
  const std::vector<Estimate> unit = unitRows(Matrix<Estimate>::fromRow(direction)).entries();
  return {{larger, unit}, {Estimate(determinant(p)) / larger, {-unit[1], unit[0]}}};
}

std::optional<std::vector<Eigenpair>> eigenpairsOf(const Matrix<Scalar>& p) {
  if (p.rows() == 2) return eigenpairsInPlane(p);
  const std::optional<ExactSpectrum> spectrum = exactSpectrum(p, kFullPrecisionBits);
  const auto spaces = spectrum ? eigenspacesOf(p, *spectrum) : std::nullopt;
  if (!spaces) return std::nullopt;
  std::vector<Eigenpair> pairs;
  for (const Eigenspace& space : *spaces) {
    for (std::size_t k = 0; k < space.orthonormal.rows(); ++k)
      pairs.emplace_back(space.eigenvalue.value, space.orthonormal.row(k));
  }
  return pairs;
}

/// An orthonormal basis of the kernel whose last row points along `last`.
Matrix<Estimate> kernelEndingIn(const Matrix<Scalar>& p, const std::vector<Scalar>& last) {
  const Matrix<Scalar> rows = orthogonalRows(above(Matrix<Scalar>::fromRow(last), kernel(p)));
  Matrix<Scalar> basis(0, p.rows());
  for (std::size_t k = 1; k < rows.rows(); ++k) {
    if (!isZero(rows.row(k))) basis.appendRow(rows.row(k));
  }
  basis.appendRow(last);
  return unitRows(toEstimates(basis));
}

/// Turns each axis to the right, then the last one that is free to turn so that the determinant is 1.
void makeRightHanded(Matrix<Estimate>& axes, std::size_t freeAxes) {
  for (std::size_t k = 0; k < freeAxes; ++k) {
    if (axes(k, 0).sign() < 0) axes.scaleRow(k, -1);
  }
  const auto rounded = axes.map([](const Estimate& entry) { return Rational::fromDouble(entry.toDouble()); });
  if (determinant(rounded).sign() < 0) axes.scaleRow(freeAxes - 1, -1);
}

}  // namespace

std::optional<PrincipalAxes> principalAxesOf(const Quadric& quadric, const std::optional<Centres>& centres,
                                             const AffineClass& type) {
  const Matrix<Scalar> p = Scalar(type.orientation) * quadric.p;
  std::optional<std::vector<Eigenpair>> pairs = eigenpairsOf(p);
  if (!pairs) return std::nullopt;
  const auto group = [](const Eigenpair& pair) { return pair.first.sign() > 0 ? 0 : pair.first.sign() < 0 ? 1 : 2; };
  std::stable_sort(pairs->begin(), pairs->end(), [&](const Eigenpair& a, const Eigenpair& b) {
    return group(a) != group(b) ? group(a) < group(b) : (abs(a.first) - abs(b.first)).sign() < 0;
  });

  const std::size_t n = p.rows();
  PrincipalAxes frame;
  for (const Eigenpair& pair : *pairs) {
    frame.coefficients.push_back(pair.first);
    frame.axes.appendRow(pair.second);
  }
  if (centres) {
    frame.origin = centres->point;
    frame.rightSide = centres->level * type.orientation;
  } else {
    const Vertex vertex = vertexOf(quadric);
    const std::vector<Scalar> opening = scaled(-2 * type.orientation, vertex.drift);
    frame.origin = vertex.point;
    frame.rightSide = lengthOf(toEstimates(opening));
    frame.axes = above(frame.axes.block(0, 0, n - type.squares.zero, n), kernelEndingIn(p, opening));
  }
  makeRightHanded(frame.axes, centres ? n : n - 1);
  return frame;
}

}  // namespace quadrica
