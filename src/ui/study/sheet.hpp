#pragma once

#include <optional>
#include <string>
#include <vector>

#include "report/report.hpp"
#include "ui/route.hpp"
#include "ui/widgets.hpp"

/// A page of Learn or Practise is described once, as a list of elements, and then drawn or written as HTML.
namespace quadrica::ui {

/// A link if it has an address; otherwise a button, whose action goes to `Mode::act`.
struct SheetButton {
  std::string label;
  std::string action;
  std::string address;
  Look look = Look::Outlined;
  std::optional<bool> selected;
  /// The button asks for a file, whose text goes along with the action.
  bool choosesFile = false;
};

struct Element {
  enum class Kind {
    Kicker,
    Title,
    Heading,
    Subheading,
    Paragraph,
    Note,
    Bullet,
    Display,
    Buttons,
    Card,
    Field,
    Steps,
    Figure,
    PageBreak
  };
  enum class Tone { Plain, Accent, Warning, Bad };

  Kind kind = Kind::Paragraph;
  Prose text;
  Formula formula;
  std::vector<SheetButton> buttons;
  Tone tone = Tone::Plain;
  std::vector<Element> children;
  /// A field's edits go to `Mode::act` under kInputPrefix and its name.
  InputSpec input;
  std::string typed;
  std::vector<Step> steps;
  std::optional<Figure> figure;
};

using Elements = std::vector<Element>;

Element textElement(Element::Kind kind, Prose text);
Element displayElement(Formula formula);
Element buttonsElement(std::vector<SheetButton> buttons);
Element cardElement(Element::Tone tone, Elements children);
Element fieldElement(InputSpec input, std::string typed);
Element stepsElement(std::vector<Step> steps);

SheetButton linkButton(std::string label, const Route& route, Look look = Look::Chip);

/// The reading view rewrites a sheet's form only when it must, since that takes the focus out of a field.
struct Sheet {
  /// From the title to the last field and its buttons.
  Elements form;
  Elements rest;
  /// What follows on paper only.
  Elements printed;
  /// The echoes and the error that belong to the fields.
  Report remarks;
};

std::string toHtml(const Elements& elements);
/// All that follows the form in the reading view, beginning with the echoes and the error.
std::string restHtml(const Sheet& sheet);

}  // namespace quadrica::ui
