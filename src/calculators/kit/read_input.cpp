#include "calculators/kit/read_input.hpp"

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/kit/answer.hpp"
#include "calculators/kit/read_bilinear.hpp"
#include "calculators/kit/read_equations.hpp"
#include "calculators/kit/read_form.hpp"
#include "calculators/kit/typeset.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/polynomials/tied_letters.hpp"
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
  if (allowed == Entries::Letters || entry.isInteger() || entry.isModular()) return;
  if (entry.hasLetters() && parametersOf({entry}).empty())
    refuse(" is neither a fraction nor a sum of square roots; use a decimal.");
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
        if (over.extension) matrix.entries(i, j) = over.element(matrix.entries(i, j));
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

Matrix<Scalar> symmetricPart(const Matrix<Scalar>& a) { return Scalar(Rational(1, 2)) * (a + a.transposed()); }

void takeSymmetricPart(ReadInput& input) {
  Matrix<Scalar>& a = input.matrix.entries;
  if (!a.isSquare() || a.isSymmetric()) return;
  // The symmetric part of a Hermitian matrix is its real part, which is another form than the one that is meant.
  for (const Scalar& entry : a.entries()) {
    const Polynomial f = entry.numerator();
    const auto isComplex = [](const auto& term) { return !term.second.isModular() && !term.second.isReal(); };
    if (std::any_of(f.terms().begin(), f.terms().end(), isComplex)) return;
  }
  input.unsymmetric = a;
  a = symmetricPart(a);
  input.doubts.push_back(
      {"The matrix is not symmetric, so its symmetric part is used: the average of it and its "
       "transpose, which has the same quadratic form."});
}

/// Offers the symmetric part, once no other reading of the text has helped.
struct Asymmetry : ChoiceError {
  using ChoiceError::ChoiceError;
};

void requireSymmetric(const ReadInput& input) {
  const PlacedMatrix& matrix = input.matrix;
  const Matrix<Scalar>& a = matrix.entries;
  requireSquare(a);
  const auto entry = [&](std::size_t i, std::size_t j) {
    return "entry (" + std::to_string(i + 1) + ", " + std::to_string(j + 1) + ") is " + a(i, j).toString();
  };
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (a(i, j) == a(j, i)) continue;
      Error error(ErrorKind::Domain, "The matrix is not symmetric: " + entry(i, j) + ", but " + entry(j, i) + ".",
                  matrix.places(i, j));
      if ((a.one() * 2).isZero() || (a.one().isResidue() && !modulusOf(a).isOdd())) throw Error(std::move(error));
      const std::string part = typed(symmetricPart(a));
      throw Asymmetry(std::move(error), {{"Use its symmetric part, which has the same form", input.place, part}});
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
  if (kind == InputKind::SymmetricMatrix) requireSymmetric(input);
}

void takeForm(ReadInput& input, std::variant<PlacedMatrix, Expression> read, const Domain& over) {
  if (auto* matrix = std::get_if<PlacedMatrix>(&read)) {
    input.matrix = std::move(*matrix);
    admit(input, input.spec->entries, over.kind == Domain::Kind::Integers ? Domain() : over);
    if (input.spec->takesSymmetricPart) takeSymmetricPart(input);
    requireSymmetric(input);
    input.names = defaultVariables(input.matrix.entries.rows(), lettersOf(input.matrix.entries.entries()));
  } else {
    QuadraticForm form = formOfPolynomial(std::get<Expression>(read), input.spec->entries == Entries::Letters, over);
    input.matrix.entries = std::move(form.matrix);
    input.names = std::move(form.variables);
    admit(input, input.spec->entries, over.kind == Domain::Kind::Integers ? Domain() : over);
  }
  // Over ℤ the polynomial has whole coefficients; its matrix may hold halves.
  if (over.kind != Domain::Kind::Integers) return;
  for (const Scalar& entry : input.matrix.entries.entries()) {
    if (!entry.isPolynomial()) over.element(entry);
  }
  over.element(Scalar(toPolynomial({input.matrix.entries, input.names})));
}

