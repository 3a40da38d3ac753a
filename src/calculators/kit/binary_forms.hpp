#pragma once

#include "calculators/kit/calculator.hpp"
#include "calculators/kit/wording.hpp"
#include "math/binary/cycle.hpp"
#include "math/binary/genus.hpp"

/// Binary forms as inputs, values and formulas.
namespace quadrica {

/// Reduction takes quadratic time: some seconds at this length, which is 6000 digits.
constexpr std::size_t kMostCoefficientBits = 20'000;

/// "[a, b, c]".
Formula toFormula(const BinaryForm& f);
Value toValue(const BinaryForm& f);
std::vector<InputKind> inputsFitting(const BinaryForm& f, const Value& value);
Formula toFormula(const Unimodular& change);
Value toValue(const Unimodular& change);

/// ax² + bxy + cy².
Formula polynomialFormula(const BinaryForm& f);
/// (t + u√Δ)/2, with small square factors taken out of the root.
Formula elementFormula(const OrderElement& element, const Integer& discriminant);
/// (m/p) or (−4/m), for the given m.
Formula characterFormula(const GenusCharacter& character, const Formula& m);
/// The symbols of the characters at a letter m, with commas between them.
Formula characterList(const std::vector<GenusCharacter>& characters);
/// The number in brackets if it is negative.
Formula factorFormula(const Integer& n);
/// Δ = b² − 4ac, with the numbers put in while they are short.
Formula discriminantFormula(const BinaryForm& f);
const char* nameOf(FormKind kind);

InputSpec binaryFormInput(std::string name, std::string label);
InputSpec discriminantInput();

BinaryForm readBinaryForm(const Inputs& inputs, std::string_view name);
/// Refuses a form that is not primitive, as its class lies in no class group.
BinaryForm readPrimitiveForm(const Inputs& inputs, Answer& answer, std::string_view name);
/// Refuses the named form unless it has the discriminant of the other.
void requireDiscriminantOf(const Inputs& inputs, std::string_view name, const BinaryForm& form,
                           const BinaryForm& other);
/// The input `discriminant`: 0 or 1 modulo 4. A refusal links to four times the number.
Integer readDiscriminant(const Inputs& inputs, Answer& answer);

/// Whether TᵗPT, by plain matrix products, is the matrix of `image` when P is that of f.
bool isCongruentBy(const BinaryForm& f, const Unimodular& change, const BinaryForm& image);

/// A truth value, shown as "yes" or "no".
Result& showVerdict(Answer& answer, const std::string& name, std::string label, bool holds);

/// Gives the last step the reduction of a short form as a detail, unless it is reduced.
void openReduction(Answer& answer, const BinaryForm& f);

/// What [a, b, c] and a matrix T stand for.
void stateFormConvention(Answer& answer);

}  // namespace quadrica
