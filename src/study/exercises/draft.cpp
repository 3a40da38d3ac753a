#include "study/exercises/draft.hpp"

#include "base/text.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

template <class T>
Prose diagnosisOf(const T& answer, const std::vector<Slip<T>>& slips) {
  for (const Slip<T>& slip : slips) {
    if (slip.answer == answer) return slip.diagnosis;
  }
  return {};
}

/// Names the first wrong entry of an answer of the right shape, without giving the right one away.
Prose wrongEntries(const Matrix<Scalar>& answer, const Matrix<Scalar>& right, bool isVector) {
  std::size_t count = 0;
  Prose first;
  for (std::size_t k = 0; k < right.entries().size(); ++k) {
    if (answer.entries()[k] == right.entries()[k] || count++ > 0) continue;
    const Formula place =
        isVector ? toFormula(k + 1) : math("(#, #)", k / right.columns() + 1, k % right.columns() + 1);
    first = prose("Entry # is not $#$", place, answer.entries()[k]);
  }
  if (count == 1) return first + "; the rest is right. ";
  return first + prose(", and # wrong too. ", counted(count - 1, "more is", "more are"));
}

/// The last third is blank, and so is all from the first step on that shows the last part's answer. A lone step keeps
/// its method and the first half of its lines.
std::vector<Step> outlineOf(std::vector<Step> steps, const Formula& answer) {
  constexpr std::size_t kShortestTelling = 5;
  constexpr const char* kBlank = "Your turn: …";
  const std::string sought = toText(answer);
  const auto tells = [&](const Formula& line) {
    return sought.size() >= kShortestTelling && toText(line).find(sought) != std::string::npos;
  };
  if (steps.size() == 1 && !tells(toFormula(steps[0].text))) {
    std::vector<Formula>& lines = steps[0].formulas;
    lines.resize(lines.size() / 2);
    lines.erase(std::find_if(lines.begin(), lines.end(), tells), lines.end());
    lines.push_back(Formula::words(kBlank));
    steps[0].details.clear();
    return steps;
  }
  bool isBlank = false;
  for (std::size_t k = 0; k < steps.size(); ++k) {
    Step& step = steps[k];
    isBlank |= k >= steps.size() * 2 / 3 || tells(toFormula(step.text)) ||
               std::any_of(step.formulas.begin(), step.formulas.end(), tells);
    if (isBlank) step = {.id = step.id, .section = step.section, .title = step.title, .text = kBlank};
  }
  return steps;
}

}  // namespace

void Draft::ask(Prose prompt, std::vector<Formula> given) {
  exercise_.prompt = std::move(prompt);
  exercise_.given = std::move(given);
}

void Draft::state(const Prose& sentence) {
  exercise_.statements.push_back(prose("**#.** ", exercise_.statements.size() + 1) + sentence);
}

void Draft::beginWorking(const char* kind, std::string line) {
  exercise_.firstLine = {{"kind", kind}, {"working", std::move(line)}};
}

void Draft::step(const char* id, Prose title, Prose text, std::vector<Formula> formulas) {
  pieces_.push_back({.own = {id, "", std::move(title), std::move(text), std::move(formulas)}});
}

void Draft::solveWith(std::string calculator, InputTexts inputs, std::string heading) {
  if (exercise_.calculation.calculator.empty()) linkTo(calculator, inputs);
  pieces_.push_back({.calculation = {std::move(heading), std::move(calculator), std::move(inputs)}});
}

void Draft::linkTo(std::string calculator, InputTexts inputs) {
  exercise_.calculation = {"Open it in the calculator", std::move(calculator), std::move(inputs)};
}

Part& Draft::add(InputSpec field, std::string right, Formula shown, std::string another, Judge judge) {
  parts_.push_back({std::move(field), std::move(right), std::move(another), std::move(shown), std::move(judge)});
  return parts_.back();
}

Part& Draft::expectNumber(const char* name, const char* label, const Scalar& right, std::vector<Slip<Scalar>> slips,
                          const Prose& otherwise) {
  slips.push_back({-right, Prose("Only the sign is wrong. ") + otherwise});
  const Entries entries = right.hasLetters() ? Entries::Letters : Entries::Reals;
  return judge(answerField(name, label, InputKind::Number, entries), right, [=](const Inputs& answers) {
    const Scalar& answer = answers.number(name);
    if (answer == right) return Prose();
    if (Prose known = diagnosisOf(answer, slips); !known.empty()) return known;
    return prose("It is not $#$. #", answer, otherwise);
  });
}