/// Where a square matrix is asked for, a form in x, y, … stands for its matrix. Returns whether the text is one.
bool takeFormAsMatrix(ReadInput& input, Source& source, const Domain& over) {
  const std::string_view text = source.body();
  if (text.size() > kLongestRetried || text.find_first_of("[;") != std::string_view::npos) return false;
  if (text.find_first_of("uvwxyz") == std::string_view::npos) return false;
  try {
    Source copy = source;
    ReadInput form = input;
    takeForm(form, readMatrixOrFormula(copy), over);
    const bool couldBeEntry = form.names.size() < 2 || form.names.back()[0] < 'u';
    if (!form.matrix.places.empty() || (couldBeEntry && input.spec->entries == Entries::Letters)) return false;
    input = std::move(form);
    source = std::move(copy);
    return true;
  } catch (const Error& error) {
    if (error.kind == ErrorKind::Internal) throw;
    return false;
  }
}

/// The names are those of the unknowns, and the further columns are right sides. A matrix without a rule has no names.
void readSystem(ReadInput& input, Source& source, const Domain& over) {
  if (!holdsEquations(source)) {
    RuledMatrix ruled = readRuledMatrix(source);
    input.names = numberedUnknowns(ruled.unknowns);
    return takeMatrix(input, std::move(ruled.matrix), over);
  }
  const std::vector<Expression> equations = readEquations(source);
  LinearEquations system = linearEquations(equations, unknownsOf(equations, input.spec->entries == Entries::Letters));
  input.names = std::move(system.unknowns);
  takeMatrix(input, {std::move(system.augmented)}, over);
}

