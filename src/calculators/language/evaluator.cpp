#include "calculators/language/evaluator.hpp"

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/language/lexicon.hpp"
#include "math/polynomials/polynomial.hpp"
#include "notation/characters.hpp"
#include "notation/evaluation.hpp"
#include "notation/literals.hpp"
#include "notation/rewrites.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

constexpr std::size_t kDeepestText = 8;
/// A longer sum or product is not named part by part.
constexpr std::size_t kLongestNamedChain = 12;
constexpr std::size_t kLongestSource = 20'000;

bool isTransposeMark(const Expression& e) { return e.kind == Kind::Letter && (e.name == "T" || e.name == "t"); }
bool isIdentityName(const std::string& name) { return name[0] == 'E' || name[0] == 'I'; }
bool isSizedIdentity(const Expression& e) {
  return e.kind == Kind::Letter && isIdentityName(e.name) && e.name.size() > 1;
}

template <class Test>
bool anyPart(const Expression& e, Test test) {
  return test(e) ||
         std::any_of(e.operands.begin(), e.operands.end(), [&](const auto& part) { return anyPart(part, test); });
}

bool isList(const Expression& e) { return e.kind == Kind::Matrix && e.operands.size() > 1; }

/// Blocks side by side. A vector among them is a column.
Matrix<Scalar> sideBySide(const std::vector<Operand>& blocks) {
  Matrix<Scalar> columns;
  const auto isNumber = [](const Operand& block) { return !block.isSized(); };
  const bool extendsRow = blocks.size() == 1 || std::any_of(blocks.begin(), blocks.end(), isNumber);
  for (const Operand& block : blocks) {
    const Matrix<Scalar> turned = block.kind != Operand::Kind::Vector ? block.entries.transposed()
                                  : extendsRow ? Matrix<Scalar>::fromColumn(block.entries.entries())
                                               : Matrix<Scalar>::fromRow(block.entries.entries());
    if (!columns.empty() && columns.columns() != turned.columns()) {
      throw Error(ErrorKind::Domain, "Blocks that stand side by side need equally many rows.");
    }
    columns = columns.empty() ? turned : above(std::move(columns), turned);
  }
  return columns.transposed();
}

}  // namespace

const Names::Entry* Names::find(const std::string& name) const {
  const auto found = table.find(name);
  return (asked[name] = found == table.end() ? nullptr : found->second).get();
}

bool isTransposition(const Expression& e) {
  if (e.kind != Kind::Power) return false;
  const Expression& exponent = e.operands[1];
  return isTransposeMark(exponent.kind == Kind::Negation ? exponent.operands[0] : exponent);
}

Evaluator::Evaluator(Setting& setting, std::string_view text) : setting_(setting) {
  if (setting.depth >= kDeepestText) throw Error(ErrorKind::Limit, "These named arguments are nested too deeply.");
  Source source(text);
  expression_ = parseWith(*this, source);
  text_ = source.text();
  for (std::size_t k = 0; expression_.kind == Kind::Definition && k + 1 < expression_.operands.size(); ++k) {
    declared_.push_back(expression_.operands[k].name);
  }
  readProductSigns(expression_, source);
  if (expression_.kind == Kind::Matrix && !holdsOwnWords(expression_)) adoptImaginaryUnit(expression_, source);
  std::move(source.doubts.begin(), source.doubts.end(), std::back_inserter(setting.doubts));
  ++setting.depth;
}

/// The number of entries if it is plainly a vector, 1 for another matrix, and 0 for all else.
std::size_t Evaluator::vectorLength(const Expression& e) const {
  const auto lengthOf = [](std::size_t count, std::size_t columns) {
    return columns == 1 || columns == count ? count : 1;
  };
  if (isList(e)) return lengthOf(e.operands.size(), e.columns);
  if (isNamed(e)) {
    const Operand& value = setting_.names.find(e.name)->value;
    return value.isSized() ? lengthOf(value.entries.entries().size(), value.entries.columns()) : 0;
  }
  if (e.kind == Kind::Call) return e.name == "cross" ? 3 : 0;
  if (e.kind == Kind::Product) return vectorLength(e.operands.back());
  return e.kind == Kind::Sum || e.kind == Kind::Negation || isTransposition(e) ? vectorLength(e.operands[0]) : 0;
}

