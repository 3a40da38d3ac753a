#pragma once

#include "calculators/kit/typeset.hpp"
#include "math/forms/quadratic_form.hpp"

namespace quadrica {

/// The form as a polynomial, with one term for each pair of variables, whatever letters its coefficients hold.
Formula formFormula(const QuadraticForm& form);
/// The sum of each coefficient times its variable, in the given order.
Formula linearFormula(const std::vector<Scalar>& coefficients, const std::vector<std::string>& variables);

}  // namespace quadrica
