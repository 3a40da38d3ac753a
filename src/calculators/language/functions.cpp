// The calls of the Evaluator: its own functions, entries, members, and calculators.

#include "base/text.hpp"
#include "calculators/language/calls.hpp"
#include "calculators/language/derived_functions.hpp"
#include "math/polynomials/polynomial.hpp"
#include "notation/characters.hpp"
#include "notation/evaluation.hpp"
#include "notation/rewrites.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

/// The evaluator's own function of this name, or nothing.
std::string ownName(const std::string& word) {
  std::string name = lowerCase(word);
  if (isOneOf(name, {"det", "determinant"})) return "det";
  if (isOneOf(name, {"tr", "trace", "spur"})) return "tr";
  if (isOneOf(name, {"adj", "adjugate"})) return "adj";
  if (isOneOf(name, {"inv", "inverse"})) return "inv";
  if (isOneOf(name, {"transpose", "dot", "cross", "norm", "diag", "eye", "columns", "cofactors", "symmetric", "dist"}))
    return name;
  const std::vector<const Meaning*> found = meaningsOfFunction(word);
  return !found.empty() && found[0]->calculator->id == "matrix" ? found[0]->value : "";
}

Operand diagonalOf(const std::vector<Operand>& arguments, const Formula& name) {
  Operand result{Operand::Kind::Matrix, {}, name};
  std::vector<Scalar> entries;
  for (const Operand& argument : arguments) {
    result.error = std::max(result.error, argument.error);
    const bool isMatrix = std::min(argument.entries.rows(), argument.entries.columns()) > 1;
    if (isMatrix && arguments.size() == 1) {
      return {Operand::Kind::Vector, Matrix<Scalar>::fromRow(argument.entries.diagonal()), name, true, result.error};
    }
    if (isMatrix || argument.kind == Operand::Kind::Identity) {
      throw Error(ErrorKind::Domain, "diag takes the numbers of a diagonal, such as diag(1, 2, 3), or one matrix.");
    }
    entries.insert(entries.end(), argument.entries.entries().begin(), argument.entries.entries().end());
  }
  identitySize(entries.size());
  result.entries = Matrix<Scalar>::diagonalOf(entries);
  if (result.isRounded()) magnitudeOf(result);
  return result;
}

bool takesFormula(InputKind kind) {
  return kind == InputKind::Expression || kind == InputKind::Equation || kind == InputKind::Text;
}

}  // namespace

bool Evaluator::isFunction(const std::string& word) const {
  if (const Names::Entry* entry = setting_.names.find(word); entry && !entry->value.parameters.empty()) return true;
  if (word.size() < 2) return false;
  // With matrices Q and R, QR(…) is a product.
  if (word.size() == 2 && isName(word.substr(0, 1)) && isName(word.substr(1))) return false;
  return !ownName(word).empty() || !meaningsOfFunction(word).empty();
}

Operand Evaluator::call(const Expression& e, const Formula& name) {
  if (e.name[0] == '[') return entryOf(e, name);
  if (e.name[0] == '.') return memberOf(e, name);
  if (e.name[0] == '=') throw Error(ErrorKind::Notation, "This function takes no named arguments.");
  Operand value;
  if (const Names::Entry* entry = setting_.names.find(e.name); entry && !entry->value.parameters.empty()) {
    value = applied(entry->value, e);
  } else if (std::optional<Operand> own = builtIn(e, name)) {
    value = std::move(*own);
  } else if (!meaningsOfFunction(e.name).empty()) {
    value = calculated(e, {});
  } else {
    const Operand argument = operandOf(e.operands[0]);
    if (e.operands.size() > 1 || argument.kind != Operand::Kind::Number || argument.isRounded() || isOwnCall(e)) {
      throw Error(ErrorKind::Domain, "The function " + e.name + " does not take these arguments.");
    }
    try {
      value = Operand::number(evaluate(parseExpression(e.name + "(" + typed(argument) + ")")));
    } catch (Error& error) {
      error.span = e.span;
      throw;
    }
  }
  value.name = name;
  return value;
}

