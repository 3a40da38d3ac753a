#include "base/text.hpp"
#include "calculators/binary/form_figures.hpp"
#include "calculators/binary/unit_check.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/referral.hpp"
#include "calculators/kit/whole_equation.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostShownRows = 24;
constexpr std::size_t kMostListedTerms = 10'000;
constexpr std::size_t kMostShownTerms = 100;

/// The cycle of [1, 2a₀, a₀² − d] is the continued fraction: its forms are [±Q, 2P, ∓Q′], its shifts the terms.
CyclePiece periodOf(const Integer& d, std::size_t length) {
  const Integer root = isqrt(d);
  return gaussCycle({1, 2 * root, root * root - d}, length);
}

void writeExpansion(Answer& answer, const Integer& d, std::size_t period) {
  const CyclePiece piece = periodOf(d, std::min(period, kMostShownRows));
  std::vector<Formula> cells{math("k"), math("P"), math("Q"), math("a"),
                             math("0"), math("0"), math("1"), toFormula(isqrt(d))};
  for (std::size_t k = 0; k < piece.forms.size(); ++k) {
    const BinaryForm& form = piece.forms[k];
    cells.insert(cells.end(),
                 {toFormula(k + 1), toFormula(form.b / 2), toFormula(abs(form.c)), toFormula(abs(piece.shifts[k]))});
  }
  if (period > kMostShownRows) cells.insert(cells.end(), 4, math("⋮"));
  answer.step(
      "expand-as-continued", prose("Expand $\\sqrt#$ as a continued fraction", d),
      prose("Each complete quotient is $(P + \\sqrt d)/Q$, and $a$ is its whole part. The next has $P′ = aQ − P$ "
            "and $Q′ = (d − P′^2)/Q$. The period ends when $Q = 1$ again, here at $k = #$.",
            period),
      {Formula::table(4, std::move(cells), 1, true)});
}

void writeConvergents(Answer& answer, const Integer& d, std::size_t period) {
  const CyclePiece piece = periodOf(d, std::min(period, kMostShownRows));
  std::vector<Formula> cells{math("k"), math("x"), math("y"), math("x^2 − dy^2")};
  Unimodular fractions{isqrt(d), 1, 1, 0};
  for (std::size_t k = 0; k < piece.forms.size(); ++k) {
    const auto& [x, earlierX, y, earlierY] = fractions;
    cells.insert(cells.end(), {toFormula(k), toFormula(x), toFormula(y), toFormula(x * x - d * y * y)});
    fractions = fractions * Unimodular{abs(piece.shifts[k]), 1, 1, 0};
  }
  if (period > kMostShownRows) cells.insert(cells.end(), 4, math("⋮"));
  answer.step(
      "form-convergents", "Form the convergents",
      prose("Each $x$ is $a$ times the last one plus the one before, and so is each $y$. Then $x^2 − dy^2$ is the "
            "next $Q$, with alternating sign. It first reaches $±1$ at $k = #$.",
            period - 1),
      {Formula::table(4, std::move(cells), 1, true)});
}

void showFraction(Answer& answer, const Integer& d, std::size_t period) {
  std::vector<Integer> terms = periodOf(d, std::min(period, kMostListedTerms)).shifts;
  for (Integer& term : terms) term = abs(term);
  answer.value("period_length", period);
  if (terms.size() == period) answer.value("period", terms);
  if (!answer.wantsResults()) return;
  terms.resize(std::min(period, kMostShownTerms));
  answer.show("Continued fraction", math("\\sqrt#", d), math("[#; #, …]", isqrt(d), commaSeparated(formulasOf(terms))))
      .note = prose(terms.size() == period ? "The terms after the semicolon repeat for ever; the period has length #."
                                           : "This is the beginning of a period of length #.",
                    period);
}

