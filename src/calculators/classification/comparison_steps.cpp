#include "calculators/classification/comparison_steps.hpp"

#include "math/forms/diagonalisation.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostDetailedPlaces = 3;

class Comparer {
 public:
  Comparer(Answer& answer, const ComparedForm& first, const ComparedForm& second)
      : answer_(answer),
        first_(first),
        second_(second),
        ratio_(determinant(second.part.gram) / determinant(first.part.gram)) {}

  Comparison overReals() {
    const Signature left = countSigns(first_.basis.values);
    const Signature right = countSigns(second_.basis.values);
    answer_.step(
        "compare-signatures", "Compare the signatures",
        prose("Over $ℝ$ the numbers of positive and negative entries decide (Sylvester). They #.",
              left == right ? "agree" : "differ"),
        {math("q_1: (#, #) \\quad q_2: (#, #)", left.positive, left.negative, right.positive, right.negative)});
    if (left == right) return {};
    answer_.check("Descartes' rule on the characteristic polynomials confirms that the signatures differ.",
                  signatureByDescartes(characteristicPolynomial(first_.part.gram)) !=
                      signatureByDescartes(characteristicPolynomial(second_.part.gram)));
    return {"their signatures differ", {kInfinity}};
  }

  Comparison overComplexNumbers() {
    answer_.step(
        "rank-decides", prose("Over $ℂ$ the rank decides"),
        prose("Every diagonal entry has a square root. Dividing its basis vector by that root turns it into 1, so both "
              "forms are sums of as many squares."));
    return {};
  }

  Comparison overFiniteField(const Domain& field) {
    const bool square = field.isSquare(ratio_);
    writeDeterminants(field, square);
    answer_.step(
        "apply-euler-criterion", "Apply Euler’s criterion",
        prose("An element is a square exactly when this power is 1. Over $#$, rank and determinant decide.", field),
        {eulerCriterion(ratio_, field)});
    if (square) return {};
    answer_.check(prose("For the quotient $d$ of the determinants, $t^2 − d$ has no factor."),
                  !hasRootByFactoring(ratio_, field));
    return {"their determinants do not differ by a square", {field.characteristic()}};
  }

  Comparison overPAdics(const Integer& p) {
    writeDeterminants(fieldAt(p), isSquareAt(ratio_.rational(), p));
    Prose difference = writePrime(p);
    stateHasseConvention(answer_);
    if (difference.empty()) return {};
    return {std::move(difference), {p}};
  }

  Comparison overRationals(PrimeBook& book) {
    Comparison result = overReals();
    const bool square = isSquare(ratio_.rational());
    writeDeterminants({}, square);
    std::vector<Place> places = badPlaces(book, square ? Effort::Brief : Effort::Glance).places;
    if (square && failingAmong(places).empty()) places = badPlaces(book, Effort::Full).all();
    if (!square && failingAmong(places).empty()) {
      const Integer prime = firstPrimeWithoutRoot(ratio_.rational());
      places.insert(std::lower_bound(places.begin(), places.end() - 1, prime), prime);
    }
    writeTable(places);
    result.failing = failingAmong(places);
    for (std::size_t k = 0; k < std::min(result.failing.size(), kMostDetailedPlaces); ++k) {
      if (result.failing[k] == kInfinity) continue;
      const Prose difference = writePrime(result.failing[k]);
      if (result.difference.empty()) result.difference = difference;
    }
    warnOfProbablePrimes(answer_, result.failing);
    return result;
  }

 private:
  Diagonal left() const { return toRationals(first_.basis.values); }
  Diagonal right() const { return toRationals(second_.basis.values); }

  BadPlaces badPlaces(PrimeBook& book, Effort effort) const {
    return differenceOf(first_.part.gram, second_.part.gram, book, effort).bad;
  }

  std::vector<Place> failingAmong(std::vector<Place> places) const {
    std::erase_if(places, [&](const Place& place) { return areEquivalentAt(left(), right(), place); });
    return places;
  }

