#pragma once

#include "notation/working_lines.hpp"

namespace quadrica::working {

enum class WorkingKind { Rows, Congruence, Equal, Equations, Reduction };

/// As the input `kind` has it, and as a sentence describes it.
const char* nameOf(WorkingKind kind);
const char* descriptionOf(WorkingKind kind);

/// The kind that `chosen` names. For "automatic" the likeliest by the look of the lines, and then another if that is
/// likely too.
std::vector<WorkingKind> kindsOf(const std::string& text, const std::string& chosen);

std::vector<WorkingLine> linesOf(const std::string& text, WorkingKind kind);

}  // namespace quadrica::working
