#include "calculators/kit/square_steps.hpp"

#include "calculators/kit/form_formula.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

Formula squareTerm(const Scalar& factor, const Formula& base) { return multipleOf(factor, math("#^2", asBase(base))); }

/// The part of the form in the variables from `first` on.
Formula tail(const Matrix<Scalar>& p, const std::vector<std::string>& variables, std::size_t first) {
  const std::size_t size = p.rows() - first;
  return formFormula(
      {p.block(first, first, size, size), {variables.begin() + static_cast<std::ptrdiff_t>(first), variables.end()}});
}

std::string freshLetter(std::vector<std::string>& taken) {
  for (int index = 0;; ++index) {
    for (const char* stem : {"u", "v", "w", "s"}) {
      std::string letter = stem + (index == 0 ? "" : std::to_string(index));
      if (std::find(taken.begin(), taken.end(), letter) == taken.end()) return taken.emplace_back(letter);
    }
  }
}

void writeSquare(Answer& answer, const Matrix<Scalar>& before, const CongruenceMove& move,
                 const std::vector<std::string>& variables) {
  const std::size_t k = move.pivot;
  const Scalar& pivot = before(k, k);
  std::vector<Scalar> inside = scaled(pivot.inverse(), before.row(k));
  const Formula square = squareTerm(pivot, linearFormula(inside, variables));
  inside[k] = 0;
  const auto partner = Matrix<Scalar>::fromRow(inside);
  const Matrix<Scalar> taken = -pivot * (partner.transposed() * partner);
  const Formula extra =
      move.others.size() == 1 ? formFormula({taken, variables}) : squareTerm(-pivot, linearFormula(inside, variables));
  const Formula variable = letterFormula(variables[k]);
  const std::size_t later = before.rows() - k - 1;
  const bool isLast = move.after.block(k + 1, k + 1, later, later).isZero();
  const auto own = Matrix<Scalar>::generate(before.rows(), before.rows(), [&](std::size_t i, std::size_t j) {
    return i == k || j == k ? before(i, j) : Scalar();
  });
  answer.step(
      "complete-square", prose("Complete the square in $#$", variable),
      prose("The terms with $#$ are those of a square, which brings an extra term that must be taken off again.#",
            variable, isLast ? Prose(" Nothing is left over.") : prose(" What is left is free of $#$.", variable)),
      {math("# = #", tail(own, variables, k), sumOf({square, extra})),
       math("# = #", tail(before, variables, k),
            sumOf({square, isLast ? Formula() : tail(move.after, variables, k + 1)}))});
}

}  // namespace

void writeCompletedSquares(Answer& answer, const QuadraticForm& form, const std::vector<CongruenceMove>& moves) {
  std::vector<std::string> variables = form.variables;
  std::vector<std::string> taken = lettersOf(form.matrix.entries());
  taken.insert(taken.end(), variables.begin(), variables.end());
  const Matrix<Scalar>* before = &form.matrix;
  for (const CongruenceMove& move : moves) {
    std::string& first = variables[move.pivot];
    std::string& second = variables[move.others[0]];
    if (move.kind == CongruenceMove::Kind::Swap) {
      std::swap(first, second);
    } else if (move.kind == CongruenceMove::Kind::Add) {
      const Formula old = tail(*before, variables, move.pivot);
      const Formula replaced = letterFormula(std::exchange(second, freshLetter(taken)));
      answer.step(
          "make-square-putting",
          prose("Make a square by putting $# = # + #$", replaced, letterFormula(first), letterFormula(second)),
          prose("There is no square to start from. With the new variable $# = # − #$, the term in $##$ gives one.",
                letterFormula(second), replaced, letterFormula(first), letterFormula(first), replaced),
          {math("# = #", old, tail(move.after, variables, move.pivot))});
    } else {
      writeSquare(answer, *before, move, variables);
    }
    before = &move.after;
  }
}

void showSumOfSquares(Answer& answer, const QuadraticForm& form, const Diagonalisation& diagonalisation) {
  const Matrix<Scalar> coordinates = inverse(diagonalisation.transform).value();
  std::vector<Formula> squares;
  squares.reserve(coordinates.rows());
  for (std::size_t k = 0; k < coordinates.rows(); ++k)
    squares.push_back(squareTerm(diagonalisation.diagonal[k], linearFormula(coordinates.row(k), form.variables)));
  answer.step("collect-squares", "Collect the squares",
              prose("In the original variables, the brackets are the rows of $T^{−1}$, and the factors before them are "
                    "the diagonal entries."),
              {math("q = #", sumOf(squares))});
  if (!diagonalisation.transform.isDiagonal() && !hasLetters(diagonalisation.transform) &&
      !form.matrix.one().isModular())
    answer.opens("The inverse of T", "inverse", {{"A", typed(diagonalisation.transform)}});
  answer.show("As a sum of squares", math("q"), sumOf(squares));
  answer.check(prose("The squares multiply out to $q$."),
               congruent(Matrix<Scalar>::diagonalOf(diagonalisation.diagonal), coordinates) == form.matrix);
}

}  // namespace quadrica
