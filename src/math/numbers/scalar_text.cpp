// Scalar::toString: the ASCII form of exact values, which the reader takes back unchanged.

#include "math/numbers/galois.hpp"
#include "math/numbers/scalar.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {
namespace {

void appendTerm(std::string& sum, const std::string& coefficient, const std::string& factor) {
  if (!sum.empty() && !coefficient.starts_with('-')) sum += '+';
  if (factor.empty()) {
    sum += coefficient;
  } else if (coefficient == "1" || coefficient == "-1") {
    sum += coefficient.substr(0, coefficient.size() - 1) + factor;
  } else {
    sum += coefficient + "*" + factor;
  }
}

std::string rootText(const Integer& radicand) {
  std::string root = abs(radicand) == 1 ? "" : "sqrt(" + abs(radicand).toString() + ")";
  if (radicand.sign() < 0) root += root.empty() ? "i" : "*i";
  return root;
}

std::string surdText(const Surd& surd) {
  const Integer denominator = surd.denominator();
  std::string sum;
  for (const Surd::Term& term : surd.terms()) {
    appendTerm(sum, (term.coefficient * denominator).toString(), rootText(term.radicand));
  }
  if (denominator == 1) return sum;
  return (surd.terms().size() > 1 ? "(" + sum + ")" : sum) + "/" + denominator.toString();
}

std::string polynomialText(const Polynomial& polynomial) {
  std::string sum;
  for (const auto& [monomial, coefficient] : polynomial.terms()) {
    std::string letters;
    for (const auto& [name, exponent] : monomial) {
      letters += (letters.empty() ? "" : "*") + name + (exponent > 1 ? "^" + std::to_string(exponent) : "");
    }
    const std::string text = coefficient.toString();
    const bool isSum = text.find_first_of("+-", 1) != std::string::npos && text[0] != '(';
    appendTerm(sum, isSum && !letters.empty() ? "(" + text + ")" : text, letters);
  }
  return sum;
}

std::string bracketed(const Polynomial& polynomial) {
  const std::string text = polynomialText(polynomial);
  return text.find_first_of("+-*/", 1) == std::string::npos ? text : "(" + text + ")";
}

}  // namespace

std::string Scalar::toString() const {
  switch (kind()) {
    case Kind::Rational: return rational().toString();
    case Kind::Residue: return residue().value().toString();
    case Kind::Surd: return surdText(surd());
    case Kind::Galois: return isZero() ? "0" : polynomialText(galois().polynomial());
    case Kind::Letters: break;
  }
  return isPolynomial() ? polynomialText(numerator()) : bracketed(numerator()) + "/" + bracketed(denominator());
}

}  // namespace quadrica
