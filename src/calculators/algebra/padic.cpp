#include "math/integers/padic.hpp"

#include "calculators/kit/calculator.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/wording.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

constexpr int kOddResidues[] = {1, 3, 5, 7};
constexpr int kMostDigits = 1000;
constexpr std::size_t kLongestBits = 40'000;
constexpr std::size_t kMostLines = 12;
constexpr std::size_t kMostTerms = 24;

/// Σ digits[k]·p^(shift + k), with dots unless the sum is all there is.
Formula series(const std::vector<Integer>& digits, const Integer& p, int shift, bool isWhole) {
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < digits.size(); ++k) {
    if (digits[k].isZero()) continue;
    if (terms.size() == kMostTerms) return math("# + ⋯", sumOf(terms));
    const int exponent = shift + static_cast<int>(k);
    const Formula power = powerFormula(toFormula(p), exponent);
    terms.push_back(exponent == 0 ? toFormula(digits[k]) : digits[k] == 1 ? power : math("# · #", digits[k], power));
  }
  return isWhole ? sumOf(terms) : math("# + O(#^#)", sumOf(terms), p, shift + static_cast<int>(digits.size()));
}

void writeDigits(Answer& answer, const PAdicDigits& expansion, const Integer& p) {
  const std::vector<Rational>& rests = expansion.rests;
  Prose text = prose(
      "A digit is the remainder modulo $#$; dividing by a denominator means multiplying by its inverse "
      "modulo $#$. Subtract the digit, divide by $#$, and repeat.",
      p, p, p);
  std::vector<Formula> lines;
  for (std::size_t k = 0; k < std::min(expansion.digits.size(), kMostLines); ++k) {
    lines.push_back(math("# = \\mark# + # · #", rests[k], expansion.digits[k], p, asFactor(toFormula(rests[k + 1]))));
    const auto first = static_cast<std::size_t>(std::find(rests.begin(), rests.end(), rests[k + 1]) - rests.begin());
    if (rests[k + 1].isZero()) {
      text += prose(" Here nothing is left, so all further digits are 0.");
    } else if (first <= k) {
      text += prose(" The rest $#$ comes back, so from there the digits repeat with period #.", rests[first],
                    k + 1 - first);
    }
    if (rests[k + 1].isZero() || first <= k) break;
  }
  answer.step("find-digits", prose("Find the digits of $u$"), std::move(text), std::move(lines));
}

void writeLifting(Answer& answer, const std::vector<HenselStage>& stages, const Integer& p) {
  std::vector<std::vector<Formula>> rows;
  for (std::size_t k = 0; k < std::min(stages.size(), kMostLines); ++k) {
    rows.push_back({toFormula(k), k == 0 ? Formula() : toFormula(stages[k].error),
                    Formula::marked(toFormula(stages[k].digit)), toFormula(stages[k].root)});
  }
  answer.step(
      "lift-root-hensel", "Lift the root by Hensel’s lemma",
      p == 2 ? prose("Start from $r = 1$. Adding $2^k$ to $r$ changes $r^2$ by $2^{k + 1}$ modulo $2^{k + 2}$, for "
                     "$k ≥ 2$. So the next digit $d$ is the error $e = (u − r^2)/2^{k + 1}$ modulo 2.")
             : prose("Adding $d · #^k$ to $r$ changes $r^2$ by $2rd · #^k$ modulo $#^{k + 1}$. So with the error "
                     "$e = (u − r^2)/#^k$, the next digit solves $#d ≡ e \\mod#$.",
                     p, p, p, p, stages[0].root * 2 % p, p),
      {abridgedTable({math("k"), math("e"), math("d"), math("r")}, rows)});
}

