#include "math/binary/discrete_log.hpp"

#include "calculators/kit/binary_forms.hpp"
#include "math/binary/class_group.hpp"
#include "math/binary/composition.hpp"
#include "math/binary/reduction.hpp"

namespace quadrica {
namespace {

/// Up to this order one search runs, with every step shown.
constexpr int kLargestClassroomOrder = BabyGiantSearch::kKeptSteps * BabyGiantSearch::kKeptSteps;
/// Longer discriminants get a shorter search, of the same cost.
constexpr std::size_t kBitsPerHalving = 1024;

Formula stepTable(const char* index, const char* heading, const std::vector<BinaryForm>& forms,
                  const BinaryForm* match) {
  std::vector<Formula> cells{math(index), math(heading)};
  for (std::size_t i = 0; i < forms.size(); ++i) {
    cells.push_back(toFormula(i));
    cells.push_back(match && forms[i] == *match ? Formula::marked(toFormula(forms[i])) : toFormula(forms[i]));
  }
  return Formula::table(2, std::move(cells), 1, true);
}

std::optional<Integer> searchWithSteps(Answer& answer, FormGroup& group, const BinaryForm& g, const BinaryForm& f,
                                       const Integer& order) {
  const BabyGiantSearch search = searchByBabyAndGiantSteps(group, g, f, order);
  const BinaryForm* match = search.exponent ? &search.giants.back() : nullptr;
  answer.step(
      "take-baby-steps", "Take baby steps",
      prose("With $m = ⌈\\sqrt#⌉ = #$, every exponent below the order is $n = mi + j$ with $i, j < m$. Keep the "
            "powers $g^j$ in a table.",
            order, search.stride),
      {stepTable("j", "g^j", search.babies, match)});
  answer.step(
      "take-giant-steps", "Take giant steps",
      prose("$g^n = f$ means $g^j = f g^{−mi}$. So compose $f$ with $g^{−m} = #$ again and again, and look each "
            "result up in the table.",
            group.power(g, -Integer(search.stride))),
      {stepTable("i", "f g^{−mi}", search.giants, match)});
  if (search.exponent) {
    const Integer& n = *search.exponent;
    answer.step("read-off-exponent", "Read off the exponent", "The first match gives the least one.",
                {math("n = # · # + # = #", search.stride, n / search.stride, n % search.stride, n)});
  } else {
    answer.step("no-match", "No match", prose("These steps cover every power of $g$, and $f$ is none of them."));
  }
  return search.exponent;
}

std::optional<Integer> splitWithSteps(Answer& answer, FormGroup& group, const BinaryForm& g, const BinaryForm& f,
                                      const std::vector<PrimePower>& order) {
  const LogarithmByParts parts = logarithmByParts(group, g, f, order);
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < order.size() && i <= parts.residues.size(); ++i) {
    lines.push_back(i < parts.residues.size() ? math("n ≡ # \\mod#", parts.residues[i], order[i].value())
                                              : math("\\text{no solution}\\mod#", order[i].value()));
  }
  answer.step(
      "solve-modulo-prime", "Solve modulo each prime power",
      prose("Raising $g$ and $f$ to the rest of the order leaves a small group for each prime $p$ (Pohlig and "
            "Hellman). There, baby steps $g^j$ meet giant steps $f g^{−mi}$ after about $2\\sqrt p$ compositions: "
            "# for the largest prime.",
            2 * isqrt(order.back().prime)),
      std::move(lines));
  if (parts.exponent) {
    answer.step("combine-residues", "Combine the residues",
                "By the Chinese remainder theorem:", {math("n = #", *parts.exponent)});
    std::vector<Integer> moduli(order.size());
    std::transform(order.begin(), order.end(), moduli.begin(), [](const PrimePower& power) { return power.value(); });
    if (order.size() > 1)
      answer.opens("The congruences", "crt", {{"residues", typed(parts.residues)}, {"moduli", typed(moduli)}});
  } else if (parts.residues.size() == order.size()) {
    answer.step("only-candidate-fails", "The only candidate fails",
                prose("The exponent with these residues does not give $f$."));
  }
  return parts.exponent;
}

Integer searchShortExponents(const Inputs& inputs, Answer& answer, FormGroup& group, const BinaryForm& g,
                             const BinaryForm& f) {
  const std::size_t bits =
      kShortExponentBits - std::min<std::size_t>(16, 3 * (group.discriminant().bitLength() / kBitsPerHalving));
  for (const std::size_t tried : {bits / 2, bits}) {
    const BabyGiantSearch search = searchByBabyAndGiantSteps(group, g, f, Integer(1) << tried);
    if (!search.exponent) continue;
    const Integer& n = *search.exponent;
    answer.step(
        "search-short-exponents", "Search the short exponents",
        prose("The group is too large to search, but a short secret is unsafe in any group. A table of the # baby "
              "steps $g^j$ is met by the giant step $f g^{−mi}$ with $i = #$.",
              search.stride, n / search.stride),
        {math("n = # · # + # = #", search.stride, n / search.stride, n % search.stride, n)});
    return n;
  }
  inputs.refuse("f",
                "No exponent below 2^" + std::to_string(bits) +
                    " fits, and the group is too large to search. The key "
                    "exchange relies on exactly this.",
                ErrorKind::Limit);
}

void checkNoPower(Answer& answer, FormGroup& group, const BinaryForm& g, const BinaryForm& f,
                  const std::vector<PrimePower>& factors) {
  const Integer order = expanded(factors);
  if (order > kLargestClassroomOrder) {
    return answer.check(prose("A search among other classes finds no power of $g^{−1}$ that is $fg$ either."),
                        !logarithmByParts(group, group.inverse(g), group.multiply(f, g), factors).exponent);
  }
  bool isMissed = true;
  BinaryForm power = g;
  for (int k = 0; k < order; ++k, power = group.classOf(composePlainly(power, g))) isMissed &= power != f;
  answer.check(prose("Listing all # powers of $g$ by the course’s algorithm does not meet $f$.", order), isMissed);
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm base = readPrimitiveForm(inputs, answer, "g");
  const BinaryForm target = readPrimitiveForm(inputs, answer, "f");
  requireDiscriminantOf(inputs, "f", target, base);
  if (base.kind() == FormKind::Indefinite && !isWithinClassGroupLimit(base.discriminant())) {
    inputs.refuse("g",
                  "A positive discriminant may have up to " + std::to_string(kMostPositiveDigits) + " digits here.",
                  ErrorKind::Limit);
  }
  FormGroup group(base.discriminant());
  const BinaryForm g = group.classOf(reducedForm(base));
  const BinaryForm f = group.classOf(reducedForm(target));
  if (g != base || f != target) {
    answer.step("name-class-one", "Name each class by one reduced form", "Then classes can be compared at a glance.",
                {math("g = #", g), math("f = #", f)});
    openReduction(answer, base);
    openReduction(answer, target);
  }

  const std::optional<std::vector<PrimePower>> factors = findOrder(group, g);
  std::optional<Integer> n;
  if (!factors || (!factors->empty() && factors->back().prime.bitLength() > kMostSearchedPrimeBits)) {
    n = searchShortExponents(inputs, answer, group, g, f);
  } else {
    const Integer order = expanded(*factors);
    answer.step("find-order", prose("Find the order of $g$"),
                prose("The size of the class group leads to a power of $g$ that is neutral. Dropping primes from its "
                      "exponent while that stays so leaves the order. Only exponents below it matter."),
                {math("\\ord g = #", toFormula(*factors))});
    if (g.discriminant().bitLength() <= 32 && !g.discriminant().isZero()) {
      answer.opens("The class group", "class-group", {{"discriminant", typed(g.discriminant())}});
    }
    answer.check(prose("$g^#$ is neutral.", order), group.classOf(powerPlainly(g, order)) == group.neutral());
    n = order <= kLargestClassroomOrder ? searchWithSteps(answer, group, g, f, order)
                                        : splitWithSteps(answer, group, g, f, *factors);
    if (!n) checkNoPower(answer, group, g, f, *factors);
  }

  answer.value("solvable", n.has_value());
  if (n) {
    answer.main("n", "Least exponent", math("n"), *n).note = prose("With it $g^n = f$.");
    answer.check(prose("Square and multiply with the course’s algorithm gives $g^n = f$."),
                 group.classOf(powerPlainly(g, *n)) == f);
  } else {
    answer.headline(prose("The class of $f$ is no power of the class of $g$."));
  }
  if (!factors) return;
  answer.result("order", "Order of g", math("\\ord g"), expanded(*factors)).note = prose(
      "The search takes about the square root of its largest prime. That is why a small group, or an order made of "
      "small primes, keeps no secret.");
}

const Registration kDiscreteLog({
    .id = "discrete-log",
    .title = "Discrete logarithm",
    .chapter = Chapter::Cryptography,
    .order = 20,
    .summary = "Finds the least n with gⁿ = f among proper classes, and so shows why small groups are unsafe.",
    .keywords = {"baby-step giant-step", "Shanks", "Pohlig-Hellman", "attack", "order", "class group", "index"},
    .phrases = {{"discrete logarithm", "n"}, {"discrete log", "n"}},
    .inputs = {binaryFormInput("g", "Base g"), binaryFormInput("f", "Power f")},
    .values = {{"solvable", "Whether the proper class of f is a power of that of g."},
               {"n", "The least such exponent that is not negative."},
               {"order", "The order of the class of g, where the group is small enough to find it."}},
    .presets = {{"Bob’s secret for Δ = −167", {{"g", "[2, 1, 21]"}, {"f", "[3, -1, 14]"}}},
                {"No power of g", {{"g", "[3, 2, 22]"}, {"f", "[5, 0, 13]"}}},
                {"Breaking 64 bits", {{"g", "[2, 1, 2^60 + 32]"}, {"f", "[970393362, 792700771, 2538080673]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
