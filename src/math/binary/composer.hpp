#pragma once

#include "math/binary/nucomp.hpp"

namespace quadrica {

/// Fast composition of the reduced primitive forms of one discriminant. Results are reduced.
/// It chooses between NUCOMP in words and on limbs; a square discriminant needs only a product modulo its root.
class Composer {
 public:
  explicit Composer(Integer discriminant);

  const Integer& discriminant() const { return discriminant_; }

  BinaryForm compose(const BinaryForm& f, const BinaryForm& g);
  /// The power fⁿ for any integer n, found by signed windows.
  BinaryForm power(const BinaryForm& f, const Integer& n);

 private:
  /// Whether definite forms are composed in machine words.
  bool usesWords() const { return halfRoot_ > 0; }
  BinaryForm composeOnLimbs(const BinaryForm& f, const BinaryForm& g);
  BinaryForm powerOnLimbs(const BinaryForm& f, const Integer& n);

  Integer discriminant_;
  bool isSquare_;
  double halfRoot_ = 0;
  LimbComposer limbs_;
  LimbForm left_;
  LimbForm right_;
};

/// The digits of n > 0 to the base 2, highest first. Each is 0 or odd, and the width is chosen for the length of n.
struct SignedWindows {
  explicit SignedWindows(const Integer& n);

  /// The digits are smaller than 2^(width − 1) in size, and those that are not 0 lie at least `width` places apart.
  int width;
  std::vector<int> digits;
};

/// The reduced form of the inverse class, for a reduced form.
BinaryForm reducedInverse(const BinaryForm& f);

}  // namespace quadrica
