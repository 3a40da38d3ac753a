#include "calculators/kit/read_input.hpp"

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/kit/read_form.hpp"
#include "calculators/kit/typeset.hpp"
#include "math/forms/quadratic_form.hpp"
#include "notation/characters.hpp"
#include "notation/domain_name.hpp"
#include "notation/readers.hpp"

namespace quadrica {
namespace {

enum class Reading { AsItStands, BelowHeader, DecimalCommas };

/// Longer text comes from a program, whose decimal commas are found at once.
constexpr std::size_t kLongestRetried = 100'000;

void requireEntry(const Scalar& entry, Entries allowed) {
  const auto refuse = [&](const std::string& reason) {
    throw Error(ErrorKind::Domain, quoted(entry.toString()) + reason);
  };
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

void takeMatrix(ReadInput& input, PlacedMatrix matrix, const Domain& over) {
  const InputKind kind = input.spec->kind;
  input.matrix = std::move(matrix);
  admit(input, input.spec->entries, over);
  if (kind == InputKind::Vector) makeRow(input.matrix);
  if (kind == InputKind::SquareMatrix) requireSquare(input.matrix.entries);
  if (kind == InputKind::SymmetricMatrix) requireSymmetric(input.matrix);
}

void takeForm(ReadInput& input, std::variant<PlacedMatrix, Expression> read, const Domain& over) {
  if (auto* matrix = std::get_if<PlacedMatrix>(&read)) {
    input.matrix = std::move(*matrix);
    admit(input, input.spec->entries, over.kind == Domain::Kind::Integers ? Domain() : over);
    requireSymmetric(input.matrix);
    input.names = defaultVariables(input.matrix.entries.rows(), lettersOf(input.matrix.entries.entries()));
  } else {
    QuadraticForm form = formOfPolynomial(std::get<Expression>(read), input.spec->entries == Entries::Letters);
    input.matrix.entries = std::move(form.matrix);
    input.names = std::move(form.variables);
    admit(input, input.spec->entries, over.kind == Domain::Kind::Integers ? Domain() : over);
  }
  // Over ℤ the polynomial has whole coefficients; its matrix may hold halves.
  if (over.kind == Domain::Kind::Integers) over.element(Scalar(toPolynomial({input.matrix.entries, input.names})));
}

void readBinaryForm(ReadInput& input, Source& source) {
  input.matrix = std::visit([](const auto& read) { return binaryFormCoefficients(read); }, readMatrixOrFormula(source));
  admit(input, Entries::Integers, {});
}

void readNumber(ReadInput& input, Source& source, const Domain& over) {
  const bool isInteger = input.spec->kind == InputKind::Integer;
  input.matrix.entries = {{readScalar(source)}};
  admit(input, isInteger ? Entries::Integers : input.spec->entries, isInteger ? Domain() : over);
}

void takeEquation(ReadInput& input, Expression equation, const Domain& over) {
  input.expression = std::move(equation);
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

void readByKind(ReadInput& input, Source& source, const Domain& over, Reading reading) {
  const bool isLabelled = reading == Reading::BelowHeader;
  switch (input.spec->kind) {
    case InputKind::Matrix:
    case InputKind::SquareMatrix:
    case InputKind::SymmetricMatrix:
    case InputKind::Vector:
      return takeMatrix(input, isLabelled ? readLabelledMatrix(source) : readMatrix(source), over);
    case InputKind::Form:
      return takeForm(input, isLabelled ? readLabelledMatrix(source) : readMatrixOrFormula(source), over);
    case InputKind::BinaryForm: return readBinaryForm(input, source);
    case InputKind::Equation: return takeEquation(input, readEquation(source), over);
    case InputKind::Expression: input.expression = readFormula(source); return;
    case InputKind::Number:
    case InputKind::Integer: return readNumber(input, source, over);
    case InputKind::Names: return readNames(input, source.text());
    case InputKind::Ring: return readRing(input);
    case InputKind::Choice: return readChoice(input);
    case InputKind::Table: input.table = readTable(source); return;
    case InputKind::Text: return;
  }
}

ReadInput readWith(const InputSpec& spec, std::string_view text, const Domain& over, Reading reading) {
  Source source(text);
  if (reading == Reading::DecimalCommas && source.dialect.decimalMark == 0) source.dialect.decimalMark = ',';
  ReadInput input{.spec = &spec, .text = std::string(source.body()), .place = source.placeOf(source.body())};
  atPlace(input.place, [&] { readByKind(input, source, over, reading); });
  input.doubts = std::move(source.doubts);
  return input;
}

bool hasCommaBetweenDigits(std::string_view text) {
  for (std::size_t at = text.find(',', 1); at != std::string_view::npos; at = text.find(',', at + 1)) {
    if (isDigit(text[at - 1]) && at + 1 < text.size() && isDigit(text[at + 1])) return true;
  }
  return false;
}

/// Whether decimal commas are all that a text which failed otherwise can mean. In a matrix, and in the square brackets
/// of MATLAB, a comma more likely parts entries, and a slip elsewhere is at fault.
bool mustMeanDecimalCommas(const ReadInput& input) {
  if (input.spec->kind == InputKind::Vector) return input.text.find('[') == std::string::npos;
  return input.matrix.places.empty();
}

/// Text that fails as it stands may be a matrix below a header, or have decimal commas.
ReadInput readOtherwise(const InputSpec& spec, std::string_view text, const Domain& over, const Error& first) {
  if (hasGrid(spec.kind)) {
    try {
      return readWith(spec, text, over, Reading::BelowHeader);
    } catch (const ChoiceError&) {
      if (first.kind == ErrorKind::Notation) throw;
    } catch (const Error& error) {
      if (first.kind == ErrorKind::Notation && error.kind != ErrorKind::Notation) throw;
    }
  }
  if (spec.kind == InputKind::Table || text.size() > kLongestRetried || !hasCommaBetweenDigits(text)) throw first;
  ReadInput input;
  try {
    input = readWith(spec, text, over, Reading::DecimalCommas);
  } catch (const Error&) {
    throw first;
  }
  if (!mustMeanDecimalCommas(input))
    throw ChoiceError(first, {Rewrite::setting("Read decimal commas", "decimal=comma")});
  if (spec.kind == InputKind::Vector)
    input.doubts.push_back({"The commas between digits were read as decimal commas."});
  return input;
}

}  // namespace

ReadInput readInput(const InputSpec& spec, std::string_view text, const Domain& over) {
  const WorkAllowance allowance(
      limits::kReadingSteps + limits::kReadingStepsPerByte * static_cast<std::int64_t>(text.size()),
      "Multiplied out, this input is too large. Use lower powers or shorter numbers.");
  try {
    return readWith(spec, text, over, Reading::AsItStands);
  } catch (const ChoiceError&) {
    throw;
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Notation && error.kind != ErrorKind::Domain) throw;
    return readOtherwise(spec, text, over, error);
  }
}

}  // namespace quadrica
