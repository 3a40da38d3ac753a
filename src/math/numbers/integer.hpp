#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace quadrica {

/// An integer of any size. Values below 2⁶³ in size live in a machine word, larger ones in a Boost cpp_int.
/// Boost stays behind integer_backend.hpp, because its headers take seconds to compile in every file that sees them.
class Integer {
 public:
  Integer() = default;
  template <std::integral Word>
  Integer(Word value) : small_(static_cast<std::int64_t>(value)) {
    if constexpr (sizeof(Word) == sizeof(std::int64_t)) {
      if (std::is_signed_v<Word> ? small_ == INT64_MIN : small_ < 0) widen(std::is_signed_v<Word>);
    }
  }
  Integer(const Integer& other) : small_(other.small_), big_(other.big_ ? clone(other.big_) : nullptr) {}
  Integer(Integer&& other) noexcept : small_(other.small_), big_(std::exchange(other.big_, nullptr)) {}
  Integer& operator=(Integer other) noexcept {
    small_ = other.small_;
    std::swap(big_, other.big_);
    return *this;
  }
  ~Integer() {
    if (big_) destroy(big_);
  }

  /// From decimal digits, perhaps after a minus sign.
  static Integer parse(std::string_view digits);

  bool isZero() const { return !big_ && small_ == 0; }
  bool isOdd() const;
  int sign() const;
  /// Of the absolute value; 0 has none.
  std::size_t bitLength() const;
  bool bit(std::size_t index) const;

  bool fitsInt64() const { return !big_; }
  /// The value must fit.
  std::int64_t toInt64() const;
  /// Infinite where the value is beyond a double's range.
  double toDouble() const;
  std::string toString() const;

  Integer operator-() const;
  friend Integer operator+(const Integer& a, const Integer& b);
  friend Integer operator-(const Integer& a, const Integer& b);
  friend Integer operator*(const Integer& a, const Integer& b);
  /// As for machine integers, the quotient is rounded toward 0. See `floorDivide` and `mod`.
  friend Integer operator/(const Integer& a, const Integer& b);
  friend Integer operator%(const Integer& a, const Integer& b);
  /// Shifts act on the absolute value and keep the sign.
  friend Integer operator<<(const Integer& a, std::size_t bits);
  friend Integer operator>>(const Integer& a, std::size_t bits);
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b);
  friend bool operator==(const Integer& a, const Integer& b) {
    return a.big_ || b.big_ ? (a <=> b) == 0 : a.small_ == b.small_;
  }

  Integer& operator+=(const Integer& other) { return *this = *this + other; }
  Integer& operator-=(const Integer& other) { return *this = *this - other; }
  Integer& operator*=(const Integer& other) { return *this = *this * other; }
  Integer& operator/=(const Integer& other) { return *this = *this / other; }
  Integer& operator%=(const Integer& other) { return *this = *this % other; }

 private:
  friend struct IntegerBackend;
  struct Big;

  static Big* clone(const Big* big);
  static void destroy(Big* big);
  /// Moves the 64 bits in `small_` to `big_`.
  void widen(bool isSigned);

  std::int64_t small_ = 0;
  /// Null exactly when the value is below 2⁶³ in size.
  Big* big_ = nullptr;
};

Integer abs(const Integer& a);
/// Never negative; gcd(0, 0) is 0.
Integer gcd(const Integer& a, const Integer& b);
Integer lcm(const Integer& a, const Integer& b);
Integer floorDivide(const Integer& a, const Integer& b);
/// In 0 … |m| − 1.
Integer mod(const Integer& a, const Integer& m);
bool divides(const Integer& divisor, const Integer& a);
/// For an exponent that is not negative. Throws a limit error if the result would be huge.
Integer pow(const Integer& base, const Integer& exponent);
/// For an exponent that is not negative and a positive modulus.
Integer powMod(const Integer& base, const Integer& exponent, const Integer& m);
/// ⌊√a⌋, for a ≥ 0.
Integer isqrt(const Integer& a);
bool isSquare(const Integer& a);

/// gcd = ua + vb, with the small cofactors of Euclid's algorithm.
struct Bezout {
  Integer gcd;
  Integer u;
  Integer v;
};
Bezout extendedGcd(const Integer& a, const Integer& b);

/// Nothing unless a and m are coprime.
std::optional<Integer> inverseMod(const Integer& a, const Integer& m);

}  // namespace quadrica
