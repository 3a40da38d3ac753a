#pragma once

#include "math/modular/remainders.hpp"
#include "math/modular/word_echelon.hpp"

namespace quadrica {

/// Dixon's method for xM = b with a square integer matrix: one inverse modulo p yields the p-adic digits of x one by
/// one, and enough of them determine its fractions. Cramer's rule and Hadamard's bound say how many are enough.
class Lifting {
 public:
  /// `regular` is the elimination of M modulo the field's prime, of full rank. `determinantBits` bounds M's minors.
  Lifting(const Matrix<Integer>& m, const WordField& field, const WordEchelon& regular, std::size_t determinantBits);

  std::vector<Rational> solve(const std::vector<Integer>& b) const;
  /// The sum of the entries of x. Its denominator divides det M, and is usually most of it.
  Rational sumOfSolution(const std::vector<Integer>& b) const;

 private:
  WordMatrix digitsOfSolution(const std::vector<Integer>& b, std::size_t numeratorBits) const;
  std::vector<Rational> reconstruct(const WordMatrix& digits, std::size_t numeratorBits) const;
  std::size_t numeratorBitsFor(const std::vector<Integer>& b) const;

  WordField field_;
  WordMatrix inverse_;
  /// M = Σ slices[k]·pᵏ.
  std::vector<WordMatrix> slices_;
  std::size_t determinantBits_;
};

}  // namespace quadrica
