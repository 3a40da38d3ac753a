#pragma once

#include "calculators/kit/answer.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/orthogonal/block_form.hpp"

/// Pictures of automorphs in the plane and in space. Each draws nothing in other dimensions, or if the entries are not
/// real. They move a letter F, which shows turns and mirror images alike.
namespace quadrica::fields {

/// The mirrors of the symmetries, whose product is taken in the order of the rows, and the letter after each.
void drawSymmetries(Answer& answer, const QuadraticForm& form, const Matrix<Scalar>& vectors);

/// The axis or mirror of an orthogonal matrix, its angle, and the letter before and after.
void drawMotion(Answer& answer, const Matrix<Scalar>& a, const BlockForm& form);

/// The given vectors and their images on the level sets of the form.
void drawExtension(Answer& answer, const QuadraticForm& form, const Matrix<Scalar>& from, const Matrix<Scalar>& to);

}  // namespace quadrica::fields