/// Between two vectors of three entries, × is the vector product. Between two matrices, a lone x stands for ×.
void Evaluator::readProductSigns(Expression& e, Source& source) {
  for (Expression& part : e.operands) readProductSigns(part, source);
  if (e.kind != Kind::Product || e.operands.size() > kLongestNamedChain) return;
  std::vector<Expression>& factors = e.operands;
  for (std::size_t k = 1; k < factors.size(); ++k) {
    if (vectorLength(factors[k - 1]) == 0) continue;
    const auto at = [&](std::size_t index) { return factors.begin() + static_cast<std::ptrdiff_t>(index); };
    const bool isLetterX = k + 1 < factors.size() && factors[k].kind == Kind::Letter && factors[k].name == "x" &&
                           !isName("x") && vectorLength(factors[k + 1]) > 0;
    if (isLetterX) {
      source.note("The x between two matrices or vectors was read as the sign ×.");
      factors.erase(at(k));
    }
    const std::size_t length = vectorLength(factors[k - 1]);
    if (length == 1 || vectorLength(factors[k]) != length) continue;
    const std::size_t end = factors[k - 1].span.position + factors[k - 1].span.length;
    const std::string sign = textAt(text_, {end, std::max(end, factors[k].span.position) - end});
    if (!isLetterX && sign.find("×") == std::string::npos && sign.find("\\times") == std::string::npos) continue;
    if (length != 3) {
      source.note("A vector product needs three entries, so × was read as the product of matrices.");
      continue;
    }
    factors[k - 1] = {.kind = Kind::Call,
                      .span = spanning(factors[k - 1].span, factors[k].span),
                      .name = "cross",
                      .operands = {at(k - 1), at(k + 1)}};
    factors.erase(at(k--));
  }
  if (factors.size() == 1) e = Expression(std::move(factors[0]));
}

bool Evaluator::isKeyword(const std::string& word) const {
  return word.size() > 1 && !isDigit(word[1]) && isInputName(word);
}

bool Evaluator::isNamed(const Expression& e) const {
  return e.kind == Kind::Letter && std::find(declared_.begin(), declared_.end(), e.name) == declared_.end() &&
         isName(e.name);
}

bool Evaluator::isOwnCall(const Expression& e) const {
  return e.kind == Kind::Call && (!isLatinLetter(e.name[0]) || isFunction(e.name));
}

bool Evaluator::holdsOwnWords(const Expression& e) const {
  if (isNamed(e) || isOwnCall(e)) return true;
  if (isTransposition(e)) return holdsOwnWords(e.operands[0]);
  return std::any_of(e.operands.begin(), e.operands.end(), [&](const Expression& part) { return holdsOwnWords(part); });
}

bool Evaluator::computes(const Expression& e) const {
  return holdsOwnWords(e) || isSizedIdentity(e) ||
         std::any_of(e.operands.begin(), e.operands.end(),
                     [](const Expression& part) { return anyPart(part, isList); });
}

/// Whether the plain evaluation of formulas can take all of it.
bool Evaluator::isScalarFormula(const Expression& e) const {
  const auto needsMore = [&](const Expression& part) {
    return part.kind == Kind::Matrix ||
           (part.kind == Kind::Letter && !inEntry_ && part.name[0] >= 'A' && part.name[0] <= 'Z');
  };
  return !holdsOwnWords(e) && !anyPart(e, needsMore);
}

void Evaluator::collectNames(const Expression& e, std::vector<const Expression*>& found) const {
  if (isNamed(e) || (e.kind == Kind::Call && isName(e.name) && isOwnCall(e))) found.push_back(&e);
  if (isTransposition(e)) return collectNames(e.operands[0], found);
  for (const Expression& part : e.operands) collectNames(part, found);
}

std::vector<std::string> Evaluator::usedNames() const {
  std::vector<const Expression*> found;
  collectNames(expression_, found);
  std::vector<std::string> names;
  for (const Expression* letter : found) {
    if (std::find(names.begin(), names.end(), letter->name) == names.end()) names.push_back(letter->name);
  }
  return names;
}

