#include "base/text.hpp"
#include "report/markup.hpp"
#include "ui/host.hpp"
#include "ui/study/question.hpp"
#include "ui/study/study_page.hpp"
#include "ui/study/working_pad.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

/// One exercise. The address holds its seed, what has been typed and whether help was taken, so a reload loses nothing.
class ExercisePage : public StudyPage {
 public:
  ExercisePage(const StudyContext& context, const ExerciseInfo& kind, const Route& route)
      : context_(context), kind_(kind), level_(levelOf(route)), isHelped_(countIn(route, "helped", 1) == 1) {
    const std::string& seed = textOf(route.parameters, "seed");
    ask<std::vector<Exercise>>(
        loading_, "packedExercises",
        jsonArguments({listEntry(kind.id, level_, isStorableSeed(seed) ? seed : ""), freshSeed()}), true,
        [this, route](std::vector<Exercise> exercises) {
          if (exercises.front().error) {
            failure = exercises.front().error->message;
            return;
          }
          question_ = Question(std::move(exercises.front()), "", route.parameters);
          if (const std::string& working = textOf(route.parameters, kWorkingField); !working.empty()) openPad(working);
          read();
        });
  }

  std::string title() const override { return kind_.title; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Kicker, kind_.chapter), textElement(Kind::Title, kind_.title),
                 buttonsElement(levelButtons(level_, [&](int level) { return exerciseRoute(kind_.id, level); }))}};
    if (exercise().answerFields.empty()) return sheet;
    sheet.form.push_back(questionCard(exercise()));
    if (pad_) {
      pad_->addTo(sheet);
    } else if (exercise().statements.empty()) {
      sheet.form.push_back(buttonsElement({{.label = "Write my working here", .action = "pad", .look = Look::Chip}}));
    }
    question_.addFields(sheet);
    sheet.form.push_back(
        buttonsElement({{.label = "Check", .action = "submit", .look = isSolved_ ? Look::Outlined : Look::Filled},
                        {.label = "Hint", .action = "hint"},
                        {.label = "Working with gaps", .action = "outline"},
                        {.label = "Show the solution", .action = "solution"}}));
    addVerdict(sheet.rest);
    addHelp(sheet.rest);
    sheet.rest.push_back({.kind = Kind::Tools,
                          .buttons = {{.label = "Another exercise", .action = "next"},
                                      {.label = "Copy link", .action = "link"},
                                      linkButton("Read: " + findTopic(context_.index, kind_.topic)->title,
                                                 {"learn/" + kind_.topic}, Look::Outlined)}});
    return sheet;
  }

  void edit(const std::string& field, const std::string& text) override {
    const bool isWorking = pad_ && field == kWorkingField;
    if (isWorking ? pad_->edit(text) : question_.edit(field, text)) refresh(true);
    isWorking ? keepAddress() : read();
  }

  void act(std::string_view action, const std::string& /*text*/) override {
    if (pad_ && pad_->act(action)) return;
    if (question_.act(action)) {
      read();
      refresh(true);
    } else if (action == "submit") {
      ask<Marking>(marking_, "packedMarking", question_.markingArguments(), true,
                   [this](Marking marking) { judge(std::move(marking)); });
    } else if (action == "pad") {
      openPad("");
      refresh(true);
    } else if (action == "next") {
      host().navigate(toAddress(exerciseRoute(kind_.id, level_)));
    } else if (action == "link") {
      host().copy(host().fullAddress(toAddress(exerciseRoute(kind_.id, level_, exercise().seed))), "The link");
    } else {
      giveHelp(action);
    }
  }

 private:
  const Exercise& exercise() const { return question_.exercise(); }

  void openPad(const std::string& typed) {
    pad_.emplace(exercise().firstLine, typed, [this] {
      isHelped_ |= pad_->hasHelped();
      keepAddress();
      refresh(true);
    });
  }

  void keepAddress() const {
    Route route = exerciseRoute(kind_.id, level_, exercise().seed);
    for (auto& answer : question_.parameters()) route.parameters.push_back(std::move(answer));
    if (pad_) route.parameters.emplace_back(kWorkingField, pad_->text());
    if (isHelped_) route.parameters.emplace_back("helped", "1");
    host().setAddress(toAddress(route));
  }

  /// Has the answers read, so that their echo shows.
  void read() {
    keepAddress();
    ask<Marking>(marking_, "packedMarking", question_.markingArguments(), false,
                 [this](const Marking& marking) { question_.takeReading(marking); });
  }

  void judge(Marking marking) {
    announce(marking.feedback);
    if (!isSolved_ && (marking.correct || marking.hasMistake()))
      record(!marking.correct ? Outcome::Wrong : isHelped_ ? Outcome::Helped : Outcome::Solved);
    isSolved_ |= marking.correct;
    question_.takeVerdict(std::move(marking));
  }

  void record(Outcome outcome) {
    context_.progress.record({host().date(), kind_.id, level_, exercise().seed, outcome});
  }

  void giveHelp(std::string_view action) {
    if (action == "hint" && hintsShown_ < exercise().hints.size()) {
      announce(exercise().hints[hintsShown_++]);
    } else if (action == "hint") {
      host().notify("There is no further hint. The solution shows every step.");
    } else if (action == "outline") {
      shown_ = Shown::Outline;
      announce("The working stands below, with its last steps left to you.");
    } else if (action == "solution") {
      shown_ = Shown::Solution;
      if (!isSolved_) record(Outcome::Shown);
      announce("The solution stands below.");
    } else {
      return;
    }
    isHelped_ = true;
    keepAddress();
  }

  /// Says what a right answer has brought, and leads on.
  Element praise() const {
    const Standing standing = standingIn(kind_, context_.progress.attempts());
    const int streak = standing.streaks[level_ - 1];
    const bool isLevelSolved = standing.solvedLevel >= level_;
    Prose words = prose("**✓ Correct.** ");
    if (isLevelSolved) {
      words += prose("Level # is solved.", level_);
    } else if (kind_.run == 1) {
      words += "Solve one at the first try, without help, to finish this level.";
    } else {
      words +=
          prose("A guess could hit here, so this level takes # in a row without help. You have #.", kind_.run, streak);
    }
    const bool goesUp = isLevelSolved && level_ < kExerciseLevels;
    const SheetButton next = linkButton(goesUp ? "On to level " + std::to_string(level_ + 1) : "One more",
                                        exerciseRoute(kind_.id, level_ + goesUp), Look::Filled);
    return cardElement(Tone::Accent,
                       {textElement(Kind::Paragraph, std::move(words)),
                        buttonsElement({next, linkButton("What to do next", {"practise"}, Look::Outlined)})});
  }

  void addVerdict(Elements& rest) const {
    const std::optional<Marking>& verdict = question_.verdict();
    if (verdict && verdict->correct) {
      rest.push_back(praise());
    } else if (verdict && verdict->parts.size() != 1) {
      const Prose total = prose("**# so far.** Each part is marked below its field.",
                                marksInWords(question_.marksEarned(), question_.totalMarks()));
      rest.push_back(
          cardElement(Tone::Plain, {textElement(Kind::Paragraph, verdict->parts.empty() ? verdict->feedback : total)}));
    }
    if (!context_.progress.isKept())
      rest.push_back(cardElement(Tone::Warning, {textElement(Kind::Paragraph, context_.progress.problems().back())}));
  }

  void addHelp(Elements& rest) const {
    const std::vector<Prose>& hints = exercise().hints;
    for (std::size_t k = 0; k < hintsShown_; ++k) {
      rest.push_back(cardElement(
          Tone::Warning, {textElement(Kind::Paragraph, prose("**Hint # of #.** ", k + 1, hints.size()) + hints[k])}));
    }
    if (shown_ == Shown::Outline) rest.push_back(stepsElement(exercise().outline));
    if (shown_ != Shown::Solution) return;
    rest.push_back(textElement(Kind::Heading, "Solution"));
    for (Element& element : solutionElements(exercise())) rest.push_back(std::move(element));
  }

  enum class Shown { Nothing, Outline, Solution };

  StudyContext context_;
  const ExerciseInfo& kind_;
  int level_;
  bool isHelped_;
  Question question_;
  std::optional<WorkingPad> pad_;
  std::size_t hintsShown_ = 0;
  Shown shown_ = Shown::Nothing;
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
