#pragma once

#include "calculators/kit/answer.hpp"
#include "math/numeric/householder.hpp"

namespace quadrica {

/// A step for each of Householder's reflections. `name` is how the matrix that they act on is called.
void writeReflections(Answer& answer, const Formula& name, const std::vector<Reflection>& reflections);

}  // namespace quadrica
