#pragma once

#include <optional>
#include <vector>

#include "math/integers/factorisation.hpp"

namespace quadrica {

/// Divides every factor p > 1 out of n ≠ 0 and counts them.
int removePowers(Integer& n, const Integer& p);
/// The exponent of p in a ≠ 0.
int valuation(const Rational& a, const Integer& p);
/// a / p^valuation, for a ≠ 0.
Rational unitPart(const Rational& a, const Integer& p);

/// One rule applied to the symbol sign · (a/n), which is shown as it stands afterwards.
struct KroneckerMove {
  enum class Rule {
    NegativeBottom,  ///< Split off (a/−1).
    EvenBottom,      ///< Split off (a/2)^count.
    Reduce,          ///< Replace a by its remainder modulo n.
    EvenTop,         ///< Split off (2/n)^count.
    Reciprocity,
  };

  Rule rule = Rule::Reduce;
  int count = 0;
  int sign = 1;
  Integer a;
  Integer n;
};

/// The Kronecker symbol (a/n) of any two integers: for an odd prime n it is Legendre's, for an odd n > 0 Jacobi's.
int kronecker(const Integer& a, const Integer& n, std::vector<KroneckerMove>* trace = nullptr);

/// The least positive integer that is no square modulo the odd prime.
Integer leastNonSquare(const Integer& p);

/// The smaller square root of a modulo the prime p, by the method of Tonelli and Shanks.
std::optional<Integer> sqrtModPrime(const Integer& a, const Integer& p);
/// One square root of any a modulo p^exponent, for any prime p.
std::optional<Integer> sqrtModPrimePower(const Integer& a, const Integer& p, int exponent);
/// One square root of a modulo the product of the factors.
std::optional<Integer> sqrtMod(const Integer& a, const std::vector<PrimePower>& factors);
/// All of them, ascending. Throws a limit error if there are more than `most`.
std::vector<Integer> allSqrtsMod(const Integer& a, const std::vector<PrimePower>& factors,
                                 std::size_t most = 1'000'000);

/// x ≡ residue modulo a positive modulus.
struct Congruence {
  Integer residue = 0;
  Integer modulus = 1;
};

/// The common solutions, with 0 ≤ residue < modulus, or nothing if there are none. Moduli need not be coprime.
std::optional<Congruence> chineseRemainder(const Congruence& first, const Congruence& second);
std::optional<Congruence> chineseRemainder(const std::vector<Congruence>& congruences);

}  // namespace quadrica