std::string Evaluator::withoutNames() const {
  std::vector<const Expression*> found;
  collectNames(expression_, found);
  std::map<std::size_t, Rewrite> byPlace;
  std::size_t length = text_.size();
  for (const Expression* letter : found) {
    const std::string& source = setting_.names.find(letter->name)->source;
    if (letter->kind != Kind::Letter || source.empty() || (length += source.size()) > kLongestSource) return {};
    byPlace[letter->span.position] = {{}, letter->span, "(" + source + ")"};
  }
  std::vector<Rewrite> edits;
  edits.reserve(byPlace.size());
  for (auto& entry : byPlace) edits.push_back(std::move(entry.second));
  return std::string(trim(edits.empty() ? text_ : combined({}, text_, edits).appliedTo(text_)));
}

Operand Evaluator::value() {
  const bool isDefinition = expression_.kind == Kind::Definition;
  const Expression& body = isDefinition ? expression_.operands.back() : expression_;
  // Beside small letters, as in a phone's X^2 + xy, capitals are letters too.
  const auto isVariable = [](const Expression& e) {
    return e.kind == Kind::Letter && e.name[0] >= 'U' && e.name != "t";
  };
  inEntry_ = !setting_.isMatrixArithmetic && !computes() && anyPart(body, isVariable);
  Operand result = valueOf(body);
  if (result.kind == Operand::Kind::Identity) {
    throw Error(ErrorKind::Domain, "The size of the identity matrix is not known here. Write E2, E3, … for it.",
                body.span);
  }
  if (isDefinition) result.parameters = declared_;
  return result;
}

Operand Evaluator::valueOf(const Expression& e) {
  return atPlace(e.span, [&] {
    if (!isScalarFormula(e) || e.kind == Kind::Equation) return compute(e);
    return Operand::number(setting_.over.element(evaluate(e)), toFormula(e));
  });
}

Operand Evaluator::operandOf(const Expression& e) {
  Operand value = valueOf(e);
  if (value.kind != Operand::Kind::Other) return value;
  std::vector<std::string> members;
  for (std::size_t k = 0; value.origin && k < value.origin->report.values.size(); ++k) {
    members.push_back("." + value.origin->report.values[k].first);
  }
  throw Error(ErrorKind::Domain,
              quoted(textAt(text_, e.span)) + " is no number, vector or matrix." +
                  (members.empty() ? "" : " Pick one of its values by " + listInWords(members, "or") + "."),
              e.span);
}

Operand Evaluator::compute(const Expression& e) {
  // Only steps and messages need the name of a large matrix.
  const Formula name = e.operands.size() > kLargestShownMatrix ? math("(…)") : toFormula(e);
  switch (e.kind) {
    case Kind::Letter: return named(e.name, name);
    case Kind::Matrix: return literal(e, name);
    case Kind::Sum:
    case Kind::Product: return chain(e);
    case Kind::Negation:
      return setting_.operations.multiply(Operand::number(setting_.over.element(-1), math("−1")),
                                          operandOf(e.operands[0]), name);
    case Kind::Quotient: return quotient(e, name);
    case Kind::Power: return power(e, name);
    case Kind::Call: return call(e, name);
    default: throw Error(ErrorKind::Notation, "Type an expression without “=”, such as A*B - 2E.");
  }
}

Operand Evaluator::named(const std::string& letter, const Formula& name) const {
  if (const Names::Entry* entry = setting_.names.find(letter)) {
    if (!entry->fault.empty()) throw Error(ErrorKind::Domain, entry->fault);
    setting_.names.used.insert(letter);
    Operand value = entry->value;
    spend(100 * value.entries.entries().size());
    value.name = name;
    return value;
  }
  if (!isIdentityName(letter)) {
    if (setting_.isMatrixArithmetic) return Operand::number(setting_.over.element(Scalar::letter(letter)), name);
    throw Error(ErrorKind::Domain,
                letter + " has no value. Give it one in the notebook, as in " + letter + " = [1, 2; 3, 4].");
  }
  const Scalar one = setting_.over.element(1);
  if (letter.size() == 1) return {Operand::Kind::Identity, Matrix<Scalar>(1, 1, one), name};
  return {Operand::Kind::Matrix, Matrix<Scalar>::identity(identitySize(Integer::parse(letter.substr(1))), one), name};
}

