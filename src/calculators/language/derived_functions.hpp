#pragma once

#include "calculators/language/evaluator.hpp"

namespace quadrica {

/// The functions that are made of the evaluator's operations: add, multiply, expand, cofactors, columns, symmetric,
/// dist, angle, normalise, perpendicular and independent. Nothing for any other name.
std::optional<Operand> derivedFunction(Setting& setting, const std::string& function,
                                       const std::vector<Operand>& arguments, const Formula& name);

/// One value of a calculator that takes just the matrix, with its checks and its working passed on.
Operand valueByCalculator(Setting& setting, const char* id, const char* value, const Operand& matrix,
                          const Formula& name);

}  // namespace quadrica
