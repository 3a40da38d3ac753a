#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/congruence_steps.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/form_formula.hpp"
#include "calculators/kit/form_input.hpp"
#include "calculators/kit/kernel_steps.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/forms/splitting.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica {
namespace {

const Matrix<Scalar>& vectorsOf(const Inputs& inputs, const char* name, std::size_t size) {
  const Matrix<Scalar>& rows = inputs.matrix(name);
  if (rows.columns() == size) return rows;
  inputs.refuse(name, "The form has " + counted(size, "variable") + ", so each row needs as many entries, not " +
                          std::to_string(rows.columns()) + ".");
}

void showPolarForm(Answer& answer, const Matrix<Scalar>& p) {
  if (!isClassroomSize(p)) return;
  std::vector<Formula> terms;
  for (std::size_t i = 0; i < p.rows(); ++i) {
    for (std::size_t j = 0; j < p.rows(); ++j) terms.push_back(multipleOf(p(i, j), math("u_# v_#", i + 1, j + 1)));
  }
  answer.show("Polar form", math("φ(u, v) = uPv^t"), sumOf(terms));
}

/// Solves xA = 0 and extends the solutions to a basis of the whole space.
AdaptedBasis leftKernelWithSteps(Answer& answer, const Matrix<Scalar>& a, const Domain& over) {
  AdaptedBasis basis = basisAdaptedToKernel(a, over);
  if (!answer.wantsSteps()) return basis;
  kernelWithSteps(answer, reduceWithSteps(answer, a.transposed(), a.rows()), a.rows());
  if (!over.isField() && basis.kernelSize > 0 && isClassroomSize(a)) {
    answer.step("pass-integers", "Pass to the integers",
                "Euclid’s algorithm on the rows, with whole multiples only, gives vectors that generate every integral "
                "solution.",
                {rowVectors(basis.kernel())});
  }
  return basis;
}

void showRadical(Answer& answer, const Matrix<Scalar>& p, const Domain& over) {
  answer.section("The radical");
  answer.step("solve", prose("Solve $Px^t = 0$"),
              prose("The radical holds the vectors $x$ with $φ(x, y) = 0$ for every $y$. They are the kernel of $P$."));
  const AdaptedBasis basis = leftKernelWithSteps(answer, p, over);
  const std::size_t rank = p.rows() - basis.kernelSize;
  const bool isRegular = basis.kernelSize == 0;
  answer.headline(
      isRegular ? prose("The form is regular, of rank #.", rank)
                : prose("The form is singular: it has rank # and a radical of dimension #.", rank, basis.kernelSize));
  answer.value("regular", isRegular);
  answer.result("rank", "Rank", math("\\rank P"), rank);
  const Scalar det = determinant(p);
  answer.result("det", "Determinant", math("\\det P"), det);
  showSubspace(answer, "radical", "Radical", {}, basis.kernel());
  if (isRegular) {
    answer.step("every-column-has", "Every column has a pivot",
                "So only the zero vector is orthogonal to everything: the form is regular.");
    if (isClassroomSize(p) && p.rows() > 1 && !over.isModular())
      answer.opens("The determinant", "det", {{"A", typed(p)}});
    answer.check(prose("$\\det P ≠ 0$."), !det.isZero());
    checkDeterminant(answer, p, det, math("\\det P"));
    return;
  }

  const Matrix<Scalar> split = gramOf(p, basis.rows);
  answer.step(
      "split-off-radical", "Split off the radical",
      prose("Extend the radical’s basis to a basis of the whole space, and write it in the rows of $B$ with the "
            "radical last. In this basis the form needs only #.",
            counted(rank, "variable")),
      isClassroomSize(p) ? std::vector{math("B = #", basis.rows),
                                       math("BPB^t = # # = #", basis.rows * p, basis.rows.transposed(), split)}
                         : std::vector<Formula>{});
  answer.result("splitting", "A basis that splits off the radical", math("B"), basis.rows).note =
      isClassroomSize(p) ? prose("In it the matrix is $BPB^t = #$.", split) : Prose();
  answer.check(prose("$P$ sends the radical’s basis to 0."), (basis.kernel() * p).isZero());
  answer.check(prose("$\\det B$ is a unit, and the form is regular on the rest of the basis."),
               over.isUnit(determinant(basis.rows)) && !determinant(split.block(0, 0, rank, rank)).isZero());
}

void showInBasis(Answer& answer, const QuadraticForm& form, const Matrix<Scalar>& a, const Domain& over) {
  const Matrix<Scalar> half = a * form.matrix;
  const Matrix<Scalar> changed = half * a.transposed();
  answer.section("In the given basis");
  answer.step(
      "multiply", prose("Multiply $APA^t$"),
      prose("The new basis vectors $a_i$ are the rows of $A$, and entry $(i, j)$ of the new matrix is $φ(a_i, a_j)$."),
      isClassroomSize(a) ? std::vector{math("AP = # # = #", a, form.matrix, half),
                                       math("APA^t = # # = #", half, a.transposed(), changed)}
                         : std::vector<Formula>{});
  answer.main("in_basis", "In the given basis", math("APA^t"), changed);
  const Scalar det = a.isSquare() ? determinant(a) : 0;
  if (det.hasLetters()) {
    answer.warn(prose("These rows are a basis only where $# ≠ 0$.", det));
  } else if (!over.isUnit(det)) {
    answer.warn(
        prose("These rows are not a basis of the whole space over $#$. The result is their Gram matrix.", over));
  }
  answer.convention(
      prose("The basis stands in the rows of $A$, which gives $APA^t$. With it in the columns of $T$, the same matrix "
            "is $T^tPT$."));
  bool agrees = changed.isSymmetric();
  std::vector<Scalar> weights;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    agrees &= valueAt(form.matrix, a.row(i)) == changed(i, i);
    weights.push_back(a.one() * (i + 1));
  }
  answer.check(prose("The new matrix is symmetric, and gives the values of $q$ at each $a_i$ and at $a_1 + 2a_2 + …$."),
               agrees && valueAt(form.matrix, a.transposed() * weights) == valueAt(changed, weights));
}

