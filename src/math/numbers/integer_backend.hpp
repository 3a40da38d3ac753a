#pragma once

#include <boost/config.hpp>
#ifdef __wasm__
// WebAssembly emulates 128-bit products, so 32-bit limbs are faster there. Boost must be included through this file
// alone, so that every file agrees on the limb.
#undef BOOST_HAS_INT128
#endif
#include <boost/multiprecision/cpp_int.hpp>

#include "math/numbers/integer.hpp"

namespace quadrica {

using BigInt = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

/// The value never changes, so copies of an Integer share it.
struct Integer::Big {
  const BigInt value;
  mutable std::size_t owners = 1;
  /// The decimal text, once it has been asked for: a common denominator is printed many times.
  mutable std::string text;
};

/// The way between Integer and Boost's type, for the few files that work on limbs.
struct IntegerBackend {
  /// The Integer's own number if it is large; otherwise `scratch`, set to its value.
  static const BigInt& view(const Integer& a, BigInt& scratch) { return a.big_ ? a.big_->value : scratch = a.small_; }
  static Integer wrap(BigInt value);
};

}  // namespace quadrica
