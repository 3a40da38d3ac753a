#pragma once

#include "math/analysis/newton.hpp"

/// A search in floating-point numbers for the points at which a gradient vanishes.
namespace quadrica::analysis {

struct FoundZero {
  Quantities at;
  /// False if the equations were only seen to hold within rounding errors.
  bool proved = true;
};

struct SearchedZeros {
  std::vector<FoundZero> isolated;
  /// Some of the zeros that seem not to be isolated.
  std::vector<std::vector<double>> continuumSamples;
  std::size_t starts = 0;
  /// Where the starts were spread. Zeros beyond it may have been found too.
  Intervals box;
  /// Whether there are more zeros, which were left out for their number.
  bool isCutShort = false;
};

/// Keeps to where the `typed` functions are smooth. With an empty box it starts about the origin and widens by itself,
/// and also looks about the places where a part of one of those functions is stationary.
SearchedZeros searchZeros(const EquationSystem& system, const std::vector<Term>& typed, const Intervals& box);

}  // namespace quadrica::analysis
