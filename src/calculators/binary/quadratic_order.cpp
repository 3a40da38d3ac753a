#include "calculators/binary/ideal_steps.hpp"
#include "calculators/binary/unit_check.hpp"
#include "math/binary/representation.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostShownForms = 16;

void showConductor(const Inputs& inputs, Answer& answer, const Integer& discriminant) {
  const IntegerFactorisation factorisation = tryFactorInteger(discriminant, FactoringEffort::Full);
  inputs.blaming("discriminant", [&] { requireComplete(factorisation); });
  const Integer conductor = conductorOf(discriminant, factorisation.factors);
  const Integer field = discriminant / (conductor * conductor);
  answer.step(
      "find-conductor", "Find the conductor",
      prose("It is the greatest $f$ for which $Δ/f^2$ is still a discriminant. $Δ$ is fundamental when $f = 1$; then "
            "the order holds all integers of its field."),
      {math("\\abs Δ = #", toFormula(factorisation.factors)), math("Δ = #^2 · #", conductor, factorFormula(field))});
  if (discriminant.bitLength() <= 64 && discriminant.bitLength() > 7)
    answer.opens("The factors of Δ", "factor", {{"n", typed(abs(discriminant))}});
  showVerdict(answer, "fundamental", "Fundamental discriminant", conductor == 1);
  answer.result("conductor", "Conductor", math("f"), conductor).note =
      conductor == 1 ? prose("This is the maximal order of its field.")
                     : prose("The index of this order in the maximal one, of discriminant $#$.", field);
  const auto dropsOut = [&](const PrimePower& factor) {
    const Integer square = factor.prime * factor.prime;
    return divides(square, field) && isDiscriminant(field / square);
  };
  answer.check(prose("$Δ/f^2$ is a discriminant, and dividing it by the square of a prime leaves none."),
               field * conductor * conductor == discriminant && isDiscriminant(field) &&
                   std::none_of(factorisation.factors.begin(), factorisation.factors.end(), dropsOut));
  if (!factorisation.isProven()) answer.warn(prose("A large factor of $Δ$ is only a probable prime."));
}

void showRootsOfUnity(Answer& answer, const Integer& discriminant) {
  const int count = discriminant == -3 ? 6 : discriminant == -4 ? 4 : 2;
  const Formula units = count == 6 ? math("±1, \\frac{±1 ± \\sqrt{−3}}2") : math(count == 4 ? "±1, ±i" : "±1");
  answer.step("find-units", "Find the units",
              prose("A unit $(t + u\\sqrt Δ)/2$ has norm 1, so $t^2 + \\abs Δu^2 = 4$. That has # solutions.", count),
              {units});
  answer.check(prose("Solving $N(α) = 1$ row by row finds # units.", count),
               searchRows(BinaryForm::principal(discriminant), 1, 2).size() == static_cast<std::size_t>(count));
  answer.value("units", count);
  answer.show("Units", {}, units).main = true;
}

void writeUnitWalk(Answer& answer, const Integer& discriminant, const FundamentalUnit& unit) {
  if (!answer.wantsSteps()) return;
  const CyclePiece piece = gaussCycle(reducedPrincipal(discriminant), std::min(unit.period + 1, kMostShownForms));
  std::vector<Formula> parts = formulasOf(piece.forms);
  if (piece.forms.size() <= unit.period) parts.push_back(piece.closed ? toFormula(piece.forms[0]) : math("⋯"));
  answer.step(
      "walk-cycle-neutral", "Walk the cycle of the neutral class",
      prose("The form $[1, b, c]$ gives the norm of $x + y(b + \\sqrt Δ)/2$. Its cycle first returns to $a = ±1$ at "
            "step #.",
            unit.period),
      {joinedBy("→", parts)});
  answer.step(
      "read-off-unit", "Read off the unit",
      prose("The first column $(x, y)$ of the product of those steps has the value $#$. It gives $t = \\abs{2x + by}$ "
            "and $u = \\abs y$.",
            unit.norm),
      {math("ε = \\frac{t + u\\sqrt Δ}2 = #", elementFormula(unit.element, discriminant))});
}

