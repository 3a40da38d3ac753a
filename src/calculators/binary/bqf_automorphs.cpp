#include "calculators/binary/form_figures.hpp"
#include "calculators/kit/binary_equivalence.hpp"

namespace quadrica {
namespace {

/// The solutions of t² − Δu² = 4, in words.
Prose describeUnits(const BinaryForm& primitive, const ProperAutomorphs& group) {
  if (group.order > 2) return prose("Here there are # solutions, the powers of one root of unity.", group.order);
  switch (primitive.kind()) {
    case FormKind::Indefinite:
      return prose(
          "Here there are infinitely many solutions: up to sign, the powers of the least positive one, which "
          "the cycle of the neutral class yields.");
    case FormKind::Degenerate: return prose("With $Δ = 0$ the solutions are $t = ±2$ with any $u$.");
    case FormKind::Split:
      return prose("As $Δ$ is a square, the left side factors, which leaves only $t = ±2$, $u = 0$.");
    default: return prose("As $Δ < −4$, the only solutions are $t = ±2$, $u = 0$.");
  }
}

void writeGenerator(Answer& answer, const BinaryForm& f, const ProperAutomorphs& group) {
  if (!answer.wantsSteps()) return;
  const BinaryForm primitive = f.primitivePart();
  if (primitive != f) {
    answer.step("divide-content", "Divide by the content", "A multiple of a form has the same automorphs.",
                {math("# → #", f, primitive)});
  }
  answer.step("solve", prose("Solve $t^2 − Δu^2 = 4$"),
              prose("The proper automorphs of a primitive form match the whole solutions one to one. ") +
                  describeUnits(primitive, group),
              {discriminantFormula(primitive), math("t = #", group.unit.t), math("u = #", group.unit.u)});
  if (primitive.kind() == FormKind::Indefinite && primitive.bitLength() <= 16) {
    answer.opens("The fundamental unit", "quadratic-order", {{"discriminant", typed(primitive.discriminant())}});
  }
  answer.step("turn-solution-matrix", "Turn the solution into a matrix",
              prose("Its determinant is $(t^2 − Δu^2)/4 = 1$."),
              {math("A = \\matrix{(t − bu)/2 & −cu \\\\ au & (t + bu)/2}"), math("A = #", group.generator)});
}

/// The least k ≤ 6 for which the k-th power is the identity, or 0: no integral 2×2 matrix has another finite order.
int orderOf(const Unimodular& matrix) {
  if (abs(matrix.r + matrix.u) > 2) return 0;
  Unimodular power = matrix;
  for (int k = 1; k <= 6; ++k, power = power * matrix) {
    if (power == Unimodular{}) return k;
  }
  return 0;
}

/// The automorphs of a reduced definite form have the entries −1, 0 and 1 only.
int countAutomorphs(const BinaryForm& reduced) {
  int count = 0;
  for (int k = 0; k < 81; ++k) {
    const Unimodular change{k % 3 - 1, k / 3 % 3 - 1, k / 9 % 3 - 1, k / 27 - 1};
    count += abs(change.determinant()) == 1 && reduced.transformed(change) == reduced ? 1 : 0;
  }
  return count;
}

bool findImproper(Answer& answer, const BinaryForm& f) {
  const ProperEquivalence mirrored = decideEquivalence(f, f.opposite(), "there is an improper automorph");
  answer.step("look-automorph-determinant", prose("Look for an automorph of determinant $−1$"),
              prose("The matrix $\\diag(1, −1)$ takes the form to $#$. So one exists exactly when that is properly "
                    "equivalent to the form, that is, when the class is its own inverse. ",
                    f.opposite()) +
                  reasonFor(mirrored, f, f.opposite()));
  openEquivalence(answer, f, f.opposite());
  showVerdict(answer, "improper", "Has an improper automorph", mirrored.holds());
  if (!mirrored.holds()) {
    checkInequivalence(answer, "There is no improper automorph", mirrored, f, f.opposite());
  } else if (mirrored.change) {
    const Unimodular reflection = *mirrored.change * Unimodular::mirror();
    answer.result("reflection", "An improper automorph", math("B"), reflection).note =
        prose("Its products with the proper automorphs are all the others.");
    answer.check(prose("$B$ has determinant $−1$, and $B^tPB = P$."),
                 reflection.determinant() == -1 && isCongruentBy(f, reflection, f));
  } else {
    checkWithoutMatrix(answer, "The improper automorph", mirrored, f, f.opposite());
  }
  return mirrored.holds();
}

/// The automorphs move a solution of f(x, y) = n along its curve.
void drawOrbit(Answer& answer, const BinaryForm& f, const ProperAutomorphs& group) {
  if (!answer.wantsSteps() || group.generator.bitLength() > 20) return;
  const FormReduction reduction = reduceForm(f);
  const LatticePoint start = LatticePoint{1, reduction.form.a.isZero() ? 1 : 0}.moved(reduction.change);
  const std::vector<LatticePoint> orbit = orbitNear(start, group.generator);
  drawLatticeCurve(answer, f, f(start.x, start.y), {"a lattice point", {start}}, {"its images under O⁺", orbit});
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm f = readBinaryForm(inputs, "f");
  if (f.isZero()) inputs.refuse("f", "The form must not be zero: every matrix fixes the zero form.");
  const std::optional<ProperAutomorphs> group = properAutomorphs(f);
  if (!group) inputs.refuse("f", "The group is infinite, but its generator is too long to find.", ErrorKind::Limit);
  writeGenerator(answer, f, *group);

  const bool isFinite = group->order > 0;
  answer.value("order", isFinite ? Value(group->order) : Value("infinite"));
  answer.show("Proper automorphs", math("\\abs{O^+}"), isFinite ? toFormula(group->order) : math("∞")).main = true;
  answer.main("generator", "Generator", math("A"), group->generator).note = prose(
      isFinite ? "The proper automorphs are the powers of $A$." : "The proper automorphs are the matrices $±A^k$.");
  answer.check(prose("$A$ has determinant 1, and $A^tPA = P$."),
               group->generator.determinant() == 1 && isCongruentBy(f, group->generator, f));
  answer.check(isFinite ? prose("$A$ has order #.", group->order) : prose("No power of $A$ is the identity."),
               orderOf(group->generator) == group->order);

  const bool improper = findImproper(answer, f);
  const int wholeOrder = group->order * (improper ? 2 : 1);
  if (isFinite) answer.show("All automorphs", math("\\abs O"), toFormula(wholeOrder));
  if (f.discriminant().sign() < 0) {
    answer.check(prose("Trying every matrix with entries 0 and ±1 on the reduced form finds # automorphs.", wholeOrder),
                 countAutomorphs(reducedForm(f)) == wholeOrder);
  }
  drawOrbit(answer, f, *group);
  drawTopograph(answer, reducedForm(f));
  stateFormConvention(answer);
}

const Registration kAutomorphs({
    .id = "bqf-automorphs",
    .title = "Automorphs of a binary form",
    .chapter = Chapter::BinaryForms,
    .order = 70,
    .summary = "Finds the integral changes of basis that leave a binary form as it is.",
    .keywords = {"orthogonal group", "automorphism", "symmetry", "ambiguous", "improper", "units", "Pell"},
    .phrases = {{"automorphs", "generator"}, {"automorphisms", "generator"}},
    .inputs = {binaryFormInput("f", "Form f")},
    .values = {{"order", "The order of the group O⁺ of proper automorphs, or `infinite`."},
               {"generator", "A matrix that generates O⁺, together with −E if that is infinite."},
               {"improper", "Whether there is an automorph of determinant −1."},
               {"reflection", "One such automorph."}},
    .presets = {{"Infinitely many, Δ = 12", {{"f", "x^2 + 4xy + y^2"}}},
                {"The hexagonal lattice", {{"f", "[1, 1, 1]"}}},
                {"The square lattice", {{"f", "[1, 0, 1]"}}},
                {"With a reflection", {{"f", "[1, 1, 2]"}}},
                {"Only ±E", {{"f", "[2, 1, 3]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
