#include "math/integers/modular.hpp"
#include "math/matrices/determinant.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

int coprimeBetween(Dice& dice, int low, int high, const Integer& modulus) {
  for (;;) {
    const int candidate = dice.between(low, high);
    if (gcd(candidate, modulus) == 1) return candidate;
  }
}

void bezout(Dice& dice, Draft& draft) {
  // Euclid's algorithm, run backwards from the gcd with small quotients.
  const int divisor = dice.between(1, 9);
  Integer a = divisor * dice.between(2, 5);
  Integer b = divisor;
  for (int round = 0; round < dice.byLevel(1, 3, 4); ++round) b = std::exchange(a, a * dice.between(1, 4) + b);
  const Bezout right = extendedGcd(a, b);
  draft.ask(prose("Find the greatest common divisor $d$ of $#$ and $#$, and integers with $#u + #v = d$.", a, b, a, b));
  draft.expectNumber("d", "d", divisor, {}, "It is the last remainder before 0 in Euclid’s algorithm.");
  draft
      .judge(answerField("coefficients", "(u, v)", InputKind::Vector, Entries::Integers), std::vector{right.u, right.v},
             std::vector{right.u + b, right.v - a},
             [=](const Inputs& answers) -> Prose {
               if (Prose fault = faultOfVector(answers.vector("coefficients"), 2, true); !fault.empty()) return fault;
               const std::vector<Integer> x = answers.integerVector("coefficients");
               if (x[0] * a + x[1] * b == divisor) return {};
               if (x[1] * a + x[0] * b == divisor) return "The two numbers are exchanged.";
               return prose("Your combination is $#$, not the greatest common divisor.", x[0] * a + x[1] * b);
             })
      .alsoWritten(asCombinationOf(a, b));
  draft.hints({prose("Divide with remainder, starting with $# = # · # + #$.", a, a / b, b, a % b),
               "Then substitute backwards, from the last remainder that is not 0."});
  draft.solveWith("gcd", {{"a", typed(a)}, {"b", typed(b)}});
}

void remainders(Dice& dice, Draft& draft) {
  std::vector<Integer> moduli;
  Integer product = 1;
  for (int k = 0; k < dice.byLevel(2, 2, 3); ++k) {
    moduli.emplace_back(coprimeBetween(dice, dice.byLevel(3, 7, 3), dice.byLevel(9, 19, 13), product));
    product *= moduli.back();
  }
  const Integer x = dice.between(1, static_cast<int>(product.toInt64()) - 1);
  std::vector<Integer> residues;
  std::vector<Formula> lines;
  for (const Integer& modulus : moduli) {
    residues.push_back(x % modulus);
    lines.push_back(math("x ≡ # \\mod#", residues.back(), modulus));
  }
  draft.ask(prose("Find an integer $x$ that satisfies all of these congruences."), lines);
  draft.expectResidue("x", "x", x, product, [=](const Integer& answer) {
    std::size_t k = 0;
    while (mod(answer, moduli[k]) == residues[k]) ++k;
    return prose("$#$ leaves the remainder $#$ modulo $#$, not $#$.", answer, mod(answer, moduli[k]), moduli[k],
                 residues[k]);
  });
  draft.hints(
      {prose("Put $x = # + #k$ into the second congruence.", residues[0], moduli[0]),
       prose("The inverse of $#$ modulo $#$ is $#$.", moduli[0], moduli[1], inverseMod(moduli[0], moduli[1]).value())});
  draft.solveWith("crt", {{"residues", typed(residues)}, {"moduli", typed(moduli)}});
}

