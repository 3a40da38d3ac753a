#include "math/polynomials/polynomial_gcd.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/random.hpp"
#include "math/polynomials/digits.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestImageBits = 60'000;

Polynomial primitivePart(const Polynomial& a, const std::string& letter) {
  return a.isZero() ? a : monic(exactQuotient(a, contentIn(a, letter)));
}

/// The remainder in the letter, up to a factor that is free of it.
Polynomial pseudoRemainder(Polynomial a, const Polynomial& b, const std::string& letter) {
  const std::vector<Polynomial> divisor = b.coefficientsOf(letter);
  for (auto dividend = a.coefficientsOf(letter); dividend.size() >= divisor.size();
       dividend = a.coefficientsOf(letter)) {
    const auto shift = static_cast<int>(dividend.size() - divisor.size());
    a = a * divisor.back() - b * dividend.back() * (shift == 0 ? Polynomial(1) : Polynomial(1, {{letter, shift}}));
  }
  return a;
}

/// A letter of a that b lacks, or nothing.
std::string ownLetter(const Polynomial& a, const Polynomial& b) {
  const std::vector<std::string> others = b.letters();
  for (const std::string& letter : a.letters()) {
    if (std::find(others.begin(), others.end(), letter) == others.end()) return letter;
  }
  return "";
}

Integer wholeContent(const Polynomial& a) {
  Integer common;
  for (const auto& term : a.terms()) common = gcd(common, term.second.integer());
  return common;
}

/// The gcd over ℤ, from the digits of the gcd at a long integer (Char, Geddes and Gonnet). A candidate that divides
/// both is the gcd; otherwise there is no result.
std::optional<Polynomial> gcdByDigits(const Polynomial& a, const Polynomial& b, std::size_t spareBits) {
  const Polynomial whole = Scalar(gcd(wholeContent(a), wholeContent(b)));
  if (a.degree() == 0 || b.degree() == 0) return whole;
  const Polynomial first = normalised(a);
  const Polynomial second = normalised(b);
  const std::string& letter = a.terms().begin()->first.front().first;
  const std::size_t bits = std::max(coefficientBits(first), coefficientBits(second)) + spareBits;
  if (bits * std::max(degreeIn(a, letter), degreeIn(b, letter)) > kLongestImageBits) return std::nullopt;
  const Integer base = (Integer(1) << bits) + 1;
  const auto image = gcdByDigits(withValue(first, letter, base), withValue(second, letter, base), spareBits);
  if (!image) return std::nullopt;
  const Polynomial candidate = normalised(fromDigits(*image, letter, base));
  if (candidate.degree() > 0 && !(quotientIfExact(first, candidate) && quotientIfExact(second, candidate)))
    return std::nullopt;
  return candidate * whole;
}

/// Whether small values of the other letters prove that the gcd is free of this one.
bool isAbsentFromGcd(Polynomial a, Polynomial b, const std::string& letter) {
  const int degree = degreeIn(a, letter);
  Random random(a.terms().size());
  for (const std::string& other : a.letters()) {
    if (other == letter) continue;
    const int value = random.between(2, 99);
    a = withValue(a, other, value);
    b = withValue(b, other, value);
  }
  return a.degree() == degree && gcd(Univariate::in(letter, a), Univariate::in(letter, b)).degree() == 0;
}

}  // namespace

std::optional<Monomial> monomialQuotient(Monomial a, const Monomial& b) {
  for (const auto& power : b) {
    const auto found = std::find_if(a.begin(), a.end(), [&](const auto& p) { return p.first == power.first; });
    if (found == a.end() || found->second < power.second) return std::nullopt;
    found->second -= power.second;
    if (found->second == 0) a.erase(found);
  }
  return a;
}