void showComplement(Answer& answer, const Matrix<Scalar>& p, const Matrix<Scalar>& s, const Domain& over) {
  const Matrix<Scalar> conditions = s * p;
  answer.section("The orthogonal complement");
  const bool isGeneral = hasLetters(conditions) || hasLetters(s);
  if (isGeneral)
    answer.warn("The complement is found for general values of the letters: nothing that is divided by may be 0.");
  answer.step(
      "solve", prose("Solve $SPx^t = 0$"),
      prose("A vector $x$ is orthogonal to the subspace when it is orthogonal to each row of $S$."),
      isClassroomSize(conditions) ? std::vector{math("SP = # # = #", s, p, conditions)} : std::vector<Formula>{});
  if (hasLetters(conditions) && parametric::hasCases(conditions.entries(), over))
    answer.opens("The special values", "rank", {{"A", typed(conditions)}});
  const Matrix<Scalar> complement = leftKernelWithSteps(answer, conditions.transposed(), over).kernel();
  Result& shown = showSubspace(answer, "complement", "Orthogonal complement", math("M^⊥"), complement);
  shown.main = true;
  const Matrix<Scalar> both = above(s, complement);
  if (isGeneral) shown.note += "For general values. ";
  if (rank(gramOf(p, s)) < rank(s)) {
    shown.note += prose("The form is not regular on $M$, so $M$ and $M^⊥$ meet, and do not split the space.");
  } else if (over.isField() || (both.isSquare() && over.isUnit(determinant(both)))) {
    shown.note += prose("The form is regular on $M$, and the whole space is $M ⊥ M^⊥$.");
  } else if (both.isSquare()) {
    shown.note +=
        prose("The form is regular on $M$, but over $ℤ$ the sum $M ⊥ M^⊥$ is not everything: it has index $#$.",
              abs(determinant(both)));
  }
  answer.check(prose("The complement’s basis is orthogonal to every row of $S$, and has the size $n − \\rank SP$."),
               (conditions * complement.transposed()).isZero() && complement.rows() + rank(conditions) == p.rows());
}

