#pragma once

#include "calculators/kit/binary_forms.hpp"
#include "math/binary/class_group.hpp"

namespace quadrica {

/// A list of classes longer than this is left out; a shorter one is shown in pages.
constexpr std::size_t kMostListedClasses = 2000;
/// The group table is given for at most so many classes.
constexpr std::size_t kLargestGroupTable = 16;

/// One reduced form for each geometric class, a page of them with orders and genera, the group table and the picture.
/// For a proven group with few enough classes, and the primes of its discriminant.
void showClasses(const Inputs& inputs, Answer& answer, FormGroup& proper, const ClassGroup& group,
                 const std::vector<PrimePower>& factors);

}  // namespace quadrica
