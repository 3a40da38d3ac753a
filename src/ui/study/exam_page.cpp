#include <limits>

#include "base/text.hpp"
#include "report/markup.hpp"
#include "ui/host.hpp"
#include "ui/study/exam_paper.hpp"
#include "ui/study/exam_results.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

constexpr std::int64_t kMinute = 60'000;
constexpr std::int64_t kMostMinutes = 600;
constexpr std::int64_t kWarningMinutes = 5;
constexpr std::int64_t kAnyCount = std::numeric_limits<std::int64_t>::max();
constexpr float kWholePage = 100'000;
constexpr std::string_view kTurnTo = "question ";

/// The history or a link may hold an older state of the sitting that the storage keeps.
Route latestStateOf(const Route& route) {
  const Route kept = keptSitting();
  const auto agrees = [&](const char* name) { return textOf(kept.parameters, name) == textOf(route.parameters, name); };
  const bool resumes = textOf(route.parameters, "started").empty() && unfinishedSitting();
  const bool isSame = agrees("paper") && agrees("minutes") && (agrees("started") || resumes);
  return isSame && countIn(kept, "edits", kAnyCount) > countIn(route, "edits", kAnyCount) ? kept : route;
}

/// A sitting of a mock exam, one question at a time, and then its results.
class ExamPage : public StudyPage {
 public:
  ExamPage(const StudyContext& context, const Route& route)
      : context_(context),
        minutes_(countIn(route, "minutes", kMostMinutes)),
        started_(countIn(route, "started", kAnyCount)),
        finished_(countIn(route, "finished", kAnyCount)),
        edits_(countIn(route, "edits", kAnyCount)),
        isRecorded_(finished_ > 0) {
    const std::string& paper = textOf(route.parameters, "paper");
    if (split(paper, ",").size() > kMostQuestions) {
      failure = "A paper may have " + counted(kMostQuestions, "question") + ".";
      return;
    }
    ask<std::vector<Exercise>>(request_, "packedExercises", jsonArguments({paper, freshSeed()}), true,
                               [this, route](std::vector<Exercise> exercises) { begin(std::move(exercises), route); });
  }

  std::string title() const override { return "Mock exam"; }

  Sheet sheet() const override {
    if (!questions_.empty() && finished_ == 0) return questionSheet();
    Sheet sheet{{textElement(Kind::Title, "Mock exam")}};
    if (!failure.empty()) {
      sheet.rest.push_back(buttonsElement({linkButton("Set a new exam", {kExamPath}, Look::Outlined)}));
    } else if (questions_.empty() || !questions_.back().verdict()) {
      sheet.rest.push_back(textElement(Kind::Note, questions_.empty() ? "Setting the paper…" : "Marking…"));
    } else {
      addResults(sheet.rest);
    }
    return sheet;
  }

  void edit(const std::string& field, const std::string& text) override {
    if (questions_.empty() || finished_ > 0) return;
    const std::size_t answered = current().partsAnswered();
    const bool changesForm = current().edit(field, text);
    read();
    if (changesForm || answered != current().partsAnswered()) refresh(true);
  }

  void act(std::string_view action, const std::string& /*text*/) override {
    if (action == "link") return host().copy(host().fullAddress(toAddress(paperRoute())), "The link to this paper");
    if (questions_.empty() || finished_ > 0) return;
    const bool wasAsked = std::exchange(asksToConfirm_, false);
    if (current().act(action)) {
      read();
    } else if (action.starts_with(kTurnTo)) {
      turnTo(std::stoul(std::string(action.substr(kTurnTo.size()))));
    } else if (action == "submit" && isWhole(current())) {
      turnTo(current_ + 1);
    } else if (action == "hand in" && !wasAsked && unfinishedCount() > 0) {
      asksToConfirm_ = true;
      announce(confirmation());
    } else if (action == "hand in") {
      handIn(host().date());
    }
    refresh(true);
  }

