#include "ui/views/report_view.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "ui/host.hpp"
#include "ui/route.hpp"
#include "ui/views/icons.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

constexpr float kSectionGap = 32;
/// A link with a longer address is a button, so that the address need not be listed in every frame.
constexpr std::size_t kMaxListedAddress = 2000;

}  // namespace

void ReportView::show(std::shared_ptr<const Report> report, FigureView::Cause cause) {
  results_.clear();
  report_ = report ? std::move(report) : std::make_shared<const Report>();
  warnings_.clear();
  checks_.clear();
  conventions_.clear();
  linkAddresses_.clear();
  headline_ = Block(report_->headline, {.size = 18});
  for (const Prose& warning : report_->warnings) warnings_.emplace_back(warning, Setting{.size = 15});
  for (const Result& result : report_->results) results_.emplace_back(result);
  for (const Link& link : report_->links) linkAddresses_.push_back(toAddress({link.calculator, link.inputs}));
  for (const Check& check : report_->checks) checks_.emplace_back(check.claim, Setting{.size = 15});
  for (const Prose& convention : report_->conventions) conventions_.emplace_back(convention, Setting{.size = 15});
  steps_.show(report_->steps);
  if (report_->error && cause == FigureView::Cause::FigureEdit) {
    for (FigureView& figure : figures_) figure.showProblem(report_->error->message);
    return;
  }
  figures_.resize(report_->figures.size());
  for (std::size_t i = 0; i < figures_.size(); ++i) figures_[i].show(report_->figures[i], cause);
}

std::vector<InputEdit> ReportView::draw(float width, const Surroundings& surroundings) {
  if (!report_) return {};
  ImGui::PushID("report");
  const float top = ImGui::GetCursorScreenPos().y;
  for (Block& warning : warnings_) {
    {
      const Card card(width, theme().warningWash, theme().warning);
      warning.draw(card.width(), theme().ink);
    }
    space(12);
  }
  drawAnswer(width, surroundings);
  // A figure that is dragged through invalid input keeps its place, and the page its length around it.
  const bool interrupted = report_->error && !figures_.empty();
  if (interrupted) space(std::max(0.0F, top + answerHeight_ - ImGui::GetCursorScreenPos().y));
  answerHeight_ = ImGui::GetCursorScreenPos().y - top;
  std::vector<InputEdit> edits;
  for (std::size_t i = 0; i < figures_.size(); ++i) {
    space(24);
    ImGui::PushID(("figure " + std::to_string(i)).c_str());
    for (InputEdit& edit : figures_[i].draw(width)) edits.push_back(std::move(edit));
    ImGui::PopID();
  }
  if (interrupted) space(ImGui::GetIO().DisplaySize.y / 2);
  drawOtherResults(width, surroundings);
  drawLinks(width);
  if (!report_->steps.empty()) space(kSectionGap);
  steps_.draw(width);
  drawChecks(width);
  drawConventions(width);
  ImGui::PopID();
  return edits;
}

void ReportView::drawAnswer(float width, const Surroundings& surroundings) {
  if (headline_.empty() && std::none_of(results_.begin(), results_.end(), std::mem_fn(&ResultView::main))) return;
  const Card card(width, theme().accentWash, theme().accent);
  bool first = headline_.empty();
  if (!first) space(3);
  headline_.draw(card.width(), theme().ink);
  for (std::size_t i = 0; i < results_.size(); ++i) {
    if (!results_[i].main()) continue;
    if (!std::exchange(first, false)) space(6);
    ImGui::PushID(static_cast<int>(i));
    results_[i].draw(card.width(), surroundings);
    ImGui::PopID();
  }
  space(3);
}

void ReportView::drawOtherResults(float width, const Surroundings& surroundings) {
  bool first = true;
  for (std::size_t i = 0; i < results_.size(); ++i) {
    if (results_[i].main()) continue;
    if (std::exchange(first, false)) space(16);
    space(width < kNarrowWidth ? 0 : 6);
    ImGui::PushID(static_cast<int>(i));
    results_[i].draw(width, surroundings);
    ImGui::PopID();
    space(6);
    hairline(width);
  }
}

void ReportView::drawLinks(float width) const {
  if (report_->links.empty()) return;
  space(report_->error ? 0 : 22);
  paragraph(report_->error ? "Try instead" : "Go on with", {.size = kSmallSize, .width = width}, theme().muted);
  space(6);
  ButtonRows row(width);
  for (std::size_t i = 0; i < linkAddresses_.size(); ++i) {
    const std::string_view address = linkAddresses_[i];
    const bool listed = address.size() <= kMaxListedAddress;
    const std::string id = "link " + std::to_string(i);
    const ButtonOptions options{.look = Look::Chip, .id = id, .address = listed ? address : std::string_view()};
    if (row.add(report_->links[i].title, options) && !listed) host().navigate(address);
  }
}

void ReportView::drawChecks(float width) {
  constexpr float kIndent = 28;
  if (checks_.empty()) return;
  space(kSectionGap);
  heading("Checks", 2, width);
  space(4);
  for (Block& check : checks_) {
    space(7);
    drawIcon(Icon::Check, ImGui::GetCursorScreenPos() + ImVec2{9, 12}, theme().good);
    ImGui::Indent(kIndent);
    check.draw(width - kIndent, theme().ink);
    ImGui::Unindent(kIndent);
  }
}

void ReportView::drawConventions(float width) {
  if (conventions_.empty()) return;
  space(kSectionGap);
  heading("Conventions", 2, width);
  space(4);
  for (Block& convention : conventions_) {
    space(7);
    convention.draw(width, theme().muted);
  }
}

}  // namespace quadrica::ui
