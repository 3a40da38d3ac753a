#include "ui/study/study_mode.hpp"

#include "ui/host.hpp"

namespace quadrica::ui {
namespace {

std::vector<Destination> practiseDestinations(const StudyIndex& index) {
  std::vector<Destination> destinations{
      {.title = "What to do next", .address = "#/practise", .keywords = "progress review mastery export import"},
      {.title = "Mock exam", .address = "#/practise/exam", .keywords = "test paper timed revision"},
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
  const auto openers = kind_ == Kind::Learn ? std::vector{openLearnPage}
                                            : std::vector{openOverviewPage,  openExamSetupPage, openExamPage,
                                                          openWorksheetPage, openGamePage,      openExercisePage};
  for (const auto opener : openers) {
    std::unique_ptr<StudyPage> page = opener(context_, route);
    if (!page) continue;
    close();
    context_.progress.load();
    page_ = std::move(page);
    beginPage(route.path);
    page_->refresh = [this](bool formToo) { refresh(formToo); };
    refresh(true);
    return true;
  }
  return false;
}

void StudyMode::close() {
  page_.reset();
  beginPage("");
  host().setHtml(Host::Slot::Answer, "");
}

Sheet StudyMode::describe() const {
  Sheet sheet = page_->sheet();
  if (!page_->failure.empty()) {
    sheet.rest.insert(sheet.rest.begin(),
                      cardElement(Element::Tone::Bad, {textElement(Element::Kind::Paragraph, page_->failure)}));
  }
  return sheet;
}

void StudyMode::respond(std::string_view name, std::string text) {
  if (name.starts_with(kInputPrefix)) {
    page_->edit(std::string(name.substr(kInputPrefix.size())), text);
    // The reading view shows the edit already, and writing it again would take the focus out of the field.
    return redraw();
  }
  page_->act(name, text);
  refresh(false);
}

}  // namespace quadrica::ui
