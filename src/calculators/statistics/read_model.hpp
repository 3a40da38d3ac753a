#pragma once

#include "calculators/kit/calculator.hpp"
#include "math/analysis/term.hpp"
#include "notation/table.hpp"

namespace quadrica {

/// left ≈ offset + Σ coefficientₖ·termₖ, where all are functions of a row of the table.
struct LinearModel {
  /// The letter of each column that the model uses, and the column.
  std::vector<analysis::Term> variables;
  std::vector<std::size_t> columns;
  /// Both sides as they were typed. The letters of the coefficients follow the variables.
  analysis::Term left;
  analysis::Term right;
  analysis::Term offset;
  std::vector<std::string> coefficients;
  std::vector<analysis::Term> terms;
};

/// Reads the input `model`. A column is called by its heading, or else y and x, or y and x1, x2, …; all other letters
/// but e and π are coefficients. A formula without any, or a list of such, gives the terms.
LinearModel readModel(const Inputs& inputs, const Table& table);

}  // namespace quadrica
