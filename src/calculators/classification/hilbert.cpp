#include "calculators/classification/place_steps.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/wording.hpp"
#include "math/integers/modular.hpp"
#include "math/numbers/size.hpp"
#include "notation/evaluation.hpp"
#include "notation/expression.hpp"

namespace quadrica::fields {
namespace {

Place readPlace(const Inputs& inputs) {
  const std::string& text = inputs.text("p");
  for (const char* name : {"inf", "Inf", "INF", "infinity", "Infinity", "\\infty", "∞", "oo", "R", "ℝ"}) {
    if (text == name) return kInfinity;
  }
  const Scalar p = inputs.parsing("p", [&] { return evaluate(parseExpression(text)); });
  if (!p.isInteger()) inputs.refuse("p", "Type a prime, or inf for the real numbers.");
  if (longestBits(p) > kMostFormBits / 2) {
    inputs.refuse("p", "The prime may have at most " + lengthInWords(kMostFormBits / 2) + ".", ErrorKind::Limit);
  }
  if (!isProbablePrime(p.integer())) {
    inputs.refuse("p", p.toString() + " is not a prime. Type a prime, or inf for the real numbers.");
  }
  return p.integer();
}

const Rational& readEntry(const Inputs& inputs, const char* name) {
  const Rational& a = inputs.rational(name);
  if (a.isZero()) inputs.refuse(name, "The Hilbert symbol is defined only for numbers other than 0.");
  requireBits(inputs, name, kMostFormBits);
  return a;
}

void writeFormulaAt(Answer& answer, const Rational& a, const Rational& b, const Integer& p, int symbol) {
  const int alpha = valuation(a, p);
  const int beta = valuation(b, p);
  const Integer modulus = p == 2 ? Integer(8) : p;
  const Integer u = Scalar(unitPart(a, p)).modulo(modulus).residue().value();
  const Integer v = Scalar(unitPart(b, p)).modulo(modulus).residue().value();
  const auto split = [&](const char* name, const Rational& x, int exponent) {
    return math("# = #^# · #", Formula::letter(name), p, exponent, asFactor(toFormula(unitPart(x, p))));
  };
  answer.step("take-out-powers", prose("Take out the powers of #", p),
              prose("Write $a = p^α u$ and $b = p^β v$, where $u$ and $v$ hold no factor $p$. They matter only modulo "
                    "#, because a number $≡ 1 \\mod#$ is a square in $ℚ_#$.",
                    modulus, modulus, p),
              {split("a", a, alpha), split("b", b, beta), math("u ≡ #, \\quad v ≡ # \\mod#", u, v, modulus)});
  if (p == 2) {
    const Integer exponent = (u - 1) * (v - 1) / 4 + alpha * ((v * v - 1) / 8) + beta * ((u * u - 1) / 8);
    return answer.step("apply-formula", "Apply the formula for 2", prose("The symbol is $(−1)^e$, with this exponent."),
                       {math("e = \\frac{u − 1}{2} · \\frac{v − 1}{2} + α \\frac{v^2 − 1}{8} + β \\frac{u^2 − 1}{8}"),
                        math("e = # + # + # = #", productOf({(u - 1) / 2, (v - 1) / 2}),
                             productOf({alpha, (v * v - 1) / 8}), productOf({beta, (u * u - 1) / 8}), exponent),
                        math("(a, b)_2 = (−1)^# = #", exponent, signFormula(symbol))});
  }
  answer.step("apply-formula-odd", "Apply the formula for an odd prime",
              prose("The Legendre symbol $(\\frac{u}{p})$ is $+1$ if $u$ is a square modulo $p$, else $−1$."),
              {math("(a, b)_p = (−1)^{αβ(p − 1)/2} (\\frac{u}{p})^β (\\frac{v}{p})^α"),
               math("(\\frac##) = #, \\quad (\\frac##) = #", u, p, signFormula(kronecker(u, p)), v, p,
                    signFormula(kronecker(v, p))),
               math("(a, b)_# = (−1)^# (#)^# (#)^# = #", p, (p >> 1) * alpha * beta, signFormula(kronecker(u, p)), beta,
                    signFormula(kronecker(v, p)), alpha, signFormula(symbol))});
  for (const auto& [unit, exponent] : {std::pair{u, beta}, {v, alpha}}) {
    if (exponent % 2 == 0 || unit == 1) continue;
    answer.opens("The Legendre symbol of " + unit.toString(), "kronecker", {{"a", typed(unit)}, {"n", typed(p)}});
  }
}

void showSolution(Answer& answer, const Rational& a, const Rational& b, const Domain& field) {
  const Vector values{a, b, -1};
  const std::optional<RootedZero> zero = findRootedZero(values, field);
  if (!zero) return;
  const Vector x = zero->with(field.root(zero->square).value());
  withoutRealDecimals(answer.result("solution", "A solution", math("(x, y, z)"), x), field).note =
      rootNote(zero->square, field);
  answer.check(prose("The solution satisfies $ax^2 + by^2 = z^2$."),
               valueAt(Matrix<Scalar>::diagonalOf(values), x).isZero());
}

void showAllPlaces(Answer& answer, const Rational& a, const Rational& b) {
  PrimeBook book;
  Integer product = 1;
  for (const Integer& part : {a.numerator(), a.denominator(), b.numerator(), b.denominator()}) {
    book.hint(part);
    product *= part;
  }
  const BadPlaces bad = book.badPlaces(product, Effort::Brief);
  if (!bad.isComplete()) {
    return answer.warn("The other places are not listed: that needs the prime factors of a and b, which are too long.");
  }
  std::vector<Formula> cells;
  std::vector<Place> negative;
  for (const Place& place : bad.places) {
    const int symbol = hilbertSymbol(a, b, place);
    cells = cells + std::vector{placeFormula(place), signFormula(symbol)};
    if (symbol < 0) negative.push_back(place);
  }
  warnOfProbablePrimes(answer, bad.places);
  answer.value("negative_places", placesValue(negative));
  const Formula table = headedTable({math("p"), math("(a, b)_p")}, cells);
  answer.show("All places", {}, table).note =
      negative.empty() ? prose("At every other prime the symbol is $+1$ too, so there is a solution over $ℚ$.")
                       : prose("At every other prime the symbol is $+1$. There is no solution over $ℚ$.");
  answer.step("compare-other-places", "Compare the other places",
              prose("At an odd prime that divides neither number, $α = β = 0$ and the symbol is $+1$. The product over "
                    "all places is always $+1$, so $−1$ occurs an even number of times: here #.",
                    negative.empty() ? Prose("nowhere") : prose("at #", placesInWords(negative))),
              {table, math("∏_p (a, b)_p = (−1)^# = +1", negative.size())});
  answer.check(prose("The product formula holds: the symbols of all places multiply to $+1$."),
               negative.size() % 2 == 0);
}

void run(const Inputs& inputs, Answer& answer) {
  const Rational& a = readEntry(inputs, "a");
  const Rational& b = readEntry(inputs, "b");
  const Place place = readPlace(inputs);
  const int symbol = hilbertSymbol(a, b, place);
  answer.headline(prose("$z^2 = #$ has # solution other than 0 over $#$.",
                        sumOf({multipleOf(a, math("x^2")), multipleOf(b, math("y^2"))}), symbol > 0 ? "a" : "no",
                        completionAt(place)));
  answer.main("symbol", "Hilbert symbol", math("(#, #)_#", a, b, placeFormula(place)), Integer(symbol));
  if (place == kInfinity) {
    answer.step("look-signs", "Look at the signs",
                symbol < 0 ? prose("Both numbers are negative, so $ax^2 + by^2$ is never a positive square.")
                           : prose("One of the numbers is positive, so it is a square in $ℝ$."),
                {math("(a, b)_∞ = #", signFormula(symbol))});
  } else {
    writeFormulaAt(answer, a, b, place, symbol);
  }
  answer.check(place == kInfinity ? prose("The signs of $⟨a, b, −1⟩$ give the same symbol.")
                                  : prose("Solving $ax^2 + by^2 = z^2$ in residues gives the same symbol."),
               hilbertSymbolByResidues(a, b, place) == symbol);
  showSolution(answer, a, b, fieldAt(place));
  showAllPlaces(answer, a, b);
  answer.link("Solve the equation over ℚ", "represent", {{"q", typed(Matrix<Scalar>::diagonalOf({a, b, -1}))}});
}

const Registration kHilbert({
    .id = "hilbert",
    .title = "Hilbert symbol",
    .chapter = Chapter::Classification,
    .order = 40,
    .summary =
        "Decides whether z² = ax² + by² is solvable in p-adic or real numbers, and lists the symbol at all places.",
    .keywords = {"norm residue", "p-adic", "product formula", "reciprocity", "quaternion algebra", "place"},
    .phrases = {{"hilbert symbol", "symbol"}},
    .inputs = {{.name = "a", .label = "Number a", .kind = InputKind::Number},
               {.name = "b", .label = "Number b", .kind = InputKind::Number},
               {.name = "p", .label = "Place p", .kind = InputKind::Text, .help = "A prime, or inf for the reals."}},
    .values = {{"symbol", "(a, b)ₚ: 1 or −1."},
               {"solution", "If the symbol is 1: x, y, z with z² = ax² + by², with a square root of the completion."},
               {"negative_places", "All places with the symbol −1, if a and b can be factored."}},
    .presets = {{"Why 2x² + 6xy + 3y² misses 1", {{"a", "2"}, {"b", "-6"}, {"p", "3"}}},
                {"Minus one, twice, at 2", {{"a", "-1"}, {"b", "-1"}, {"p", "2"}}},
                {"Quadratic reciprocity for 7 and 11", {{"a", "7"}, {"b", "11"}, {"p", "7"}}},
                {"Over the reals", {{"a", "-30/7"}, {"b", "124"}, {"p", "inf"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
