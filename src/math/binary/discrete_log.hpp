#pragma once

#include "math/binary/form_group.hpp"

namespace quadrica {

/// The largest prime in the order of the base that is searched in full, and the exponents that are tried otherwise.
constexpr std::size_t kMostSearchedPrimeBits = 44;
constexpr std::size_t kShortExponentBits = 32;

/// Shanks's search for the least n ≥ 0 with gⁿ = f, written as n = stride·i + j.
struct BabyGiantSearch {
  /// So many of the first steps of either kind are kept.
  static constexpr std::size_t kKeptSteps = 24;

  std::optional<Integer> exponent;
  std::size_t stride = 0;
  std::size_t giantCount = 0;
  /// The first baby steps g^j, and the first giant steps f·g^(−stride·i).
  std::vector<BinaryForm> babies;
  std::vector<BinaryForm> giants;
};

/// Finds n if it is below the bound.
BabyGiantSearch searchByBabyAndGiantSteps(FormGroup& group, const BinaryForm& g, const BinaryForm& f,
                                          const Integer& bound);

/// Pohlig and Hellman's method: the logarithm modulo each prime power of the order of g.
struct LogarithmByParts {
  std::optional<Integer> exponent;
  /// One for each prime power, up to the first that has no solution. If all have one but f^order is not neutral, there
  /// is no exponent either.
  std::vector<Integer> residues;
};

LogarithmByParts logarithmByParts(FormGroup& group, const BinaryForm& g, const BinaryForm& f,
                                  const std::vector<PrimePower>& order);

/// The proved order of a proper class, or nothing where the discriminant is beyond the limits of class groups.
std::optional<std::vector<PrimePower>> findOrder(FormGroup& proper, const BinaryForm& g);

/// A form [2, 1, ∗] of discriminant −p, for the least probable prime p ≡ 7 (mod 8) from `start` ≥ 2¹⁶ on.
BinaryForm formOfPrimeDiscriminant(const Integer& start);

}  // namespace quadrica
