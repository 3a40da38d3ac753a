#include "notation/expression.hpp"

#include <algorithm>
#include <set>

#include "math/polynomials/polynomial.hpp"
#include "notation/literals.hpp"
#include "notation/parser.hpp"
#include "notation/vocabulary.hpp"

namespace quadrica {
namespace {

void collectLetters(const Expression& expression, std::set<std::string>& letters) {
  if (expression.kind == Expression::Kind::Letter && expression.name != "i") letters.insert(expression.name);
  for (const Expression& operand : expression.operands) collectLetters(operand, letters);
}

}  // namespace

Expression parseExpression(std::string_view text) {
  Source source(text);
  return Parser(source).statement();
}

Expression parseMatrixOrExpression(std::string_view text) {
  Source source(text);
  dropLabel(source, Labels::NotVariables);
  return spelledOut(Parser(source).listOrStatement());
}

Expression parseWith(const Vocabulary& vocabulary, Source& source) {
  return Parser(source, &vocabulary).listOrExpression();
}

std::vector<std::string> lettersOf(const Expression& expression) {
  std::set<std::string> found;
  collectLetters(expression, found);
  std::vector<std::string> letters(found.begin(), found.end());
  std::sort(letters.begin(), letters.end(), naturallyBefore);
  return letters;
}

}  // namespace quadrica
