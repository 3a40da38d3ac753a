#include "ui/calculate/calculate_mode.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "report/documents.hpp"
#include "report/html_writer.hpp"
#include "report/mathml_writer.hpp"
#include "ui/calculate/reading.hpp"
#include "ui/calculate/recents.hpp"
#include "ui/host.hpp"
#include "ui/views/contents.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

/// Work that takes longer shows its progress.
constexpr double kSlowSeconds = 0.3;
/// An answer that has stood this long was wanted, and not just typed through.
constexpr double kSettledSeconds = 1.5;
constexpr std::size_t kRecentsOnStartPage = 4;

const CalculatorInfo* findCalculator(const std::vector<CalculatorInfo>& catalogue, const std::string& path) {
  if (path.empty()) return &catalogue.front();
  const auto found =
      std::find_if(catalogue.begin(), catalogue.end(), [&](const auto& info) { return info.id == path; });
  return found == catalogue.end() ? nullptr : &*found;
}

bool matches(const Preset& preset, const InputTexts& texts) {
  return std::all_of(texts.begin(), texts.end(),
                     [&](const auto& in) { return textOf(preset.inputs, in.first) == in.second; });
}

}  // namespace

CalculateMode::CalculateMode(const std::vector<CalculatorInfo>& catalogue)
    : catalogue_(catalogue), calculation_([this] { showReport(); }) {
  listDestinations();
}

std::string CalculateMode::addressOf(const CalculatorInfo& calculator, InputTexts texts) const {
  return toAddress({&calculator == &catalogue_.front() ? "" : calculator.id, std::move(texts)});
}

std::string CalculateMode::address() const {
  InputTexts texts = calculation_.givenTexts();
  // An address without parameters would load the first example.
  if (texts.empty() && !atStart() && !calculation_.texts().empty()) texts.push_back(calculation_.texts().front());
  return addressOf(calculation_.calculator(), std::move(texts));
}

void CalculateMode::listDestinations() {
  destinations_.clear();
  for (const CalculatorInfo& info : catalogue_) {
    const bool start = destinations_.empty();
    destinations_.push_back({start ? info.chapter : info.title, addressOf(info, {}), start ? "" : info.chapter,
                             info.summary, info.id + " " + join(info.keywords, " ")});
  }
  for (std::string& recent : recentAddresses()) {
    const Route route = parseRoute(recent);
    const CalculatorInfo* info = findCalculator(catalogue_, route.path);
    if (!info || route.parameters.empty()) continue;
    std::vector<std::string> texts;
    texts.reserve(route.parameters.size());
    for (const auto& parameter : route.parameters) texts.push_back(shortened(parameter.second, Face::Text, 13, 800));
    destinations_.push_back(
        {.title = info->title, .address = std::move(recent), .group = "Recent", .detail = join(texts, "  ·  ")});
  }
}

bool CalculateMode::open(const Route& route) {
  const CalculatorInfo* info = findCalculator(catalogue_, route.path);
  if (!info) return false;
  remember();
  const bool start = info == &catalogue_.front();
  if (!std::exchange(opened_, true) || info != &calculation_.calculator()) form_ = InputForm(*info, start);
  const bool example = route.parameters.empty() && !route.path.empty() && !info->presets.empty();
  cause_ = FigureView::Cause::Typing;
  calculation_.open(*info, example ? info->presets.front().inputs : route.parameters);
  remembered_.clear();
  allPresetsShown_ = false;
  worthRemembering_ = std::none_of(info->presets.begin(), info->presets.end(),
                                   [&](const Preset& preset) { return matches(preset, calculation_.texts()); });
  if (start && calculation_.blank() && !touchScreen()) form_.focusFirst();
  return true;
}

void CalculateMode::close() {
  remember();
  calculation_.cancel();
  host().setHtml(Host::Slot::Answer, "");
}

std::string CalculateMode::title() const { return atStart() ? "" : calculation_.calculator().title; }

void CalculateMode::edit(InputEdit change, FigureView::Cause cause) {
  cause_ = cause;
  worthRemembering_ = true;
  calculation_.edit(change.input, std::move(change.text));
  host().setAddress(address());
}

