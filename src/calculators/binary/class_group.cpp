#include <cmath>

#include "base/text.hpp"
#include "calculators/binary/all_classes.hpp"
#include "calculators/binary/class_group_steps.hpp"
#include "calculators/binary/class_list.hpp"
#include "calculators/binary/form_figures.hpp"

namespace quadrica {
namespace {

constexpr int kLargestDirichletSum = 50'000;
constexpr int kCheckedPrimeForms = 12;
/// The estimate is typically within 0.5%.
constexpr double kEstimateTolerance = 0.15;

std::vector<Integer> ordersOf(const std::vector<CyclicFactor>& factors) {
  std::vector<Integer> orders;
  orders.reserve(factors.size());
  for (const CyclicFactor& factor : factors) orders.push_back(factor.order);
  return orders;
}

void checkGenerators(Answer& answer, FormGroup& geometric, const ClassGroup& group) {
  if (group.factors.empty()) return;
  const auto hasItsOrder = [&](const CyclicFactor& factor) {
    return geometric.power(factor.generator, factor.order) == geometric.neutral() &&
           expanded(geometric.orderOf(factor.generator, factorInteger(factor.order))) == factor.order;
  };
  answer.check("Each generator has exactly the stated order: that power is neutral, and none to a proper divisor is.",
               std::all_of(group.factors.begin(), group.factors.end(), hasItsOrder));
}

void checkFurtherForms(Answer& answer, FormGroup& proper, const ClassGroup& group) {
  const Integer& exponent = group.factors.back().order;
  bool areNeutral = true;
  Integer p = group.growth.back().form.a;
  for (int checked = 0; checked < kCheckedPrimeForms;) {
    const std::optional<BinaryForm> form = primeForm(proper.discriminant(), p = nextPrime(p));
    if (!form) continue;
    areNeutral &= proper.power(*form, exponent) == proper.neutral();
    ++checked;
  }
  answer.check(prose("The next # prime forms are neutral to the power # too.", kCheckedPrimeForms, exponent),
               areNeutral);
}

void showCounts(Answer& answer, const ClassGroup& group) {
  answer.main("h", "Class number", math("h"), group.order);
  answer.value("structure", ordersOf(group.factors));
  answer.show("Class group", {}, math("\\op{Cl}(Δ) ≅ #", structureFormula(group.factors))).main = true;
  std::vector<BinaryForm> generators;
  for (const CyclicFactor& factor : group.factors) {
    generators.push_back(factor.generator);
    answer.result("", "Generator", {}, factor.generator).note = prose("Its class has order #.", factor.order);
  }
  answer.value("generators", generators);
  answer.result("h_plus", "Proper classes", math("h^+"), group.properOrder);
  answer.result("g", "Genus number", math("g"), group.genera());
  answer.result("g_plus", "Proper genus number", math("g^+"), group.properGenera);
  answer.result("classical_classes", "Classical classes", math("(g^+ + h^+)/2"),
                (group.properGenera + group.properOrder) / 2);
  answer.value("proven", group.proven);
  answer.convention(prose(
      "Only primitive forms count, unless it is said otherwise. $h$ counts geometric classes and $h^+$ proper ones. "
      "Below zero the negative "
      "definite classes count too, so $h^+ = 2h$, where most books have $h^+ = h$. Above zero $h$ is the wide class "
      "number and $h^+$ the narrow one."));
}

void showProperStructure(Answer& answer, const ClassGroup& group) {
  answer.value("structure_plus", ordersOf(group.properFactors));
  answer.show("Group of proper classes", {}, math("\\op{Cl}^+(Δ) ≅ #", structureFormula(group.properFactors)));
}

void showAboveZero(Answer& answer, const FormGroup& proper, const ClassGroup& group,
                   const ClassNumberEstimate& estimate) {
  showProperStructure(answer, group);
  const double regulator = regulatorOf(proper.discriminant());
  answer.result("regulator", "Regulator", math("R"), Approximate{regulator, 8}).note =
      "The logarithm of the fundamental unit.";
  answer.check(prose("$hR$ agrees with the class number formula, cut off at the prime bound #.", estimate.primeBound),
               std::abs(group.order.toDouble() * regulator / estimate.value - 1) < kEstimateTolerance);
  drawCycle(answer, "The cycle of the neutral class", proper.neutral());
}

void run(const Inputs& inputs, Answer& answer) {
  const Integer discriminant = readDiscriminant(inputs, answer);
  if (discriminant.isZero()) {
    answer.link("Reduce a form of discriminant 0", "bqf-reduce", {{"f", "[4, 12, 9]"}});
    inputs.refuse("discriminant", "The discriminant 0 has infinitely many classes: one for each form ax².");
  }
  if (!isWithinClassGroupLimit(discriminant)) {
    inputs.refuse("discriminant",
                  "Class groups are computed for up to " + std::to_string(kMostNegativeDigits) +
                      " digits below zero and " + std::to_string(kMostPositiveDigits) + " digits above.",
                  ErrorKind::Limit);
  }
  if (isSquare(discriminant)) {
    const ClassGroup split = splitClassGroup(answer, isqrt(discriminant));
    showCounts(answer, split);
    return showProperStructure(answer, split);
  }
  FormGroup proper(discriminant);
  FormGroup geometric = proper.geometric();
  const ClassNumberEstimate estimate(discriminant);
  const ClassGroup group = classGroupOf(proper, estimate);
  const std::vector<PrimePower> factors = factorInteger(discriminant);
  const Integer conductor = conductorOf(discriminant, factors);

  if (abs(discriminant) <= kLargestListedDiscriminant) {
    const std::vector<BinaryForm> listed = classesByListing(answer, proper);
    std::vector<BinaryForm> composed = group.classes;
    std::sort(composed.begin(), composed.end());
    answer.check("Listing the reduced forms and composing prime forms give the same classes.", listed == composed);
  }
  writeGeneration(answer, discriminant, group, estimate);
  writeCounts(answer, discriminant, group);
  checkGenerators(answer, geometric, group);
  confirmGenera(answer, discriminant, group, factors);
  if (discriminant.sign() < 0 && discriminant >= -kLargestDirichletSum) {
    confirmByDirichlet(answer, static_cast<int>(discriminant.toInt64()), conductor == 1, group.order);
  }

  showCounts(answer, group);
  showAllClasses(answer, discriminant, group.properOrder, factors);
  if (discriminant.sign() > 0) showAboveZero(answer, proper, group, estimate);
  if (!group.proven) {
    checkFurtherForms(answer, proper, group);
    answer.warn(
        prose("This result is not proved. The generators certainly span a subgroup with this structure. That it "
              "is the whole group rests on an estimate of $h$ from the primes up to #, which would have to be "
              "too low by a third to hide a larger group.",
              estimate.primeBound));
  }
  if (group.proven && group.order <= kMostListedClasses) {
    showClasses(inputs, answer, proper, group, factors);
  } else {
    answer.show("Reduced forms", {}, toFormula("not listed")).note = "The generators stand for them.";
  }
  answer.link("The order of this discriminant and its units", "quadratic-order",
              {{"discriminant", typed(discriminant)}});
}

const Registration kClassGroup({
    .id = "class-group",
    .title = "Class group",
    .chapter = Chapter::BinaryForms,
    .order = 50,
    .summary = "Finds the class numbers, the genera, and the structure and generators of the class group.",
    .keywords = {"class number", "genus", "genera", "narrow", "reduced forms", "group table", "Dirichlet", "regulator",
                 "baby-step giant-step", "discriminant"},
    .phrases = {{"class group", "structure"},
                {"class number", "h"},
                {"genera", "genera"},
                {"reduced forms", "forms"},
                {"regulator", "regulator"}},
    .inputs = {discriminantInput(),
               {.name = "page",
                .label = "Page",
                .kind = InputKind::Integer,
                .entries = Entries::Integers,
                .optional = true,
                .help = "Which part of a long list of forms is shown."}},
    .values = {{"h", "The number of geometric classes of primitive forms."},
               {"h_plus", "The number of proper classes; below zero it is 2h."},
               {"all_classes", "The number of proper classes, imprimitive ones included."},
               {"g", "The number of geometric classes whose square is neutral."},
               {"g_plus", "The number of proper classes whose square is neutral."},
               {"classical_classes", "The number of classical classes."},
               {"structure", "The invariant factors of the group of geometric classes, ascending."},
               {"generators", "A reduced form for each invariant factor, of that order."},
               {"structure_plus", "Above zero: the invariant factors of the group of proper classes."},
               {"regulator", "Above zero, if Δ is no square: the logarithm of the fundamental unit."},
               {"forms", withLimit("A reduced form for each geometric class, sorted, if proven and h is at most #.",
                                   kMostListedClasses)},
               {"genera", "Those forms, genus by genus."},
               {"table",
                withLimit("The group table, by places in `forms` from 1, if h is at most #.", kLargestGroupTable)},
               {"proven", "False where the result rests on an estimate of h."}},
    .presets = {{"Cyclic of order 11", {{"discriminant", "-167"}}},
                {"One class, by Dirichlet’s formula", {{"discriminant", "-7"}}},
                {"Four genera", {{"discriminant", "-260"}}},
                {"Indefinite: h = 1 but h⁺ = 2", {{"discriminant", "12"}}},
                {"Indefinite, three classes", {{"discriminant", "229"}}},
                {"Not fundamental", {{"discriminant", "80"}}},
                {"An imprimitive class (Example 34)", {{"discriminant", "20"}}},
                {"A square discriminant", {{"discriminant", "25"}}},
                {"A discriminant of 21 digits", {{"discriminant", "-(10^20 + 39)"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
