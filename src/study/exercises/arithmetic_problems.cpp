// Problems in several parts on forms over the rationals and the integers, and on RSA.

#include "calculators/kit/binary_forms.hpp"
#include "math/fields/local.hpp"
#include "math/integers/modular.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numbers/primes.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

/// Whether ax² + by² takes the value c at no rational point. All three are positive and below 60.
bool missesRationally(int a, int b, int c) {
  for (int p = 2; p < 60; ++p) {
    if (isProbablePrime(p) && fields::hilbertSymbol(a * c, -a * b, p) < 0) return true;
  }
  return false;
}

void rationalEquivalence(Dice& dice, Draft& draft) {
  const int a = dice.between(1, dice.byLevel(1, 2, 3));
  const int b = dice.oneOf({1, 2, 3, 5, 7});
  const int u = dice.between(1, 3);
  const int v = dice.between(1, 2);
  const bool isNone = dice.between(0, 3) == 0;
  int c = a * u * u + b * v * v;
  while (isNone && !missesRationally(a, b, c)) c = dice.between(2, 23);
  const Scalars shear = dice.level() == 3 ? dice.unitUpper(2, 2) : Scalars::identity(2);
  const Scalars first = Scalars::diagonalOf({a, b});
  const Scalars second = congruent(Scalars::diagonalOf({c, a * b * c}), shear);
  const Scalars t = Scalars{{u, -b * v}, {v, a * u}} * shear;
  draft.ask(
      prose("Find the quotient $\\det P_2/\\det P_1$ for the matrices of these forms. Then find a rational $T$ with "
            "$T^tP_1T = P_2$, if there is one."),
      {math("q_1 = #", polynomialOf(first)), math("q_2 = #", polynomialOf(second))});
  draft.expectNumber("quotient", "The quotient", c * c, {}, "The matrix holds half of the mixed coefficient.");
  Part& matrix = draft.expectAny(
      "T", "T", t, -t, [=](const Scalars& x) { return faultOfValue("T^tP_1T", congruent(first, x), second); });
  matrix.orNone(isNone).worth(4).field.entries = Entries::Rationals;
  draft.hints(
      {prose("The first column of $T$ must solve $# = #$. Look for a solution, or for a prime that forbids one.",
             polynomialOf(first), c),
       "If the invariants agree at every place, there is one. A vector orthogonal to it then leads to the second "
       "column."});
  draft.solveWith("equivalent", {{"q1", typed(first)}, {"q2", typed(second)}});
}

void geometricEquivalence(Dice& dice, Draft& draft) {
  const Vector diagonal = dice.nonzeroEntries(2, 3);
  const Scalars before = dice.level() == 1 ? Scalars::identity(2) : dice.unitUpper(2, 2);
  const Scalars after = dice.unitUpper(2, dice.level());
  const Scalar factor = dice.oneOf({-1, 2, -2, 3});
  const bool isNone = dice.between(0, 3) == 0;
  const Scalars first = congruent(Scalars::diagonalOf({diagonal[0] * factor, diagonal[1]}), before);
  const Scalars second = congruent(Scalars::diagonalOf({diagonal[0], diagonal[1] * factor * (isNone ? 4 : 1)}), after);
  const Scalars t = inverse(before).value() * Scalars::diagonalOf({1, factor}) * after;
  draft.ask(prose("Find the determinants of these matrices. Then find a rational $T$ with $T^tP_1T/\\det T = P_2$, if "
                  "there is one."),
            {spaced({math("P_1 = #", first), math("P_2 = #", second)})});
  draft.expectVector("determinants", "Both determinants", {determinant(first), determinant(second)}, {},
                     "Multiply crosswise.");
  Part& matrix = draft.expectAny("T", "T", t, Scalar(2) * t, [=](const Scalars& x) {
    if (determinant(x).isZero()) return prose("Your $T$ is not invertible.");
    return faultOfValue("T^tP_1T/\\det T", determinant(x).inverse() * congruent(first, x), second);
  });
  matrix.orNone(isNone).worth(4).field.entries = Entries::Rationals;
  draft.hints({"This action keeps the determinant. For binary forms other than 0, nothing else stands in the way.",
               prose("A shear makes each form diagonal, and $\\diag(1, s)$ takes $\\diag(a, d)$ to $\\diag(a/s, ds)$. "
                     "So bring both to one form.")});
  draft.solveWith("geometric-equivalent", {{"q1", typed(first)}, {"q2", typed(second)}});
}

