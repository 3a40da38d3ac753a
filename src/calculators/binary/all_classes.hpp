#pragma once

#include "calculators/kit/binary_forms.hpp"

/// The parts of `class-group` beyond primitive forms of a non-square discriminant.
namespace quadrica {

/// Counts the proper classes of all contents, from the number h⁺ of the primitive ones and the primes of Δ.
void showAllClasses(Answer& answer, const Integer& discriminant, const Integer& primitive,
                    const std::vector<PrimePower>& factors);

struct ClassGroup;

/// The group of a square discriminant n² > 0, with its steps and checks, its forms and the count of all classes.
/// It is the group of units modulo n.
ClassGroup splitClassGroup(Answer& answer, const Integer& n);

}  // namespace quadrica
