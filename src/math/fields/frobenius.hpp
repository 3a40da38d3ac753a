#pragma once

#include <vector>

#include "math/matrices/conversions.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica::fields {

/// The span of v, Av, A²v, …, on which A acts by the companion matrix of the polynomial.
struct CyclicBlock {
  /// The monic polynomial f of least degree with f(A)v = 0.
  Univariate polynomial;
  /// The vectors v, Av, … in rows, as many as the degree.
  Matrix<Scalar> chain;
};

/// The rational canonical form: S⁻¹AS consists of the companion matrices of the invariant factors.
struct FrobeniusForm {
  /// The minimal polynomial comes first, and each polynomial divides the one before it.
  std::vector<CyclicBlock> blocks;
  /// S: the chains in columns.
  Matrix<Scalar> basis;
  Matrix<Scalar> normalForm;

  /// The polynomials of the blocks in ascending order, each dividing the next.
  std::vector<Univariate> invariantFactors() const;
};

/// Finds the form over any field, without factoring a polynomial.
FrobeniusForm frobeniusForm(const Matrix<Scalar>& a);

/// f(A).
Matrix<Scalar> evaluateAt(const Univariate& f, const Matrix<Scalar>& a);

/// For matrices of one size with different forms: an invariant factor f of one of them with rank f(A) ≠ rank f(B).
Univariate separatingPolynomial(const FrobeniusForm& first, const FrobeniusForm& second);

}  // namespace quadrica::fields
