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

}  // namespace

void Draft::ask(Prose prompt, std::vector<Formula> given) {
  exercise_.prompt = std::move(prompt);
  exercise_.given = std::move(given);
}

void Draft::solveWith(std::string calculator, InputTexts inputs, std::size_t stepCount) {
  exercise_.calculation = {"Open it in the calculator", std::move(calculator), std::move(inputs)};
  stepCount_ = stepCount;
}

void Draft::step(Prose title, Prose text, std::vector<Formula> formulas) {
  exercise_.working.push_back({"", std::move(title), std::move(text), std::move(formulas)});
}

void Draft::leadIn(Prose title, Prose text, std::vector<Formula> formulas) {
  leadIn_.push_back({"", std::move(title), std::move(text), std::move(formulas)});
}

void Draft::add(InputSpec field, const std::string& right, Formula shown, const std::string& another, Judge judge) {
  if (!another.empty() && exercise_.alternative.empty()) exercise_.alternative = exercise_.solution;
  if (!another.empty() || !exercise_.alternative.empty())
    exercise_.alternative.emplace_back(field.name, another.empty() ? right : another);
  exercise_.solution.emplace_back(field.name, right);
  exercise_.results.push_back({.label = field.label, .value = std::move(shown), .text = right, .main = true});
  exercise_.answerFields.push_back(std::move(field));
  judges_.push_back(std::move(judge));
}

void Draft::expectNumber(const char* name, const char* label, const Scalar& right, std::vector<Slip<Scalar>> slips,
                         const Prose& otherwise) {
  slips.push_back({-right, Prose("Only the sign is wrong. ") + otherwise});
  const Entries entries = right.hasLetters() ? Entries::Letters : Entries::Reals;
  judge(answerField(name, label, InputKind::Number, entries), right, [=](const Inputs& answers) {
    const Scalar& answer = answers.number(name);
    if (answer == right) return Prose();
    if (Prose known = diagnosisOf(answer, slips); !known.empty()) return known;
    const bool isRounded =
        answer.isReal() && right.isReal() && !right.isInteger() && (abs(answer - right) * 100 - abs(right)).sign() < 0;
    return isRounded ? prose("$#$ is close, but the exact value is asked for: type a fraction or a root.",
                             decimalOf(answer).empty() ? toFormula(answer) : decimalOf(answer))
                     : prose("It is not $#$. #", answer, otherwise);
  });
}

void Draft::expectResidue(const char* name, const char* label, const Integer& right, const Integer& modulus,
                          std::function<Prose(const Integer&)> diagnose) {
  const Integer least = mod(right, modulus);
  judge(answerField(name, label, InputKind::Integer), least, least - modulus,
        [=, diagnose = std::move(diagnose)](const Inputs& answers) {
          const Integer& answer = answers.integer(name);
          return divides(modulus, answer - least) ? Prose() : diagnose(answer);
        });
}

void Draft::expectVector(const char* name, const char* label, const std::vector<Scalar>& right,
                         const std::vector<Slip<std::vector<Scalar>>>& slips, const Prose& otherwise) {
  judge(answerField(name, label, InputKind::Vector), right, [=](const Inputs& answers) {
    const std::vector<Scalar> answer = answers.vector(name);
    if (answer == right) return Prose();
    if (Prose known = diagnosisOf(answer, slips); !known.empty()) return known;
    if (Prose fault = faultOfVector(answer, right.size(), true); !fault.empty()) return fault;
    if (answer == scaled(-1, right)) return Prose("All signs are reversed. ") + otherwise;
    return wrongEntries(Matrix<Scalar>::fromRow(answer), Matrix<Scalar>::fromRow(right), true) + otherwise;
  });
}

void Draft::expectMatrix(const char* name, const char* label, const Matrix<Scalar>& right,
                         std::vector<Slip<Matrix<Scalar>>> slips, const Prose& otherwise) {
  slips.push_back({right.transposed(), "This is the transpose of the answer: rows and columns are exchanged."});
  judge(answerField(name, label, InputKind::Matrix), right, [=](const Inputs& answers) {
    const Matrix<Scalar>& answer = answers.matrix(name);
    if (answer == right) return Prose();
    if (Prose known = diagnosisOf(answer, slips); !known.empty()) return known;
    if (Prose fault = faultOfShape(answer, right.rows(), right.columns()); !fault.empty()) return fault;
    return wrongEntries(answer, right, false) + otherwise;
  });
}

void Draft::expectChoice(const char* name, const char* label, std::vector<std::string> choices,
                         const std::string& right, const Prose& otherwise) {
  InputSpec field = answerField(name, label, InputKind::Choice);
  field.choices = std::move(choices);
  add(std::move(field), right, Formula::words(right), "", [=](const Inputs& answers) {
    return answers.text(name) == right ? Prose() : prose("Not “#”. #", answers.text(name), otherwise);
  });
}

Exercise Draft::finished() const {
  Exercise exercise = exercise_;
  if (stepCount_ == 0) return exercise;
  Report report = calculate(exercise.calculation.calculator, exercise.calculation.inputs);
  if (report.error) throw Error(ErrorKind::Internal, "The working of this exercise failed: " + report.error->message);
  report.steps.resize(std::min(report.steps.size(), stepCount_));
  for (const std::string& title : omitted_) {
    std::erase_if(report.steps, [&](const Step& step) { return toText(step.title).starts_with(title); });
  }
  report.steps.insert(report.steps.begin(), leadIn_.begin(), leadIn_.end());
  exercise.working.insert(exercise.working.begin(), report.steps.begin(), report.steps.end());
  return exercise;
}

Marking Draft::mark(const InputTexts& answers, Report& reading) const {
  const Inputs read(exercise_.answerFields, answers, reading, Detail::Full);
  Marking marking;
  for (std::size_t k = 0; k < judges_.size(); ++k) {
    const InputSpec& field = exercise_.answerFields[k];
    const Prose fault = judges_[k](read);
    if (fault.empty()) continue;
    if (judges_.size() > 1)
      marking.feedback += prose(marking.wrongFields.empty() ? "**#:** " : " **#:** ", field.label);
    marking.feedback += fault;
    marking.wrongFields.push_back(field.name);
  }
  marking.correct = marking.wrongFields.empty();
  if (marking.correct) marking.feedback = "Correct.";
  return marking;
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

Polynomial polynomialOf(const Matrix<Scalar>& p) { return toPolynomial({p, defaultVariables(p.rows())}); }

}  // namespace quadrica
