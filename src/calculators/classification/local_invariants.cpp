#include "calculators/classification/place_steps.hpp"
#include "calculators/kit/referral.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/integers/modular.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostDetailedPlaces = 6;

/// 2, ∞ and the primes of the determinant and of the denominators.
std::vector<Place> placesOf(const Matrix<Scalar>& p) {
  const OverDenominator cleared = overDenominator(toRationals(p));
  PrimeBook book;
  book.hint(cleared.denominator);
  book.hintRows(cleared.numerators);
  return book.badPlaces(determinant(cleared.numerators) * cleared.denominator, Effort::Full).all();
}

Integer determinantClassWithSteps(Answer& answer, const Matrix<Scalar>& p, const std::vector<Place>& places) {
  const Rational whole = determinant(p).rational();
  Integer squarefree = whole.sign();
  std::vector<Formula> powers;
  for (const Place& place : places) {
    const int exponent = place == kInfinity ? 0 : valuation(whole, place);
    if (exponent % 2 != 0) squarefree *= place;
    if (exponent == 0) continue;
    if (!powers.empty()) powers.push_back(Formula::op("·"));
    powers.push_back(exponent == 1 ? toFormula(place) : math("#^#", place, exponent));
  }
  answer.step(
      "take-determinant-up", "Take the determinant up to squares",
      prose("A change of basis multiplies the determinant by a square. So keep its sign and the primes with an "
            "odd exponent."),
      {powers.size() < 2 ? math("\\det P = #", whole)
                         : math(whole.sign() < 0 ? "\\det P = # = −#" : "\\det P = # = #", whole, Formula::row(powers)),
       math("d = #", squarefree)});
  if (!p.isDiagonal()) openOnMatrix(answer, "The determinant", "det", "A", p, {});
  return squarefree;
}

Formula invariantTable(const Diagonal& form, const std::vector<Place>& places) {
  std::vector<Formula> cells;
  for (const Place& place : places) {
    const LocalClass local = localClass(form, place);
    cells = cells + std::vector{placeFormula(place), toFormula(local.determinant), signFormula(local.hasse),
                                toFormula((form.size() - anisotropicDimension(form, place)) / 2)};
  }
  return headedTable({math("p"), math("d_p"), math("ε_p"), toFormula("Witt index")}, cells);
}

/// The primes with ε = −1.
std::vector<Place> hasseWithSteps(Answer& answer, const Matrix<Scalar>& p, const Vector& values,
                                  const std::vector<Place>& places) {
  answer.step("list-places-that", "List the places that matter",
              prose("At an odd prime that divides neither the determinant nor a denominator, the form has an "
                    "orthogonal basis whose values are prime to $p$, so $ε_p = +1$. That leaves #.",
                    placesInWords(places)));
  std::vector<Place> negative;
  int product = 1;
  bool confirmed = true;
  for (const Place& place : places) {
    const int hasse = localClass(toRationals(values), place).hasse;
    product *= hasse;
    confirmed &= recomputedClass(p, place).hasse == hasse;
    if (hasse < 0 && place != kInfinity) negative.push_back(place);
    if (answer.wantsSteps() &&
        (places.size() <= kMostDetailedPlaces || (hasse < 0 && negative.size() <= kMostDetailedPlaces))) {
      answer.step("multiply-hilbert-symbols", prose("Multiply the Hilbert symbols at #", placeFormula(place)), {},
                  hasseLines({}, values, place));
      openSymbols(answer, values, place);
    }
  }
  answer.check("Another orthogonal basis, with each symbol found by solving in residues, gives the same invariants.",
               confirmed);
  answer.check(prose("The product formula holds: the Hasse invariants of all places multiply to $+1$."), product == 1);
  return negative;
}

/// Shows the primes that divide all entries of every integral matrix in the class of a regular binary form. They are
/// the odd primes p for which it is p times a form without a zero modulo p. At 2, the matrix [2, 1; 1, 2] escapes.
void showLastingDivisor(Answer& answer, const Vector& values, const std::vector<Place>& places) {
  const Diagonal form = toRationals(values);
  Integer divisor = 1;
  bool confirmed = true;
  for (const Place& p : places) {
    if (p <= 2) continue;
    const Rational a = unitPart(form[0], p);
    const Rational b = unitPart(form[1], p);
    const bool lasts = valuation(form[0], p) % 2 != 0 && valuation(form[1], p) % 2 != 0 && !isSquareAt(-a * b, p);
    const auto takes = [&](const Integer& unit) { return isIsotropicByResidues({form[0], form[1], -unit}, p); };
    confirmed &= lasts == (!takes(1) && !takes(leastNonSquare(p)));
    if (!lasts) continue;
    divisor *= p;
    const Integer residue = Residue(-a * b, p).value();
    answer.step("lasting-divisor", prose("# divides every integral matrix of the class", p),
                prose("Both diagonal entries hold an odd power of #. Without it they make a form that has no zero "
                      "modulo #. So every "
                      "value but 0 holds an odd power of #, and each whole value is a multiple of #. The entries of a "
                      "matrix are $q(x)$, $q(y)$ and $(q(x + y) − q(x) − q(y))/2$.",
                      p, p, p, p),
                {math("q ≅ # · # \\text{ over } ℚ_#", p, diagonalFormula({a, b}), p),
                 math("−# ≡ # \\mod#, \\quad (\\frac##) = −1", productOf({a, b}), residue, p, residue, p)});
    answer.opens("The Legendre symbol", "kronecker", {{"a", typed(residue)}, {"n", typed(p)}});
  }
  answer.value("least_content", divisor);
  if (divisor == 1) return;
  answer.result("", "Divides every integral matrix of the class", {}, divisor).note =
      "So no rational change of basis gives coprime whole entries.";
  answer.check(prose("Solving in residues shows that an odd prime $p$ divides # exactly if no value of $q$ over $ℚ_p$ "
                     "is prime to $p$.",
                     divisor),
               confirmed);
}

