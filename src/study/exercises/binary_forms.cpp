#include "calculators/kit/binary_forms.hpp"

#include "math/binary/composition.hpp"
#include "math/binary/reduction.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

/// The primitive reduced positive definite forms of a small negative discriminant, by trial.
std::vector<BinaryForm> reducedForms(int discriminant) {
  std::vector<BinaryForm> forms;
  for (int a = 1; 3 * a * a <= -discriminant; ++a) {
    for (int b = 1 - a; b <= a; ++b) {
      if ((b * b - discriminant) % (4 * a) != 0) continue;
      const BinaryForm f = BinaryForm::completed(a, b, discriminant);
      if (isReduced(f) && f.content() == 1) forms.push_back(f);
    }
  }
  return forms;
}

/// A negative discriminant between the sizes, with at least so many classes.
int discriminantWith(Dice& dice, int low, int high, std::size_t classes) {
  for (;;) {
    const int discriminant = -dice.between(low, high);
    if (isDiscriminant(discriminant) && reducedForms(discriminant).size() >= classes) return discriminant;
  }
}

/// Not the principal form, if there is another.
BinaryForm someReducedForm(Dice& dice, int discriminant) {
  const std::vector<BinaryForm> forms = reducedForms(discriminant);
  return forms.size() == 1 ? forms[0] : forms[dice.between(1, static_cast<int>(forms.size()) - 1)];
}

void expectReduced(Draft& draft, const char* label, const BinaryForm& right) {
  draft.judge(answerField("form", label, InputKind::BinaryForm), right, [=](const Inputs& answers) -> Prose {
    const auto [a, b, c] = answers.binaryForm("form");
    const BinaryForm f{a, b, c};
    if (f == right) return {};
    if (f.discriminant() != right.discriminant()) {
      return prose("Your form has the discriminant $#$, but it must stay $#$.", f.discriminant(), right.discriminant());
    }
    if (a.sign() < 0) return "Your form is negative definite, but the answer is positive definite.";
    if (reducedForm(f) == right) {
      return prose("Equivalent, but not yet reduced: #.",
                   abs(b) > a ? prose("$\\abs b$ exceeds $a$")
                   : a > c    ? prose("$a$ exceeds $c$")
                              : prose("where $\\abs b = a$ or $a = c$, $b$ must not be negative"));
    }
    if (reducedForm(f.opposite()) == right)
      return prose("This is the inverse class: the sign of $b$ is wrong. Exchanging $a$ and $c$ also negates $b$.");
    return "The discriminant is right, but your form lies in another class.";
  });
}

const char* const kReductionRule =
    "Shift $b$ by multiples of $2a$ into $−a < b ≤ a$, and find $c$ from the discriminant. If $a > c$, pass to $[c, "
    "−b, a]$ and repeat.";

void reduce(Dice& dice, Draft& draft) {
  const BinaryForm right = someReducedForm(dice, discriminantWith(dice, 15, dice.byLevel(60, 120, 200), 2));
  BinaryForm f = right.transformed({1, dice.nonzero(2), 0, 1});
  for (int turn = 1; turn < dice.level(); ++turn) f = f.transformed({0, -1, 1, dice.oneOf({-2, 2})});
  draft.ask(prose("Find the reduced form that is properly equivalent to $#$.", f));
  expectReduced(draft, "The reduced form", right);
  draft.hints({prose(kReductionRule),
               prose("The discriminant is $#$, and the reduced form begins with $a = #$.", f.discriminant(), right.a)});
  draft.beginWorking("reduction", f.toString());
  draft.solveWith("bqf-reduce", {{"f", f.toString()}});
}

