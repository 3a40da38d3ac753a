#include "calculators/binary/form_figures.hpp"
#include "calculators/binary/reduction_steps.hpp"
#include "calculators/kit/binary_equivalence.hpp"
#include "calculators/kit/referral.hpp"

namespace quadrica {
namespace {

using Verdict = ProperEquivalence::Verdict;

constexpr std::size_t kMostShownSteps = 24;

void answerByInvariant(Answer& answer, const ProperEquivalence& result, const BinaryForm& f, const BinaryForm& g) {
  answer.headline(prose("The forms are not equivalent in any sense. ") + reasonFor(result, f, g));
  showVerdict(answer, "proper", "Properly equivalent", false);
  showVerdict(answer, "classical", "Classically equivalent", false);
  showVerdict(answer, "geometric", "Geometrically equivalent", false);
  const auto invariant = [&](const BinaryForm& form) {
    return result.verdict == Verdict::OtherContent ? gcd(gcd(form(1, 0), form(0, 1)), form(1, 1))
                                                   : pow(form(1, 0) - form(0, 1), 2) - form(1, 1) * form(1, -1);
  };
  answer.check("Computed from values of the two forms, that invariant differs too.", invariant(f) != invariant(g));
}

void writeComparison(Answer& answer, const ProperEquivalence& result, const BinaryForm& f, const BinaryForm& g) {
  if (!answer.wantsSteps()) return;
  answer.section("Reduce f");
  writeReduction(answer, f, result.first);
  answer.section("Reduce g");
  writeReduction(answer, g, result.second);
  answer.section("Compare");
  const BinaryForm& start = (result.fromSecond ? result.second : result.first).form;
  std::vector<Formula> lines;
  Prose text = reasonFor(result, f, g);
  if (f.kind() == FormKind::Indefinite) {
    text = prose("Reduced indefinite forms are properly equivalent exactly when they lie in one cycle. ") + text;
    if (result.steps > 0 && result.steps < kMostShownSteps) lines = {cycleTable(gaussCycle(start, result.steps + 1))};
    if (!result.holds() || !result.fromSecond) drawCycle(answer, "The cycle of f", result.first.form);
    if (!result.holds() || result.fromSecond) drawCycle(answer, "The cycle of g", result.second.form);
  } else if (f.kind() == FormKind::PositiveDefinite && g.kind() == f.kind()) {
    drawReducedForms(answer, "The reduced forms", {{"f", {result.first.form}}, {"g", {result.second.form}}});
  }
  answer.step("compare-proper-classes", result.holds() ? "The proper classes agree" : "The proper classes differ", text,
              lines);
  if (!result.change) return;
  answer.step(
      "put-matrices-together", "Put the matrices together",
      prose(result.steps == 0 ? "Go from $f$ to the reduced form by $T_f$, and from there back to $g$."
                              : "Go from $f$ to its reduced form by $T_f$, along the cycle by $C$, and back to $g$."),
      {math("T_f = #, \\quad T_g = #", result.first.change, result.second.change),
       math(result.steps == 0 ? "T = T_f T_g^{−1} = #" : "T = T_f C T_g^{−1} = #", *result.change)});
}

/// An equivalence that allows determinant −1: it holds if f is properly equivalent to g or to this partner of g.
struct WiderEquivalence {
  const char* name;
  const char* adverb;
  const char* matrixName;
  const char* action;
  BinaryForm partner;
  int sign;
};

bool decideWider(Answer& answer, const WiderEquivalence& kind, const BinaryForm& f, const BinaryForm& g) {
  const std::string label = std::string(kind.adverb) + " equivalent";
  const ProperEquivalence result = decideEquivalence(
      f, kind.partner, std::string("there is a ") + kind.name + " equivalence; there is no proper one");
  answer.step(
      "try-equivalence", prose("Try # equivalence", kind.name),
      prose("It also allows determinant $−1$ and takes $P$ to $#$. The matrix $\\diag(1, −1)$ turns $g$ into $#$, "
            "so compare $f$ with that. ",
            math(kind.action), kind.partner) +
          reasonFor(result, f, kind.partner));
  openReduction(answer, kind.partner);
  showVerdict(answer, kind.name, label, result.holds());
  if (!result.holds()) {
    checkInequivalence(answer, prose("Not #", kind.name), result, f, kind.partner);
  } else if (result.change) {
    const Unimodular change = *result.change * Unimodular::mirror();
    answer.result(kind.matrixName, std::string("Matrix of the ") + kind.name + " equivalence", math("T"), change);
    answer.check(prose("The # $T$ has determinant $−1$, and $#$ is the matrix of $g$.", kind.name, math(kind.action)),
                 change.determinant() == -1 && isCongruentBy(f, change, kind.sign > 0 ? g : -g));
  } else {
    checkWithoutMatrix(answer, prose("The matrix of the # equivalence", kind.name), result, f, kind.partner);
  }
  return result.holds();
}

void answerProperly(Answer& answer, const ProperEquivalence& result, const BinaryForm& f, const BinaryForm& g) {
  answer.headline("The forms are properly equivalent, and so classically and geometrically too.");
  answer.value("classical", true);
  answer.value("geometric", true);
  if (!result.change) return checkWithoutMatrix(answer, "The matrix", result, f, g);
  answer.main("T", "Change of basis from f to g", math("T"), *result.change);
  answer.check(prose("$T$ has determinant 1, and $T^tPT$ is the matrix of $g$."),
               result.change->determinant() == 1 && isCongruentBy(f, *result.change, g));
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm f = readBinaryForm(inputs, "f");
  const BinaryForm g = readBinaryForm(inputs, "g");
  stateFormConvention(answer);
  answer.convention(
      prose("Proper equivalence needs $\\det T = 1$. Classical equivalence allows $\\det T = ±1$. "
            "Geometric equivalence allows it too, but takes $P$ to $T^tPT/\\det T$."));
  const ProperEquivalence result = decideEquivalence(f, g, "the forms are properly equivalent");
  answer.step("compare-invariants", "Compare the invariants",
              "Every kind of equivalence keeps the discriminant and the content.",
              {math("f: \\quad #", discriminantFormula(f)), math("g: \\quad #", discriminantFormula(g)),
               toFormula(prose("contents # and #", f.content(), g.content()))});
  if (result.verdict == Verdict::OtherDiscriminant || result.verdict == Verdict::OtherContent) {
    return answerByInvariant(answer, result, f, g);
  }
  writeComparison(answer, result, f, g);
  showVerdict(answer, "proper", "Properly equivalent", result.holds()).note = reasonFor(result, f, g);
  if (result.holds()) return answerProperly(answer, result, f, g);

  checkInequivalence(answer, "Not proper", result, f, g);
  const bool classical =
      decideWider(answer, {"classical", "Classically", "T_classical", "T^tPT", g.opposite(), 1}, f, g);
  const bool geometric =
      decideWider(answer, {"geometric", "Geometrically", "T_geometric", "T^tPT/\\det T", g.twisted(), -1}, f, g);
  answer.headline(classical && geometric ? "The forms are classically and geometrically equivalent, but not properly."
                  : classical            ? "The forms are classically equivalent, but not properly or geometrically."
                  : geometric            ? "The forms are geometrically equivalent, but not properly or classically."
                                         : "The forms are not equivalent in any of the three senses.");
}

const Referral kToRationals("bqf-equivalent", "Compare the forms over ℚ", "equivalent",
                            [](const Referral::Refusal& given) -> InputTexts {
                              return {{"q1", given.text("f")}, {"q2", given.text("g")}};
                            });

const Registration kEquivalent({
    .id = "bqf-equivalent",
    .title = "Equivalence of binary forms",
    .chapter = Chapter::BinaryForms,
    .order = 20,
    .summary = "Decides whether two integral binary forms are properly, classically or geometrically equivalent.",
    .keywords = {"proper", "improper", "twisted", "congruent", "SL2", "GL2", "same class", "cycle"},
    .phrases = {{"properly equivalent", "proper"}},
    .inputs = {binaryFormInput("f", "Form f"), binaryFormInput("g", "Form g")},
    .values = {{"proper", "Whether a matrix of determinant 1 takes f to g."},
               {"classical", "Whether a matrix of determinant ±1 does, by TᵗPT."},
               {"geometric", "Whether a matrix of determinant ±1 does, by TᵗPT/det T."},
               {"T", "The matrix of a proper equivalence."},
               {"T_classical", "The matrix of a classical equivalence, where there is no proper one."},
               {"T_geometric", "The matrix of a geometric equivalence, where there is no proper one."}},
    .presets = {{"Only geometrically equivalent", {{"f", "[1, 4, 1]"}, {"g", "[2, 6, 3]"}}},
                {"Only classically equivalent", {{"f", "[2, 1, 3]"}, {"g", "[2, -1, 3]"}}},
                {"Properly equivalent", {{"f", "[31, 53, 24]"}, {"g", "[2, 53, 372]"}}},
                {"Two forms in one cycle", {{"f", "[1, 8, -3]"}, {"g", "[5, 6, -2]"}}},
                {"Not equivalent", {{"f", "x^2 + 5y^2"}, {"g", "2x^2 + 2xy + 3y^2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
