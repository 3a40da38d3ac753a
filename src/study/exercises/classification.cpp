// The chapters Classification and Orthogonal group.

#include "math/fields/local.hpp"
#include "math/integers/modular.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

void equivalenceModulo(Dice& dice, Draft& draft) {
  const int p = dice.primeBetween(dice.byLevel(5, 5, 7), dice.byLevel(7, 13, 17));
  const std::size_t n = dice.byLevel(2, 2, 3);
  const auto regularForm = [&] {
    const Scalars diagonal = Scalars::diagonalOf(dice.nonzeroEntries(n, 4));
    return dice.level() == 1 ? diagonal : congruent(diagonal, dice.unitUpper(n, 1));
  };
  const Scalars first = regularForm();
  const Scalars second = regularForm();
  const Scalar product = (determinant(first) * determinant(second)).modulo(p);
  const bool isSquare = kronecker(product.residue().value(), p) == 1;
  const Prose determinants = prose("The determinants are $#$ and $#$, with the product $#$ modulo #.",
                                   determinant(first), determinant(second), product, p);
  draft.ask(prose("Are these forms equivalent over $𝔽_#$?", p),
            {math("q_1 = #", polynomialOf(first)), math("q_2 = #", polynomialOf(second))});
  draft.expectChoice("equivalent", "Equivalent", {"yes", "no"}, isSquare ? "yes" : "no",
                     determinants + prose(" That is # square.", isSquare ? "a" : "no"));
  draft.hints(
      {"Over a finite field, regular forms of one dimension are equivalent exactly when their determinants differ by a "
       "square factor.",
       determinants});
  draft.solveWith("equivalent", {{"q1", typed(first)}, {"q2", typed(second)}, {"over", "F" + std::to_string(p)}});
}

void hilbert(Dice& dice, Draft& draft) {
  const int p = dice.level() == 3 ? 2 : dice.primeBetween(3, 13);
  const auto unit = [&] {
    const int drawn = dice.nonzero(10);
    return drawn % p == 0 ? drawn + 1 : drawn;
  };
  int a = unit();
  if (dice.level() > 1 && dice.coin()) a *= p;
  int b = unit();
  if (dice.level() < 3 || dice.coin()) b *= p;
  const Prose split = prose("Write $a = #^α u$ and $b = #^β v$: here $α = #$, $u = #$, $β = #$ and $v = #$.", p, p,
                            valuation(a, p), unitPart(a, p), valuation(b, p), unitPart(b, p));
  const Prose rule =
      p == 2 ? prose("The symbol is $(−1)^k$ with $k = \\frac{(u−1)(v−1)}4 + α\\frac{v^2−1}8 + β\\frac{u^2−1}8$.")
             : prose("The symbol is $(−1/p)^{αβ} (u/p)^β (v/p)^α$, in Legendre symbols.");
  draft.ask(prose("Find the Hilbert symbol $(#, #)_#$.", a, b, p));
  draft.expectNumber("symbol", "The symbol", fields::hilbertSymbol(a, b, p), {}, split + " " + rule);
  draft.hints({split, rule});
  draft.solveWith("hilbert", {{"a", typed(a)}, {"b", typed(b)}, {"p", typed(p)}});
  draft.omit({"compare-other-places"});
}

/// A regular form and a short vector on which it vanishes.
std::pair<Scalars, std::vector<Scalar>> isotropicForm(Dice& dice) {
  if (dice.level() == 1) {
    const std::vector<Scalar> factors = dice.nonzeroEntries(3, 4);
    const Scalar other = factors[1] == factors[0] * factors[2] ? -factors[1] : factors[1];
    const Scalar middle = (other + factors[0] * factors[2]) / 2;
    return {{{factors[2], middle}, {middle, factors[0] * other}}, {-factors[0], 1}};
  }
  for (;;) {
    const std::vector<Scalar> diagonal = dice.nonzeroEntries(2, 5);
    std::vector<Scalar> x{dice.between(1, 2), dice.between(1, 2), 1};
    const Scalar last = -diagonal[0] * x[0] * x[0] - diagonal[1] * x[1] * x[1];
    if (last.isZero()) continue;
    const Scalars shear = dice.level() == 2 ? Scalars::identity(3) : dice.unitUpper(3, 1);
    return {congruent(Scalars::diagonalOf({diagonal[0], diagonal[1], last}), shear), inverse(shear).value() * x};
  }
}

