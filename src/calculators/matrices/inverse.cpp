#include <map>

#include "calculators/kit/calculator.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/determinant_steps.hpp"
#include "calculators/kit/lone_polynomial.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestByCofactors = 5;

/// What the steps lead to.
struct Inversion {
  Scalar det;
  Matrix<Scalar> adj;
  std::optional<Matrix<Scalar>> inverse;
};

void writeGaussJordan(Answer& answer, const Matrix<Scalar>& a, const Scalar& det, const Matrix<Scalar>& adj) {
  const std::size_t n = a.rows();
  const Matrix<Scalar> augmented = beside(a, Matrix<Scalar>::identity(n, a.one()));
  answer.step("write-identity-matrix", prose("Write the identity matrix $E$ beside $A$"),
              prose("The row operations that turn $A$ into $E$ turn $E$ into $A^{−1}$."),
              {markedMatrix(augmented, {}, n)});
  const Echelon<Scalar> reduced = reduceWithSteps(answer, augmented, n);
  if (reduced.pivots.size() < n) {
    answer.step(
        "zero-row", "A row of zeros has appeared on the left",
        prose("The rank of $A$ is #, less than #, so no row operations lead to $E$.", reduced.pivots.size(), n));
    return;
  }
  answer.step("read-off-inverse", "Read off the inverse on the right",
              prose("Undoing the divisions and swaps gives $\\det A = #$, and with it the adjugate.", det),
              {math("A^{−1} = #", reduced.matrix.block(0, n, n, n)), math("\\adj A = \\det A · A^{−1} = #", adj)});
}

void writeCofactors(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& adj) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const std::size_t n = a.rows();
  if (n == 2) {
    answer.step("form-adjugate", "Form the adjugate",
                "For a 2×2 matrix, exchange the diagonal entries and negate the other two.",
                {math("\\adj A = #", adj)});
  }
  if (n <= 2) return;
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      const Matrix<Scalar> minor = a.without(i, j);
      const bool isEven = (i + j) % 2 == 0;
      Formula line = math(isEven ? "C_{##} = +#" : "C_{##} = −#", i + 1, j + 1, determinantBars(minor));
      if (n == 3) line = math(isEven ? "# = #" : "# = −(#)", line, crossDifference(minor));
      lines.push_back(math("# = #", line, adj(j, i)));
    }
  }
  answer.step("find-cofactors", "Find the cofactors",
              "For each place, strike out its row and column, take the determinant of the rest, and give it the sign "
              "of the chessboard.",
              std::move(lines));
  for (std::size_t k = 0; k < n * n && n > 3; ++k) {
    answer.opens("The minor without row " + std::to_string(k / n + 1) + " and column " + std::to_string(k % n + 1),
                 "det", {{"A", typed(a.without(k / n, k % n))}, {"over", inputs.text("over")}});
  }
  answer.step("transpose-get-adjugate", "Transpose them to get the adjugate", {},
              {math("\\adj A = #^t = #", adj.transposed(), adj)});
}

Prose unitReason(const Domain& over, const Scalar& det, bool isUnit) {
  if (over.isField() && det.hasLetters()) return "It holds letters, so what follows is true where it is not 0.";
  if (over.isField()) return prose(isUnit ? "It is not 0." : "It is 0.");
  if (over.kind == Domain::Kind::Polynomials) {
    return prose("The units of $#$ are the constants other than 0, and it is $#$.", over, det);
  }
  if (over.kind == Domain::Kind::GaussianIntegers)
    return prose("The units of $ℤ[i]$ are $±1$ and $±i$, and it is $#$.", det);
  if (over.kind != Domain::Kind::Residues) return prose("The units of $ℤ$ are $1$ and $−1$, and it is $#$.", det);
  return prose("The units modulo $#$ are the numbers coprime to it, and $\\gcd(#, #) = #$.", over.modulus, det,
               over.modulus, gcd(det.residue().value(), over.modulus));
}

