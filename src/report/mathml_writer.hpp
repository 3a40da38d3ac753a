#pragma once

#include <string>
#include <string_view>

#include "report/formula.hpp"

namespace quadrica {

/// Text made safe for an HTML element or a quoted attribute.
std::string escapeHtml(std::string_view text);

/// A <math> element in MathML Core, for the line or for display on its own.
std::string toMathml(const Formula& formula, bool display = false);

/// Escaped words with <math> elements between them.
std::string toHtml(const Prose& prose);

}  // namespace quadrica