void isotropicVector(Dice& dice, Draft& draft) {
  const auto planted = isotropicForm(dice);
  const Scalars& p = planted.first;
  draft.ask(prose("Find a rational vector other than 0 on which $q$ vanishes."), {math("q = #", polynomialOf(p))});
  draft.judge(answerField("x", "An isotropic vector", InputKind::Vector, Entries::Rationals), planted.second,
              scaled(Rational(-1, 2), planted.second), [=](const Inputs& answers) {
                const std::vector<Scalar> x = answers.vector("x");
                if (Prose fault = faultOfVector(x, p.rows()); !fault.empty() || valueAt(p, x).isZero()) return fault;
                return prose("$q# = #$, not 0.", x, valueAt(p, x));
              });
  draft.hints({dice.level() == 1   ? prose("Put $y = 1$ and solve the quadratic equation.")
               : dice.level() == 2 ? prose("Put $z = 1$ and try small values of $x$ and $y$.")
                                   : Prose("Complete the squares, then try small values for the brackets."),
               prose("There is a solution that ends in $#$.",
                     commaSeparated(formulasOf(std::vector(planted.second.begin() + 1, planted.second.end()))))});
  draft.solveWith("represent", {{"q", typed(p)}});
}

void hyperbolicPartner(Dice& dice, Draft& draft) {
  const auto planted = isotropicForm(dice);
  const Scalars& p = planted.first;
  const std::vector<Scalar>& u = planted.second;
  const std::vector<Scalar> row = u * p;
  const std::size_t k = row[0].isZero() ? 1 : 0;
  const std::vector<Scalar> w = scaled(row[k].inverse(), Scalars::identity(p.rows()).row(k));
  const std::vector<Scalar> right = plus(w, -valueAt(p, w) / 2, u);
  draft.ask(prose("The vector $u = #$ is isotropic. Find a vector $v$ with $q(v) = 0$ and $φ(u, v) = 1$, so that the "
                  "two span a hyperbolic plane.",
                  u),
            {math("q = #", polynomialOf(p))});
  const Judge isPartner = [=](const Inputs& answers) {
    const std::vector<Scalar> v = answers.vector("v");
    if (Prose fault = faultOfVector(v, p.rows()); !fault.empty()) return fault;
    if (!valueAt(p, v).isZero()) {
      return polar(p, u, v) == 1
                 ? prose("$q(v) = #$, not 0. Subtracting a multiple of $u$ can mend that.", valueAt(p, v))
                 : prose("$q(v) = #$, not 0, and $φ(u, v) = #$, not 1. Settle $φ$ first.", valueAt(p, v),
                         polar(p, u, v));
    }
    return polar(p, u, v) == 1 ? Prose() : prose("$v$ is isotropic, but $φ(u, v) = #$, not 1.", polar(p, u, v));
  };
  const InputSpec field = answerField("v", "v", InputKind::Vector, Entries::Rationals);
  if (p.rows() == 2) {
    draft.judge(field, right, isPartner);
  } else {
    const std::vector<Scalar> other = plus(w, 1, kernel(Scalars{row, right * p}).row(0));
    draft.judge(field, right, plus(other, -valueAt(p, other) / 2, u), isPartner);
  }
  draft.hints({prose("First find any $w$ with $φ(u, w) = 1$. Here $uP = #$.", row),
               prose("Then $v = w − \\frac{q(w)}2 u$ is isotropic.")});
  draft.step("find-vector", prose("Find a vector $w$ with $φ(u, w) = 1$"),
             prose("Since $uP = #$, a multiple of a unit vector will do.", row), {math("w = #", w)});
  draft.step("make-isotropic", "Make it isotropic",
             prose("$q(w − tu) = q(w) − 2t$ vanishes for $t = q(w)/2$, and $φ(u, w − tu)$ stays 1."),
             {math("q(w) = #", valueAt(p, w)), math("v = w − \\frac{q(w)}2 u = #", right)});
}

