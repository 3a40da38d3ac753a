#include "math/numbers/limbs.hpp"

#include <algorithm>

namespace quadrica {
namespace {

using Wide = std::uint64_t;

}  // namespace

Limbs limbsOf(const Integer& a) {
  Limbs limbs;
  readLimbs(a, limbs);
  return limbs;
}

Integer fromTwosComplement(Limbs& limbs, bool negative) {
  if (negative) {
    Wide carry = 1;
    for (std::uint32_t& limb : limbs) {
      carry += ~limb;
      limb = static_cast<std::uint32_t>(carry);
      carry >>= 32;
    }
    if (carry != 0) limbs.push_back(1);
  }
  return fromLimbs(limbs, negative);
}

void dropTopZeros(Limbs& a) {
  while (!a.empty() && a.back() == 0) a.pop_back();
}

std::uint32_t remainderByWord(const Limbs& a, std::uint32_t divisor) {
  Wide rest = 0;
  for (std::size_t i = a.size(); i-- > 0;) rest = (rest << 32 | a[i]) % divisor;
  return static_cast<std::uint32_t>(rest);
}

std::string decimalDigits(Limbs a) {
  // Four divisions by 10⁹ share each pass over the limbs, so that the processor can overlap them.
  constexpr Wide kGroup = 1'000'000'000;
  constexpr std::size_t kGroupDigits = 9;
  constexpr std::size_t kGroups = 4;
  std::string text(a.size() * 10 + kGroups * kGroupDigits, '0');
  for (std::size_t end = text.size(); !a.empty(); dropTopZeros(a)) {
    Wide rests[kGroups] = {};
    for (std::size_t i = a.size(); i-- > 0;) {
      Wide limb = a[i];
      for (Wide& rest : rests) {
        const Wide part = rest << 32 | limb;
        limb = part / kGroup;
        rest = part - limb * kGroup;
      }
      a[i] = static_cast<std::uint32_t>(limb);
    }
    for (const Wide rest : rests) {
      auto group = static_cast<std::uint32_t>(rest);
      for (std::size_t k = 0; k < kGroupDigits; ++k, group /= 10) text[--end] = static_cast<char>('0' + group % 10);
    }
  }
  return text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
}

}  // namespace quadrica
