#include "calculators/kit/quadric_type.hpp"

#include "math/forms/diagonalisation.hpp"

namespace quadrica {
namespace {

using Side = AffineClass::RightSide;

struct NamedClass {
  Side side;
  Signature squares;
  const char* name;
};

constexpr NamedClass kNamedClasses[] = {
    {Side::One, {1, 0, 0}, "two points"},
    {Side::One, {2, 0, 0}, "ellipse"},
    {Side::One, {1, 1, 0}, "hyperbola"},
    {Side::One, {1, 0, 1}, "parallel lines"},
    {Side::Zero, {1, 1, 0}, "intersecting lines"},
    {Side::Zero, {1, 0, 1}, "double line"},
    {Side::Variable, {1, 0, 1}, "parabola"},
    {Side::One, {2, 1, 0}, "hyperboloid of one sheet"},
    {Side::One, {1, 2, 0}, "hyperboloid of two sheets"},
    {Side::One, {2, 0, 1}, "elliptic cylinder"},
    {Side::One, {1, 1, 1}, "hyperbolic cylinder"},
    {Side::One, {1, 0, 2}, "parallel planes"},
    {Side::Zero, {2, 0, 1}, "line"},
    {Side::Zero, {1, 1, 1}, "intersecting planes"},
    {Side::Zero, {1, 0, 2}, "double plane"},
    {Side::Variable, {1, 1, 1}, "hyperbolic paraboloid"},
};

}  // namespace

AffineClass classOfUnitQuadric(const Matrix<Scalar>& m) { return {Side::One, signature(m)}; }

std::string typeNameOf(const AffineClass& type) {
  const Signature& squares = type.squares;
  for (const NamedClass& named : kNamedClasses) {
    if (named.side == type.rightSide && named.squares == squares) return named.name;
  }
  if (squares.positive == 0) return "empty";
  const bool isDefinite = squares.negative == 0;
  switch (type.rightSide) {
    case Side::One: return squares.zero > 0 ? "cylinder" : isDefinite ? "ellipsoid" : "hyperboloid";
    case Side::Zero:
      return !isDefinite ? "cone" : squares.zero == 0 ? "point" : squares.zero == 1 ? "line" : "affine subspace";
    case Side::Variable: break;
  }
  return squares.zero > 1 ? "parabolic cylinder" : isDefinite ? "elliptic paraboloid" : "hyperbolic paraboloid";
}

std::string typeInWords(const AffineClass& type) {
  std::string name = typeNameOf(type);
  if (name == "empty") return "the empty set";
  if (name == "point") return "a single point";
  if (name == "two points") return name;
  if (name.ends_with("lines") || name.ends_with("planes")) return "a pair of " + name;
  return (name[0] == 'e' || name[0] == 'a' ? "an " : "a ") + name;
}

}  // namespace quadrica
