// toFormula for an Expression: what was typed, with the brackets that its meaning needs.

#include "base/text.hpp"
#include "calculators/kit/typeset.hpp"
#include "notation/expression.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

/// A typed number is whole or a terminating decimal, and is shown as one.
Formula numberFormula(const Rational& number) {
  if (number.isInteger()) return toFormula(number);
  const std::size_t enough = number.numerator().bitLength() + number.denominator().bitLength();
  const std::string decimal = toDecimal(number, static_cast<int>(enough));
  const bool terminates = divides(number.denominator(), pow(Integer(10), number.denominator().bitLength()));
  return terminates ? numeral(decimal) : toFormula(number);
}

/// A name of the notebook may have several letters.
bool isWord(const std::string& name) {
  return name.find_first_not_of("0123456789", sequenceLength(name[0])) != std::string::npos;
}

bool isWorded(const Expression& e) {
  return e.kind == Kind::Letter ? isWord(e.name) : e.kind == Kind::Call && e.name[0] == '.';
}

Formula productFormula(const std::vector<Expression>& factors) {
  std::vector<Formula> parts;
  bool followsWord = false;
  for (const Expression& factor : factors) {
    Formula part = asFactor(toFormula(factor));
    const Formula* first = &part;
    while ((first->kind == Formula::Kind::Row || first->kind == Formula::Kind::Script) && !first->empty()) {
      first = first->children.data();
    }
    const bool needsDot = first->kind == Formula::Kind::Number || first->kind == Formula::Kind::Fraction;
    if (!parts.empty() && (needsDot || isWorded(factor) || followsWord)) parts.push_back(Formula::op("·"));
    parts.push_back(std::move(part));
    followsWord = isWorded(factor);
  }
  return Formula::row(std::move(parts));
}

Formula callFormula(const Expression& call) {
  const std::vector<Expression>& operands = call.operands;
  if (call.name[0] == '=') return math("# = #", call.name.substr(1), operands[0].name);
  if (call.name[0] == '.' || call.name[0] == '[') {
    const Formula owner = operands[0].kind == Kind::Call ? toFormula(operands[0]) : asBase(toFormula(operands[0]));
    if (call.name[0] == '.') return Formula::row({owner, Formula::words(call.name)});
    return math("#[#]", owner, commaSeparated(formulasOf(std::vector(operands.begin() + 1, operands.end()))));
  }
  Formula arguments = commaSeparated(formulasOf(operands));
  if (call.name == "sqrt") return Formula::root(std::move(arguments));
  if (call.name == "abs") return math("\\abs#", arguments);
  return math("#(#)", Formula::function(call.name), arguments);
}

}  // namespace

Formula toFormula(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.kind) {
    case Kind::Number: return numberFormula(expression.number);
    case Kind::Letter:
      return isWord(expression.name) ? Formula::function(expression.name) : letterFormula(expression.name);
    case Kind::Sum: return sumOf(formulasOf(operands));
    case Kind::Negation: return multipleOf(-1, toFormula(operands[0]));
    case Kind::Product: return productFormula(operands);
    case Kind::Quotient: return math("\\frac##", operands[0], operands[1]);
    case Kind::Power: return math("#^#", asBase(toFormula(operands[0])), operands[1]);
    case Kind::Call: return callFormula(expression);
    case Kind::Matrix: return Formula::matrix(expression.columns, formulasOf(operands));
    case Kind::Equation: return math("# = #", operands[0], operands[1]);
    case Kind::Definition: break;
  }
  return toFormula(operands.back());
}

}  // namespace quadrica