void run(const Inputs& inputs, Answer& answer) {
  const RegularPart part = regularPartWithSteps(answer, math("q"), boundedForm(inputs, "q").matrix, {});
  if (part.radical.rows() > 0) {
    answer.warn(
        prose("The form is singular, so its determinant is 0. The invariants are those of its regular part, of "
              "rank #.",
              part.gram.rows()));
  }
  const std::vector<Place> places = inputs.blaming("q", [&] { return placesOf(part.gram); });
  const Vector values = orthogonalBasisWithSteps(answer, math("q"), part, {}).values;
  const Integer squarefree = determinantClassWithSteps(answer, part.gram, places);
  answer.check(prose("The product of the diagonal entries is $#$ times a square.", squarefree),
               isSquare(productOfEntries(toRationals(values)) / squarefree));
  const std::vector<Place> negative = hasseWithSteps(answer, part.gram, values, places);
  const Signature signs = countSigns(values);

  answer.headline(
      prose("# has the signature $(#, #)$, the determinant $#$ up to squares, and the Hasse invariant $−1$ at #. "
            "These fix it up to rational equivalence.",
            part.radical.rows() > 0 ? "The regular part" : "The form", signs.positive, signs.negative, squarefree,
            negative.empty() ? Prose("no prime") : placesInWords(negative)));
  answer.main("det_class", "Determinant up to squares", math("d"), squarefree);
  answer.value("hasse_negative", negative);
  answer
      .show("Primes with Hasse invariant −1", {},
            negative.empty() ? toFormula("none") : commaSeparated(formulasOf(negative)))
      .main = true;
  answer.result("rank", "Rank", {}, values.size());
  answer.result("signature", "Signature", math("(r, s)"), std::vector{signs.positive, signs.negative});
  answer.value("diagonal", values);
  answer.show("A diagonal form", {}, diagonalFormula(values));
  answer.show("Place by place", {}, invariantTable(toRationals(values), places)).note =
      prose("$d_p$ is the determinant up to squares of $ℚ_p$. The Witt index counts the hyperbolic planes there.");
  if (values.size() == 2) showLastingDivisor(answer, values, places);
  stateHasseConvention(answer);
  warnOfProbablePrimes(answer, places);
  answer.link("Look for a zero", "represent", {{"q", inputs.text("q")}});
}

const Referral kToReals("local-invariants", "Find the signature over ℝ", "signature",
                        [](const Referral::Refusal& given) -> InputTexts {
                          return {{"q", given.text("q")}};
                        });

const Registration kLocalInvariants({
    .id = "local-invariants",
    .title = "Local invariants",
    .chapter = Chapter::Classification,
    .order = 50,
    .summary = "Finds the determinant class, the signature and the Hasse invariants of a rational form.",
    .keywords = {"Hasse invariant", "Hasse–Witt", "discriminant", "p-adic", "square class", "rational equivalence"},
    .phrases = {{"local invariants"}, {"hasse invariants", "hasse_negative"}},
    .inputs = {namedFormInput("q", "Quadratic form q")},
    .values = {{"det_class", "The squarefree integer that differs from the regular part’s determinant by a square."},
               {"hasse_negative", "The primes at which ∏(aᵢ, aⱼ), i < j, is −1, ascending."},
               {"rank", "The rank."},
               {"signature", "The numbers of positive and of negative diagonal entries."},
               {"diagonal", "The entries of an equivalent diagonal form, without zeros."},
               {"least_content",
                "For rank 2: the least gcd of the entries of an integral matrix that is equivalent over ℚ."}},
    .presets = {{"Determinant −3: the class that misses 1", {{"q", "[2, 3; 3, 3]"}}},
                {"Determinant −3: the class that takes 1", {{"q", "[1, 2; 2, 1]"}}},
                {"No coprime integral matrix in its class (Example 33)", {{"q", "[6, 3; 3, 3]"}}},
                {"Three variables", {{"q", "2x^2 + 6xy + 3y^2 + z^2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
