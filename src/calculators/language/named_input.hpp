#pragma once

#include <optional>
#include <string>
#include <vector>

#include "report/report.hpp"

namespace quadrica {

/// The input that every calculator takes besides its own: a notebook, whose names its other inputs may use.
inline constexpr const char* kNotebookInput = "notebook";

/// An input's text with the notebook's names worked in.
struct NamedInput {
  std::string text;
  std::vector<std::string> names;
  bool isRounded = false;
};

/// The text with the notebook's names worked in; nothing if it uses no name. Among variables, the letters u to z stay
/// variables.
std::optional<NamedInput> withNames(const InputSpec& spec, const std::string& text, const std::string& notebook);

/// Says which names were used, and links to the reading with plain letters where that makes sense.
void noteNames(const NamedInput& input, InputTexts texts, Report& report);

}  // namespace quadrica
