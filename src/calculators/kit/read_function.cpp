#include "calculators/kit/read_function.hpp"

#include "base/text.hpp"
#include "math/analysis/guards.hpp"
#include "math/analysis/values.hpp"
#include "notation/evaluation.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Term::Kind;

constexpr std::pair<std::string_view, Function> kFunctions[] = {
    {"ln", Function::Ln},       {"log", Function::Ln},      {"sin", Function::Sin},     {"cos", Function::Cos},
    {"tan", Function::Tan},     {"asin", Function::Asin},   {"acos", Function::Acos},   {"atan", Function::Atan},
    {"arcsin", Function::Asin}, {"arccos", Function::Acos}, {"arctan", Function::Atan}, {"sinh", Function::Sinh},
    {"cosh", Function::Cosh},   {"tanh", Function::Tanh},   {"abs", Function::Abs},     {"sign", Function::Sign},
    {"cot", Function::Cot},     {"sec", Function::Sec},     {"csc", Function::Csc},     {"acot", Function::Acot},
    {"coth", Function::Coth},   {"asinh", Function::Asinh}, {"acosh", Function::Acosh}, {"atanh", Function::Atanh},
    {"acoth", Function::Acoth}, {"log10", Function::Log10}, {"log2", Function::Log2}};

/// A constant is computed at once.
Term node(Kind kind, std::vector<Term> operands, const Span& place, Function function = {}) {
  return atPlace(place, [&] {
    if (!std::all_of(operands.begin(), operands.end(), [](const Term& operand) { return operand.isConstant(); })) {
      return Term::verbatim(kind, std::move(operands), function, place);
    }
    Term constant = simplifiedNode(kind, operands, function);
    if (constant.range().isDefined()) return constant;
    throw Error(ErrorKind::Domain, "This has no real value, or one beyond 10^308.");
  });
}

Term letterTerm(const Expression& letter, const std::vector<Term>& variables) {
  for (const Term& variable : variables) {
    if (variable.key() == letter.name) return variable;
  }
  if (letter.name == "e") return Term::e();
  if (letter.name == "π") return Term::pi();
  throw Error(ErrorKind::Domain,
              letter.name == "i"
                  ? "Only real functions are taken, and i is the imaginary unit."
                  : "The letter " + letter.name + " is neither a variable here nor one of the constants e and π.",
              letter.span);
}

Term callTerm(const Expression& call, const std::vector<Term>& arguments) {
  if (arguments.size() != 1) throw Error(ErrorKind::Domain, "Here a function takes one argument.", call.span);
  if (call.name == "sqrt") return node(Kind::Power, {arguments[0], Scalar(Rational(1, 2))}, call.span);
  if (call.name == "cbrt") return node(Kind::Power, {arguments[0], Scalar(Rational(1, 3))}, call.span);
  if (call.name == "exp") return node(Kind::Power, {Term::e(), arguments[0]}, call.span);
  for (const auto& [name, function] : kFunctions) {
    if (name == call.name) return node(Kind::Call, arguments, call.span, function);
  }
  throw Error(ErrorKind::Domain,
              "The function " + call.name +
                  " is not available here. There are roots, exp, logarithms, abs, sign, and the trigonometric and "
                  "hyperbolic functions with their inverses.",
              call.span);
}

/// What follows "f(x, y) =" or "z =".
const Expression& bodyOf(const Expression& typed) {
  if (typed.kind == Expression::Kind::Definition) return typed.operands.back();
  if (typed.kind != Expression::Kind::Equation) return typed;
  const Expression& left = typed.operands[0];
  const std::vector<std::string> letters = lettersOf(typed.operands[1]);
  if (left.kind == Expression::Kind::Letter && !letters.empty() &&
      std::count(letters.begin(), letters.end(), left.name) == 0)
    return typed.operands[1];
  throw Error(ErrorKind::Notation, "This is an equation. Type a function, such as x^2 + y^2.", typed.span);
}

std::vector<std::string> variableNames(const Expression& typed, std::size_t dimension,
                                       const std::vector<std::string>& further) {
  std::vector<std::string> names;
  if (typed.kind == Expression::Kind::Definition) {
    for (std::size_t i = 0; i + 1 < typed.operands.size(); ++i) {
      const Expression& letter = typed.operands[i];
      if (std::count(names.begin(), names.end(), letter.name) > 0)
        throw Error(ErrorKind::Notation, "This variable is declared twice.", letter.span);
      names.push_back(letter.name);
    }
    return names;
  }
  names = lettersOf(bodyOf(typed));
  names.insert(names.end(), further.begin(), further.end());
  std::sort(names.begin(), names.end(), naturallyBefore);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  std::erase_if(names, [](const std::string& name) { return name == "e" || name == "π"; });
  if (names.size() >= dimension || dimension > kMostVariables) return names;
  std::vector<std::string> indexed(dimension);
  for (std::size_t i = 0; i < dimension; ++i) indexed[i] = "x" + std::to_string(i + 1);
  for (const std::vector<std::string>& usual : {defaultVariables(dimension), indexed}) {
    if (std::includes(usual.begin(), usual.end(), names.begin(), names.end(), naturallyBefore)) return usual;
  }
  return names;
}