void reflection(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  std::vector<Scalar> weights(n, 1);
  for (Scalar& weight : weights) weight = dice.level() == 3 ? dice.between(1, 3) : 1;
  const Scalars p = Scalars::diagonalOf(weights);
  const std::vector<Scalar> v = dice.nonzeroEntries(n, 2);
  const std::vector<Scalar> fixed = scaled(dice.nonzero(2), primitiveMultiple(kernel(Scalars::fromRow(p * v)).row(0)));
  const int along = dice.nonzero(2);
  const std::vector<Scalar> u = plus(fixed, along, v);
  const std::vector<Scalar> image = plus(fixed, -along, v);
  const Formula rule = math("u − 2\\frac{φ(u, v)}{q(v)} v");
  draft.ask(prose("Reflect $u = #$ in the hyperplane that is orthogonal to $v = #$ with respect to $q$.", u, v),
            {math("q = #", polynomialOf(p))});
  draft.expectVector(
      "image", "The image of u", image,
      {{fixed, "This is the projection onto the hyperplane. The reflection goes twice as far."},
       {scaled(-1, image), prose("You reflected in the line of $v$, not in the hyperplane orthogonal to it.")}},
      prose("The image is $#$.", rule));
  draft.hints(
      {prose("The image is $#$.", rule), prose("Here $φ(u, v) = #$ and $q(v) = #$.", polar(p, u, v), valueAt(p, v))});
  draft.step("find-part-along", prose("Find the part of $u$ along $v$"), {},
             {math("\\frac{φ(u, v)}{q(v)} = \\frac## = #", polar(p, u, v), valueAt(p, v), along)});
  draft.step("subtract-twice", "Subtract it twice", "Once reaches the hyperplane; twice reaches the mirror image.",
             {math("# = # = #", rule, sumOf({toFormula(u), multipleOf(-2 * along, toFormula(v))}), image)});
}

void rotation(Dice& dice, Draft& draft) {
  // Cayley's transform of the cross product with an axis is a rational rotation about that axis.
  std::vector<Scalar> axis = dice.vector(3, dice.byLevel(1, 2, 3));
  axis[dice.between(0, 2)] = dice.nonzero(dice.byLevel(1, 2, 3));
  const Scalars skew{{0, -axis[2], axis[1]}, {axis[2], 0, -axis[0]}, {-axis[1], axis[0], 0}};
  const Scalars r = (Scalars::identity(3) + skew) * inverse(Scalars::identity(3) - skew).value();
  const OverDenominator whole = overDenominator(toRationals(r));
  draft.ask(prose("The matrix $A$ is a rotation of space. Find its axis and the cosine of its angle."),
            {whole.denominator == 1 ? math("A = #", r) : math("A = \\frac1# #", whole.denominator, whole.numerators)});
  draft.judge(answerField("axis", "A vector along the axis", InputKind::Vector), axis, scaled(-2, axis),
              [=](const Inputs& answers) {
                const std::vector<Scalar> x = answers.vector("axis");
                if (Prose fault = faultOfVector(x, 3); !fault.empty() || r * x == x) return fault;
                return prose("$A$ moves your vector to $#$, but the axis stays fixed.", r * x);
              });
  draft.expectNumber("cosine", "cos α", (trace(r) - 1) / 2, {{trace(r) / 2, "In space, the axis adds 1 to the trace."}},
                     prose("Use $\\tr A = 1 + 2\\cos α$."));
  draft.hints(
      {prose("The axis solves $(A − E)x = 0$, and $\\tr A = 1 + 2\\cos α$."),
       prose("A short cut: the entries of $A − A^t$ at $(3, 2)$, $(1, 3)$ and $(2, 1)$ point along the axis.")});
  draft.solveWith("orthogonal", {{"A", typed(r)}});
  draft.omit({"negated-vectors", "put-basis-together"});
}

}  // namespace

std::vector<ExerciseKind> classificationExercises() {
  return {
      {"equivalence-mod-p", "Equivalence over a finite field", Chapter::Classification, "equivalence",
       equivalenceModulo, 4},
      {"hilbert-symbol", "Find a Hilbert symbol", Chapter::Classification, "rational-forms", hilbert, 4},
      {"isotropic-vector", "Find an isotropic vector", Chapter::Classification, "rational-forms", isotropicVector, 2},
      {"reflection", "Reflect a vector", Chapter::OrthogonalGroup, "orthogonal-group", reflection},
      {"rotation", "Find the axis and angle of a rotation", Chapter::OrthogonalGroup, "orthogonal-group", rotation},
      {"hyperbolic-plane", "Complete a hyperbolic plane", Chapter::OrthogonalGroup, "witt", hyperbolicPartner}};
}

}  // namespace quadrica
