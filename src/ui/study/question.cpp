#include "ui/study/question.hpp"

#include <cmath>
#include <numeric>

#include "base/text.hpp"
#include "report/markup.hpp"
#include "report/text_writer.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;
using Verdict = PartMarking::Verdict;

constexpr std::string_view kPlaceStep = "place step ";

}  // namespace

std::string listEntry(const std::string& id, int level, const std::string& seed) {
  return id + "." + std::to_string(level) + (seed.empty() ? "" : ".") + seed;
}

Element questionCard(const Exercise& exercise, const Prose& lead) {
  Elements question{textElement(Kind::Paragraph, lead + exercise.prompt)};
  for (const Prose& statement : exercise.statements) question.push_back(textElement(Kind::Paragraph, statement));
  for (const Formula& line : exercise.given) question.push_back(displayElement(line));
  return cardElement(Tone::Plain, std::move(question));
}

Elements solutionElements(const Exercise& exercise) {
  Elements answer;
  for (const Result& result : exercise.results) {
    answer.push_back(textElement(Kind::Note, result.label));
    answer.push_back(displayElement(result.value));
  }
  if (!exercise.alternative.empty())
    answer.push_back(textElement(Kind::Note, "Other answers are right too, and the working may reach one of them."));
  Elements solution{cardElement(Tone::Accent, std::move(answer)), stepsElement(exercise.working)};
  if (const Link& link = exercise.calculation; !link.calculator.empty())
    solution.push_back(buttonsElement({linkButton(link.title, {link.calculator, link.inputs})}));
  return solution;
}

std::string marksInWords(double earned, int total) {
  const long halves = std::lround(2 * earned);
  return (halves == 1 ? "" : std::to_string(halves / 2)) + (halves % 2 == 1 ? "½ of " : " of ") +
         counted(total, "mark");
}

Question::Question(Exercise exercise, std::string prefix, const InputTexts& parameters)
    : exercise_(std::move(exercise)), prefix_(std::move(prefix)), partVerdicts_(exercise_.answerFields.size()) {
  for (const InputSpec& field : exercise_.answerFields)
    answers_.emplace_back(field.name, textOf(parameters, prefix_ + field.name));
}

int Question::totalMarks() const { return std::accumulate(exercise_.marks.begin(), exercise_.marks.end(), 0); }
double Question::marksEarned() const { return verdict_->score * totalMarks(); }
bool Question::isAnswered(std::size_t part) const { return !trim(answers_[part].second).empty(); }
std::size_t Question::partsAnswered() const { return parameters().size(); }

InputTexts Question::parameters() const {
  InputTexts given;
  for (std::size_t k = 0; k < answers_.size(); ++k) {
    if (isAnswered(k)) given.emplace_back(prefix_ + answers_[k].first, answers_[k].second);
  }
  return given;
}

bool Question::edit(const std::string& field, const std::string& text) {
  bool changesForm = exercise_.asksForOrder;
  bool isLater = false;
  for (std::size_t k = 0; k < answers_.size(); ++k) {
    const bool isEdited = field == prefix_ + answers_[k].first;
    std::optional<PartMarking>& verdict = partVerdicts_[k];
    if (isEdited) answers_[k].second = text;
    // Whether a part follows from an error depends on the parts before it.
    if (verdict && (isEdited || (isLater && verdict->verdict == Verdict::Carried))) {
      verdict.reset();
      changesForm = true;
    }
    isLater |= isEdited;
  }
  verdict_.reset();
  return changesForm;
}

std::vector<std::size_t> Question::order() const {
  std::vector<std::size_t> numbers;
  for (const char digit : answers_.front().second) {
    const auto number = static_cast<std::size_t>(digit - '0');
    if (number >= 1 && number <= exercise_.statements.size() && numbers.size() < exercise_.statements.size())
      numbers.push_back(number);
  }
  return numbers;
}

bool Question::act(std::string_view action) {
  if (!exercise_.asksForOrder || !action.starts_with(kPlaceStep)) return false;
  std::vector<std::string> numbers;
  for (const std::size_t number : order()) numbers.push_back(std::to_string(number));
  const std::string tapped(action.substr(kPlaceStep.size()));
  if (std::erase(numbers, tapped) == 0) numbers.push_back(tapped);
  edit(prefix_ + answers_.front().first, join(numbers, ", "));
  return true;
}

