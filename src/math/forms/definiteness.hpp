#pragma once

#include "math/forms/diagonalisation.hpp"

namespace quadrica {

enum class Definiteness {
  PositiveDefinite,
  PositiveSemidefinite,
  NegativeDefinite,
  NegativeSemidefinite,
  Indefinite,
  Zero
};

Definiteness definitenessOf(const Signature& signature);

}  // namespace quadrica
