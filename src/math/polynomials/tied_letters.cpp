#include "math/polynomials/tied_letters.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/error.hpp"
#include "math/polynomials/digits.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica {
namespace {

/// A name spells out its square, so an entry never changes.
std::map<std::string, Polynomial>& squares() {
  static std::map<std::string, Polynomial> known;
  return known;
}

/// A sine or root that occurs with at least this exponent, or nothing.
std::string letterWithSquare(const Polynomial& a, int leastExponent) {
  for (const auto& term : a.terms()) {
    for (const auto& [letter, exponent] : term.first) {
      if (exponent >= leastExponent && squareOf(letter)) return letter;
    }
  }
  return "";
}

/// `size` gains the absolute values of the terms.
double sumOfTerms(const Polynomial& a, const std::map<std::string, double>& values, double* size = nullptr) {
  const auto valueOf = [&](const std::string& letter) {
    if (const auto given = values.find(letter); given != values.end()) return given->second;
    if (letter == "π") return std::numbers::pi;
    if (angleOf(letter).empty()) return std::sqrt(sumOfTerms(squares().at(letter), values));
    const double angle = values.at(angleOf(letter));
    return squareOf(letter) ? std::sin(angle) : std::cos(angle);
  };
  double sum = 0;
  for (const auto& [monomial, coefficient] : a.terms()) {
    double term = coefficient.toDouble();
    for (const auto& [letter, exponent] : monomial) term *= std::pow(valueOf(letter), exponent);
    sum += term;
    if (size) *size += std::abs(term);
  }
  return sum;
}

}  // namespace

bool hasTiedLetters(const std::vector<Scalar>& scalars) {
  const std::vector<std::string> letters = lettersOf(scalars);
  return std::any_of(letters.begin(), letters.end(), isTied);
}

Scalar cosineOfLetter(const std::string& angle) { return Scalar::letter("cos(" + angle + ")"); }

Scalar sineOfLetter(const std::string& angle) {
  const std::string name = "sin(" + angle + ")";
  squares().try_emplace(name, (1 - pow(cosineOfLetter(angle), 2)).numerator());
  return Scalar::letter(name);
}

Scalar rootLetter(const Polynomial& radicand) {
  const std::string name = "sqrt(" + Scalar(radicand).toString() + ")";
  squares().try_emplace(name, radicand);
  return Scalar::letter(name);
}

Scalar rootOfLetters(const Scalar& radicand) {
  const Polynomial below = radicand.denominator();
  if (below.degree() > 0)
    return rootOfLetters(Scalar(radicand.numerator() * below)) / rootOfLetters(Scalar(below * below));
  const Polynomial f = radicand.numerator();
  if (!hasRationalCoefficients(f)) return rootLetter(f);
  const Scalar content = f.leadingCoefficient() / normalised(f).leadingCoefficient();
  const Scalar outside = Surd::sqrt(content.rational()).terms().front().coefficient;
  return outside * rootLetter(f * pow(outside, -2));
}

std::vector<std::string> lettersInside(const std::string& letter) {
  if (!angleOf(letter).empty()) return {angleOf(letter)};
  std::vector<std::string> inside;
  if (!squareOf(letter)) return inside;
  for (const std::string& own : squareOf(letter)->letters()) {
    for (std::string& plain : isTied(own) ? lettersInside(own) : std::vector{own}) inside.push_back(std::move(plain));
  }
  return inside;
}

std::string angleOf(const std::string& letter) {
  return letter.starts_with("cos(") || letter.starts_with("sin(") ? letter.substr(4, letter.size() - 5) : "";
}

const Polynomial* squareOf(const std::string& letter) {
  if (!isTied(letter)) return nullptr;
  const auto found = squares().find(letter);
  return found == squares().end() ? nullptr : &found->second;
}

Polynomial withoutTiedSquares(Polynomial a) {
  for (std::string letter; !(letter = letterWithSquare(a, 2)).empty();) {
    std::vector<Polynomial> coefficients = a.coefficientsOf(letter);
    for (std::size_t k = coefficients.size(); k-- > 2;) coefficients[k - 2] += coefficients[k] * *squareOf(letter);
    a = coefficients[0] + coefficients[1] * Polynomial::letter(letter);
  }
  return a;
}

void untie(Polynomial& numerator, Polynomial& denominator) {
  denominator = withoutTiedSquares(std::move(denominator));
  for (std::string letter; !(letter = letterWithSquare(denominator, 1)).empty();) {
    const std::vector<Polynomial> parts = denominator.coefficientsOf(letter);
    const Polynomial conjugate = parts[0].isZero() ? Polynomial::letter(letter) : parts[0] * 2 - denominator;
    numerator = numerator * conjugate;
    denominator = withoutTiedSquares(denominator * conjugate);
  }
  numerator = withoutTiedSquares(std::move(numerator));
}

std::pair<Polynomial, Polynomial> withSines(const Scalar& a) {
  Polynomial parts[] = {a.numerator(), a.denominator()};
  bool changed = false;
  for (const std::string& letter : lettersOf({a})) {
    if (!letter.starts_with("cos(")) continue;
    const Polynomial sine = sineOfLetter(angleOf(letter)).numerator();
    const Polynomial square = withoutTiedSquares(sine * sine);
    for (Polynomial& part : parts) {
      for (std::optional<Polynomial> rest; (rest = quotientIfExact(part, square)); changed = true)
        part = *rest * sine * sine;
    }
  }
  if (!changed) return {std::move(parts[0]), std::move(parts[1])};
  const Polynomial common = gcd(parts[0], parts[1]) * parts[1].leadingCoefficient();
  return {exactQuotient(parts[0], common), exactQuotient(parts[1], common)};
}

bool isConstantLetter(const std::string& letter) {
  return letter == "π" || (squareOf(letter) && squareOf(letter)->degree() == 0);
}

std::vector<std::string> parametersOf(const std::vector<Scalar>& scalars) {
  std::vector<std::string> letters = lettersOf(scalars);
  std::erase_if(letters, isConstantLetter);
  return letters;
}

double approximately(const Scalar& a, const std::map<std::string, double>& values) {
  return a.hasLetters() ? sumOfTerms(a.numerator(), values) / sumOfTerms(a.denominator(), values) : a.toDouble();
}

int signOfConstant(const Polynomial& a) {
  const Polynomial plain = withoutTiedSquares(a);
  if (plain.degree() < 1) return plain.leadingCoefficient().sign();
  double size = 0;
  const double value = sumOfTerms(plain, {}, &size);
  if (std::abs(value) > 1e-11 * size) return value > 0 ? 1 : -1;
  throw Error(ErrorKind::Limit, "A number made of π or of nested roots is too near to 0 to tell its sign.");
}

}  // namespace quadrica
