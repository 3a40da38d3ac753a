#pragma once

#include <cstddef>

/// The sizes from which the methods with word primes are the faster in WebAssembly. See docs/performance.md.
namespace quadrica::cut_offs {

constexpr std::size_t kDeterminantByRemainders = 9;
constexpr std::size_t kDeterminantByLifting = 24;
constexpr std::size_t kEchelonByPrimes = 5;
constexpr std::size_t kCharacteristicByRemainders = 7;
constexpr std::size_t kMinorsByRemainders = 6;
/// Beyond classroom size only, so that the basis is the one that the steps show.
constexpr std::size_t kDiagonalByMinors = 9;
/// The inner dimension of a product.
constexpr std::size_t kProductBySlices = 8;
/// Reducing an entry modulo every prime takes quadratic time, so very long entries are better multiplied as they are.
constexpr std::size_t kLongestEntryBitsPerRow = 1000;

}  // namespace quadrica::cut_offs
