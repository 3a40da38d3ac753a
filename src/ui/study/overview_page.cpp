#include "base/text.hpp"
#include "report/markup.hpp"
#include "ui/host.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

/// What has been solved of one kind of exercise.
struct Tally {
  std::size_t solved = 0;
  /// The highest level solved unaided, or 0.
  int mastered = 0;
};

/// The review queue, the progress by topic, and the way to and from a file.
class OverviewPage : public StudyPage {
 public:
  explicit OverviewPage(const StudyContext& context) : context_(context) {}

  std::string title() const override { return "Practise"; }

  Sheet sheet() const override {
    Sheet sheet{
        {textElement(Kind::Title, "Practise"),
         textElement(
             Kind::Paragraph,
             "Every exercise can be done on paper. Any right answer counts, and a wrong one is told what went wrong. "
             "Your progress stays in this browser."),
         buttonsElement({linkButton("Make a worksheet", {"practise/worksheet"}, Look::Outlined),
                         {.label = "Export progress", .action = "export"},
                         {.label = "Import progress…", .action = "import", .choosesFile = true}})}};
    std::vector<std::string> problems = context_.progress.problems();
    if (!importFault_.empty()) problems.insert(problems.begin(), importFault_);
    for (const std::string& problem : problems)
      sheet.rest.push_back(cardElement(Element::Tone::Warning, {textElement(Kind::Paragraph, problem)}));
    addReviews(sheet.rest);
    sheet.rest.insert(
        sheet.rest.end(),
        {textElement(Kind::Heading, "Do it yourself"),
         textElement(Kind::Note, "You choose each move, and the page does the arithmetic."), buttonsElement({})});
    for (const Destination& game : gameDestinations())
      sheet.rest.back().buttons.push_back({.label = game.title, .address = game.address, .look = Look::Chip});
    addTopics(sheet.rest);
    return sheet;
  }

  void act(std::string_view action, const std::string& text) override {
    Progress& progress = context_.progress;
    progress.load();
    if (action == "export") host().saveFile("quadrica-progress.txt", "text/plain", writeAttempts(progress.attempts()));
    if (action != "import") return;
    try {
      importFault_.clear();
      host().notify("The file held " + counted(progress.add(readAttempts(text)), "new entry", "new entries") + ".");
    } catch (const Error& error) {
      importFault_ = "The file was not imported, and nothing has changed. " + error.message;
    }
  }

 private:
  void addReviews(Elements& rest) const {
    std::vector<SheetButton> due;
    std::size_t waiting = 0;
    for (const Review& review : reviewQueue(context_.progress.attempts())) {
      const ExerciseInfo* kind = findExercise(context_.index, review.exercise);
      if (kind && review.due <= host().date()) {
        due.push_back(linkButton(kind->title + ", level " + std::to_string(review.level),
                                 exerciseRoute(kind->id, review.level), Look::Filled));
      } else if (kind) {
        ++waiting;
      }
    }
    rest.push_back(textElement(Kind::Heading, "To review"));
    Prose note = due.empty() ? "Nothing is due." : "You missed these.";
    note +=
        waiting > 0
            ? prose(" # will come back within a day.", counted(waiting, "kind of exercise", "kinds of exercise"))
            : Prose(
                  " What you miss comes back, with new numbers, until you have solved it unaided twice, a day apart.");
    rest.push_back(textElement(Kind::Note, note));
    if (!due.empty()) rest.push_back(buttonsElement(std::move(due)));
  }

  void addTopics(Elements& rest) const {
    std::map<std::string, Tally> tallies;
    for (const Attempt& attempt : context_.progress.attempts()) {
      Tally& tally = tallies[attempt.exercise];
      tally.solved += attempt.outcome == Outcome::Solved || attempt.outcome == Outcome::Helped;
      if (attempt.outcome == Outcome::Solved) tally.mastered = std::max(tally.mastered, attempt.level);
    }
    rest.push_back(textElement(Kind::Heading, "By topic"));
    for (const TopicInfo& topic : context_.index.topics) {
      std::vector<SheetButton> links;
      std::size_t solved = 0;
      std::size_t levels = 0;
      for (const ExerciseInfo& kind : context_.index.exercises) {
        if (kind.topic != topic.id) continue;
        const Tally& tally = tallies[kind.id];
        solved += tally.solved;
        levels += tally.mastered;
        links.push_back(
            linkButton(kind.title + (tally.mastered > 0 ? " ✓ level " + std::to_string(tally.mastered) : ""),
                       exerciseRoute(kind.id, std::min(tally.mastered + 1, kExerciseLevels))));
      }
      rest.push_back(textElement(Kind::Subheading,
                                 solved == 0 ? topic.title : topic.title + ": " + std::to_string(solved) + " solved"));
      if (solved > 0)
        rest.push_back(textElement(
            Kind::Note, prose("# of # levels reached without help.", levels, links.size() * kExerciseLevels)));
      rest.push_back(buttonsElement(std::move(links)));
    }
  }

  StudyContext context_;
  std::string importFault_;
};

}  // namespace

std::unique_ptr<StudyPage> openOverviewPage(const StudyContext& context, const Route& route) {
  return route.path == "practise" ? std::make_unique<OverviewPage>(context) : nullptr;
}

}  // namespace quadrica::ui
