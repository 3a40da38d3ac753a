#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

/// The public JSON formats, described in docs/interfaces.md. Each is one line.
namespace quadrica {

std::string toJson(const Report& report);
std::string toJson(const std::vector<CalculatorInfo>& catalogue);

}  // namespace quadrica
