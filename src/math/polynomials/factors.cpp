#include "math/polynomials/factors.hpp"

#include <algorithm>

#include "base/random.hpp"
#include "math/numbers/primes.hpp"
#include "math/polynomials/digits.hpp"
#include "math/polynomials/factorisation.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestImageBits = 12'000;
constexpr int kHighestDegree = 48;

/// For a squarefree rational polynomial whose content in the letter is 1. With long integers for the other letters it
/// factors as it does with them, nearly always, and each factor is read off the digits and tested by division.
void splitByDigits(Polynomial f, const std::string& letter, std::vector<Polynomial>& factors) {
  Random random(1);
  Polynomial image = f;
  std::vector<std::pair<std::string, Integer>> bases;
  for (const std::string& other : f.letters()) {
    if (other == letter) continue;
    const std::size_t bits = coefficientBits(image) + 2 * static_cast<std::size_t>(f.degree()) + 8;
    if (bits * degreeIn(image, other) > kLongestImageBits) return factors.push_back(f);
    const Integer least = Integer(1) << bits;
    bases.emplace_back(other, least + randomBelow(least, random));
    image = withValue(image, other, bases.back().second);
  }
  const Univariate dense = Univariate::in(letter, image);
  std::vector<PolynomialFactor> parts = factoriseOverRationals(dense);
  parts.pop_back();
  for (const PolynomialFactor& part : parts) {
    Polynomial candidate;
    int exponent = 0;
    for (const Scalar& coefficient : part.polynomial.coefficients()) {
      candidate += Polynomial(coefficient * dense.leading(), exponent == 0 ? Monomial() : Monomial{{letter, exponent}});
      ++exponent;
    }
    for (auto base = bases.rbegin(); base != bases.rend(); ++base)
      candidate = fromDigits(candidate, base->first, base->second);
    candidate = normalised(exactQuotient(candidate, contentIn(candidate, letter)));
    if (std::optional<Polynomial> rest = quotientIfExact(f, candidate)) {
      factors.push_back(candidate);
      f = std::move(*rest);
    }
  }
  factors.push_back(normalised(f));
}

/// Appends the factors, each as often as it divides.
void split(const Polynomial& given, std::vector<Polynomial>& factors) {
  if (given.degree() < 1) return;
  const Polynomial f = normalised(given);
  if (f.degree() == 1) return factors.push_back(f);
  const auto splitsOff = [&](const Polynomial& part) {
    // In characteristic p a derivative can be 0, and its gcd with f is then f itself.
    if (part.degree() < 1 || part.degree() == f.degree()) return false;
    split(part, factors);
    split(exactQuotient(f, part), factors);
    return true;
  };
  const std::vector<std::string> letters = f.letters();
  const std::string& letter = *std::min_element(
      letters.begin(), letters.end(), [&](const auto& a, const auto& b) { return degreeIn(f, a) < degreeIn(f, b); });
  if (splitsOff(contentIn(f, letter))) return;
  if (degreeIn(f, letter) == 1) return factors.push_back(f);
  if (splitsOff(gcd(f, f.derivative(letter)))) return;
  if (f.coefficientsOf(letter).front().isZero() && splitsOff(Polynomial::letter(letter))) return;
  if (!hasRationalCoefficients(f) || degreeIn(f, letter) > kHighestDegree) return factors.push_back(f);
  splitByDigits(f, letter, factors);
}

}  // namespace

Polynomial FactoredPolynomial::product() const {
  Polynomial result = unit;
  for (const auto& [factor, exponent] : powers) {
    for (int k = 0; k < exponent; ++k) result = result * factor;
  }
  return result;
}

FactoredPolynomial factorsOf(const Polynomial& f) {
  std::vector<Polynomial> all;
  split(f, all);
  FactoredPolynomial result{f.leadingCoefficient()};
  for (Polynomial& factor : all) {
    result.unit /= factor.leadingCoefficient();
    auto& powers = result.powers;
    const auto known = std::find_if(powers.begin(), powers.end(), [&](const auto& p) { return p.first == factor; });
    if (known != powers.end()) {
      ++known->second;
      continue;
    }
    const auto place =
        std::find_if(powers.begin(), powers.end(), [&](const auto& p) { return isSimpler(factor, p.first); });
    powers.emplace(place, std::move(factor), 1);
  }
  return result;
}

bool isPlainlyPositive(const Polynomial& f) {
  return std::all_of(f.terms().begin(), f.terms().end(), [](const auto& term) {
    return term.second.isReal() && term.second.sign() > 0 &&
           std::all_of(term.first.begin(), term.first.end(), [](const auto& power) { return power.second % 2 == 0; });
  });
}

bool isSimpler(const Polynomial& a, const Polynomial& b) {
  if (a.degree() != b.degree()) return a.degree() < b.degree();
  if (a.terms().size() != b.terms().size()) return a.terms().size() < b.terms().size();
  return std::lexicographical_compare(
      a.terms().begin(), a.terms().end(), b.terms().begin(), b.terms().end(),
      [](const auto& x, const auto& y) { return Polynomial::LeadsBefore()(x.first, y.first); });
}

}  // namespace quadrica