std::optional<Operand> Evaluator::builtIn(const Expression& e, const Formula& name) {
  const std::string function = isOneOf(e.name, {"sqrt", "abs"}) ? e.name : ownName(e.name);
  const std::size_t count = isOneOf(function, {"dot", "cross", "dist", "angle"}) ? 2 : 1;
  const bool takesAny = isOneOf(function, {"diag", "add", "multiply", "columns", "perpendicular", "independent"});
  if (function.empty() || (!takesAny && e.operands.size() != count)) {
    if (function.empty() || isOneOf(function, {"det", "tr", "adj", "inv"})) return {};
    throw Error(ErrorKind::Domain, "The function " + function + " takes " + counted(count, "argument") + ".");
  }
  MatrixOperations& operations = setting_.operations;
  const bool outer = std::exchange(inEntry_, function == "diag");
  std::vector<Operand> arguments;
  arguments.reserve(e.operands.size());
  for (const Expression& operand : e.operands) arguments.push_back(operandOf(operand));
  inEntry_ = outer;
  const Operand& a = arguments[0];
  if (std::optional<Operand> derived = derivedFunction(setting_, function, arguments, name)) return derived;
  if (function == "diag") return diagonalOf(arguments, name);
  if (function == "dot") return operations.dotProduct(a, arguments[1], name);
  if (function == "cross") return operations.crossProduct(a, arguments[1], name);
  if (function == "tr") return operations.traceOf(a, name);
  if (function == "adj") return operations.adjugateOf(a, name);
  if (function == "inv") return operations.invert(a, name);
  if (function == "transpose") return operations.transpose(a, name);
  if (function == "sqrt") return operations.rootOf(a, name);
  const bool isMatrix = std::min(a.entries.rows(), a.entries.columns()) > 1;
  if (function == "det" || (function == "abs" && isMatrix)) return operations.determinantOf(a, name);
  if (function == "eye") {
    const bool isSize = !a.isSized() && (a.number().isInteger() || a.number().isResidue());
    const Integer size = isSize ? toIntegers(a.entries)(0, 0) : 0;
    return Operand{Operand::Kind::Matrix, Matrix<Scalar>::identity(identitySize(size), setting_.over.element(1))};
  }
  if (!isMatrix) return operations.lengthOf(a, name);
  setting_.answer.warn(
      prose("$#$ is the spectral norm. The others are norms(A).frobenius, .norm_1 and .norm_inf.", name));
  return valueByCalculator(setting_, "norms", "norm_2", a, name);
}

Operand Evaluator::entryOf(const Expression& e, const Formula& name) {
  const Operand whole = operandOf(e.operands[0]);
  const Matrix<Scalar>& a = whole.entries;
  const bool isVector = std::min(a.rows(), a.columns()) == 1;
  if (!whole.isSized() || e.operands.size() > 3) {
    throw Error(ErrorKind::Domain,
                "An entry is A[row, column] or v[place], and A[row] is a row. For a product, write “*”.");
  }
  const auto index = [&](std::size_t k, std::size_t size) {
    const Domain ring = std::exchange(setting_.over, {});
    const Operand place = operandOf(e.operands[k]);
    setting_.over = ring;
    const bool isWhole = place.kind == Operand::Kind::Number && place.number().isInteger();
    if (isWhole && place.number().integer() >= 1 && place.number().integer() <= size) {
      return static_cast<std::size_t>(place.number().integer().toInt64() - 1);
    }
    throw Error(ErrorKind::Domain,
                "This index runs from 1 to " + std::to_string(size) + ". For a product, write “*” before the bracket.",
                e.operands[k].span);
  };
  Operand part;
  if (e.operands.size() == 3) {
    const std::size_t row = index(1, a.rows());
    part = Operand::number(a(row, index(2, a.columns())), name);
  } else {
    part = isVector ? Operand::number(a.entries()[index(1, a.entries().size())], name)
                    : Operand::vector(a.row(index(1, a.rows())), name);
  }
  part.error = whole.error;
  return part;
}

Operand Evaluator::memberOf(const Expression& e, const Formula& name) {
  const std::string member = e.name.substr(1);
  const Expression& owner = e.operands[0];
  const auto declares = [&](const CalculatorInfo* calculator) {
    return std::any_of(calculator->values.begin(), calculator->values.end(),
                       [&](const auto& value) { return value.first == member; });
  };
  const std::vector<const Meaning*> found = meaningsOfFunction(owner.kind == Kind::Call ? owner.name : "");
  Operand value;
  // As in NumPy, ".T" transposes, unless a function is asked for its value T.
  if (!found.empty() && found[0]->calculator->id != "matrix" &&
      (member != "T" || (declares(found[0]->calculator) && found[0]->value != "eigenvectors"))) {
    value = calculated(owner, member);
  } else if (const Operand whole = valueOf(owner);
             whole.origin && (member != "T" || (declares(whole.origin->calculator) &&
                                                (whole.isWholeAnswer || whole.origin->calculator->id != "eigen")))) {
    value = quadrica::valueOf(whole.origin, member);
  } else if (member == "T") {
    return setting_.operations.transpose(whole.kind == Operand::Kind::Other ? operandOf(owner) : whole, name);
  } else {
    throw Error(ErrorKind::Domain, "Only a calculator’s answer has values such as " + quoted(e.name) + ".");
  }
  value.name = name;
  return value;
}

