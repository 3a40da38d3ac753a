#include "calculators/kit/read_input.hpp"

#include "base/text.hpp"
#include "calculators/kit/read_form.hpp"
#include "calculators/kit/typeset.hpp"
#include "math/forms/quadratic_form.hpp"
#include "notation/domain_name.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestGrid = 12;
constexpr std::size_t kEchoedTableRows = 5;

void requireEntry(const Scalar& entry, Entries allowed) {
  const auto refuse = [&](const std::string& reason) { throw Error(ErrorKind::Domain, entry.toString() + reason); };
  if (allowed == Entries::Letters || entry.isInteger()) return;
  if (entry.hasLetters()) refuse(" holds a letter, but numbers are needed here.");
  if (allowed == Entries::Integers) refuse(" is not a whole number.");
  if (allowed == Entries::Rationals && !entry.isRational()) refuse(" is not rational; use a fraction or a decimal.");
  if (allowed == Entries::Reals && !entry.isReal()) refuse(" is not a real number.");
}

/// Checks each entry and takes it into the ring.
void admit(ReadInput& input, Entries allowed, const Domain& over) {
  PlacedMatrix& matrix = input.matrix;
  for (std::size_t i = 0; i < matrix.entries.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.entries.columns(); ++j) {
      atPlace(matrix.places.empty() ? input.place : matrix.places(i, j), [&] {
        requireEntry(matrix.entries(i, j), allowed);
        if (over.kind != Domain::Kind::Rationals) matrix.entries(i, j) = over.element(matrix.entries(i, j));
      });
    }
  }
}

void requireSquare(const Matrix<Scalar>& a) {
  if (a.isSquare()) return;
  throw Error(ErrorKind::Domain, "The matrix has " + counted(a.rows(), "row") + " and " +
                                     counted(a.columns(), "column") +
                                     ", but it must be square. Separate rows with “;” or a new line.");
}

void requireSymmetric(const PlacedMatrix& matrix) {
  const Matrix<Scalar>& a = matrix.entries;
  requireSquare(a);
  const auto entry = [&](std::size_t i, std::size_t j) {
    return "entry (" + std::to_string(i + 1) + ", " + std::to_string(j + 1) + ") is " + a(i, j).toString();
  };
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (a(i, j) == a(j, i)) continue;
      throw Error(ErrorKind::Domain, "The matrix is not symmetric: " + entry(i, j) + ", but " + entry(j, i) + ".",
                  matrix.places(i, j));
    }
  }
}

void makeRow(PlacedMatrix& matrix) {
  if (matrix.entries.rows() == 1) return;
  if (matrix.entries.columns() != 1) {
    throw Error(ErrorKind::Domain,
                "This is a " + shapeOf(matrix.entries) + " matrix, but one row or column is needed.");
  }
  matrix = {matrix.entries.transposed(), matrix.places.transposed()};
}

void readMatrix(ReadInput& input, std::string_view text, const Domain& over) {
  const InputKind kind = input.spec->kind;
  input.matrix = evaluateMatrix(parseMatrixOrExpression(text));
  admit(input, input.spec->entries, over);
  if (kind == InputKind::Vector) makeRow(input.matrix);
  if (kind == InputKind::SquareMatrix) requireSquare(input.matrix.entries);
  if (kind == InputKind::SymmetricMatrix) requireSymmetric(input.matrix);
}

void readForm(ReadInput& input, std::string_view text, const Domain& over) {
  const Expression expression = parseMatrixOrExpression(text);
  if (expression.kind == Expression::Kind::Matrix) {
    input.matrix = evaluateMatrix(expression);
    admit(input, input.spec->entries, over.kind == Domain::Kind::Integers ? Domain() : over);
    requireSymmetric(input.matrix);
    input.names = defaultVariables(input.matrix.entries.rows(), lettersOf(input.matrix.entries.entries()));
  } else {
    QuadraticForm form = formOfPolynomial(expression, input.spec->entries == Entries::Letters);
    input.matrix.entries = std::move(form.matrix);
    input.names = std::move(form.variables);
    admit(input, input.spec->entries, over.kind == Domain::Kind::Integers ? Domain() : over);
  }
  // Over ℤ the polynomial has whole coefficients; its matrix may hold halves.
  if (over.kind == Domain::Kind::Integers) over.element(Scalar(toPolynomial({input.matrix.entries, input.names})));
}

void readBinaryForm(ReadInput& input, std::string_view text) {
  input.matrix = binaryFormCoefficients(parseMatrixOrExpression(text));
  admit(input, Entries::Integers, {});
}

void readNumber(ReadInput& input, std::string_view text, const Domain& over) {
  const bool isInteger = input.spec->kind == InputKind::Integer;
  input.matrix.entries = {{evaluate(parseExpression(text))}};
  admit(input, isInteger ? Entries::Integers : input.spec->entries, isInteger ? Domain() : over);
}

void readEquation(ReadInput& input, std::string_view text, const Domain& over) {
  input.expression = parseExpression(text);
  input.names = lettersOf(input.expression);
  const Polynomial polynomial = evaluatePolynomial(input.expression);
  for (const auto& term : polynomial.terms()) requireEntry(term.second, input.spec->entries);
  input.matrix.entries = {{over.element(Scalar(polynomial))}};
}

void readNames(ReadInput& input, std::string_view text) {
  const Expression list = parseMatrixOrExpression(text);
  const bool isList = list.kind == Expression::Kind::Matrix || list.kind == Expression::Kind::Product;
  for (const Expression& item : isList ? list.operands : std::vector{list}) {
    if (item.kind != Expression::Kind::Letter || item.name == "i") {
      throw Error(ErrorKind::Notation, "List single letters other than i, such as x, y, z or x1, x2.", item.span);
    }
    if (std::find(input.names.begin(), input.names.end(), item.name) != input.names.end()) {
      throw Error(ErrorKind::Notation, "The letter " + item.name + " is listed twice.", item.span);
    }
    input.names.push_back(item.name);
  }
}

