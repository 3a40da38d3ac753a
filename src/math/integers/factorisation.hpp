#pragma once

#include <vector>

#include "math/numbers/primes.hpp"
#include "math/numbers/rational.hpp"

namespace quadrica {

struct PrimePower {
  Integer prime;
  int exponent = 1;
  Primality primality = Primality::Proven;

  Integer value() const { return pow(prime, exponent); }
  /// Euler's φ of the value.
  Integer totient() const { return pow(prime, exponent - 1) * (prime - 1); }
};

/// One stage of a factorisation: `method` found that `divisor` divides `number`.
struct IntegerSplit {
  enum class Method { TrialDivision, PerfectPower, Rho, EllipticCurve, QuadraticSieve };

  Method method = Method::TrialDivision;
  Integer number;
  Integer divisor;
  /// The exponent of the divisor (trial division, perfect power), or the iterations, curves or relations that it took.
  std::size_t count = 0;
  /// The bound on the small primes of the elliptic curve method or the sieve.
  std::size_t bound = 0;
};

/// |n| = rest · ∏ factors.
struct IntegerFactorisation {
  /// By rising prime.
  std::vector<PrimePower> factors;
  /// 1, or what could not be split; it is prime to the factors.
  Integer rest = 1;
  std::vector<IntegerSplit> splits;

  bool isComplete() const { return rest == 1; }
  /// No prime is only probable.
  bool isProven() const;
};

enum class FactoringEffort {
  Brief,  ///< Some tens of milliseconds: for a factorisation that is merely nice to have.
  Full,   ///< Some seconds, with progress.
};

/// Factors |n| as far as the effort goes. n must not be 0.
IntegerFactorisation tryFactorInteger(const Integer& n, FactoringEffort effort);

/// The prime powers of |n|, by rising prime; n must not be 0. Throws a limit error if full effort does not finish.
std::vector<PrimePower> factorInteger(const Integer& n);

/// Throws the limit error of `factorInteger` unless the factorisation is complete.
void requireComplete(const IntegerFactorisation& factorisation);

// These factor their argument, which must not be 0, and so may throw a limit error.

/// Ascending.
std::vector<Integer> primeDivisors(const Integer& n);
/// The squarefree integer s, with the sign of a, for which a/s is the square of a rational.
Integer squarefreePart(const Rational& a);

/// The product of the prime powers.
Integer expanded(const std::vector<PrimePower>& factors);
/// The greatest number whose square divides the product. A prime may be left with the exponent 0.
std::vector<PrimePower> rootOfSquarePart(std::vector<PrimePower> factors);
/// The positive divisors of the product, ascending. Throws a limit error if there are over a million.
std::vector<Integer> divisorsOf(const std::vector<PrimePower>& factors);

}  // namespace quadrica
