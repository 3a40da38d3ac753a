#include "calculators/binary/class_group_steps.hpp"

#include "base/text.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostShownCycles = 8;
constexpr std::size_t kMostFormsOfCycle = 12;
constexpr int kLargestWrittenSum = 40;

void writeDefiniteListing(Answer& answer, int discriminant, const std::vector<BinaryForm>& forms) {
  const Integer bound = isqrt(-discriminant / 3);
  std::vector<Formula> lines;
  for (int a = 1; a <= bound && discriminant >= -kLargestClassroomDiscriminant; ++a) {
    std::vector<Formula> found;
    for (const BinaryForm& form : forms) {
      if (form.a == a) found.push_back(toFormula(form));
    }
    lines.push_back(math("a = #: \\quad #", a, found.empty() ? toFormula("none") : commaSeparated(found)));
  }
  answer.step(
      "list-reduced-forms", "List the reduced forms",
      prose("Each positive definite class holds one reduced form, and $\\abs b ≤ a ≤ c$ gives $3a^2 ≤ \\abs Δ$, so "
            "$a ≤ #$. For each $a$, try $−a < b ≤ a$: $c = (b^2 − Δ)/4a$ must be whole, and the form reduced and "
            "primitive. That leaves #.",
            bound, counted(forms.size(), "form")),
      std::move(lines));
}

Formula cycleFormula(const BinaryForm& name) {
  const CyclePiece cycle = gaussCycle(name, kMostFormsOfCycle);
  std::vector<Formula> parts = formulasOf(cycle.forms);
  parts.push_back(cycle.closed ? toFormula("start") : math("⋯"));
  return joinedBy("→", parts);
}

void writeCycles(Answer& answer, const std::vector<BinaryForm>& names) {
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < std::min(names.size(), kMostShownCycles); ++i) lines.push_back(cycleFormula(names[i]));
  if (names.size() > lines.size()) lines.push_back(math("⋮"));
  answer.step("sort-cycles", "Sort them into cycles",
              prose("A swap and a shift lead from each reduced form to the next. Each cycle is one proper class, so "
                    "$h^+ = #$.",
                    names.size()),
              std::move(lines));
}

void writeClosure(Answer& answer, const Integer& discriminant, const ClassGroup& group) {
  std::vector<Formula> cells{toFormula("new class"), toFormula("classes so far")};
  for (const ClassGroup::Growth& growth : group.growth) {
    cells.push_back(toFormula(growth.form));
    cells.push_back(toFormula(growth.subgroupOrder));
  }
  const Prose why = discriminant.sign() < 0
                        ? prose(
                              "Every class holds a form with $a ≤ #$, and that is a composite of forms whose $a$ is a "
                              "prime or a prime power.",
                              group.generatorBound)
                        : prose(
                              "Every proper class holds a form with $\\abs a ≤ #$, and that is a composite of forms "
                              "whose $a$ is a prime, a prime power or $−1$.",
                              group.generatorBound);
  answer.step("build-group-prime", "Build the group from prime forms",
              why + " Take these in turn, and compose each new class with all classes found so far.",
              {Formula::table(2, std::move(cells), 1, true)});
  const BinaryForm& first = group.growth[0].form;
  answer.opens("The square of " + first.toString(), "bqf-compose", {{"f", typed(first)}, {"g", typed(first)}});
}

void writeSearch(Answer& answer, const ClassGroup& group, const ClassNumberEstimate& estimate) {
  answer.step(
      "estimate-class-number", "Estimate the class number",
      prose("There are too many forms to list. The class number formula is a product over all primes; cut off at "
            "#, it gives an estimate that is typically right to two or three digits.",
            estimate.primeBound),
      {math("h ≈ \\frac{\\sqrt{\\abs Δ}}π ∏_p \\frac p{p − (Δ/p)}"), math("h ≈ #", Approximate{estimate.value, 3})});
  for (const ClassGroup::Growth& growth : group.growth) {
    answer.step(
        "add-prime-form", prose("Add the prime form with $a = #$", growth.form.a),
        prose("Baby and giant steps outward from the estimate find a power of its class $F$ that is neutral. "
              "Splitting that exponent into primes shows what $F$ adds to the subgroup $H$ found so far."),
        {math("F = #", growth.form), math("F^# = 1", growth.multiple), math("\\abs H = #", growth.subgroupOrder)});
  }
  answer.step("stop-estimate", "Stop at the estimate",
              prose("The class number is a multiple of $\\abs H$, and only $\\abs H$ itself lies near the estimate."),
              {math("h = #", group.order)});
}

}  // namespace

Formula structureFormula(const std::vector<CyclicFactor>& factors) {
  std::vector<Formula> parts;
  parts.reserve(factors.size());
  for (const CyclicFactor& factor : factors) parts.push_back(math(parts.empty() ? "ℤ/#" : "× ℤ/#", factor.order));
  return parts.empty() ? math("\\{1\\}") : Formula::row(std::move(parts));
}

std::vector<BinaryForm> classesByListing(Answer& answer, FormGroup& proper) {
  const int discriminant = static_cast<int>(proper.discriminant().toInt64());
  std::vector<BinaryForm> forms = listReducedForms(discriminant);
  if (discriminant < 0) {
    if (answer.wantsSteps()) writeDefiniteListing(answer, discriminant, forms);
    return forms;
  }
  answer.step(
      "list-reduced-forms", "List the reduced forms",
      prose("A reduced form has $\\abs{\\sqrt Δ − 2\\abs a} < b < \\sqrt Δ$, so $\\abs a$ and $b$ are at most #. "
            "Trying them all gives # primitive forms, half of them with $a > 0$.",
            isqrt(discriminant), 2 * forms.size()));
  for (BinaryForm& form : forms) form = proper.classOf(form);
  std::sort(forms.begin(), forms.end());
  forms.erase(std::unique(forms.begin(), forms.end()), forms.end());
  if (answer.wantsSteps()) writeCycles(answer, forms);
  return forms;
}

