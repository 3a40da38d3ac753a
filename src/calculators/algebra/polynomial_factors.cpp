#include "calculators/algebra/polynomial_factors.hpp"

#include "calculators/kit/wording.hpp"
#include "math/integers/factorisation.hpp"
#include "math/polynomials/factorisation.hpp"

namespace quadrica {
namespace {

constexpr int kHighestDegree = 100;
constexpr std::size_t kLongestBits = 1024;
constexpr int kLargestTriedField = 13;
constexpr int kLargestTriedCoefficient = 10'000;
constexpr std::size_t kMostSteps = 12;
/// The primes below this are tried for one that shows a rational polynomial to be irreducible.
constexpr std::uint32_t kWitnessPrimes = 30;
constexpr int kHighestWitnessedDegree = 12;
/// The check of a longer rational factor would double a time of some seconds.
constexpr int kHighestCheckedDegree = 30;

/// Ben-Or's test: no factor is shared with x^(q^d) − x for any d up to half the degree.
bool isIrreducibleOver(const Univariate& f, const Domain& field) {
  const Univariate x = Univariate(std::vector<Scalar>{0, 1}) * field.element(1);
  Univariate power = x;
  for (int d = 1; 2 * d <= f.degree(); ++d) {
    power = powerModulo(power, field.size(), f);
    if (gcd(f, power - x).degree() > 0) return false;
  }
  return true;
}

/// A small prime modulo which a rational polynomial keeps its degree and is irreducible; 0 if none is found.
std::uint32_t witnessPrime(const Univariate& f) {
  const Univariate whole(primitiveMultiple(f.coefficients()));
  for (const std::uint32_t p : primesUpTo(f.degree() <= kHighestWitnessedDegree ? kWitnessPrimes : 1)) {
    const Domain residues{Domain::Kind::PrimeField, p};
    if (!divides(p, whole.leading().integer()) && isIrreducibleOver(whole * residues.element(1), residues)) return p;
  }
  return 0;
}

/// Some polynomials, such as x⁴ + 1, split modulo every prime. They are factored again, with x + 1 put for x.
bool staysIrreducible(const Univariate& f) {
  if (f.degree() == 1 || f.degree() > kHighestCheckedDegree || witnessPrime(f) != 0) return true;
  Univariate moved;
  for (int k = f.degree(); k >= 0; --k) moved = moved * Univariate(std::vector<Scalar>{1, 1}) + f.coefficient(k);
  return factoriseOverRationals(moved)[0].polynomial.degree() == f.degree();
}

/// The positive fractions of a divisor of one number over a divisor of the other; none if they are many.
std::vector<Rational> rootCandidates(const Integer& lowest, const Integer& leading) {
  if (std::max(lowest, leading) > kLargestTriedCoefficient) return {};
  std::vector<Rational> candidates;
  for (const Integer& below : divisorsOf(factorInteger(leading))) {
    for (const Integer& above : divisorsOf(factorInteger(lowest))) {
      if (gcd(above, below) == 1) candidates.emplace_back(above, below);
    }
  }
  return candidates.size() <= kMostSteps ? candidates : std::vector<Rational>();
}

class Working {
 public:
  Working(Answer& answer, const EuclideanRing& ring)
      : answer_(answer), ring_(ring), field_(ring.domain().coefficients()), x_(letterFormula(ring.domain().variable)) {}

  void write(const Univariate& f, const std::vector<PolynomialFactor>& factors) {
    Univariate rest = f.monic();
    if (f.degree() == 0)
      return answer_.step("constant", "The polynomial is constant",
                          prose("It is not 0, so it has the inverse $#$.", f.leading().inverse()));
    if (f.leading() != 1) {
      answer_.step("take-out-unit", "Take out the leading coefficient", "It is a unit, and what is left is monic.",
                   {math("n = # · #", f.leading(), asFactor(shown(rest)))});
    }
    if (f.degree() == 1) return answer_.step("linear", "The polynomial is linear", "So it has no smaller factor.");
    writeRoots(f, factors);
    for (std::size_t k = 0; k < std::min(factors.size(), kMostSteps); ++k) {
      const auto& [factor, multiplicity] = factors[k];
      Univariate quotient = rest;
      for (int i = 0; i < multiplicity; ++i) quotient = quotient / factor;
      if (rest != factor) writeDivision(rest, factors[k], quotient);
      if (factor.degree() > 1) writeIrreducible(factor);
      rest = std::move(quotient);
    }
    if (factors.size() > kMostSteps)
      answer_.step("go-same-way", "Go on in the same way", "The further factors are not shown.");
  }

