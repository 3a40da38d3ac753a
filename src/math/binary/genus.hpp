#pragma once

#include "math/binary/binary_form.hpp"
#include "math/integers/factorisation.hpp"

namespace quadrica {

/// A symbol that is the same for all values of a primitive form that are coprime with its prime.
struct GenusCharacter {
  /// An odd prime p stands for (m/p); −4, 8 and −8 stand for (−4/m), (8/m) and (−8/m).
  Integer key;

  /// A value of the form at which the symbol can be read: a or c.
  const Integer& witness(const BinaryForm& primitive) const;
  int operator()(const BinaryForm& primitive) const;
};

/// Gauss's characters of a discriminant, as far as its primes are given. With all of them, μ in number, the proper
/// classes fall into 2^(μ − 1) genera; below zero this counts the positive definite classes only.
std::vector<GenusCharacter> genusCharacters(const Integer& discriminant, const std::vector<PrimePower>& factors);

/// The characters for the primes below 1000, which need no factoring. The discriminant must not be 0.
std::vector<GenusCharacter> smallGenusCharacters(const Integer& discriminant);

/// Whether Δ = x² + 4y² for coprime x and y, which is when g⁺ = g.
bool hasEqualGenusNumbers(const Integer& discriminant, const std::vector<PrimePower>& factors);

/// The greatest f for which Δ/f² is a discriminant. It is 1 for a fundamental discriminant.
Integer conductorOf(const Integer& discriminant, const std::vector<PrimePower>& factors);

}  // namespace quadrica
