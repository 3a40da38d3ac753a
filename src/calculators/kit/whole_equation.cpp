#include "calculators/kit/whole_equation.hpp"

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/kit/read_form.hpp"
#include "notation/evaluation.hpp"
#include "notation/readers.hpp"

namespace quadrica {
namespace {

std::vector<const WholeEquation*>& declared() {
  static std::vector<const WholeEquation*> all;
  return all;
}

std::string pellNumber(Polynomial& form, Scalar& value, const Span& place) {
  const auto& terms = form.terms();
  const auto isSquare = [](const auto& term) { return term.first.size() == 1; };
  if (terms.size() == 2 && std::all_of(terms.begin(), terms.end(), isSquare)) {
    const Scalar first = terms.begin()->second;
    const Scalar second = terms.rbegin()->second;
    for (const Scalar& unit : {first, second}) {
      if (unit * unit != 1) continue;
      value *= unit;
      return (-first * second).toString();
    }
  }
  throw Error(ErrorKind::Domain, "Pell’s equation has the shape x^2 - dy^2 = 1. “Represent a number” solves others.",
              place);
}

std::optional<EquationSides> sidesOfAbsolute(const std::string& text) {
  if (text.find('|') == std::string::npos && text.find("abs") == std::string::npos) return {};
  const Expression equation = parseExpression(text);
  if (equation.kind != Expression::Kind::Equation) return {};
  const Expression& left = equation.operands[0];
  if (left.kind != Expression::Kind::Call || left.name != "abs" || !lettersOf(equation.operands[1]).empty()) return {};
  const Scalar value = evaluate(equation.operands[1]);
  if (!value.isReal() || value.sign() < 0) {
    throw Error(ErrorKind::Domain, "An absolute value never equals this number.", equation.operands[1].span);
  }
  const std::string inside = Scalar(evaluatePolynomial(left.operands[0])).toString() + " = ";
  EquationSides sides{inside + value.toString()};
  if (value.isZero()) return sides;
  const std::string other = inside + (-value).toString();
  sides.doubts.push_back(
      {"This set is the union of two quadrics, " + sides.left + " and " + other + ". The answer is for the first.",
       {{"The other part: " + other, {0, countCodePoints(text)}, other}}});
  return sides;
}

std::optional<EquationSides> sidesOfCongruence(const std::string& text, const std::string& modulusInput) {
  std::string plain = text;
  for (const auto& [written, meant] : {std::pair{"≡", "="},
                                       {"\\equiv", "="},
                                       {"\\pmod", " mod"},
                                       {"\\bmod", " mod"},
                                       {"\\mod", " mod"},
                                       {"modulo", "mod"}}) {
    plain = join(split(plain, written), meant);
  }
  const std::size_t at = plain.find("mod");
  if (at == std::string::npos) return plain == text ? std::nullopt : std::optional(EquationSides{plain});
  std::string_view equation = trim(std::string_view(plain).substr(0, at));
  std::string_view modulus = trim(std::string_view(plain).substr(at + 3));
  if (equation.ends_with('(') && modulus.ends_with(')')) {
    equation.remove_suffix(1);
    modulus.remove_suffix(1);
  }
  if (trim(modulus).empty())
    throw Error(ErrorKind::Notation, "The modulus is missing after “mod”.", Span{0, countCodePoints(text)});
  return EquationSides{std::string(equation), modulusInput, std::string(trim(modulus)), {}, "modulus"};
}

}  // namespace

WholeEquation::WholeEquation(std::string calculatorId, std::string leftInput, std::string rightInput, Left leftSide)
    : calculator(std::move(calculatorId)), left(std::move(leftInput)), right(std::move(rightInput)), takes(leftSide) {
  declared().push_back(this);
}

std::optional<EquationSides> sidesOf(const std::string& calculator, const std::string& input, const std::string& text) {
  const auto found = std::find_if(declared().begin(), declared().end(), [&](const WholeEquation* whole) {
    return whole->calculator == calculator && whole->left == input;
  });
  if (found == declared().end()) return {};
  if ((*found)->takes == WholeEquation::Left::Congruence) return sidesOfCongruence(text, (*found)->right);
  const bool isPell = (*found)->takes == WholeEquation::Left::PellNumber;
  const WorkAllowance allowance(limits::kReadingSteps, "Multiplied out, this equation is too large.");
  if ((*found)->takes == WholeEquation::Left::Absolute) return sidesOfAbsolute(text);
  Source source(text);
  Expression equation;
  try {
    auto read = readMatrixOrFormula(source);
    if (!std::holds_alternative<Expression>(read)) return {};
    equation = std::get<Expression>(std::move(read));
  } catch (const Error&) {
    // The input's own reader tries other readings, or names the fault.
    return {};
  }
  const bool hasRightSide = equation.kind == Expression::Kind::Equation;
  if (isPell ? lettersOf(equation).size() < 2 : !hasRightSide) return {};
  Polynomial form = evaluatePolynomial(equation);
  Scalar value = -form.coefficient({});
  form += value;
  if (!hasRightSide && value.isZero()) value = 1;
  if (form.isZero()) throw Error(ErrorKind::Domain, "No variable is left in this equation.", equation.span);
  for (const auto& term : form.terms()) {
    if (degree(term.first) == 2) continue;
    try {
      refuseTerm(equation, term.first, "is not of degree 2, but the equation must be: quadratic form = number.");
    } catch (const Error& error) {
      throw ChoiceError(error, source.doubts.empty() ? std::vector<Rewrite>() : source.doubts[0].choices);
    }
  }
  std::string left = isPell ? pellNumber(form, value, equation.span) : Scalar(form).toString();
  // A variable whose terms cancel still counts.
  if (!isPell && form.letters() != lettersOf(equation)) left.insert(0, "q(" + join(lettersOf(equation), ", ") + ") = ");
  return EquationSides{std::move(left), (*found)->right, value.toString(), std::move(source.doubts)};
}

}  // namespace quadrica
