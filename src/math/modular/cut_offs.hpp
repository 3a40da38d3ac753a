#pragma once

#include <cstddef>

/// The sizes from which the methods with word primes are the faster in WebAssembly, by tests/bench/cut_offs.cpp.
namespace quadrica::cut_offs {

constexpr std::size_t kDeterminantByRemainders = 9;
constexpr std::size_t kDeterminantByLifting = 16;
constexpr std::size_t kEchelonByPrimes = 5;
constexpr std::size_t kCharacteristicByRemainders = 4;
constexpr std::size_t kMinorsByRemainders = 7;
/// Beyond classroom size only, so that the basis is the one that the steps show.
constexpr std::size_t kDiagonalByMinors = 9;
/// The inner dimension of a product.
constexpr std::size_t kProductBySlices = 4;

// These methods take quadratic time in the length of the entries, so very long ones are better multiplied as they are.

/// Times the square of the number of rows.
constexpr std::size_t kLongestReducedBits = 30;
/// Times the number of rows.
constexpr std::size_t kLongestLiftedBits = 5;
/// Of the factor with the shorter entries.
constexpr std::size_t kLongestSlicedBits = 4000;

}  // namespace quadrica::cut_offs
