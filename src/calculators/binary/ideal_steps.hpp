#pragma once

#include "calculators/binary/form_text.hpp"

namespace quadrica {

/// A vector of elements of the order, written with roots or with the letter w or ω. They must not all be 0.
std::vector<OrderElement> readGenerators(const Inputs& inputs, std::string_view name, const Integer& discriminant);

/// The basis, norm and form of the ideal with these generators, and whether it is principal.
void showIdeal(Answer& answer, const Integer& discriminant, const std::vector<OrderElement>& generators);

}  // namespace quadrica
