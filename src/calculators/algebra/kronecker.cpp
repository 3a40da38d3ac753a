#include "calculators/kit/calculator.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/wording.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

using Rule = KroneckerMove::Rule;

constexpr std::size_t kLongestBits = 16384;
constexpr std::size_t kLongestTracedBits = 64;
constexpr std::size_t kMostMovesShown = 40;

Formula symbolOf(const Integer& a, const Integer& n, int sign = 1) {
  return math(sign < 0 ? "−(\\frac##)" : "(\\frac##)", a, n);
}

void writeMove(Answer& answer, const KroneckerMove& before, const KroneckerMove& move) {
  const char* const effect = before.sign == move.sign ? "stays" : "changes";
  const Formula twos = powerFormula(math("2"), move.count);
  const auto write = [&](const Prose& title, const Prose& text) {
    answer.step("symbol-rule", title, text,
                {math("# = #", symbolOf(before.a, before.n, before.sign), symbolOf(move.a, move.n, move.sign))});
  };
  const auto ruleForTwo = [&](const Integer& odd) {
    return move.count % 2 == 0
               ? prose("An even power of 2 is a square, so the sign stays.")
               : prose(
                     "A factor 2 gives $+1$ against $±1 \\mod 8$ and $−1$ against $±3 \\mod 8$. Here $# ≡ # \\mod 8$, "
                     "so the sign #.",
                     odd, mod(odd, 8), effect);
  };
  switch (move.rule) {
    case Rule::NegativeBottom:
      return write(
          "Drop the sign below",
          prose("The factor $−1$ below gives $−1$ exactly if the number above is negative. So the sign #.", effect));
    case Rule::EvenBottom: return write(prose("Take $#$ out below", twos), ruleForTwo(move.a));
    case Rule::EvenTop: return write(prose("Take $#$ out above", twos), ruleForTwo(move.n));
    case Rule::Reduce:
      return write(prose("Reduce modulo $#$", move.n), "Over an odd positive number, only the remainder matters.");
    case Rule::Reciprocity:
      return write(
          "Turn the symbol over",
          prose("By quadratic reciprocity the sign changes exactly if both numbers are $3 \\mod 4$. They are # "
                "and #, so it #.",
                move.n % 4, move.a % 4, effect));
  }
}

void writeSteps(Answer& answer, const Integer& a, const Integer& n, int symbol) {
  if (n.isZero())
    return answer.step("apply-definition", "Apply the definition",
                       prose("Over 0 the symbol is 1 for $a = ±1$, and otherwise 0."));
  std::vector<KroneckerMove> moves;
  const bool isShort = n.bitLength() <= kLongestTracedBits;
  if (isShort) kronecker(a, n, &moves);
  KroneckerMove last{.a = a, .n = n};
  for (std::size_t k = 0; k < std::min(moves.size(), kMostMovesShown); ++k) {
    writeMove(answer, std::exchange(last, moves[k]), moves[k]);
  }
  if (!isShort || moves.size() > kMostMovesShown) {
    return answer.step("repeat-three-moves", "Repeat three moves",
                       "Reduce the upper number, take out its twos, and turn the symbol over by quadratic reciprocity. "
                       "As in Euclid’s algorithm the numbers fall quickly, and nothing need be factored.",
                       {math("# = #", symbolOf(last.a, last.n, last.sign), symbol)});
  }
  answer.step("read-off-value", "Read off the value",
              symbol == 0 ? prose("The two numbers share the factor $#$, and then the symbol is 0.", gcd(a, n))
                          : prose("A symbol with 1 above or below is 1."),
              {math("# = #", symbolOf(last.a, last.n, last.sign), symbol)});
}

/// The symbol by its definition, with Euler's criterion for each odd prime.
int symbolByEuler(const Integer& a, int sign, const std::vector<PrimePower>& factors) {
  int symbol = sign < 0 && a < 0 ? -1 : 1;
  for (const PrimePower& power : factors) {
    const Integer& p = power.prime;
    if (divides(p, a)) return 0;
    const bool isPlus = p == 2 ? a * a % 16 == 1 : powMod(a, p >> 1, p) == 1;
    if (!isPlus && power.exponent % 2 == 1) symbol = -symbol;
  }
  return symbol;
}

/// Names the reason why a is no square modulo the prime power, and checks it without seeking a root.
void refuteSquare(Answer& answer, const Integer& a, const PrimePower& power) {
  const Integer& p = power.prime;
  Integer unit = mod(a, power.value());
  const int count = removePowers(unit, p);
  const Integer modulus = p == 2 ? pow(p, std::min(3, power.exponent - count)) : p;
  const Prose reason = count % 2 == 1 ? prose("it holds the odd power $#^#$", p, count)
                       : p == 2
                           ? prose("its odd part is # modulo #, but every odd square is 1", unit % modulus, modulus)
                           : prose("its part prime to # has $#^# ≡ −1 \\mod#$, so by Euler’s criterion it is no square",
                                   p, unit % p, p >> 1, p);
  answer.check(prose("Modulo #, $a$ has no root: #.", power.value(), reason),
               count % 2 == 1 || (p == 2 ? unit % modulus != 1 : powMod(unit, p >> 1, p) == p - 1));
}

