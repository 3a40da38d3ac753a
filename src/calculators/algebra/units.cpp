#include <numeric>

#include "base/text.hpp"
#include "calculators/algebra/integer_figures.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/wording.hpp"
#include "math/integers/unit_group.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestModulusBits = 1024;
constexpr std::size_t kMostLocalSteps = 12;
/// Up to this order the elements and cosets are listed.
constexpr int kLargestListed = 120;
constexpr int kLargestEnumerated = 5000;

Formula unitsOf(const Integer& m) { return math("(ℤ/#)^×", m); }
Formula setOf(const std::vector<Integer>& elements) { return math("\\{#\\}", commaSeparated(formulasOf(elements))); }

Formula productOfCyclic(const std::vector<CyclicUnits>& factors) {
  std::vector<Formula> groups;
  groups.reserve(factors.size());
  for (const CyclicUnits& factor : factors) groups.push_back(math("C_#", factor.order));
  return groups.empty() ? math("C_1") : joinedBy("×", groups);
}

void writeLocalStep(Answer& answer, const LocalUnits& local) {
  const Integer& p = local.power.prime;
  const Integer& root = local.primitiveRoot;
  std::vector<Formula> lines;
  Prose text;
  if (p == 2) {
    text = local.parts.empty() ? prose("The only unit is 1.")
           : local.parts.size() == 1
               ? prose("The units are $±1$.")
               : prose("From 8 on this group is not cyclic: each unit is $±5^k$ in exactly one way.");
  } else {
    text = prose(
        "Modulo $#$ the units are cyclic of order $#$. The least generator is $#$: raised to $#/q$ it is not 1 for any "
        "prime $q$ that divides $#$.",
        p, p - 1, root, p - 1, p - 1);
    for (const Integer& q : local.orderPrimes) {
      lines.push_back(math("#^# ≡ # \\mod#", root, (p - 1) / q, powMod(root, (p - 1) / q, p), p));
    }
    if (local.power.exponent > 1) {
      const Integer& generator = local.parts[0].generator;
      text += generator == root
                  ? prose(" As $#^# ≢ 1 \\mod{#^2}$, it generates modulo every power of $#$.", root, p - 1, p, p)
                  : prose(" As $#^# ≡ 1 \\mod{#^2}$, the higher powers need $# + # = #$ instead.", root, p - 1, p, root,
                          p, generator);
    }
  }
  lines.push_back(math("# ≅ #", unitsOf(local.power.value()), productOfCyclic(local.parts)));
  answer.step("units-modulo", prose("The units modulo $#$", local.power.value()), std::move(text),
              abridged(std::move(lines)));
}

void writeSteps(Answer& answer, const UnitGroup& group) {
  std::vector<PrimePower> powers;
  std::vector<CyclicUnits> parts;
  std::vector<Scalar> orders;
  for (const LocalUnits& local : group.locals) {
    powers.push_back(local.power);
    parts.insert(parts.end(), local.parts.begin(), local.parts.end());
    orders.emplace_back(local.power.totient());
  }
  answer.step("factor-modulus", "Factor the modulus",
              prose("By the Chinese remainder theorem, a unit modulo $m$ is a unit modulo each prime power $p^e$. Of "
                    "those there are $(p − 1)p^{e − 1}$."),
              {math("m = #", powers), orders.size() > 1 ? math("φ(m) = # = #", productOf(orders), group.order)
                                                        : math("φ(m) = #", group.order)});
  if (group.modulus > kLargestListed && group.modulus.bitLength() <= 64)
    answer.opens("The factors of m", "factor", {{"n", typed(group.modulus)}});
  for (std::size_t k = 0; k < std::min(group.locals.size(), kMostLocalSteps); ++k)
    writeLocalStep(answer, group.locals[k]);
  if (group.locals.size() < 2 || group.factors.empty()) return;
  std::vector<Formula> lines = {math("# ≅ #", unitsOf(group.modulus), productOfCyclic(parts))};
  const auto sameOrder = [](const CyclicUnits& a, const CyclicUnits& b) { return a.order == b.order; };
  if (!std::equal(parts.begin(), parts.end(), group.factors.begin(), group.factors.end(), sameOrder)) {
    lines[0] = math("# ≅ #", lines[0], productOfCyclic(group.factors));
  }
  for (const CyclicUnits& factor : group.factors)
    lines.push_back(math("\\op{ord}(#) = #", factor.generator, factor.order));
  answer.step("put-cyclic-groups", "Put the cyclic groups together",
              prose("$C_a × C_b ≅ C_{ab}$ for coprime $a$ and $b$. So split each order into prime powers, give the "
                    "highest power of each prime to the last factor, the next highest to the one before, and so on. "
                    "The Chinese remainder theorem joins the generators."),
              abridged(std::move(lines)));
}