Scalars matrixOf(const BinaryForm& f) { return {{f.a, Rational(f.b, 2)}, {Rational(f.b, 2), f.c}}; }

void automorph(Dice& dice, Draft& draft) {
  BinaryForm f;
  int u = 0;
  for (const int most = dice.byLevel(1, 3, 8); u < dice.level() || u > most;) {
    f = {dice.between(1, 3), dice.between(-6, 6), dice.nonzero(5)};
    if (f.kind() != FormKind::Indefinite || f.content() != 1) continue;
    for (u = 1; u <= most && !isSquare(f.discriminant() * u * u + 4);) ++u;
  }
  const Scalar delta = f.discriminant();
  const Vector least{isqrt(f.discriminant() * u * u + 4), u};
  const auto matrixFrom = [f](const Vector& tu) {
    return Scalars{{(tu.at(0) - tu.at(1) * f.b) / 2, -tu[1] * f.c}, {tu[1] * f.a, (tu[0] + tu[1] * f.b) / 2}};
  };
  draft.ask(
      prose("Find the least solution of $t^2 − Δu^2 = 4$ in positive integers, for the discriminant $Δ$ of $f = #$. "
            "Then find "
            "an integer matrix $T ≠ ±E$ of determinant 1 that leaves $f$ as it is.",
            f));
  draft.expectVector("solution", "(t, u)", least, {}, prose("Try $u = 1, 2, …$ until $#u^2 + 4$ is a square.", delta))
      .worth(2);
  const Scalars t = matrixFrom(least);
  Part& matrix = draft.expectAny("T", "T", t, t * t, [p = matrixOf(f)](const Scalars& x) {
    if (determinant(x) != 1) return prose("Your matrix has the determinant $#$.", determinant(x));
    return x.isDiagonal() ? prose("$±E$ does not count.") : faultOfValue("T^tPT", congruent(p, x), p);
  });
  matrix.worth(3).carried([=](const Inputs& own) { return own.matrix("T") == matrixFrom(own.vector("solution")); });
  matrix.field.entries = Entries::Integers;
  draft.hints({prose("$Δ = #$. Try $u = 1, 2, …$ until $Δu^2 + 4$ is a square.", delta),
               prose("For $f = [a, b, c]$, a solution gives $T = \\matrix{(t − bu)/2 & −cu \\\\ au & (t + bu)/2}$.")});
  draft.solveWith("bqf-automorphs", {{"f", f.toString()}});
  draft.omit({"look-automorph-determinant"});
}

void allRepresentations(Dice& dice, Draft& draft) {
  const int a = dice.between(1, dice.level());
  const int b = dice.level() == 1 ? 0 : dice.between(0, a);
  const int c = a + dice.between(1, 4);
  const BinaryForm f{a, b, c};
  const int size = 4 * a * c - b * b;
  const bool isNone = dice.between(0, 4) == 0;
  int n = 0;
  int bound = 0;
  Scalars solutions;
  do {
    n = dice.between(5, dice.byLevel(30, 50, 90));
    bound = static_cast<int>(isqrt(4 * a * n / size).toInt64());
    solutions = Scalars(0, 2);
    for (int y = -bound; y <= bound; ++y) {
      for (int x = -15; x <= 15; ++x) {
        if (a * x * x + b * x * y + c * y * y == n) solutions.appendRow({x, y});
      }
    }
  } while (solutions.empty() != isNone || solutions.rows() > 8);
  const Formula completed = math("(#)^2 + #y^2 = #", linearForm({2 * a, b}, {"x", "y"}), size, 4 * a * n);
  draft.ask(prose("Complete the square to find the largest whole $y$ for which this equation has a real solution $x$. "
                  "Then find all "
                  "its solutions in integers."),
            {math("# = #", polynomialOf(matrixOf(f)), n)});
  draft.expectNumber("bound", "The largest y", bound, {}, prose("In $#$ the square cannot be negative.", completed))
      .alsoWritten(asUpperBound);
  draft
      .expectAll("solutions", "All (x, y)", solutions,
                 [p = matrixOf(f)](const Vector& x) {
                   return x[0].isInteger() && x[1].isInteger()
                              ? prose("At $#$ the form takes the value $#$.", x, valueAt(p, x))
                              : prose("$#$ is no pair of integers.", x);
                 })
      .orNone(isNone)
      .worth(3);
  draft.hints({prose("Multiplied by #, the equation reads $#$.", 4 * a, completed),
               prose("Try each $y$ up to the bound. With $(x, y)$, also $(−x, −y)$ is a solution.")});
  searchRepresentations(draft, f, n);
}

