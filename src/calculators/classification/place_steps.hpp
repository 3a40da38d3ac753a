#pragma once

#include "calculators/kit/field_steps.hpp"
#include "math/fields/isotropy.hpp"

/// The wording of what a rational form does over ℝ and ℚp.
namespace quadrica::fields {

/// "3" or "∞", and ℚ₃ or ℝ.
Formula placeFormula(const Place& place);
Formula completionAt(const Place& place);
/// "2, 3 and ∞".
Prose placesInWords(const std::vector<Place>& places);
/// The places as a value for programs, with "inf" for ∞.
Value placesValue(const std::vector<Place>& places);
/// "+1" or "−1".
Formula signFormula(int sign);

/// A table under a row of headings.
Formula headedTable(const std::vector<Formula>& headings, const std::vector<Formula>& cells);

/// Lines with each (aᵢ, aⱼ) at the place, and their product as ε(name). Beyond five entries they are gathered as
/// (a₁⋯aⱼ₋₁, aⱼ).
std::vector<Formula> hasseLines(const Formula& name, const Vector& values, const Place& place);
/// Gives the last step the Hilbert symbols of the pairs of a few short entries as details, but for the evident ones.
void openSymbols(Answer& answer, const Vector& values, const Place& place);
/// Says which product the Hasse invariant is.
void stateHasseConvention(Answer& answer);
/// Warns if one of the primes is not proved to be one.
void warnOfProbablePrimes(Answer& answer, const std::vector<Place>& places);

/// The invariants at a prime from another orthogonal basis, with every symbol found by `hilbertSymbolByResidues`.
LocalClass recomputedClass(const Matrix<Scalar>& p, const Integer& prime);

/// The power a^((q − 1)/2) in a finite field, with its value.
Formula eulerCriterion(const Scalar& a, const Domain& field);
/// Whether t² − a splits over the finite field: another way to tell a square.
bool hasRootByFactoring(const Scalar& a, const Domain& field);

/// Writes why the diagonal form has a zero, or has none, over ℝ, ℂ, ℚp or 𝔽q. Where it has none, that is checked.
void writeVerdict(Answer& answer, const Vector& values, const Domain& field);
/// The completion of ℚ at the place: ℝ or ℚp.
Domain fieldAt(const Place& place);

/// Writes the test of a diagonal form at all places, and the verdicts at those that fail.
void writeLocalTests(Answer& answer, const Vector& values, const Obstruction& obstruction);

}  // namespace quadrica::fields
