#pragma once

#include "calculators/kit/calculator.hpp"

namespace quadrica {
struct LinearSystem;
}  // namespace quadrica

/// What the calculators hand over to when their entries hold letters.
namespace quadrica::parametric {

/// The input `at`, which the slider sets.
InputSpec parameterInput();
/// The declaration of the value `cases`, whose answers are as described.
std::pair<std::string, std::string> casesValue(const std::string& answers);

/// An input that takes letters takes i too. This refuses an entry that is a number but not real.
void requireReal(const Inputs& inputs, const char* input);
/// Whether the letters among these entries can be split into real cases.
bool hasCases(const std::vector<Scalar>& entries, const Domain& over);

void rankWithLetters(const Inputs& inputs, Answer& answer);
void solveWithLetters(const Inputs& inputs, Answer& answer, const LinearSystem& system);
/// The table of where a matrix with this determinant has an inverse, or else a warning that names the condition.
void showInvertibleCases(const Inputs& inputs, Answer& answer, const Scalar& det);
/// Adds the result "Factored", if a determinant with letters has factors.
void showFactoredDeterminant(const Inputs& inputs, Answer& answer, const Scalar& det);

/// The rank, the determinant and the radical.
void radicalWithLetters(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& p);
void diagonaliseWithLetters(const Inputs& inputs, Answer& answer, const QuadraticForm& form);
void signatureWithLetters(const Inputs& inputs, Answer& answer, const QuadraticForm& form);
void definitenessWithLetters(const Inputs& inputs, Answer& answer, const QuadraticForm& form);
void choleskyWithLetters(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& a);

/// The factors of a characteristic polynomial in `letter`, and the roots of those of degree 1 and 2.
void factorWithLetters(Answer& answer, const Scalar& polynomial, const std::string& letter);
void eigenWithLetters(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& a);
void perturbationWithLetters(const Inputs& inputs, Answer& answer);

/// The coordinates of the input `equation` if it has parameters besides, with a warning where that was a guess.
std::optional<std::vector<std::string>> coordinatesBesideParameters(const Inputs& inputs, Answer& answer);
void quadricWithLetters(const Inputs& inputs, Answer& answer, const std::vector<std::string>& variables);

/// Where the matrix is orthogonal; if it always is, which rotation or reflection it is.
void orthogonalWithLetters(const Inputs& inputs, Answer& answer);

}  // namespace quadrica::parametric
