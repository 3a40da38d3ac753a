#include <cmath>

#include "base/progress.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/numerics/read_system.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/singular_values.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestExactOrder = 24;
/// The check forms AA⁺ and A⁺A.
constexpr std::size_t kLongestExactSide = 100;

/// The pseudoinverse of a matrix with independent columns, or else independent rows, with its step.
Matrix<Scalar> invertOneSide(Answer& answer, const char* letter, const Matrix<Scalar>& a, bool byColumns) {
  const Formula name = Formula::letter(letter);
  const Formula gramName = math(byColumns ? "#^t #" : "# #^t", name, name);
  const Matrix<Scalar> gram = byColumns ? a.transposed() * a : a * a.transposed();
  const Matrix<Scalar> inverted = inverse(gram).value();
  Matrix<Scalar> result = byColumns ? inverted * a.transposed() : a.transposed() * inverted;
  answer.step(
      "invert-one-side", prose(byColumns ? "Invert $#$ from the left" : "Invert $#$ from the right", name),
      prose("The # of $#$ are independent, so $#$ is invertible.", byColumns ? "columns" : "rows", name, gramName),
      {math("# = #", gramName, gram), math("(#)^{−1} = #", gramName, inverted),
       byColumns ? math("#^+ = (#)^{−1} #^t = #", name, gramName, name, result)
                 : math("#^+ = #^t (#)^{−1} = #", name, name, gramName, result)});
  answer.opens("The inverse", "inverse", {{"A", typed(gram)}});
  return result;
}

Matrix<Scalar> invertByFactors(Answer& answer, const Matrix<Scalar>& a, const Echelon<Scalar>& reduced) {
  const std::size_t rank = reduced.pivots.size();
  const auto c =
      Matrix<Scalar>::generate(a.rows(), rank, [&](std::size_t i, std::size_t k) { return a(i, reduced.pivots[k]); });
  const Matrix<Scalar> f = reduced.matrix.block(0, 0, rank, a.columns());
  answer.step("factorise", prose("Factorise $A = CF$"),
              prose("Both the columns and the rows of $A$ are dependent. $C$ takes its pivot columns; $F$ takes the "
                    "rows of the reduced form that are not 0, which say how to combine them."),
              {math("C = #", c), math("F = #", f)});
  const Matrix<Scalar> left = invertOneSide(answer, "C", c, true);
  Matrix<Scalar> result = invertOneSide(answer, "F", f, false) * left;
  answer.step("multiply-reverse-order", "Multiply in reverse order", {}, {math("A^+ = F^+ C^+ = #", result)});
  return result;
}

Matrix<Scalar> invertWithSteps(Answer& answer, const Matrix<Scalar>& a, const Echelon<Scalar>& reduced) {
  const std::size_t rank = reduced.pivots.size();
  if (!answer.wantsSteps() || !isClassroomSize(a)) {
    answer.step(
        "factorise-rank", "Factorise by rank",
        prose("Exact elimination gives $A = CF$ with # independent columns in $C$ and as many independent rows in $F$.",
              rank),
        {math("A^+ = F^t (C^t A F^t)^{−1} C^t")});
    return pseudoinverse(a);
  }
  answer.step("find-rank", "Find the rank", prose("The reduced row echelon form shows that $\\rank A = #$.", rank),
              {math("\\op{rref} A = #", reduced.matrix)});
  answer.opens("The row reduction", "rank", {{"A", typed(a)}});
  if (rank == 0) return a.transposed();
  if (rank == a.columns() || rank == a.rows()) return invertOneSide(answer, "A", a, rank == a.columns());
  return invertByFactors(answer, a, reduced);
}

void reportExactly(Answer& answer, const Matrix<Scalar>& a) {
  const Echelon<Scalar> reduced = reducedEchelon(a, a.columns());
  const std::size_t rank = reduced.pivots.size();
  const Matrix<Scalar> x = invertWithSteps(answer, a, reduced);
  Result& shown = answer.main("pseudoinverse", "Pseudoinverse", math("A^+"), x);
  if (a.isSquare() && rank == a.rows()) shown.note = prose("$A$ is invertible, so this is $A^{−1}$.");
  answer.result("rank", "Rank", math("\\rank A"), rank);
  const Matrix<Scalar> ontoColumns = a * x;
  const Matrix<Scalar> ontoRows = x * a;
  if (rank < a.rows() && isClassroomSize(a)) {
    answer.result("", "Projection onto the column space", math("AA^+"), ontoColumns).note =
        prose("$Ax = b$ is solvable exactly when this matrix fixes $b$.");
  }
  if (rank < a.columns() && isClassroomSize(a))
    answer.result("", "Projection onto the row space", math("A^+ A"), ontoRows);
  answer.check(prose("$AA^+ A = A$."), a * ontoRows == a);
  answer.check(prose("$A^+ AA^+ = A^+$."), ontoRows * x == x);
  answer.check(prose("$AA^+$ is symmetric."), ontoColumns.isSymmetric());
  answer.check(prose("$A^+ A$ is symmetric."), ontoRows.isSymmetric());
}