void answerSquare(Answer& answer, const Rational& unit, int order, const Integer& p, std::size_t count) {
  const Integer modulus = p == 2 ? 8 : p;
  const Integer residue = Residue(unit, modulus).value();
  const auto stages = order % 2 == 0 ? liftSquareRoot(unit, p, count) : std::nullopt;
  answer.value("is_square", stages.has_value());
  answer.headline(prose("$x$ is # square in $ℚ_#$.", stages ? "a" : "not a", p));
  answer.section("Is it a square?");
  if (order % 2 != 0) {
    return answer.step("look-valuation", "Look at the valuation",
                       prose("Squaring doubles the valuation, but $#$ is odd.", order));
  }
  const Prose rule = p == 2 ? prose("A 2-adic unit is a square exactly if it is 1 modulo 8.")
                            : prose("A unit is a square exactly if its first digit is a square modulo $#$.", p);
  const Formula evidence = stages && p != 2 ? math("u ≡ # ≡ #^2 \\mod#", residue, stages->front().root, p)
                           : p == 2         ? math("u ≡ # \\mod 8", residue)
                                            : math("(\\frac##) = −1", residue, p);
  answer.step("look-unit", "Look at the unit", prose("The valuation is even, so it depends on $u$. #", rule),
              {evidence});
  if (p != 2 && p.bitLength() <= 64)
    answer.opens("The Legendre symbol", "kronecker", {{"a", typed(residue)}, {"n", typed(p)}});
  if (!stages) {
    if (p == 2) {
      answer.check(prose("No odd number from 1 to 7 has a square that is $u$ modulo 8."),
                   std::none_of(std::begin(kOddResidues), std::end(kOddResidues),
                                [&](int r) { return divides(8, (unit - r * r).numerator()); }));
    } else {
      answer.check(prose("By Euler’s criterion the first digit is no square: raised to $(p − 1)/2$ it is $−1$."),
                   powMod(residue, p >> 1, p) == p - 1);
    }
    return;
  }
  writeLifting(answer, *stages, p);
  std::vector<Integer> digits;
  for (const HenselStage& stage : *stages) digits.push_back(stage.digit);
  const Integer root = sumOfDigits(digits, p);
  answer.value("root_digits", digits);
  Result& shown = answer.show("A square root", math("\\sqrt x"), series(digits, p, order / 2, unit == root * root));
  shown.main = true;
  shown.note = "The other root is its negative.";
  answer.check(prose("The square of the root’s digits agrees with $u$ modulo $#^#$.", p, count),
               divides(pow(p, count), (unit - root * root).numerator()));
}

void writeProductFormula(Answer& answer, const Rational& x) {
  const IntegerFactorisation found = tryFactorInteger(x.numerator() * x.denominator(), FactoringEffort::Brief);
  if (!found.isComplete() || found.factors.size() > kMostLines) return;
  std::vector<Scalar> sizes = {abs(x)};
  std::vector<Formula> lines = {math("\\abs{x}_∞ = #", abs(x))};
  Rational product = abs(x);
  for (const PrimePower& power : found.factors) {
    const Rational size = pow(Rational(power.prime), -valuation(x, power.prime));
    lines.push_back(math("\\abs{x}_# = #", power.prime, size));
    sizes.emplace_back(size);
    product *= size;
  }
  if (sizes.size() > 1) lines.push_back(math("# = 1", productOf(sizes)));
  answer.section("All places together");
  answer.step("product-formula", "The product formula",
              prose("$\\abs{x}_q = 1$ for each prime $q$ that divides neither numerator nor denominator. The other "
                    "absolute values, with the ordinary one, multiply to 1."),
              std::move(lines));
  answer.check(prose("The absolute values of $x$ at all places multiply to 1."), product == 1);
}

