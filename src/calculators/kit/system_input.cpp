#include "calculators/kit/system_input.hpp"

#include "base/text.hpp"
#include "calculators/kit/read_equations.hpp"

namespace quadrica {
namespace {

/// The right sides in columns. A single one may have been typed as a row.
Matrix<Scalar> rightSides(const Inputs& inputs) {
  const std::size_t equations = inputs.matrix("A").rows();
  const Matrix<Scalar>& b = inputs.matrix("b");
  if (b.rows() == equations) return b;
  if (b.rows() == 1 && b.columns() == equations) return b.transposed();
  inputs.refuse("b", "A has " + counted(equations, "row") + ", but b has " +
                         (b.rows() == 1 ? counted(b.columns(), "entry", "entries") : counted(b.rows(), "row")) +
                         ". Each equation needs one right side.");
}

}  // namespace

Formula LinearSystem::symbol() const {
  if (!isTypedAsEquations) return math("x");
  std::vector<Formula> letters(unknowns.size());
  std::transform(unknowns.begin(), unknowns.end(), letters.begin(), letterFormula);
  return letters.size() == 1 ? letters[0] : toFormula(letters);
}

InputTexts LinearSystem::texts() const { return {{"A", typed(a)}, {"b", typed(b)}}; }

LinearSystem systemOf(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& given = inputs.matrix("A");
  const bool areEquations = inputs.isTypedAsPolynomial("A");
  std::vector<std::string> unknowns = inputs.names("A");
  if (inputs.has("b")) {
    if (areEquations) inputs.refuse("b", "The equations hold their right sides already. Leave b empty.");
    if (!unknowns.empty()) answer.warn(prose("Since $b$ is given, the columns behind the rule count as part of $A$."));
    return {given, rightSides(inputs), numberedUnknowns(given.columns())};
  }
  if (unknowns.empty()) {
    if (given.columns() == 1)
      inputs.refuse("b", "Give the right side b, or type whole equations.", ErrorKind::Notation);
    unknowns = numberedUnknowns(given.columns() - 1);
    answer.warn(prose("No right side $b$ was given, so the last column is taken for it."));
    InputTexts homogeneous{{"A", inputs.text("A")}, {"b", typed(std::vector<Scalar>(given.rows()))}};
    if (inputs.has("over")) homogeneous.emplace_back("over", inputs.text("over"));
    answer.link("Solve Ax = 0 with all columns in A", "solve", std::move(homogeneous));
  }
  const std::size_t n = unknowns.size();
  return {given.block(0, 0, given.rows(), n), given.block(0, n, given.rows(), given.columns() - n), std::move(unknowns),
          areEquations};
}

LinearSystem singleSystemOf(const Inputs& inputs, Answer& answer) {
  LinearSystem system = systemOf(inputs, answer);
  if (system.b.columns() > 1)
    inputs.refuse(inputs.has("b") ? "b" : "A", "Each equation needs exactly one right side here.");
  if (system.isTypedAsEquations) {
    answer.step("write-matrix", prose("Write the equations as $Ax = b$"),
                prose("The entries of $x$ are $#$, in this order.", system.symbol()),
                {spaced({math("A = #", system.a), math("b = #", system.b)})});
  }
  return system;
}

InputTexts augmentedInput(const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  const auto listed = [](const std::vector<Scalar>& row) {
    const std::string text = typed(row);
    return text.substr(1, text.size() - 2);
  };
  std::vector<std::string> rows(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) rows[i] = join({listed(a.row(i)), listed(b.row(i))}, " | ");
  return {{"A", "[" + join(rows, "; ") + "]"}};
}

InputSpec systemInput(Entries entries) {
  return {.name = "A",
          .label = "Matrix A, or equations",
          .kind = InputKind::System,
          .entries = entries,
          .help = "Equations such as x+2y=3, x−y=0 will do, or an augmented matrix: [1, 2 | 3; 1, −1 | 0]."};
}

InputSpec rightSideInput(Entries entries) {
  return {.name = "b", .label = "Right side b", .kind = InputKind::Vector, .entries = entries, .optional = true};
}

}  // namespace quadrica
