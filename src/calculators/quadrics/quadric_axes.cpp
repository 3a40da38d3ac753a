#include "calculators/quadrics/quadric_axes.hpp"

#include "calculators/kit/estimates.hpp"
#include "calculators/kit/system_input.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/vectors.hpp"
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
  answer.step("find-eigenvalues", prose("Find the eigenvalues of $P$"),
              p.isDiagonal() ? "There is no mixed term, so they stand on the diagonal."
                             : "They are the coefficients of the squares along the principal axes.",
              values);
  answer.opens("The eigenvalues and eigenvectors of P", "eigen", {{"A", typed(p)}});
  vectors.push_back(stated(math("Q"), frame.axes.transposed()));
  const bool isTurnedPlane = p.rows() == 2 && !p.isDiagonal();
  if (isTurnedPlane) {
    vectors.push_back(
        spaced({stated(math("\\cos φ"), frame.axes(0, 0)), stated(math("\\sin φ"), frame.axes(0, 1)),
                math("\\op{cot} 2φ = \\frac{p_{11} − p_{22}}{2p_{12}} = #", (p(0, 0) - p(1, 1)) / (p(0, 1) * 2))}));
  }
  answer.step(
      "find-principal-axes", prose("Put the principal axes into the columns of $Q$"),
      prose("They are unit eigenvectors at right angles, in the order of the eigenvalues above. Their signs are "
            "chosen so that $\\det Q = 1$: the frame is only turned, not mirrored.#",
            isTurnedPlane ? prose(" The first column gives the angle $φ$ of that turn.") : Prose()),
      vectors);
}

void writeVertex(Answer& answer, const QuadricInHand& given, const PrincipalAxes& frame) {
  const Quadric& quadric = given.quadric;
  const std::vector<Scalar> drift = quadric.seenFrom(frame.origin).b;
  const Scalar along = dot(frame.origin, drift) / dot(drift, drift);
  const std::vector<Scalar> start = combine(1, frame.origin, -along, drift);
  const std::vector<Scalar> side = combine(1, drift, -1, quadric.b);
  answer.step("split-linear-part", "Remove as much of the linear part as a shift can",
              prose("Project $b$ on the axes with the eigenvalue 0. No shift changes this part $b_0$, and a shift by "
                    "$s_0$ with $Ps_0 = b_0 − b$ removes the rest."),
              {math("b_0 = #", drift), math("Ps_0 = #", side), math("s_0 = #", start)});
  if (!isZero(side))
    answer.opens("Solve for the shift", "solve", augmentedInput(quadric.p, Matrix<Scalar>::fromColumn(side)));
  answer.step("move-origin-vertex", "Move the origin to the vertex",
              prose("A further shift along $b_0$ removes the constant. The last axis lies along $b_0$."),
              {math("f(s_0 + tb_0) = f(s_0) + 2t b_0 · b_0 = # = 0",
                    quadric.valueAt(start) + Scalar::letter("t") * dot(drift, drift) * 2),
               math("t = #", along), math("s = s_0 + tb_0 = #", frame.origin), math("f(s + y) = q(y) + 2b_0 · y")});
}

/// The new coordinates in terms of the old: each is the product of its axis with the distance from the new origin.
void writeNewCoordinates(Answer& answer, const QuadricInHand& given, const PrincipalAxes& frame) {
  constexpr std::size_t kMostWritten = 4;
  const std::vector<Formula> letters = given.newCoordinates();
  if (letters.size() > kMostWritten) return;
  std::vector<Formula> shifted;
  for (std::size_t j = 0; j < letters.size(); ++j)
    shifted.push_back(asFactor(sumOf({letterFormula(given.variables[j]), multipleOf(-frame.origin[j], {})})));
  std::vector<Formula> lines;
  for (std::size_t k = 0; k < letters.size(); ++k) {
    const std::vector<Estimate> axis = frame.axes.row(k);
    Formula sum = combinationOf(axis, shifted);
    if (sum.kind == Formula::Kind::Fence) sum = Formula(sum.children[1]);
    lines.push_back(math(allReadable(axis) ? "# = #" : "# ≈ #", letters[k], sum));
  }
  answer.step("state-new-coordinates", "Express the new coordinates by the old",
              prose("$Q$ is orthogonal, so $Q^t$ undoes it."), std::move(lines));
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

void showSemiAxes(Answer& answer, const std::vector<Formula>& letters, const PrincipalAxes& frame, bool isMethod) {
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
  if (!isMethod) return;
  lines.insert(lines.begin(), math("# = 1", sumOf(terms)));
  answer.step("divide-read-off", prose("Divide by $#$ to read off the semi-axes", frame.rightSide),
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

void showPrincipalAxes(Answer& answer, const QuadricInHand& given, const AffineClass& type, const PrincipalAxes& frame,
                       bool isMethod) {
  const std::vector<Formula> letters = given.newCoordinates();
  const bool writes = isMethod && answer.wantsSteps();
  if (writes) writeEigenSteps(answer, given, type, frame);
  if (writes && !given.centres) writeVertex(answer, given, frame);
  if (!given.centres) answer.result("vertex", "Vertex", math("s"), frame.origin);

  std::vector<Formula> squares;
  std::vector<Formula> originals;
  for (std::size_t k = 0; k < letters.size(); ++k) {
    squares.push_back(estimatedMultiple(frame.coefficients[k], math("#^2", letters[k])));
    originals.push_back(letterFormula(given.variables[k]));
  }
  const Formula equation = math(
      "# = #", sumOf(squares), sumOf({estimatedMultiple(frame.rightSide, given.centres ? Formula() : letters.back())}));
  const bool isRounded =
      !isReadable(frame.rightSide) || !std::all_of(frame.coefficients.begin(), frame.coefficients.end(), isReadable);
  if (writes) {
    answer.step(
        "write-equation-along", "Write the equation along these axes",
        prose("Put in the new coordinates. The mixed terms vanish, and each square gets its eigenvalue.##",
              given.centres ? Prose()
                            : prose(" The linear term is $2b_0 · y$, of size $2\\norm{b_0}$ along the last axis."),
              type.orientation < 0 ? prose(" Then multiply by $−1$.") : Prose()),
        {math(given.centres ? "# = c + Q#" : "# = s + Q#", Formula::matrix(1, originals), Formula::matrix(1, letters)),
         equation});
    writeNewCoordinates(answer, given, frame);
  }
  Result& normalForm = answer.show("Normal form", {}, equation);
  normalForm.main = isMethod;
  normalForm.note = prose("The coordinates $#$ run along the principal axes, from the #.#", commaSeparated(letters),
                          given.centres ? "centre" : "vertex", isRounded ? " Decimals are rounded." : "");
  answer.value("normal_coefficients", frame.coefficients);
  answer.value("normal_right_side", frame.rightSide);

  if (type.rightSide == AffineClass::RightSide::One && type.squares.positive > 0)
    showSemiAxes(answer, letters, frame, isMethod);
  answer.value("axes", frame.axes);
  showEstimate(answer, "Q", "Principal axes", math("Q"), frame.axes.transposed()).note =
      "One unit vector in each column.";
  checkFrame(answer, given, type, frame);
}

}  // namespace quadrica
