#pragma once

#include <string_view>

#include "math/numbers/domain.hpp"

namespace quadrica {

/// Reads Q, Z, R, C, Z[i], Z/12, F7, F9, Q7, Q[x] or F3[x], also as ℚ, GF(7), GF(3^2), F_7, Z/12Z or mod 12.
/// Throws a notation error for anything else, and a domain error where a prime is needed and none is given.
Domain parseDomain(std::string_view text);

/// The text that `parseDomain` reads as this ring.
std::string domainName(const Domain& ring);

/// Whether a ring is written as Z_p, which is read as ℤ/p but may mean the p-adic integers.
bool mayMeanPAdicIntegers(std::string_view text);

}  // namespace quadrica
