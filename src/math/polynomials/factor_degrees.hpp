#pragma once

#include <vector>

#include "math/numbers/integer.hpp"

namespace quadrica {

/// What the degrees of a polynomial's factors modulo small primes tell about its factors over ℤ.
struct FactorDegrees {
  /// Of the odd primes that keep the polynomial squarefree and of full degree, one that gives few factors.
  /// It is 0 if none was found.
  int prime = 0;
  /// Whether the degrees prove that it is irreducible: no proper degree is a sum of them for every prime.
  bool isIrreducible = false;
};

/// Takes the coefficients of a polynomial that is not constant, lowest first. If it is known to be squarefree, a prime
/// is always found; otherwise only the first few are tried.
FactorDegrees factorDegrees(const std::vector<Integer>& coefficients, bool isSquarefree);

}  // namespace quadrica
