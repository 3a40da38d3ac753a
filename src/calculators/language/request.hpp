#pragma once

#include <optional>

#include "calculators/language/statement.hpp"

namespace quadrica {

/// Answers a request in plain words, such as "eigenvalues of A": a phrase from the registry, and operands. Nothing if
/// the text holds no words, or is an expression such as "det A + 1". Words that ask for nothing known, or for more than
/// one thing, are refused, with links to the nearest calculators.
std::optional<Reply> answerRequest(Setting& setting, std::string_view text, Detail detail);

}  // namespace quadrica