 private:
  Formula shown(const Univariate& f) const { return toFormula(ring_.sparse(f)); }

  void writeRoots(const Univariate& f, const std::vector<PolynomialFactor>& factors) {
    std::vector<Formula> lines;
    Prose text = prose("A root $a$ gives the factor $# − a$. ", x_);
    if (field_.isFiniteField() && field_.size() <= kLargestTriedField) {
      text += "Try every element of the field.";
      for (int k = 0; k < field_.size(); ++k)
        lines.push_back(math("n(#) = #", field_.elementAt(k), f(field_.elementAt(k))));
    } else {
      if (field_.isFiniteField()) {
        text += prose("The roots are those of the gcd with $#^# − #$, which vanishes on the whole field.", x_,
                      field_.size(), x_);
      } else {
        const std::vector<Scalar> whole = primitiveMultiple(f.coefficients());
        const Scalar& lowest = *std::find_if(whole.begin(), whole.end(), [](const Scalar& a) { return !a.isZero(); });
        text += prose(
            "Once the coefficients are coprime integers, a rational root other than 0 is a divisor of $#$ over a "
            "divisor of $#$.",
            abs(lowest), abs(whole.back()));
        const std::vector<Rational> candidates = rootCandidates(abs(lowest.integer()), abs(whole.back().integer()));
        if (!candidates.empty() && whole[0].isZero()) lines.push_back(math("n(0) = 0"));
        for (const Scalar a : candidates) lines.push_back(math("n(#) = #, \\quad n(#) = #", a, f(a), -a, f(-a)));
      }
      const bool areTried = !lines.empty();
      for (const PolynomialFactor& factor : factors) {
        if (areTried || factor.polynomial.degree() > 1) break;
        lines.push_back(math("n(#) = 0", -factor.polynomial.coefficient(0)));
      }
    }
    if (factors[0].polynomial.degree() > 1) text += " There is no root.";
    answer_.step("find-roots", "Look for roots", text, abridged(std::move(lines)));
  }

  void writeDivision(const Univariate& rest, const PolynomialFactor& factor, const Univariate& quotient) {
    const int degree = factor.polynomial.degree();
    const Formula power = powerFormula(shown(factor.polynomial), factor.multiplicity);
    const Prose origin =
        degree == 1 ? Prose()
        : field_.isFiniteField()
            ? prose("The irreducible factors of degree # divide $#^{#^#} − #$, so a gcd with it finds them. ", degree,
                    x_, field_.size(), degree, x_)
            : Prose(
                  "This factor is found by factoring modulo a prime and lifting to a high power of it (Zassenhaus). ");
    answer_.step("divide-by-factor", prose("Divide by $#$", shown(factor.polynomial)),
                 origin + "Divide as often as no remainder is left.",
                 {quotient.degree() == 0 ? math("# = #", shown(rest), power)
                                         : math("# = # #", shown(rest), power, asFactor(shown(quotient)))});
  }

