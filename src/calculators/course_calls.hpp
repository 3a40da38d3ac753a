#pragma once

#include <string_view>

#include "report/report.hpp"

/// The calculations that the text of Learn asks for, each written as "ID: title | input = text | …".
namespace quadrica {

/// The text before and after the first separator, trimmed.
std::pair<std::string, std::string> cutAt(std::string_view text, std::string_view separator);

/// The title may be left out. A part "value == text" is passed over.
Link readCall(std::string_view call);

/// Gives each calculator one preset for each example of the course that opens in it. A preset that has those inputs
/// already only gets the example's number.
void addCourseExamples(std::vector<CalculatorInfo>& calculators);

}  // namespace quadrica
