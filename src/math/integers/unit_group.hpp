#pragma once

#include <vector>

#include "math/integers/factorisation.hpp"

namespace quadrica {

/// A cyclic group of units.
struct CyclicUnits {
  Integer generator;
  Integer order;
};

/// The units modulo a prime power: one cyclic group; for the prime 2, up to two.
struct LocalUnits {
  PrimePower power;
  /// The least primitive root modulo the prime.
  Integer primitiveRoot;
  /// The primes that divide p − 1.
  std::vector<Integer> orderPrimes;
  std::vector<CyclicUnits> parts;
};

/// (ℤ/m)^×.
struct UnitGroup {
  Integer modulus;
  Integer order = 1;
  std::vector<LocalUnits> locals;
  /// The group is their direct product. The orders are above 1, and each divides the next.
  std::vector<CyclicUnits> factors;
  /// The primes that divide the order, ascending.
  std::vector<Integer> orderPrimes;
  /// No prime that this rests on is only probable.
  bool proven = true;

  /// The greatest order of an element, Carmichael's λ(m).
  Integer exponent() const { return factors.empty() ? 1 : factors.back().order; }
};

/// For m ≥ 1. Throws a limit error unless m, and p − 1 for each of its primes p, can be factored.
UnitGroup unitGroup(const Integer& m);

/// Whether a^(candidate/prime) is 1, by the residue that it is.
struct OrderTest {
  Integer candidate;
  Integer prime;
  Integer power;
};

/// The order of a unit: primes are taken out of the group's exponent for as long as the power stays 1.
Integer orderOf(const Integer& unit, const UnitGroup& group, std::vector<OrderTest>* trace = nullptr);

/// start, start·a, start·a², … modulo m until it comes back, for a unit a.
std::vector<Integer> cosetOf(const Integer& start, const Integer& a, const Integer& m);
/// The cosets of the powers of a unit a among the units modulo a small m, each beginning with its least element.
std::vector<std::vector<Integer>> cosetsOf(const Integer& a, const Integer& m);

}  // namespace quadrica