Operand Evaluator::literal(const Expression& e, const Formula& name) {
  const bool outer = std::exchange(inEntry_, true);
  Operand whole{Operand::Kind::Matrix, {}, name};
  std::vector<Operand> row;
  for (const Expression& cell : e.operands) {
    row.push_back(isScalarFormula(cell)
                      ? Operand::number(atPlace(cell.span, [&] { return setting_.over.element(evaluate(cell)); }))
                      : operandOf(cell));
    whole.error = std::max(whole.error, row.back().error);
    if (row.back().kind == Operand::Kind::Identity)
      throw Error(ErrorKind::Domain, "Write E2, E3, … for this block.", cell.span);
    if (row.size() < e.columns) continue;
    const Matrix<Scalar> rows = sideBySide(std::exchange(row, {}));
    if (!whole.entries.empty() && whole.entries.columns() != rows.columns()) {
      throw Error(ErrorKind::Domain, "Blocks that stand above each other need equally many columns.", cell.span);
    }
    requireRoom(whole.entries.rows() + rows.rows(), rows.columns());
    whole.entries = whole.entries.empty() ? rows : above(std::move(whole.entries), rows);
  }
  inEntry_ = outer;
  if (whole.isRounded()) magnitudeOf(whole);
  if (setting_.isMatrixArithmetic || whole.entries.rows() > 1) return whole;
  // Square brackets around one entry may only group.
  whole.turns = whole.entries.columns() > 1;
  if (whole.turns) whole.kind = Operand::Kind::Vector;
  return whole;
}

Operand Evaluator::chain(const Expression& e) {
  Operand total = operandOf(e.operands[0]);
  for (std::size_t k = 1; k < e.operands.size(); ++k) {
    const Expression& next = e.operands[k];
    const auto end = e.operands.begin() + static_cast<std::ptrdiff_t>(std::min(k + 1, kLongestNamedChain));
    const Formula name = k < kLongestNamedChain
                             ? toFormula(Expression{.kind = e.kind, .operands = {e.operands.begin(), end}})
                             : math("(…)");
    const bool subtract = e.kind == Kind::Sum && next.kind == Kind::Negation;
    Operand operand = operandOf(subtract ? next.operands[0] : next);
    total = e.kind == Kind::Sum ? setting_.operations.add(std::move(total), std::move(operand), subtract, name)
                                : setting_.operations.multiply(std::move(total), std::move(operand), name);
  }
  return total;
}

Operand Evaluator::quotient(const Expression& e, const Formula& name) {
  Operand dividend = operandOf(e.operands[0]);
  const Operand divisor = operandOf(e.operands[1]);
  if (divisor.isSized() && divisor.entries.entries().size() > 1) {
    throw Error(ErrorKind::Domain, "Dividing by a matrix leaves open on which side. Write A*B^-1 or B^-1*A.",
                e.operands[1].span);
  }
  MatrixOperations& operations = setting_.operations;
  return operations.multiply(std::move(dividend), operations.invert(divisor, math("\\frac1#", divisor.name)), name);
}

Operand Evaluator::power(const Expression& e, const Formula& name) {
  MatrixOperations& operations = setting_.operations;
  const Operand base = operandOf(e.operands[0]);
  const Expression& exponent = e.operands[1];
  if (isTransposition(e)) {
    const bool inverts = exponent.kind == Kind::Negation;
    if (!base.isSized() && base.kind != Operand::Kind::Identity &&
        (inverts ? exponent.operands[0] : exponent).name == "t") {
      throw Error(ErrorKind::Domain, "“^t” transposes, and this is a number. Use another letter for an exponent.");
    }
    return operations.transpose(inverts ? operations.invert(base, math("#^{−1}", asBase(base.name))) : base, name);
  }
  // An exponent is a whole number in every ring.
  const Domain ring = std::exchange(setting_.over, {});
  const Operand value = operandOf(exponent);
  setting_.over = ring;
  const bool isExact = value.kind == Operand::Kind::Number && !value.isRounded();
  if (isExact && value.number().isInteger()) return operations.power(base, value.number().integer(), name);
  if (isExact && !base.isSized() && (value.number() * 2).isInteger()) {
    return operations.power(operations.rootOf(base, name), (value.number() * 2).integer(), name);
  }
  throw Error(ErrorKind::Domain,
              base.isSized() ? "A matrix takes a whole exponent, or T for its transpose."
                             : "An exponent must be a whole number here.",
              exponent.span);
}

}  // namespace quadrica