void writeGeneration(Answer& answer, const Integer& discriminant, const ClassGroup& group,
                     const ClassNumberEstimate& estimate) {
  if (!answer.wantsSteps() || group.growth.empty()) return;
  if (group.proven) {
    writeClosure(answer, discriminant, group);
  } else {
    writeSearch(answer, group, estimate);
  }
  if (group.order == 1) return;
  std::vector<Formula> lines;
  lines.reserve(group.factors.size() + 1);
  for (const CyclicFactor& factor : group.factors) lines.push_back(math("\\ord # = #", factor.generator, factor.order));
  lines.push_back(math("\\op{Cl}(Δ) ≅ #", structureFormula(group.factors)));
  answer.step(
      "read-off-structure", "Read off the structure",
      prose(group.factors.size() == 1
                ? "One class has the order $h = #$, so the group of geometric classes is cyclic."
                : "For each prime of $h = #$, choose independent classes whose orders are powers of it. Composing "
                  "one for each prime gives these generators of the group of geometric classes.",
            group.order),
      std::move(lines));
}

void writeCounts(Answer& answer, const Integer& discriminant, const ClassGroup& group) {
  const bool isDoubled = group.properOrder != group.order;
  const char* reason =
      discriminant.sign() < 0 ? "A geometric class joins the proper classes of $[a, b, c]$ and $[−a, b, −c]$: one "
                                "positive, one negative definite."
      : isDoubled
          ? "A geometric class joins the proper classes of $[a, b, c]$ and $[−a, b, −c]$. They always differ, as the "
            "neutral cycle holds no form with $a = −1$: no unit has norm $−1$."
          : "The neutral cycle holds a form with $a = −1$, so a unit has norm $−1$, and each geometric class is "
            "a single proper class.";
  answer.step(
      "proper-geometric-classes", "Proper and geometric classes", prose(reason),
      {math(isDoubled ? "h = #, \\quad h^+ = 2h = #" : "h = #, \\quad h^+ = h = #", group.order, group.properOrder)});
  answer.step(
      "count-classes-whose", "Count the classes whose square is neutral",
      prose("Each cyclic factor of even order doubles their number, which is $g$ for the geometric classes and "
            "$g^+$ for the proper ones. Classical equivalence pairs every other proper class with its inverse."),
      {math("g = #, \\quad g^+ = #", group.genera(), group.properGenera),
       math("\\frac{g^+ + h^+}2 = #", (group.properGenera + group.properOrder) / 2)});
}

void confirmGenera(Answer& answer, const Integer& discriminant, const ClassGroup& group,
                   const std::vector<PrimePower>& factors) {
  const std::vector<GenusCharacter> characters = genusCharacters(discriminant, factors);
  const Integer count = Integer(1) << (characters.size() - 1);
  const bool areEqual = hasEqualGenusNumbers(discriminant, factors);
  const Integer properGenera = discriminant.sign() < 0 ? 2 * count : count;
  answer.check(prose("Gauss’s formula gives the same $g$ and $g^+$ from the primes of $Δ$."),
               group.properGenera == properGenera && group.genera() == properGenera / (areEqual ? 1 : 2));
  if (!answer.wantsSteps()) return;
  const char* ending = discriminant.sign() < 0 ? " Below zero that counts the positive definite classes, so it is $g$."
                       : areEqual
                           ? " That is $g^+$, and also $g$, since $Δ = x^2 + 4y^2$ for some coprime $x$ and $y$."
                           : " That is $g^+$. It is $2g$, since $Δ$ is not $x^2 + 4y^2$ with coprime $x$ and $y$.";
  answer.step("compare-gauss-genus", "Compare with Gauss’s genus formula",
              prose("The primes of $Δ$ give #, each with one sign on the values $m$ of a form. One relation ties them, "
                    "so the number of sign patterns, or genera, is $2^{# − 1} = #$.",
                    counted(characters.size(), "character"), characters.size(), count) +
                  prose(ending),
              {math("\\abs Δ = #", toFormula(factors)), characterList(characters)});
}

void confirmByDirichlet(Answer& answer, int discriminant, bool isFundamental, const Integer& classNumber) {
  if (!isFundamental || discriminant >= -4) {
    answer.step("dirichlet-formula-does", "Dirichlet’s formula does not apply",
                prose("It needs a fundamental discriminant below $−4$."));
    return;
  }
  const Integer sum = dirichletSum(discriminant);
  answer.check(prose("Dirichlet’s formula gives the same $h$."), sum == classNumber * discriminant);
  if (!answer.wantsSteps()) return;
  std::vector<Formula> terms;
  const bool isWhole = -discriminant <= kLargestWrittenSum;
  for (int n = 1; n < (isWhole ? -discriminant : 10); ++n) {
    if (const int symbol = kronecker(discriminant, n)) terms.push_back(toFormula(symbol * n));
  }
  answer.step(
      "compare-dirichlet-formula", "Compare with Dirichlet’s formula",
      prose("$Δ$ is fundamental and below $−4$, so $h$ is a sum over $0 < n < \\abs Δ$ with Kronecker’s symbol."),
      {math("h = \\frac1Δ ∑_n (\\fracΔn) n"), math(isWhole ? "# = #" : "# ± ⋯ = #", sumOf(terms), sum),
       math("h = \\frac## = #", sum, discriminant, classNumber)});
}

}  // namespace quadrica
