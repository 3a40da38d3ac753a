#include "base/text.hpp"
#include "ui/host.hpp"
#include "ui/study/exam_paper.hpp"
#include "ui/study/question.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

constexpr std::string_view kToggle = "chapter ";
constexpr const char* kNoClock = "No clock";
constexpr const char* kRising = "Rising";

/// Where the student chooses what a mock exam is to cover.
class ExamSetupPage : public StudyPage {
 public:
  explicit ExamSetupPage(const StudyIndex& index) : index_(index), unfinished_(unfinishedSitting()) {}

  std::string title() const override { return "Mock exam"; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Title, "Mock exam"),
                 textElement(Kind::Summary,
                             "A mixed paper with no titles and no hints. When you hand it in, you get your marks, the "
                             "solutions and what to revise.")}};
    if (unfinished_) {
      sheet.form.push_back(cardElement(
          Element::Tone::Accent,
          {textElement(Kind::Paragraph, "You have not handed in your last exam. A new one takes its place."),
           buttonsElement({linkButton("Go on with your exam", *unfinished_, Look::Outlined)})}));
    }
    sheet.form.push_back(textElement(Kind::Heading, "Chapters"));
    sheet.form.push_back(chapterToggles());
    sheet.form.push_back(textElement(Kind::Heading, "The paper"));
    const auto choice = [&](const char* name, const char* label, std::vector<std::string> choices) {
      sheet.form.push_back(fieldElement(
          {.name = name, .label = label, .kind = InputKind::Choice, .choices = std::move(choices)}, choices_.at(name)));
    };
    choice("questions", "Questions", {"3", "6", "10", "15"});
    choice("level", "Level", {"1", "2", "3", kRising});
    choice("minutes", "Minutes", {kNoClock, "20", "45", "90", "120"});
    sheet.form.push_back(
        {.kind = Kind::Tools, .buttons = {{.label = "Start the exam", .action = "start", .look = Look::Filled}}});
    return sheet;
  }

  void edit(const std::string& field, const std::string& text) override { choices_[field] = text; }

  void act(std::string_view action, const std::string& /*text*/) override {
    if (action == "start") return host().navigate(toAddress(paper()));
    if (!action.starts_with(kToggle)) return;
    const std::string chapter(action.substr(kToggle.size()));
    if (chapter.empty()) {
      chapters_.clear();
    } else if (std::erase(chapters_, chapter) == 0) {
      chapters_.push_back(chapter);
    }
    refresh(true);
  }

 private:
  Element chapterToggles() const {
    Element toggles = buttonsElement(
        {{.label = "All chapters", .action = std::string(kToggle), .look = Look::Chip, .selected = chapters_.empty()}});
    for (const std::string& chapter : chaptersOf(index_)) {
      toggles.buttons.push_back(
          {.label = chapter,
           .action = std::string(kToggle) + chapter,
           .look = Look::Chip,
           .selected = std::find(chapters_.begin(), chapters_.end(), chapter) != chapters_.end()});
    }
    return toggles;
  }

  Route paper() const {
    std::vector<std::string> entries =
        chooseQuestions(index_.exercises, chapters_, std::stoul(choices_.at("questions")), std::stoul(freshSeed()));
    const std::string& level = choices_.at("level");
    for (std::size_t k = 0; k < entries.size(); ++k) {
      const int rising = 1 + static_cast<int>(k * kExerciseLevels / entries.size());
      entries[k] = listEntry(entries[k], level == kRising ? rising : std::stoi(level), "");
    }
    Route route{kExamPath, {{"paper", join(entries, ",")}}};
    if (choices_.at("minutes") != kNoClock) route.parameters.emplace_back("minutes", choices_.at("minutes"));
    return route;
  }

  const StudyIndex& index_;
  std::optional<Route> unfinished_;
  std::vector<std::string> chapters_;
  std::map<std::string, std::string> choices_{{"questions", "6"}, {"level", "2"}, {"minutes", kNoClock}};
};

}  // namespace

std::unique_ptr<StudyPage> openExamSetupPage(const StudyContext& context, const Route& route) {
  if (route.path != kExamPath || !textOf(route.parameters, "paper").empty()) return nullptr;
  return std::make_unique<ExamSetupPage>(context.index);
}

}  // namespace quadrica::ui
