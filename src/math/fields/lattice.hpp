#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "math/forms/quadratic_form.hpp"

/// Lattices with an integral symmetric Gram matrix of any signature. Bases are in rows.
namespace quadrica::fields {

using IntegerVector = std::vector<Integer>;

/// xGxᵗ, quickly for a sparse x.
Integer valueOf(const Matrix<Integer>& gram, const IntegerVector& x);

/// The multiple of x ≠ 0 with coprime integer entries whose first entry other than 0 is positive.
IntegerVector primitive(const std::vector<Rational>& x);
IntegerVector primitive(const IntegerVector& x);

struct Reduction {
  /// The new basis, as a unimodular matrix.
  Matrix<Integer> basis;
  /// 1 and the leading minors in the new basis. They end early at a minor that is 0.
  std::vector<Integer> minors;
};

/// LLL reduction with absolute values in Lovász's condition (Simon), which for a definite form is the usual one.
/// It stops at a leading minor that is 0. The last `fixed` vectors are only shortened by the earlier ones.
Reduction reduceLattice(const Matrix<Integer>& gram, std::size_t fixed = 0);

/// An isotropic vector that the reduction shows, in the old coordinates: from a minor that is 0, or from two
/// orthogonalised vectors whose values differ by minus a square.
std::optional<IntegerVector> visibleZero(const Matrix<Integer>& gram, const Reduction& reduction);

/// A lattice cut by a linear form.
struct Cut {
  /// A short basis of the vectors on which the linear form vanishes.
  Matrix<Integer> kernel;
  /// A short vector with the least positive value; empty if all values are 0.
  IntegerVector across;
};
Cut cutLattice(Matrix<Integer> basis, const IntegerVector& linearForm);

/// For an isotropic vector in a regular sublattice: `across` spans a hyperbolic plane with it, and `kernel` is the
/// plane's complement in the sublattice. The complement's determinant has no new prime factors.
Cut splitPlane(const Matrix<Integer>& gram, const Matrix<Integer>& basis, const IntegerVector& isotropic);

/// The first of at most `budget` vectors other than 0 that is accepted. They come by rising largest entry, and the last
/// entry other than 0 is positive; without `signs`, all are.
std::optional<IntegerVector> findSmall(std::size_t size, bool signs, std::size_t budget,
                                       const std::function<bool(const IntegerVector&)>& accept);

}  // namespace quadrica::fields
