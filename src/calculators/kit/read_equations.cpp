#include "calculators/kit/read_equations.hpp"

#include "base/text.hpp"
#include "calculators/kit/read_form.hpp"
#include "notation/characters.hpp"
#include "notation/readers.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;
constexpr std::size_t kNowhere = std::string_view::npos;

bool isIn(const std::vector<std::string>& letters, const std::string& letter) {
  return std::find(letters.begin(), letters.end(), letter) != letters.end();
}

/// The text with spaces for what only lays the equations out, and a semicolon for each word or sign that parts two.
std::string withoutLayout(std::string text) {
  const auto overwrite = [&](std::size_t at, std::size_t length, char first) {
    text.replace(at, length, length, ' ');
    text[at] = first;
  };
  for (const std::string_view command : {"\\begin{array}{", "\\begin{", "\\end{"}) {
    for (std::size_t at = text.find(command); at != kNowhere; at = text.find(command, at + 1)) {
      const std::size_t close = text.find('}', at + command.size());
      if (close != kNowhere) overwrite(at, close + 1 - at, ' ');
    }
  }
  for (const std::string_view sign : {"\\\\", " and ", "&&", "\\left\\{", "\\right.", "&", "$"}) {
    const bool parts = sign == "\\\\" || sign == " and " || sign == "&&";
    for (std::size_t at = text.find(sign); at != kNowhere; at = text.find(sign, at + 1))
      overwrite(at, sign.size(), parts ? ';' : ' ');
  }
  for (std::size_t at = text.find("=="); at != kNowhere; at = text.find("==", at + 1)) overwrite(at, 2, '=');

  // A bracket encloses the system if it is still open at the first equals sign.
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  const std::size_t last = text.find_last_not_of(" \t\r\n");
  int depth = 0;
  for (std::size_t at = first; at < text.size() && text[at] != '='; ++at) {
    depth += isAmong(U"([{", text[at]) - isAmong(U")]}", text[at]);
    if (depth == 0) return text;
  }
  if (first == kNowhere) return text;
  if (isAmong(U")]}", text[last]) && (text[first] != '{' || text[last] == '}')) text[last] = ' ';
  text[first] = ' ';
  return text;
}

/// Where the equation that begins at `start` ends. A comma between digits ends it only between two equals signs.
std::size_t endOfEquation(std::string_view text, std::size_t start, bool decimalCommas) {
  int depth = 0;
  bool hasEquals = false;
  for (std::size_t at = start; at < text.size(); ++at) {
    const char c = text[at];
    depth += isAmong(U"([{", c) - isAmong(U")]}", c);
    hasEquals |= c == '=';
    if (depth > 0 || !isAmong(U",;\n", c)) continue;
    if (c != ',' || at == 0 || at + 1 == text.size() || !isDigit(text[at - 1]) || !isDigit(text[at + 1])) return at;
    const std::size_t next = text.find_first_of(",;\n=", at + 1);
    if (!decimalCommas && hasEquals && next != kNowhere && text[next] == '=') return at;
  }
  return text.size();
}

void shift(Expression& expression, std::size_t offset) {
  expression.span.position += offset;
  for (Expression& operand : expression.operands) shift(operand, offset);
}

Expression readOne(Source& whole, std::string_view text, std::size_t offset) {
  Source part(text);
  part.dialect.decimalMark = whole.dialect.decimalMark;
  Expression equation;
  try {
    equation = readEquation(part);
    if (equation.kind != Kind::Equation)
      throw Error(ErrorKind::Notation, "This is no equation. Write each as in 2x + y = 3.", equation.span);
  } catch (const Error& error) {
    Span place = error.span.value_or(part.placeOf(part.body()));
    place.position += offset;
    throw Error(error.kind, error.message, place);
  }
  shift(equation, offset);
  for (Doubt& doubt : part.doubts) {
    for (Rewrite& choice : doubt.choices) {
      if (choice.place.length > 0) choice.place.position += offset;
    }
    whole.note(std::move(doubt.message), std::move(doubt.choices));
  }
  return equation;
}