bool hasOrder(const Integer& unit, const Integer& order, const UnitGroup& group) {
  const auto givesOne = [&](const Integer& k) { return divides(group.modulus, powMod(unit, k, group.modulus) - 1); };
  return givesOne(order) && std::none_of(group.orderPrimes.begin(), group.orderPrimes.end(),
                                         [&](const Integer& q) { return divides(q, order) && givesOne(order / q); });
}

/// Whether the products of powers of the generators are the residues prime to m, each once.
bool generatesEachUnitOnce(const UnitGroup& group) {
  const std::int64_t m = group.modulus.toInt64();
  std::vector<std::int64_t> products = {1 % m};
  for (const CyclicUnits& factor : group.factors) {
    const auto count = static_cast<std::size_t>(factor.order.toInt64() - 1) * products.size();
    for (std::size_t i = 0; i < count; ++i) products.push_back(products[i] * factor.generator.toInt64() % m);
  }
  std::sort(products.begin(), products.end());
  std::vector<std::int64_t> units;
  for (std::int64_t a = 0; a < m; ++a) {
    if (std::gcd(a, m) == 1) units.push_back(a);
  }
  return products == units && group.order == units.size();
}

void answerForNonUnit(Answer& answer, const Integer& a, const Integer& m) {
  const Integer common = gcd(a, m);
  answer.headline(prose("$#$ is not a unit modulo $#$, so it has no order and no inverse.", a, m));
  answer.step("compare-modulus", "Compare it with the modulus",
              prose("The element and the modulus share the factor $#$. So does every multiple of the element, and none "
                    "is 1 modulo $#$.",
                    common, m),
              {math("# · # ≡ 0 \\mod#", a, m / common, m)});
  answer.check(prose("The element is 0 or a zero divisor: it annihilates $#$.", m / common),
               divides(m, a * (m / common)) && !divides(m, m / common));
}

void answerForUnit(Answer& answer, const Integer& a, const UnitGroup& group) {
  const Integer& m = group.modulus;
  std::vector<OrderTest> tests;
  const Integer order = orderOf(a, group, &tests);
  std::vector<Formula> lines;
  lines.reserve(tests.size());
  for (const OrderTest& test : tests) {
    lines.push_back(math("#^{#/#} ≡ # \\mod#", a, test.candidate, test.prime, test.power, m));
  }
  answer.step(
      "find-order", "Find its order",
      prose("Every order divides the greatest one, $#$. Take a prime out of that for as long as the power stays "
            "1. There remains $#$.",
            group.exponent(), order),
      abridged(std::move(lines)));
  answer.main("element_order", "Order of the element", math("\\op{ord}(#)", a), order).note =
      order == group.order ? prose("It generates the whole group: it is a primitive root.")
                           : prose("Its subgroup has $# / # = #$ cosets.", group.order, order, group.order / order);
  const Integer inverse = *inverseMod(a, m);
  answer.step("find-inverse", "Find its inverse",
              prose("Euclid’s algorithm writes 1 as a combination of the element and $m$. The element’s coefficient is "
                    "its inverse."),
              {math("# · # − # · # = 1", inverse, a, asFactor(toFormula((inverse * a - 1) / m)), m)});
  answer.opens("Euclid’s algorithm", "gcd", {{"a", typed(a)}, {"b", typed(m)}});
  answer.result("inverse", "Inverse of the element", math("#^{−1}", a), inverse);
  if (order <= kLargestListed) {
    const std::vector<Integer> powers = cosetOf(1, a, m);
    answer.value("subgroup", powers);
    answer.show("Its powers", math("H"), setOf(powers));
  }
  if (group.order <= kLargestListed) {
    const std::vector<std::vector<Integer>> cosets = cosetsOf(a, m);
    answer.value("cosets", cosets);
    std::vector<Formula> listed;
    listed.reserve(cosets.size());
    for (const std::vector<Integer>& coset : cosets) listed.push_back(math("#H = #", coset[0], setOf(coset)));
    if (cosets.size() > 1) {
      answer.step(
          "list-cosets", "List the cosets",
          prose("Multiply the subgroup $H$ of its powers by the least unit that has not yet appeared. The cosets "
                "are equally large and cover the group, as Lagrange’s theorem says."),
          abridged(std::move(listed)));
    }
  }
  answer.check("Raised to its order the element gives 1, but not to a proper divisor of that.",
               hasOrder(a, order, group));
  answer.check("The element times its inverse is 1.", divides(m, a * inverse - 1));
}

