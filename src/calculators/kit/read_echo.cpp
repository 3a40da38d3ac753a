// echoOf: how an input was read, for the user to check.

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/kit/form_formula.hpp"
#include "calculators/kit/read_input.hpp"
#include "calculators/kit/typeset.hpp"
#include "math/forms/quadratic_form.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestGrid = 12;
constexpr std::size_t kEchoedTableRows = 5;

Formula letterList(const std::vector<std::string>& names) {
  std::vector<Formula> letters(names.size());
  std::transform(names.begin(), names.end(), letters.begin(), letterFormula);
  return commaSeparated(letters);
}

Formula tableReading(const Table& table) {
  const Matrix<Rational>& cells = table.cells;
  std::vector<Formula> shown = formulasOf(table.columnNames);
  for (std::size_t i = 0; i < std::min(cells.rows(), kEchoedTableRows); ++i) {
    for (std::size_t j = 0; j < cells.columns(); ++j) {
      shown.push_back(table.withRoots.empty() ? numeral(toDecimal(cells(i, j), 15)) : toFormula(table.withRoots(i, j)));
    }
  }
  if (cells.rows() > kEchoedTableRows) shown.insert(shown.end(), cells.columns(), Formula::op("⋮"));
  // In one piece, so that no line break parts the count from its noun.
  const Formula count = Formula::fence("(", Formula::words(counted(cells.rows(), "row")), ")");
  return math("# \\quad #", Formula::table(cells.columns(), std::move(shown), 0, !table.columnNames.empty()), count);
}

Formula systemReading(const ReadInput& input) {
  const Matrix<Scalar>& a = input.matrix.entries;
  const bool isLarge = std::max(a.rows(), a.columns()) > kLargestShownMatrix;
  Formula matrix = isLarge ? toFormula(a) : markedMatrix(a, {}, input.names.size());
  if (!input.matrix.places.empty() || isLarge) return matrix;
  return math("# \\quad \\text{for } #", matrix, letterList(input.names));
}

Formula readingOf(const ReadInput& input) {
  const Matrix<Scalar>& a = input.matrix.entries;
  switch (input.spec->kind) {
    case InputKind::System: return systemReading(input);
    case InputKind::SquareMatrix:
      if (!input.matrix.places.empty()) return toFormula(a);
      return math("# \\quad ↦ \\quad #", formFormula({a, input.names}), a);
    case InputKind::Matrix:
    case InputKind::SymmetricMatrix: return toFormula(a);
    case InputKind::Vector: return toFormula(a.entries());
    case InputKind::Form:
      if (!input.matrix.places.empty()) return toFormula(a);
      return math("q(#) = #", letterList(input.names),
                  hasLetters(a) ? formFormula({a, input.names}) : toFormula(toPolynomial({a, input.names})));
    case InputKind::BinaryForm:
      return math(
          "[#] = #", commaSeparated(formulasOf(a.entries())),
          sumOf({multipleOf(a(0, 0), math("x^2")), multipleOf(a(0, 1), math("xy")), multipleOf(a(0, 2), math("y^2"))}));
    case InputKind::Equation:
      return input.expression.kind == Expression::Kind::Equation ? toFormula(input.expression)
                                                                 : math("# = 0", input.expression);
    case InputKind::Expression: return toFormula(input.expression);
    case InputKind::Number:
    case InputKind::Integer: return toFormula(a(0, 0));
    case InputKind::Names: return letterList(input.names);
    case InputKind::Ring: return toFormula(input.domain);
    case InputKind::Table: return tableReading(input.table);
    case InputKind::Choice:
    case InputKind::Lines:
    case InputKind::Text: break;
  }
  return {};
}

}  // namespace

Echo echoOf(const ReadInput& input) {
  const WorkAllowance allowance(limits::kSymbolicSteps, "This input holds too many long numbers to be shown.");
  Echo echo{input.spec->name, readingOf(input)};
  const Matrix<Scalar>& a = input.matrix.entries;
  if (hasGrid(input.spec->kind) && std::max(a.rows(), a.columns()) <= kLargestGrid) {
    const Matrix<std::string> cells = a.map([](const Scalar& entry) { return entry.toString(); });
    for (std::size_t i = 0; i < a.rows(); ++i) echo.cells.push_back(cells.row(i));
  }
  return echo;
}

}  // namespace quadrica
