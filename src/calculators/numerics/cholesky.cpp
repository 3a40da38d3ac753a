#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/triangular.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestSide = 100;

/// aᵢⱼ − ℓᵢ₁ℓⱼ₁ − …, with the numbers written in.
Formula remainderOf(const Matrix<Scalar>& a, const Matrix<Estimate>& l, std::size_t i, std::size_t j) {
  Formula rest = toFormula(a(i, j));
  for (std::size_t k = 0; k < j; ++k) {
    rest = i == j ? math("# − #^2", rest, asBase(toFormula(l(i, k))))
                  : math("# − # · #", rest, asFactor(toFormula(l(i, k))), asFactor(toFormula(l(j, k))));
  }
  return rest;
}

/// A step for each of the columns that exist.
void writeColumns(Answer& answer, const Matrix<Scalar>& a, const Matrix<Estimate>& l) {
  answer.step("compare-entries", prose("Compare $LL^t$ with $A$, entry by entry"),
              isClassroomSize(a) ? "Going column by column, each equation holds one new unknown."
                                 : "The matrix is too large to show each entry. The radicands are exact.",
              {math("ℓ_{jj} = \\sqrt{a_{jj} − ∑_{k<j} ℓ_{jk}^2}"),
               math("ℓ_{ij} = \\frac{a_{ij} − ∑_{k<j} ℓ_{ik} ℓ_{jk}}{ℓ_{jj}}")});
  if (!answer.wantsSteps() || !isClassroomSize(a)) return;
  bool isExact = true;
  for (std::size_t j = 0; j < l.columns(); ++j) {
    std::vector<Formula> lines;
    for (std::size_t i = j; i < a.rows(); ++i) {
      const Formula rest = remainderOf(a, l, i, j);
      const Formula right = i == j ? Formula::root(rest) : Formula::fraction(rest, toFormula(l(j, j)));
      const Formula name = math("ℓ_{##}", i + 1, j + 1);
      const bool isPlain =
          i == 0 && l(0, 0).isExact() && l(0, 0).exact().toString() == "sqrt(" + a(0, 0).toString() + ")";
      lines.push_back(stated(isPlain ? name : math(isExact ? "# = #" : "# ≈ #", name, right), l(i, j)));
      isExact = isExact && isReadable(l(i, j));
    }
    answer.step("find-column", prose("Find column # of $L$", j + 1), {}, std::move(lines));
  }
}

/// `l` holds the columns before the first pivot that is not positive.
void showFailure(Answer& answer, const Matrix<Scalar>& a, const LdlFactors& factors, const Matrix<Estimate>& l) {
  const std::size_t k = l.columns();
  const Scalar& pivot = factors.pivots[k];
  Scalar minor = 1;
  for (std::size_t i = 0; i <= k; ++i) minor *= factors.pivots[i];
  const Matrix<Scalar> corner = a.block(0, 0, k + 1, k + 1);
  const Formula name = math("Δ_#", k + 1);
  const bool isWritten = isClassroomSize(a) && std::all_of(l.entries().begin(), l.entries().end(), isReadable);
  const Formula square = math("ℓ_{##}^2", k + 1, k + 1);
  answer.step(
      "radicand-fails", prose("Column # fails", k + 1),
      prose("The radicand is not positive. The leading minor $#$ is the product of the radicands so far.", name),
      {isWritten && k > 0 ? math("# = # = #", square, remainderOf(a, l, k, k), pivot) : math("# = #", square, pivot),
       math("# = #", name, minor)});
  if (isClassroomSize(a) && k > 0) answer.opens("The minor as a determinant", "det", {{"A", typed(corner)}});
  answer.headline(prose("$A$ is not positive definite, so it is no product $LL^t$ with a positive diagonal in $L$."));
  answer.main("minor", "The first leading minor that is not positive", name, minor);
  answer.value("minor_size", k + 1);
  checkDeterminant(answer, corner, minor, name);

  std::vector<Scalar> x(a.rows());
  x[k] = 1;
  for (std::size_t j = k; j-- > 0;) x[j] = -dot(factors.l.column(j), x);
  x = primitiveMultiple(x);
  const Scalar value = valueAt(a, x);
  answer.result("witness", "A vector that shows it", math("x"), x).note =
      prose("$x^t Ax = #$, whereas $x^t LL^t x = \\norm{L^t x}^2$ would be positive.", value);
  answer.check(prose("$x^t Ax ≤ 0$, although $x ≠ 0$."), value.sign() <= 0 && !x[k].isZero());
  answer.link("Classify the form", "definiteness", {{"q", typed(a)}});
}