void run(const Inputs& inputs, Answer& answer) {
  const Integer m = abs(boundedInteger(inputs, "m", kLongestModulusBits));
  if (m.isZero()) inputs.refuse("m", "The modulus must not be 0.");
  const UnitGroup group = inputs.blaming("m", [&] { return unitGroup(m); });
  if (answer.wantsSteps()) writeSteps(answer, group);

  std::vector<Integer> structure;
  std::vector<Integer> generators;
  for (const CyclicUnits& factor : group.factors) {
    structure.push_back(factor.order);
    generators.push_back(factor.generator);
  }
  answer.main("order", "Number of units", math("φ(#)", m), group.order);
  answer.value("structure", structure);
  Result& shown = answer.show("Structure", {}, math("# ≅ #", unitsOf(m), productOfCyclic(group.factors)));
  shown.main = true;
  shown.note = structure.size() <= 1 ? prose("The group is cyclic.")
                                     : prose("The group is not cyclic: the greatest order is $#$.", group.exponent());
  answer.value("generators", generators);
  if (!generators.empty()) answer.show("Generators, one for each factor", {}, commaSeparated(formulasOf(generators)));
  answer.value("proven", group.proven);
  if (!group.proven) answer.warn(probablePrimeWarning(prose("A factor of $m$ or of $φ(m)$")));
  if (m <= kLargestEnumerated) {
    answer.check(prose("The products of powers of the generators are the residues prime to $m$, each once."),
                 generatesEachUnitOnce(group));
  } else {
    answer.check(
        prose("Each generator has its stated order, and the orders multiply to $φ(m)$."),
        std::all_of(group.factors.begin(), group.factors.end(),
                    [&](const CyclicUnits& factor) { return hasOrder(factor.generator, factor.order, group); }) &&
            std::accumulate(structure.begin(), structure.end(), Integer(1), std::multiplies<>()) == group.order);
  }

  if (!inputs.has("element")) {
    if (!generators.empty()) drawClock(answer, m, generators.back());
    return;
  }
  const Integer a = mod(inputs.integer("element"), m);
  const bool isUnit = gcd(a, m) == 1;
  answer.value("is_unit", isUnit);
  answer.section("The element");
  if (!isUnit) return answerForNonUnit(answer, a, m);
  answerForUnit(answer, a, group);
  drawClock(answer, m, a);
}

const Registration kUnits({
    .id = "units",
    .title = "Units modulo m",
    .chapter = Chapter::Algebra,
    .order = 40,
    .summary =
        "Finds the structure and generators of the unit group of ℤ/m, and an element’s order, subgroup and cosets.",
    .keywords = {"primitive root", "Euler", "totient", "order", "cyclic group", "Lagrange", "coset", "modular inverse"},
    .phrases = {{"unit group", "structure"},
                {"group of units", "structure"},
                {"primitive root", "generators"},
                {"order", "element_order"},
                {"multiplicative order", "element_order"}},
    .inputs = {{.name = "m", .label = "Modulus m", .kind = InputKind::Integer},
               {.name = "element", .label = "Element", .kind = InputKind::Integer, .optional = true}},
    .values = {{"order", "The number of units, φ(m)."},
               {"structure", "The invariant factors above 1, each dividing the next."},
               {"generators", "A generator for each invariant factor."},
               {"proven", "False if the result rests on a probable prime."},
               {"is_unit", "Whether the element is a unit; the values below need that."},
               {"element_order", "The order of the element."},
               {"inverse", "Its inverse."},
               {"subgroup", withLimit("Its powers, from 1 on, if there are at most #.", kLargestListed)},
               {"cosets", withLimit("The cosets of that subgroup, if there are at most # units.", kLargestListed)}},
    .presets = {{"The powers of 2 modulo 21", {{"m", "21"}, {"element", "2"}}},
                {"A primitive root modulo 9", {{"m", "9"}, {"element", "2"}}},
                {"The clock: modulo 12", {{"m", "12"}, {"element", "5"}}},
                {"An RSA modulus", {{"m", "61 * 53"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
