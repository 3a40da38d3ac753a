#include "calculators/classification/place_steps.hpp"

#include "math/forms/diagonalisation.hpp"
#include "math/integers/modular.hpp"
#include "math/polynomials/factorisation.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostPairedEntries = 5;
constexpr std::size_t kMostOpenedEntries = 4;
constexpr std::size_t kMostVerdicts = 4;

Formula symbolLine(const Rational& a, const Rational& b, const Place& place) {
  return math("(#, #)_# = #", a, b, placeFormula(place), signFormula(hilbertSymbol(a, b, place)));
}

/// The Hasse invariant that a form in three or four variables needs for a zero; 0 if any will do.
int neededHasse(const Diagonal& form, const Place& place) {
  const Rational determinant = productOfEntries(form);
  if (form.size() == 3) return hilbertSymbol(-1, -determinant, place);
  return isSquareAt(determinant, place) ? hilbertSymbol(-1, -1, place) : 0;
}

void writeBinaryVerdict(Answer& answer, const Prose& title, const Vector& values, const Domain& field) {
  const Scalar square = -values[0] * values[1];
  const bool isotropic = field.isSquare(square);
  const Integer& p = field.modulus;
  Prose reason;
  if (field.isModular()) {
    reason = prose("By Euler’s criterion it #: $#$.", isotropic ? "is" : "is not", eulerCriterion(square, field));
  } else if (valuation(square.rational(), p) % 2 != 0) {
    reason = prose("It is not, because it holds an odd power of #.", p);
  } else {
    const Integer modulus = p == 2 ? Integer(8) : p;
    reason = prose("It #: it holds an even power of #, and what is left is $≡ # \\mod#$, which is #.",
                   isotropic ? "is" : "is not", p, Scalar(unitPart(square.rational(), p)).modulo(modulus), modulus,
                   squareOrNot(isotropic));
  }
  answer.step("binary-verdict", title, prose("$⟨a, b⟩$ has a zero exactly when $−ab$ is a square. ") + reason,
              {math("−ab = −# = #", productOf(values), square)});
}

void writeHasseVerdict(Answer& answer, const Prose& title, const Vector& values, const Place& p) {
  const Diagonal form = toRationals(values);
  const Rational d = productOfEntries(form);
  const int needed = neededHasse(form, p);
  const Prose rule =
      values.size() == 3
          ? prose(
                "In three variables there is a zero exactly when the Hasse invariant $ε$ equals $(−1, −d)_p$, where "
                "$d = #$ is the determinant. ",
                d)
          : prose(
                "In four variables there is a zero exactly when the determinant $d = #$ is not a square, or the Hasse "
                "invariant $ε$ equals $(−1, −1)_p$. Here $d$ is # in $#$. ",
                d, squareOrNot(needed != 0), completionAt(p));
  if (needed == 0) return answer.step("hasse-verdict", title, rule);
  const int hasse = localClass(form, p).hasse;
  answer.step("hasse-verdict", title,
              rule + prose("$ε$ is the product of the Hilbert symbols of all pairs of entries. It is $#$, and $#$ is "
                           "needed.",
                           signFormula(hasse), signFormula(needed)),
              hasseLines({}, values, p) + std::vector{symbolLine(-1, values.size() == 3 ? -d : Rational(-1), p)});
  openSymbols(answer, values, p);
}

void checkAnisotropic(Answer& answer, const Vector& values, const Domain& field) {
  if (values.size() == 1) return;
  if (field.isModular()) {
    return answer.check(prose("For the diagonal form $⟨a, b⟩$, the polynomial $t^2 + ab$ has no factor."),
                        values.size() == 2 && !hasRootByFactoring(-values[0] * values[1], field));
  }
  if (field.kind == Domain::Kind::Reals) {
    return answer.check(
        "The product of any diagonal entry with the first is positive.",
        std::all_of(values.begin(), values.end(), [&](const Scalar& a) { return (a * values[0]).sign() > 0; }));
  }
  const Place place = placeOf(field);
  answer.check(place == 2
                   ? prose("With factors 4 taken out, the diagonal form has no zero modulo 16 with an odd coordinate.")
                   : prose("Modulo #, neither the entries with an even power of # nor those with an odd power have a "
                           "zero, by Euler’s criterion.",
                           place, place),
               !isIsotropicByResidues(toRationals(values), place));
}

