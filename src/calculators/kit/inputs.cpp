#include "calculators/kit/inputs.hpp"

#include "base/decoding.hpp"
#include "base/text.hpp"
#include "calculators/kit/read_input.hpp"
#include "calculators/kit/typeset.hpp"
#include "calculators/kit/whole_equation.hpp"
#include "calculators/language/named_input.hpp"
#include "math/numbers/galois.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

void requireKnownNames(const std::vector<InputSpec>& specs, const InputTexts& texts) {
  std::vector<std::string> names;
  names.reserve(specs.size());
  for (const InputSpec& spec : specs) names.push_back(spec.name);
  for (const auto& [name, text] : texts) {
    if (trim(text).empty() || name == kNotebookInput || std::find(names.begin(), names.end(), name) != names.end())
      continue;
    throw Error(ErrorKind::Notation,
                "There is no input “" + name + "”. This calculator takes " + listInWords(names) + ".", {}, name);
  }
}

/// What was typed, or else the fallback. A program may hand over the bytes of a file instead of text.
std::string textOf(const InputSpec& spec, const InputTexts& texts) {
  for (const auto& [name, text] : texts) {
    if (name != spec.name || withoutBlanks(text).empty()) continue;
    // The byte-order mark stays, as places are counted in what was typed.
    std::string decoded = decodeText(text);
    if (text.starts_with("\uFEFF")) decoded.insert(0, "\uFEFF");
    return decoded;
  }
  if (spec.required()) throw Error(ErrorKind::Notation, "The input " + spec.name + " is empty.", Span{});
  return spec.fallback;
}

/// Each choice becomes a link to the same calculation with that one input rewritten.
void offer(const std::vector<Rewrite>& choices, const InputSpec& spec, const InputTexts& texts, Report& report) {
  for (const Rewrite& choice : choices) {
    Link link{choice.title, report.calculator, texts};
    for (auto& [name, text] : link.inputs) {
      if (name == spec.name) text = choice.appliedTo(textOf(spec, texts));
    }
    report.links.push_back(std::move(link));
  }
}

/// Reads a text that stands for the typed one. Every place is then all of what was typed.
ReadInput readInstead(const InputSpec& spec, const std::string& text, const std::string& typed, const Domain& over) {
  const Span whole{0, countCodePoints(typed)};
  try {
    ReadInput input = readInput(spec, text, over);
    input.place = whole;
    input.matrix.places = input.matrix.places.map([&](const Span&) { return whole; });
    return input;
  } catch (const Error& error) {
    throw Error(error.kind, error.message, whole);
  }
}

void noteUnusedField(ReadInput& rightSide, const std::string& role, const InputTexts& texts) {
  rightSide.place = {};
  for (const auto& [name, text] : texts) {
    if (name != rightSide.spec->name || withoutBlanks(text).empty() || withoutBlanks(text) == rightSide.text) continue;
    rightSide.doubts.push_back(
        {"The equation has the " + role + " " + rightSide.text + ", so this field was not used."});
  }
}

void requireHalves(const std::vector<InputSpec>& specs, const ReadInput& ring) {
  const bool asksForForm = std::any_of(specs.begin(), specs.end(), [](const InputSpec& spec) {
    return spec.kind == InputKind::Form || spec.kind == InputKind::Equation;
  });
  if (!asksForForm || !ring.domain.isModular() || ring.domain.characteristic().isOdd()) return;
  throw Error(ErrorKind::Domain,
              "Quadratic forms need division by 2, since the term xy has the matrix entry 1/2. That is impossible in "
              "characteristic 2. Choose an odd prime, such as F3.",
              ring.place);
}

Prose generatorConvention(const Domain& field) {
  return prose(
      "$#$ consists of the polynomials in $g$ modulo #, where $# = 0$. The powers of $g$ are all its elements "
      "but 0.",
      field, field.characteristic(), field.extension->polynomial());
}

}  // namespace