void elementOrder(Dice& dice, Draft& draft) {
  const int m = dice.level() == 3 ? dice.oneOf({21, 25, 26, 27, 33, 35, 39, 45})
                                  : dice.primeBetween(dice.byLevel(7, 17, 0), dice.byLevel(13, 37, 0));
  const int a = coprimeBetween(dice, 2, m - 2, m);
  std::vector<Integer> powers{a};
  while (powers.back() != 1) powers.push_back(powers.back() * a % m);
  const Integer order = powers.size();
  draft.ask(prose("Find the order of $#$ among the units modulo $#$.", a, m));
  draft.judge(answerField("order", "The order", InputKind::Integer), order, [=](const Inputs& answers) -> Prose {
    const Integer& k = answers.integer("order");
    if (k.sign() <= 0) return "An order is a positive integer.";
    if (!divides(order, k)) return prose("$#^# ≡ # \\mod#$, not 1.", a, k, powMod(a, k, m), m);
    return k == order ? Prose() : prose("$#^# ≡ 1$ is true, but a smaller exponent gives 1 too.", a, k);
  });
  draft.hints({"The order divides the number of units, so only its divisors need trying.",
               prose("$#^2 ≡ # \\mod#$.", a, powers[1], m)});
  draft.step("multiply-until-appears", prose("Multiply by $#$ until 1 appears", a),
             prose("Reduce modulo $#$ each time, and count the powers.", m), {commaSeparated(formulasOf(powers))});
  draft.linkTo("units", {{"m", typed(m)}, {"element", typed(a)}});
}

void legendre(Dice& dice, Draft& draft) {
  const int p = dice.primeBetween(dice.byLevel(7, 29, 101), dice.byLevel(19, 97, 499));
  const int a = dice.between(2, p - 1);
  const std::optional<Integer> root = sqrtModPrime(a, p);
  draft.ask(prose("Find the Legendre symbol of $#$ modulo the prime $#$.", a, p));
  draft
      .expectNumber(
          "symbol", "The symbol", root ? 1 : -1,
          {{root ? -1 : 1, root ? prose("It is a square: $#^2 ≡ # \\mod#$.", *root, a, p)
                                : prose("It is no square: $#^# ≡ −1 \\mod#$, by which Euler’s criterion decides.", a,
                                        (p - 1) / 2, p)}},
          prose("The symbol is $1$ for a square and $−1$ otherwise."))
      .modulo(p);
  draft.hints({prose("Split off factors of 2, using that 2 is a square exactly modulo primes $p ≡ ±1 \\mod8$."),
               prose("Turn the symbol over by reciprocity. The sign changes only if both numbers are $3 \\mod4$.")});
  draft.solveWith("kronecker", {{"a", typed(a)}, {"n", typed(p)}});
}

void padicValue(Dice& dice, Draft& draft) {
  const int p = dice.oneOf({2, 3, 5, 7});
  const int exponent = dice.level() == 1 ? dice.between(1, 3) : dice.nonzero(dice.byLevel(0, 2, 4));
  const int top = coprimeBetween(dice, 1, 12, p);
  const Rational x = pow(Rational(p), exponent) * Rational(top, dice.level() == 1 ? 1 : coprimeBetween(dice, 2, 15, p));
  const Rational size = pow(Rational(p), -exponent);
  draft.ask(prose("Find the #-adic valuation and the #-adic absolute value of $#$.", p, p, x));
  draft.expectNumber("valuation", "Valuation", exponent, {},
                     prose("Count the factors # in the numerator, and subtract those in the denominator.", p));
  draft.expectNumber("size", "Absolute value", size,
                     {{size.inverse(), prose("Many factors # make a number small: the exponent is negated.", p)}},
                     prose("It is $#^{−v}$ for the valuation $v$.", p));
  draft.hints({prose("Write the number as a power of # times a fraction that is free of #.", p, p),
               prose("That fraction is $#$.", unitPart(x, p))});
  draft.step("split-off-powers", prose("Split off the powers of #", p), {},
             {math("# = #^# · #", x, p, exponent, unitPart(x, p))});
  draft.step("negate-exponent-absolute", "Negate the exponent for the absolute value", {},
             {math("\\abs#_# = #^# = #", x, p, p, -exponent, size)});
  draft.linkTo("padic", {{"x", typed(x)}, {"p", typed(p)}});
}

