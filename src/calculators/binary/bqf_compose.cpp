#include "calculators/binary/form_figures.hpp"
#include "calculators/binary/reduction_steps.hpp"
#include "calculators/kit/binary_composition.hpp"
#include "math/binary/composition.hpp"

namespace quadrica {
namespace {

BinaryForm composeByCourse(Answer& answer, const BinaryForm& f, const BinaryForm& g) {
  const BinaryForm composite = composeWithSteps(answer, f, g);
  const FormReduction reduction = reduceForm(composite);
  answer.section("Reduce the composite");
  writeReduction(answer, composite, reduction);
  checkSameClass(answer, "Shanks’s NUCOMP, a different algorithm, reaches the same class.", reduction.form,
                 Composer(f.discriminant()).compose(reducedForm(f), reducedForm(g)));
  return reduction.form;
}

BinaryForm composeQuickly(Answer& answer, const BinaryForm& f, const BinaryForm& g) {
  const BinaryForm first = reducedForm(f);
  const BinaryForm second = reducedForm(g);
  if (first != f || second != g) {
    answer.step("reduce-both-forms", "Reduce both forms", "The result depends only on their proper classes.",
                {math("f → #", first), math("g → #", second)});
  }
  BinaryForm result = Composer(f.discriminant()).compose(first, second);
  answer.step("compose", "Compose", describeFastComposition(f.discriminant()), {toFormula(result)});
  checkSameClass(answer, "The course’s algorithm reaches the same class.", result, composePlainly(first, second));
  return result;
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm f = readPrimitiveForm(inputs, answer, "f");
  const BinaryForm g = readPrimitiveForm(inputs, answer, "g");
  requireDiscriminantOf(inputs, "g", g, f);
  const Integer discriminant = f.discriminant();
  answer.step("check-forms", "Check the forms",
              prose("Both are primitive and have the same discriminant. Write $f = [a, b, c]$ and $g = [a′, b′, c′]$."),
              {discriminantFormula(f)});
  const bool isClassroom = isClassroomForm(f) && isClassroomForm(g);
  const BinaryForm result = isClassroom ? composeByCourse(answer, f, g) : composeQuickly(answer, f, g);
  checkReducedClass(answer, "The result", result, discriminant);

  answer.main("form", "Composite, reduced", math("f · g"), result).note = noteOnClass(answer, result);
  answer.result("discriminant", "Discriminant", math("Δ"), discriminant);
  if (!answer.wantsResults()) return;
  answer.convention(prose(
      "The shift $n$ must satisfy $2an ≡ b′ − b$ modulo $2a′$. The course text prints the modulus $a′$, which can "
      "give a wrong class when $a′$ is even."));
  if (f.kind() == FormKind::PositiveDefinite && g.kind() == f.kind()) {
    std::vector<NamedForms> sets{{"f", {reducedForm(f)}}, {"g", {reducedForm(g)}}, {"f · g", {result}}};
    if (sets[0].forms == sets[1].forms) sets = {{"f and g", sets[0].forms}, sets[2]};
    drawReducedForms(answer, "The classes and their product", sets);
  } else if (f.kind() == FormKind::Indefinite) {
    drawCycle(answer, "The cycle of the composite", result);
  }
  if (discriminant.isZero()) return;
  answer.link("The class group of this discriminant", "class-group", {{"discriminant", typed(discriminant)}});
}

const Registration kCompose({
    .id = "bqf-compose",
    .title = "Compose two forms",
    .chapter = Chapter::BinaryForms,
    .order = 30,
    .summary = "Multiplies the proper classes of two primitive forms of one discriminant.",
    .keywords = {"composition", "Gauss", "Dirichlet", "NUCOMP", "class group", "product", "group law"},
    .phrases = {{"compose", "form"}, {"composition", "form"}},
    .inputs = {binaryFormInput("f", "Form f"), binaryFormInput("g", "Form g")},
    .values = {{"form", "A reduced form in the product of the two proper classes."},
               {"discriminant", "The common discriminant."}},
    .presets = {{"A square, Δ = −167", {{"f", "[2, 1, 21]"}, {"g", "[2, 1, 21]"}}},
                {"Indefinite, Δ = 12", {{"f", "[1, 4, 1]"}, {"g", "[2, 6, 3]"}}},
                {"An even first coefficient", {{"f", "[1, 1, 6]"}, {"g", "[2, -1, 3]"}}},
                {"A class and its inverse", {{"f", "[3, 1, 14]"}, {"g", "[3, -1, 14]"}}},
                {"With a negative definite form", {{"f", "[2, 1, 3]"}, {"g", "[-1, 1, -6]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
