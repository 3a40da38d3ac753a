#pragma once

#include <string_view>
#include <vector>

#include "report/report.hpp"

namespace quadrica {

/// How much of a report is wanted.
enum class Detail {
  Values,   ///< Values, checks and warnings: what a program needs.
  Results,  ///< Also the typeset results.
  Full,     ///< Also echoes, steps and figures.
};

/// Every calculator, in the course's order.
std::vector<CalculatorInfo> catalogue();

/// Reads the inputs, calculates and checks. Never throws: every fault becomes the report's error.
Report calculate(std::string_view id, const InputTexts& inputs, Detail detail = Detail::Full);

}  // namespace quadrica