void explainSquares(Answer& answer, const Integer& a, const Integer& n, const std::vector<PrimePower>& factors,
                    int symbol) {
  const std::optional<Integer> root = sqrtMod(a, factors);
  answer.value("is_square", root.has_value());
  answer.step(
      "look-for-root", prose("Is $a$ a square modulo $n$?"),
      prose("It must be one modulo each prime power of $n$. For a composite $n$, the symbol 1 does not show that."),
      {math("\\abs n = #", toFormula(factors)),
       root ? math("#^2 ≡ # \\mod#", *root, a, abs(n)) : toFormula("no root")});
  if (n.bitLength() <= 32)
    answer.opens("Solving x² ≡ a", "congruence", {{"equation", "x^2 = " + mod(a, n).toString()}, {"m", typed(abs(n))}});
  if (root) {
    answer.headline(prose("$a$ is a square modulo $n$."));
    answer.result("root", "A square root of a modulo n", math("x"), *root);
    answer.check(prose("$x^2 ≡ a \\mod n$."), divides(n, *root * *root - a));
    return;
  }
  const PrimePower& failing = *std::find_if(factors.begin(), factors.end(), [&](const PrimePower& power) {
    return !sqrtModPrimePower(a, power.prime, power.exponent);
  });
  refuteSquare(answer, a, failing);
  answer.headline(prose("# is not a square modulo $n$#.",
                        symbol == 1 ? prose("Although the symbol is 1, $a$") : prose("$a$"),
                        factors.size() > 1 ? prose(": it is none modulo the factor $#$", failing.value()) : Prose()));
}

void run(const Inputs& inputs, Answer& answer) {
  const Integer& a = boundedInteger(inputs, "a", kLongestBits);
  const Integer& n = boundedInteger(inputs, "n", kLongestBits);
  const int symbol = kronecker(a, n);
  if (answer.wantsSteps()) writeSteps(answer, a, n, symbol);
  answer.main("symbol", "Kronecker symbol", symbolOf(a, n), Integer(symbol));
  answer.convention(
      prose("For an odd prime $n$ this is Legendre’s symbol, and for an odd $n > 0$ Jacobi’s. The course says “Jacobi "
            "symbol” for even $n$ too."));
  answer.check(prose("The symbol is 0 exactly if $a$ and $n$ have a common factor."),
               (symbol == 0) == (gcd(a, n) != 1));
  if (n.isZero()) return;

  const IntegerFactorisation found = tryFactorInteger(n, FactoringEffort::Brief);
  if (found.isComplete()) {
    answer.check(prose("Factoring $n$ and using Euler’s criterion $a^{(p − 1)/2} \\mod p$ gives the same value."),
                 symbolByEuler(a, n.sign(), found.factors) == symbol);
    if (abs(n) > 1) explainSquares(answer, a, n, found.factors, symbol);
  } else {
    Integer other = abs(n) / 3;
    while (gcd(other, n) != 1) other += 1;
    answer.check(
        prose("For a test number $b$ prime to $n$, the symbol of $ab$ is the product of those of $a$ and $b$."),
        kronecker(a * other, n) == symbol * kronecker(other, n));
  }
}

const Registration kKronecker({
    .id = "kronecker",
    .title = "Legendre, Jacobi and Kronecker symbol",
    .chapter = Chapter::Algebra,
    .order = 50,
    .summary = "Computes the symbol (a/n) by quadratic reciprocity, and says whether a is a square modulo n.",
    .keywords = {"quadratic residue", "reciprocity", "square root modulo", "Euler’s criterion", "Tonelli"},
    .phrases = {{"legendre symbol", "symbol"},
                {"jacobi symbol", "symbol"},
                {"kronecker symbol", "symbol"},
                {"legendre", "symbol"},
                {"quadratic residue", "is_square"},
                {"square root", "root"}},
    .inputs = {{.name = "a", .label = "Upper number a", .kind = InputKind::Integer},
               {.name = "n", .label = "Lower number n", .kind = InputKind::Integer}},
    .values = {{"symbol", "The Kronecker symbol (a/n): 1, −1 or 0."},
               {"is_square", "Whether a is a square modulo n, if |n| > 1 is quick to factor."},
               {"root", "A square root of a modulo n."}},
    .presets = {{"Is 219 a square modulo 383?", {{"a", "219"}, {"n", "383"}}},
                {"Symbol 1, yet no square", {{"a", "2"}, {"n", "15"}}},
                {"The discriminant −7 over 6", {{"a", "-7"}, {"n", "6"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