void rsaMessage(Dice& dice, Draft& draft) {
  const int p = dice.primeBetween(dice.byLevel(3, 5, 11), dice.byLevel(5, 7, 13));
  const int q = dice.primeBetween(dice.byLevel(11, 11, 17), dice.byLevel(17, 23, 31));
  const Integer n = p * q;
  const Integer period = lcm(p - 1, q - 1);
  int e = dice.between(3, 13);
  while (gcd(e, period) != 1 || divides(period, e - 1)) ++e;
  const Integer message = dice.between(2, p * q - 2);
  const Integer cipher = powMod(message, e, n);
  draft.ask(
      prose("An RSA key has $n = #$ and $e = #$. Break it: find an exponent $d$ that decrypts, and the message behind "
            "the cipher "
            "$c = #$.",
            n, e, cipher));
  draft
      .expectResidue(
          "d", "d", inverseMod(e, period).value(), period,
          [=](const Integer& d) {
            return prose(
                "$ed$ must be 1 modulo $\\lcm(p − 1, q − 1)$, for the prime factors of $n$. With your $d$ it is $#$.",
                mod(d * e, period));
          })
      .worth(3);
  draft
      .expectResidue(
          "message", "The message", message, n,
          [=](const Integer& m) { return prose("That message would have the cipher $#$.", powMod(mod(m, n), e, n)); })
      .worth(2)
      .carried([=](const Inputs& own) {
        return own.integer("d") > 1 && divides(n, powMod(cipher, own.integer("d"), n) - own.integer("message"));
      });
  draft.hints({prose("$n = # · #$, so invert $e$ modulo $#$.", p, q, period),
               prose("The message is $c^d$ modulo $n$. Square and multiply.")});
  draft.solveWith("rsa", {{"p", typed(p)}, {"q", typed(q)}, {"e", typed(e)}, {"message", typed(message)}});
  draft.stopAfter("find-secret-exponent");
  Integer power = cipher;
  std::vector<Formula> squares;
  const Integer d = inverseMod(e, period).value();
  for (std::size_t bit = 0; bit < d.bitLength(); ++bit, power = power * power % n)
    squares.push_back(d.bit(bit) ? math("c^# ≡ \\mark#", 1 << bit, power) : math("c^# ≡ #", 1 << bit, power));
  draft.step("decrypt", "Decrypt",
             prose("Square again and again modulo $#$, and multiply the powers whose exponents add up to $d$.", n),
             {commaSeparated(squares), math("c^# ≡ # \\mod#", d, message, n)});
}

}  // namespace

void searchRepresentations(Draft& draft, const BinaryForm& f, const Integer& n) {
  const Integer size = -f.discriminant();
  const Integer total = f.a * n * 4;
  const Integer bound = isqrt(total / size);
  std::vector<Formula> trials;
  for (Integer y = 0; y <= bound; y += 1) {
    const Integer rest = total - size * y * y;
    trials.push_back(math("\\abs y = #: \\quad # #", y, rest, isSquare(rest) ? " is a square" : " is no square"));
  }
  draft.linkTo("bqf-represent", {{"f", f.toString()}, {"n", typed(n)}});
  draft.step(
      "complete-square", "Complete the square",
      prose("Multiply by # first. A square is not negative, which bounds $y$.", f.a * 4),
      {math("(#)^2 + #y^2 = #", linearForm({f.a * 2, f.b}, {"x", "y"}), size, total), math("\\abs y ≤ #", bound)});
  draft.step("try-each", prose("Try each $y$"), prose("$# − #y^2$ must be a square.", total, size), trials);
  draft.step("solve-for-x", prose("Solve for $x$, with both roots, and keep what is whole"), {},
             {draft.parts().back().shown});
}

std::vector<ExerciseKind> arithmeticProblems() {
  return {{"rational-equivalence", "Problem: equivalence over the rationals", Chapter::Classification, "rational-forms",
           rationalEquivalence},
          {"geometric-equivalence", "Problem: geometric equivalence", Chapter::Classification, "geometric-equivalence",
           geometricEquivalence},
          {"automorph", "Problem: an automorph of a binary form", Chapter::BinaryForms, "pell", automorph},
          {"all-representations", "Problem: all representations of a number", Chapter::BinaryForms, "reduction",
           allRepresentations},
          {"rsa-message", "Problem: break a small RSA key", Chapter::Cryptography, "cryptography", rsaMessage}};
}

}  // namespace quadrica
