#include "calculators/quadrics/quadric_axes.hpp"

#include "calculators/numerics/estimates.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/polynomials/univariate.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

/// In the plane, a direction ±(1, m) of the axis, which is exact where the unit vector would need a nested root.
std::vector<Estimate> simpleDirection(const Matrix<Scalar>& p, const Estimate& eigenvalue,
                                      const std::vector<Estimate>& axis) {
  if (p.rows() != 2 || p(0, 1).isZero()) return axis;
  const Estimate side = axis[0].sign();
  const std::vector<Estimate> direction{side, side * (eigenvalue - p(0, 0)) / p(0, 1)};
  return isReadable(direction[1]) ? direction : axis;
}

void writeEigenSteps(Answer& answer, const QuadricInHand& given, const AffineClass& type, const PrincipalAxes& frame) {
  const Matrix<Scalar>& p = given.quadric.p;
  const std::vector<Formula> letters = given.newCoordinates();
  std::vector<Formula> values{
      math("\\det(λE − P) = # = 0", Univariate::fromHighestFirst(characteristicPolynomial(p))(Scalar::letter("λ")))};
  std::vector<Formula> vectors;
  for (std::size_t k = 0; k < p.rows(); ++k) {
    const Estimate eigenvalue = frame.coefficients[k] * type.orientation;
    values.push_back(stated(math("λ_#", k + 1), eigenvalue));
    const std::vector<Estimate> axis = frame.axes.row(k);
    const std::vector<Estimate> direction = simpleDirection(p, eigenvalue, axis);
    const Formula unit = stated(math("e_#", letters[k]), axis);
    vectors.push_back(agree(direction[0], axis[0]) ? unit : math("# \\quad → \\quad #", direction, unit));
  }
  answer.step(prose("Find the eigenvalues of $P$"),
              "They are the coefficients of the squares along the principal axes.", values);
  answer.step(
      "Find the principal axes",
      prose("For each eigenvalue, solve $(P − λE)e = 0$ and scale $e$ to length 1. Since $P$ is symmetric, the axes "
            "can be taken at right angles; their signs are chosen so that the frame is only turned, not mirrored."),
      vectors);
}

void showVertex(Answer& answer, const QuadricInHand& given, const PrincipalAxes& frame) {
  const Quadric seen = given.quadric.seenFrom(frame.origin);
  answer.step("Move the origin to the vertex",
              prose("A shift removes all of $b$ but its part $b_0$ in the kernel of $P$. A further shift along $b_0$ "
                    "removes the constant. The last axis is taken along $b_0$."),
              {math("b_0 = #", seen.b), math("s = #", frame.origin), math("f(s + y) = q(y) + 2b_0 · y")});
  answer.result("vertex", "Vertex", math("s"), frame.origin);
}

/// a and b in the plane. Space has no third letter, because c is the centre.
Formula semiAxisName(const std::vector<Formula>& letters, std::size_t k) {
  return letters.size() > 2 ? math("a_#", letters[k]) : math(k == 0 ? "a" : "b");
}

/// Shown as a root if only its square is readable.
void showSemiAxis(Answer& answer, const Formula& name, const Formula& letter, const Estimate& squared) {
  Result& shown = showEstimate(answer, "", "Semi-axis along " + toText(letter), name, rootOf(squared));
  if (!shown.approximate || !isReadable(squared)) return;
  shown.approximate = false;
  shown.decimal = std::exchange(shown.value, math("\\sqrt#", squared));
}

void showSemiAxes(Answer& answer, const std::vector<Formula>& letters, const PrincipalAxes& frame) {
  std::vector<Estimate> lengths;
  std::vector<Formula> terms;
  std::vector<Formula> lines;
  for (std::size_t k = 0; k < letters.size() && frame.coefficients[k].sign() != 0; ++k) {
    const Estimate squared = frame.rightSide / abs(frame.coefficients[k]);
    lengths.push_back(rootOf(squared));
    if (letters.size() > 3) continue;
    const Formula name = semiAxisName(letters, k);
    terms.push_back(
        math(frame.coefficients[k].sign() > 0 ? "\\frac{#^2}{#^2}" : "−\\frac{#^2}{#^2}", letters[k], name));
    lines.push_back(stated(math("#^2", name), squared));
    showSemiAxis(answer, name, letters[k], squared);
  }
  if (terms.empty()) {
    showEstimate(answer, "semi_axes", "Semi-axes", {}, lengths);
    return;
  }
  answer.value("semi_axes", lengths);
  lines.insert(lines.begin(), math("# = 1", sumOf(terms)));
  answer.step(prose("Divide by $#$ to read off the semi-axes", frame.rightSide),
              "The square of each semi-axis is the right side divided by the size of its coefficient.", lines);
}

