#pragma once

#include "calculators/kit/calculator.hpp"

/// Inputs that the calculators on integers share.
namespace quadrica {

/// The integer input, which must not have more bits than this.
const Integer& boundedInteger(const Inputs& inputs, std::string_view name, std::size_t mostBits);
/// The integer input, which must be a prime; a warning says if it is only probably one.
const Integer& primeInput(const Inputs& inputs, Answer& answer, std::string_view name);
/// The input `over` without a default: left empty, the ring is the one that the other inputs suggest.
InputSpec inferredRingInput(const std::vector<std::string>& examples, std::string help);

}  // namespace quadrica
