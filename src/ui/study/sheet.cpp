#include "ui/study/sheet.hpp"

#include "report/html_writer.hpp"
#include "report/mathml_writer.hpp"
#include "ui/calculate/reading.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

std::string buttonHtml(const SheetButton& button) {
  const std::string label = escapeHtml(button.label);
  if (!button.address.empty()) {
    return htmlElement(
        "a", label, {{"href", button.address}, {"aria-current", button.selected.value_or(false) ? "true" : "false"}});
  }
  if (button.choosesFile)
    return htmlElement("button", label, {{"type", "button"}, {"name", button.action}, {"data-chooses-file", "true"}});
  if (!button.selected) return htmlElement("button", label, {{"type", "button"}, {"name", button.action}});
  return htmlElement(
      "button", label,
      {{"type", "button"}, {"name", button.action}, {"aria-pressed", *button.selected ? "true" : "false"}});
}

std::string elementHtml(const Element& element) {
  const std::string text = quadrica::toHtml(element.text);
  constexpr const char* kToneClasses[] = {"box", "answer", "warning", "error"};
  switch (element.kind) {
    case Kind::Kicker:
    case Kind::Note: return htmlElement("p", text, {{"class", "note"}});
    case Kind::Title: return htmlElement("h1", text, {{"tabindex", "-1"}});
    case Kind::Heading: return htmlElement("h2", text);
    case Kind::Subheading: return htmlElement("h3", text);
    case Kind::Paragraph: return htmlElement("p", text);
    case Kind::Bullet: return htmlElement("li", text);
    case Kind::Display: return displayHtml(element.formula);
    case Kind::Card:
      return htmlElement("div", toHtml(element.children), {{"class", kToneClasses[static_cast<int>(element.tone)]}});
    case Kind::Field: return inputHtml(element.input, element.typed, "field-" + element.input.name);
    case Kind::Steps: return stepsHtml(element.steps);
    case Kind::Figure: return figureHtml(*element.figure);
    case Kind::PageBreak: return R"(<hr class="page-break">)";
    case Kind::Buttons: break;
  }
  std::string buttons;
  for (const SheetButton& button : element.buttons) buttons += buttonHtml(button);
  return htmlElement("div", buttons, {{"class", "chips"}});
}

}  // namespace

Element textElement(Kind kind, Prose text) { return {kind, std::move(text)}; }
Element displayElement(Formula formula) { return {.kind = Kind::Display, .formula = std::move(formula)}; }
Element buttonsElement(std::vector<SheetButton> buttons) {
  return {.kind = Kind::Buttons, .buttons = std::move(buttons)};
}
Element cardElement(Element::Tone tone, Elements children) {
  return {.kind = Kind::Card, .tone = tone, .children = std::move(children)};
}
Element fieldElement(InputSpec input, std::string typed) {
  return {.kind = Kind::Field, .input = std::move(input), .typed = std::move(typed)};
}
Element stepsElement(std::vector<Step> steps) { return {.kind = Kind::Steps, .steps = std::move(steps)}; }

SheetButton linkButton(std::string label, const Route& route, Look look) {
  return {.label = std::move(label), .address = toAddress(route), .look = look};
}

std::string toHtml(const Elements& elements) {
  std::string html;
  bool inList = false;
  for (const Element& element : elements) {
    const bool isItem = element.kind == Kind::Bullet;
    if (std::exchange(inList, isItem) != isItem) html += isItem ? "<ul>" : "</ul>";
    html += elementHtml(element);
  }
  return inList ? html + "</ul>" : html;
}

std::string restHtml(const Sheet& sheet) {
  std::string html;
  for (const Element& element : sheet.form) {
    if (element.kind != Kind::Field) continue;
    const std::string label = escapeHtml(element.input.label);
    for (const Echo& echo : sheet.remarks.echoes) {
      if (echo.input != element.input.name || echo.reading.empty()) continue;
      html += htmlElement("p", label + ", read as", {{"class", "label"}});
      html += displayHtml(echo.reading);
    }
    if (sheet.remarks.error && sheet.remarks.error->input == element.input.name) {
      html += htmlElement("p", label + ": " + escapeHtml(sheet.remarks.error->message), {{"class", "error"}});
    }
  }
  html += toHtml(sheet.rest);
  return sheet.printed.empty() ? html : html + htmlElement("div", toHtml(sheet.printed), {{"class", "printed"}});
}

}  // namespace quadrica::ui