void writeSteps(const Inputs& inputs, Answer& answer, const Inversion& found) {
  if (!answer.wantsSteps()) return;
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Domain& over = inputs.domain();
  const Scalar& det = found.det;
  const std::string& method = inputs.text("method");
  const bool isSmall = a.rows() <= kLargestByCofactors && isClassroomSize(a);
  const bool canEliminate = over.isField() && !hasLetters(a) && isClassroomSize(a);
  if (canEliminate && (method == "elimination" || !isSmall || (method == "automatic" && a.rows() > 2))) {
    if (method == "cofactors") answer.warn("The cofactors are too many at this size, so the steps eliminate instead.");
    return writeGaussJordan(answer, a, det, found.adj);
  }
  if (method == "elimination" && isSmall)
    answer.warn("Here a pivot may have no inverse, so the steps use cofactors instead.");
  if (isSmall) {
    expandWithSteps(answer, a, math("\\det A"));
  } else {
    answer.step("find-determinant-adjugate", "Find the determinant and the adjugate",
                "The matrix is too large to show each cofactor. Nothing is rounded.", {math("\\det A = #", det)});
  }
  const bool isUnit = found.inverse.has_value();
  answer.step("determinant-unit",
              isUnit && det.hasLetters() ? "Assume that the determinant is not 0"
              : isUnit                   ? "The determinant is a unit"
                                         : "The determinant is no unit",
              prose("A matrix has an inverse exactly when its determinant has one. #", unitReason(over, det, isUnit)));
  if (!isSmall) return;
  writeCofactors(inputs, answer, found.adj);
  if (!isUnit) return;
  const Formula reciprocal = det.isResidue() ? toFormula(det.inverse()) : math("\\frac1#", det);
  answer.step("divide-adjugate-determinant", "Divide the adjugate by the determinant",
              det.isResidue() ? prose("Dividing by $#$ is multiplying by $#$, since their product is 1 modulo $#$.",
                                      det, det.inverse(), over.modulus)
                              : Prose(),
              {math("A^{−1} = # # = #", reciprocal, found.adj, *found.inverse)});
}

void showObstruction(Answer& answer, const Matrix<Scalar>& a, const Domain& over, const Scalar& det) {
  answer.headline(det.isZero()
                      ? prose("$A$ has no inverse: its determinant is 0.")
                      : prose("$A$ has no inverse over $#$: its determinant $#$ is no unit there.", over, det));
  checkDeterminant(answer, a, det, math("\\det A"));
  if (!det.isZero() || over.kind == Domain::Kind::Residues || hasLetters(a)) return;
  std::vector<Scalar> x = primitiveMultiple(kernel(a).row(0));
  for (std::size_t i = 0; i < x.size() && over.kind == Domain::Kind::GaussianIntegers; ++i) {
    x = scaled(x[i].surd().denominator(), x);
  }
  answer.main("kernel_vector", "A vector that A sends to 0", math("x"), x).note =
      prose("An inverse would turn $Ax = 0$ into $x = 0$.");
  answer.check(prose("$Ax = 0$."), isZero(a * x));
}

/// Whether factor·a = b, for rational entries. Most entries share a few denominators, so each is divided out once.
bool isMultiple(const Rational& factor, const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  std::map<Integer, Rational> quotients;
  for (std::size_t k = 0; k < a.entries().size(); ++k) {
    const Rational& entry = a.entries()[k].rational();
    Rational& quotient = quotients[entry.denominator()];
    if (quotient.isZero()) quotient = factor / entry.denominator();
    if (quotient * entry.numerator() != b.entries()[k].rational()) return false;
  }
  return true;
}

