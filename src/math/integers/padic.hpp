#pragma once

#include <optional>
#include <vector>

#include "math/numbers/rational.hpp"

/// Digits and square roots of p-adic units: rationals whose numerator and denominator are prime to p.
namespace quadrica {

struct PAdicDigits {
  /// Lowest first.
  std::vector<Integer> digits;
  /// rests[k] = digits[k] + p·rests[k + 1], starting with the unit itself; one more than there are digits.
  std::vector<Rational> rests;
};

PAdicDigits expandPAdic(const Rational& unit, const Integer& p, std::size_t count);

/// The sum of digits[k]·pᵏ.
Integer sumOfDigits(const std::vector<Integer>& digits, const Integer& p);

/// One digit of a root. With the root r known modulo pᵏ, `error` is (unit − r²)/pᵏ modulo p; for p = 2 it is
/// (unit − r²)/2ᵏ⁺¹ modulo 2.
struct HenselStage {
  Integer error;
  Integer digit;
  Integer root;
};

/// A square root in ℤp, digit by digit, or nothing if the unit is no square there. The root is the one with the smaller
/// first digit; for p = 2, the one that is 1 modulo 4.
std::optional<std::vector<HenselStage>> liftSquareRoot(const Rational& unit, const Integer& p, std::size_t count);

}  // namespace quadrica
