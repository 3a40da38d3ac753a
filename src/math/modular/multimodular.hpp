#pragma once

#include <optional>

#include "math/matrices/elimination.hpp"
#include "math/modular/word_field.hpp"

/// Exact linear algebra by way of word primes. Every result is proved: it rests on a bound or on an exact test, never
/// on chance. Matrices must not be empty.
namespace quadrica {

/// Whether the entries are short enough for the methods below to pay.
bool hasShortEntries(const Matrix<Integer>& a);

/// Modulo enough primes to pass Hadamard's bound.
Integer determinantByRemainders(const Matrix<Integer>& a);
/// Lifting a solution yields a large divisor first, so that a few primes do (Abbott, Bronstein and Mulders).
Integer determinantByLifting(const Matrix<Integer>& a);

/// One elimination modulo each prime yields all of them, zeros included.
std::vector<Integer> leadingMinorsByRemainders(const Matrix<Integer>& a);

/// The lower triangular matrix whose row k holds the cofactors of the last column of the k-th leading block. It makes
/// A upper triangular from the left. No leading minor may be 0.
Matrix<Integer> leadingCofactorsByRemainders(const Matrix<Integer>& a);

/// The coefficients of det(tE − A), highest first, from a Hessenberg form modulo each prime.
std::vector<Rational> characteristicByRemainders(const ClearedRows& a);

/// The solution of AX = B, column by column, for an A that is regular modulo the prime.
Matrix<Rational> solveByLifting(const Matrix<Integer>& a, const Matrix<Integer>& b, const WordField& field);
/// adj A·B and det A, for a regular A. As their quotient solves AX = B, this is the faster way for many right sides.
OverDenominator cramerByRemainders(const Matrix<Integer>& a, const Matrix<Integer>& b);
/// Cancels the fractions adj A·B / det A, with one long gcd for each row and column instead of one for each entry.
Matrix<Rational> cancelCramer(const OverDenominator& cramer);

/// The pivots are found modulo a prime and the other columns solved for exactly. Then the remaining rows are tested,
/// which exposes an unlucky prime. Rows without a pivot keep their order, and the scale that they have in A.
Echelon<Rational> reducedEchelonByPrimes(const Matrix<Integer>& a, std::size_t pivotColumns);

/// The reduced echelon form over 𝔽p, with entries in 0 … p − 1, for a prime that suits the shorter side of A.
Echelon<Rational> reducedEchelonModulo(const Matrix<Integer>& a, std::size_t pivotColumns, const WordField& field);

/// The product from slices of 16 bits, which are multiplied in doubles without any carry until the end.
/// The inner dimension times the shorter factor's number of slices must be below 2²⁰.
Matrix<Integer> multiplyBySlices(const Matrix<Integer>& a, const Matrix<Integer>& b);

}  // namespace quadrica
