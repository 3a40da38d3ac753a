#pragma once

#include "math/quadrics/quadric.hpp"

/// The points of a quadric over a prime field.
namespace quadrica {

/// By the character sums for a diagonal form. `diagonal` is that of any TᵗPT with an invertible T.
Integer countPoints(const std::vector<Scalar>& diagonal, const std::optional<Centres>& centres, const Integer& prime);

/// By trying all pⁿ points: in rows, in lexicographic order.
Matrix<Integer> listPoints(const Quadric& quadric, int prime);

}  // namespace quadrica