void appendLetters(const Expression& expression, std::vector<std::string>& typed) {
  if (expression.kind == Kind::Letter && expression.name != "i") typed.push_back(expression.name);
  for (const Expression& operand : expression.operands) appendLetters(operand, typed);
}

/// A quotient that cancels would lose its condition, so the typed divisors are looked at.
void refuseDivisors(const Expression& expression, const std::vector<std::string>& unknowns) {
  if (expression.kind == Kind::Quotient) {
    for (const std::string& letter : lettersOf(expression.operands[1])) {
      if (!isIn(unknowns, letter)) continue;
      throw Error(ErrorKind::Domain, "The unknown " + letter + " stands in a denominator, so this is not linear.",
                  expression.span);
    }
  }
  for (const Expression& operand : expression.operands) refuseDivisors(operand, unknowns);
}

bool standsAlone(const std::string& letter, const std::vector<Expression>& equations) {
  for (const Expression& equation : equations) {
    const Scalar value = evaluate(equation);
    const std::vector<Polynomial> powers = value.numerator().coefficientsOf(letter);
    if (!value.isPolynomial() || !isPolynomialIn(value, {letter}) || powers.size() > 2 ||
        (powers.size() == 2 && powers[1].degree() > 0))
      return false;
  }
  return true;
}

/// Where no row has more than one bar, each becomes the sign that parts the other entries of its row.
std::string withoutRule(const std::string& typed) {
  if (typed.find('\\') != kNowhere) return typed;
  std::string text = typed;
  for (std::size_t bar = text.find('|'); bar != kNowhere; bar = text.find('|', bar + 1)) {
    const std::size_t next = text.find_first_of("|;]\n", bar + 1);
    if (next != kNowhere && text[next] == '|') return typed;
    const std::size_t start = text.find_last_of(";[\n", bar) + 1;
    const std::string_view left = withoutBlanks(std::string_view(text).substr(start, bar - start));
    const bool hasCommas = left.find(", ") != kNowhere || (left.find(',') != kNowhere && left.find(' ') == kNowhere);
    text[bar] = hasCommas ? ',' : ' ';
  }
  return text;
}

std::size_t columnsBeforeRule(const PlacedMatrix& matrix, std::string_view typed) {
  const std::size_t columns = matrix.places.columns();
  const std::size_t firstBar = typed.find('|');
  if (firstBar == kNowhere) return 0;
  if (const std::size_t layout = typed.find("{array}{"); layout < firstBar) {
    const std::string_view before = typed.substr(layout + 8, firstBar - layout - 8);
    const auto count = std::count_if(before.begin(), before.end(), [](char c) { return isAmong(U"clr", c); });
    const bool isRule = before.find('}') == kNowhere && static_cast<std::size_t>(count) < columns;
    return isRule ? count : 0;
  }
  std::vector<std::size_t> rules;
  std::size_t position = 0;
  for (std::size_t at = 0, j = 1; at < typed.size() && j < columns; at += sequenceLength(typed[at]), ++position) {
    while (j < columns && matrix.places(0, j).position <= position) ++j;
    const Span& left = matrix.places(0, j - 1);
    if (typed[at] == '|' && j < columns && position >= left.position + left.length) rules.push_back(j);
  }
  return rules.size() == 1 ? rules[0] : 0;
}

}  // namespace

bool holdsEquations(const Source& source) {
  const std::string_view text = source.body();
  const std::size_t equals = text.find('=');
  if (equals == kNowhere) return false;
  const std::string_view rest = withoutBlanks(text.substr(equals + 1));
  if (rest.find('=') != kNowhere) return true;
  if (rest.find_first_of("[;\n\t") != kNowhere || rest.find("\\begin") != kNowhere) return false;
  const std::string_view left = withoutBlanks(text.substr(0, equals));
  return source.label().empty() || left.find_first_of("+-*") != kNowhere || isDigit(text[0]) ||
         (text[0] >= 'u' && text[0] <= 'z');
}