/// A large matrix is multiplied back only once, in the check of its adjugate.
void checkInverse(Answer& answer, const Matrix<Scalar>& a, const Inversion& found) {
  const Matrix<Scalar>& inverted = *found.inverse;
  if (isRational(a) && found.det.isRational() && !isClassroomSize(a))
    return answer.check(prose("$\\det A · A^{−1} = \\adj A$."), isMultiple(found.det.rational(), inverted, found.adj));
  // Sums of quotients in several letters are slow to cancel, so the denominators are cleared first.
  const Scalar scale = found.det.hasLetters() ? found.det : a.one();
  answer.check(prose("$A A^{−1} = E$."),
               a * (found.det.hasLetters() ? scale * inverted : inverted) == Matrix<Scalar>::identity(a.rows(), scale));
}

void run(const Inputs& inputs, Answer& answer) {
  warnOfLonePolynomial(inputs, answer);
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Domain& over = inputs.domain();
  const Scalar det = over.element(determinant(a));
  const bool invertible = inputs.blaming("A", [&] { return over.isUnit(det); });
  const Matrix<Scalar> adj = adjugate(a);
  const Inversion found{det, adj, invertible ? std::optional(inverseByAdjugate(a, adj, det)) : std::nullopt};
  writeSteps(inputs, answer, found);

  answer.value("invertible", invertible);
  if (hasLetters(a) && over.isField()) parametric::showInvertibleCases(inputs, answer, det);
  if (invertible) {
    answer.main("inverse", "Inverse", math("A^{−1}"), *found.inverse);
    checkInverse(answer, a, found);
  } else {
    showObstruction(answer, a, over, det);
  }
  answer.result("det", "Determinant", math("\\det A"), det);
  answer.result("adjugate", "Adjugate", math("\\adj A"), adj);
  answer.check(prose("$\\adj A · A = \\det A · E$."), adj * a == Matrix<Scalar>::identity(a.rows(), det));
}

const Registration kInverse({
    .id = "inverse",
    .title = "Inverse and adjugate",
    .chapter = Chapter::Matrices,
    .order = 30,
    .summary = "Inverts a square matrix, or shows why it has no inverse over the chosen ring.",
    .keywords = {"Gauss-Jordan", "cofactor", "adjoint", "singular", "regular", "invertible", "unit"},
    .phrases = {{"inverse", "inverse"},
                {"inv", "inverse"},
                {"invert", "inverse"},
                {"invertible", "invertible"},
                {"adjugate", "adjugate"},
                {"adj", "adjugate"},
                {"adjoint", "adjugate"},
                {"singular"},
                {"nonsingular", "invertible"},
                {"regular", "invertible"}},
    .inputs = {{.name = "A", .label = "Square matrix A", .kind = InputKind::SquareMatrix, .entries = Entries::Letters},
               overInput({"Q", "Z", "R", "C", "Z/26", "F7", "Z[i]", "Q[x]"}),
               {.name = "method",
                .label = "Steps by",
                .kind = InputKind::Choice,
                .fallback = "automatic",
                .choices = {"automatic", "elimination", "cofactors"}}},
    .values = {{"invertible", "Whether the determinant is a unit of the ring."},
               {"inverse", "The inverse, if there is one."},
               {"det", "The determinant."},
               {"adjugate", "The transposed matrix of cofactors."},
               {"kernel_vector", "For a singular matrix of numbers: an x ≠ 0 with Ax = 0."},
               parametric::casesValue("whether the inverse exists")},
    .presets = {{"3×3, by Gauss–Jordan", {{"A", "[2, 1, 1; 1, 3, 2; 1, 0, 0]"}}},
                {"3×3, by cofactors", {{"A", "[2, 1, 1; 1, 3, 2; 1, 0, 0]"}, {"method", "cofactors"}}},
                {"A shear", {{"A", "[1, 1; 0, 1]"}, {"over", "Z"}}},
                {"The general 2×2 matrix", {{"A", "[a, b; c, d]"}}},
                {"Regular, but not invertible over ℤ", {{"A", "[2, 0; 0, 1]"}, {"over", "Z"}}},
                {"Modulo 26", {{"A", "[6, 24, 1; 13, 16, 10; 20, 17, 15]"}, {"over", "Z/26"}}},
                {"Singular", {{"A", "[1, 2, 3; 4, 5, 6; 7, 8, 9]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
