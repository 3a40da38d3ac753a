#include "calculators/orthogonal/normalised_lines.hpp"

#include "calculators/kit/estimates.hpp"
#include "calculators/kit/row_steps.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::fields {

void showNormalisedLines(Answer& answer, const Matrix<Scalar>& a) {
  if (!isClassroomSize(a)) return;
  const bool byRows = (a * a.transposed()).isDiagonal();
  Matrix<Scalar> lines = byRows ? a : a.transposed();
  const Matrix<Scalar> gram = lines * lines.transposed();
  const auto unit = Matrix<Scalar>::identity(a.rows());
  if (!gram.isDiagonal() || gram == unit) return;
  const char* word = byRows ? "row" : "column";
  std::vector<Formula> working{math(byRows ? "AA^t = #" : "A^t A = #", gram)};
  Matrix<Formula> shown(a.rows(), a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const Scalar& square = gram(i, i);
    if (square.isZero() || (square.hasLetters() && !square.isPolynomial())) return;
    const Estimate root = square.hasLetters() ? Estimate() : rootOf(square);
    if (!root.isExact()) return;
    const Scalar length = square.hasLetters() ? rootOfLetters(square) : root.exact();
    working.push_back(math("\\text{length of } # \\text{ } # = #", word, i + 1, length));
    for (std::size_t j = 0; j < a.rows(); ++j) {
      // A scalar would bring the root up from the denominator, which hides what was done.
      const bool staysBelow = length.hasLetters() && !lines(i, j).isZero();
      shown(i, j) = staysBelow ? math("\\frac##", lines(i, j), length) : toFormula(lines(i, j) / length);
    }
    lines.scaleRow(i, length.inverse());
  }
  const Formula matrix = toFormula(byRows ? shown : shown.transposed());
  working.push_back(math("Q = #", matrix));
  answer.step(
      "normalise-lines", prose("Divide each # by its length", word),
      prose("The #s are orthogonal, since their products form a diagonal matrix. So this makes an orthogonal matrix#.",
            word, hasLetters(gram) ? " wherever no length is 0" : ""),
      std::move(working));
  Result& result = answer.main("normalised", std::string("With its ") + word + "s normalised", math("Q"),
                               byRows ? lines : lines.transposed());
  result.value = matrix;
  result.note = hasLetters(gram) ? "This is orthogonal wherever no length is 0." : "This is orthogonal.";
  answer.check(prose(byRows ? "The columns of $Q$ are orthonormal too." : "The rows of $Q$ are orthonormal too."),
               lines.transposed() * lines == unit);
}

}  // namespace quadrica::fields
