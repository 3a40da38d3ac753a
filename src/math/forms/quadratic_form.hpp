#pragma once

#include <string>
#include <vector>

#include "math/matrices/conversions.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {

/// q(x) = xPxᵗ for a row x: the coefficient of xy is twice the entry of P.
struct QuadraticForm {
  Matrix<Scalar> matrix;
  std::vector<std::string> variables;
};

/// x, y, z up to three variables, else x1, x2, …; another stem where one of the names is `taken`.
std::vector<std::string> defaultVariables(std::size_t count, const std::vector<std::string>& taken = {});

/// P for the terms of degree 2 in the variables. Other letters go into the entries. The ring must have 1/2.
Matrix<Scalar> matrixOfForm(const Polynomial& polynomial, const std::vector<std::string>& variables);

/// The entries must be polynomials.
Polynomial toPolynomial(const QuadraticForm& form);
Polynomial linearForm(const std::vector<Scalar>& coefficients, const std::vector<std::string>& variables);

/// φ(x, y) = xPyᵗ.
template <Ring R>
R polar(const Matrix<R>& p, const std::vector<R>& x, const std::vector<R>& y) {
  return dot(x, p * y);
}

template <Ring R>
R valueAt(const Matrix<R>& p, const std::vector<R>& x) {
  return polar(p, x, x);
}

/// TᵗPT: the form in the basis of the columns of T.
template <Ring R>
Matrix<R> congruent(const Matrix<R>& p, const Matrix<R>& t) {
  return t.transposed() * p * t;
}

/// BPBᵗ: the form on the rows of B.
template <Ring R>
Matrix<R> gramOf(const Matrix<R>& p, const Matrix<R>& rows) {
  return rows * p * rows.transposed();
}

/// The same form with other leading minors and another diagonalisation, which makes it good for a check.
Matrix<Scalar> withVariablesReversed(const Matrix<Scalar>& p);

}  // namespace quadrica
