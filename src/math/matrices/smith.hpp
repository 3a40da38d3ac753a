#pragma once

#include <vector>

#include "math/integers/euclidean_ring.hpp"
#include "math/matrices/conversions.hpp"

namespace quadrica {

/// U·A·V = D, with U and V invertible over the ring and D zero but for the invariants at the start of its diagonal.
struct SmithForm {
  /// Normalised, each dividing the next.
  std::vector<Scalar> invariants;
  Matrix<Scalar> u;
  Matrix<Scalar> d;
  Matrix<Scalar> v;
  Matrix<Scalar> uInverse;
  Matrix<Scalar> vInverse;
};

/// One move of the method on paper, with the matrix that it leaves. The corner is the entry (corner, corner).
struct SmithMove {
  enum class Kind {
    Bring,          ///< Swaps bring the least entry, at (others[0], others[1]), to the corner.
    ReduceRows,     ///< Row `others[k]` gains `factors[k]` times the corner's row.
    ReduceColumns,  ///< The same for columns.
    Spoil,          ///< The corner does not divide the entry at (others[0], others[1]), so its row gains that row.
    Normalise,      ///< The corner's row is multiplied by the unit `factors[0]`.
  };
  Kind kind;
  std::size_t corner;
  std::vector<std::size_t> others;
  std::vector<Scalar> factors;
  Matrix<Scalar> after;
};

/// By the best method for the size. `trace` gets the moves if that is the method on paper and they are few.
SmithForm smithForm(const Matrix<Scalar>& a, const EuclideanRing& ring, std::vector<SmithMove>* trace = nullptr);

/// The method on paper: divide by the least entry until it stands alone. U and V grow exponentially with the size.
SmithForm smithByLeastEntry(const Matrix<Scalar>& a, const EuclideanRing& ring,
                            std::vector<SmithMove>* trace = nullptr);

/// Hermite forms of the rows and the columns in turn, reduced after every row (Kannan and Bachem). That keeps all
/// entries near the size of the minors of A.
SmithForm smithByHermite(const Matrix<Scalar>& a, const EuclideanRing& ring);

/// How the k-th entry of a vector joins those before it: gcd = u·(their gcd) + w·entry.
struct CompletionStage {
  Scalar gcd;
  Scalar u;
  Scalar w;
};

/// A matrix with the first row v whose determinant is a gcd of v's entries. It has a stage for each entry; the
/// first stage's `gcd` is that entry as it is.
Matrix<Scalar> completeToBasis(const std::vector<Scalar>& v, const EuclideanRing& ring,
                               std::vector<CompletionStage>* trace = nullptr);

}  // namespace quadrica
