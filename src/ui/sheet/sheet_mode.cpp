#include "ui/sheet/sheet_mode.hpp"

#include <algorithm>

#include "ui/sheet/sheet_html.hpp"

namespace quadrica::ui {
namespace {

bool unfolds(const Element& element) {
  return element.kind == Element::Kind::Fold || element.kind == Element::Kind::Steps ||
         std::any_of(element.children.begin(), element.children.end(), unfolds);
}

}  // namespace

void SheetMode::draw(float width) {
  ImGui::PushID(static_cast<int>(idOf(pageName_)));
  InputTexts events = view_.draw(width);
  ImGui::PopID();
  for (auto& [name, text] : events) act(name, std::move(text));
}

std::string SheetMode::readingInputs() const { return toHtml(view_.sheet().form); }
std::string SheetMode::readingReport() const { return restHtml(view_.sheet()); }

void SheetMode::act(std::string_view name, std::string text) {
  if (unfolding_.act(name)) return refresh(foldsInForm_);
  respond(name, std::move(text));
}

void SheetMode::beginPage(std::string name) {
  pageName_ = std::move(name);
  view_ = {};
  unfolding_.reset();
}

void SheetMode::redraw() {
  Sheet sheet = describe();
  foldsInForm_ = std::any_of(sheet.form.begin(), sheet.form.end(), unfolds);
  unfolding_.apply(sheet);
  view_.show(std::move(sheet));
  requestFrame();
}

void SheetMode::refresh(bool formToo) {
  redraw();
  if (formToo) formChanged();
  changed();
}

}  // namespace quadrica::ui
