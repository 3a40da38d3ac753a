#include "notation/literals.hpp"

#include <algorithm>

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/evaluation.hpp"
#include "notation/refusals.hpp"
#include "notation/rewrites.hpp"
#include "notation/scanner.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

bool isMatrix(const Expression& e) { return e.kind == Kind::Matrix; }
bool isTransposeMark(const Expression& e) { return e.kind == Kind::Letter && lowerCase(e.name) == "t"; }
bool isVariableLetter(char c) { return c >= 'u' && c <= 'z'; }

std::size_t nodesOf(const Expression& expression) {
  std::size_t count =
      1 + (expression.number.numerator().bitLength() + expression.number.denominator().bitLength()) / 512;
  for (const Expression& operand : expression.operands) count += nodesOf(operand);
  return count;
}

void requireRoom(double nodes, const Span& place) {
  if (nodes <= limits::kTokens) return;
  throw Error(ErrorKind::Limit, "Written out, this matrix is too large. Give its entries as plain numbers.", place);
}

Expression diagonalMatrix(std::vector<Expression> diagonal, const Span& place) {
  const std::size_t size = diagonal.size();
  requireRoom(static_cast<double>(size) * static_cast<double>(size), place);
  Expression matrix{.kind = Kind::Matrix, .span = place, .columns = size};
  matrix.operands.resize(size * size, {.span = place});
  for (std::size_t i = 0; i < size; ++i) matrix.operands[i * size + i] = std::move(diagonal[i]);
  return matrix;
}

Expression identityMatrix(const Expression& call) {
  const Scalar size = evaluate(call.operands[0]);
  if (!size.isInteger() || size.sign() <= 0) {
    throw Error(ErrorKind::Domain, "The size of a matrix is a positive whole number.", call.operands[0].span);
  }
  requireRoom(size.toDouble() * size.toDouble(), call.span);
  return diagonalMatrix(std::vector<Expression>(size.integer().toInt64(), {.span = call.span, .number = 1}), call.span);
}

/// The operation, applied to each entry of its operand at `index`.
Expression entrywise(Expression operation, std::size_t index) {
  Expression matrix = std::exchange(operation.operands[index], {});
  requireRoom(static_cast<double>(nodesOf(operation)) * static_cast<double>(matrix.operands.size()), operation.span);
  matrix.span = operation.span;
  for (Expression& entry : matrix.operands) {
    Expression applied = operation;
    applied.span = entry.span;
    applied.operands[index] = std::move(entry);
    entry = std::move(applied);
  }
  return matrix;
}

template <class Visit>
void forEachLetter(Expression& expression, Visit visit) {
  if (expression.kind == Kind::Letter) visit(expression);
  for (Expression& operand : expression.operands) forEachLetter(operand, visit);
}

bool isJ(const Expression& e) { return e.kind == Kind::Letter && e.name == "j"; }

/// Python's j always stands right after a number.
bool hasLoneJ(const Expression& e) {
  const std::vector<Expression>& operands = e.operands;
  for (std::size_t k = 0; k < operands.size(); ++k) {
    const bool followsNumber = e.kind == Kind::Product && k > 0 && operands[k - 1].kind == Kind::Number &&
                               touch(operands[k - 1].span, operands[k].span);
    if (!(followsNumber && isJ(operands[k])) && hasLoneJ(operands[k])) return true;
  }
  return isJ(e);
}

/// The sum of matrices of one shape, entry by entry; any other sum as it is.
Expression summed(Expression sum) {
  std::vector<Expression>& terms = sum.operands;
  if (std::none_of(terms.begin(), terms.end(),
                   [](const Expression& e) { return isMatrix(e) && e.operands.size() > 1; }))
    return sum;
  Expression total{.kind = Kind::Matrix, .span = sum.span, .columns = terms[0].columns};
  total.operands.resize(terms[0].operands.size(), {.kind = Kind::Sum, .span = sum.span});
  for (const Expression& term : terms) {
    if (!isMatrix(term) || term.columns != total.columns || term.operands.size() != total.operands.size()) return sum;
  }
  for (Expression& term : terms) {
    for (std::size_t k = 0; k < term.operands.size(); ++k)
      total.operands[k].operands.push_back(std::move(term.operands[k]));
  }
  return total;
}

/// The "A <-" of R, and the "A:" and "(%o1)" of Maxima, before a list or a constructor.
void dropAssignment(Source& source) {
  if (const std::string_view body = source.body(); body.starts_with("(%o") || body.starts_with("(%i")) {
    const std::size_t end = body.find_first_not_of("0123456789", 3);
    if (end != std::string_view::npos && end > 3 && body[end] == ')') source.blank(body.substr(0, end + 1));
  }
  const std::string_view body = source.body();
  std::size_t end = 0;
  while (end < body.size() && (isLatinLetter(body[end]) || (end > 0 && (isDigit(body[end]) || body[end] == '_'))))
    ++end;
  const std::string_view mark = withoutBlanks(body.substr(end));
  const std::size_t length = mark.starts_with("<-") ? 2 : mark.starts_with(':') ? 1 : 0;
  if (end == 0 || length == 0) return;
  const std::string_view rest = withoutBlanks(mark.substr(length));
  const std::string_view word = rest.substr(0, std::min(rest.find('('), std::size_t{20}));
  if (!rest.starts_with('[') && word != "c" && functionNamed(word).empty()) return;
  source.blank(body.substr(0, mark.data() + length - body.data()));
}

/// Whether a label such as "A^2 =" or "inv(A) =" says that what follows is made from the thing asked for.
bool holdsOperation(std::string_view label) {
  for (const std::string_view mark : {"^", "²", "³", "⁻", "ᵀ", "ᵗ", "**"}) {
    if (label.find(mark) != std::string_view::npos) return true;
  }
  return label.find('(') != std::string_view::npos && !functionNamed(label.substr(0, label.find('('))).empty();
}

}  // namespace