void CalculateMode::showReport() {
  const std::shared_ptr<const Report>& report = calculation_.report();
  form_.show(calculation_);
  report_.show(report, cause_);
  reportedAt_ = host().now();
  host().setHtml(Host::Slot::Answer, report ? answerHtml(*report) : toHtml(Prose(calculation_.interruption())));
  changed();
}

void CalculateMode::remember() {
  const std::shared_ptr<const Report>& report = calculation_.report();
  if (!worthRemembering_ || calculation_.running() || !report || report->error) return;
  worthRemembering_ = false;
  const std::string earlier = std::exchange(remembered_, address());
  rememberAddress(remembered_, earlier);
  listDestinations();
}

void CalculateMode::update() {
  const double seconds = calculation_.secondsRunning();
  if (std::exchange(slow_, seconds >= kSlowSeconds) != slow_) changed();
  if (calculation_.running()) return host().wakeAfter(slow_ ? 0.5 : kSlowSeconds - seconds);
  if (!worthRemembering_ || !calculation_.report() || calculation_.report()->error) return;
  const double wait = reportedAt_ + kSettledSeconds - host().now();
  if (wait > 0) return host().wakeAfter(wait);
  remember();
}

void CalculateMode::act(std::string_view name, std::string text) {
  if (name.starts_with(kInputPrefix)) {
    return edit({std::string(name.substr(kInputPrefix.size())), std::move(text)}, FigureView::Cause::Typing);
  }
  if (name == "cancel") return calculation_.cancel();
  if (name == "start") return calculation_.start();
  if (name == "print") return host().print();
  if (name == "link") {
    const std::string link = host().fullAddress(address());
    return link.empty() ? host().notify("This input is too long for a link.") : host().copy(link, "The link");
  }
  if (!calculation_.report() || calculation_.running()) return;
  const CalculatorInfo& info = calculation_.calculator();
  if (name == "latex") {
    host().saveFile(info.id + ".tex", "application/x-tex",
                    latexDocument(info, calculation_.texts(), *calculation_.report()));
  } else if (name == "markdown") {
    host().saveFile(info.id + ".md", "text/markdown",
                    markdownDocument(info, calculation_.texts(), *calculation_.report()));
  }
}

std::string CalculateMode::readingInputs() const { return formHtml(calculation_); }
std::string CalculateMode::readingReport() const { return outcomeHtml(calculation_, slow_); }

void CalculateMode::draw(float width) {
  ImGui::PushID(calculation_.calculator().id.c_str());
  drawIntroduction(width);
  if (!atStart()) drawPresets(width);
  space(atStart() ? 8 : 12);
  for (InputEdit& change : form_.draw(calculation_.texts(), width)) edit(std::move(change), FigureView::Cause::Typing);
  if (atStart()) drawPresets(width);
  space(24);
  drawOutcome(width);
  if (atStart()) {
    drawRecents(width);
    space(28);
    heading("Contents", 2, width);
    space(16);
    drawContents(std::span(destinations_).subspan(1, catalogue_.size() - 1), width);
  }
  ImGui::PopID();
}

void CalculateMode::drawIntroduction(float width) {
  const CalculatorInfo& info = calculation_.calculator();
  if (atStart()) {
    space(width < kNarrowWidth ? 0 : 16);
  } else {
    paragraph(info.chapter, {.size = 13, .width = width, .bold = true}, theme().accent);
  }
  heading(atStart() ? "Symmetric matrices and quadratic forms" : info.title, 1, width);
  space(4);
  paragraph(info.summary, {.width = width}, theme().muted);
  space(atStart() ? 12 : 0);
}

void CalculateMode::drawPresets(float width) {
  const CalculatorInfo& info = calculation_.calculator();
  if (info.presets.empty()) return;
  // On a phone they would push the answer out of sight.
  const bool roomy = width >= kNarrowWidth || (atStart() && calculation_.blank());
  const bool all = roomy || allPresetsShown_ || info.presets.size() <= 2;
  space(14);
  ImGui::PushID("presets");
  ButtonRows row(width);
  bool anySelected = false;
  for (const Preset& preset : info.presets) {
    const bool selected = matches(preset, calculation_.texts());
    anySelected |= selected;
    if (!all && !selected) continue;
    row.add(preset.title, {.look = Look::Chip,
                           .selected = selected,
                           .spoken = "Example: " + preset.title,
                           .address = addressOf(info, preset.inputs)});
  }
  if (!all)
    allPresetsShown_ = row.add(anySelected ? "More…" : "Examples…", {.look = Look::Chip, .spoken = "More examples"});
  ImGui::PopID();
}

