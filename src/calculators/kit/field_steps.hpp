#pragma once

#include "calculators/kit/calculator.hpp"
#include "math/fields/diagonal_form.hpp"

/// What the calculators on forms over fields share: inputs, bounds, and the way to a diagonal form.
namespace quadrica::fields {

constexpr std::size_t kMostVariables = 24;
/// The limit on the number of variables times the bits of the longest entry, once denominators are cleared.
constexpr std::size_t kMostFormBits = 4096;

InputSpec namedFormInput(std::string name, std::string label, Entries entries = Entries::Rationals);
/// The declaration of the input that names the field: ℚ, ℝ, ℂ, 𝔽q or ℚp.
InputSpec fieldInput();

/// Refuses square roots and i in these inputs over ℚ, and links to the same question over ℝ or ℂ.
void requireRationalOverQ(const Inputs& inputs, Answer& answer, const std::vector<std::string>& names);
/// The form, unless it is past the bounds.
QuadraticForm boundedForm(const Inputs& inputs, std::string_view name);
/// Refuses a matrix with more rows or columns than `most`.
void requireAtMost(const Inputs& inputs, std::string_view name, std::size_t most);
/// Adds the variables that are missing from a form typed as a polynomial, if it has no others, and warns of that.
QuadraticForm inVariables(const Inputs& inputs, Answer& answer, std::string_view name,
                          const std::vector<std::string>& variables);

/// Whether its entries are few and short enough to be read in a step.
bool isReadable(const Matrix<Scalar>& a);
/// The line "name = a", or no line if the matrix is not readable.
std::vector<Formula> lineIfReadable(const Formula& name, const Matrix<Scalar>& a);
/// The lines "v₁ = (…)" for the rows, with `letter` for v, or none if they are not readable.
std::vector<Formula> rowLines(const char* letter, const Matrix<Scalar>& rows);
std::vector<Formula> operator+(std::vector<Formula> lines, const std::vector<Formula>& more);

/// Gives the last step a detail that takes a readable matrix as `input`, over this field.
void openOnMatrix(Answer& answer, std::string title, const char* calculator, const char* input, const Matrix<Scalar>& a,
                  const Domain& field);

/// ⟨a₁, …, aₙ⟩.
Formula diagonalFormula(const Vector& values);

/// Each writes a step about the form called `name`; the first only if the form is singular.
RegularPart regularPartWithSteps(Answer& answer, const Formula& name, const Matrix<Scalar>& p, const Domain& field);
/// The basis vectors are called `letter`. The method is explained only the first time.
OrthogonalBasis orthogonalBasisWithSteps(Answer& answer, const Formula& name, const RegularPart& part,
                                         const Domain& field, const char* letter = "v", bool firstTime = true);

/// "a square" or "not a square".
inline const char* squareOrNot(bool square) { return square ? "a square" : "not a square"; }

/// Over ℚp a root is no real number, so its decimal value is taken off the result.
Result& withoutRealDecimals(Result& shown, const Domain& field);

/// Over ℚp, what the root of this square in an answer stands for; empty if it is rational or the field is another.
Prose rootNote(const Scalar& square, const Domain& field);

}  // namespace quadrica::fields