  void writeDeterminants(const Domain& field, bool square) {
    answer_.step("compare-determinants", "Compare the determinants",
                 prose("$P_2 = T^t P_1 T$ multiplies the determinant by the square $(\\det T)^2$. The quotient is # "
                       "in $#$.",
                       squareOrNot(square), field),
                 {math("\\frac{\\det P_2}{\\det P_1} = \\frac## = #", determinant(second_.part.gram),
                       determinant(first_.part.gram), ratio_)});
    if (!first_.part.gram.isDiagonal())
      openOnMatrix(answer_, "The first determinant", "det", "A", first_.part.gram, field);
    if (!second_.part.gram.isDiagonal())
      openOnMatrix(answer_, "The second determinant", "det", "A", second_.part.gram, field);
  }

  void writeTable(const std::vector<Place>& places) {
    stateHasseConvention(answer_);
    if (!answer_.wantsSteps()) return;
    std::vector<Formula> cells;
    for (const Place& place : places) {
      cells = cells + std::vector{placeFormula(place), signFormula(localClass(left(), place).hasse),
                                  signFormula(localClass(right(), place).hasse),
                                  areEquivalentAt(left(), right(), place) ? toFormula("yes") : math("\\mark#", "no")};
    }
    answer_.step("compare-places", "Compare place by place",
                 prose("Forms are equivalent over $ℚ$ exactly when they are over $ℝ$ and every $ℚ_p$ (Hasse and "
                       "Minkowski). Over $ℚ_p$ the determinant up to squares and the Hasse invariant $ε_p$ decide. The "
                       "Hasse invariants can differ only at $∞$, at 2 and at primes of the determinants."),
                 {headedTable({math("p"), math("ε_p(q_1)"), math("ε_p(q_2)"), toFormula("equivalent?")}, cells)});
  }

  /// What differs over ℚp, if anything does.
  Prose writePrime(const Integer& p) {
    const LocalClass one = localClass(left(), p);
    const LocalClass other = localClass(right(), p);
    answer_.check(prose("At #, other orthogonal bases and symbols found in residues give the same invariants.", p),
                  recomputedClass(first_.part.gram, p) == one && recomputedClass(second_.part.gram, p) == other);
    const bool square = one.determinant == other.determinant;
    if (answer_.wantsSteps()) {
      answer_.step("hilbert-symbols", prose("The Hilbert symbols at #", p),
                   prose("The Hasse invariant is the product of the symbols of all pairs of diagonal entries. The two "
                         "products #.",
                         one.hasse == other.hasse ? "agree" : "differ") +
                       (square ? Prose()
                               : prose(" Up to squares of $ℚ_#$ the determinants are $#$ and $#$, which differ.", p,
                                       one.determinant, other.determinant)),
                   hasseLines(math("q_1"), first_.basis.values, p) + hasseLines(math("q_2"), second_.basis.values, p));
      openSymbols(answer_, first_.basis.values, p);
      openSymbols(answer_, second_.basis.values, p);
    }
    if (!square) return prose("the quotient of their determinants is not a square in $ℚ_#$", p);
    return one == other ? Prose() : prose("their Hasse invariants differ at #", p);
  }

  Answer& answer_;
  const ComparedForm& first_;
  const ComparedForm& second_;
  Scalar ratio_;
};

}  // namespace

Comparison compareWithSteps(Answer& answer, const ComparedForm& first, const ComparedForm& second, const Domain& field,
                            PrimeBook& book) {
  Comparer comparer(answer, first, second);
  switch (field.kind) {
    case Domain::Kind::Reals: return comparer.overReals();
    case Domain::Kind::Complex: return comparer.overComplexNumbers();
    case Domain::Kind::PrimeField:
    case Domain::Kind::PrimePowerField: return comparer.overFiniteField(field);
    case Domain::Kind::PAdic: return comparer.overPAdics(field.modulus);
    default: return comparer.overRationals(book);
  }
}

}  // namespace quadrica::fields