void CalculateMode::drawProgress(float width) {
  const Request& request = calculation_.request();
  const Card card(width, theme().panel);
  const float inside = card.width() - buttonWidth("Cancel") - 16;
  ImGui::BeginGroup();
  const std::string seconds = std::to_string(static_cast<int>(calculation_.secondsRunning()));
  paragraph((request.activity().empty() ? "Calculating" : request.activity()) + "… " + seconds + "\u00A0s",
            {.size = kSmallSize, .width = inside}, theme().ink);
  const ImVec2 track = ImGui::GetCursorScreenPos() + ImVec2{0, 5};
  // Without a known fraction, a short bar moves along to show that the work goes on.
  const bool known = request.fraction() >= 0;
  const float from = known ? 0 : static_cast<float>(static_cast<int>(2 * calculation_.secondsRunning()) % 5) / 5;
  const float to = known ? static_cast<float>(std::clamp(request.fraction(), 0.01, 1.0)) : from + 0.2F;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(track, track + ImVec2{inside, 5}, theme().rule, 2.5F);
  list.AddRectFilled(track + ImVec2{from * inside, 0}, track + ImVec2{to * inside, 5}, theme().accent, 2.5F);
  space(10);
  ImGui::EndGroup();
  ImGui::SameLine(0, 16);
  if (button("Cancel")) calculation_.cancel();
}

void CalculateMode::drawOutcome(float width) {
  if (slow_ && calculation_.running()) {
    drawProgress(width);
    space(16);
  }
  const std::shared_ptr<const Report> report = calculation_.report();
  if (!calculation_.interruption().empty()) {
    const Card card(width, theme().panel);
    paragraph(calculation_.interruption(), {.width = card.width()}, theme().ink);
    space(8);
    if (button("Calculate again")) calculation_.start();
  } else if (report && report->error && !form_.showsError()) {
    {
      const Card card(width, theme().badWash, theme().bad);
      paragraph(report->error->message, {.width = card.width()}, theme().ink);
    }
    space(16);
  }
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  for (InputEdit& change : report_.draw(width, {catalogue_, calculation_.texts()})) {
    edit(std::move(change), FigureView::Cause::FigureEdit);
  }
  if (report && !report->error) drawExports(width);
  if (slow_) {
    const ImVec2 end{corner.x + width + 2, ImGui::GetCursorScreenPos().y};
    ImGui::GetWindowDrawList()->AddRectFilled(corner - ImVec2{2, 0}, end, faded(theme().paper, 0.75F));
  }
}

void CalculateMode::drawExports(float width) {
  space(32);
  hairline(width);
  space(14);
  ButtonRows row(width);
  if (row.add("Copy link")) act("link", "");
  if (row.add("Save as LaTeX")) act("latex", "");
  if (row.add("Save as Markdown")) act("markdown", "");
  if (row.add("Print")) act("print", "");
  space(16);
}

void CalculateMode::drawRecents(float width) {
  const auto recents = std::span(destinations_).subspan(catalogue_.size());
  if (recents.empty() || !calculation_.blank()) return;
  ImGui::PushID("recent");
  space(8);
  heading("Recent", 2, width - buttonWidth("Clear", Look::Quiet));
  ImGui::SameLine();
  const bool cleared = button("Clear", {.look = Look::Quiet, .spoken = "Clear the recent calculations"});
  for (const Destination& recent : recents.first(std::min(recents.size(), kRecentsOnStartPage))) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() - 10);
    destinationRow(recent, width + 10);
  }
  ImGui::PopID();
  if (!cleared) return;
  forgetAddresses();
  listDestinations();
}

}  // namespace quadrica::ui
