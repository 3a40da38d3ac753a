#include "base/text.hpp"
#include "report/markup.hpp"
#include "ui/host.hpp"
#include "ui/study/exam_paper.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

constexpr std::size_t kMostReviewsShown = 3;

std::string titleAt(const ExerciseInfo& kind, int level) { return kind.title + ", level " + std::to_string(level); }

std::string standingInWords(const Standing& standing) {
  if (standing.right == 0) return "No right answer yet";
  return (standing.solvedLevel > 0 ? "Level " + std::to_string(standing.solvedLevel) + " solved, "
                                   : "No level solved yet, ") +
         counted(standing.right, "right answer");
}

/// The kinds of exercise of one chapter, each with how far the student has come.
class ChapterPage : public StudyPage {
 public:
  ChapterPage(const StudyContext& context, std::string chapter) : context_(context), chapter_(std::move(chapter)) {}

  std::string title() const override { return chapter_; }

  Sheet sheet() const override {
    Element list{Kind::Contents};
    for (const TopicInfo& topic : context_.index.topics) {
      for (const ExerciseInfo& kind : context_.index.exercises) {
        if (kind.chapter != chapter_ || kind.topic != topic.id) continue;
        const Standing standing = standingIn(kind, context_.progress.attempts());
        list.destinations.push_back({.title = kind.title,
                                     .address = toAddress(exerciseRoute(kind.id, standing.nextLevel())),
                                     .group = topic.title,
                                     .detail = standingInWords(standing)});
      }
    }
    return {{textElement(Kind::Kicker, "Practise"), textElement(Kind::Title, chapter_)},
            {textElement(Kind::Heading, "Exercises"), std::move(list),
             buttonsElement({linkButton("What to do next", {"practise"}, Look::Outlined)})}};
  }

 private:
  StudyContext context_;
  std::string chapter_;
};

/// What to do next, the mastery of each chapter, and the way to and from a file.
class OverviewPage : public StudyPage {
 public:
  explicit OverviewPage(const StudyContext& context) : context_(context), exam_(unfinishedSitting()) {}

