#pragma once

#include "math/numbers/domain.hpp"
#include "math/quadrics/quadric.hpp"

/// The points of a quadric over a finite field.
namespace quadrica {

/// Counts the points by the character sums for a diagonal form. `diagonal` is that of any TᵗPT with an invertible T.
Integer countPoints(const std::vector<Scalar>& diagonal, const std::optional<Centres>& centres, const Domain& field);

/// By trying all qⁿ points: in rows, in lexicographic order.
Matrix<Scalar> listPoints(const Quadric& quadric, const Domain& field);

}  // namespace quadrica
