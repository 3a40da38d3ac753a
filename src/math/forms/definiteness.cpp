#include "math/forms/definiteness.hpp"

namespace quadrica {

Definiteness definitenessOf(const Signature& signature) {
  if (signature.positive > 0 && signature.negative > 0) return Definiteness::Indefinite;
  if (signature.positive > 0)
    return signature.zero == 0 ? Definiteness::PositiveDefinite : Definiteness::PositiveSemidefinite;
  if (signature.negative > 0)
    return signature.zero == 0 ? Definiteness::NegativeDefinite : Definiteness::NegativeSemidefinite;
  return Definiteness::Zero;
}

}  // namespace quadrica
