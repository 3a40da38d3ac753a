#pragma once

#include <vector>

#include "math/matrices/conversions.hpp"

namespace quadrica {

/// U·A·V = D, with U and V invertible over ℤ and D zero but for the invariants at the start of its diagonal.
struct SmithForm {
  /// Positive, each dividing the next.
  std::vector<Integer> invariants;
  Matrix<Integer> u;
  Matrix<Integer> d;
  Matrix<Integer> v;
  Matrix<Integer> uInverse;
  Matrix<Integer> vInverse;
};

/// One move of the method on paper, with the matrix that it leaves. The corner is the entry (corner, corner).
struct SmithMove {
  enum class Kind {
    Bring,          ///< Swaps bring the least entry, at (others[0], others[1]), to the corner.
    ReduceRows,     ///< Row `others[k]` gains `factors[k]` times the corner's row.
    ReduceColumns,  ///< The same for columns.
    Spoil,          ///< The corner does not divide the entry at (others[0], others[1]), so its row gains that row.
    Negate,         ///< The corner's row changes its sign.
  };
  Kind kind;
  std::size_t corner;
  std::vector<std::size_t> others;
  std::vector<Integer> factors;
  Matrix<Integer> after;
};

/// By the best method for the size. `trace` gets the moves if that is the method on paper and they are few.
SmithForm smithForm(const Matrix<Integer>& a, std::vector<SmithMove>* trace = nullptr);

/// The method on paper: divide by the least entry until it stands alone. U and V grow exponentially with the size.
SmithForm smithByLeastEntry(const Matrix<Integer>& a, std::vector<SmithMove>* trace = nullptr);

/// Hermite forms of the rows and the columns in turn, reduced after every row (Kannan and Bachem). That keeps all
/// entries near the size of the minors of A.
SmithForm smithByHermite(const Matrix<Integer>& a);

/// How the k-th entry of a vector joins those before it: gcd = u·(their gcd) + w·entry.
struct CompletionStage {
  Integer gcd;
  Integer u;
  Integer w;
};

/// A matrix with the first row v whose determinant is ± the gcd of v's entries. It has a stage for each entry; the
/// first stage's `gcd` is that entry with its sign.
Matrix<Integer> completeToBasis(const std::vector<Integer>& v, std::vector<CompletionStage>* trace = nullptr);

}  // namespace quadrica
