#pragma once

#include <optional>
#include <vector>

#include "math/fields/diagonal_form.hpp"

/// Witt's theorem: an isometry between subspaces extends to the whole form. Matrices act on columns.
namespace quadrica::fields {

/// One vector of an orthogonal basis brought to its target.
struct ExtensionMove {
  Vector source;
  /// Where the earlier symmetries have taken the source.
  Vector current;
  Vector target;
  /// None, one or two vectors, whose symmetries are applied in this order.
  std::vector<Vector> symmetries;
};

struct WittExtension {
  /// How many of the given vectors' dimensions lie in the radical of the whole form.
  std::size_t inRadical = 0;
  /// Vectors added to both sides to make the subspaces regular, in rows.
  Matrix<Scalar> addedSources;
  Matrix<Scalar> addedTargets;
  std::vector<ExtensionMove> moves;
  Matrix<Scalar> automorph;
};

/// An automorph that takes each row of `from` to that row of `to`. The rows of each must be independent, and the two
/// Gram matrices equal. Nothing if there is none: if a vector of the radical corresponds to one outside it.
std::optional<WittExtension> extendIsometry(const Matrix<Scalar>& p, const Matrix<Scalar>& from,
                                            const Matrix<Scalar>& to);

}  // namespace quadrica::fields
