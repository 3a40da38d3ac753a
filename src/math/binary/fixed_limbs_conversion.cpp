#include <bit>
#include <cstring>

#include "math/binary/fixed_limbs.hpp"
#include "math/numbers/integer_backend.hpp"

namespace quadrica {

static_assert(std::endian::native == std::endian::little, "limbs of either width are copied as bytes");

void FixedLimbs::load(const Integer& value) {
  BigInt scratch;
  const std::size_t size = (value.bitLength() + 31) / 32;
  requireRoom(size);
  std::memcpy(limbs_.data(), IntegerBackend::view(value, scratch).backend().limbs(), size * sizeof(Limb));
  finish(size, value.sign() < 0);
}

Integer FixedLimbs::toInteger() const {
  BigInt value;
  auto& backend = value.backend();
  const std::size_t size = size_ * sizeof(Limb) / sizeof(*backend.limbs()) + 1;
  backend.resize(size, size);
  backend.limbs()[size - 1] = 0;
  std::memcpy(backend.limbs(), limbs_.data(), size_ * sizeof(Limb));
  backend.normalize();
  if (negative_) backend.negate();
  return IntegerBackend::wrap(std::move(value));
}

}  // namespace quadrica