const char* reasonFor(const Term& part) {
  if (part.is(Kind::Power)) {
    if (isOddRoot(part[1]))
      return "The base of this power is 0 at the point, where the rules of differentiation do not apply.";
    return part[1].isInteger() ? "This denominator is 0 at the point, so the function is not defined there."
                               : "This root or power needs a positive base, and its base is not positive at the point.";
  }
  switch (part.function()) {
    case Function::Log10:
    case Function::Log2:
    case Function::Ln: return "The argument of this logarithm is not positive at the point.";
    case Function::Abs:
      return "This absolute value has its corner at the point, where the rules of differentiation do not apply.";
    case Function::Sign: return "This sign jumps at the point.";
    case Function::Tan:
    case Function::Cot:
    case Function::Sec:
    case Function::Csc:
    case Function::Coth: return "This function has a pole at the point.";
    case Function::Acosh: return "The argument of this function must be above 1 at the point.";
    case Function::Acoth: return "The argument of this function must be above 1 in size at the point.";
    default: return "The argument of this function must lie strictly between −1 and 1 at the point.";
  }
}

}  // namespace

Term readTerm(const Expression& typed, const std::vector<Term>& variables) {
  std::vector<Term> operands;
  operands.reserve(typed.operands.size());
  for (const Expression& operand : typed.operands) operands.push_back(readTerm(operand, variables));
  switch (typed.kind) {
    case Expression::Kind::Number: return node(Kind::Product, {Scalar(typed.number)}, typed.span);
    case Expression::Kind::Letter: return letterTerm(typed, variables);
    case Expression::Kind::Sum: return node(Kind::Sum, operands, typed.span);
    case Expression::Kind::Negation: return node(Kind::Product, {-1, operands[0]}, typed.span);
    case Expression::Kind::Product: return node(Kind::Product, operands, typed.span);
    case Expression::Kind::Quotient:
      return node(Kind::Product, {operands[0], node(Kind::Power, {operands[1], -1}, typed.operands[1].span)},
                  typed.span);
    case Expression::Kind::Power: return node(Kind::Power, operands, typed.span);
    case Expression::Kind::Call: return callTerm(typed, operands);
    default:
      if (operands.size() == 1) return operands[0];
      throw Error(ErrorKind::Notation, "A list stands where a single formula is expected.", typed.span);
  }
}

TypedFunction readFunction(const Inputs& inputs, std::string_view name, std::size_t dimension,
                           const std::vector<std::string>& further) {
  return inputs.blaming(name, [&] {
    const Expression& typed = inputs.expression(name);
    const std::vector<std::string> names = variableNames(typed, dimension, further);
    const Expression& body = bodyOf(typed);
    const std::vector<Expression> parts = body.kind == Expression::Kind::Matrix ? body.operands : std::vector{body};
    if (std::max(names.size(), parts.size()) > kMostVariables) {
      inputs.refuse(name,
                    "A function may have at most " + counted(kMostVariables, "variable") + ", and as many components.",
                    ErrorKind::Limit);
    }
    TypedFunction f;
    for (const std::string& letter : names) f.variables.push_back(Term::variable(f.variables.size(), letter));
    for (const Expression& part : parts) f.components.push_back(readTerm(part, f.variables));
    return f;
  });
}

bool warnOfParameters(const Inputs& inputs, Answer& answer, std::string_view name, const TypedFunction& f) {
  if (inputs.expression(name).kind == Expression::Kind::Definition) return false;
  std::vector<std::string> parameters;
  bool hasUsual = false;
  for (const Term& variable : f.variables) {
    const std::string& letter = variable.key();
    hasUsual |= letter[0] >= 'x' && letter[0] <= 'z';
    if ((letter[0] >= 'a' && letter[0] <= 'q') || letter == "α" || letter == "β") parameters.push_back(letter);
  }
  if (!hasUsual || parameters.empty()) return false;
  answer.warn(
      prose("Here # like the other letters, not as a parameter. To fix a parameter, type its value.",
            listInWords(parameters) + (parameters.size() == 1 ? " counts as a variable" : " count as variables")));
  return true;
}

std::vector<Term> readConstants(const Inputs& inputs, std::string_view name) {
  const Matrix<Scalar>& entries = inputs.matrix(name);
  std::vector<Term> constants;
  for (const Scalar& entry : entries.entries()) {
    try {
      constants.push_back(readTerm(parseExpression(entry.toString()), {}));
    } catch (const Error& error) {
      inputs.refuseEntry(name, constants.size() / entries.columns(), constants.size() % entries.columns(),
                         error.message);
    }
  }
  return constants;
}

std::vector<Term> readPoint(const Inputs& inputs, std::string_view name, const std::vector<Term>& variables) {
  std::vector<Term> point = readConstants(inputs, name);
  if (point.size() == variables.size()) return point;
  std::vector<std::string> names(variables.size());
  std::transform(variables.begin(), variables.end(), names.begin(),
                 [](const Term& variable) { return variable.key(); });
  inputs.refuse(name, "The point has " + counted(point.size(), "coordinate") + ", but the function has " +
                          counted(names.size(), "variable") + (names.empty() ? "." : ": " + listInWords(names) + "."));
}

void requireSmooth(const std::vector<Term>& components, const std::vector<Term>& point, std::string_view input) {
  for (const Term& component : components) {
    if (const auto part = singularPart(component, point))
      throw Error(ErrorKind::Domain, reasonFor(*part), part->place(), std::string(input));
  }
}

}  // namespace quadrica::analysis