Part& Draft::expectResidue(const char* name, const char* label, const Integer& right, const Integer& modulus,
                           std::function<Prose(const Integer&)> diagnose) {
  const Integer least = mod(right, modulus);
  return judge(answerField(name, label, InputKind::Integer), least, least - modulus,
               [=, diagnose = std::move(diagnose)](const Inputs& answers) {
                 const Integer& answer = answers.integer(name);
                 return divides(modulus, answer - least) ? Prose() : diagnose(answer);
               })
      .modulo(modulus);
}

Part& Draft::expectVector(const char* name, const char* label, const Vector& right,
                          const std::vector<Slip<Vector>>& slips, const Prose& otherwise) {
  return judge(answerField(name, label, InputKind::Vector), right, [=](const Inputs& answers) {
    const Vector answer = answers.vector(name);
    if (answer == right) return Prose();
    if (Prose known = diagnosisOf(answer, slips); !known.empty()) return known;
    if (Prose fault = faultOfVector(answer, right.size(), true); !fault.empty()) return fault;
    if (answer == scaled(-1, right)) return Prose("All signs are reversed. ") + otherwise;
    return wrongEntries(Scalars::fromRow(answer), Scalars::fromRow(right), true) + otherwise;
  });
}

Part& Draft::expectMatrix(const char* name, const char* label, const Scalars& right, std::vector<Slip<Scalars>> slips,
                          const Prose& otherwise) {
  slips.push_back({right.transposed(), "This is the transpose of the answer: rows and columns are exchanged."});
  return judge(answerField(name, label, InputKind::Matrix), right, [=](const Inputs& answers) {
    const Scalars& answer = answers.matrix(name);
    if (answer == right) return Prose();
    if (Prose known = diagnosisOf(answer, slips); !known.empty()) return known;
    if (Prose fault = faultOfShape(answer, right.rows(), right.columns()); !fault.empty()) return fault;
    return wrongEntries(answer, right, false) + otherwise;
  });
}

Part& Draft::expectChoice(const char* name, const char* label, std::vector<std::string> choices,
                          const std::string& right, const Prose& otherwise) {
  InputSpec field = answerField(name, label, InputKind::Choice);
  field.choices = std::move(choices);
  return add(std::move(field), right, Formula::words(right), "", [=](const Inputs& answers) {
    return answers.text(name) == right ? Prose() : prose("Not “#”. #", answers.text(name), otherwise);
  });
}

Part& Draft::expectAll(const char* name, const char* label, const Scalars& right,
                       std::function<Prose(const Vector&)> refute) {
  const std::size_t width = right.columns();
  InputSpec field = answerField(name, label, width == 1 ? InputKind::Vector : InputKind::Matrix);
  field.help = width == 1 ? "All of them, with commas between them." : "All of them, each in its own brackets.";
  const Judge isComplete = [=, refute = std::move(refute)](const Inputs& answers) {
    const Scalars listed = width == 1 ? Scalars::fromColumn(answers.vector(name)) : answers.matrix(name);
    if (listed.columns() != width) return prose("Each of them needs # entries.", width);
    for (std::size_t i = 0; i < listed.rows(); ++i) {
      if (!hasRow(right, listed.row(i))) return refute(listed.row(i));
    }
    for (std::size_t i = 0; i < right.rows(); ++i) {
      if (!hasRow(listed, right.row(i))) return Prose("What you list is right, but it is not all.");
    }
    return Prose();
  };
  Part& part = add(std::move(field), width == 1 ? typed(right.entries()) : typed(right),
                   width == 1 ? commaSeparated(formulasOf(right.entries())) : rowVectors(right), "", isComplete);
  part.isList = true;
  return part;
}

Part& Draft::expectAny(const char* name, const char* label, const Scalars& right, const Scalars& another,
                       std::function<Prose(const Scalars&)> faultIn) {
  return judge(answerField(name, label, InputKind::Matrix), right, another,
               [=, faultIn = std::move(faultIn)](const Inputs& answers) {
                 const Prose fault = faultOfShape(answers.matrix(name), right.rows(), right.columns());
                 return fault.empty() ? faultIn(answers.matrix(name)) : fault;
               });
}