void answerZero(Answer& answer, const Rational& x, const Integer& p) {
  answer.check(prose("Adding $x$ leaves the first digits of $−1$, which are all $p − 1$, as they are."),
               expandPAdic(x - 1, p, 4).digits == std::vector(4, p - 1));
  answer.value("valuation", Value(std::string("infinite")));
  answer.value("digits", std::vector<Integer>());
  answer.value("is_square", true);
  answer.show("Valuation", math("ν_#(x)", p), math("∞")).main = true;
  answer.result("norm", "Absolute value", math("\\abs{x}_#", p), Rational());
  answer.step("apply-definition", "Apply the definition",
              prose("Every power of $#$ divides 0, so its valuation is infinite and it has no unit part. It is its own "
                    "square root.",
                    p));
}

void run(const Inputs& inputs, Answer& answer) {
  const Rational& x = inputs.rational("x");
  const Integer& p = primeInput(inputs, answer, "p");
  const auto count = static_cast<std::size_t>(inputs.count("digits", 1, kMostDigits));
  requireBits(inputs, "x", kLongestBits);
  if (count * p.bitLength() > kLongestBits) {
    inputs.refuse("digits",
                  "For this prime, ask for at most " + std::to_string(kLongestBits / p.bitLength()) + " digits.",
                  ErrorKind::Limit);
  }
  if (x.isZero()) return answerZero(answer, x, p);

  const int order = valuation(x, p);
  const Rational unit = unitPart(x, p);
  const PAdicDigits expansion = expandPAdic(unit, p, count);
  answer.step(
      "take-out-powers", prose("Take out the powers of $#$", p),
      prose("The exponent is the valuation. What is left is a unit $u$: neither its numerator nor its denominator "
            "is divisible by $#$.",
            p),
      {math("x = #^# · #", p, order, asFactor(toFormula(unit)))});
  if (answer.wantsSteps()) writeDigits(answer, expansion, p);

  answer.show("Expansion", math("x"), series(expansion.digits, p, order, expansion.rests.back().isZero())).main = true;
  answer.result("valuation", "Valuation", math("ν_#(x)", p), Integer(order));
  answer.result("norm", "Absolute value", math("\\abs{x}_#", p), pow(Rational(p), -order));
  answer.result("digits", "Digits of the unit part, lowest first", {}, expansion.digits);
  const Rational error = x / pow(Rational(p), order) - sumOfDigits(expansion.digits, p);
  answer.check(prose("The first digit is not 0, and the digits add up to $x/#^#$ modulo $#^#$.", p, order, p, count),
               !expansion.digits[0].isZero() && divides(pow(p, count), error.numerator()));
  answerSquare(answer, unit, order, p, count);
  writeProductFormula(answer, x);
}

const Registration kPAdic({
    .id = "padic",
    .title = "p-adic numbers",
    .chapter = Chapter::Algebra,
    .order = 60,
    .summary = "Expands a rational number p-adically, and lifts its square root by Hensel’s lemma if it has one.",
    .keywords = {"valuation", "Hensel", "local field", "product formula", "absolute value", "digits"},
    .phrases = {{"p adic", "digits"}, {"valuation", "valuation"}, {"p adic expansion", "digits"}},
    .inputs = {{.name = "x", .label = "Rational number x", .kind = InputKind::Number},
               {.name = "p", .label = "Prime p", .kind = InputKind::Integer},
               {.name = "digits", .label = "Number of digits", .kind = InputKind::Integer, .fallback = "8"}},
    .values = {{"valuation", "The exponent of p in x; “infinite” for 0."},
               {"norm", "The p-adic absolute value."},
               {"digits", "The digits of the unit part, lowest first."},
               {"is_square", "Whether x is a square in ℚp."},
               {"root_digits", "The digits of a square root of the unit part, if x is a square."}},
    .presets = {{"√2 exists in ℚ₇", {{"x", "2"}, {"p", "7"}}},
                {"√2 does not exist in ℚ₃", {{"x", "2"}, {"p", "3"}}},
                {"A fraction has periodic digits", {{"x", "-50/3"}, {"p", "5"}}},
                {"√−7 in ℚ₂", {{"x", "-7"}, {"p", "2"}, {"digits", "10"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
