#pragma once

#include <string>

#include "math/quadrics/quadric.hpp"

namespace quadrica {

/// The affine class of the quadric xMxᵗ = 1, for a real M.
AffineClass classOfUnitQuadric(const Matrix<Scalar>& m);

/// The value `type`, such as "ellipse" or "hyperboloid of one sheet".
std::string typeNameOf(const AffineClass& type);

/// The type in a sentence: "an ellipse", "a pair of parallel lines", "the empty set".
std::string typeInWords(const AffineClass& type);

}  // namespace quadrica
