#pragma once

#include "study/exercises/draft.hpp"

namespace quadrica {

/// Marks each part by itself, so one that is missing or unreadable costs only its own marks.
/// Throws for an answer that belongs to no part.
Marking mark(const std::vector<Part>& parts, const InputTexts& answers);

/// Whether every part is answered by something that stands in the question, or by 0, 1, a unit vector or the like.
bool isGivenAway(const Draft& draft);

}  // namespace quadrica