std::vector<Expression> readEquations(Source& source) {
  const std::string text = withoutLayout(std::string(source.text()));
  std::vector<Expression> equations;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = endOfEquation(text, start, source.dialect.decimalMark == ',');
    const std::string_view part = std::string_view(text).substr(start, end - start);
    if (!withoutBlanks(part).empty())
      equations.push_back(readOne(source, part, source.placeOf(source.text().substr(start, 0)).position));
    start = end + 1;
  }
  return equations;
}

std::vector<std::string> unknownsOf(const std::vector<Expression>& equations, bool parameters) {
  std::vector<std::string> letters;
  std::vector<std::string> afterZ;
  for (const Expression& equation : equations) {
    std::vector<std::string> typed;
    appendLetters(equation, typed);
    letters.insert(letters.end(), typed.begin(), typed.end());
    afterZ.insert(afterZ.end(), std::find(typed.begin(), typed.end(), "z"), typed.end());
  }
  std::sort(letters.begin(), letters.end(), naturallyBefore);
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  const auto isLate = [](const std::string& letter) { return letter[0] >= 'u' && letter[0] <= 'z'; };
  const bool hasParameters = parameters && std::any_of(letters.begin(), letters.end(), isLate);
  std::vector<std::string> unknowns;
  std::vector<std::string> last;
  for (const std::string& letter : letters) {
    if (hasParameters && !isLate(letter) && !(letter == "t" && standsAlone(letter, equations))) continue;
    (letter >= "t" && letter < "x" && isIn(afterZ, letter) ? last : unknowns).push_back(letter);
  }
  unknowns.insert(unknowns.end(), last.begin(), last.end());
  return unknowns;
}

LinearEquations linearEquations(const std::vector<Expression>& equations, std::vector<std::string> unknowns) {
  const std::size_t n = unknowns.size();
  if (n == 0) throw Error(ErrorKind::Domain, "There is no unknown. Write each equation as in 2x + y = 3.");
  Matrix<Scalar> augmented(equations.size(), n + 1);
  for (std::size_t i = 0; i < equations.size(); ++i) {
    refuseDivisors(equations[i], unknowns);
    const Scalar value = evaluate(equations[i]);
    const Polynomial numerator = value.numerator();
    const Polynomial denominator = value.denominator();
    for (const std::string& letter : denominator.letters()) {
      if (!isIn(unknowns, letter)) continue;
      throw Error(ErrorKind::Domain, "A negative power of " + letter + " is not linear.", equations[i].span);
    }
    if (!isPolynomialIn(value, unknowns))
      throw Error(ErrorKind::Domain, "An unknown stands in a root, cosine or sine, so this is not linear.",
                  equations[i].span);
    for (const auto& [monomial, coefficient] : numerator.terms()) {
      std::size_t column = n;
      Monomial rest;
      for (const auto& power : monomial) {
        const auto found =
            static_cast<std::size_t>(std::find(unknowns.begin(), unknowns.end(), power.first) - unknowns.begin());
        if (found == n) {
          rest.push_back(power);
        } else if (std::exchange(column, found) != n || power.second > 1) {
          refuseTerm(equations[i], monomial, "is not linear: an unknown may only be multiplied by a number.");
        }
      }
      augmented(i, column) += Scalar::quotient(Polynomial(column == n ? -coefficient : coefficient, rest), denominator);
    }
  }
  return {std::move(augmented), std::move(unknowns)};
}

RuledMatrix readRuledMatrix(Source& source) {
  if (source.text().find('|') == kNowhere) return {readMatrix(source)};
  const std::string typed(source.text());
  Source plain(withoutRule(typed));
  plain.dialect = source.dialect;
  PlacedMatrix matrix = readMatrix(plain);
  source.doubts = std::move(plain.doubts);
  const std::size_t unknowns = columnsBeforeRule(matrix, typed);
  return {std::move(matrix), unknowns};
}

std::vector<std::string> numberedUnknowns(std::size_t count) {
  std::vector<std::string> names(count);
  for (std::size_t j = 0; j < count; ++j) names[j] = "x" + std::to_string(j + 1);
  return names;
}

}  // namespace quadrica