void showUnit(const Inputs& inputs, Answer& answer, const Integer& discriminant) {
  const std::optional<FundamentalUnit> unit = fundamentalUnit(discriminant);
  if (!unit) {
    const char* reason = "The fundamental unit is too long to find: it has many thousands of digits.";
    if (!inputs.has("ideal") && !inputs.has("element")) inputs.refuse("discriminant", reason, ErrorKind::Limit);
    return answer.warn(reason);
  }
  writeUnitWalk(answer, discriminant, *unit);
  if (answer.wantsResults()) {
    Result& shown = answer.show("Fundamental unit", math("ε"), elementFormula(unit->element, discriminant));
    shown.main = true;
    shown.note = prose("The least unit above 1, written as $(t + u\\sqrt Δ)/2$. The units are $±ε^k$.");
  }
  answer.result("t", "Trace of the unit", math("t"), unit->element.t);
  answer.result("u", "Twice its coefficient of √Δ", math("u"), unit->element.u);
  answer.result("norm", "Norm of the unit", math("N(ε)"), Integer(unit->norm)).note =
      prose(unit->norm < 0 ? "So $h^+ = h$." : "No unit has norm $−1$, so $h^+ = 2h$.");
  const auto& [t, u] = unit->element;
  answer.check(prose("$t^2 − Δu^2 = #$.", 4 * unit->norm), t * t - discriminant * u * u == 4 * unit->norm);
  checkLeastUnit(answer, discriminant, *unit);
}

void run(const Inputs& inputs, Answer& answer) {
  const Integer discriminant = readDiscriminant(inputs, answer);
  if (isSquare(discriminant)) {
    if (!discriminant.isZero())
      answer.link("The classes of this discriminant", "class-group", {{"discriminant", typed(discriminant)}});
    inputs.refuse("discriminant", "The discriminant of an order must not be a square: its root would be rational.");
  }
  if (inputs.has("other") && !inputs.has("ideal"))
    inputs.refuse("ideal", "Give the ideal I too, which J is combined with.");
  const Integer omegaNorm = OrderElement{discriminant, 1}.norm(discriminant);
  const Formula omega = elementFormula({discriminant, 1}, discriminant);
  answer.step(
      "write-down-order", "Write down the order",
      prose("It is $ℤ[ω] = ℤ + ωℤ$ with $ω = (Δ + \\sqrt Δ)/2$: all numbers $(t + u\\sqrt Δ)/2$ with "
            "$t ≡ uΔ \\mod 2$."),
      {math("ω = #", omega), math("ω^2 = #", sumOf({multipleOf(discriminant, math("ω")), toFormula(-omegaNorm)})),
       math("N(x + yω) = #", polynomialFormula({1, discriminant, omegaNorm}))});
  answer.show("Order", math("ℤ[ω]"), math("ℤ[#]", elementFormula({discriminant.isOdd() ? 1 : 0, 1}, discriminant)))
      .main = true;
  const std::vector<OrderElement> generators =
      inputs.has("ideal") ? readGenerators(inputs, "ideal", discriminant) : std::vector<OrderElement>();
  showConductor(inputs, answer, discriminant);
  if (discriminant.sign() < 0) {
    showRootsOfUnity(answer, discriminant);
  } else {
    showUnit(inputs, answer, discriminant);
  }
  if (!generators.empty()) inputs.blaming("ideal", [&] { showIdeal(answer, discriminant, generators); });
  if (inputs.has("other")) {
    showIdealArithmetic(answer, discriminant, generators, readGenerators(inputs, "other", discriminant));
    answer.headline({});
  }
  if (inputs.has("element")) showElement(inputs, answer, discriminant);
  answer.convention(prose("The generator is $ω = (Δ + \\sqrt Δ)/2$, and $(t, u)$ stands for $(t + u\\sqrt Δ)/2$."));
  answer.link("The class group of this order", "class-group", {{"discriminant", typed(discriminant)}});
}

