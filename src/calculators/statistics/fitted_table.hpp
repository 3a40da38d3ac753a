#pragma once

#include "calculators/kit/answer.hpp"
#include "math/statistics/regression.hpp"
#include "notation/table.hpp"

namespace quadrica {

/// A table with its fit, and the names of its columns and terms.
struct FittedTable {
  const Table& table;
  RegressionModel model;
  Regression fit;

  /// The column's heading, or else y, x, x₁, x₂, …
  Formula columnName(std::size_t column) const;
  /// The column as a sentence names it: by its heading, or as "column 3".
  std::string columnInWords(std::size_t column) const;
  /// The term as a formula, which is empty for the intercept.
  Formula termName(const RegressionTerm& term) const;
  /// The index of a term's coefficient α: 0 for the intercept, and from 1 for the others.
  std::size_t coefficientIndex(std::size_t term) const { return term + (model.hasIntercept ? 0 : 1); }
};

}  // namespace quadrica