Expression transposed(Expression matrix) {
  const std::size_t rows = matrix.operands.size() / matrix.columns;
  std::vector<Expression> entries;
  entries.reserve(matrix.operands.size());
  for (std::size_t j = 0; j < matrix.columns; ++j) {
    for (std::size_t i = 0; i < rows; ++i) entries.push_back(std::move(matrix.operands[i * matrix.columns + j]));
  }
  return {.kind = Kind::Matrix, .span = matrix.span, .operands = std::move(entries), .columns = rows};
}

void dropLabel(Source& source, Labels labels) {
  dropAssignment(source);
  const std::string_view label = source.label();
  // The equals sign of matrix(…, nrow = 2) stands inside brackets.
  if (label.empty() || std::count(label.begin(), label.end(), '(') > std::count(label.begin(), label.end(), ')'))
    return;
  const std::string_view rest = withoutBlanks(source.text().substr(label.data() + label.size() - source.text().data()));
  const bool beforeList =
      rest.starts_with('[') || rest.starts_with("{{") || rest.starts_with("\\begin") || rest.starts_with("np.");
  const bool isFormula = isVariableLetter(lowerCase(label)[0]) || label.find_first_of("(^") != std::string_view::npos;
  if (!beforeList && (labels == Labels::BeforeList || (labels == Labels::NotVariables && isFormula))) return;
  if (holdsOperation(label)) {
    source.note(quoted(label) + " was dropped as a mere name. The calculation takes what follows it as it stands.");
  }
  source.blank(label);
}

Expression spelledOut(Expression expression) {
  std::vector<Expression>& operands = expression.operands;
  if (expression.kind == Kind::Call && expression.name == "eye") return identityMatrix(expression);
  if (expression.kind == Kind::Call && expression.name == "diag") {
    const bool isListed = operands.size() == 1 && isMatrix(operands[0]) &&
                          (operands[0].columns == 1 || operands[0].columns == operands[0].operands.size());
    return diagonalMatrix(std::move(isListed ? operands[0].operands : operands), expression.span);
  }
  if (expression.kind != Kind::Power && expression.kind != Kind::Product && expression.kind != Kind::Quotient &&
      expression.kind != Kind::Negation && expression.kind != Kind::Sum) {
    return expression;
  }
  for (Expression& operand : operands) operand = spelledOut(std::move(operand));
  if (expression.kind == Kind::Sum) return summed(std::move(expression));
  // Square brackets around a single entry may only group, as in 2[x + y].
  const auto isList = [](const Expression& e) { return isMatrix(e) && e.operands.size() > 1; };
  if (expression.kind == Kind::Power) {
    return isTransposeMark(operands[1]) && isMatrix(operands[0]) ? transposed(std::move(operands[0]))
                                                                 : std::move(expression);
  }
  if (std::count_if(operands.begin(), operands.end(), isList) != 1) return expression;
  const auto index =
      static_cast<std::size_t>(std::find_if(operands.begin(), operands.end(), isList) - operands.begin());
  if (expression.kind == Kind::Quotient && index != 0) return expression;
  // "A [1, 2]" and "f(1, 2)" are not multiples.
  if (index > 0 && operands[index - 1].kind == Kind::Letter) return expression;
  // Copying from a PDF loses the raising of the T.
  if (index + 1 < operands.size() && isTransposeMark(operands[index + 1]) &&
      touch(operands[index].span, operands[index + 1].span)) {
    failAt(operands[index + 1].span, "For the transpose, put “^” before this letter; for a multiple, “*”.");
  }
  return entrywise(std::move(expression), index);
}

void adoptImaginaryUnit(Expression& expression, Source& source) {
  const std::vector<std::string> letters = lettersOf(expression);
  const auto count = [&](char first, char last) {
    return std::count_if(letters.begin(), letters.end(),
                         [&](const auto& name) { return name[0] >= first && name[0] <= last; });
  };
  for (const std::string& unit : letters) {
    if (unit == "I" ? count('A', 'Z') > 1 : unit != "j" || hasLoneJ(expression)) continue;
    forEachLetter(expression, [&](Expression& letter) {
      if (letter.name == unit) letter.name = 'i';
    });
    source.note("The letter " + unit + " was read as the imaginary unit i.");
  }
}

void unifyCapitals(Expression& expression, Source& source, bool anyLetter) {
  const std::vector<std::string> letters = lettersOf(expression);
  std::vector<std::string> declared;
  for (std::size_t i = 0; expression.kind == Kind::Definition && i + 1 < expression.operands.size(); ++i) {
    declared.push_back(expression.operands[i].name);
  }
  const auto has = [](const std::vector<std::string>& list, const std::string& name) {
    return std::find(list.begin(), list.end(), name) != list.end();
  };
  const bool hasSmallVariable =
      std::any_of(letters.begin(), letters.end(), [](const std::string& name) { return isVariableLetter(name[0]); });
  const std::size_t start = source.placeOf(source.body().substr(0, 1)).position;
  std::size_t changed = 0;
  forEachLetter(expression, [&](Expression& letter) {
    if (letter.name[0] < 'A' || letter.name[0] > 'Z' || has(declared, letter.name)) return;
    const std::string small = lowerCase(letter.name);
    const bool beginsText = anyLetter && letter.span.position == start && has(letters, small);
    if (!beginsText && !(hasSmallVariable && isVariableLetter(small[0]))) return;
    if (changed++ == 0) {
      source.note("The capital " + letter.name + " was read as " + small +
                  ". For another variable, use another letter.");
    }
    letter.name = small;
  });
}

}  // namespace quadrica