Formula testTable(const Vector& values, const std::vector<Place>& places) {
  const Diagonal form = toRationals(values);
  std::vector<Formula> cells;
  for (const Place& place : places) {
    const int needed = neededHasse(form, place);
    const Formula verdict = toFormula(isIsotropicAt(form, place) ? "yes" : "no");
    cells = cells + std::vector{placeFormula(place), signFormula(localClass(form, place).hasse),
                                needed == 0 ? toFormula("any") : signFormula(needed),
                                isIsotropicAt(form, place) ? verdict : Formula::marked(verdict)};
  }
  return headedTable({math("p"), math("ε_p"), toFormula("needed"), toFormula("zero?")}, cells);
}

void writeLocalPrinciple(Answer& answer, const Vector& values, const std::vector<Place>& tested) {
  const Prose principle = prose(
      "By the theorem of Hasse and Minkowski, a form has a zero over $ℚ$ exactly when it has one over $ℝ$ (the place "
      "$∞$) and over every $ℚ_p$. ");
  if (values.size() > 4) {
    return answer.step("test-every-place", "Test every place",
                       principle + prose("From five variables on there is always one over $ℚ_p$, so $ℝ$ decides: the "
                                         "diagonal needs entries of both signs."));
  }
  answer.step("test-every-place", "Test every place",
              principle +
                  prose("Only $∞$, 2 and the primes in the determinant before diagonalising, with the matrix scaled to "
                        "coprime integers, can fail. At each, the Hasse invariant $ε_p = ∏_{i<j} (a_i, a_j)_p$ must ") +
                  (values.size() == 3 ? prose("equal $(−1, −d)_p$ for the determinant $d$.")
                                      : prose("equal $(−1, −1)_p$ if the determinant $d$ is a square there.")),
              {math("d = #", productOfEntries(toRationals(values))), testTable(values, tested)});
  stateHasseConvention(answer);
}

}  // namespace

Formula placeFormula(const Place& place) { return place == kInfinity ? math("∞") : toFormula(place); }
Formula completionAt(const Place& place) { return toFormula(fieldAt(place)); }
Formula signFormula(int sign) { return math(sign < 0 ? "−1" : "+1"); }

Domain fieldAt(const Place& place) { return {place == kInfinity ? Domain::Kind::Reals : Domain::Kind::PAdic, place}; }

Prose placesInWords(const std::vector<Place>& places) {
  Prose words;
  for (std::size_t i = 0; i < places.size(); ++i) {
    words += prose("##", i == 0 ? "" : i + 1 < places.size() ? ", " : " and ", placeFormula(places[i]));
  }
  return words;
}

Value placesValue(const std::vector<Place>& places) {
  Value::List items;
  items.reserve(places.size());
  for (const Place& place : places) items.emplace_back(place == kInfinity ? "inf" : place.toString());
  return items;
}

Formula headedTable(const std::vector<Formula>& headings, const std::vector<Formula>& cells) {
  return Formula::table(headings.size(), headings + cells, 1, true);
}

std::vector<Formula> hasseLines(const Formula& name, const Vector& values, const Place& place) {
  const Diagonal form = toRationals(values);
  std::vector<Formula> lines;
  for (std::size_t j = 1; j < form.size(); ++j) {
    if (form.size() > kMostPairedEntries) {
      const int symbol = hilbertSymbol(productOfEntries({form.begin(), form.begin() + j}), form[j], place);
      lines.push_back(math("(#, a_#)_# = #", j == 1 ? math("a_1") : math("a_1 ⋯ a_#", j), j + 1, placeFormula(place),
                           signFormula(symbol)));
      continue;
    }
    for (std::size_t k = j; k < form.size(); ++k) lines.push_back(symbolLine(form[j - 1], form[k], place));
  }
  lines.push_back(math("ε_# # = #", placeFormula(place), name.empty() ? name : math("(#)", name),
                       signFormula(localClass(form, place).hasse)));
  return lines;
}

void openSymbols(Answer& answer, const Vector& values, const Place& place) {
  if (place == kInfinity || values.size() > kMostOpenedEntries || !isReadable(Matrix<Scalar>::fromRow(values)) ||
      place.bitLength() > 64)
    return;
  std::vector<std::string> opened;
  for (std::size_t j = 0; j < values.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const std::string title =
          "The symbol (" + values[i].toString() + ", " + values[j].toString() + ") at " + place.toString();
      if (values[i] == 1 || values[j] == 1 || std::find(opened.begin(), opened.end(), title) != opened.end()) continue;
      answer.opens(opened.emplace_back(title), "hilbert",
                   {{"a", typed(values[i])}, {"b", typed(values[j])}, {"p", typed(place)}});
    }
  }
}

