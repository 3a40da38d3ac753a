#include "base/text.hpp"
#include "report/markup.hpp"
#include "report/mathml_writer.hpp"
#include "ui/host.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

/// One exercise. The address holds its seed and what has been typed, so a reload loses nothing.
class ExercisePage : public StudyPage {
 public:
  ExercisePage(const StudyContext& context, const ExerciseInfo& kind, const Route& route)
      : context_(context), kind_(kind), level_(levelOf(route)), seed_(textOf(route.parameters, "seed")) {
    if (!isStorableSeed(seed_)) seed_ = freshSeed();
    ask<Exercise>(loading_, "packedExercise", arguments(), true, [this, route](Exercise exercise) {
      if (exercise.error) failure = exercise.error->message;
      exercise_ = std::move(exercise);
      for (const InputSpec& field : exercise_.answerFields)
        answers_.emplace_back(field.name, textOf(route.parameters, field.name));
      read(false);
    });
  }

  std::string title() const override { return kind_.title; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Kicker, kind_.chapter), textElement(Kind::Title, kind_.title),
                 buttonsElement(levelButtons(level_, [&](int level) { return exerciseRoute(kind_.id, level); }))}};
    if (exercise_.answerFields.empty()) return sheet;
    Elements question{textElement(Kind::Paragraph, exercise_.prompt)};
    for (const Formula& line : exercise_.given) question.push_back(displayElement(line));
    sheet.form.push_back(cardElement(Tone::Plain, std::move(question)));
    for (const InputSpec& field : exercise_.answerFields)
      sheet.form.push_back(fieldElement(field, textOf(answers_, field.name)));
    sheet.form.push_back(
        buttonsElement({{.label = "Check", .action = "submit", .look = isSolved_ ? Look::Outlined : Look::Filled},
                        {.label = "Hint", .action = "hint"},
                        {.label = "Show the solution", .action = "solution"}}));
    sheet.remarks = remarks_;
    addFeedback(sheet.rest);
    sheet.rest.push_back(buttonsElement(
        {{.label = "Another exercise", .action = "next", .look = isSolved_ ? Look::Filled : Look::Outlined},
         {.label = "Copy link", .action = "link"},
         linkButton("Read: " + findTopic(context_.index, kind_.topic)->title, {"learn/" + kind_.topic},
                    Look::Outlined)}));
    return sheet;
  }

  void edit(const std::string& field, const std::string& text) override {
    for (auto& answer : answers_) {
      if (answer.first == field) answer.second = text;
    }
    verdict_.reset();
    read(false);
  }

  void act(std::string_view action, const std::string& /*text*/) override {
    if (action == "submit") {
      read(true);
    } else if (action == "hint" && hintsShown_ < exercise_.hints.size()) {
      announce(exercise_.hints[hintsShown_++]);
    } else if (action == "hint") {
      host().notify("There is no further hint. The solution shows every step.");
    } else if (action == "solution") {
      isShown_ = true;
      if (!isSolved_) record(Outcome::Shown);
      announce("The solution stands below.");
    } else if (action == "next") {
      host().navigate(toAddress(exerciseRoute(kind_.id, level_, freshSeed())));
    } else if (action == "link") {
      host().copy(host().fullAddress(toAddress(exerciseRoute(kind_.id, level_, seed_))), "The link");
    }
  }

 private:
  std::string arguments() const { return jsonArguments({kind_.id, seed_, std::to_string(level_)}); }
  static void announce(const Prose& words) { host().setHtml(Host::Slot::Answer, quadrica::toHtml(words)); }

  /// Has the answers read, so that their echo shows. The verdict is taken only if it was asked for.
  void read(bool marks) {
    Route route = exerciseRoute(kind_.id, level_, seed_);
    std::copy_if(answers_.begin(), answers_.end(), std::back_inserter(route.parameters),
                 [](const auto& answer) { return !answer.second.empty(); });
    host().setAddress(toAddress(route));
    ask<Marking>(
        marking_, "packedMarking", arguments() + "," + jsonObject(answers_), false, [this, marks](Marking marking) {
          const bool isMerelyEmpty = marking.error && !marks && trim(textOf(answers_, marking.error->input)).empty();
          remarks_ = {.error = isMerelyEmpty ? std::nullopt : marking.error, .echoes = marking.echoes};
          if (marks) judge(std::move(marking));
        });
  }

  void judge(Marking marking) {
    if (marking.error && trim(textOf(answers_, marking.error->input)).empty() && !marking.error->input.empty()) {
      marking.feedback = remarks_.error->message = "This answer is still missing.";
    }
    announce(marking.feedback);
    if (marking.error && !marking.error->input.empty()) return;
    if (!isSolved_ && !marking.error)
      record(!marking.correct ? Outcome::Wrong : hintsShown_ > 0 ? Outcome::Helped : Outcome::Solved);
    isSolved_ |= marking.correct;
    verdict_ = std::move(marking);
  }

  /// Each outcome counts once for an exercise, and a solution after any earlier attempt is not unaided.
  void record(Outcome outcome) {
    Progress& progress = context_.progress;
    progress.load();
    for (const Attempt& earlier : progress.attempts()) {
      if (earlier.exercise != kind_.id || earlier.level != level_ || earlier.seed != seed_) continue;
      if (earlier.outcome == Outcome::Solved || earlier.outcome == Outcome::Helped || earlier.outcome == outcome)
        return;
      if (outcome == Outcome::Solved) outcome = Outcome::Helped;
    }
    progress.add({{host().date(), kind_.id, level_, seed_, outcome}});
  }

  void addFeedback(Elements& rest) const {
    if (verdict_) {
      rest.push_back(
          cardElement(verdict_->correct ? Tone::Accent : Tone::Bad,
                      {textElement(Kind::Paragraph, verdict_->correct ? prose("**✓ Correct.**")
                                                                      : prose("**Not yet.** ") + verdict_->feedback)}));
    }
    if (!context_.progress.isKept())
      rest.push_back(cardElement(Tone::Warning, {textElement(Kind::Paragraph, context_.progress.problems().back())}));
    for (std::size_t k = 0; k < hintsShown_; ++k) {
      rest.push_back(cardElement(
          Tone::Warning, {textElement(Kind::Paragraph, prose("**Hint # of #.** ", k + 1, exercise_.hints.size()) +
                                                           exercise_.hints[k])}));
    }
    if (!isShown_) return;
    Elements solution;
    for (const Result& result : exercise_.results)
      solution.insert(solution.end(), {textElement(Kind::Note, result.label), displayElement(result.value)});
    if (!exercise_.alternative.empty())
      solution.push_back(
          textElement(Kind::Note, "Other answers are right too, and the working may reach one of them."));
    rest.insert(rest.end(), {textElement(Kind::Heading, "Solution"), cardElement(Tone::Accent, std::move(solution)),
                             stepsElement(exercise_.working)});
    const Link& link = exercise_.calculation;
    if (!link.calculator.empty())
      rest.push_back(buttonsElement({linkButton(link.title, {link.calculator, link.inputs})}));
  }

  StudyContext context_;
  const ExerciseInfo& kind_;
  int level_;
  std::string seed_;
  Exercise exercise_;
  InputTexts answers_;
  Report remarks_;
  std::optional<Marking> verdict_;
  std::size_t hintsShown_ = 0;
  bool isShown_ = false;
  bool isSolved_ = false;
  Request loading_;
  Request marking_;
};

}  // namespace

std::unique_ptr<StudyPage> openExercisePage(const StudyContext& context, const Route& route) {
  const ExerciseInfo* kind =
      route.path.starts_with("practise/") ? findExercise(context.index, route.path.substr(9)) : nullptr;
  return kind ? std::make_unique<ExercisePage>(context, *kind, route) : nullptr;
}

}  // namespace quadrica::ui
