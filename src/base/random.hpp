#pragma once

#include <cstdint>

namespace quadrica {

/// SplitMix64. A seed gives the same numbers in every build, which the standard distributions do not promise.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
    return mixed ^ (mixed >> 31);
  }

  /// A number from `low` to `high`, both included.
  int between(int low, int high) {
    return static_cast<int>(low + static_cast<std::int64_t>(next() % (std::int64_t{high} - low + 1)));
  }

 private:
  std::uint64_t state_;
};

}  // namespace quadrica
