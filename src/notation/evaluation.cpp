#include "notation/evaluation.hpp"

#include "math/polynomials/polynomial.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "math/polynomials/trigonometry.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

Scalar rootOf(const Scalar& radicand) {
  if (radicand.isRational()) return squareRoot(radicand.rational());
  if (!parametersOf({radicand}).empty()) return rootOfLetters(radicand);
  if (std::optional<Scalar> root = pentagonalRoot(radicand)) return std::move(*root);
  throw Error(ErrorKind::Domain, "Square roots are taken of rational numbers and of letters only, not of " +
                                     quoted(radicand.toString()) + ".");
}

Scalar absoluteValue(const Scalar& a) {
  if (a.isReal()) return abs(a);
  throw Error(ErrorKind::Domain, "The absolute value is taken of real numbers only here.");
}

Scalar power(const Scalar& base, const Scalar& exponent) {
  if (exponent.isInteger()) return pow(base, exponent.integer());
  if ((exponent * 2).isInteger()) return pow(rootOf(base), (exponent * 2).integer());
  throw Error(ErrorKind::Domain, "An exponent must be a whole number, not " + quoted(exponent.toString()) + ".");
}

/// Nothing for another function.
std::optional<Scalar> circularFunction(const Expression& call) {
  const std::string& name = call.name;
  if ((name != "cos" && name != "sin" && name != "tan" && name != "cot") || call.operands.size() != 1)
    return std::nullopt;
  const auto [cosine, sine] = cosineAndSine(evaluate(call.operands[0]));
  return name == "cos" ? cosine : name == "sin" ? sine : name == "tan" ? sine / cosine : cosine / sine;
}

/// Polynomial terms are collected in place, so that a long sum takes linear time.
Scalar sum(const std::vector<Expression>& terms) {
  Polynomial polynomial;
  Scalar rest;
  for (const Expression& term : terms) {
    const Scalar value = evaluate(term);
    if (value.hasLetters() && value.isPolynomial()) {
      polynomial += value.numerator();
    } else {
      rest += value;
    }
  }
  return Scalar(std::move(polynomial)) + rest;
}

Scalar valueOf(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.kind) {
    case Kind::Number: return expression.number;
    case Kind::Letter: return expression.name == "i" ? squareRoot(-1) : Scalar::letter(expression.name);
    case Kind::Sum: return sum(operands);
    case Kind::Negation: return -evaluate(operands[0]);
    case Kind::Product: {
      Scalar product = 1;
      for (const Expression& factor : operands) product *= evaluate(factor);
      return product;
    }
    case Kind::Quotient: return evaluate(operands[0]) / evaluate(operands[1]);
    case Kind::Power: return power(evaluate(operands[0]), evaluate(operands[1]));
    case Kind::Call:
      if (expression.name == "sqrt" && operands.size() == 1) return rootOf(evaluate(operands[0]));
      if (expression.name == "abs") return absoluteValue(evaluate(operands[0]));
      if (std::optional<Scalar> value = circularFunction(expression)) return std::move(*value);
      throw Error(ErrorKind::Domain, "The function " + expression.name + " has no exact value here. " +
                                         "Use fractions, decimals or square roots.");
    case Kind::Equation: return evaluate(operands[0]) - evaluate(operands[1]);
    case Kind::Definition: return evaluate(operands.back());
    case Kind::Matrix: break;
  }
  if (operands.size() == 1) return evaluate(operands[0]);
  throw Error(ErrorKind::Notation, "A list stands where a single number or formula is expected.");
}

}  // namespace

Scalar evaluate(const Expression& expression) {
  return atPlace(expression.span, [&] { return valueOf(expression); });
}

PlacedMatrix evaluateMatrix(const Expression& expression) {
  if (expression.kind != Kind::Matrix) {
    return {Matrix<Scalar>(1, 1, evaluate(expression)), Matrix<Span>(1, 1, expression.span)};
  }
  const std::size_t columns = expression.columns;
  const std::size_t rows = expression.operands.size() / columns;
  const auto entry = [&](std::size_t i, std::size_t j) -> const Expression& {
    return expression.operands[i * columns + j];
  };
  return {Matrix<Scalar>::generate(rows, columns, [&](std::size_t i, std::size_t j) { return evaluate(entry(i, j)); }),
          Matrix<Span>::generate(rows, columns, [&](std::size_t i, std::size_t j) { return entry(i, j).span; })};
}

}  // namespace quadrica
