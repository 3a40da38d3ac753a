#include "ui/shell/app.hpp"

#include <algorithm>
#include <cmath>

#include "ui/calculate/calculate_mode.hpp"
#include "ui/host.hpp"
#include "ui/notebook/notebook_mode.hpp"
#include "ui/study/study_mode.hpp"
#include "ui/views/blocks.hpp"
#include "ui/views/icons.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

constexpr float kBarHeight = 54;
constexpr float kSidebarWidth = 288;
/// In a narrower window the sidebar is a drawer.
constexpr float kSidebarFrom = 980;
constexpr float kTabsInBarFrom = 640;
constexpr float kWidestPage = 1240;
constexpr std::string_view kViewKey = "view";

/// An ellipse with its principal axes, as in web/icon.svg.
void drawEmblem(ImVec2 centre) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  constexpr float kTilt = -0.6F;
  const ImVec2 axis{std::cos(kTilt), std::sin(kTilt)};
  list.AddRectFilled(centre - ImVec2{14, 14}, centre + ImVec2{14, 14}, theme().accent, 7);
  list.AddEllipse(centre, 10, 5.5F, theme().onAccent, kTilt, 40, 1.7F);
  for (const float side : {-4.5F, 4.5F}) list.AddCircleFilled(centre + axis * side, 1.4F, theme().onAccent);
}

void drawHomeLink() {
  constexpr float kSize = 18;
  target("home", "Quadrica: start page", {measureText("Quadrica", Face::Bold, kSize).width + 48, controlHeight()},
         "#/");
  const ImVec2 left = ImGui::GetItemRectMin() + ImVec2{0, controlHeight() / 2};
  drawEmblem(left + ImVec2{18, 0});
  drawText(*ImGui::GetWindowDrawList(), left + ImVec2{41, 6.5F}, "Quadrica", Face::Bold, kSize, theme().ink);
}

}  // namespace

App::App(std::vector<CalculatorInfo> catalogue, StudyIndex study, bool hasCanvas)
    : catalogue_(std::move(catalogue)), study_(std::move(study)) {
  ensure(!catalogue_.empty(), "there is a calculator");
  modes_.push_back(std::make_unique<CalculateMode>(catalogue_, notebooks_));
  for (const CalculatorInfo& info : catalogue_) {
    if (info.id == kNotebook) modes_.push_back(std::make_unique<NotebookMode>(catalogue_, info, notebooks_));
  }
  for (const auto kind : {StudyMode::Kind::Learn, StudyMode::Kind::Practise}) {
    modes_.push_back(std::make_unique<StudyMode>(kind, StudyContext{study_, progress_}));
  }
  reading_ = !hasCanvas || host().load(kViewKey) == "reading";
  host().showReadingView(reading_);
}

void App::open(std::string_view address) {
  Route route = parseRoute(address);
  auto found = std::find_if(modes_.begin(), modes_.end(), [&](const auto& mode) { return mode->open(route); });
  if (found == modes_.end()) {
    host().notify("There is no page at this address, so here is the start page.");
    route = {};
    found = modes_.begin();
    (*found)->open(route);
  }
  if (mode_ && mode_ != found->get()) mode_->close();
  mode_ = found->get();
  drawerOpen_ = false;
  sidebar_.show(*mode_, toAddress({route.path}));
  const std::string title = mode_->title();
  host().setTitle(title.empty() ? "Quadrica: symmetric matrices and quadratic forms" : title + " · Quadrica");
  if (reading_) writeReadingView();
}

void App::update() {
  mode_->update();
  if (reading_ && writtenFormRevision_ != mode_->formRevision()) writeReadingView();
  if (!reading_ || writtenRevision_ == mode_->revision()) return;
  writtenRevision_ = mode_->revision();
  host().setHtml(Host::Slot::ReadingReport, mode_->readingReport());
}

void App::writeReadingView() {
  writtenFormRevision_ = mode_->formRevision();
  writtenRevision_ = mode_->revision();
  host().setHtml(Host::Slot::ReadingNav, chaptersHtml(modes_, *mode_));
  host().setHtml(Host::Slot::ReadingInputs, mode_->readingInputs());
  host().setHtml(Host::Slot::ReadingReport, mode_->readingReport());
}

std::vector<std::string> App::preparePrint() {
  writeReadingView();
  // Paper is white.
  const bool dark = theme().dark;
  setDarkTheme(false);
  std::vector<std::string> pictures = mode_->pictures();
  setDarkTheme(dark);
  return pictures;
}

void App::act(std::string_view name, std::string text) {
  if (name == "close drawer") {
    drawerOpen_ = false;
  } else if (name == "no canvas") {
    setReading(true);
  } else if (name == "standard view" || name == "reading view") {
    setReading(name == "reading view");
    host().store(kViewKey, reading_ ? "reading" : "");
  } else {
    mode_->act(name, std::move(text));
  }
}

void App::setReading(bool reading) {
  reading_ = reading;
  if (reading) writeReadingView();
  host().showReadingView(reading);
}

void App::draw() {
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  const bool hasDrawer = window.x < kSidebarFrom;
  drawerOpen_ = drawerOpen_ && hasDrawer;
  drawBar(window.x, hasDrawer);
  const float side = drawerOpen_ ? window.x : hasDrawer ? 0 : kSidebarWidth;
  if (side > 0) sidebar_.draw(modes_, *mode_, {0, kBarHeight}, {side, window.y - kBarHeight});
  if (!drawerOpen_) drawPage({side, kBarHeight}, {window.x - side, window.y - kBarHeight});
}

void App::drawBar(float width, bool hasDrawer) {
  const float margin = hasDrawer ? 6 : 16;
  beginPane(Pane::Bar, {0, 0}, {width, kBarHeight}, margin, theme().paper);
  fillSharp(*ImGui::GetWindowDrawList(), {0, kBarHeight - 1}, {width, kBarHeight}, theme().rule);
  space((kBarHeight - controlHeight()) / 2);
  if (hasDrawer) {
    if (iconButton(drawerOpen_ ? Icon::Close : Icon::Menu, "Menu", "Chapters and search", drawerOpen_)) {
      drawerOpen_ = !drawerOpen_;
    }
    ImGui::SameLine();
  }
  drawHomeLink();
  if (width >= kTabsInBarFrom) {
    ImGui::SameLine(hasDrawer ? 0 : kSidebarWidth, 16);
    drawTabs();
  }
  ImGui::SameLine(width - margin - buttonWidth("Reading view", Look::Quiet));
  if (button("Reading view", {.look = Look::Quiet})) act("reading view", "");
  endPane();
}

void App::drawTabs() {
  ButtonRows row(ImGui::GetIO().DisplaySize.x);
  ImGui::BeginGroup();
  for (const auto& mode : modes_) {
    row.add(mode->name(),
            {.look = Look::Quiet, .selected = mode.get() == mode_, .address = mode->destinations().front().address});
  }
  ImGui::EndGroup();
}

void App::drawPage(ImVec2 corner, ImVec2 size) {
  const bool narrow = size.x < kNarrowWidth;
  const float room = std::max(200.0F, std::floor(size.x) - (narrow ? 32 : 72));
  const float width = std::min(room, mode_->wide() && room >= kBesideFrom ? kWidestPage : kColumnWidth);
  beginPane(Pane::Page, corner, size, std::floor((size.x - width) / 2), theme().paper);
  space(narrow ? 16 : 28);
  if (ImGui::GetIO().DisplaySize.x < kTabsInBarFrom) {
    drawTabs();
    space(8);
  }
  mode_->draw(width);
  space(56);
  endPane();
}

}  // namespace quadrica::ui
