#include "ui/study/study_mode.hpp"

#include "ui/calculate/reading.hpp"
#include "ui/controls.hpp"
#include "ui/host.hpp"

namespace quadrica::ui {
namespace {

std::vector<Destination> learnDestinations(const StudyIndex& index) {
  std::vector<Destination> destinations{{"All topics", "#/learn"}};
  for (const TopicInfo& topic : index.topics) {
    destinations.push_back(
        {topic.title, toAddress({"learn/" + topic.id}), topic.chapter, topic.summary, topic.keywords});
  }
  return destinations;
}

std::vector<Destination> practiseDestinations(const StudyIndex& index) {
  std::vector<Destination> destinations{
      {.title = "Progress and review", .address = "#/practise", .keywords = "export import"},
      {.title = "Worksheet", .address = "#/practise/worksheet", .keywords = "print"}};
  for (Destination& game : gameDestinations()) destinations.push_back(std::move(game));
  for (const ExerciseInfo& kind : index.exercises)
    destinations.push_back({kind.title, toAddress({"practise/" + kind.id}), kind.chapter, "", "exercise"});
  return destinations;
}

}  // namespace

StudyMode::StudyMode(Kind kind, const StudyContext& context)
    : kind_(kind),
      context_(context),
      destinations_(kind == Kind::Learn ? learnDestinations(context.index) : practiseDestinations(context.index)) {}

bool StudyMode::open(const Route& route) {
  const auto openers = kind_ == Kind::Learn
                           ? std::vector{openLearnPage}
                           : std::vector{openOverviewPage, openWorksheetPage, openGamePage, openExercisePage};
  for (const auto opener : openers) {
    std::unique_ptr<StudyPage> page = opener(context_, route);
    if (!page) continue;
    close();
    context_.progress.load();
    page_ = std::move(page);
    path_ = route.path;
    page_->refresh = [this](bool formToo) { refresh(formToo); };
    refresh(true);
    return true;
  }
  return false;
}

void StudyMode::close() {
  page_.reset();
  view_ = {};
  host().setHtml(Host::Slot::Answer, "");
}

void StudyMode::refresh(bool formToo) {
  Sheet sheet = page_->sheet();
  if (!page_->failure.empty()) {
    sheet.rest.insert(sheet.rest.begin(),
                      cardElement(Element::Tone::Bad, {textElement(Element::Kind::Paragraph, page_->failure)}));
  }
  view_.show(std::move(sheet));
  if (formToo) formChanged();
  changed();
  requestFrame();
}

void StudyMode::draw(float width) {
  ImGui::PushID(static_cast<int>(idOf(path_)));
  InputTexts events = view_.draw(width);
  ImGui::PopID();
  for (auto& [name, text] : events) act(name, std::move(text));
}

void StudyMode::act(std::string_view name, std::string text) {
  if (name.starts_with(kInputPrefix)) {
    page_->edit(std::string(name.substr(kInputPrefix.size())), text);
    // The reading view shows the edit already, and writing it again would take the focus out of the field.
    view_.show(page_->sheet());
    return requestFrame();
  }
  page_->act(name, text);
  refresh(false);
}

}  // namespace quadrica::ui