void Draft::settleMarks() {
  if (std::any_of(parts_.begin(), parts_.end(), [](const Part& part) { return part.marks > 1; })) return;
  for (Part& part : parts_) part.marks = parts_.size() == 1 ? 3 : 2;
}

Exercise Draft::question() const {
  Exercise exercise = exercise_;
  const bool isOpen = std::any_of(parts_.begin(), parts_.end(), [](const Part& part) { return !part.another.empty(); });
  for (const Part& part : parts_) {
    exercise.answerFields.push_back(part.field);
    exercise.marks.push_back(part.marks);
    exercise.solution.emplace_back(part.field.name, part.right);
    if (isOpen) exercise.alternative.emplace_back(part.field.name, part.another.empty() ? part.right : part.another);
    exercise.results.push_back({.label = part.field.label, .value = part.shown, .text = part.right, .main = true});
  }
  return exercise;
}

Exercise Draft::finished(std::map<std::string, bool>* occurred) const {
  Exercise exercise = question();
  for (const Piece& piece : pieces_) {
    if (piece.calculation.calculator.empty()) {
      exercise.working.push_back(piece.own);
      continue;
    }
    Report report = calculate(piece.calculation.calculator, piece.calculation.inputs);
    if (report.error) throw Error(ErrorKind::Internal, "The working of this exercise failed: " + report.error->message);
    std::vector<Step>& steps = report.steps;
    const auto note = [&](const std::string& id, bool isFound) {
      if (occurred && !id.empty()) (*occurred)[id] |= isFound;
    };
    const auto last =
        std::find_if(steps.rbegin(), steps.rend(), [&](const Step& step) { return step.id == piece.last; });
    note(piece.last, last != steps.rend());
    if (last != steps.rend()) steps.erase(last.base(), steps.end());
    for (const std::string& id : piece.omitted)
      note(id, std::erase_if(steps, [&](const Step& step) { return step.id == id; }) > 0);
    if (!steps.empty() && !piece.calculation.title.empty()) steps.front().section = piece.calculation.title;
    exercise.working.insert(exercise.working.end(), steps.begin(), steps.end());
  }
  exercise.outline = outlineOf(exercise.working, parts_.back().shown);
  return exercise;
}

Prose faultOfValue(const char* pattern, const Scalars& found, const Scalars& wanted) {
  return found == wanted ? Prose() : prose("With your matrix, $# = #$, not $#$.", math(pattern), found, wanted);
}

bool hasRow(const Scalars& a, const Vector& row) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (a.row(i) == row) return true;
  }
  return false;
}

InputSpec answerField(const char* name, const char* label, InputKind kind, Entries entries) {
  InputSpec field{.name = name, .label = label, .kind = kind, .entries = entries};
  if (kind == InputKind::Vector) field.help = "The entries in brackets, with commas between them.";
  if (kind == InputKind::Matrix) field.help = "A matrix, row by row, such as [1, 2; 3, 4].";
  if (kind == InputKind::BinaryForm) field.help = "A form, as [a, b, c] or as a polynomial.";
  return field;
}

Prose faultOfVector(const std::vector<Scalar>& x, std::size_t size, bool mayBeZero) {
  if (x.size() != size) return prose("Your vector has #, but it needs #.", counted(x.size(), "entry", "entries"), size);
  return mayBeZero || !isZero(x) ? Prose() : Prose("The zero vector does not count here.");
}

Prose faultOfShape(const Matrix<Scalar>& a, std::size_t rows, std::size_t columns) {
  return a.rows() == rows && a.columns() == columns
             ? Prose()
             : prose("Your matrix is #, but it must be #×#.", shapeOf(a), rows, columns);
}

std::vector<Scalar> plus(const std::vector<Scalar>& x, const Scalar& factor, const std::vector<Scalar>& y) {
  return combine(1, x, factor, y);
}

Scalars withOffDiagonalTimes(const Scalars& p, const Scalar& factor) {
  const Scalars diagonal = Scalars::diagonalOf(p.diagonal());
  return diagonal + factor * (p - diagonal);
}

Polynomial polynomialOf(const Matrix<Scalar>& p) { return toPolynomial({p, defaultVariables(p.rows())}); }

}  // namespace quadrica
