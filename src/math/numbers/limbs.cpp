#include "math/numbers/limbs.hpp"

#include <algorithm>

namespace quadrica {
namespace {

using Wide = std::uint64_t;

/// Leaves the quotient, perhaps with a zero at the top, and returns the remainder.
std::uint32_t divideByWord(Limbs& a, std::uint32_t divisor) {
  Wide rest = 0;
  for (std::size_t i = a.size(); i-- > 0;) {
    const Wide part = rest << 32 | a[i];
    a[i] = static_cast<std::uint32_t>(part / divisor);
    rest = part - Wide{a[i]} * divisor;
  }
  return static_cast<std::uint32_t>(rest);
}

/// Limb `index` of a·2^shift.
std::uint32_t shiftedLimb(const Limbs& a, std::size_t index, int shift) {
  return static_cast<std::uint32_t>((Wide{a[index]} << 32 | (index > 0 ? a[index - 1] : 0)) >> (32 - shift));
}

/// Subtracts factor·divisor from the limbs at `window`, and says whether that went below zero.
bool subtractMultiple(std::uint32_t* window, const Limbs& divisor, Wide factor) {
  Wide carry = 0;
  for (const std::uint32_t limb : divisor) {
    const Wide product = factor * limb + carry;
    const auto low = static_cast<std::uint32_t>(product);
    carry = (product >> 32) + (*window < low ? 1 : 0);
    *window++ -= low;
  }
  const bool below = *window < carry;
  *window -= static_cast<std::uint32_t>(carry);
  return below;
}

void addBack(std::uint32_t* window, const Limbs& divisor) {
  Wide carry = 0;
  for (const std::uint32_t limb : divisor) {
    carry += Wide{*window} + limb;
    *window++ = static_cast<std::uint32_t>(carry);
    carry >>= 32;
  }
  *window += static_cast<std::uint32_t>(carry);
}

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

void divideLimbs(Limbs& dividend, const Limbs& divisor, Limbs& quotient) {
  const std::size_t size = divisor.size();
  if (size == 1) {
    quotient.swap(dividend);
    dividend.assign(1, divideByWord(quotient, divisor[0]));
  } else if (dividend.size() < size) {
    quotient.clear();
  } else {
    // Each digit is estimated from the top limbs as they would be if the divisor's highest bit were set.
    const int shift = __builtin_clz(divisor.back());
    const Wide high = shiftedLimb(divisor, size - 1, shift);
    const Wide low = shiftedLimb(divisor, size - 2, shift);
    dividend.push_back(0);
    quotient.resize(dividend.size() - size);
    for (std::size_t i = quotient.size(); i-- > 0;) {
      const auto limb = [&](std::size_t below) { return Wide{shiftedLimb(dividend, i + size - below, shift)}; };
      const Wide top = limb(0) << 32 | limb(1);
      Wide digit = std::min<Wide>(top / high, UINT32_MAX);
      for (Wide rest = top - digit * high; rest <= UINT32_MAX && digit * low > (rest << 32 | limb(2)); rest += high) {
        --digit;
      }
      if (subtractMultiple(&dividend[i], divisor, digit)) {
        addBack(&dividend[i], divisor);
        --digit;
      }
      quotient[i] = static_cast<std::uint32_t>(digit);
    }
  }
  dropTopZeros(dividend);
  dropTopZeros(quotient);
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