  std::string title() const override { return "Practise"; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Title, "Practise"),
                 textElement(Kind::Summary,
                             "Exercises for pencil and paper. Any right answer counts, and a wrong one is "
                             "told what went wrong.")}};
    Elements& rest = sheet.rest;
    for (const std::string& problem : context_.progress.problems())
      rest.push_back(cardElement(Tone::Warning, {textElement(Kind::Paragraph, problem)}));
    addNext(rest);
    addChapters(rest);
    rest.push_back(textElement(Kind::Heading, "Do it yourself"));
    rest.push_back(textElement(Kind::Note, "You choose each move. The page does the arithmetic, or marks yours."));
    rest.push_back(buttonsElement({}));
    for (const Destination& game : gameDestinations())
      rest.back().buttons.push_back({.label = game.title, .address = game.address, .look = Look::Chip});
    rest.push_back(textElement(Kind::Heading, "Keep your progress"));
    rest.push_back(textElement(Kind::Note,
                               "It is stored in this browser only. Safari may delete a site’s storage after seven days "
                               "without a visit, so install Quadrica (Share, then Add to Home Screen) or export your "
                               "progress now and then. An installed copy may start empty: import the file there."));
    rest.push_back(buttonsElement({{.label = "Export progress", .action = "export"},
                                   {.label = "Import progress…", .action = "import", .choosesFile = true}}));
    if (!importFault_.empty()) rest.push_back(cardElement(Tone::Warning, {textElement(Kind::Paragraph, importFault_)}));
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
      announce(importFault_);
    }
  }

 private:
  const Attempts& attempts() const { return context_.progress.attempts(); }

  /// The first kind with the lowest solved level, from the one last practised on, in the course's order.
  const ExerciseInfo* kindToGoOnWith() const {
    const std::vector<ExerciseInfo>& kinds = context_.index.exercises;
    const ExerciseInfo* last =
        attempts().empty() ? nullptr : findExercise(context_.index, attempts().rbegin()->exercise);
    const ExerciseInfo* next = nullptr;
    int lowest = kExerciseLevels;
    for (std::size_t k = 0; k < kinds.size(); ++k) {
      const ExerciseInfo& kind = kinds[(k + (last ? last - kinds.data() : 0)) % kinds.size()];
      if (const int level = standingIn(kind, attempts()).solvedLevel; level < lowest) {
        lowest = level;
        next = &kind;
      }
    }
    return next;
  }

  void addNext(Elements& rest) const {
    Elements advice;
    const auto advise = [&](Prose why, std::vector<SheetButton> links) {
      if (advice.empty()) links.front().look = Look::Filled;
      advice.push_back(textElement(Kind::Note, std::move(why)));
      advice.push_back(buttonsElement(std::move(links)));
    };
    if (exam_) advise("You have not handed in your exam.", {linkButton("Go on with your exam", *exam_)});
    const ExerciseInfo* next = kindToGoOnWith();
    std::vector<SheetButton> due;
    std::size_t waiting = 0;
    for (const Review& review : reviewQueue(attempts())) {
      const ExerciseInfo* kind = findExercise(context_.index, review.exercise);
      if (kind && review.due <= host().date()) {
        due.push_back(linkButton(titleAt(*kind, review.level), exerciseRoute(kind->id, review.level), Look::Outlined));
        if (kind == next) next = nullptr;
      } else if (kind) {
        ++waiting;
      }
    }
    if (const std::size_t count = due.size(); count > 0) {
      due.resize(std::min(count, kMostReviewsShown));
      advise(Prose("Try again what you missed, with new numbers.") +
                 (count > due.size() ? prose(" These are the first # of #.", due.size(), count) : Prose()),
             std::move(due));
    }
    if (next) {
      int level = standingIn(*next, attempts()).nextLevel();
      if (!attempts().empty() && attempts().rbegin()->exercise == next->id)
        level = std::max(level, attempts().rbegin()->level);
      advise(attempts().empty() ? "Begin here, or open a chapter below." : "Go on in the course.",
             {linkButton(titleAt(*next, level), exerciseRoute(next->id, level), Look::Outlined)});
    }
    advise("Test yourself on a mixed paper.", {linkButton("Sit a mock exam", {kExamPath}, Look::Outlined),
                                               linkButton("Make a worksheet", {"practise/worksheet"}, Look::Outlined)});
    if (waiting > 0) {
      advice.push_back(
          textElement(Kind::Note, prose("# will come back for review within a day.", counted(waiting, "exercise"))));
    }
    rest.push_back(textElement(Kind::Heading, "What to do next"));
    rest.push_back(cardElement(Tone::Accent, std::move(advice)));
  }

  void addChapters(Elements& rest) const {
    rest.push_back(textElement(Kind::Heading, "Mastery by chapter"));
    rest.push_back(textElement(Kind::Note, "Each kind of exercise has three levels. Only answers without help count."));
    for (const std::string& chapter : chaptersOf(context_.index)) {
      int solved = 0;
      int levels = 0;
      std::size_t right = 0;
      for (const ExerciseInfo& kind : context_.index.exercises) {
        if (kind.chapter != chapter) continue;
        const Standing standing = standingIn(kind, attempts());
        solved += standing.solvedLevel;
        levels += kExerciseLevels;
        right += standing.right;
      }
      const std::string tally = std::to_string(solved) + "\u00A0of\u00A0" + std::to_string(levels) + "\u00A0levels" +
                                (right > 0 ? ", " + counted(right, "right answer") : "");
      SheetButton open = linkButton("Open", {"practise", {{"chapter", chapter}}}, Look::Outlined);
      open.spoken = join({"Open ", chapter, ": ", tally}, "");
      rest.push_back({.kind = Kind::Progress,
                      .text = prose("**#:** #", chapter, tally),
                      .buttons = {std::move(open)},
                      .tone = Tone::Accent,
                      .filled = {0, static_cast<float>(solved) / static_cast<float>(levels)}});
    }
  }

  StudyContext context_;
  std::optional<Route> exam_;
  std::string importFault_;
};

}  // namespace

std::unique_ptr<StudyPage> openOverviewPage(const StudyContext& context, const Route& route) {
  if (route.path != "practise") return nullptr;
  for (const std::string& chapter : chaptersOf(context.index)) {
    if (chapter == textOf(route.parameters, "chapter")) return std::make_unique<ChapterPage>(context, chapter);
  }
  return std::make_unique<OverviewPage>(context);
}

}  // namespace quadrica::ui
