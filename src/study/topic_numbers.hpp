#pragma once

#include <string_view>

#include "report/report.hpp"

/// The calculations in a topic, and how their values get into its sentences.
namespace quadrica {

struct TopicRun {
  Link link;
  Report report;
};

/// Runs a call that `readCall` can read. Throws an internal error if it fails, or if a value is not as the call says.
TopicRun runCall(std::string_view call, bool withFigures);

/// Sets a line of prose. @{name} stands for a value or an input of the run, @~{name} for its decimal, @&{name} for
/// “a, b and c”, and @[name] for one or more binary forms.
Prose withNumbers(std::string_view line, const TopicRun& run);

}  // namespace quadrica
