#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "math/numbers/scalar.hpp"

namespace quadrica {

/// The natural order of letters: alphabetical, then by the number that follows, so x2 comes before x10.
bool naturallyBefore(const std::string& a, const std::string& b);

/// Letters in natural order, each with a positive exponent. The empty monomial is 1.
using Monomial = std::vector<std::pair<std::string, int>>;

int degree(const Monomial& monomial);
Monomial product(const Monomial& a, const Monomial& b);

/// A polynomial in any letters, with numbers as coefficients.
class Polynomial {
 public:
  /// Higher total degree first, then x² before xy before y².
  struct LeadsBefore {
    bool operator()(const Monomial& a, const Monomial& b) const;
  };
  using Terms = std::map<Monomial, Scalar, LeadsBefore>;

  Polynomial();
  /// The constant must have no letters.
  Polynomial(const Scalar& constant);
  Polynomial(int constant);
  Polynomial(const Scalar& coefficient, const Monomial& monomial);
  static Polynomial letter(const std::string& name);

  Polynomial(const Polynomial& other);
  Polynomial(Polynomial&& other) noexcept;
  Polynomial& operator=(const Polynomial& other);
  Polynomial& operator=(Polynomial&& other) noexcept;
  ~Polynomial();

  /// The terms, none of which has the coefficient 0.
  const Terms& terms() const { return terms_; }
  bool isZero() const { return terms_.empty(); }
  /// The total degree; −1 for the zero polynomial.
  int degree() const;
  /// The letters that occur, in natural order.
  std::vector<std::string> letters() const;
  Scalar coefficient(const Monomial& monomial) const;
  Scalar leadingCoefficient() const;

  /// As a polynomial in one letter: its coefficients, lowest first.
  std::vector<Polynomial> coefficientsOf(const std::string& name) const;
  Polynomial derivative(const std::string& name) const;
  /// Puts the values in place of their letters, all at once; other letters stay.
  Scalar substitute(const std::map<std::string, Scalar>& values) const;

  Polynomial& operator+=(const Polynomial& other);
  Polynomial& operator-=(const Polynomial& other);
  Polynomial operator-() const { return Polynomial() - *this; }
  friend Polynomial operator+(Polynomial a, const Polynomial& b) { return std::move(a += b); }
  friend Polynomial operator-(Polynomial a, const Polynomial& b) { return std::move(a -= b); }
  /// Throws a limit error if the degree or the number of terms would be huge.
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
  friend bool operator==(const Polynomial& a, const Polynomial& b);

 private:
  void add(const Monomial& monomial, const Scalar& coefficient);

  Terms terms_;
};

/// The letters of the numerators and denominators, in natural order.
std::vector<std::string> lettersOf(const std::vector<Scalar>& scalars);

/// Throws a domain error if the values make the denominator vanish.
Scalar substitute(const Scalar& a, const std::map<std::string, Scalar>& values);

}  // namespace quadrica
