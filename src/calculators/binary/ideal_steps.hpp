#pragma once

#include "calculators/kit/binary_forms.hpp"

namespace quadrica {

/// A vector of elements of the order, written with roots or with the letter w or ω. They must not all be 0.
std::vector<OrderElement> readGenerators(const Inputs& inputs, std::string_view name, const Integer& discriminant);

/// The basis, norm and form of the ideal with these generators, and whether it is principal.
void showIdeal(Answer& answer, const Integer& discriminant, const std::vector<OrderElement>& generators);

/// The sum, product and intersection of the two ideals with these generators.
void showIdealArithmetic(Answer& answer, const Integer& discriminant, const std::vector<OrderElement>& first,
                         const std::vector<OrderElement>& second);

/// Whether the input `element` is irreducible and prime, and a factorisation of it.
void showElement(const Inputs& inputs, Answer& answer, const Integer& discriminant);

}  // namespace quadrica
