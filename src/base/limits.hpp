#pragma once

#include <cstddef>

/// Bounds on input and work, set well above what students bring. Past one of them comes a `limit` error.
namespace quadrica::limits {

constexpr std::size_t kNesting = 200;
/// The most bits that a power may have, and about as many decimal digits.
constexpr std::size_t kNumberBits = 400'000;
constexpr std::size_t kNumberDigits = kNumberBits * 3 / 10;
constexpr int kDegree = 1000;
constexpr std::size_t kPolynomialTerms = 20'000;
/// Pairs of terms in one product of polynomials.
constexpr std::size_t kTermProducts = 2'000'000;
/// The most different square roots that one number may hold.
constexpr std::size_t kSurdTerms = 256;

}  // namespace quadrica::limits
