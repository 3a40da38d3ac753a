#include "calculators/forms/square_steps.hpp"

#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

/// With the variables in the given order, so that the one being completed comes first.
Formula linearFormula(const std::vector<Scalar>& coefficients, const std::vector<std::string>& variables) {
  std::vector<Formula> terms;
  for (std::size_t i = 0; i < variables.size(); ++i)
    terms.push_back(multipleOf(coefficients[i], letterFormula(variables[i])));
  return sumOf(terms);
}

Formula squareTerm(const Scalar& factor, const Formula& base) { return multipleOf(factor, math("#^2", asBase(base))); }

/// The part of the form in the variables from `first` on.
Polynomial tail(const Matrix<Scalar>& p, const std::vector<std::string>& variables, std::size_t first) {
  const std::size_t size = p.rows() - first;
  return toPolynomial(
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
  const Polynomial partner = linearForm(inside, variables);
  const Formula extra = partner.terms().size() == 1 ? toFormula(partner * partner * -pivot)
                                                    : squareTerm(-pivot, linearFormula(inside, variables));
  const Formula variable = letterFormula(variables[k]);
  const Polynomial others = tail(before, variables, k + 1);
  const Polynomial rest = tail(move.after, variables, k + 1);
  answer.step(
      prose("Complete the square in $#$", variable),
      prose("The terms with $#$ are those of a square, which brings an extra term that must be taken off again.#",
            variable,
            rest.isZero() ? Prose(" Nothing is left over.") : prose(" What is left is free of $#$.", variable)),
      {math("# = #", tail(before, variables, k) - others, sumOf({square, extra})),
       math("# = #", tail(before, variables, k), sumOf({square, rest.isZero() ? Formula() : toFormula(rest)}))});
}

}  // namespace

void writeCompletedSquares(Answer& answer, const QuadraticForm& form, const std::vector<CongruenceMove>& moves) {
  std::vector<std::string> variables = form.variables;
  std::vector<std::string> taken = form.variables;
  const Matrix<Scalar>* before = &form.matrix;
  for (const CongruenceMove& move : moves) {
    std::string& first = variables[move.pivot];
    std::string& second = variables[move.others[0]];
    if (move.kind == CongruenceMove::Kind::Swap) {
      std::swap(first, second);
    } else if (move.kind == CongruenceMove::Kind::Add) {
      const Polynomial old = tail(*before, variables, move.pivot);
      const Formula replaced = letterFormula(std::exchange(second, freshLetter(taken)));
      answer.step(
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
  Polynomial expanded;
  for (std::size_t k = 0; k < coordinates.rows(); ++k) {
    const Scalar& factor = diagonalisation.diagonal[k];
    const Polynomial base = linearForm(coordinates.row(k), form.variables);
    squares.push_back(squareTerm(factor, toFormula(base)));
    expanded += base * base * factor;
  }
  answer.step("Collect the squares",
              prose("In the original variables, the brackets are the rows of $T^{−1}$, and the factors before them are "
                    "the diagonal entries."),
              {math("q = #", sumOf(squares))});
  answer.show("As a sum of squares", math("q"), sumOf(squares));
  answer.check(prose("The squares multiply out to $q$."), expanded == toPolynomial(form));
}

}  // namespace quadrica
