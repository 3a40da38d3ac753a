#pragma once

#include <cstddef>
#include <cstdint>

/// Bounds on the size of an input and on the work that it may cause. docs/limits.md lists them.
namespace quadrica::limits {

constexpr std::size_t kInputBytes = std::size_t{48} << 20;
/// Entries of a matrix or cells of a table.
constexpr std::size_t kCells = 2'500'000;
/// Numbers, letters and signs in text that is more than plain numbers.
constexpr std::size_t kTokens = 400'000;
/// The most digits of a typed number, counting the zeros that its exponent stands for.
constexpr std::size_t kDigits = 100'000;
/// The work of multiplying out one input, in the steps of base/work.hpp: a base, and more for each byte.
constexpr std::int64_t kReadingSteps = 400'000'000;
constexpr std::int64_t kReadingStepsPerByte = 50;

/// Rows, and columns, of a matrix that is calculated with.
constexpr std::size_t kSide = 1000;
/// The work that exact linear algebra is expected to take, judged before it starts.
constexpr double kEstimatedSteps = 15e9;
/// The work of one calculation as it runs: with letters or roots among the entries, and otherwise.
constexpr std::int64_t kSymbolicSteps = 1'200'000'000;
constexpr std::int64_t kNumericSteps = 40'000'000'000;

}  // namespace quadrica::limits