void run(const Inputs& inputs, Answer& answer) {
  const Integer& d = boundedInteger(inputs, "d", kMostCoefficientBits);
  const Integer& n = inputs.integer("n");
  if (abs(n) != 1) {
    answer.link("Solve it as x² − dy² = n", "bqf-represent", {{"f", typed(BinaryForm{1, 0, -d})}, {"n", typed(n)}});
    inputs.refuse("n", "Pell’s equation has the right side 1 or −1. “Represent a number” takes any other.");
  }
  if (d.sign() <= 0 || isSquare(d)) {
    answer.link("Find all its solutions", "bqf-represent", {{"f", typed(BinaryForm{1, 0, -d})}, {"n", typed(n)}});
    inputs.refuse(
        "d",
        "d must be positive and not a square. Otherwise x² − dy² = 1 has no least solution with positive x and y.");
  }
  const Integer discriminant = 4 * d;
  const std::optional<FundamentalUnit> unit = fundamentalUnit(discriminant);
  if (!unit)
    inputs.refuse("d", "The period of √d is too long: the least solution has many thousands of digits.",
                  ErrorKind::Limit);
  const OrderElement solution = unit->ofNormOne(discriminant);
  const Integer x = solution.t / 2;
  const Integer& y = solution.u;
  const bool negative = unit->norm < 0;

  if (answer.wantsSteps()) {
    writeExpansion(answer, d, unit->period);
    writeConvergents(answer, d, unit->period);
    const Formula least = elementFormula(unit->element, discriminant);
    answer.step(
        "read-off-solution", negative ? "Square the solution for −1" : "Read off the solution",
        prose(negative ? "The period is odd, so this convergent gives $−1$. Its square is the least solution for 1."
                       : "The period is even, so this convergent gives 1, and $−1$ is never reached."),
        {negative ? math("(#)^2 = #", least, elementFormula(solution, discriminant)) : least});
  }
  if (n != 1) {
    answer.headline(prose("$x^2 − #y^2 = −1$ has #, because the period of $\\sqrt#$ is #.", d,
                          negative ? "solutions" : "no solution", d, negative ? "odd" : "even"));
  }
  answer.result("x", n == 1 ? "Least positive x" : "Least positive x for +1", math("x"), x).main = n == 1;
  Result& shown = answer.result("y", "Its y", math("y"), y);
  shown.main = n == 1;
  shown.note = prose("The powers of $x + y\\sqrt d$ give all positive solutions.");
  showVerdict(answer, "negative", "x² − dy² = −1 is solvable", negative);
  if (negative) {
    const std::vector<Integer> pair{unit->element.t / 2, unit->element.u};
    answer.result("negative_solution", "Least solution for −1", math("(x, y)"), pair).main = n != 1;
    answer.check(prose("That pair gives $x^2 − dy^2 = −1$."), pair[0] * pair[0] - d * pair[1] * pair[1] == -1);
  }
  showFraction(answer, d, unit->period);
  answer.check(prose("The least solution gives $x^2 − dy^2 = 1$."), x * x - d * y * y == 1 && y.sign() > 0);
  checkLeastUnit(answer, discriminant, *unit);

  const BinaryForm form{1, 0, -d};
  if (x <= 200) {
    drawLatticeCurve(answer, form, 1, {"least solution", {{x, y}}},
                     {"other solutions", orbitNear({x, y}, {x, d * y, y, x})});
  }
  drawTopograph(answer, reducedForm(form));
  answer.link("Solve x² − dy² = n for another n", "bqf-represent", {{"f", typed(form)}, {"n", "-1"}});
}

const WholeEquation kEquation("pell", "d", "n", WholeEquation::Left::PellNumber);

const Referral kToForms("pell", "Solve it in whole numbers", "bqf-represent",
                        [](const Referral::Refusal& given) -> InputTexts {
                          return {{"f", given.text("d")}};
                        });

const Registration kPell({
    .id = "pell",
    .title = "Pell’s equation",
    .chapter = Chapter::BinaryForms,
    .order = 80,
    .summary = "Finds the least positive solution of x² − dy² = 1 from the continued fraction of √d.",
    .keywords = {"Pell", "continued fraction", "convergents", "period", "fundamental solution", "negative Pell",
                 "unit"},
    .phrases = {{"pell"}},
    .inputs = {{.name = "d",
                .label = "Number d, or the whole equation",
                .kind = InputKind::Integer,
                .entries = Entries::Integers,
                .help = "A positive integer that is not a square, or an equation such as x^2 - 7y^2 = 1."},
               {.name = "n",
                .label = "Right side",
                .kind = InputKind::Integer,
                .entries = Entries::Integers,
                .fallback = "1",
                .help = "1 or −1."}},
    .values = {{"x", "The least positive x with x² − dy² = 1 and y > 0."},
               {"y", "The y that goes with it."},
               {"negative", "Whether x² − dy² = −1 has a solution."},
               {"negative_solution", "If so, the least positive one."},
               {"period",
                withLimit("The period of the continued fraction of √d, if it has at most # terms.", kMostListedTerms)},
               {"period_length", "The length of that period."}},
    .presets = {{"d = 7", {{"d", "7"}}},
                {"The unit 2 + √3", {{"d", "3"}}},
                {"−1 is reached", {{"d", "13"}}},
                {"Fermat’s challenge", {{"d", "61"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