void invariantFactors(Dice& dice, Draft& draft) {
  std::vector<Scalar> factors{dice.between(1, 3)};
  while (factors.size() < dice.byLevel(2U, 2U, 3U))
    factors.push_back(factors.back() * dice.between(1, dice.byLevel(4, 6, 3)));
  const std::size_t n = factors.size();
  const Matrix<Scalar> lower = dice.unitUpper(n, 2).transposed();
  const Matrix<Scalar> a =
      lower * Matrix<Scalar>::diagonalOf(factors) * (dice.level() == 2 ? dice.unimodular(n) : dice.unitUpper(n, 2));
  const Prose rule =
      prose("The first is the gcd of all entries, each divides the next, and their product is $\\abs{\\det A}$.");
  draft.ask(
      prose("Find the invariant factors of $A$ over $ℤ$: the positive diagonal of its Smith form, in ascending order."),
      {math("A = #", a)});
  draft.expectVector("invariants", "The invariant factors", factors, {}, rule);
  draft.hints(
      {"Use whole multiples of rows and columns to bring the gcd of all entries into the corner, and clear its row and "
       "column.",
       rule + prose(" Here $\\det A = #$.", determinant(a))});
  draft.solveWith("smith", {{"A", typed(a)}});
}

void rsaKey(Dice& dice, Draft& draft) {
  const int p = dice.primeBetween(dice.byLevel(3, 7, 17), dice.byLevel(7, 17, 31));
  const int q = dice.primeBetween(dice.byLevel(11, 19, 37), dice.byLevel(19, 31, 61));
  const Integer period = lcm(p - 1, q - 1);
  const int e = coprimeBetween(dice, 3, dice.byLevel(17, 19, 31), period);
  draft.ask(
      prose("An RSA key has $n = # · #$ and the public exponent $e = #$. Find a secret exponent $d > 0$.", p, q, e));
  const Integer d = inverseMod(e, period).value();
  draft
      .judge(answerField("d", "d", InputKind::Integer), d, d + period,
             [=](const Inputs& answers) -> Prose {
               const Integer& answer = answers.integer("d");
               if (divides(period, answer * e - 1))
                 return answer.sign() > 0 ? Prose() : prose("Add a multiple of $#$ to make it positive.", period);
               if (divides(p * q, answer * e - 1))
                 return prose("You inverted $e$ modulo $n$. Exponents count modulo $\\lcm(p − 1, q − 1)$.");
               return prose("$ed ≡ # \\mod#$, not 1.", mod(answer * e, period), period);
             })
      .modulo(period);
  draft.hints({prose("$d$ must satisfy $ed ≡ 1$ modulo $\\lcm(p − 1, q − 1)$."),
               prose("Invert $#$ modulo $#$, by Euclid’s algorithm.", e, period)});
  draft.solveWith("rsa", {{"p", typed(p)}, {"q", typed(q)}, {"e", typed(e)}, {"message", "2"}});
  draft.stopAfter("find-secret-exponent");
}

}  // namespace

std::vector<ExerciseKind> algebraExercises() {
  constexpr Chapter kChapter = Chapter::Algebra;
  return {{"invariant-factors", "Find the invariant factors", Chapter::Matrices, "lattices", invariantFactors},
          {"rsa-key", "Find an RSA secret exponent", Chapter::Cryptography, "cryptography", rsaKey},
          {"bezout", "Run Euclid’s algorithm", kChapter, "modular-arithmetic", bezout},
          {"chinese-remainders", "Solve simultaneous congruences", kChapter, "modular-arithmetic", remainders},
          {"element-order", "Find the order of a unit", kChapter, "modular-arithmetic", elementOrder, 2},
          {"legendre-symbol", "Find a Legendre symbol", kChapter, "p-adic-numbers", legendre, 4},
          {"p-adic-value", "Find a p-adic absolute value", kChapter, "p-adic-numbers", padicValue}};
}

}  // namespace quadrica
