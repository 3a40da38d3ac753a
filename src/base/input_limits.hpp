#pragma once

#include <cstddef>

/// Bounds on the size of an input, checked while it is read. docs/limits.md lists them.
namespace quadrica::limits {

constexpr std::size_t kInputBytes = std::size_t{48} << 20;
/// Entries of a matrix or cells of a table.
constexpr std::size_t kCells = 2'500'000;
/// Numbers, letters and signs in text that is more than plain numbers.
constexpr std::size_t kTokens = 400'000;
/// Of a typed number, counting the zeros that its exponent stands for.
constexpr std::size_t kDigits = 100'000;

}  // namespace quadrica::limits
