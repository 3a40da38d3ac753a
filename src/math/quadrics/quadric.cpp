#include "math/quadrics/quadric.hpp"

#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {

Quadric Quadric::of(const Polynomial& f, const std::vector<std::string>& variables) {
  std::map<std::string, Scalar> origin;
  for (const std::string& variable : variables) origin[variable] = 0;
  Quadric quadric{matrixOfForm(f, variables), {}, f.substitute(origin)};
  for (const std::string& variable : variables) quadric.b.push_back(f.derivative(variable).substitute(origin) / 2);
  return quadric;
}

Scalar Quadric::valueAt(const std::vector<Scalar>& x) const { return quadrica::valueAt(p, x) + dot(b, x) * 2 + gamma; }

Quadric Quadric::seenFrom(const std::vector<Scalar>& origin) const {
  return {p, combine(1, p * origin, 1, b), valueAt(origin)};
}

Matrix<Scalar> Quadric::bordered() const {
  const auto row = Matrix<Scalar>::fromRow(b);
  return above(beside(p, row.transposed()), beside(row, Matrix<Scalar>(1, 1, gamma)));
}

std::optional<Centres> centresOf(const Quadric& quadric) {
  const Matrix<Scalar> side = -Matrix<Scalar>::fromColumn(quadric.b);
  std::optional<Matrix<Scalar>> centre = solve(quadric.p, side);
  if (!centre) return std::nullopt;
  const Matrix<Scalar> directions = primitiveRows(kernel(quadric.p));
  if (directions.rows() > 0 && isReal(quadric.p)) centre = pseudoinverse(quadric.p) * side;
  return Centres{centre->entries(), directions, -quadric.valueAt(centre->entries())};
}

Vertex vertexOf(const Quadric& quadric) {
  const Matrix<Scalar> nearest = -(pseudoinverse(quadric.p) * Matrix<Scalar>::fromColumn(quadric.b));
  const Quadric shifted = quadric.seenFrom(nearest.entries());
  const Scalar along = -shifted.gamma / (dot(shifted.b, shifted.b) * 2);
  return {(nearest + along * Matrix<Scalar>::fromColumn(shifted.b)).entries(), shifted.b};
}

AffineClass affineClassOf(const Quadric& quadric, const std::optional<Centres>& centres) {
  using RightSide = AffineClass::RightSide;
  const RightSide side = !centres ? RightSide::Variable : centres->level.isZero() ? RightSide::Zero : RightSide::One;
  Signature squares = signature(quadric.p);
  const bool negates = side == RightSide::One ? centres->level.sign() < 0 : squares.negative > squares.positive;
  if (negates) std::swap(squares.positive, squares.negative);
  return {side, squares, negates ? -1 : 1};
}

}  // namespace quadrica