const Registration kOrder({
    .id = "quadratic-order",
    .title = "Quadratic order and its ideals",
    .chapter = Chapter::BinaryForms,
    .order = 90,
    .summary =
        "Finds the units of a quadratic order, computes with its ideals, and tells irreducible from prime elements.",
    .keywords = {"fundamental unit", "fundamental discriminant", "conductor", "ideal", "principal", "norm",
                 "number field", "irreducible", "prime element", "product of ideals", "unique factorisation"},
    .phrases = {{"quadratic order"},
                {"conductor", "conductor"},
                {"fundamental unit"},
                {"fundamental discriminant", "fundamental"}},
    .inputs = {discriminantInput(),
               {.name = "ideal",
                .label = "Ideal I",
                .kind = InputKind::Vector,
                .entries = Entries::Letters,
                .optional = true,
                .help = "Its generators, such as [2, 1 + sqrt(-5)]. The letter w stands for ω = (Δ + √Δ)/2."},
               {.name = "other",
                .label = "Second ideal J",
                .kind = InputKind::Vector,
                .entries = Entries::Letters,
                .optional = true,
                .help = "Its generators. It is added to I, multiplied by it and intersected with it."},
               {.name = "element",
                .label = "Element α",
                .kind = InputKind::Number,
                .entries = Entries::Letters,
                .optional = true,
                .help = "Such as 1 + sqrt(-5). Is it irreducible, and is it prime?"}},
    .values = {{"fundamental", "Whether Δ is a fundamental discriminant."},
               {"conductor", "The index of the order in the maximal order."},
               {"units", "Below zero: the number of units."},
               {"t", "Above zero: t of the least unit (t + u√Δ)/2 above 1."},
               {"u", "Its u."},
               {"norm", "Its norm, 1 or −1."},
               {"principal", "Whether one element generates the ideal."},
               {"ideal_basis", "A basis of the ideal over ℤ, as rows (t, u)."},
               {"ideal_norm", "The index of the ideal in the order."},
               {"ideal_form", "The norm on that basis, divided by the norm of the ideal."},
               {"ideal_generator", "For a principal ideal: (t, u) of an element that generates it."},
               {"sum", "With `other`: a basis of I + J, as rows (t, u)."},
               {"product", "One of IJ."},
               {"intersection", "One of I ∩ J."},
               {"element_norm", "The norm of the element."},
               {"irreducible", "Whether the element is no unit, and no product of two elements that are no units."},
               {"prime", "Whether it is no unit, and divides a product only if it divides a factor."}},
    .presets = {{"An ideal that is not principal", {{"discriminant", "-20"}, {"ideal", "[2, 1 + sqrt(-5)]"}}},
                {"Irreducible, but not prime (Example 81)", {{"discriminant", "-20"}, {"element", "2"}}},
                {"Sum, product and intersection (Example 77)",
                 {{"discriminant", "-20"}, {"ideal", "[2, 1 + sqrt(-5)]"}, {"other", "[3, 1 + sqrt(-5)]"}}},
                {"(I ∩ J)(I + J) is smaller than IJ (Example 77)",
                 {{"discriminant", "-12"}, {"ideal", "[2]"}, {"other", "[1 + sqrt(-3)]"}}},
                {"A unit of norm 1", {{"discriminant", "12"}}},
                {"A principal ideal in disguise", {{"discriminant", "-4"}, {"ideal", "[5, 3 + i]"}}},
                {"A module that is no ideal", {{"discriminant", "5"}, {"ideal", "[2, w]"}}},
                {"Not fundamental", {{"discriminant", "80"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
