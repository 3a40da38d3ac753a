#include "math/numbers/integer.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <functional>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "math/numbers/integer_backend.hpp"
#include "math/numbers/lehmer.hpp"
#include "math/numbers/montgomery.hpp"

namespace quadrica {
namespace {

/// Stein's binary method, which needs no division.
std::int64_t gcdOfWords(std::int64_t a, std::int64_t b) {
  if (a == 0 || b == 0) return a | b;
  if (a == 1 || b == 1) return 1;
  const int twos = __builtin_ctzll(a | b);
  a >>= __builtin_ctzll(a);
  while (b != 0) {
    b >>= __builtin_ctzll(b);
    const std::int64_t difference = std::abs(b - a);
    a = std::min(a, b);
    b = difference;
  }
  return a << twos;
}

/// The same for either width of Boost's limbs.
std::uint64_t wordsOf(const Integer& a) { return a.bitLength() / 64 + 1; }

/// Boost multiplies long numbers by Karatsuba's method.
std::uint64_t productSteps(std::uint64_t longer, std::uint64_t shorter) {
  if (longer < shorter) std::swap(longer, shorter);
  std::uint64_t perWord = 2 * shorter;
  for (; shorter > 64; shorter /= 2) perWord = perWord * 3 / 4;
  return longer * perWord;
}

template <class Operation>
Integer onBig(const Integer& a, const Integer& b, Operation operation) {
  BigInt left;
  BigInt right;
  return IntegerBackend::wrap(operation(IntegerBackend::view(a, left), IntegerBackend::view(b, right)));
}

BigInt toBig(const Integer& a) {
  BigInt scratch;
  return IntegerBackend::view(a, scratch);
}

void requireDivisor(const Integer& b) {
  if (b.isZero()) throw Error(ErrorKind::Domain, "This divides by zero.");
}

/// Holds the operands of a long division or a gcd, and keeps its storage for the next one.
struct Operands {
  LimbInteger first;
  LimbInteger second;
};

Operands& loaded(const Integer& a, const Integer& b) {
  static Operands operands;
  operands.first.load(a);
  operands.second.load(b);
  return operands;
}

/// Returns the quotient, or else the remainder. Boost's own long division is several times slower.
Integer divideLong(const Integer& a, const Integer& b, bool wantsQuotient) {
  static LimbInteger quotient;
  spend(4 * wordsOf(b) * (wordsOf(a) - std::min(wordsOf(a), wordsOf(b)) + 1) + 8 * wordsOf(a));
  auto& [rest, divisor] = loaded(a, b);
  quotient.setQuotient(rest, divisor);
  return (wantsQuotient ? quotient : rest).toInteger();
}

constexpr std::size_t kWordDigits = 18;

/// Gives what std::to_string gives. Emscripten's copy of that is built for size, and takes several times as long.
std::string wordText(std::int64_t word) {
  char text[kWordDigits + 2];
  char* start = std::end(text);
  for (std::uint64_t rest = std::abs(word); rest != 0 || start == std::end(text); rest /= 10) {
    *--start = static_cast<char>('0' + rest % 10);
  }
  if (word < 0) *--start = '-';
  return {start, std::end(text)};
}
constexpr std::size_t kBackendLimbBytes = sizeof(boost::multiprecision::limb_type);
static_assert(std::endian::native == std::endian::little, "limbs of either width are copied as bytes");

/// Half a step for each byte that is written, and the cost of finding room for them.
std::uint64_t storageSteps(const BigInt& value) {
  return 60 + 4 * ((value.backend().size() * kBackendLimbBytes + 7) / 8);
}

}  // namespace

void readLimbs(const Integer& a, Limbs& limbs) {
  if (a.fitsInt64()) {
    const std::uint64_t size = std::abs(a.toInt64());
    limbs.assign({static_cast<std::uint32_t>(size), static_cast<std::uint32_t>(size >> 32)});
  } else {
    BigInt unused;
    const auto& backend = IntegerBackend::view(a, unused).backend();
    limbs.resize(backend.size() * kBackendLimbBytes / sizeof(std::uint32_t));
    std::memcpy(limbs.data(), backend.limbs(), backend.size() * kBackendLimbBytes);
  }
  dropTopZeros(limbs);
}

Integer fromLimbs(std::span<const std::uint32_t> limbs, bool negative) {
  if (limbs.empty()) return 0;
  const std::size_t bytes = limbs.size() * sizeof(std::uint32_t);
  const std::size_t size = (bytes + kBackendLimbBytes - 1) / kBackendLimbBytes;
  BigInt value;
  value.backend().resize(size, size);
  value.backend().limbs()[size - 1] = 0;
  std::memcpy(value.backend().limbs(), limbs.data(), bytes);
  value.backend().normalize();
  value.backend().sign(negative);
  return IntegerBackend::wrap(std::move(value));
}

Integer IntegerBackend::wrap(BigInt value) {
  if (value.backend().size() * sizeof(boost::multiprecision::limb_type) <= sizeof(std::int64_t) && value <= INT64_MAX &&
      value > INT64_MIN) {
    return value.convert_to<std::int64_t>();
  }
  spend(storageSteps(value));
  Integer result;
  result.big_ = new Integer::Big{std::move(value)};
  return result;
}

Integer::Big* Integer::clone(const Big* big) {
  spend(storageSteps(big->value));
  ++big->owners;
  return const_cast<Big*>(big);
}

void Integer::destroy(Big* big) {
  if (--big->owners == 0) delete big;
}

void Integer::widen(bool isSigned) {
  big_ = new Big{isSigned ? BigInt(small_) : BigInt(static_cast<std::uint64_t>(small_))};
  small_ = 0;
}

Integer Integer::parse(std::string_view digits) {
  if (digits.starts_with('-')) return -parse(digits.substr(1));
  if (digits.size() > kWordDigits) {
    const std::size_t low = digits.size() / 2;
    return parse(digits.substr(0, digits.size() - low)) * pow(Integer(10), low) +
           parse(digits.substr(digits.size() - low));
  }
  std::int64_t value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

bool Integer::isOdd() const { return bit(0); }
int Integer::sign() const { return big_ ? big_->value.sign() : (small_ > 0) - (small_ < 0); }

std::size_t Integer::bitLength() const {
  if (!big_) return small_ == 0 ? 0 : 64 - __builtin_clzll(std::abs(small_));
  const auto& backend = big_->value.backend();
  const std::size_t top = backend.size() - 1;
  return top * sizeof(*backend.limbs()) * 8 + 64 - __builtin_clzll(backend.limbs()[top]);
}

bool Integer::bit(std::size_t index) const {
  if (big_) return bit_test(big_->value, index);
  return index < 63 && ((std::abs(small_) >> index) & 1) != 0;
}

std::int64_t Integer::toInt64() const {
  ensure(!big_, "an integer fits a machine word");
  return small_;
}

double Integer::toDouble() const {
  if (!big_) return static_cast<double>(small_);
  const std::size_t dropped = bitLength() - 63;
  return std::ldexp((*this >> dropped).toDouble(), static_cast<int>(dropped));
}

std::string Integer::toString() const {
  if (!big_) return wordText(small_);
  spend(4 * wordsOf(*this) * wordsOf(*this));
  if (big_->text.empty()) big_->text = (sign() < 0 ? "-" : "") + decimalDigits(limbsOf(*this));
  return big_->text;
}

Integer Integer::operator-() const { return big_ ? IntegerBackend::wrap(-big_->value) : Integer(-small_); }

Integer operator+(const Integer& a, const Integer& b) {
  std::int64_t sum = 0;
  if (!a.big_ && !b.big_ && !__builtin_add_overflow(a.small_, b.small_, &sum)) return sum;
  return onBig(a, b, std::plus<>());
}

Integer operator-(const Integer& a, const Integer& b) {
  std::int64_t difference = 0;
  if (!a.big_ && !b.big_ && !__builtin_sub_overflow(a.small_, b.small_, &difference)) return difference;
  return onBig(a, b, std::minus<>());
}

Integer operator*(const Integer& a, const Integer& b) {
  if (!a.big_ && !b.big_ && a.bitLength() + b.bitLength() < 64) return a.small_ * b.small_;
  spend(productSteps(wordsOf(a), wordsOf(b)));
  return onBig(a, b, std::multiplies<>());
}

Integer operator/(const Integer& a, const Integer& b) {
  requireDivisor(b);
  if (b == 1) return a;
  return a.big_ || b.big_ ? divideLong(a, b, true) : Integer(a.small_ / b.small_);
}

Integer operator%(const Integer& a, const Integer& b) {
  requireDivisor(b);
  return a.big_ || b.big_ ? divideLong(a, b, false) : Integer(a.small_ % b.small_);
}

Integer operator<<(const Integer& a, std::size_t bits) {
  if (a.sign() < 0) return -(-a << bits);
  if (a.bitLength() + bits < 64) return a.small_ << bits;
  return IntegerBackend::wrap(toBig(a) << bits);
}

Integer operator>>(const Integer& a, std::size_t bits) {
  if (a.sign() < 0) return -(-a >> bits);
  if (a.big_) return IntegerBackend::wrap(a.big_->value >> bits);
  return bits < 63 ? a.small_ >> bits : 0;
}

std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
  if (a.big_ && b.big_) return a.big_->value.compare(b.big_->value) <=> 0;
  if (a.big_) return a.sign() <=> 0;
  if (b.big_) return 0 <=> b.sign();
  return a.small_ <=> b.small_;
}

Integer abs(const Integer& a) { return a.sign() < 0 ? -a : a; }

Integer gcd(const Integer& a, const Integer& b) {
  if (a.fitsInt64() && b.fitsInt64()) return gcdOfWords(std::abs(a.toInt64()), std::abs(b.toInt64()));
  if (a.bitLength() < b.bitLength()) return gcd(b, a);
  if (b.isZero()) return abs(a);
  if (b == 1) return 1;
  if (b.fitsInt64()) return gcd(b, a % b);
  spend(wordsOf(a) * (10 * wordsOf(b) + 300));
  static LimbEuclid euclid(false);
  const auto& [m, k] = loaded(a, b);
  euclid.findGcd(m, k);
  return euclid.r0.toInteger();
}

Integer lcm(const Integer& a, const Integer& b) { return a.isZero() ? a : abs(a / gcd(a, b) * b); }

Integer floorDivide(const Integer& a, const Integer& b) {
  const Integer quotient = a / b;
  return a.sign() * b.sign() < 0 && quotient * b != a ? quotient - 1 : quotient;
}

Integer mod(const Integer& a, const Integer& m) {
  Integer remainder = a % m;
  if (remainder.sign() < 0) remainder += abs(m);
  return remainder;
}

bool divides(const Integer& divisor, const Integer& a) { return (divisor.isZero() ? a : a % divisor).isZero(); }

Integer pow(const Integer& base, const Integer& exponent) {
  ensure(exponent.sign() >= 0, "a power of an integer has a natural exponent");
  if (base.bitLength() > 1 && exponent > limits::kNumberBits / (base.bitLength() - 1)) {
    throw Error(ErrorKind::Limit, withLimit("This power would have more than # digits.", limits::kNumberDigits));
  }
  Integer power = 1;
  for (std::size_t bit = exponent.bitLength(); bit-- > 0;) power *= exponent.bit(bit) ? power * base : power;
  return power;
}

Integer powMod(const Integer& base, const Integer& exponent, const Integer& m) {
  ensure(exponent.sign() >= 0 && m.sign() > 0, "a modular power has a natural exponent and modulus");
  if (m.bitLength() > 31 && m.isOdd()) {
    spend(4 * wordsOf(m) * wordsOf(m) * exponent.bitLength());
    return Montgomery(m).power(base, exponent);
  }
  const Integer reduced = mod(base, m);
  Integer power = 1 % m;
  for (std::size_t bit = exponent.bitLength(); bit-- > 0;) {
    power = power * power % m;
    if (exponent.bit(bit)) power = power * reduced % m;
  }
  return power;
}

Integer isqrt(const Integer& a) {
  ensure(a.sign() >= 0, "an integer root has a radicand that is not negative");
  const std::size_t bits = a.bitLength();
  if (bits <= 52) return static_cast<std::int64_t>(std::sqrt(a.toDouble()));
  // Newton's iteration falls to the root from any start above it; the root of the upper half is a close one.
  Integer root = (isqrt(a >> (bits / 4 * 2)) + 1) << (bits / 4);
  for (;;) {
    Integer next = (root + a / root) >> 1;
    if (next >= root) return root;
    root = std::move(next);
  }
}

bool isSquare(const Integer& a) {
  if (a.sign() < 0) return false;
  const Integer root = isqrt(a);
  return root * root == a;
}

Bezout extendedGcd(const Integer& a, const Integer& b) {
  if (!a.fitsInt64() || !b.fitsInt64()) {
    static LimbEuclid euclid;
    const auto& [m, k] = loaded(a, b);
    euclid.findGcd(m, k);
    Bezout bezout{.gcd = euclid.r0.toInteger(), .v = euclid.y0.toInteger()};
    if (!a.isZero()) bezout.u = (bezout.gcd - bezout.v * b) / a;
    return bezout;
  }
  std::int64_t remainder = std::abs(a.toInt64());
  std::int64_t next = std::abs(b.toInt64());
  std::int64_t u = a.sign();
  std::int64_t nextU = 0;
  while (next != 0) {
    const std::int64_t quotient = remainder / next;
    remainder = std::exchange(next, remainder - quotient * next);
    u = std::exchange(nextU, u - quotient * nextU);
  }
  return {remainder, u, b.isZero() ? Integer(0) : (remainder - u * a) / b};
}

std::optional<Integer> inverseMod(const Integer& a, const Integer& m) {
  const Bezout bezout = extendedGcd(mod(a, m), m);
  if (bezout.gcd != 1) return std::nullopt;
  return mod(bezout.u, m);
}

}  // namespace quadrica