  void update() override {
    if (questions_.empty() || finished_ > 0 || minutes_ == 0) return;
    const std::int64_t left = deadline() - host().date();
    const std::int64_t minutesLeft = (left + kMinute - 1) / kMinute;
    if (left <= 0) {
      host().notify("The time is up.");
      handIn(deadline());
      return refresh(true);
    }
    host().wakeAfter(static_cast<double>(left - (minutesLeft - 1) * kMinute) / 1000);
    if (std::exchange(minutesLeft_, minutesLeft) == minutesLeft) return;
    if (minutesLeft == kWarningMinutes || minutesLeft == 1) host().notify(counted(minutesLeft, "minute") + " left.");
    refresh(true);
  }

 private:
  static bool isWhole(const Question& question) {
    return question.partsAnswered() == question.exercise().answerFields.size();
  }
  std::size_t unfinishedCount() const {
    return questions_.size() - std::count_if(questions_.begin(), questions_.end(), isWhole);
  }
  Question& current() { return questions_[current_]; }
  std::int64_t deadline() const { return started_ + minutes_ * kMinute; }

  void begin(std::vector<Exercise> exercises, const Route& route) {
    for (Exercise& exercise : exercises) {
      if (exercise.error || !isStorableSeed(exercise.seed)) {
        failure = "The link to this paper is damaged. " + (exercise.error ? exercise.error->message : "");
        return questions_.clear();
      }
      questions_.emplace_back(std::move(exercise), std::to_string(questions_.size() + 1) + ".", route.parameters);
    }
    if (started_ == 0 || started_ > host().date()) started_ = host().date();
    minutesLeft_ = minutes_;
    current_ = std::max<std::int64_t>(countIn(route, "question", std::ssize(questions_)), 1) - 1;
    finished_ > 0 ? markFrom(0) : read();
  }

  Route paperRoute() const {
    std::vector<std::string> entries;
    for (const Question& question : questions_)
      entries.push_back(listEntry(question.exercise().id, question.exercise().level, question.exercise().seed));
    Route route{kExamPath, {{"paper", join(entries, ",")}}};
    if (minutes_ > 0) route.parameters.emplace_back("minutes", std::to_string(minutes_));
    return route;
  }

  void keep() {
    Route route = paperRoute();
    route.parameters.emplace_back("started", std::to_string(started_));
    route.parameters.emplace_back("edits", std::to_string(++edits_));
    route.parameters.emplace_back(finished_ > 0 ? "finished" : "question",
                                  std::to_string(finished_ > 0 ? finished_ : static_cast<std::int64_t>(current_) + 1));
    for (const Question& question : questions_) {
      for (auto& answer : question.parameters()) route.parameters.push_back(std::move(answer));
    }
    host().setAddress(toAddress(route));
    keepSitting(route);
  }

  /// Keeps the sitting, and has the present answers read so that their echo shows.
  void read() {
    keep();
    ask<Marking>(request_, "packedMarking", current().markingArguments(), false,
                 [this](const Marking& marking) { current().takeReading(marking); });
  }

  void turnTo(std::size_t index) {
    if (index >= questions_.size()) return;
    current_ = index;
    scrollPageBy(-kWholePage);
    announce(prose("Question #. ", index + 1) + current().exercise().prompt);
    read();
  }

  void handIn(std::int64_t time) {
    finished_ = time;
    scrollPageBy(-kWholePage);
    markFrom(0);
  }

  void markFrom(std::size_t index) {
    if (index < questions_.size()) {
      return ask<Marking>(request_, "packedMarking", questions_[index].markingArguments(), true,
                          [this, index](Marking marking) {
                            questions_[index].takeVerdict(std::move(marking));
                            markFrom(index + 1);
                          });
    }
    announce(totalInWords(questions_));
    if (std::exchange(isRecorded_, true)) return;
    for (const Question& question : questions_) record(question);
    keep();
  }

  /// An answer that was only rounded or unreadable is logged as nothing, and one that is missing as a solution shown.
  void record(const Question& question) const {
    const Marking& verdict = *question.verdict();
    if (!verdict.correct && !verdict.hasMistake() && isWhole(question)) return;
    const Exercise& exercise = question.exercise();
    const Outcome outcome = verdict.correct ? Outcome::Solved : verdict.hasMistake() ? Outcome::Wrong : Outcome::Shown;
    context_.progress.record({finished_, exercise.id, exercise.level, exercise.seed, outcome});
  }

