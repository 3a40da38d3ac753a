#include "calculators/quadrics/quadric_squares.hpp"

#include "math/quadrics/completed_squares.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostWrittenSquares = 8;

Formula squareOf(const Polynomial& base) { return math("#^2", asBase(toFormula(base))); }

Formula sumOfSquares(const std::vector<Square>& squares, const Polynomial& rest) {
  std::vector<Formula> terms;
  terms.reserve(squares.size() + 1);
  for (const Square& square : squares) terms.push_back(multipleOf(square.factor, squareOf(square.base)));
  if (!rest.isZero()) terms.push_back(toFormula(rest));
  return sumOf(terms);
}

/// `done` holds the squares so far, those of this move included.
void writeMove(Answer& answer, const Polynomial& before, const SquareMove& move, const std::vector<Square>& done) {
  if (move.taken.size() == 1 && move.squares[0].base.terms().size() == 1) return;
  std::map<std::string, Scalar> zeros;
  for (const std::string& variable : move.taken) zeros[variable] = 0;
  const Polynomial others = before.substitute(zeros).numerator();
  std::vector<Formula> lines{math("# = #", before - others, sumOfSquares(move.squares, move.rest - others)),
                             math("# = 0", sumOfSquares(done, move.rest))};
  const Formula x = letterFormula(move.taken[0]);
  if (move.taken.size() == 1) {
    answer.step("complete-square", prose("Complete the square in $#$", x),
                prose("Collect the terms with $#$. The square that holds them brings further terms, which must be "
                      "taken off again.",
                      x),
                std::move(lines));
    return;
  }
  const Polynomial p = (move.squares[0].base + move.squares[1].base) * Scalar(Rational(1, 2));
  lines.insert(lines.begin(), spaced({math("p = #", p), math("q = #", move.squares[0].base - p)}));
  answer.step("make-two-squares", prose("Make two squares of the product $##$", x, letterFormula(move.taken[1])),
              prose("No square is there to start from. The terms with these variables are those of a multiple of "
                    "$pq$, and $4pq = (p + q)^2 − (p − q)^2$."),
              std::move(lines));
}

/// 8y + 16 as 8(y + 2).
Formula withFactorTakenOut(const Polynomial& side) {
  if (side.terms().size() < 2) return toFormula(side);
  const Scalar factor = side.leadingCoefficient();
  return factor == 1 ? toFormula(side) : multipleOf(factor, asFactor(toFormula(side * factor.inverse())));
}

Formula dividedBy(const std::vector<Square>& squares, const Scalar& level) {
  std::vector<Formula> terms;
  for (const Square& square : squares) {
    const Scalar divisor = abs(level / square.factor);
    const Formula term = divisor == 1 ? squareOf(square.base) : math("\\frac##", squareOf(square.base), divisor);
    terms.push_back(square.factor.sign() == level.sign() ? term : math("−#", term));
  }
  return math("# = 1", sumOf(terms));
}

/// The sum of the squares equals the right side.
struct SquaresEquation {
  std::vector<Square> squares;
  Polynomial rightSide;
};

SquaresEquation writeSquares(Answer& answer, const Polynomial& f, const std::vector<std::string>& variables,
                             int orientation) {
  const bool isWritten = variables.size() <= kMostWrittenSquares;
  SquaresEquation equation;
  Polynomial rest = f;
  for (const SquareMove& move : completeSquares(f, variables)) {
    equation.squares.insert(equation.squares.end(), move.squares.begin(), move.squares.end());
    if (isWritten && answer.wantsSteps()) writeMove(answer, rest, move, equation.squares);
    rest = move.rest;
  }
  for (Square& square : equation.squares) square.factor *= orientation;
  equation.rightSide = rest * -orientation;
  if (!isWritten) {
    answer.step("complete-square", "Complete the squares",
                "One variable after the other, its terms go into a square. They are too many to write out.");
  }
  const Quadric quadric = Quadric::of(f, variables);
  std::map<std::string, Scalar> point;
  std::vector<Scalar> coordinates;
  for (const std::string& variable : variables) {
    coordinates.push_back(quadric.p.one() * (7 * coordinates.size() * coordinates.size() + 11));
    point[variable] = coordinates.back();
  }
  Scalar value = -equation.rightSide.substitute(point);
  for (const Square& square : equation.squares) value += square.factor * pow(square.base.substitute(point), 2);
  answer.check("At a test point, the completed squares give the same value as the equation.",
               value == quadric.valueAt(coordinates) * orientation);
  return equation;
}

}  // namespace

void showCompletedSquares(Answer& answer, const Polynomial& f, const std::vector<std::string>& variables,
                          int orientation) {
  const SquaresEquation equation = writeSquares(answer, f, variables, orientation);
  std::vector<Formula> lines{math("# = #", sumOfSquares(equation.squares, 0), withFactorTakenOut(equation.rightSide))};
  const Scalar level = equation.rightSide.coefficient({});
  const bool divides = equation.rightSide.degree() == 0 && level.isReal() && level != 1;
  if (divides) lines.push_back(dividedBy(equation.squares, level));
  answer.show("With completed squares", {}, lines.back()).main = true;
  answer.step("collect-squares", "Leave the squares alone on the left",
              prose("Bring the rest to the right#.# What stands in each square is a new coordinate.",
                    orientation < 0 ? prose(", and multiply by $−1$") : Prose(),
                    divides ? prose(" Then divide by $#$.", level) : Prose()),
              std::move(lines));
}

std::vector<Scalar> showAffineNormalForm(Answer& answer, const QuadricInHand& given, int orientation) {
  const SquaresEquation equation = writeSquares(answer, given.polynomial, given.variables, orientation);
  const std::vector<Formula> letters = given.newCoordinates();
  std::vector<Formula> squares;
  std::vector<Formula> lines;
  std::vector<Scalar> diagonal(letters.size());
  for (const Square& square : equation.squares) {
    diagonal[squares.size()] = square.factor;
    lines.push_back(math("# = #", letters[squares.size()], square.base));
    squares.push_back(multipleOf(square.factor, math("#^2", letters[squares.size()])));
  }
  if (!given.centres) lines.push_back(math("# = #", letters.back(), equation.rightSide));
  if (letters.size() > kMostWrittenSquares) lines.clear();
  lines.push_back(math("# = #", sumOf(squares), given.centres ? toFormula(equation.rightSide) : letters.back()));
  answer.show("Affine normal form", {}, lines.back()).main = true;
  answer.step("write-equation-new", "Write the equation in new coordinates",
              prose("Take what stands in each square as a coordinate#.#",
                    given.centres ? "" : ", and the linear part that is left over as the last one",
                    orientation < 0 ? prose(" The equation is multiplied by $−1$.") : Prose()),
              std::move(lines));
  return diagonal;
}

}  // namespace quadrica
