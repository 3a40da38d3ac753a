#include "math/polynomials/polynomial.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/work.hpp"

namespace quadrica {
namespace {

using LetterSet = std::set<std::string, bool (*)(const std::string&, const std::string&)>;

void collectLetters(const Polynomial& polynomial, LetterSet& letters) {
  for (const auto& term : polynomial.terms()) {
    for (const auto& power : term.first) letters.insert(power.first);
  }
}

/// Takes the letter out of the monomial and returns its exponent.
int removeLetter(Monomial& monomial, const std::string& name) {
  const auto found = std::find_if(monomial.begin(), monomial.end(), [&](const auto& p) { return p.first == name; });
  if (found == monomial.end()) return 0;
  const int exponent = found->second;
  monomial.erase(found);
  return exponent;
}

/// The work of finding a monomial's place among so many terms.
std::uint64_t placingSteps(const Monomial& monomial, std::size_t terms) {
  return (monomial.size() + 1) * (100 + 15 * static_cast<std::uint64_t>(std::bit_width(terms)));
}

[[noreturn]] void refuseTerms() {
  throw Error(ErrorKind::Limit, "Multiplied out, this has too many terms. Use fewer letters or lower powers.");
}

}  // namespace

bool naturallyBefore(const std::string& a, const std::string& b) {
  const auto stem = [](std::string_view name) { return name.substr(0, name.find_first_of("0123456789")); };
  if (stem(a) != stem(b)) return stem(a) < stem(b);
  return a.size() != b.size() ? a.size() < b.size() : a < b;
}

int degree(const Monomial& monomial) {
  int total = 0;
  for (const auto& power : monomial) total += power.second;
  return total;
}

Monomial product(const Monomial& a, const Monomial& b) {
  Monomial result;
  result.reserve(a.size() + b.size());
  auto next = b.begin();
  for (const auto& power : a) {
    while (next != b.end() && naturallyBefore(next->first, power.first)) result.push_back(*next++);
    result.push_back(power);
    if (next != b.end() && next->first == power.first) result.back().second += next++->second;
  }
  result.insert(result.end(), next, b.end());
  return result;
}

bool Polynomial::LeadsBefore::operator()(const Monomial& a, const Monomial& b) const {
  if (const int difference = quadrica::degree(a) - quadrica::degree(b)) return difference > 0;
  for (std::size_t i = 0; i < a.size() && i < b.size(); ++i) {
    if (a[i].first != b[i].first) return naturallyBefore(a[i].first, b[i].first);
    if (a[i].second != b[i].second) return a[i].second > b[i].second;
  }
  return false;
}

Polynomial::Polynomial() = default;
Polynomial::Polynomial(const Scalar& constant) : Polynomial(constant, {}) {}
Polynomial::Polynomial(int constant) : Polynomial(Scalar(constant)) {}
Polynomial::Polynomial(const Polynomial& other) : terms_(other.terms_) { spend(200 * std::uint64_t{terms_.size()}); }
Polynomial::Polynomial(Polynomial&& other) noexcept = default;
Polynomial& Polynomial::operator=(const Polynomial& other) = default;
Polynomial& Polynomial::operator=(Polynomial&& other) noexcept = default;
Polynomial::~Polynomial() = default;

Polynomial::Polynomial(const Scalar& coefficient, const Monomial& monomial) {
  ensure(!coefficient.hasLetters(), "a coefficient is a number");
  add(monomial, coefficient);
}

Polynomial Polynomial::letter(const std::string& name) { return {1, {{name, 1}}}; }

void Polynomial::add(const Monomial& monomial, const Scalar& coefficient) {
  spend(placingSteps(monomial, terms_.size()));
  const auto [term, isNew] = terms_.try_emplace(monomial, coefficient);
  if (!isNew) term->second += coefficient;
  if (term->second.isZero()) terms_.erase(term);
  if (terms_.size() > limits::kPolynomialTerms) refuseTerms();
}

int Polynomial::degree() const { return isZero() ? -1 : quadrica::degree(terms_.begin()->first); }
Scalar Polynomial::leadingCoefficient() const { return isZero() ? Scalar() : terms_.begin()->second; }

std::vector<std::string> Polynomial::letters() const {
  LetterSet letters(naturallyBefore);
  collectLetters(*this, letters);
  return {letters.begin(), letters.end()};
}

Scalar Polynomial::coefficient(const Monomial& monomial) const {
  const auto found = terms_.find(monomial);
  return found == terms_.end() ? leadingCoefficient() * 0 : found->second;
}

std::vector<Polynomial> Polynomial::coefficientsOf(const std::string& name) const {
  std::vector<Polynomial> coefficients;
  for (const auto& term : terms_) {
    Monomial rest = term.first;
    const std::size_t exponent = removeLetter(rest, name);
    if (coefficients.size() <= exponent) coefficients.resize(exponent + 1);
    coefficients[exponent].add(rest, term.second);
  }
  return coefficients;
}

Polynomial Polynomial::derivative(const std::string& name) const {
  Polynomial result;
  for (const auto& term : terms_) {
    Monomial rest = term.first;
    const int exponent = removeLetter(rest, name);
    if (exponent > 0) result.add(exponent > 1 ? product(rest, {{name, exponent - 1}}) : rest, term.second * exponent);
  }
  return result;
}

Scalar Polynomial::substitute(const std::map<std::string, Scalar>& values) const {
  Scalar sum;
  for (const auto& [monomial, coefficient] : terms_) {
    Scalar term = coefficient;
    for (const auto& [name, exponent] : monomial) {
      const auto value = values.find(name);
      term *= pow(value == values.end() ? Scalar::letter(name) : value->second, exponent);
    }
    sum += term;
  }
  return sum;
}

Polynomial& Polynomial::operator+=(const Polynomial& other) {
  if (this == &other) return *this = other * 2;
  for (const auto& [monomial, coefficient] : other.terms_) add(monomial, coefficient);
  return *this;
}

Polynomial& Polynomial::operator-=(const Polynomial& other) {
  if (this == &other) return *this = 0;
  for (const auto& [monomial, coefficient] : other.terms_) add(monomial, -coefficient);
  return *this;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  if (a.terms_.size() * b.terms_.size() > limits::kTermProducts) refuseTerms();
  if (a.degree() + b.degree() > limits::kDegree) {
    throw Error(ErrorKind::Limit, "The degree would pass " + std::to_string(limits::kDegree) + ".");
  }
  Polynomial result;
  for (const auto& x : a.terms_) {
    for (const auto& y : b.terms_) result.add(product(x.first, y.first), x.second * y.second);
  }
  return result;
}

bool operator==(const Polynomial& a, const Polynomial& b) { return (a - b).isZero(); }

std::vector<std::string> lettersOf(const std::vector<Scalar>& scalars) {
  LetterSet letters(naturallyBefore);
  for (const Scalar& scalar : scalars) {
    if (!scalar.hasLetters()) continue;
    collectLetters(scalar.numerator(), letters);
    collectLetters(scalar.denominator(), letters);
  }
  return {letters.begin(), letters.end()};
}

Scalar substitute(const Scalar& a, const std::map<std::string, Scalar>& values) {
  return a.hasLetters() ? a.numerator().substitute(values) / a.denominator().substitute(values) : a;
}

}  // namespace quadrica