std::string Question::markingArguments() const {
  return jsonArguments({exercise_.id, exercise_.seed, std::to_string(exercise_.level)}) + "," + jsonObject(answers_);
}

void Question::takeReading(const Marking& marking) {
  remarks_ = {};
  if (!exercise_.asksForOrder) remarks_.echoes = marking.echoes;
  for (Echo& echo : remarks_.echoes) echo.input.insert(0, prefix_);
  for (std::size_t k = 0; k < marking.parts.size() && !remarks_.error; ++k) {
    if (marking.parts[k].verdict != Verdict::Unread || !isAnswered(k)) continue;
    // The marking's own error may be that an earlier part is missing.
    remarks_.error = marking.error && marking.error->input == answers_[k].first
                         ? *marking.error
                         : Error(ErrorKind::Notation, toText(marking.parts[k].feedback));
    remarks_.error->input = prefix_ + answers_[k].first;
  }
}

void Question::takeVerdict(Marking marking) {
  takeReading(marking);
  for (std::size_t k = 0; k < marking.parts.size(); ++k) partVerdicts_[k] = marking.parts[k];
  verdict_ = std::move(marking);
}

Element Question::verdictOn(std::size_t part) const {
  const PartMarking& marking = *partVerdicts_[part];
  const std::string marks = marksInWords(marking.marks, exercise_.marks[part]);
  if (!isAnswered(part)) return textElement(Kind::Note, "This answer is missing.");
  if (marking.verdict == Verdict::Right) return textElement(Kind::Check, "Right: " + marks);
  const char* lead = marking.verdict == Verdict::Carried      ? "**Error carried forward: #.** "
                     : marking.verdict == Verdict::Unfinished ? "**Not finished: #.** "
                     : marking.verdict == Verdict::Unread     ? "**Not understood: #.** "
                                                              : "**Not right: #.** ";
  return cardElement(marking.verdict == Verdict::Wrong ? Tone::Bad : Tone::Warning,
                     {textElement(Kind::Paragraph, prose(lead, marks) + marking.feedback)});
}

void Question::addOrdering(Elements& form) const {
  const std::vector<std::size_t> placed = order();
  Element steps = buttonsElement({});
  steps.columns = exercise_.statements.size();
  for (std::size_t number = 1; number <= exercise_.statements.size(); ++number) {
    const std::string name = std::to_string(number);
    steps.buttons.push_back({.label = name,
                             .action = std::string(kPlaceStep) + name,
                             .selected = std::find(placed.begin(), placed.end(), number) != placed.end(),
                             .spoken = "Step " + name});
  }
  form.push_back(textElement(Kind::Note, "Tap the steps in the order of the proof. A second tap takes one back."));
  form.push_back(std::move(steps));
  if (placed.empty()) return;
  Elements proof{textElement(Kind::Kicker, "Your proof")};
  for (const std::size_t number : placed)
    proof.push_back(textElement(Kind::Paragraph, exercise_.statements[number - 1]));
  form.push_back(cardElement(Tone::Plain, std::move(proof)));
}

void Question::addFields(Sheet& sheet) const {
  if (exercise_.asksForOrder) addOrdering(sheet.form);
  for (std::size_t k = 0; k < answers_.size(); ++k) {
    Element field = fieldElement(exercise_.answerFields[k], answers_[k].second);
    field.input.name.insert(0, prefix_);
    if (answers_.size() > 1) field.input.label += " (" + counted(exercise_.marks[k], "mark") + ")";
    field.submits = true;
    const bool showsError = remarks_.error && remarks_.error->input == field.input.name;
    sheet.form.push_back(std::move(field));
    if (partVerdicts_[k] && !showsError) sheet.form.push_back(verdictOn(k));
  }
  sheet.remarks = remarks_;
}

Elements Question::markedAnswers() const {
  Elements elements;
  for (std::size_t k = 0; k < answers_.size(); ++k) {
    const std::string& typed = answers_[k].second;
    elements.push_back(textElement(Kind::Paragraph, prose("**#:** #", exercise_.answerFields[k].label, typed)));
    if (partVerdicts_[k]) elements.push_back(verdictOn(k));
  }
  return elements;
}

}  // namespace quadrica::ui