void classNumber(Dice& dice, Draft& draft) {
  const int discriminant = discriminantWith(dice, dice.byLevel(3, 48, 108), dice.byLevel(47, 107, 200), 1);
  const std::vector<BinaryForm> forms = reducedForms(discriminant);
  std::vector<Formula> listed;
  std::size_t withoutNegative = 0;
  for (const BinaryForm& f : forms) {
    listed.push_back(toFormula(f));
    withoutNegative += f.b.sign() >= 0;
  }
  const Integer bound = isqrt(-discriminant / 3);
  const Prose search = prose(
      "A reduced form has $3a^2 ≤ #$, so $a ≤ #$. Try each # $b$ with $−a < b ≤ a$, and see whether $c = (b^2 + "
      "#)/(4a)$ is whole.",
      -discriminant, bound, discriminant % 2 == 0 ? "even" : "odd", -discriminant);
  const Prose rules = prose("Keep those with $a ≤ c$, with $b ≥ 0$ if $a = c$, and with no common factor.");
  draft.ask(prose(
      "Find the class number $h(#)$: the number of reduced, primitive, positive definite forms of that discriminant.",
      discriminant));
  draft.expectNumber(
      "h", "h", forms.size(),
      {{withoutNegative, prose("$[a, b, c]$ and $[a, −b, c]$ are two reduced forms if $0 < b < a < c$.")},
       {2 * forms.size(), prose("That is $h^+$, which counts the negative definite classes too.")}},
      rules);
  draft.hints({search, rules});
  draft.step("bound-search", "Bound the search", search, {});
  draft.step("list-forms-that", "List the forms that pass", rules,
             {commaSeparated(listed), math("h = #", forms.size())});
  draft.linkTo("class-group", {{"discriminant", typed(discriminant)}});
}

void compose(Dice& dice, Draft& draft) {
  const int discriminant = discriminantWith(dice, 23, dice.byLevel(120, 170, 300), dice.byLevel(3, 4, 5));
  const BinaryForm f = someReducedForm(dice, discriminant);
  const BinaryForm g = dice.level() == 1 ? f : someReducedForm(dice, discriminant);
  const Composition stages = composeForms(f, g);
  draft.ask(prose("Compose $#$ with $#$, and reduce the result. Both have the discriminant $#$.", f, g, discriminant));
  expectReduced(draft, "The reduced composite", reducedForm(stages.composite));
  draft.hints(
      {prose("Pass from the first form to an equivalent one whose first coefficient is coprime with $#$. The course’s "
             "rule takes the value at $(#, #)$, and leads to $#$.",
             g.a, stages.change.r, stages.change.t, stages.coprime),
       prose("Shift both middle coefficients to one value $B$; the composite is then $[aa′, B, C]$."),
       prose("That gives $#$, which remains to be reduced.", stages.composite)});
  draft.solveWith("bqf-compose", {{"f", f.toString()}, {"g", g.toString()}});
}

void represent(Dice& dice, Draft& draft) {
  const BinaryForm f =
      someReducedForm(dice, discriminantWith(dice, 3, dice.byLevel(16, 40, 60), dice.byLevel(1, 2, 2)));
  const std::vector<Scalar> planted = dice.nonzeroEntries(2, dice.byLevel(3, 4, 6));
  const Integer n = f(planted[0].integer(), planted[1].integer());
  const Polynomial form = polynomialOf({{f.a, Rational(f.b, 2)}, {Rational(f.b, 2), f.c}});
  draft.ask(prose("Find integers $x$ and $y$ with $# = #$.", form, n));
  draft.judge(answerField("solution", "(x, y)", InputKind::Vector, Entries::Integers), planted, scaled(-1, planted),
              [=](const Inputs& answers) {
                if (Prose fault = faultOfVector(answers.vector("solution"), 2); !fault.empty()) return fault;
                const std::vector<Integer> x = answers.integerVector("solution");
                return f(x[0], x[1]) == n ? Prose()
                                          : prose("At $#$ the form takes the value $#$, not $#$.", x, f(x[0], x[1]), n);
              });
  draft.hints({prose("Complete the square: $(#)^2 + #y^2 = #$.", linearForm({f.a * 2, f.b}, {"x", "y"}),
                     -f.discriminant(), f.a * n * 4),
               prose("So $\\abs y ≤ #$. Try each value.", isqrt(f.a * n * 4 / -f.discriminant()))});
  searchRepresentations(draft, f, n);
}

