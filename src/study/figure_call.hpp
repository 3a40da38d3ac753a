#pragma once

#include <algorithm>

#include "report/report.hpp"

namespace quadrica {

/// The calculation that draws a topic's figure. An input whose name stands in braces in another is put in there, and
/// dropped: with `b = -1`, "x^2 + {b}xy" becomes "x^2 + (-1)xy". So a slider can set a coefficient.
inline Link figureCall(Link call) {
  for (const auto& [name, number] : InputTexts(call.inputs)) {
    const std::string place = "{" + name + "}";
    bool isCoefficient = false;
    for (auto& input : call.inputs) {
      for (std::size_t at = 0; (at = input.second.find(place)) != std::string::npos; isCoefficient = true)
        input.second.replace(at, place.size(), number.starts_with('-') ? "(" + number + ")" : number);
    }
    if (isCoefficient)
      std::erase_if(call.inputs, [&dropped = name](const auto& input) { return input.first == dropped; });
  }
  return call;
}

/// What stands below the figure: the report's sentence and its first main result, or else its error.
inline Prose briefAnswer(const Report& report) {
  if (report.error) return report.error->message;
  Prose answer = report.headline;
  const auto main = std::find_if(report.results.begin(), report.results.end(),
                                 [](const Result& result) { return result.main && !result.value.empty(); });
  if (main == report.results.end()) return answer;
  // A matrix or a table would crowd the sentence.
  if (!answer.empty() && main->text.find(';') != std::string::npos) return answer;
  answer += (answer.empty() ? "" : " ") + main->label + ": ";
  answer.parts.push_back(main->statement());
  return answer;
}

/// Replaces the texts of those inputs that `changes` names, and adds the others.
inline void setInputs(Link& call, const InputTexts& changes) {
  for (const auto& change : changes) {
    std::erase_if(call.inputs, [&](const auto& old) { return old.first == change.first; });
    call.inputs.push_back(change);
  }
}

}  // namespace quadrica
