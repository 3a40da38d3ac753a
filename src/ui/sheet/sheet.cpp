#include "ui/sheet/sheet.hpp"

namespace quadrica::ui {

using Kind = Element::Kind;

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
Element foldElement(Prose title, Elements children) {
  return {.kind = Kind::Fold, .text = std::move(title), .children = std::move(children)};
}
Element detailElement(Opening opening) {
  Element fold = textElement(Kind::Fold, opening.title);
  fold.opening = std::move(opening);
  return fold;
}

SheetButton linkButton(std::string label, const Route& route, Look look) {
  return {.label = std::move(label), .address = toAddress(route), .look = look};
}

const Element* linesField(const Elements& elements) {
  for (const Element& element : elements) {
    if (element.kind == Kind::Field && element.input.kind == InputKind::Lines) return &element;
    if (const Element* found = linesField(element.children)) return found;
  }
  return nullptr;
}

}  // namespace quadrica::ui