  Prose confirmation() const {
    return prose("# not fully answered. Hand in all the same?",
                 counted(unfinishedCount(), "question is", "questions are"));
  }

  Element questionButtons() const {
    Element numbers = buttonsElement({});
    for (std::size_t k = 0; k < questions_.size(); ++k) {
      const std::string number = std::to_string(k + 1);
      const bool isAnswered = isWhole(questions_[k]);
      numbers.buttons.push_back({.label = number + (isAnswered ? " •" : ""),
                                 .action = std::string(kTurnTo) + std::to_string(k),
                                 .look = Look::Chip,
                                 .selected = k == current_,
                                 .spoken = "Question " + number + (isAnswered ? ", answered" : "")});
    }
    return numbers;
  }

  Sheet questionSheet() const {
    const Question& question = questions_[current_];
    const std::string clock = minutes_ > 0 ? " · " + counted(minutesLeft_, "minute") + " left" : "";
    Sheet sheet{{textElement(Kind::Kicker, "Mock exam" + clock),
                 textElement(Kind::Title, prose("Question # of #", current_ + 1, questions_.size())), questionButtons(),
                 questionCard(question.exercise(), prose("**#.** ", counted(question.totalMarks(), "mark")))}};
    question.addFields(sheet);
    const bool isLast = current_ + 1 == questions_.size();
    Element moves{Kind::Tools};
    if (!isLast) {
      moves.buttons.push_back({.label = "Next question",
                               .action = std::string(kTurnTo) + std::to_string(current_ + 1),
                               .look = Look::Filled});
    }
    moves.buttons.push_back({.label = "Hand in", .action = "hand in", .look = isLast ? Look::Filled : Look::Outlined});
    moves.buttons.push_back({.label = "Copy link", .action = "link"});
    sheet.rest.push_back(
        !asksToConfirm_ || unfinishedCount() == 0
            ? std::move(moves)
            : cardElement(Tone::Warning, {textElement(Kind::Paragraph, confirmation()),
                                          buttonsElement({{"Keep working", "stay"}, {"Hand in", "hand in"}})}));
    return sheet;
  }

  void addResults(Elements& rest) const {
    const std::int64_t taken = std::max<std::int64_t>((finished_ - started_ + kMinute / 2) / kMinute, 1);
    Elements total{textElement(Kind::Headline, prose("**#**", totalInWords(questions_)))};
    if (minutes_ > 0) {
      total.push_back(textElement(Kind::Note, finished_ >= deadline()
                                                  ? Prose("The time ran out.")
                                                  : prose("You took # of #.", taken, counted(minutes_, "minute"))));
    }
    rest.push_back(cardElement(Tone::Accent, std::move(total)));
    if (!context_.progress.isKept())
      rest.push_back(cardElement(Tone::Warning, {textElement(Kind::Paragraph, context_.progress.problems().back())}));
    for (Element& element : examResults(context_.index, questions_)) rest.push_back(std::move(element));
    rest.push_back({.kind = Kind::Tools,
                    .buttons = {linkButton("Set a new exam", {kExamPath}, Look::Outlined),
                                linkButton("What to do next", {"practise"}, Look::Outlined),
                                {.label = "Copy link", .action = "link"}}});
  }

  StudyContext context_;
  /// The time allowed, or 0 for no clock.
  std::int64_t minutes_;
  /// Milliseconds since 1970, or 0.
  std::int64_t started_;
  std::int64_t finished_;
  /// Counts the changes, to tell the later of two states of one sitting.
  std::int64_t edits_;
  bool isRecorded_;
  std::int64_t minutesLeft_ = 0;
  std::vector<Question> questions_;
  std::size_t current_ = 0;
  bool asksToConfirm_ = false;
  Request request_;
};

}  // namespace

std::unique_ptr<StudyPage> openExamPage(const StudyContext& context, const Route& route) {
  return route.path == kExamPath ? std::make_unique<ExamPage>(context, latestStateOf(route)) : nullptr;
}

}  // namespace quadrica::ui
