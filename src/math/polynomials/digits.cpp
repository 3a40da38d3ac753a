#include "math/polynomials/digits.hpp"

#include <algorithm>

#include "math/numbers/size.hpp"

namespace quadrica {

bool hasRationalCoefficients(const Polynomial& a) {
  return std::all_of(a.terms().begin(), a.terms().end(), [](const auto& term) { return term.second.isRational(); });
}

std::size_t coefficientBits(const Polynomial& a) {
  std::size_t bits = 0;
  for (const auto& term : a.terms()) bits = std::max(bits, longestBits(term.second));
  return bits;
}

int degreeIn(const Polynomial& a, const std::string& letter) {
  int highest = a.isZero() ? -1 : 0;
  for (const auto& term : a.terms()) {
    for (const auto& [name, exponent] : term.first) {
      if (name == letter) highest = std::max(highest, exponent);
    }
  }
  return highest;
}

Polynomial withValue(const Polynomial& a, const std::string& letter, const Scalar& number) {
  Polynomial sum;
  std::vector<Scalar> powers{1};
  for (const auto& [monomial, coefficient] : a.terms()) {
    Monomial rest;
    std::size_t exponent = 0;
    for (const auto& power : monomial) {
      if (power.first == letter) {
        exponent = power.second;
      } else {
        rest.push_back(power);
      }
    }
    while (powers.size() <= exponent) powers.push_back(powers.back() * number);
    sum += Polynomial(coefficient * powers[exponent], rest);
  }
  return sum;
}

Polynomial fromDigits(const Polynomial& image, const std::string& letter, const Integer& base) {
  Polynomial sum;
  for (const auto& [monomial, coefficient] : image.terms()) {
    Integer rest = coefficient.integer();
    for (int exponent = 0; !rest.isZero(); ++exponent) {
      const Integer higher = floorDivide(rest + (base >> 1), base);
      sum += Polynomial(rest - higher * base, exponent == 0 ? monomial : product(monomial, {{letter, exponent}}));
      rest = higher;
    }
  }
  return sum;
}

}  // namespace quadrica
