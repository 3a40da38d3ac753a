#include "math/polynomials/factorisation.hpp"

#include <algorithm>
#include <numeric>

#include "math/matrices/conversions.hpp"
#include "math/numbers/primes.hpp"
#include "math/polynomials/factor_degrees.hpp"

namespace quadrica {
namespace {

constexpr int kMaxCombinations = 200'000;

/// The integer polynomial whose coefficients are the residues' representatives nearest to 0.
Univariate lifted(const Univariate& f) {
  std::vector<Scalar> coefficients = f.coefficients();
  for (Scalar& coefficient : coefficients) {
    if (!coefficient.isResidue()) continue;
    const Residue residue = coefficient.residue();
    coefficient = residue.value() * 2 > residue.modulus() ? residue.value() - residue.modulus() : residue.value();
  }
  return Univariate(std::move(coefficients));
}

Univariate reduced(const Univariate& f, const Integer& modulus) { return lifted(f) * Scalar(Residue(1, modulus)); }
Univariate primitivePart(const Univariate& f) { return Univariate(primitiveMultiple(f.coefficients())); }

/// For a coprime to f.
Univariate inverseModulo(const Univariate& a, const Univariate& f) {
  Univariate remainder = f;
  Univariate next = a % f;
  Univariate cofactor = 0;
  Univariate nextCofactor = 1;
  while (!next.isZero()) {
    cofactor = std::exchange(nextCofactor, cofactor - remainder / next * nextCofactor);
    remainder = std::exchange(next, remainder % next);
  }
  return cofactor / remainder;
}

/// Splits a product of different irreducible polynomials of one degree.
void splitEqualDegree(const Univariate& f, int degree, const Domain& field, Random& random,
                      std::vector<Univariate>& parts) {
  if (f.degree() <= 0) return;
  if (f.degree() == degree) return parts.push_back(f);
  std::vector<Scalar> coefficients(f.degree());
  const Integer q = field.size();
  for (Scalar& coefficient : coefficients) coefficient = field.elementAt(randomBelow(q, random));
  const Univariate trial(std::move(coefficients));
  // Modulo each factor, this takes the value 0 for about half of all trials.
  Univariate splitter = !q.isOdd() ? trial : powerModulo(trial, (pow(q, degree) - 1) / 2, f) - 1;
  for (std::size_t k = 1; !q.isOdd() && k < degree * (q.bitLength() - 1); ++k)
    splitter = (splitter * splitter + trial) % f;
  const Univariate part = gcd(f, splitter);
  splitEqualDegree(part, degree, field, random, parts);
  splitEqualDegree(f / part, degree, field, random, parts);
}

/// Hensel's lemma by Newton's iteration: a simple monic factor of f modulo p becomes one modulo p^(2^k).
Univariate liftFactor(const Univariate& f, Univariate factor, const Integer& p, const Integer& target) {
  Univariate inverse = inverseModulo(reduced(f, p) / factor, factor);
  for (Integer modulus = p; modulus < target;) {
    modulus *= modulus;
    const Univariate image = reduced(f, modulus);
    factor = reduced(factor, modulus);
    inverse = reduced(inverse, modulus);
    factor += inverse * (image % factor) % factor;
    inverse = inverse * (Univariate(2) - inverse * (image / factor) % factor) % factor;
  }
  return factor;
}

FactorDegrees degreesOf(const Univariate& f, bool isSquarefree) {
  return factorDegrees(toIntegers(Matrix<Scalar>::fromRow(f.coefficients())).entries(), isSquarefree);
}

/// Steps to the next ascending choice of indices below `count`; false after the last.
bool nextChoice(std::vector<std::size_t>& choice, std::size_t count) {
  for (std::size_t k = choice.size(); k-- > 0;) {
    if (choice[k] + choice.size() - k == count) continue;
    std::iota(choice.begin() + static_cast<std::ptrdiff_t>(k), choice.end(), choice[k] + 1);
    return true;
  }
  return false;
}

/// Finds the products of modular factors that are factors over ℤ, smallest first.
std::vector<Univariate> recombine(Univariate f, std::vector<Univariate> modular) {
  std::vector<Univariate> factors;
  int combinations = 0;
  for (std::size_t size = 1; 2 * size <= modular.size();) {
    std::vector<std::size_t> choice(size);
    std::iota(choice.begin(), choice.end(), 0);
    Univariate candidate;
    bool found = false;
    do {
      if (++combinations > kMaxCombinations) throw Error(ErrorKind::Limit, "This polynomial is too hard to factor.");
      candidate = f.leading();
      for (const std::size_t index : choice) candidate *= modular[index];
      candidate = primitivePart(lifted(candidate));
      found = divides(candidate.coefficient(0).integer(), f.coefficient(0).integer()) && (f % candidate).isZero();
    } while (!found && nextChoice(choice, modular.size()));
    if (!found) {
      ++size;
      continue;
    }
    f = f / candidate;
    factors.push_back(candidate);
    for (std::size_t k = size; k-- > 0;) modular.erase(modular.begin() + static_cast<std::ptrdiff_t>(choice[k]));
  }
  factors.push_back(f);
  return factors;
}

/// Factors a squarefree polynomial with coprime integer coefficients.
std::vector<Univariate> irreducibleFactors(const Univariate& f, const FactorDegrees& degrees) {
  if (degrees.isIrreducible) return {f};
  const Integer p = degrees.prime;
  const std::vector<PolynomialFactor> factors = factoriseModulo(f, p);
  // Mignotte: the coefficients of a factor, times the leading one of f, stay below half of this.
  Integer bound;
  for (const Scalar& coefficient : f.coefficients()) bound += abs(coefficient.integer());
  bound = (bound * abs(f.leading().integer())) << (f.degree() + 1);
  std::vector<Univariate> modular;
  modular.reserve(factors.size());
  for (const PolynomialFactor& factor : factors) modular.push_back(liftFactor(f, factor.polynomial, p, bound));
  return recombine(f, std::move(modular));
}

void sortFactors(std::vector<PolynomialFactor>& factors) {
  const auto key = [](const Scalar& a) { return a.isModular() ? Rational(a.index()) : -a.rational(); };
  std::sort(factors.begin(), factors.end(), [&](const PolynomialFactor& a, const PolynomialFactor& b) {
    if (a.polynomial.degree() != b.polynomial.degree()) return a.polynomial.degree() < b.polynomial.degree();
    std::size_t k = a.polynomial.degree();
    while (k > 0 && a.polynomial.coefficient(k) == b.polynomial.coefficient(k)) --k;
    return key(a.polynomial.coefficient(k)) < key(b.polynomial.coefficient(k));
  });
}

}  // namespace

Univariate powerModulo(const Univariate& base, const Integer& exponent, const Univariate& f) {
  Univariate power = 1;
  for (std::size_t bit = exponent.bitLength(); bit-- > 0;) {
    power = power * power % f;
    if (exponent.bit(bit)) power = power * base % f;
  }
  return power;
}

std::vector<PolynomialFactor> squarefreeFactors(const Univariate& f) {
  std::vector<PolynomialFactor> factors;
  const Univariate repeated = gcd(f, f.derivative());
  Univariate rest = f / repeated;
  Univariate slope = f.derivative() / repeated;
  for (int multiplicity = 1; rest.degree() > 0; ++multiplicity) {
    slope -= rest.derivative();
    const Univariate factor = gcd(rest, slope);
    if (factor.degree() > 0) factors.push_back({factor, multiplicity});
    rest = rest / factor;
    slope = slope / factor;
  }
  return factors;
}

std::vector<PolynomialFactor> factoriseOverRationals(const Univariate& f) {
  std::vector<PolynomialFactor> factors;
  // Returns false if no prime shows the part to be squarefree.
  const auto split = [&](const Univariate& part, int multiplicity, bool isSquarefree) {
    const Univariate primitive = primitivePart(part);
    const FactorDegrees degrees = degreesOf(primitive, isSquarefree);
    if (degrees.prime == 0) return false;
    for (const Univariate& factor : irreducibleFactors(primitive, degrees)) {
      factors.push_back({factor.monic(), multiplicity});
    }
    return true;
  };
  if (f.degree() > 0 && !split(f, 1, false)) {
    for (const PolynomialFactor& part : squarefreeFactors(f)) split(part.polynomial, part.multiplicity, true);
  }
  sortFactors(factors);
  return factors;
}

std::vector<PolynomialFactor> factoriseModulo(const Univariate& f, const Integer& prime) {
  return factoriseOverFiniteField(reduced(f, prime), {Domain::Kind::PrimeField, prime});
}

std::vector<PolynomialFactor> factoriseOverFiniteField(const Univariate& f, const Domain& field) {
  const Scalar one = field.elementAt(1);
  const Univariate x = Univariate(std::vector<Scalar>{0, 1}) * one;
  Random random(1);
  std::vector<PolynomialFactor> factors;
  Univariate rest = (f * one).monic();
  Univariate frobenius = x;
  // x^(q^d) − x is the product of all irreducible polynomials whose degree divides d.
  for (int degree = 1; 2 * degree <= rest.degree(); ++degree) {
    frobenius = powerModulo(frobenius, field.size(), rest);
    std::vector<Univariate> parts;
    splitEqualDegree(gcd(rest, frobenius - x), degree, field, random, parts);
    for (const Univariate& part : parts) {
      factors.push_back({part, 0});
      for (; (rest % part).isZero(); rest = rest / part) ++factors.back().multiplicity;
    }
  }
  if (rest.degree() > 0) factors.push_back({rest, 1});
  sortFactors(factors);
  return factors;
}

std::vector<Scalar> rootsOfLowDegree(const Univariate& f) {
  ensure(f.degree() == 1 || f.degree() == 2, "a polynomial solved by formula has degree 1 or 2");
  const Univariate monic = f.monic();
  if (f.degree() == 1) return {-monic.coefficient(0)};
  const Scalar middle = monic.coefficient(1) / -2;
  const Scalar spread = squareRoot((middle * middle - monic.coefficient(0)).rational());
  if (spread.isZero()) return {middle};
  return {middle - spread, middle + spread};
}

}  // namespace quadrica
