#pragma once

#include <optional>

#include "math/matrices/elimination.hpp"

/// Rank, kernel, inverse and solutions over a field: Rational or Scalar.
namespace quadrica {

/// The reduced row echelon form, by the best method for the entries. Pivots lie in the first `pivotColumns` columns.
template <Field F>
Echelon<F> reducedEchelon(const Matrix<F>& a, std::size_t pivotColumns);

template <Field F>
std::size_t rank(const Matrix<F>& a);

/// A basis of {x : Ax = 0} in rows, one for each free column, which holds its 1. `reduced` belongs to A or to (A | B).
template <Field F>
Matrix<F> kernelOf(const Echelon<F>& reduced, std::size_t unknowns);

template <Field F>
Matrix<F> kernel(const Matrix<F>& a);

/// The solution of AX = B whose free unknowns are 0, or nothing if there is none. `reduced` belongs to (A | B).
template <Field F>
std::optional<Matrix<F>> solutionOf(const Echelon<F>& reduced, std::size_t unknowns);

template <Field F>
std::optional<Matrix<F>> solve(const Matrix<F>& a, const Matrix<F>& b);

/// Nothing if the square matrix is singular.
template <Field F>
std::optional<Matrix<F>> inverse(const Matrix<F>& a);

/// The transpose with conjugated entries.
Matrix<Scalar> adjoint(const Matrix<Scalar>& a);

/// The Moore–Penrose inverse of a matrix of real or complex numbers, from its rank factorisation.
Matrix<Scalar> pseudoinverse(const Matrix<Scalar>& a);

}  // namespace quadrica
