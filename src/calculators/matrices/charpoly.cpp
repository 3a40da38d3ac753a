#include "calculators/kit/calculator.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/determinant_steps.hpp"
#include "calculators/kit/factor_steps.hpp"
#include "calculators/kit/lone_polynomial.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/parameters/spectrum_formulas.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/measures.hpp"
#include "math/polynomials/factorisation.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestExpanded = 4;
constexpr std::size_t kLargestFactored = 24;
constexpr std::size_t kLongestFactoredBits = 1024;

void showRoots(Answer& answer, const std::vector<PolynomialFactor>& factors, const Domain& over, const Formula& t) {
  std::vector<Scalar> roots;
  std::vector<Formula> lines;
  bool isComplete = true;
  for (const PolynomialFactor& factor : factors) {
    if (factor.polynomial.degree() > (over.isModular() ? 1 : 2)) {
      isComplete = false;
      continue;
    }
    const std::vector<Scalar> own = rootsOfLowDegree(factor.polynomial);
    for (const Scalar& root : own) roots.insert(roots.end(), factor.multiplicity, root);
    if (own.size() == 1 && own[0].isZero()) {
      lines.push_back(math("# = 0", t));
      continue;
    }
    lines.push_back(math("# = 0 \\quad ⇒ \\quad #", inPowers(factor.polynomial, t),
                         own.size() == 1 ? math("# = #", t, own[0]) : quadraticFormula(factor.polynomial, t)));
  }
  if (roots.empty()) return;
  answer.step("set-factor", "Set each factor to 0", "The roots of the characteristic polynomial are the eigenvalues.",
              lines);
  answer.result("roots",
                isComplete || over.isModular() ? "Eigenvalues" : "Eigenvalues from the factors of degree 1 and 2", {},
                roots);
}

void factorise(Answer& answer, const Univariate& f, const Domain& over, const Formula& t) {
  const auto row = Matrix<Scalar>::fromRow(f.coefficients());
  const bool isFinite = over.isFiniteField();
  if (hasLetters(row) || !(isRational(row) || isFinite)) return;
  if (row.columns() > kLargestFactored + 1 || longestBits(row) > kLongestFactoredBits) {
    answer.convention(prose("Polynomials are factored up to degree # and coefficients of # digits.", kLargestFactored,
                            kLongestFactoredBits * 3 / 10));
    return;
  }
  const std::vector<PolynomialFactor> factors =
      isFinite ? factoriseOverFiniteField(f, over) : factoriseOverRationals(f);
  const Domain field = isFinite ? over : Domain();
  Value::List listed;
  Univariate product = 1;
  for (const PolynomialFactor& factor : factors) {
    const std::vector<Scalar>& coefficients = factor.polynomial.coefficients();
    listed.emplace_back(
        Value::List{toValue(std::vector(coefficients.rbegin(), coefficients.rend())), factor.multiplicity});
    for (int k = 0; k < factor.multiplicity; ++k) product *= factor.polynomial;
  }
  answer.value("factors", Value(std::move(listed)));
  writeFactoring(answer, f * field.element(1), factors, t);
  if (factors.size() == 1 && factors[0].multiplicity == 1) {
    answer.show("Factors", {}, toFormula(prose("It is irreducible over $#$.", field)));
  } else {
    answer.step("factor-over", prose("Factor over $#$", field), "No factor splits any further.",
                {math("# = #", inPowers(f, t), factoredForm(factors, t))});
    answer.show("Factored", math("χ(#)", t), factoredForm(factors, t));
    answer.check("The factors multiply back to the polynomial.", product == f);
  }
  showRoots(answer, factors, over, t);
}

void writeExpansion(Answer& answer, const Matrix<Scalar>& a, const std::string& letter, const Univariate& f) {
  if (!answer.wantsSteps()) return;
  const Formula t = letterFormula(letter);
  if (a.rows() > (hasLetters(a) ? kLargestExpanded : kLargestExpandedDeterminant) || !isClassroomSize(a)) {
    answer.step(
        "expand", prose("Expand $\\det(#E − A)$", t),
        prose(
            "The matrix is too large to show each minor. The coefficient of $#^{n−k}$ is $(−1)^k$ times the sum "
            "of the principal $k×k$ minors. They are found by Berkowitz’s method, or for a large rational matrix from "
            "its Hessenberg form modulo many primes. Two of them are quick to confirm by hand.",
            t),
        {math("\\tr A = #", -f.coefficient(a.rows() - 1)),
         math("\\det A = #", f.coefficient(0) * (a.rows() % 2 == 0 ? 1 : -1))});
    return;
  }
  const Matrix<Scalar> shifted = Matrix<Scalar>::identity(a.rows(), Scalar::letter(letter) * a.one()) - a;
  answer.step("write-down", prose("Write down $#E − A$", t),
              prose("Negate every entry and add $#$ along the diagonal.", t), {math("#E − A = #", t, shifted)});
  ensure(expandWithSteps(answer, shifted, math("χ(#)", t)) == f(Scalar::letter(letter)),
         "the steps lead to the answer");
}

