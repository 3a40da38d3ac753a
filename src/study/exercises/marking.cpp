#include "study/exercises/marking.hpp"

#include <cmath>
#include <set>

#include "base/text.hpp"
#include "calculators/kit/read_input.hpp"
#include "report/text_writer.hpp"
#include "study/exercises/written_answer.hpp"
#include "study/faults.hpp"

namespace quadrica {
namespace {

using Verdict = PartMarking::Verdict;

/// The largest denominator of a fraction that a decimal is taken to round.
constexpr int kLargestDenominator = 30;

/// Throws if the text cannot be read.
Prose faultIn(const Part& part, const std::string& text, Report& reading, Detail detail = Detail::Values) {
  const std::vector<InputSpec> specs{part.field};
  return part.judge(Inputs(specs, {{part.field.name, text}}, reading, detail));
}

bool accepts(const Part& part, const std::string& text) {
  bool isRight = false;
  Report unused;
  faultOf([&] { isRight = faultIn(part, text, unused).empty(); });
  return isRight;
}

Scalars entriesIn(InputSpec field, const std::string& text) {
  field.entries = Entries::Reals;
  return readInput(field, text, {}).matrix.entries;
}

/// Whether the answer is right once its decimals give way to exact numbers that round to them: those of our own
/// solution with either sign, or else simple fractions.
bool isRounded(const Part& part, const std::string& text) {
  const int places = decimalPlaces(text, part.field.kind == InputKind::Number);
  if (places == 0 || part.right == kNone || part.field.entries == Entries::Letters) return false;
  const Scalars answer = entriesIn(part.field, text);
  Vector known = entriesIn(part.field, part.right).entries();
  if (!part.another.empty()) {
    const Vector more = entriesIn(part.field, part.another).entries();
    known.insert(known.end(), more.begin(), more.end());
  }
  const auto restored = [&](const Scalar& x, bool byFractions) -> Scalar {
    if (!x.isRational() || x.isInteger()) return x;
    int digits = places;
    while (digits < 12 && !(x * pow(Scalar(10), digits)).isInteger()) ++digits;
    // One decimal must be rounded well; longer ones may also be cut off.
    const double tolerance = std::pow(10.0, -digits) * (digits == 1 ? 0.501 : 0.999);
    const auto isNear = [&](const Scalar& exact) { return std::abs((exact - x).toDouble()) < tolerance; };
    for (int denominator = 1; byFractions && denominator <= kLargestDenominator; ++denominator) {
      Scalar fraction = Rational(std::llround(x.toDouble() * denominator), denominator);
      if (isNear(fraction)) return fraction;
    }
    for (const Scalar& exact : known) {
      if (isNear(exact) || isNear(-exact)) return isNear(exact) ? exact : -exact;
    }
    return x;
  };
  for (const bool byFractions : {false, true}) {
    const Scalars exact = answer.map([&](const Scalar& x) { return restored(x, byFractions); });
    if (accepts(part, part.field.kind == InputKind::Number ? typed(exact(0, 0)) : typed(exact))) return true;
  }
  return false;
}

/// Throws if the answer cannot be read.
PartMarking markPart(const Part& part, const WrittenAnswer& answer, Report& reading) {
  const double marks = part.marks;
  if (answer.text.empty()) throw Error(ErrorKind::Notation, "This answer is still missing.", Span{});
  if (answer.text == kNone && part.field.kind != InputKind::Choice) {
    reading.echoes.push_back({part.field.name, Formula::words("there is none")});
    return part.right == kNone ? PartMarking{Verdict::Right, marks} : PartMarking{Verdict::Wrong, 0, "There is one."};
  }
  const LeftToDo left = part.field.kind == InputKind::Choice ? LeftToDo::Nothing : leftToDo(answer.text);
  if (left == LeftToDo::TheTask) return {Verdict::Unfinished, 0, "Work this out, and give the result."};
  Prose fault = faultIn(part, answer.text, reading, Detail::Full);
  if (!fault.empty()) {
    // One number where several are asked for is a way of writing that was not understood, rather than a mistake.
    if (part.field.kind == InputKind::Vector && !part.isList && part.right != kNone &&
        entriesIn(part.field, answer.text).columns() == 1 && entriesIn(part.field, part.right).columns() > 1) {
      throw Error(ErrorKind::Notation, "This is one number. Give all the entries, with commas between them.");
    }
    if (!isRounded(part, answer.text)) return {Verdict::Wrong, 0, std::move(fault)};
    return {Verdict::Unfinished, marks / 2, "Right as a rounded value. Now give it exactly, with fractions or roots."};
  }
  if (!answer.modulus.empty()) {
    const Integer stated = entriesIn({.kind = InputKind::Integer}, answer.modulus)(0, 0).integer();
    if (!divides(part.modulus, stated)) {
      return {Verdict::Wrong, 0,
              prose("The number is right, but not every number of its class modulo $#$ is.", stated)};
    }
  }
  // Where any vector or matrix of some property will do, its arithmetic is not what was asked.
  if (left == LeftToDo::Arithmetic && (part.another.empty() || part.field.kind == InputKind::Integer))
    return {Verdict::Unfinished, marks / 2, "Right so far. Now finish the arithmetic."};
  return {Verdict::Right, marks};
}

/// An error's place in the value becomes its place in what was typed.
Error placed(Error error, const Part& part, const std::string& typedText, const std::string& value) {
  const std::size_t at = typedText.find(value);
  error.input = part.field.name;
  if (at != std::string::npos && error.span) {
    error.span->position += countCodePoints(std::string_view(typedText).substr(0, at));
  } else {
    error.span = Span{0, countCodePoints(typedText)};
  }
  return error;
}

/// Whether the last of the values follows from those before it. Zeros follow from zeros too easily to count.
bool isCarried(const std::vector<Part>& parts, const Part& part, const InputTexts& values) {
  std::vector<InputSpec> specs;
  for (const Part& other : parts) {
    specs.push_back(other.field);
    specs.back().optional = true;
  }
  bool follows = false;
  Report unused;
  faultOf([&] {
    const Inputs answers(specs, values, unused, Detail::Values);
    follows =
        (part.field.kind == InputKind::Choice || !answers.matrix(part.field.name).isZero()) && part.follows(answers);
  });
  return follows;
}

/// The numbers with either sign, and the vectors and matrices, that stand in a formula.
void collectCopies(const Formula& formula, std::set<std::string>& numbers, std::set<std::string>& lists) {
  if (formula.kind == Formula::Kind::Number) numbers.insert({formula.text, "-" + formula.text});
  if (formula.kind == Formula::Kind::Fence) lists.insert(toText(formula));
  // A short count joins the words of its sentence.
  for (const std::string& word : split(formula.kind == Formula::Kind::Text ? formula.text : "", " ")) {
    if (!word.empty() && isDigit(word[0])) numbers.insert(word.substr(0, word.find_first_not_of("0123456789")));
  }
  for (const Formula& child : formula.children) collectCopies(child, numbers, lists);
}

}  // namespace

Marking mark(const std::vector<Part>& parts, const InputTexts& answers) {
  for (const auto& answer : answers) {
    const auto isItsPart = [&](const Part& part) { return part.field.name == answer.first; };
    if (!trim(answer.second).empty() && std::none_of(parts.begin(), parts.end(), isItsPart))
      throw Error(ErrorKind::Notation, "This exercise has no field “" + answer.first + "”.", {}, answer.first);
  }
  Marking marking{.correct = true};
  Report reading;
  InputTexts values;
  double total = 0;
  for (const Part& part : parts) {
    const auto given = std::find_if(answers.begin(), answers.end(),
                                    [&](const auto& answer) { return answer.first == part.field.name; });
    const std::string typedText = given == answers.end() ? "" : given->second;
    const WrittenAnswer answer = valueWritten(part, typedText);
    PartMarking result;
    if (const std::optional<Error> error = faultOf([&] { result = markPart(part, answer, reading); })) {
      if (!marking.error) marking.error = placed(*error, part, typedText, answer.text);
      result.feedback = error->message;
    } else if (answer.text != kNone && (result.verdict != Verdict::Unfinished || result.marks > 0)) {
      values.emplace_back(part.field.name, answer.text);
    }
    if (result.verdict == Verdict::Wrong && part.follows && marking.hasMistake() && isCarried(parts, part, values)) {
      result = {Verdict::Carried, static_cast<double>(part.marks),
                "This follows rightly from your earlier answer, so it keeps its marks."};
    }
    if (result.verdict != Verdict::Right) {
      if (parts.size() > 1) marking.feedback += prose(marking.correct ? "**#:** " : " **#:** ", part.field.label);
      marking.feedback += result.feedback;
      marking.correct = false;
    }
    total += part.marks;
    marking.score += result.marks;
    marking.parts.push_back(std::move(result));
  }
  marking.score /= total;
  marking.echoes = std::move(reading.echoes);
  if (marking.correct) marking.feedback = "Correct.";
  return marking;
}

bool isGivenAway(const Draft& draft) {
  const Exercise question = draft.question();
  std::set<std::string> numbers{"0", "1"};
  std::set<std::string> lists;
  collectCopies(toFormula(question.prompt), numbers, lists);
  for (const Formula& line : question.given) collectCopies(line, numbers, lists);
  return std::all_of(draft.parts().begin(), draft.parts().end(), [&](const Part& part) {
    const InputKind kind = part.field.kind;
    if (kind == InputKind::Choice) return true;
    if (part.right == kNone) return false;
    const auto isAccepted = [&](const std::string& guess) { return accepts(part, guess); };
    if (kind == InputKind::Number || kind == InputKind::Integer)
      return part.another.empty() ? numbers.contains(part.right)
                                  : std::any_of(numbers.begin(), numbers.end(), isAccepted);
    const std::size_t size = entriesIn(part.field, part.right).columns();
    const Scalars unit = Scalars::identity(size);
    std::set<std::string> guesses = lists;
    guesses.insert({typed(unit), typed(Vector(size, 1)), typed(Vector(size, 0))});
    for (std::size_t i = 0; i < size; ++i) guesses.insert(typed(unit.row(i)));
    return std::any_of(guesses.begin(), guesses.end(), isAccepted);
  });
}

}  // namespace quadrica