std::optional<Polynomial> quotientIfExact(Polynomial a, const Polynomial& b) {
  const Scalar scale = b.leadingCoefficient().inverse();
  if (b.degree() == 0) return scale == 1 ? std::move(a) : a * scale;
  Polynomial quotient;
  while (!a.isZero()) {
    const auto monomial = monomialQuotient(a.terms().begin()->first, b.terms().begin()->first);
    if (!monomial) return std::nullopt;
    const Polynomial term(a.leadingCoefficient() * scale, *monomial);
    quotient += term;
    a -= term * b;
  }
  return quotient;
}

Polynomial exactQuotient(Polynomial a, const Polynomial& b) {
  std::optional<Polynomial> quotient = quotientIfExact(std::move(a), b);
  ensure(quotient.has_value(), "a division of polynomials leaves no remainder");
  return std::move(*quotient);
}

Polynomial remainderBy(Polynomial a, const std::vector<Polynomial>& divisors) {
  if (divisors.empty()) return a;
  Polynomial remainder;
  while (!a.isZero()) {
    const auto& [leading, coefficient] = *a.terms().begin();
    Polynomial removed;
    for (const Polynomial& divisor : divisors) {
      const auto monomial = monomialQuotient(leading, divisor.terms().begin()->first);
      if (!monomial) continue;
      removed = Polynomial(coefficient / divisor.leadingCoefficient(), *monomial) * divisor;
      break;
    }
    if (removed.isZero()) remainder += removed = Polynomial(coefficient, leading);
    a -= removed;
  }
  return remainder;
}

Polynomial monic(const Polynomial& a) {
  return a.isZero() || a.leadingCoefficient() == 1 ? a : a * a.leadingCoefficient().inverse();
}

Polynomial normalised(const Polynomial& a) {
  if (a.isZero()) return a;
  if (!hasRationalCoefficients(a)) {
    const Polynomial scaled = monic(a);
    return hasRationalCoefficients(scaled) ? normalised(scaled) : scaled;
  }
  Integer above;
  Integer below = 1;
  for (const auto& term : a.terms()) {
    above = gcd(above, term.second.rational().numerator());
    below = lcm(below, term.second.rational().denominator());
  }
  const Scalar scale = Rational(below * a.leadingCoefficient().sign(), above);
  return scale == 1 ? a : a * scale;
}

Polynomial contentIn(const Polynomial& a, const std::string& letter, Polynomial common) {
  for (const Polynomial& coefficient : a.coefficientsOf(letter)) {
    if (common.degree() == 0) break;
    common = gcd(common, coefficient);
  }
  return common;
}

Polynomial gcdByRemainders(const Polynomial& a, const Polynomial& b) {
  const std::string letter = a.letters().front();
  Polynomial current = primitivePart(a, letter);
  Polynomial next = primitivePart(b, letter);
  while (!next.isZero()) current = std::exchange(next, primitivePart(pseudoRemainder(current, next, letter), letter));
  return monic(current * contentIn(b, letter, contentIn(a, letter)));
}

Polynomial gcd(const Polynomial& a, const Polynomial& b) {
  if (a.isZero() || b.degree() == 0) return monic(b);
  if (b.isZero() || a.degree() == 0) return monic(a);
  if (const std::string letter = ownLetter(a, b); !letter.empty()) return contentIn(a, letter, monic(b));
  if (const std::string letter = ownLetter(b, a); !letter.empty()) return contentIn(b, letter, monic(a));
  if (quotientIfExact(a, b)) return monic(b);
  if (quotientIfExact(b, a)) return monic(a);

  const std::vector<std::string> letters = a.letters();
  const bool isRational = hasRationalCoefficients(a) && hasRationalCoefficients(b);
  if (letters.size() > (isRational ? 3 : 1) && isAbsentFromGcd(a, b, letters.front()))
    return contentIn(b, letters.front(), contentIn(a, letters.front()));
  for (std::size_t spareBits = 8; isRational && spareBits < 100; spareBits *= 3) {
    if (const auto common = gcdByDigits(normalised(a), normalised(b), spareBits)) return monic(*common);
  }
  return gcdByRemainders(a, b);
}

}  // namespace quadrica