/// The two of Penrose's equations that are about the product PQ.
void checkPenrose(Answer& answer, const Formula& pName, const Matrix<double>& p, const Formula& qName,
                  const Matrix<double>& q, double relativeError) {
  const Matrix<double> image = product(p, probesFor(p.columns()));
  checkResidual(answer, math("# # # − #", pName, qName, pName, pName),
                frobeniusDistance(product(p, product(q, image)), image), relativeError * euclideanNorm(p.entries()),
                p.columns());
  const Matrix<double> z = probesFor(p.rows());
  checkResidual(answer, math("# # − (# #)^t", pName, qName, pName, qName),
                frobeniusDistance(product(p, product(q, z)), transposedProduct(q, transposedProduct(p, z))),
                relativeError, p.rows());
}

void reportInDoubles(Answer& answer, const Matrix<double>& a) {
  reportProgress("Finding the singular values");
  const TruncatedSvd svd(a);
  answer.step("decompose", prose("Decompose $A = UΣV^t$"),
              prose("In floating-point numbers, # of the # singular values lie above the tolerance.", svd.rank,
                    svd.svd.values.size()));
  answer.step("invert-singular-values", "Invert the singular values",
              prose("$Σ^+$ has $1/σ$ for each of those, and 0 for the others."), {math("A^+ = VΣ^+ U^t")});
  const double relativeError = roundingError(a, svd.condition());
  const double norm = svd.rank == 0 ? 0 : 1 / svd.svd.values[svd.rank - 1];
  RoundedMatrix x{svd.pseudoinverse()};
  const double error = relativeError * norm;
  x.errors.assign(a.rows(), std::min(error, kUndeterminedError * maximumNorm(x.entries.entries())));
  answer.main("pseudoinverse", "Pseudoinverse", math("A^+"), x).note =
      prose("Computed in floating-point numbers; each entry is right to within $#$.", roughly(error));
  if (error > x.errors[0]) {
    answer.warn(
        prose("A singular value lies near the tolerance. This is the pseudoinverse of a matrix within rounding errors "
              "of $A$, but its digits are not certain for $A$ itself."));
  }
  answer.result("rank", "Rank", math("\\rank A"), svd.rank).note = rankTolerance(svd.tolerance);
  const double tolerance = relativeError * std::sqrt(static_cast<double>(svd.svd.values.size()));
  checkPenrose(answer, math("A"), a, math("A^+"), x.entries, tolerance);
  checkPenrose(answer, math("A^+"), x.entries, math("A"), a, tolerance);
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (std::max(a.rows(), a.columns()) <= kLongestExactSide && suitsExactArithmetic(a, kLargestExactOrder)) {
    reportExactly(answer, a);
  } else {
    reportInDoubles(answer, readDoubles(inputs, "A"));
  }
  answer.convention(
      prose("The course writes the pseudoinverse with a tilde over $A$. The four checks are Penrose’s equations, which "
            "only it satisfies."));
}

const Registration kPseudoinverse({
    .id = "pseudoinverse",
    .title = "Pseudoinverse",
    .chapter = Chapter::Numerics,
    .order = 10,
    .summary = "Finds the Moore–Penrose inverse, which every real matrix has, whatever its shape and rank.",
    .keywords = {"Moore-Penrose", "generalised inverse", "left inverse", "right inverse", "projection", "pinv"},
    .phrases = {{"pseudoinverse", "pseudoinverse"},
                {"pinv", "pseudoinverse"},
                {"moore penrose inverse", "pseudoinverse"},
                {"generalised inverse", "pseudoinverse"}},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Reals}},
    .values = {{"pseudoinverse", "The Moore–Penrose inverse."}, {"rank", "The rank; numerical for a large matrix."}},
    .presets = {{"Independent columns", {{"A", "[-4, 1; 0, 1; 3, 1]"}}},
                {"Independent rows", {{"A", "[1, 1, 0; 0, 1, 1]"}}},
                {"Neither: rank 2 of 3", {{"A", "[1, 2, 3; 4, 5, 6; 7, 8, 9]"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica
