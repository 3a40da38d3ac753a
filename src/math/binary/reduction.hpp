#pragma once

#include <vector>

#include "math/binary/binary_form.hpp"

/// Reduced forms, by kind:
///
///     positive definite   −a < b ≤ a < c or 0 ≤ b ≤ a = c        one in each proper class
///     negative definite   the negative of such a form            one in each proper class
///     indefinite          |√Δ − 2|a|| < b < √Δ                   a cycle of them in each proper class
///     Δ = n² > 0          [a, n, 0] with 0 ≤ a < n               one in each proper class
///     Δ = 0               [a, 0, 0]                              one in each proper class
namespace quadrica {

/// From [a, b, c] to the normalisation of [c, −b, a].
struct ReductionMove {
  Integer shift;
  BinaryForm form;

  Unimodular change() const { return {0, -1, 1, shift}; }
};

/// The move from a positive definite form, with `root` 0, or from an indefinite one, with `root` ⌊√Δ⌋.
ReductionMove nextMove(const BinaryForm& f, const Integer& root);

struct FormReduction {
  /// So many of the last moves are kept.
  static constexpr std::size_t kKeptMoves = 40;

  BinaryForm form;
  /// The matrix of determinant 1 that takes the given form to `form`.
  Unimodular change;
  /// For a non-square Δ: the count of all moves, the last of them, and the form that those start from.
  std::size_t moveCount = 0;
  std::vector<ReductionMove> moves;
  BinaryForm beforeMoves;
  /// For a square Δ: the first part of `change`, which moves a zero of the form to (0, 1).
  Unimodular toZero;
};

bool isReduced(const BinaryForm& f);
FormReduction reduceForm(const BinaryForm& f);
/// The same form as `reduceForm` gives, without the matrix and the moves.
BinaryForm reducedForm(const BinaryForm& f);

}  // namespace quadrica