std::variant<PlacedMatrix, Expression> readForm(Source& source) {
  auto read = readMatrixOrFormula(source);
  if (auto matrix = std::visit([&](const auto& form) { return bilinearMatrix(form, source); }, read))
    return std::move(*matrix);
  return read;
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
  std::erase_if(input.names, [&](const std::string& letter) { return over.isConstant(letter); });
  // A calculator that takes letters finds out for itself which of them are parameters.
  const Entries entries = input.spec->entries;
  const Scalar value = entries == Entries::Letters ? evaluateIn(input.expression, over)
                                                   : Scalar(evaluatePolynomial(input.expression, over));
  const Polynomial polynomial = value.numerator();
  for (const auto& term : polynomial.terms())
    requireEntry(term.second, entries == Entries::Letters ? Entries::Reals : entries);
  input.matrix.entries = {{over.element(value)}};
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

/// The suggestions of a Ring input stand for their kinds. ℤ/m includes the prime fields, and 𝔽p all finite fields.
bool offers(const InputSpec& spec, Domain::Kind given) {
  return std::any_of(spec.choices.begin(), spec.choices.end(), [&](const std::string& choice) {
    const Domain offered = parseDomain(choice);
    return offered.kind == given || (offered.isModular() && given == Domain::Kind::PrimeField) ||
           (offered.isFiniteField() && given == Domain::Kind::PrimePowerField);
  });
}

Doubt doubtOnPAdicIntegers(const ReadInput& input) {
  const std::string p = input.domain.modulus.toString();
  Doubt doubt{quoted(input.text) + " was read with the residues modulo " + p + ", which are written F" + p +
              ". In the course, Z_" + p + " is the ring of " + p + "-adic integers."};
  if (offers(*input.spec, Domain::Kind::PAdic))
    doubt.choices.push_back({"Use the " + p + "-adic numbers", input.place, "Q" + p});
  return doubt;
}

void readRing(ReadInput& input, Source& source) {
  input.domain = parseDomain(input.text);
  const Domain::Kind given = input.domain.kind;
  if (mayMeanPAdicIntegers(input.text)) source.doubts.push_back(doubtOnPAdicIntegers(input));
  if (offers(*input.spec, given)) return;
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
  if (input.spec->kind == InputKind::SquareMatrix && !isLabelled && takeFormAsMatrix(input, source, over)) return;
  switch (input.spec->kind) {
    case InputKind::System:
      return isLabelled ? takeMatrix(input, readLabelledMatrix(source), over) : readSystem(input, source, over);
    case InputKind::Matrix:
    case InputKind::SquareMatrix:
    case InputKind::SymmetricMatrix:
    case InputKind::Vector:
      return takeMatrix(input, isLabelled ? readLabelledMatrix(source) : readMatrix(source), over);
    case InputKind::Form: return takeForm(input, isLabelled ? readLabelledMatrix(source) : readForm(source), over);
    case InputKind::BinaryForm: return readBinaryForm(input, source);
    case InputKind::Equation: return takeEquation(input, readEquation(source), over);
    case InputKind::Expression: input.expression = readFormula(source); return;
    case InputKind::Number:
    case InputKind::Integer: return readNumber(input, source, over);
    case InputKind::Names: return readNames(input, source.text());
    case InputKind::Ring: return readRing(input, source);
    case InputKind::Choice: return readChoice(input);
    case InputKind::Table: input.table = readTable(source); return;
    case InputKind::Lines:
    case InputKind::Text: return;
  }
}

/// If it fails, `doubts` gets what was noted until then.
ReadInput readWith(const InputSpec& spec, std::string_view text, const Domain& over, Reading reading,
                   std::vector<Doubt>* doubts = nullptr) {
  // Lines stay as typed, so that their results can say where they stand.
  if (spec.kind == InputKind::Lines)
    return {.spec = &spec, .text = std::string(text), .place = {0, countCodePoints(text)}};
  Source source(text);
  if (reading == Reading::DecimalCommas && source.dialect.decimalMark == 0) source.dialect.decimalMark = ',';
  ReadInput input{.spec = &spec, .text = std::string(source.body()), .place = source.placeOf(source.body())};
  try {
    atPlace(input.place, [&] { readByKind(input, source, over, reading); });
  } catch (const Error&) {
    if (doubts) *doubts = std::move(source.doubts);
    throw;
  }
  input.doubts.insert(input.doubts.begin(), source.doubts.begin(), source.doubts.end());
  return input;
}

bool hasCommaBetweenDigits(std::string_view text) {
  for (std::size_t at = text.find(',', 1); at != std::string_view::npos; at = text.find(',', at + 1)) {
    if (isDigit(text[at - 1]) && at + 1 < text.size() && isDigit(text[at + 1])) return true;
  }
  return false;
}

/// How many brackets hold just two numbers, as a point (3,4) does.
std::size_t countPairs(std::string_view text) {
  std::size_t pairs = 0;
  for (std::size_t at = text.find('('); at != std::string_view::npos; at = text.find('(', at + 1)) {
    const std::size_t end = text.find_first_not_of("0123456789,-", at + 1);
    if (end == std::string_view::npos || text[end] != ')' || (at > 0 && isLatinLetter(text[at - 1]))) continue;
    pairs += text.substr(at, end - at).find(',') != std::string_view::npos;
  }
  return pairs;
}

/// Whether decimal commas are all that a text which failed otherwise can mean. In a matrix, and in the square brackets
/// of MATLAB, a comma more likely parts entries, and a slip elsewhere is at fault.
bool mustMeanDecimalCommas(const ReadInput& input) {
  if (countPairs(input.text) > 1) return false;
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
  if (spec.kind == InputKind::Vector || countPairs(text) > 0)
    input.doubts.push_back({"The commas between digits were read as decimal commas."});
  return input;
}

/// Where the first reading makes no sense and a doubt offers one that does, as for the form x2 + y2, that is taken.
std::optional<ReadInput> readAsOffered(const InputSpec& spec, std::string_view text, const Domain& over,
                                       const std::vector<Doubt>& doubts) {
  for (const Doubt& doubt : doubts) {
    if (doubt.choices.size() != 1 || doubt.choices[0].place.length == 0 || text.size() > kLongestRetried) continue;
    try {
      ReadInput input = readWith(spec, doubt.choices[0].appliedTo(text), over, Reading::AsItStands);
      if (!input.doubts.empty()) continue;
      input.doubts.push_back({"As typed this does not fit here, so it was read as " + quoted(input.text) + "."});
      input.place = {0, countCodePoints(text)};
      return input;
    } catch (const Error&) {
      continue;
    }
  }
  return {};
}

}  // namespace

ReadInput readInput(const InputSpec& spec, std::string_view text, const Domain& over) {
  const WorkAllowance allowance(
      limits::kReadingSteps + limits::kReadingStepsPerByte * static_cast<std::int64_t>(text.size()),
      "Multiplied out, this input is too large. Use lower powers or shorter numbers.");
  std::vector<Doubt> doubts;
  try {
    return readWith(spec, text, over, Reading::AsItStands, &doubts);
  } catch (const Asymmetry& asymmetry) {
    try {
      return readOtherwise(spec, text, over, asymmetry);
    } catch (const ChoiceError&) {
      throw;
    } catch (const Error&) {
      throw asymmetry;
    }
  } catch (const ChoiceError&) {
    throw;
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Notation && error.kind != ErrorKind::Domain) throw;
    if (auto input = readAsOffered(spec, text, over, doubts)) return std::move(*input);
    return readOtherwise(spec, text, over, error);
  }
}

}  // namespace quadrica