/// The least positive y up to the bound that solves x² − dy² = 1, or 0.
int leastPellY(int d, int bound) {
  for (int y = 1; y <= bound; ++y) {
    if (isSquare(Integer(d) * y * y + 1)) return y;
  }
  return 0;
}

void pell(Dice& dice, Draft& draft) {
  int d = 0;
  int y = 0;
  while (y < dice.byLevel(1, 4, 16)) {
    d = dice.between(2, 150);
    y = leastPellY(d, dice.byLevel(3, 15, 300));
  }
  const Integer x = isqrt(Integer(d) * y * y + 1);
  draft.ask(prose("Find the least solution of $x^2 − #y^2 = 1$ in positive integers.", d));
  draft
      .judge(answerField("solution", "(x, y)", InputKind::Vector, Entries::Integers), std::vector<Integer>{x, y},
             [=](const Inputs& answers) -> Prose {
               if (Prose fault = faultOfVector(answers.vector("solution"), 2); !fault.empty()) return fault;
               const std::vector<Integer> v = answers.integerVector("solution");
               const Integer value = v[0] * v[0] - v[1] * v[1] * d;
               if (value == -1) return prose("Your pair gives $−1$. Square $x + y\\sqrt#$ to reach $+1$.", d);
               if (value != 1) return prose("Your pair gives $#$, not 1.", value);
               if (v[0].sign() <= 0 || v[1].sign() <= 0)
                 return "This solves the equation, but both numbers must be positive.";
               return v[1] == y ? "" : "This solves the equation, but there is a smaller solution.";
             })
      .alsoWritten(asUnitWithRoot(d));
  draft.hints(
      {dice.level() == 1
           ? prose("Try $y = 1, 2, 3$ until $#y^2 + 1$ is a square.", d)
           : prose("The solution $x/y$ is a convergent of the continued fraction of $\\sqrt#$, which begins with $#$.",
                   d, isqrt(d)),
       prose("The least solution has $y = #$.", y)});
  draft.solveWith("pell", {{"d", typed(d)}});
}

void keyExchange(Dice& dice, Draft& draft) {
  const int discriminant = discriminantWith(dice, 47, dice.byLevel(170, 250, 400), dice.byLevel(5, 7, 9));
  const BinaryForm received = someReducedForm(dice, discriminant);
  const int secret = dice.byLevel(2, 3, 5);
  draft.ask(
      prose("In a Diffie–Hellman exchange in the class group of discriminant $#$, your secret is $#$ and you receive "
            "$#$. Find the shared key, reduced.",
            discriminant, secret, received));
  expectReduced(draft, "The shared key", powerPlainly(received, secret));
  draft.hints(
      {"The key is the form that you received, raised to your secret. Square and multiply, and reduce after each "
       "composition.",
       prose("Its square, before reduction, is $#$.", composeForms(received, received).composite)});
  draft.linkTo("bqf-power", {{"f", received.toString()}, {"n", typed(secret)}});
  const std::vector<PowerMove> moves = squareAndMultiply(received, secret);
  for (std::size_t k = 1; k < moves.size(); ++k) {
    const BinaryForm& before = moves[k - 1].form;
    draft.solveWith("bqf-compose", {{"f", before.toString()}, {"g", (moves[k].squares ? before : received).toString()}},
                    std::string(moves[k].squares ? "Square" : "Multiply by the form received") + ", for the power " +
                        moves[k].exponent.toString());
  }
}

}  // namespace

std::vector<ExerciseKind> binaryFormExercises() {
  constexpr Chapter kChapter = Chapter::BinaryForms;
  return {{"reduce-form", "Reduce a binary form", kChapter, "reduction", reduce},
          {"represent-number", "Represent a number by a form", kChapter, "reduction", represent},
          {"class-number", "Find a class number", kChapter, "class-groups", classNumber, 3},
          {"compose-forms", "Compose two forms", kChapter, "class-groups", compose},
          {"pell", "Solve Pell’s equation", kChapter, "pell", pell},
          {"key-exchange", "Find a Diffie–Hellman key", Chapter::Cryptography, "cryptography", keyExchange}};
}

}  // namespace quadrica
