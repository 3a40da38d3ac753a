#pragma once

#include "math/modular/word_field.hpp"

namespace quadrica {

/// Gaussian elimination modulo a word prime, one row at a time. The independent rows A satisfy AP = LU, where P
/// moves the pivots' columns to the front, L is lower triangular, and U upper triangular with ones on its diagonal.
/// Each pivot is the leftmost possible, so the pivots' columns are those of the reduced echelon form.
class WordEchelon {
 public:
  /// Pivots are taken in the first `pivotColumns` columns. The prime must suit sums of `mostPivots` products.
  WordEchelon(const WordField& field, std::size_t mostPivots, std::size_t columns, std::size_t pivotColumns);
  /// Adds all rows of a square matrix.
  WordEchelon(const WordField& field, const WordMatrix& a);

  /// Clears a row of residues in the pivots' columns. If a pivot is left, it joins U, and the result is true.
  bool add(const double* row);

  std::size_t rank() const { return pivots_.size(); }
  /// The diagonal of L.
  const std::vector<double>& pivots() const { return pivots_; }
  /// The column of A that stands at each position of U.
  const std::vector<std::size_t>& columnAt() const { return columnAt_; }
  const WordMatrix& upper() const { return upper_; }
  /// The multiples of U's rows that were added to the last row, and what was left of it, by position.
  const double* lastFactors() const { return factors_.data(); }
  const double* lastRemainder() const { return work_.data(); }

  /// The minor of the independent rows in the pivots' columns, both in their order in A; 0 if a row was dependent.
  double minor() const { return minor_; }

  /// L⁻¹.
  WordMatrix lowerInverse() const;
  /// Replaces the first `rank` rows X by U⁻¹X, where U stands for its square part.
  void substituteBack(WordMatrix& x) const;
  /// Of a regular square matrix.
  WordMatrix inverse() const;

 private:
  void eliminate();
  void takePivot(std::size_t position);

  WordField field_;
  std::size_t pivotColumns_;
  WordMatrix upper_;
  /// L below its diagonal, negated.
  WordMatrix lower_;
  std::vector<double> pivots_;
  std::vector<std::size_t> columnAt_;
  std::vector<double> work_;
  std::vector<double> factors_;
  double minor_ = 1;
};

/// The coefficients of det(tE − A), lowest first, from a Hessenberg form of A: about n³ products.
std::vector<double> characteristicByHessenberg(const WordField& field, WordMatrix a);

}  // namespace quadrica
