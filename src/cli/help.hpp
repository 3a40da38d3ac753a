#pragma once

#include <string>
#include <vector>

#include "report/catalogue.hpp"

/// What the command says about itself and the calculators.
namespace quadrica {

std::string usage();
std::string listOf(const std::vector<CalculatorInfo>& calculators);
std::string helpOn(const CalculatorInfo& calculator);

/// The Markdown of docs/calculators.md.
std::string referenceManual(const std::vector<CalculatorInfo>& calculators);

}  // namespace quadrica
