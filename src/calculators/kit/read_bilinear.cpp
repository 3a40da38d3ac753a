#include "calculators/kit/read_bilinear.hpp"

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "calculators/kit/read_form.hpp"

namespace quadrica {
namespace {

/// The 12 of x12 if the stem is x; otherwise −1.
int indexOf(const std::string& letter, const std::string& stem) {
  const bool isIndexed = letter.size() > stem.size() && letter.starts_with(stem) && isDigit(letter[stem.size()]);
  return isIndexed ? std::stoi(letter.substr(stem.size())) : -1;
}

bool isLinearIn(const Monomial& monomial, const std::string& stem) {
  int total = 0;
  for (const auto& [letter, exponent] : monomial) total += indexOf(letter, stem) < 0 ? 0 : exponent;
  return total == 1;
}

void noteIfBilinear(const Expression& expression, Source& source) {
  std::vector<std::string> stems;
  for (const std::string& letter : lettersOf(expression)) {
    const std::string stem = letter.substr(0, letter.find_first_of("0123456789"));
    if (stem != letter && (stems.empty() || stems.back() != stem)) stems.push_back(stem);
  }
  if (stems.size() != 2) return;
  const Polynomial polynomial = evaluate(expression).numerator();
  for (const auto& term : polynomial.terms()) {
    if (!isLinearIn(term.first, stems[0]) || !isLinearIn(term.first, stems[1])) return;
  }
  source.note("This was read as a quadratic form in all its letters, not as a bilinear form in the vectors " +
                  listInWords(stems) + ".",
              {{"Read it as a bilinear form", {expression.span.position, 0}, "B(" + join(stems, ", ") + ") = "}});
}

}  // namespace

std::optional<PlacedMatrix> bilinearMatrix(const Expression& expression, Source& source) {
  if (expression.kind != Expression::Kind::Definition) {
    if (expression.kind != Expression::Kind::Equation) noteIfBilinear(expression, source);
    return {};
  }
  if (expression.operands.size() != 3) return {};
  const std::string& left = expression.operands[0].name;
  const std::string& right = expression.operands[1].name;
  int first = 1;
  int last = -1;
  for (const std::string& letter : lettersOf(expression.operands[2])) {
    if (letter == left || letter == right) return {};
    const int index = std::max(indexOf(letter, left), indexOf(letter, right));
    if (index == 0) first = 0;
    last = std::max(last, index);
  }
  if (last < 0) return {};
  const auto size = static_cast<std::size_t>(last + 1 - first);
  if (size > limits::kSide)
    throw Error(ErrorKind::Limit, "An index may be at most " + std::to_string(limits::kSide) + ".");
  PlacedMatrix matrix{Matrix<Scalar>(size, size, 0), Matrix<Span>(size, size, expression.operands[2].span)};
  const Polynomial polynomial = evaluatePolynomial(expression);
  for (const auto& [monomial, coefficient] : polynomial.terms()) {
    if (!isLinearIn(monomial, left) || !isLinearIn(monomial, right)) {
      refuseTerm(expression, monomial, "does not hold one coordinate of each vector, as those of a bilinear form do.");
    }
    Monomial parameters;
    int i = -1;
    int j = -1;
    for (const auto& factor : monomial) {
      i = std::max(i, indexOf(factor.first, left));
      j = std::max(j, indexOf(factor.first, right));
      if (indexOf(factor.first, left) < 0 && indexOf(factor.first, right) < 0) parameters.push_back(factor);
    }
    matrix.entries(i - first, j - first) += Scalar(Polynomial(coefficient, parameters));
  }
  return matrix;
}

std::optional<PlacedMatrix> bilinearMatrix(const PlacedMatrix& list, Source& source) {
  std::string_view body = source.body();
  for (const std::string_view lead : {"$", "\\left"}) {
    if (body.starts_with(lead)) body.remove_prefix(lead.size());
  }
  const bool isAngled = body.starts_with('<') || body.starts_with("⟨") || body.starts_with("\\langle");
  if (!isAngled || list.entries.rows() != 1) return {};
  const std::size_t size = list.entries.columns();
  if (size > limits::kSide)
    throw Error(ErrorKind::Limit, "A form may have at most " + std::to_string(limits::kSide) + " variables.");
  return PlacedMatrix{
      Matrix<Scalar>::diagonalOf(list.entries.entries()),
      Matrix<Span>::generate(size, size, [&](std::size_t i, std::size_t) { return list.places(0, i); })};
}

}  // namespace quadrica
