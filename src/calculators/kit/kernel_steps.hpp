#pragma once

#include "calculators/kit/answer.hpp"
#include "math/matrices/elimination.hpp"

namespace quadrica {

/// A basis of the kernel in rows, scaled to whole numbers where it is rational, and the step that reads it off.
Matrix<Scalar> kernelWithSteps(Answer& answer, const Echelon<Scalar>& reduced, std::size_t unknowns);

/// Checks the rank from both sides: by a minor in the pivot columns, and by the kernel's basis, in rows.
void checkRank(Answer& answer, const Matrix<Scalar>& a, const std::vector<std::size_t>& pivots,
               const Matrix<Scalar>& basis);

/// Shows a subspace by its basis, the rows of a matrix, and stores these as the value `name`.
Result& showSubspace(Answer& answer, const std::string& name, std::string label, Formula symbol,
                     const Matrix<Scalar>& basis);

}  // namespace quadrica