Operand Evaluator::applied(const Operand& function, const Expression& e) {
  std::vector<Scalar> arguments;
  for (const Expression& operand : e.operands) {
    const Operand argument = operandOf(operand);
    exactText(argument);
    arguments.insert(arguments.end(), argument.entries.entries().begin(), argument.entries.entries().end());
  }
  if (arguments.size() != function.parameters.size()) {
    throw Error(ErrorKind::Domain, e.name + " takes " + counted(function.parameters.size(), "argument") + ".");
  }
  if (function.kind == Operand::Kind::Other) {
    throw Error(ErrorKind::Domain, e.name + " has no exact values. Try derivatives(" + e.name + ", point).value.");
  }
  std::map<std::string, Scalar> values;
  for (std::size_t k = 0; k < arguments.size(); ++k) values[function.parameters[k]] = arguments[k];
  const Matrix<Scalar> entries = function.entries.map([&](const Scalar& entry) { return substitute(entry, values); });
  return {function.kind, entries, {}, function.turns, function.error};
}

Operand Evaluator::calculated(const Expression& e, const std::string& member) {
  // An argument may be tried for several inputs, but is worked out once for each kind of text.
  std::map<std::pair<const Expression*, int>, std::string> texts;
  std::vector<Argument> arguments;
  for (const Expression& operand : e.operands) {
    const bool isKeyed = operand.kind == Kind::Call && operand.name[0] == '=';
    const auto text = [this, &texts, &operand, isKeyed](InputKind kind) {
      const bool isVerbatim = kind == InputKind::Ring || kind == InputKind::Choice || kind == InputKind::Names;
      if (isVerbatim || (isKeyed && kind == InputKind::Text))
        return isKeyed ? operand.operands[0].name : textAt(text_, operand.span);
      std::string& known = texts[{&operand, takesFormula(kind)}];
      if (!known.empty()) return known;
      if (!isKeyed) return known = textFor(kind, operand);
      try {
        return known = Evaluator(setting_, operand.operands[0].name).textFor(kind);
      } catch (Error& error) {
        error.span = operand.span;
        throw;
      }
    };
    arguments.push_back({isKeyed ? operand.name.substr(1) : "", operand.span, text});
  }
  const Meaning* chosen = nullptr;
  const auto calculation =
      runFirstFitting(inOrderFor(meaningsOfFunction(e.name), arguments[0].text(InputKind::Expression)), arguments,
                      Detail::Results, setting_.answer, &chosen);
  Operand value = member.empty() ? quadrica::valueOf(calculation, *chosen) : quadrica::valueOf(calculation, member);
  adopt(setting_.answer, *calculation, math("##", e, member.empty() ? Formula() : Formula::words("." + member)), value);
  return value;
}

std::string Evaluator::textFor(InputKind kind, const Expression& e) {
  const bool isStatement = e.kind == Kind::Equation || e.kind == Kind::Definition;
  if (!computes(e)) return textAt(text_, e.span);
  if (isStatement || (takesFormula(kind) && !isNamed(e))) return spelledText(e);
  const Operand value = valueOf(e);
  const std::string text = atPlace(e.span, [&] { return exactText(value); });
  const bool declares =
      !value.parameters.empty() && !value.isSized() && (kind == InputKind::Form || kind == InputKind::Expression);
  return declares ? "f(" + join(value.parameters, ", ") + ") = " + text : text;
}

void Evaluator::spell(const Expression& e, const Span& within, std::vector<Rewrite>& edits) {
  const bool isOwn = isNamed(e) || isOwnCall(e) ||
                     (e.kind != Kind::Matrix && !holdsOwnWords(e) && computes(e) && e.kind != Kind::Equation);
  if (isOwn || (isTransposition(e) && holdsOwnWords(e))) {
    // A vector called x leaves x free to be a variable.
    if (isNamed(e) && setting_.names.find(e.name)->value.isSized() && e.name[0] >= 'u' && e.name[0] <= 'z') return;
    const Operand value = valueOf(e);
    const std::string text = atPlace(e.span, [&] { return exactText(value); });
    edits.push_back(
        {{}, {e.span.position - within.position, e.span.length}, value.isSized() ? text : "(" + text + ")"});
    return;
  }
  for (const Expression& part : e.operands) spell(part, within, edits);
}

/// As typed, with the value of each name and of each call in its place.
std::string Evaluator::spelledText(const Expression& e) {
  std::vector<Rewrite> edits;
  spell(e, e.span, edits);
  std::sort(edits.begin(), edits.end(),
            [](const Rewrite& a, const Rewrite& b) { return a.place.position < b.place.position; });
  const std::string text = textAt(text_, e.span);
  return edits.empty() ? text : combined({}, text, edits).appliedTo(text);
}

}  // namespace quadrica