void checkFrame(Answer& answer, const QuadricInHand& given, const AffineClass& type, const PrincipalAxes& frame) {
  const Quadric seen = given.quadric.seenFrom(frame.origin);
  const std::size_t n = seen.dimension();
  Matrix<Estimate> change = Matrix<Estimate>::identity(n + 1);
  Matrix<Estimate> normal(n + 1, n + 1);
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) change(i, j) = frame.axes(i, j);
    normal(i, i) = frame.coefficients[i];
  }
  if (given.centres) {
    normal(n, n) = -frame.rightSide;
  } else {
    normal(n, n - 1) = normal(n - 1, n) = frame.rightSide / -2;
  }
  const Matrix<Ball> rows = toBalls(change);
  const Matrix<Ball> original = toBalls(toEstimates(Scalar(type.orientation) * seen.bordered()));
  answer.check("The axes have length 1 and stand at right angles.", hasOrthonormalColumns(rows.transposed()));
  answer.check("Putting the new coordinates into the equation gives the normal form.",
               agree(rows * original * rows.transposed(), toBalls(normal)));
}

}  // namespace

Formula estimatedMultiple(const Estimate& coefficient, const Formula& what) {
  if (isReadable(coefficient)) return multipleOf(coefficient.exact(), what);
  return coefficient.sign() == 0 ? Formula() : Formula::row({toFormula(coefficient), what});
}

void showPrincipalAxes(Answer& answer, const QuadricInHand& given, const AffineClass& type,
                       const PrincipalAxes& frame) {
  const std::vector<Formula> letters = given.newCoordinates();
  if (answer.wantsSteps()) writeEigenSteps(answer, given, type, frame);
  if (!given.centres) showVertex(answer, given, frame);

  std::vector<Formula> squares;
  std::vector<Formula> originals;
  std::vector<Formula> shift{math(given.centres ? "c" : "s")};
  for (std::size_t k = 0; k < letters.size(); ++k) {
    squares.push_back(estimatedMultiple(frame.coefficients[k], math("#^2", letters[k])));
    originals.push_back(letterFormula(given.variables[k]));
    shift.push_back(math("# e_#", letters[k], letters[k]));
  }
  const Formula equation = math(
      "# = #", sumOf(squares), sumOf({estimatedMultiple(frame.rightSide, given.centres ? Formula() : letters.back())}));
  const bool isRounded =
      !isReadable(frame.rightSide) || !std::all_of(frame.coefficients.begin(), frame.coefficients.end(), isReadable);
  answer.step(
      "Write the equation along these axes",
      prose("Put $(#) = #$. The mixed terms vanish, and each square gets its eigenvalue.#", commaSeparated(originals),
            sumOf(shift), type.orientation < 0 ? prose(" Then multiply by $−1$.") : Prose()),
      {equation});
  Result& normalForm = answer.show("Normal form", {}, equation);
  normalForm.main = true;
  normalForm.note = prose("The coordinates $#$ run along the principal axes, from the #.#", commaSeparated(letters),
                          given.centres ? "centre" : "vertex", isRounded ? " Decimals are rounded." : "");
  answer.value("normal_coefficients", frame.coefficients);
  answer.value("normal_right_side", frame.rightSide);

  if (type.rightSide == AffineClass::RightSide::One && type.squares.positive > 0) showSemiAxes(answer, letters, frame);
  showEstimate(answer, "axes", "Principal axes", {}, frame.axes).note = "One unit vector in each row.";
  checkFrame(answer, given, type, frame);
}

}  // namespace quadrica
