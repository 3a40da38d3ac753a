#pragma once

#include "calculators/kit/binary_forms.hpp"
#include "math/binary/equivalence.hpp"

namespace quadrica {

/// `properEquivalence`, with a limit error where it cannot decide. `question` ends the sentence "It stays open
/// whether".
ProperEquivalence decideEquivalence(const BinaryForm& f, const BinaryForm& g, const std::string& question);

/// Why the two forms are properly equivalent, or why they are not, once both are reduced.
Prose reasonFor(const ProperEquivalence& result, const BinaryForm& f, const BinaryForm& g);

/// Gives the last step the comparison of two short forms as a detail.
void openEquivalence(Answer& answer, const BinaryForm& f, const BinaryForm& g);

/// Whether matrix products confirm that the reduction takes f to a reduced form of its proper class.
bool reducesRightly(const BinaryForm& f, const FormReduction& reduction);
/// Confirms a verdict "not equivalent" by other arithmetic. The claim begins with `subject`.
void checkInequivalence(Answer& answer, const Prose& subject, const ProperEquivalence& result, const BinaryForm& f,
                        const BinaryForm& g);
/// Confirms a verdict "equivalent" whose matrix is too long to be multiplied out, and warns that `subject`, which that
/// matrix would have given, is left out.
void checkWithoutMatrix(Answer& answer, const Prose& subject, const ProperEquivalence& result, const BinaryForm& f,
                        const BinaryForm& g);

}  // namespace quadrica
