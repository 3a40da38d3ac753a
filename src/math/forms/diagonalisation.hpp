#pragma once

#include <vector>

#include "math/matrices/conversions.hpp"

namespace quadrica {

/// A row operation followed by the same operation on columns, with the matrices that it leaves.
struct CongruenceMove {
  enum class Kind {
    Swap,   ///< Index `pivot` is exchanged with `others[0]`, whose diagonal entry is not 0.
    Add,    ///< Index `pivot` gains `others[0]`: the remaining diagonal is 0, and this makes a pivot.
    Clear,  ///< Index `others[k]` gains `factors[k]` times index `pivot`.
  };
  Kind kind;
  std::size_t pivot;
  std::vector<std::size_t> others;
  std::vector<Scalar> factors;
  /// The matrix after the row operation alone.
  Matrix<Scalar> halfway;
  Matrix<Scalar> after;
  Matrix<Scalar> transform;
};

/// TᵗPT = diag(diagonal), with det T = ±1.
struct Diagonalisation {
  std::vector<Scalar> diagonal;
  Matrix<Scalar> transform;
};

/// Symmetric elimination over a field in which 2 ≠ 0. Appends its moves to `trace`.
Diagonalisation diagonalise(const Matrix<Scalar>& p, std::vector<CongruenceMove>* trace = nullptr);

struct Signature {
  std::size_t positive = 0;
  std::size_t negative = 0;
  std::size_t zero = 0;

  friend bool operator==(const Signature&, const Signature&) = default;
};

/// Counts the signs of real numbers.
Signature countSigns(const std::vector<Scalar>& diagonal);

/// The signature of a real symmetric matrix, by the best method for the entries.
Signature signature(const Matrix<Scalar>& p);

/// From the characteristic polynomial by Descartes' rule of signs, which is exact because all its roots are real.
Signature signatureByDescartes(const std::vector<Scalar>& coefficients);

}  // namespace quadrica
