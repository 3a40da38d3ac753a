#pragma once

#include "calculators/kit/binary_forms.hpp"
#include "math/binary/reduction.hpp"

namespace quadrica {

/// What "reduced" means for this kind of form, as a sentence.
Prose reducedMeans(FormKind kind);

/// The steps from f to its reduced form, with every intermediate form while they are few and short.
void writeReduction(Answer& answer, const BinaryForm& f, const FormReduction& reduction);

/// The forms of a cycle in a column, each with the shift that leads on from it.
Formula cycleTable(const CyclePiece& cycle);

}  // namespace quadrica
