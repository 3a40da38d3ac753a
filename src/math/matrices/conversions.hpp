#pragma once

#include <vector>

#include "math/matrices/matrix.hpp"
#include "math/numbers/scalar.hpp"

/// Matrices and vectors between the exact types. Going down requires that the entries are of the smaller type.
namespace quadrica {

extern template class Matrix<Integer>;
extern template class Matrix<Rational>;
extern template class Matrix<Scalar>;

bool isRational(const Matrix<Scalar>& a);
bool isReal(const Matrix<Scalar>& a);
bool hasLetters(const Matrix<Scalar>& a);
/// The modulus of the residues in the matrix, coefficients of letters included, or 0 if there are none.
Integer modulusOf(const Matrix<Scalar>& a);

Matrix<Scalar> toScalars(const Matrix<Integer>& a);
Matrix<Scalar> toScalars(const Matrix<Rational>& a);
Matrix<Rational> toRationals(const Matrix<Integer>& a);
Matrix<Rational> toRationals(const Matrix<Scalar>& a);
/// A residue gives its value in 0 … m − 1.
Matrix<Integer> toIntegers(const Matrix<Scalar>& a);
Matrix<Scalar> modulo(const Matrix<Scalar>& a, const Integer& m);

std::vector<Scalar> toScalars(const std::vector<Integer>& x);
std::vector<Scalar> toScalars(const std::vector<Rational>& x);
std::vector<Rational> toRationals(const std::vector<Scalar>& x);

/// A rational matrix as numerators over their least common denominator.
struct OverDenominator {
  Matrix<Integer> numerators;
  Integer denominator;
};
OverDenominator overDenominator(const Matrix<Rational>& a);

/// A rational matrix as diag(denominators)⁻¹·numerators, with the least positive denominator for each row.
struct ClearedRows {
  Matrix<Integer> numerators;
  std::vector<Integer> denominators;

  Integer productOfDenominators() const;
};
ClearedRows clearRows(const Matrix<Rational>& a);
/// The entries must be rational.
ClearedRows clearRows(const Matrix<Scalar>& a);

/// The positive multiple of a rational vector whose entries are coprime integers. Other vectors stay as they are.
std::vector<Scalar> primitiveMultiple(const std::vector<Scalar>& x);
/// The same for all entries of a matrix together.
Matrix<Scalar> primitiveMultiple(const Matrix<Scalar>& a);
/// `primitiveMultiple` of each row.
Matrix<Scalar> primitiveRows(const Matrix<Scalar>& a);

}  // namespace quadrica