void stateHasseConvention(Answer& answer) {
  answer.convention(prose(
      "The Hasse invariant of $⟨a_1, …, a_n⟩$ is the product of the Hilbert symbols $(a_i, a_j)_p$ with $i < j$. Some "
      "books take $i ≤ j$."));
}

void warnOfProbablePrimes(Answer& answer, const std::vector<Place>& places) {
  for (const Place& place : places) {
    if (primality(place) != Primality::Probable) continue;
    answer.warn(
        prose("The answer takes $#$ for a prime. It has passed a strong test, but is not proved prime.", place));
  }
}

LocalClass recomputedClass(const Matrix<Scalar>& p, const Integer& prime) {
  const std::size_t size = p.rows();
  const Diagonal form = toRationals(diagonalise(withVariablesReversed(p)).diagonal);
  LocalClass result{size, squareClassAt(productOfEntries(form), prime)};
  for (std::size_t j = 0; j < size; ++j) {
    for (std::size_t i = 0; i < j; ++i) result.hasse *= hilbertSymbolByResidues(form[i], form[j], prime);
  }
  return result;
}

Formula eulerCriterion(const Scalar& a, const Domain& field) {
  const Formula power = math("#^#", asBase(toFormula(a)), field.size() / 2);
  const int value = field.isSquare(a) ? 1 : -1;
  return field.extension ? math("# = #", power, value) : math("# ≡ # \\mod#", power, value, field.size());
}

bool hasRootByFactoring(const Scalar& a, const Domain& field) {
  return factoriseOverFiniteField(Univariate(std::vector<Scalar>{-a, 0, 1}), field)[0].polynomial.degree() == 1;
}

void writeVerdict(Answer& answer, const Vector& values, const Domain& field) {
  const bool isotropic = isIsotropicIn(values, field);
  if (!isotropic) checkAnisotropic(answer, values, field);
  if (!answer.wantsSteps()) return;
  const Prose title = prose("Over $#$ there is # zero", field, isotropic ? "a" : "no");
  if (values.size() == 1)
    return answer.step("one-variable", "One variable has no zero",
                       prose("$ax^2$ with $a ≠ 0$ vanishes only at $x = 0$."));
  if (field.kind == Domain::Kind::Complex) {
    return answer.step("verdict", title,
                       prose("Every number has a square root, so $ax^2 + by^2 = 0$ can be solved with $y = 1$."));
  }
  if (field.kind == Domain::Kind::Reals) {
    if (isotropic) return answer.step("verdict", title, "The diagonal has entries of both signs, which can cancel.");
    const char* sign = values[0].sign() > 0 ? "positive" : "negative";
    return answer.step(
        "verdict", title, prose("All diagonal entries are #, so the value is # at every vector but 0.", sign, sign),
        values.size() > 4 || !isRational(Matrix<Scalar>::fromRow(values)) ? std::vector<Formula>()
                                                                          : hasseLines({}, values, kInfinity));
  }
  if (values.size() == 2) return writeBinaryVerdict(answer, title, values, field);
  if (field.isModular()) {
    return answer.step("verdict", title,
                       prose("Three variables are enough: $ax^2$ and $−by^2 − c$ each take more than half of "
                             "the field’s values, so they share one."));
  }
  if (values.size() > 4)
    return answer.step("verdict", title, prose("Every form in five or more variables has one over $ℚ_p$."));
  writeHasseVerdict(answer, title, values, field.modulus);
}

void writeLocalTests(Answer& answer, const Vector& values, const Obstruction& obstruction) {
  const std::vector<Place>& failing = obstruction.failing;
  if (values.size() == 1) return writeVerdict(answer, values, fieldAt(kInfinity));
  if (values.size() == 2) {
    answer.step("test-determinant", "Test the determinant",
                prose("$⟨a, b⟩$ has a zero exactly when $−ab$ is a square. Here $−ab = #$, which is # in $ℚ$.",
                      -values[0] * values[1], squareOrNot(failing.empty())));
  } else if (answer.wantsSteps()) {
    writeLocalPrinciple(answer, values, obstruction.tested);
  }
  for (std::size_t k = 0; k < std::min(failing.size(), kMostVerdicts); ++k) {
    writeVerdict(answer, values, fieldAt(failing[k]));
  }
  warnOfProbablePrimes(answer, failing);
}

}  // namespace quadrica::fields