void showWithoutRoots(Answer& answer, const Matrix<Scalar>& a, const LdlFactors& factors, bool exists) {
  const Matrix<Scalar> d = Matrix<Scalar>::diagonalOf(factors.pivots);
  if (isClassroomSize(a)) {
    answer.step("without-roots", prose("Do without roots: $A = L_1 D L_1^t$"),
                prose("Elimination without swaps puts its multipliers into $L_1$ and its pivots into $D$.") +
                    (exists ? prose(" The pivots are the radicands, and $L = L_1 \\sqrt D$.") : Prose()),
                {math("L_1 = #", factors.l), math("D = #", d)});
    const auto isZero = [](const Scalar& pivot) { return pivot.isZero(); };
    if (std::none_of(factors.pivots.begin(), factors.pivots.end() - 1, isZero))
      answer.opens("The elimination", "lu", {{"A", typed(a)}});
  }
  answer.result("unit_L", "LDLᵗ: the factor with ones on its diagonal", math("L_1"), factors.l);
  answer.result("D", "LDLᵗ: the pivots", math("D"), d).note = prose("$A = L_1 D L_1^t$.");
  answer.check(prose("$L_1 D L_1^t = A$."), factors.l * d * factors.l.transposed() == a);
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (hasLetters(a)) return parametric::choleskyWithLetters(inputs, answer, a);
  parametric::requireReal(inputs, "A");
  if (a.rows() > kLargestSide)
    inputs.refuse("A", withLimit("The exact factors are found for at most # rows.", kLargestSide), ErrorKind::Limit);
  const LdlFactors factors = ldlFactors(a);
  std::vector<Estimate> roots;
  while (roots.size() < a.rows() && factors.pivots[roots.size()].sign() > 0)
    roots.push_back(rootOf(factors.pivots[roots.size()]));
  const auto l = Matrix<Estimate>::generate(a.rows(), roots.size(),
                                            [&](std::size_t i, std::size_t j) { return roots[j] * factors.l(i, j); });
  writeColumns(answer, a, l);
  const bool exists = l.isSquare();
  answer.value("exists", exists);
  if (exists) {
    answer.headline(prose("$A$ is positive definite, and $A = LL^t$."));
    showEstimate(answer, "L", "Cholesky factor", math("L"), l).main = true;
    const Matrix<Ball> balls = toBalls(l);
    answer.check(prose("$LL^t = A$, in interval arithmetic."),
                 agree(balls * balls.transposed(), toBalls(toEstimates(a))));
    showEstimate(answer, "U", "The same as an upper factor", math("U = L^t"), l.transposed()).note =
        prose("Some books write $A = U^t U$.");
  } else {
    showFailure(answer, a, factors, l);
  }
  if (factors.isComplete) showWithoutRoots(answer, a, factors, exists);
}

const Registration kCholesky({
    .id = "cholesky",
    .title = "Cholesky decomposition",
    .chapter = Chapter::Numerics,
    .order = 16,
    .summary = "Writes a positive definite matrix as LLᵗ and as LDLᵗ, or finds the minor that forbids it.",
    .keywords = {"LDL", "positive definite", "factorisation", "triangular", "square root"},
    .phrases = {{"cholesky", "L"}, {"cholesky decomposition", "L"}, {"cholesky factorisation", "L"}, {"ldl"}},
    .inputs =
        {{.name = "A", .label = "Symmetric matrix A, or a form", .kind = InputKind::Form, .entries = Entries::Letters}},
    .values = {{"exists", "Whether A = LLᵗ with a positive diagonal in L, that is, whether A is positive definite."},
               {"L", "That lower triangular factor."},
               {"U", "Its transpose."},
               {"unit_L", "The factor of LDLᵗ, with ones on its diagonal; given if elimination needs no swap."},
               {"D", "The diagonal factor of LDLᵗ."},
               {"minor", "If there is no L: the first leading minor that is not positive."},
               {"minor_size", "Its number of rows."},
               {"witness", "If there is no L: an x ≠ 0 with xᵗAx ≤ 0."},
               parametric::casesValue("whether the factor exists")},
    .presets = {{"Whole numbers", {{"A", "[4, 2, -2; 2, 10, 2; -2, 2, 6]"}}},
                {"With square roots", {{"A", "[2, -1, 0; -1, 2, -1; 0, -1, 2]"}}},
                {"Not positive definite", {{"A", "[1, 2, 0; 2, 5, 3; 0, 3, 4]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
