#pragma once

#include <map>
#include <string>
#include <vector>

#include "math/polynomials/polynomial.hpp"

namespace quadrica::parametric {

/// A value for each of some letters.
using Substitution = std::map<std::string, Scalar>;

/// A set of signs, as bits.
using Signs = unsigned;
constexpr Signs kBelowZero = 1;
constexpr Signs kAtZero = 2;
constexpr Signs kAboveZero = 4;
constexpr Signs kNotZero = kBelowZero | kAboveZero;
constexpr Signs kAnySign = kNotZero | kAtZero;

constexpr Signs onlySign(int sign) { return sign < 0 ? kBelowZero : sign == 0 ? kAtZero : kAboveZero; }
constexpr Signs negatedSigns(Signs signs) { return (signs & kAtZero) | (signs & kBelowZero) << 2 | signs >> 2; }

/// The claim that a real polynomial has one of some signs.
struct Comparison {
  Polynomial f;
  Signs signs = kAnySign;
};

/// All of them hold.
using Conjunction = std::vector<Comparison>;
/// Alternatives, of which at least one holds.
using Condition = std::vector<Conjunction>;

/// A set of real values of the letters, on which a question is decided. What is asked of it holds throughout.
class Place {
 public:
  virtual ~Place() = default;

  virtual int sign(const Scalar& a) = 0;
  virtual bool vanishes(const Scalar& a) = 0;
  /// A simpler formula with the same values here.
  virtual Scalar simplified(const Scalar& a) = 0;
  /// Whether this is a point or an interval of one letter. Then asking costs nothing, but an interval answers for one
  /// of its points, and only what is 0 everywhere vanishes on it. Otherwise each question may split the place.
  virtual bool isOnLine() const = 0;
};

}  // namespace quadrica::parametric
