#include "calculators/kit/calculator.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/matrices/determinant_check.hpp"
#include "calculators/matrices/determinant_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestByCofactors = 4;

void writeGaussJordan(Answer& answer, const Matrix<Scalar>& a, const Scalar& det, const Matrix<Scalar>& adj) {
  const std::size_t n = a.rows();
  const Matrix<Scalar> augmented = beside(a, Matrix<Scalar>::identity(n, a.one()));
  answer.step(prose("Write the identity matrix $E$ beside $A$"),
              prose("The row operations that turn $A$ into $E$ turn $E$ into $A^{−1}$."),
              {markedMatrix(augmented, {}, n)});
  const Echelon<Scalar> reduced = reduceWithSteps(answer, augmented, n);
  if (reduced.pivots.size() < n) {
    answer.step(
        "A row of zeros has appeared on the left",
        prose("The rank of $A$ is #, less than #, so no row operations lead to $E$.", reduced.pivots.size(), n));
    return;
  }
  answer.step("Read off the inverse on the right",
              prose("Undoing the divisions and swaps gives $\\det A = #$, and with it the adjugate.", det),
              {math("A^{−1} = #", reduced.matrix.block(0, n, n, n)), math("\\adj A = \\det A · A^{−1} = #", adj)});
}

void writeCofactors(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& adj) {
  const std::size_t n = a.rows();
  if (n == 2) {
    answer.step("Form the adjugate", "For a 2×2 matrix, exchange the diagonal entries and negate the other two.",
                {math("\\adj A = #", adj)});
  } else if (n > 2) {
    const auto cofactors = Matrix<Formula>::generate(n, n, [&](std::size_t i, std::size_t j) {
      return math((i + j) % 2 == 0 ? "+#" : "−#", determinantBars(a.without(i, j)));
    });
    answer.step("Find the cofactors",
                "For each place, strike out its row and column, take the determinant of the rest, and give it the sign "
                "of the chessboard.",
                {math("# = #", cofactors, adj.transposed())});
    answer.step("Transpose them to get the adjugate", {}, {math("\\adj A = #", adj)});
  }
}

Prose unitReason(const Domain& over, const Scalar& det, bool isUnit) {
  if (over.isField()) return prose(isUnit ? "It is not 0." : "It is 0.");
  if (over.kind != Domain::Kind::Residues) return prose("The units of $ℤ$ are $1$ and $−1$, and it is $#$.", det);
  return prose("The units modulo $#$ are the numbers coprime to it, and $\\gcd(#, #) = #$.", over.modulus, det,
               over.modulus, gcd(det.residue().value(), over.modulus));
}

void writeSteps(Answer& answer, const Matrix<Scalar>& a, const Domain& over, const Scalar& det,
                const Matrix<Scalar>& adj) {
  if (!answer.wantsSteps()) return;
  if (over.isField() && !hasLetters(a) && a.rows() > 2 && isClassroomSize(a))
    return writeGaussJordan(answer, a, det, adj);
  const bool isSmall = a.rows() <= kLargestByCofactors && isClassroomSize(a);
  if (isSmall) {
    expandWithSteps(answer, a, math("\\det A"));
  } else {
    answer.step("Find the determinant and the adjugate",
                "The matrix is too large to show each cofactor. Nothing is rounded.", {math("\\det A = #", det)});
  }
  const bool isUnit = over.isUnit(det);
  answer.step(isUnit ? "The determinant is a unit" : "The determinant is no unit",
              prose("A matrix has an inverse exactly when its determinant has one. #", unitReason(over, det, isUnit)));
  if (!isSmall) return;
  writeCofactors(answer, a, adj);
  if (!isUnit) return;
  const Formula reciprocal = det.isResidue() ? toFormula(det.inverse()) : math("\\frac1#", det);
  answer.step("Divide the adjugate by the determinant",
              det.isResidue() ? prose("Dividing by $#$ is multiplying by $#$, since their product is 1 modulo $#$.",
                                      det, det.inverse(), over.modulus)
                              : Prose(),
              {math("A^{−1} = # # = #", reciprocal, adj, det.inverse() * adj)});
}

void showObstruction(Answer& answer, const Matrix<Scalar>& a, const Domain& over, const Scalar& det) {
  answer.headline(det.isZero()
                      ? prose("$A$ has no inverse: its determinant is 0.")
                      : prose("$A$ has no inverse over $#$: its determinant $#$ is no unit there.", over, det));
  checkDeterminant(answer, a, det, math("\\det A"));
  if (!det.isZero() || over.kind == Domain::Kind::Residues || hasLetters(a)) return;
  const std::vector<Scalar> x = primitiveMultiple(kernel(a).row(0));
  answer.main("kernel_vector", "A vector that A sends to 0", math("x"), x).note =
      prose("An inverse would turn $Ax = 0$ into $x = 0$.");
  answer.check(prose("$Ax = 0$."), isZero(a * x));
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Domain& over = inputs.domain();
  const Scalar det = over.element(determinant(a));
  const bool invertible = inputs.blaming("A", [&] { return over.isUnit(det); });
  const Matrix<Scalar> adj = adjugate(a);
  writeSteps(answer, a, over, det, adj);

  answer.value("invertible", invertible);
  if (invertible) {
    const Matrix<Scalar> inverted = det.inverse() * adj;
    answer.main("inverse", "Inverse", math("A^{−1}"), inverted);
    answer.check(prose("$A A^{−1} = E$."), a * inverted == Matrix<Scalar>::identity(a.rows()));
    if (det.hasLetters()) answer.warn(prose("The inverse exists for those values of the letters where $# ≠ 0$.", det));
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
    .inputs = {{.name = "A", .label = "Square matrix A", .kind = InputKind::SquareMatrix, .entries = Entries::Letters},
               overInput({"Q", "Z", "R", "C", "Z/26", "F7"})},
    .values = {{"invertible", "Whether the determinant is a unit of the ring."},
               {"inverse", "The inverse, if there is one."},
               {"det", "The determinant."},
               {"adjugate", "The transposed matrix of cofactors."},
               {"kernel_vector", "For a singular matrix of numbers: an x ≠ 0 with Ax = 0."}},
    .presets = {{"3×3, by Gauss–Jordan", {{"A", "[2, 1, 1; 1, 3, 2; 1, 0, 0]"}}},
                {"A shear", {{"A", "[1, 1; 0, 1]"}, {"over", "Z"}}},
                {"The general 2×2 matrix", {{"A", "[a, b; c, d]"}}},
                {"Regular, but not invertible over ℤ", {{"A", "[2, 0; 0, 1]"}, {"over", "Z"}}},
                {"Modulo 26", {{"A", "[6, 24, 1; 13, 16, 10; 20, 17, 15]"}, {"over", "Z/26"}}},
                {"Singular", {{"A", "[1, 2, 3; 4, 5, 6; 7, 8, 9]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