Inputs::Inputs(const std::vector<InputSpec>& specs, const InputTexts& texts, Report& report, Detail detail) {
  requireKnownNames(specs, texts);
  std::optional<Error> firstError;
  const auto blame = [&](const InputSpec& spec, Error& error) {
    error.input = spec.name;
    if (!firstError) firstError = std::move(error);
  };
  const bool isAlone = std::count_if(texts.begin(), texts.end(), [](const auto& given) {
                         return !given.second.empty() && given.first != kNotebookInput;
                       }) == 1;
  static const InputSpec kNotebook{.name = kNotebookInput, .kind = InputKind::Lines, .optional = true};
  const auto given =
      std::find_if(texts.begin(), texts.end(), [](const auto& text) { return text.first == kNotebookInput; });
  const std::string notebook = given == texts.end() ? "" : given->second;
  if (!notebook.empty())
    inputs_.push_back(std::make_unique<ReadInput>(ReadInput{.spec = &kNotebook, .text = notebook}));
  std::optional<EquationSides> sides;
  // The ring comes first, because the other inputs are read into it.
  for (const bool rings : {true, false}) {
    for (const InputSpec& spec : specs) {
      if ((spec.kind == InputKind::Ring) != rings) continue;
      try {
        const bool isRightSide = sides && sides->rightInput == spec.name;
        const std::string text = isRightSide ? sides->right : textOf(spec, texts);
        if (text.empty()) continue;
        const std::optional<NamedInput> named = text == spec.fallback ? std::nullopt : withNames(spec, text, notebook);
        if (named) noteNames(*named, texts, report);
        const std::optional<EquationSides> own = sidesOf(report.calculator, spec.name, named ? named->text : text);
        if (own) sides = own;
        ReadInput read = own || named ? readInstead(spec, own ? own->left : named->text, text, domain_)
                                      : readInput(spec, text, domain_);
        if (own) {
          // What was read is not the typed text, so a doubt about it cannot offer to rewrite that.
          for (Doubt& doubt : read.doubts) doubt.choices.clear();
          if (!own->doubts.empty()) read.doubts = own->doubts;
        }
        if (isRightSide) noteUnusedField(read, sides->role, texts);
        const ReadInput& input = *inputs_.emplace_back(std::make_unique<ReadInput>(std::move(read)));
        if (detail == Detail::Full) report.echoes.push_back(echoOf(input));
        for (const Doubt& doubt : input.doubts) {
          report.warnings.emplace_back((isAlone ? "" : spec.name + ": ") + doubt.message);
          offer(doubt.choices, spec, texts, report);
        }
        if (rings) {
          requireHalves(specs, input);
          domain_ = input.domain;
          if (domain_.extension) report.conventions.push_back(generatorConvention(domain_.coefficients()));
        }
      } catch (ChoiceError& error) {
        offer(error.choices, spec, texts, report);
        blame(spec, error);
      } catch (Error& error) {
        blame(spec, error);
      }
    }
  }
  if (firstError) throw Error(*firstError);
}

Inputs::~Inputs() = default;

const ReadInput& Inputs::find(std::string_view name) const {
  for (const auto& input : inputs_) {
    if (input->spec->name == name) return *input;
  }
  throw Error(ErrorKind::Internal, "The calculator asked for the input " + std::string(name) + ", which it lacks.");
}

std::size_t Inputs::startOf(std::string_view name) const { return find(name).place.position; }

bool Inputs::has(std::string_view name) const {
  return std::any_of(inputs_.begin(), inputs_.end(), [&](const auto& input) { return input->spec->name == name; });
}

const std::string& Inputs::text(std::string_view name) const { return find(name).text; }

const Matrix<Scalar>& Inputs::matrix(std::string_view name) const {
  const ReadInput& input = find(name);
  const Matrix<Scalar>& entries = input.unsymmetric.empty() ? input.matrix.entries : input.unsymmetric;
  ensure(!entries.empty(), "an input taken as numbers was declared so");
  return entries;
}

Matrix<Rational> Inputs::rationalMatrix(std::string_view name) const { return toRationals(matrix(name)); }
Matrix<Integer> Inputs::integerMatrix(std::string_view name) const { return toIntegers(matrix(name)); }
std::vector<Scalar> Inputs::vector(std::string_view name) const { return matrix(name).entries(); }
std::vector<Rational> Inputs::rationalVector(std::string_view name) const { return rationalMatrix(name).entries(); }
std::vector<Integer> Inputs::integerVector(std::string_view name) const { return integerMatrix(name).entries(); }
const Scalar& Inputs::number(std::string_view name) const { return matrix(name)(0, 0); }
const Rational& Inputs::rational(std::string_view name) const { return number(name).rational(); }
const Integer& Inputs::integer(std::string_view name) const { return number(name).integer(); }

int Inputs::count(std::string_view name, int least, int most) const {
  const Integer& value = integer(name);
  if (value < least) refuse(name, "This must be at least " + std::to_string(least) + ".");
  if (value > most) refuse(name, "This may be at most " + std::to_string(most) + ".", ErrorKind::Limit);
  return static_cast<int>(value.toInt64());
}

QuadraticForm Inputs::form(std::string_view name) const { return {find(name).matrix.entries, names(name)}; }

bool Inputs::isTypedAsPolynomial(std::string_view name) const { return find(name).matrix.places.empty(); }

std::array<Integer, 3> Inputs::binaryForm(std::string_view name) const {
  const std::vector<Integer> coefficients = integerVector(name);
  return {coefficients.at(0), coefficients.at(1), coefficients.at(2)};
}

Polynomial Inputs::polynomial(std::string_view name) const { return number(name).numerator(); }
const Expression& Inputs::expression(std::string_view name) const { return find(name).expression; }
const std::vector<std::string>& Inputs::names(std::string_view name) const { return find(name).names; }
const Table& Inputs::table(std::string_view name) const { return find(name).table; }

void Inputs::refuse(std::string_view name, std::string message, ErrorKind kind) const {
  throw Error(kind, std::move(message), has(name) ? find(name).place : Span{}, std::string(name));
}

void Inputs::refuseEntry(std::string_view name, std::size_t row, std::size_t column, std::string message) const {
  const Matrix<Span>& places = find(name).matrix.places;
  if (row >= places.rows() || column >= places.columns()) refuse(name, std::move(message));
  throw Error(ErrorKind::Domain, std::move(message), places(row, column), std::string(name));
}

}  // namespace quadrica