void run(const Inputs& inputs, Answer& answer) {
  const QuadraticForm form = inputs.form("q");
  const Matrix<Scalar>& p = form.matrix;
  const Domain& over = inputs.domain();
  answer.section("The matrix");
  writeSymmetricPart(answer, inputs.matrix("q"), p);
  writeMatrixOfForm(answer, form);
  answer.main("matrix", "Symmetric matrix", math("P"), p);
  answer.value("variables", std::vector<Value>(form.variables.begin(), form.variables.end()));
  if (isClassroomSize(p) && hasLetters(p)) {
    std::vector<Scalar> x(p.rows());
    std::transform(form.variables.begin(), form.variables.end(), x.begin(), Scalar::letter);
    answer.result("polynomial", "Polynomial", math("q"), valueAt(p, x)).value = formFormula(form);
  } else if (isClassroomSize(p)) {
    answer.result("polynomial", "Polynomial", math("q"), toPolynomial(form));
  }
  showPolarForm(answer, p);
  for (const char* name : {"q", "basis", "subspace"}) {
    if (inputs.has(name) && hasLetters(inputs.matrix(name)) && !over.isField())
      inputs.refuse(name, "Letters are taken over ℚ and ℝ only. Choose one of them, or give the letters values.");
  }
  if (hasLetters(p)) {
    parametric::radicalWithLetters(inputs, answer, p);
  } else {
    showRadical(answer, p, over);
  }
  if (inputs.has("basis")) showInBasis(answer, form, vectorsOf(inputs, "basis", p.rows()), over);
  if (inputs.has("subspace")) showComplement(answer, p, vectorsOf(inputs, "subspace", p.rows()), over);

  answer.convention(prose("$q(x) = xPx^t$ with a row $x$, so the term $bxy$ gives the two entries $b/2$."));
  if (over.isField()) return;
  answer.convention(prose("Regular means $\\det P ≠ 0$. Over $ℤ$ that is less than being invertible."));
  if (overDenominator(toRationals(p)).denominator != 1) {
    answer.warn(
        prose("A mixed coefficient is odd, so $P$ holds halves. The form takes whole values, but it is not classical "
              "over $ℤ$."));
  }
}

const Registration kForm({
    .id = "form",
    .title = "Form, matrix and radical",
    .chapter = Chapter::Forms,
    .order = 10,
    .summary = "Turns a form into its symmetric matrix, finds its radical, changes its basis and takes orthogonal "
               "complements.",
    .keywords = {"Gram matrix", "polar form", "bilinear", "change of basis", "radical", "regular",
                 "orthogonal complement", "splitting"},
    .phrases = {{"matrix of the form", "matrix"},
                {"radical", "radical"},
                {"matrix of", "matrix"},
                {"gram matrix", "matrix"},
                {"associated matrix", "matrix"},
                {"form of", "polynomial"},
                {"rank", "rank"},
                {"degenerate"},
                {"nondegenerate", "regular"},
                {"regular", "regular"}},
    .inputs = {formInput(true),
               {.name = "basis",
                .label = "New basis A",
                .entries = Entries::Letters,
                .optional = true,
                .help = "One vector in each row."},
               {.name = "subspace",
                .label = "Subspace M",
                .entries = Entries::Letters,
                .optional = true,
                .help = "Vectors that span it, one in each row."},
               overInput({"Q", "Z", "R", "C", "F7", "Q7"})},
    .values = {{"matrix", "P, with q(x) = xPxᵗ."},
               {"variables", "The variables, in the order of the rows of P."},
               {"polynomial", withLimit("q as a polynomial, for up to # variables.", kClassroomRows)},
               {"regular", "Whether det P ≠ 0."},
               {"rank", "The rank of P."},
               {"det", "The determinant of P."},
               {"radical", "A basis of the radical, in rows."},
               {"splitting", "If singular: a basis of the whole space in rows, with that of the radical last."},
               {"in_basis", "APAᵗ, for the rows A of `basis`."},
               {"complement", "A basis of the orthogonal complement of `subspace`, in rows."},
               parametric::casesValue("the rank")},
    .presets = {{"A change of basis", {{"q", "6x^2 + 5xy + 8y^2"}, {"basis", "[2, 1; 0, 1]"}}},
                {"A radical over ℤ", {{"q", "x^2 + 4xy + 4y^2"}, {"over", "Z"}}},
                {"A complement", {{"q", "x^2 + 2xy + 3y^2 - z^2"}, {"subspace", "[1, 1, 0]"}}},
                {"A line that is its own complement", {{"q", "xy"}, {"subspace", "[1, 0]"}}},
                {"No splitting over ℤ", {{"q", "[2, 1; 1, 2]"}, {"subspace", "[1, 0]"}, {"over", "Z"}}},
                {"The general binary form", {{"q", "ax^2 + bxy + cy^2"}}}},
    .growth = Growth::Solving,
    .run = run,
});

}  // namespace
}  // namespace quadrica