void run(const Inputs& inputs, Answer& answer) {
  warnOfLonePolynomial(inputs, answer);
  const Matrix<Scalar>& a = inputs.matrix("A");
  const std::vector<Scalar> coefficients = characteristicPolynomial(a);
  const Univariate f = Univariate::fromHighestFirst(coefficients);
  const std::string letter = parametric::unknownBeside(a.entries());
  const Formula t = letterFormula(letter);
  writeExpansion(answer, a, letter, f);

  answer.value("coefficients", coefficients);
  if (answer.wantsResults()) {
    answer.main("", "Characteristic polynomial", math("χ(#)", t), f(Scalar::letter(letter))).value = inPowers(f, t);
  }
  constexpr int kTestPoint = 7;
  checkDeterminant(answer, Matrix<Scalar>::identity(a.rows(), a.one() * kTestPoint) - a, f(kTestPoint),
                   math("χ(#) = \\det(#E − A)", kTestPoint, kTestPoint));
  if (isClassroomSize(a) && (!hasLetters(a) || a.rows() <= kLargestExpanded)) {
    Matrix<Scalar> value(a.rows(), a.rows());
    for (const Scalar& coefficient : coefficients) value = value * a + Matrix<Scalar>::identity(a.rows(), coefficient);
    answer.check(prose("$χ(A) = 0$, as the theorem of Cayley and Hamilton demands."), value.isZero());
  }
  if (hasLetters(Matrix<Scalar>::fromRow(coefficients)) && inputs.domain().characteristic().isZero())
    parametric::factorWithLetters(answer, f(Scalar::letter(letter)), letter);
  factorise(answer, f, inputs.domain(), t);
  if (!hasLetters(a) && !inputs.domain().isModular())
    answer.link("Find all eigenvalues and their eigenvectors", "eigen", {{"A", inputs.text("A")}});
  answer.result("companion", "Companion matrix", {}, companionMatrix(coefficients)).note =
      "It has the same characteristic polynomial.";
  answer.convention(
      prose("Here $χ(#) = \\det(#E − A)$, which is monic. The course writes $\\det(A − #E)$, which is "
            "$(−1)^n$ times this and has the same roots.",
            t, t, t));
}

const Registration kCharpoly({
    .id = "charpoly",
    .title = "Characteristic polynomial",
    .chapter = Chapter::Matrices,
    .order = 50,
    .summary = "Expands det(tE − A), factors it and gives its companion matrix.",
    .keywords = {"eigenvalues", "companion", "Cayley-Hamilton", "spectrum"},
    .phrases = {{"characteristic polynomial", "coefficients"},
                {"charpoly", "coefficients"},
                {"characteristic equation", "coefficients"}},
    .inputs = {{.name = "A", .label = "Square matrix A", .kind = InputKind::SquareMatrix, .entries = Entries::Letters},
               overInput({"Q", "Z", "R", "C", "Z/12", "F7"})},
    .values = {{"coefficients", "Of det(tE − A), highest first, so the first is 1."},
               {"factors",
                "The monic irreducible factors over ℚ or 𝔽p as [coefficients, multiplicity], up to degree 24."},
               {"roots",
                "The roots of the linear factors, and over ℚ of the quadratic ones, repeated by multiplicity."},
               {"companion", "The companion matrix, with the negated coefficients in its last column."}},
    .presets = {{"3×3 with a double eigenvalue", {{"A", "[2, 1, 1; 1, 2, 1; 1, 1, 2]"}}},
                {"Eigenvalues ±√3", {{"A", "[3, -2; 3, -3]"}}},
                {"The general 2×2 matrix", {{"A", "[a, b; c, d]"}}},
                {"A rotation modulo 5", {{"A", "[0, -1; 1, 0]"}, {"over", "F5"}}}},
    .growth = Growth::Invariants,
    .run = run,
});

}  // namespace
}  // namespace quadrica
