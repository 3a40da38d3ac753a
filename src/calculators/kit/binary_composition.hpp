#pragma once

#include "calculators/kit/binary_forms.hpp"
#include "math/binary/composer.hpp"

namespace quadrica {

/// Whether the course's algorithm runs on this form. Beyond that NUCOMP does, and the steps name it.
bool isClassroomForm(const BinaryForm& f);
/// Whether a power is found by plain square and multiply, with every intermediate form shown.
bool isClassroomPower(const BinaryForm& f, const Integer& n);

/// Refuses the named exponent if raising the reduced form to it would take more than about ten seconds.
void requireFeasiblePower(const Inputs& inputs, std::string_view name, const BinaryForm& f, const Integer& n);

/// The course's algorithm up to the composite that is not yet reduced.
BinaryForm composeWithSteps(Answer& answer, const BinaryForm& f, const BinaryForm& g);

/// The reduced fⁿ for a reduced f and n ≥ 0, with one step that shows the way. `base` is the symbol for f.
BinaryForm powerWithSteps(Answer& answer, Prose title, const Formula& base, const BinaryForm& f, const Integer& n);

/// What `Composer` does at this discriminant, in a sentence or two.
Prose describeFastComposition(const Integer& discriminant);

/// Checks that the result is reduced, primitive and of the discriminant.
void checkReducedClass(Answer& answer, const Prose& subject, const BinaryForm& result, const Integer& discriminant);

/// Checks that two reduced forms lie in one proper class, unless they are indefinite with very long cycles.
void checkSameClass(Answer& answer, Prose claim, const BinaryForm& f, const BinaryForm& g);

/// A note that says whether the class is neutral or its reduced form is one of several; may be empty.
Prose noteOnClass(const Answer& answer, const BinaryForm& reduced);

}  // namespace quadrica
