#pragma once

#include "calculators/kit/field_steps.hpp"

namespace quadrica::fields {

/// Refuses a matrix that is too large for exact products, which come dearer with square roots.
void requireWorkableMatrix(const Inputs& inputs, std::string_view name);

/// The first place, row by row, at which two matrices of one shape differ.
std::optional<std::pair<std::size_t, std::size_t>> firstDifference(const Matrix<Scalar>& a, const Matrix<Scalar>& b);

/// For real matrices that differ only as rounded entries would make them: advice to type exact ones. Else empty.
std::string roundingAdvice(const Matrix<Scalar>& a, const Matrix<Scalar>& b);

/// The formula of a symmetry.
Formula symmetryRule();

}  // namespace quadrica::fields