  void writeIrreducible(const Univariate& f) {
    const auto write = [&](const Prose& text) {
      answer_.step("irreducible", prose("$#$ is irreducible", shown(f)), text);
    };
    if (f.degree() <= 3)
      return write(
          prose("A product of degree # would have a linear factor, but there is no root in $#$.", f.degree(), field_));
    if (field_.isFiniteField()) {
      return write(
          prose("A product would have a factor of some degree $d ≤ #$, which would divide $#^{#^d} − #$. But each such "
                "gcd is 1.",
                f.degree() / 2, x_, field_.size(), x_));
    }
    if (const std::uint32_t p = witnessPrime(f)) {
      const Univariate whole(primitiveMultiple(f.coefficients()));
      write(
          prose("Factors over $ℚ$ could be taken with whole coefficients (Gauss), and would be factors modulo # too. "
                "There it is irreducible.",
                p));
      return answer_.opens("Modulo " + std::to_string(p), "factor",
                           {{"n", typed(ring_.sparse(whole))}, {"over", "F" + std::to_string(p)}});
    }
    write(
        prose("A factor over $ℚ$ would be a product of its factors modulo a high power of a prime. No such product "
              "divides it (Zassenhaus)."));
  }

  Answer& answer_;
  const EuclideanRing& ring_;
  Domain field_;
  Formula x_;
};

}  // namespace

void factorInPolynomials(const Inputs& inputs, Answer& answer, const EuclideanRing& ring) {
  const Scalar n = inputs.blaming("n", [&] { return ring.domain().element(inputs.number("n")); });
  const Univariate f = ring.dense(n);
  const Domain field = ring.domain().coefficients();
  requireBits(inputs, "n", kLongestBits);
  if (f.degree() > kHighestDegree) {
    inputs.refuse("n", "Polynomials are factored up to degree " + std::to_string(kHighestDegree) + ".",
                  ErrorKind::Limit);
  }
  const std::vector<PolynomialFactor> factors = inputs.blaming(
      "n", [&] { return field.isFiniteField() ? factoriseOverFiniteField(f, field) : factoriseOverRationals(f); });
  if (answer.wantsSteps()) Working(answer, ring).write(f, factors);

  Value::List pairs;
  std::vector<Formula> powers;
  if (f.leading() != 1 || factors.empty()) powers.push_back(toFormula(f.leading()));
  Scalar product = f.leading();
  for (const auto& [polynomial, multiplicity] : factors) {
    const Scalar factor = ring.sparse(polynomial);
    pairs.emplace_back(toValue(std::vector<Scalar>{factor, multiplicity}));
    powers.push_back(powerFormula(toFormula(factor), multiplicity));
    product *= pow(factor, multiplicity);
  }
  const bool isPrime = factors.size() == 1 && factors[0].multiplicity == 1;
  answer.value("factors", Value(std::move(pairs)));
  answer.value("unit", f.leading());
  answer.value("prime", isPrime);
  answer.value("proven", true);
  answer.show("Factorisation", math("n"), joinedBy("·", powers)).main = true;
  if (isPrime) answer.headline(prose("This polynomial is irreducible over $#$.", field));
  if (factors.empty()) answer.headline(prose("A constant is a unit of $#$: it has no prime factors.", ring.domain()));
  stateNormalisation(answer, ring, "an irreducible factor");
  answer.check(prose("The factors multiply to $n$."), product == n);
  const auto isChecked = [&](const PolynomialFactor& factor) {
    const int degree = factor.polynomial.degree();
    return degree > 1 && (field.isFiniteField() || degree <= kHighestCheckedDegree);
  };
  if (std::none_of(factors.begin(), factors.end(), isChecked)) return;
  answer.check(field.isFiniteField() ? Prose("Each factor, on its own, passes Ben-Or’s test of irreducibility.")
                                     : prose("Each factor# is irreducible modulo a prime, by Ben-Or’s test, or does "
                                             "not split when its letter is shifted by 1.",
                                             factors.back().polynomial.degree() > kHighestCheckedDegree
                                                 ? prose(" up to degree #", kHighestCheckedDegree)
                                                 : Prose()),
               std::all_of(factors.begin(), factors.end(), [&](const PolynomialFactor& factor) {
                 return field.isFiniteField() ? isIrreducibleOver(factor.polynomial, field)
                                              : staysIrreducible(factor.polynomial);
               }));
}

}  // namespace quadrica
