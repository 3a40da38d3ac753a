#pragma once

#include <vector>

#include "math/fields/local.hpp"
#include "math/matrices/conversions.hpp"

namespace quadrica::fields {

enum class Effort {
  Glance,  ///< Trial division and one primality test.
  Brief,   ///< Some tens of milliseconds.
  Full,    ///< Some seconds.
};

/// The places at which an integral form can differ from a sum of ±squares.
struct BadPlaces {
  /// 2 and the primes that were found in the determinant, ascending, and then ∞.
  std::vector<Place> places;
  /// 1, or the part of the determinant that was not factored.
  Integer unfactored = 1;

  bool isComplete() const { return unfactored == 1; }
  /// Throws a limit error unless it is complete.
  const std::vector<Place>& all() const;
};

/// Factors the determinants of one calculation. It remembers its primes and its failures, so no work is done twice.
class PrimeBook {
 public:
  /// A number that may share a factor with later determinants. It is never factored for its own sake.
  void hint(const Integer& n);
  /// Hints at the rows' contents, which split the determinant of a diagonal form.
  void hintRows(const Matrix<Integer>& gram);

  BadPlaces badPlaces(const Integer& determinant, Effort effort);

 private:
  void learn(Integer n, Effort effort);
  Integer withoutKnownPrimes(Integer n) const;

  std::vector<Integer> primes_{2};
  std::vector<Integer> hints_;
  std::vector<std::pair<Integer, Effort>> failures_;
};

}  // namespace quadrica::fields
