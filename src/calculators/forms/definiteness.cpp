#include "math/forms/definiteness.hpp"

#include "calculators/kit/calculator.hpp"
#include "calculators/kit/congruence_steps.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/determinant_steps.hpp"
#include "calculators/kit/form_input.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/sign_figure.hpp"
#include "calculators/kit/signature_steps.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica {
namespace {

void writeMinors(Answer& answer, const Matrix<Scalar>& p, const std::vector<Scalar>& minors) {
  if (!answer.wantsSteps() || !isClassroomSize(p)) return;
  std::vector<Formula> lines{math("Δ_1 = #", minors[0])};
  for (std::size_t size = 2; size <= p.rows(); ++size) {
    const Matrix<Scalar> block = p.block(0, 0, size, size);
    lines.push_back(
        math("Δ_# = # = #", size,
             size == 2 ? math("# = #", determinantBars(block), crossDifference(block)) : determinantBars(block),
             minors[size - 1]));
  }
  answer.step("find-leading-principal", "Find the leading principal minors",
              prose("$Δ_k$ is the determinant of the upper left $k×k$ block."), lines);
  for (std::size_t size = 3; size <= p.rows(); ++size)
    answer.opens("The " + std::to_string(size) + "×" + std::to_string(size) + " minor", "det",
                 {{"A", typed(p.block(0, 0, size, size))}});
}

/// Jacobi's criterion: the signature if the minors show the form to be definite, with a step either way.
std::optional<Signature> definiteByMinors(Answer& answer, const std::vector<Scalar>& minors) {
  std::size_t positive = 0;
  std::size_t alternating = 0;
  while (positive < minors.size() && minors[positive].sign() > 0) ++positive;
  while (alternating < minors.size() && minors[alternating].sign() == (alternating % 2 == 0 ? -1 : 1)) ++alternating;
  const Prose rule = prose(
      "A form is positive definite exactly when all $Δ_k$ are positive, and negative definite exactly "
      "when their signs alternate, starting with minus. ");
  const bool isPositive = positive == minors.size();
  if (isPositive || alternating == minors.size()) {
    answer.step("apply-jacobi-criterion", "Apply Jacobi’s criterion",
                rule + (isPositive ? "Here all are positive." : "Here they alternate so."));
    return isPositive ? Signature{.positive = minors.size()} : Signature{.negative = minors.size()};
  }
  answer.step(
      "apply-jacobi-criterion", "Apply Jacobi’s criterion",
      rule + prose("Here $Δ_#$ rules out the first and $Δ_#$ the second. Leading minors alone cannot always tell "
                   "semidefinite from indefinite, so diagonalise.",
                   positive + 1, alternating + 1));
  return std::nullopt;
}

/// A short vector on which q has the given sign: a unit vector if one will do, else from the orthogonal basis.
std::vector<Scalar> witness(const Matrix<Scalar>& p, const CountedSquares& result, int sign) {
  for (std::size_t k = 0; k < p.rows() && sign != 0; ++k) {
    if (p(k, k).sign() == sign) return Matrix<Scalar>::identity(p.rows()).row(k);
  }
  std::size_t k = 0;
  while (result.diagonal.at(k).sign() != sign) ++k;
  return primitiveMultiple(result.basisVector(k));
}

using NamedVectors = std::vector<std::pair<Formula, std::vector<Scalar>>>;

NamedVectors showWitnesses(Answer& answer, const Matrix<Scalar>& p, const CountedSquares& result) {
  NamedVectors vectors;
  std::vector<Formula> lines;
  const auto show = [&](const char* name, const char* label, const char* letter, int sign) {
    const std::vector<Scalar> x = witness(p, result, sign);
    const Scalar value = valueAt(p, x);
    const Formula symbol = Formula::letter(letter);
    answer.main(name, label, symbol, x).note = prose("$q(#) = #$.", symbol, value);
    answer.check(prose(sign > 0   ? "$q(#) > 0$."
                       : sign < 0 ? "$q(#) < 0$."
                                  : "$q(#) = 0$.",
                       symbol),
                 value.sign() == sign);
    lines.push_back(
        math("# = #, \\quad q(#) = #P · # = # · # = #", symbol, x, symbol, symbol, symbol, p * x, x, value));
    vectors.emplace_back(symbol, x);
  };
  const bool isIndefinite = definitenessOf(result.counts) == Definiteness::Indefinite;
  if (isIndefinite) {
    show("positive_at", "Positive at", "u", 1);
    show("negative_at", "Negative at", "v", -1);
  } else {
    show("zero_at", "Zero at", "w", 0);
  }
  if (isClassroomSize(p)) {
    answer.step("witnesses", isIndefinite ? "Name a vector of each sign" : "Name a vector where the form vanishes",
                prose("At a unit vector $q$ takes a diagonal entry of $P$, and at a column of $T$ the matching "
                      "diagonal entry of $T^tPT$. Multiples of a vector keep the sign."),
                lines);
  }
  return vectors;
}

void classify(Answer& answer, const QuadraticForm& form, const std::vector<Scalar>& minors) {
  const Matrix<Scalar>& p = form.matrix;
  std::optional<Signature> counts = definiteByMinors(answer, minors);
  NamedVectors vectors;
  if (counts) {
    std::vector<Scalar> pivots = minors;
    for (std::size_t k = 1; k < minors.size(); ++k) pivots[k] /= minors[k - 1];
    checkDiagonal(answer, p, pivots);
  } else {
    const CountedSquares result = countSquaresWithSteps(answer, p);
    counts = result.counts;
    vectors = showWitnesses(answer, p, result);
    for (std::size_t size = isClassroomSize(p) ? 2 : p.rows(); size <= p.rows(); ++size)
      checkDeterminant(answer, p.block(0, 0, size, size), minors[size - 1], math("Δ_#", size));
  }
  answer.headline(prose("The form is **#**.", classNameOf(*counts)));
  answer.value("class", Value(classNameOf(*counts)));
  if (p.rows() == 2) answer.figure(signFigure(form, vectors));
}

void run(const Inputs& inputs, Answer& answer) {
  const QuadraticForm form = inputs.form("q");
  const Matrix<Scalar>& p = form.matrix;
  answer.convention("Here “semidefinite” means semidefinite but not definite, and not the zero form.");
  writeSymmetricPart(answer, inputs.matrix("q"), p);
  if (hasLetters(p)) return parametric::definitenessWithLetters(inputs, answer, form);
  parametric::requireReal(inputs, "q");
  writeMatrixOfForm(answer, form);
  const std::vector<Scalar> minors = leadingMinors(p);
  writeMinors(answer, p, minors);
  classify(answer, form, minors);
  answer.result("minors", "Leading principal minors", {}, minors);
}

const Registration kDefiniteness({
    .id = "definiteness",
    .title = "Definiteness",
    .chapter = Chapter::Forms,
    .order = 40,
    .summary = "Decides whether a real form is definite, semidefinite or indefinite, also in terms of parameters.",
    .keywords = {"positive definite", "Sylvester’s criterion", "Jacobi", "Hurwitz", "principal minors", "parameter"},
    .phrases = {{"definiteness", "class"},
                {"definite", "class"},
                {"semidefinite", "class"},
                {"indefinite", "class"},
                {"principal minors", "minors"},
                {"negative definite", "class"},
                {"leading principal minors", "minors"},
                {"sylvester criterion", "class"}},
    .inputs = {formInput(true), parametric::parameterInput()},
    .values =
        {{"class",
          "positive definite, positive semidefinite, negative definite, negative semidefinite, indefinite or zero. "
          "With letters, only if it is the same for all but special values."},
         {"minors", "The leading principal minors."},
         {"positive_at", "If indefinite: a vector with q > 0."},
         {"negative_at", "If indefinite: a vector with q < 0."},
         {"zero_at", "If semidefinite or zero: a vector other than 0 with q = 0."},
         {"ranges",
          "With one letter: [class, from, to, includes from, includes to] for each range of its values, "
          "ascending; -inf and inf are the open ends."},
         parametric::casesValue("the class")},
    .presets = {{"Positive definite", {{"q", "[2, -1, 0; -1, 2, -1; 0, -1, 2]"}}},
                {"Indefinite", {{"q", "2x^2 + 6xy + 3y^2"}}},
                {"Leading minors do not tell", {{"q", "[0, 0, -1; 0, 0, 0; -1, 0, 0]"}}},
                {"Semidefinite", {{"q", "x^2 + 4xy + 4y^2"}}},
                {"With a parameter", {{"q", "[1, t, 0; t, 2, t; 0, t, 1]"}}}},
    .growth = Growth::Invariants,
    .run = run,
});

}  // namespace
}  // namespace quadrica
