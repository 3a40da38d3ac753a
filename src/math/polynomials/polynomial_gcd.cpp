#include "math/polynomials/polynomial_gcd.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace quadrica {
namespace {

Monomial monomialQuotient(Monomial a, const Monomial& b) {
  for (const auto& power : b) {
    const auto found = std::find_if(a.begin(), a.end(), [&](const auto& p) { return p.first == power.first; });
    ensure(found != a.end() && found->second >= power.second, "a division of polynomials leaves no remainder");
    found->second -= power.second;
    if (found->second == 0) a.erase(found);
  }
  return a;
}

Polynomial monic(const Polynomial& a) { return a.isZero() ? a : a * a.leadingCoefficient().inverse(); }

/// The gcd of `common` and the coefficients that `a` has as a polynomial in the letter.
Polynomial content(const Polynomial& a, const std::string& letter, Polynomial common = 0) {
  for (const Polynomial& coefficient : a.coefficientsOf(letter)) {
    if (common.degree() == 0) break;
    common = gcd(common, coefficient);
  }
  return common;
}

Polynomial primitivePart(const Polynomial& a, const std::string& letter) {
  return a.isZero() ? a : monic(exactQuotient(a, content(a, letter)));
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

}  // namespace

Polynomial exactQuotient(Polynomial a, const Polynomial& b) {
  const Scalar scale = b.leadingCoefficient().inverse();
  Polynomial quotient;
  while (!a.isZero()) {
    const Polynomial term(a.leadingCoefficient() * scale,
                          monomialQuotient(a.terms().begin()->first, b.terms().begin()->first));
    quotient += term;
    a -= term * b;
  }
  return quotient;
}

Polynomial gcd(const Polynomial& a, const Polynomial& b) {
  if (a.isZero() || b.degree() == 0) return monic(b);
  if (b.isZero() || a.degree() == 0) return monic(a);
  if (const std::string letter = ownLetter(a, b); !letter.empty()) return content(a, letter, monic(b));
  if (const std::string letter = ownLetter(b, a); !letter.empty()) return content(b, letter, monic(a));

  const std::string letter = a.letters().front();
  Polynomial current = primitivePart(a, letter);
  Polynomial next = primitivePart(b, letter);
  while (!next.isZero()) current = std::exchange(next, primitivePart(pseudoRemainder(current, next, letter), letter));
  return monic(current * content(b, letter, content(a, letter)));
}

}  // namespace quadrica
