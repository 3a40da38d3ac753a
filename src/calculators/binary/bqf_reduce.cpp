#include "base/text.hpp"
#include "calculators/binary/form_figures.hpp"
#include "calculators/binary/reduction_steps.hpp"
#include "calculators/kit/referral.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostListedForms = 200;
constexpr std::size_t kFormsOfLongCycle = 12;
constexpr std::size_t kMostMultipliedMoves = 5;

void writeProduct(Answer& answer, const FormReduction& reduction) {
  if (reduction.moveCount == 0 || !answer.wantsSteps()) return;
  std::vector<Formula> factors;
  if (reduction.moveCount <= kMostMultipliedMoves) {
    for (const ReductionMove& move : reduction.moves) factors.push_back(toFormula(move.change()));
  }
  std::vector<Formula> lines{math("T = #", reduction.change)};
  if (factors.size() > 1) lines.insert(lines.begin(), math("T = #", Formula::row(factors)));
  answer.step(
      "collect-moves", "Collect the moves",
      prose("$#$ is reduced. A swap with the shift $n$ is the matrix $#$, and $T$ is the product of these in the "
            "order of the moves.",
            reduction.form, math("\\matrix{0 & −1 \\\\ 1 & n}")),
      lines);
}

/// Shows a cycle that closes soon in full, and the beginning of any other.
void showCycle(Answer& answer, const std::string& name, const std::string& title, CyclePiece cycle, Prose rule) {
  if (cycle.closed) answer.value(name, cycle.forms);
  if (!answer.wantsResults()) return;
  const Prose length = cycle.closed ? prose(" It closes after # steps.", cycle.forms.size())
                                    : prose(" It is longer than # forms.", cycle.forms.size());
  if (cycle.forms.size() > 2 * kFormsOfLongCycle) {
    cycle.forms.resize(kFormsOfLongCycle);
    cycle.closed = false;
  }
  answer.show(title, {}, cycleTable(cycle)).note = std::move(rule) + (cycle.forms.size() > 1 ? length : Prose());
}

void showCycles(Answer& answer, const BinaryForm& reduced) {
  const std::size_t most = reduced.bitLength() > 100 ? 3 : kMostListedForms;
  showCycle(answer, "cycle", "Gauss’s cycle", gaussCycle(reduced, most),
            prose("The reduced forms of the proper class. A swap with the shift $n$ leads from each to the next."));
  showCycle(answer, "zagier_cycle", "Zagier’s cycle", zagierCycle(reduced, most),
            prose("The forms of the proper class with $a, c > 0$ and $b > a + c$. With $n = ⌈(b + \\sqrt Δ)/2a⌉$, the "
                  "next is $[an^2 − bn + c, 2an − b, a]$."));
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm f = readBinaryForm(inputs, "f");
  const FormKind kind = f.kind();
  const FormReduction reduction = reduceForm(f);
  const BinaryForm& reduced = reduction.form;
  answer.step("find-discriminant", "Find the discriminant",
              prose("Its sign, and whether it is a square, decide the method. This form is #.", nameOf(kind)),
              {discriminantFormula(f)});
  writeReduction(answer, f, reduction);
  writeProduct(answer, reduction);

  answer.main("reduced", "Reduced form", {}, reduced).note =
      prose(kind == FormKind::Indefinite ? "That is $#$, one of a cycle of reduced forms in the proper class."
                                         : "That is $#$, the only reduced form in the proper class.",
            polynomialFormula(reduced));
  answer.result("T", "Change of basis", math("T"), reduction.change);
  answer.result("discriminant", "Discriminant", math("Δ"), f.discriminant()).note =
      f.isZero() ? prose("This is the zero form.") : prose("The form is #.", nameOf(kind));
  answer.result("content", "Content", math("\\gcd(a, b, c)"), f.content()).note =
      f.content() == 1 ? "The form is primitive." : "The form is not primitive.";
  if (kind == FormKind::Indefinite) {
    showCycles(answer, reduced);
    drawCycle(answer, "The cycle of reduced forms", reduced);
  } else if (f.discriminant().sign() < 0) {
    drawReductionPath(answer, reduction);
  }
  drawTopograph(answer, reduced);

  stateFormConvention(answer);
  answer.check(prose("$T$ has determinant 1, and $T^tPT$ is the matrix of the reduced form."),
               reduction.change.determinant() == 1 && isCongruentBy(f, reduction.change, reduced));
  answer.check(reducedMeans(kind) + " The result meets this condition.", isReduced(reduced));
  if (f.isZero()) return;
  answer.link("The automorphs of this form", "bqf-automorphs", {{"f", typed(f)}});
  if (f.discriminant().isZero()) return;
  answer.link("All classes of this discriminant", "class-group", {{"discriminant", typed(f.discriminant())}});
}

const Referral kToRationals("bqf-reduce", "Diagonalise it over a field", "diagonalize",
                            [](const Referral::Refusal& given) -> InputTexts {
                              return {{"q", given.text("f")}};
                            });

const Registration kReduce({
    .id = "bqf-reduce",
    .title = "Reduce a binary form",
    .chapter = Chapter::BinaryForms,
    .order = 10,
    .summary = "Brings an integral binary form of any discriminant to a reduced form of its proper class.",
    .keywords = {"Gauss", "Lagrange", "Zagier", "reduction", "cycle", "discriminant", "content", "topograph", "Conway",
                 "river", "fundamental domain", "upper half-plane"},
    .phrases = {{"reduce", "reduced"}, {"discriminant", "discriminant"}},
    .inputs = {binaryFormInput("f", "Form f")},
    .values =
        {{"discriminant", "b² − 4ac."},
         {"content", "gcd(a, b, c)."},
         {"reduced", "A reduced form that is properly equivalent to f."},
         {"T", "The matrix of determinant 1 for which TᵗPT is the matrix of the reduced form."},
         {"cycle",
          withLimit(
              "For an indefinite form: Gauss’s cycle, if it has at most # forms (3, with coefficients over 100 bits).",
              kMostListedForms)},
         {"zagier_cycle", "For an indefinite form: Zagier’s cycle, within the same bounds."}},
    .presets = {{"Positive definite, Δ = −167", {{"f", "[62, 53, 12]"}}},
                {"Indefinite, Δ = 12", {{"f", "2x^2 + 6xy + 3y^2"}}},
                {"A longer cycle, Δ = 76", {{"f", "[50, 26, 3]"}}},
                {"Negative definite", {{"f", "[-33, 47, -17]"}}},
                {"A square discriminant", {{"f", "[6, 13, 6]"}}},
                {"Discriminant 0", {{"f", "12x^2 - 36xy + 27y^2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
