#include "calculators/kit/read_form.hpp"

#include "base/text.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

/// The smallest summand that holds the monomial.
Span placeOf(const Expression& expression, const Monomial& monomial) {
  if (expression.kind == Kind::Sum || expression.kind == Kind::Equation || expression.kind == Kind::Definition) {
    for (const Expression& operand : expression.operands) {
      if (!evaluate(operand).numerator().coefficient(monomial).isZero()) return placeOf(operand, monomial);
    }
  }
  return expression.span;
}

bool isFormIn(const Polynomial& polynomial, const std::vector<std::string>& variables) {
  return std::all_of(polynomial.terms().begin(), polynomial.terms().end(),
                     [&](const auto& term) { return degreeIn(term.first, variables) == 2; });
}

std::vector<std::string> variablesOf(const Expression& expression, const Scalar& value, bool parameters,
                                     const Domain& over) {
  std::vector<std::string> letters;
  if (expression.kind == Kind::Definition) {
    for (auto letter = expression.operands.begin(); letter + 1 != expression.operands.end(); ++letter) {
      if (std::find(letters.begin(), letters.end(), letter->name) != letters.end()) {
        throw Error(ErrorKind::Domain, "The variable " + letter->name + " is listed twice.", letter->span);
      }
      letters.push_back(letter->name);
    }
    return letters;
  }
  letters = lettersOf(expression);
  std::erase_if(letters, [&](const std::string& letter) { return over.isConstant(letter); });
  if (letters.empty()) return {"x"};
  const auto suits = [&](const std::vector<std::string>& variables) {
    return isPolynomialIn(value, variables) && isFormIn(value.numerator(), variables);
  };
  if (!parameters || suits(letters)) return letters;
  std::vector<std::string> late = lateLetters(letters);
  if (late.empty() || suits(late)) return late.empty() ? letters : late;
  if (std::find(letters.begin(), letters.end(), "t") != letters.end()) late.emplace_back("t");
  return suits(late) ? late : letters;
}

}  // namespace

int degreeIn(const Monomial& monomial, const std::vector<std::string>& variables) {
  int total = 0;
  for (const auto& [name, exponent] : monomial) {
    if (std::find(variables.begin(), variables.end(), name) != variables.end()) total += exponent;
  }
  return total;
}

std::vector<std::string> lateLetters(std::vector<std::string> letters) {
  std::erase_if(letters, [](const std::string& letter) { return letter[0] < 'u' || letter[0] > 'z'; });
  return letters;
}

bool isPolynomialIn(const Scalar& value, const std::vector<std::string>& variables) {
  std::vector<std::string> hidden = value.denominator().letters();
  for (const std::string& letter : lettersOf({value})) {
    for (std::string& inside : lettersInside(letter)) hidden.push_back(std::move(inside));
  }
  return std::find_first_of(hidden.begin(), hidden.end(), variables.begin(), variables.end()) == hidden.end();
}

Scalar evaluateIn(const Expression& expression, const Domain& over) {
  return over.extension ? over.element(evaluate(expression)) : evaluate(expression);
}

Polynomial evaluatePolynomial(const Expression& expression, const Domain& over) {
  const Scalar value = evaluateIn(expression, over);
  if (hasTiedLetters({value}))
    throw Error(ErrorKind::Domain,
                "This holds a root, cosine or sine that is no plain number, so it is not a polynomial.",
                expression.span);
  if (value.isPolynomial()) return value.numerator();
  throw Error(ErrorKind::Domain, "A letter stands in a denominator, so this is not a polynomial.", expression.span);
}

QuadraticForm formOfPolynomial(const Expression& expression, bool parameters, const Domain& over) {
  if (expression.kind == Kind::Equation) {
    throw Error(ErrorKind::Domain,
                "This is an equation. A quadratic form has no right side; type the polynomial alone.",
                expression.operands[1].span);
  }
  const Scalar value = evaluateIn(expression, over);
  const std::vector<std::string> variables = variablesOf(expression, value, parameters, over);
  if (const std::vector<std::string> fewer = variablesOf(expression, value, true, over); fewer != variables) {
    std::vector<std::string> others = variables;
    std::erase_if(others,
                  [&](const std::string& letter) { return std::count(fewer.begin(), fewer.end(), letter) > 0; });
    throw Error(ErrorKind::Domain,
                "As a form in " + listInWords(fewer) + ", this has " + listInWords(others) +
                    " in its coefficients, but numbers are needed here.",
                expression.span);
  }
  const Polynomial polynomial =
      parameters && isPolynomialIn(value, variables) ? value.numerator() : evaluatePolynomial(expression, over);
  for (const auto& term : polynomial.terms()) {
    const int termDegree = degreeIn(term.first, variables);
    if (termDegree == 2) continue;
    refuseTerm(expression, term.first,
               "has degree " + std::to_string(termDegree) + ", but every term of a quadratic form has degree 2.");
  }
  Matrix<Scalar> p = matrixOfForm(polynomial, variables);
  return {value.isPolynomial() ? std::move(p) : Scalar::quotient(1, value.denominator()) * p, variables};
}

PlacedMatrix binaryFormCoefficients(const PlacedMatrix& list) {
  const Matrix<Scalar>& p = list.entries;
  if (p.entries().size() == 3)
    return {Matrix<Scalar>::fromRow(p.entries()), Matrix<Span>::fromRow(list.places.entries())};
  if (p.rows() != 2 || !p.isSymmetric()) {
    throw Error(ErrorKind::Domain,
                "A binary form is three coefficients [a, b, c], or ax^2 + bxy + cy^2 in two variables.");
  }
  return {{{p(0, 0), p(0, 1) * 2, p(1, 1)}}};
}

PlacedMatrix binaryFormCoefficients(const Expression& expression) {
  const QuadraticForm form = formOfPolynomial(expression, false);
  if (form.variables.size() > 1) return binaryFormCoefficients(PlacedMatrix{form.matrix});
  const bool onlyY = lowerCase(form.variables[0]) == "y";
  return {{{onlyY ? 0 : form.matrix(0, 0), 0, onlyY ? form.matrix(0, 0) : 0}}};
}

void refuseTerm(const Expression& expression, const Monomial& monomial, const std::string& reason) {
  const std::string term =
      monomial.empty() ? "The constant term" : "The term " + Scalar(Polynomial(1, monomial)).toString();
  throw Error(ErrorKind::Domain, term + " " + reason, placeOf(expression, monomial));
}

}  // namespace quadrica
