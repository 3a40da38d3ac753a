#include "math/binary/genus.hpp"

#include "math/integers/modular.hpp"

namespace quadrica {

const Integer& GenusCharacter::witness(const BinaryForm& primitive) const {
  return divides(key.isOdd() ? key : 2, primitive.a) ? primitive.c : primitive.a;
}

int GenusCharacter::operator()(const BinaryForm& primitive) const {
  return key.isOdd() ? kronecker(witness(primitive), key) : kronecker(key, witness(primitive));
}

std::vector<GenusCharacter> genusCharacters(const Integer& discriminant, const std::vector<PrimePower>& factors) {
  std::vector<GenusCharacter> characters;
  if (!discriminant.isOdd()) {
    const std::int64_t quarter = mod(discriminant / 4, 8).toInt64();
    if (quarter % 4 == 3 || quarter % 4 == 0) characters.push_back({-4});
    if (quarter == 2 || quarter == 0) characters.push_back({8});
    if (quarter == 6) characters.push_back({-8});
  }
  for (const PrimePower& factor : factors) {
    if (factor.prime != 2) characters.push_back({factor.prime});
  }
  return characters;
}

std::vector<GenusCharacter> smallGenusCharacters(const Integer& discriminant) {
  std::vector<PrimePower> factors;
  for (const std::uint32_t p : primesUpTo(1000)) {
    if (divides(p, discriminant)) factors.push_back({p});
  }
  return genusCharacters(discriminant, factors);
}

bool hasEqualGenusNumbers(const Integer& discriminant, const std::vector<PrimePower>& factors) {
  const auto obstructs = [](const PrimePower& factor) { return factor.prime % 4 == 3; };
  return discriminant.sign() > 0 && !divides(16, discriminant) &&
         std::none_of(factors.begin(), factors.end(), obstructs);
}

Integer conductorOf(const Integer& discriminant, const std::vector<PrimePower>& factors) {
  const Integer conductor = expanded(rootOfSquarePart(factors));
  return isDiscriminant(discriminant / (conductor * conductor)) ? conductor : conductor / 2;
}

}  // namespace quadrica
