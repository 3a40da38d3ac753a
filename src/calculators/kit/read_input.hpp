#pragma once

#include <string>
#include <vector>

#include "math/numbers/domain.hpp"
#include "notation/evaluation.hpp"
#include "notation/source.hpp"
#include "notation/table.hpp"
#include "report/report.hpp"

namespace quadrica {

/// One input after reading. Its kind decides which members are filled.
struct ReadInput {
  const InputSpec* spec = nullptr;
  std::string text;
  /// Where `text` stands in what was typed.
  Span place;
  /// A number or an equation is a 1×1 matrix, a vector or a binary form one row. A polynomial's matrix has no places.
  PlacedMatrix matrix;
  /// The matrix as typed, if a form was replaced by its symmetric part. `Inputs::matrix` then gives this one.
  Matrix<Scalar> unsymmetric;
  std::vector<std::string> names;
  Expression expression;
  Table table;
  Domain domain;
  std::vector<Doubt> doubts;
};

/// Reads and checks text that is not blank. Errors carry their place, but not the input's name.
ReadInput readInput(const InputSpec& spec, std::string_view text, const Domain& over);

Echo echoOf(const ReadInput& input);

}  // namespace quadrica