/// The suggestions of a Ring input stand for their kinds. ℤ/m includes the prime fields.
void readRing(ReadInput& input) {
  input.domain = parseDomain(input.text);
  const Domain::Kind given = input.domain.kind;
  for (const std::string& choice : input.spec->choices) {
    const Domain::Kind offered = parseDomain(choice).kind;
    if (offered == given || (offered == Domain::Kind::Residues && given == Domain::Kind::PrimeField)) return;
  }
  const std::string reason = given == Domain::Kind::Residues
                                 ? input.domain.modulus.toString() + " is not a prime, so this ring is not a field"
                                 : "This question is not answered over " + input.text;
  throw Error(ErrorKind::Domain, reason + ". Choose a ring such as " + listInWords(input.spec->choices, "or") + ".");
}

void readChoice(ReadInput& input) {
  const auto sameLetter = [](char a, char b) { return isLatinLetter(a) ? (a | ' ') == (b | ' ') : a == b; };
  for (const std::string& choice : input.spec->choices) {
    if (!std::equal(choice.begin(), choice.end(), input.text.begin(), input.text.end(), sameLetter)) continue;
    input.text = choice;
    return;
  }
  throw Error(ErrorKind::Notation, "Choose " + listInWords(input.spec->choices, "or") + ".");
}

void readByKind(ReadInput& input, std::string_view text, const Domain& over) {
  switch (input.spec->kind) {
    case InputKind::Matrix:
    case InputKind::SquareMatrix:
    case InputKind::SymmetricMatrix:
    case InputKind::Vector: return readMatrix(input, text, over);
    case InputKind::Form: return readForm(input, text, over);
    case InputKind::BinaryForm: return readBinaryForm(input, text);
    case InputKind::Equation: return readEquation(input, text, over);
    case InputKind::Expression: input.expression = parseExpression(text); return;
    case InputKind::Number:
    case InputKind::Integer: return readNumber(input, text, over);
    case InputKind::Names: return readNames(input, text);
    case InputKind::Ring: return readRing(input);
    case InputKind::Choice: return readChoice(input);
    case InputKind::Table: input.table = readTable(text); return;
    case InputKind::Text: return;
  }
}

Formula letterList(const std::vector<std::string>& names) {
  std::vector<Formula> letters(names.size());
  std::transform(names.begin(), names.end(), letters.begin(), letterFormula);
  return commaSeparated(letters);
}

Formula tableReading(const Table& table) {
  const Matrix<Rational>& cells = table.cells;
  std::vector<Formula> shown = formulasOf(table.columnNames);
  for (std::size_t i = 0; i < std::min(cells.rows(), kEchoedTableRows); ++i) {
    for (const Rational& cell : cells.row(i)) shown.push_back(numeral(toDecimal(cell, 15)));
  }
  if (cells.rows() > kEchoedTableRows) shown.insert(shown.end(), cells.columns(), Formula::op("⋮"));
  return math("# \\quad #", Formula::table(cells.columns(), std::move(shown), 0, !table.columnNames.empty()),
              counted(cells.rows(), "row"));
}

Formula readingOf(const ReadInput& input) {
  const Matrix<Scalar>& a = input.matrix.entries;
  switch (input.spec->kind) {
    case InputKind::Matrix:
    case InputKind::SquareMatrix:
    case InputKind::SymmetricMatrix: return toFormula(a);
    case InputKind::Vector: return toFormula(a.entries());
    case InputKind::Form:
      if (!input.matrix.places.empty()) return toFormula(a);
      return math("q(#) = #", letterList(input.names), toPolynomial({a, input.names}));
    case InputKind::BinaryForm:
      return math(
          "[#] = #", commaSeparated(formulasOf(a.entries())),
          sumOf({multipleOf(a(0, 0), math("x^2")), multipleOf(a(0, 1), math("xy")), multipleOf(a(0, 2), math("y^2"))}));
    case InputKind::Equation:
      return input.expression.kind == Expression::Kind::Equation ? toFormula(input.expression)
                                                                 : math("# = 0", input.expression);
    case InputKind::Expression: return toFormula(input.expression);
    case InputKind::Number:
    case InputKind::Integer: return toFormula(a(0, 0));
    case InputKind::Names: return letterList(input.names);
    case InputKind::Ring: return toFormula(input.domain);
    case InputKind::Table: return tableReading(input.table);
    case InputKind::Choice:
    case InputKind::Text: break;
  }
  return {};
}

}  // namespace

ReadInput readInput(const InputSpec& spec, std::string_view text, const Domain& over) {
  const std::string_view trimmed = trim(text);
  const Span place{static_cast<std::size_t>(trimmed.data() - text.data()), countCodePoints(trimmed)};
  ReadInput input{.spec = &spec, .text = std::string(trimmed), .place = place};
  atPlace(place, [&] { readByKind(input, text, over); });
  return input;
}

Echo echoOf(const ReadInput& input) {
  Echo echo{input.spec->name, readingOf(input)};
  const Matrix<Scalar>& a = input.matrix.entries;
  if (hasGrid(input.spec->kind) && std::max(a.rows(), a.columns()) <= kLargestGrid) {
    const Matrix<std::string> cells = a.map([](const Scalar& entry) { return entry.toString(); });
    for (std::size_t i = 0; i < a.rows(); ++i) echo.cells.push_back(cells.row(i));
  }
  return echo;
}

}  // namespace quadrica
