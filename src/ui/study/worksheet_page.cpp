#include "base/text.hpp"
#include "report/markup.hpp"
#include "ui/host.hpp"
#include "ui/study/question.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

constexpr std::string_view kToggle = "topic ";

/// One exercise of each kind of the chosen topics, and after a page break their solutions, which the screen
/// shows only on request.
class WorksheetPage : public StudyPage {
 public:
  WorksheetPage(const StudyIndex& index, const Route& route)
      : index_(index),
        level_(levelOf(route)),
        seed_(textOf(route.parameters, "seed")),
        topics_(split(textOf(route.parameters, "topics"), ",")) {
    if (!isStorableSeed(seed_)) seed_ = freshSeed();
    load();
  }

  std::string title() const override { return "Worksheet"; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Title, "Worksheet"),
                 textElement(Kind::Paragraph,
                             "Exercises on the topics that you choose, with the solutions on a page of their own."),
                 buttonsElement(levelButtons(level_, [&](int level) { return routeAt(level); })), topicToggles()}};
    if (exercises_.empty()) return sheet;
    sheet.rest.push_back(textElement(Kind::Heading, "Exercises"));
    for (std::size_t k = 0; k < exercises_.size(); ++k)
      sheet.rest.push_back(questionCard(exercises_[k], prose("**#.** ", k + 1)));
    sheet.rest.push_back(buttonsElement(
        {{.label = "Print", .action = "print", .look = Look::Filled},
         {.label = "Other numbers", .action = "reseed"},
         {.label = solutionsShown_ ? "Hide the solutions" : "Show the solutions", .action = "solutions"}}));
    addSolutions(solutionsShown_ ? sheet.rest : sheet.printed);
    return sheet;
  }

  void act(std::string_view action, const std::string& /*text*/) override {
    if (action == "print") return host().print();
    if (action == "solutions") {
      solutionsShown_ = !solutionsShown_;
      return;
    }
    solutionsShown_ = false;
    if (action == "reseed") seed_ = freshSeed();
    if (action.starts_with(kToggle)) {
      const std::string id(action.substr(kToggle.size()));
      if (std::erase(topics_, id) == 0) topics_.push_back(id);
    }
    load();
  }

 private:
  bool isChosen(const std::string& topic) const {
    return std::find(topics_.begin(), topics_.end(), topic) != topics_.end();
  }

  Element topicToggles() const {
    Element toggles = buttonsElement({});
    for (const TopicInfo& topic : index_.topics) {
      const auto isOfTopic = [&](const ExerciseInfo& kind) { return kind.topic == topic.id; };
      if (std::none_of(index_.exercises.begin(), index_.exercises.end(), isOfTopic)) continue;
      toggles.buttons.push_back({.label = topic.title,
                                 .action = std::string(kToggle) + topic.id,
                                 .look = Look::Chip,
                                 .selected = isChosen(topic.id)});
    }
    return toggles;
  }

  void addSolutions(Elements& elements) const {
    elements.insert(elements.end(), {{Kind::PageBreak}, textElement(Kind::Heading, "Solutions")});
    for (std::size_t k = 0; k < exercises_.size(); ++k) {
      Prose answer = prose("**#.**", k + 1);
      for (const Result& result : exercises_[k].results) answer += prose(" #: $#$.", result.label, result.value);
      if (!exercises_[k].alternative.empty()) answer += " Other answers are right too.";
      elements.push_back(textElement(Kind::Paragraph, std::move(answer)));
    }
    elements.push_back(textElement(Kind::Note, prose("Level #, seed #.", level_, seed_)));
  }

  Route routeAt(int level) const {
    return {"practise/worksheet", {{"topics", join(topics_, ",")}, {"level", std::to_string(level)}, {"seed", seed_}}};
  }

  void load() {
    std::vector<std::string> kinds;
    for (const ExerciseInfo& kind : index_.exercises) {
      if (isChosen(kind.topic)) kinds.push_back(listEntry(kind.id, level_, seed_));
    }
    ask<std::vector<Exercise>>(request_, "packedExercises", jsonArguments({join(kinds, ","), ""}), true,
                               [this](std::vector<Exercise> exercises) {
                                 exercises_ = std::move(exercises);
                                 host().setAddress(toAddress(routeAt(level_)));
                               });
  }

  const StudyIndex& index_;
  int level_;
  std::string seed_;
  std::vector<std::string> topics_;
  std::vector<Exercise> exercises_;
  bool solutionsShown_ = false;
  Request request_;
};

}  // namespace

std::unique_ptr<StudyPage> openWorksheetPage(const StudyContext& context, const Route& route) {
  return route.path == "practise/worksheet" ? std::make_unique<WorksheetPage>(context.index, route) : nullptr;
}

}  // namespace quadrica::ui
