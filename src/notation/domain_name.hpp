#pragma once

#include <string_view>

#include "math/numbers/domain.hpp"

namespace quadrica {

/// Reads Q, Z, R, C, Z[i], Z/12, F7 or Q7, also as ℚ, GF(7), F_7, Z/12Z or mod 12.
/// Throws a notation error for anything else, and a domain error where a prime is needed and none is given.
Domain parseDomain(std::string_view text);

}  // namespace quadrica
