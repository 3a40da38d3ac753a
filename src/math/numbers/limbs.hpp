#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "math/numbers/integer.hpp"

/// Kernels on the digits of natural numbers to the base 2³², whose products WebAssembly has as one instruction.
namespace quadrica {

/// Lowest first. Unless a function says otherwise the last is not 0, and so 0 has none.
using Limbs = std::vector<std::uint32_t>;

/// The limbs of |a|. The first form reuses the storage of `limbs`.
void readLimbs(const Integer& a, Limbs& limbs);
Limbs limbsOf(const Integer& a);
/// Zeros at the top are allowed.
Integer fromLimbs(std::span<const std::uint32_t> limbs, bool negative = false);
/// The number limbs − 2^(32·size) if it is negative, else limbs. They are overwritten.
Integer fromTwosComplement(Limbs& limbs, bool negative);

void dropTopZeros(Limbs& a);
std::uint32_t remainderByWord(const Limbs& a, std::uint32_t divisor);
std::string decimalDigits(Limbs a);

}  // namespace quadrica
