#pragma once

#include <map>
#include <memory>

#include "ui/calculate/input_form.hpp"
#include "ui/route.hpp"
#include "ui/views/blocks.hpp"
#include "ui/views/steps_view.hpp"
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
  /// The echoes and the error that belong to the fields.
  Report remarks;
};

std::string toHtml(const Elements& elements);
/// The echoes and the error, for the reading view, where they follow the form.
std::string remarksHtml(const Sheet& sheet);

/// Draws a sheet, and keeps what must outlast a new version of it: editors, figures and the steps that are open.
class SheetView {
 public:
  void show(Sheet sheet);
  const Sheet& sheet() const { return sheet_; }
  /// Returns the actions and edits of this frame, as names and texts for `Mode::act`.
  InputTexts draw(float width);

 private:
  struct Editor {
    explicit Editor(InputSpec spec) : input(std::move(spec)), editor(input, false) {}
    InputSpec input;
    InputEditor editor;
  };
  struct StepList {
    std::size_t count = 0;
    StepsView view;
  };

  void prepare(const Elements& elements);
  void drawAll(const Elements& elements, float width);
  void drawElement(const Element& element, float width);
  void drawButtons(const Element& element, float width);
  void drawField(const Element& element, float width);

  Sheet sheet_;
  std::map<const Element*, Block> blocks_;
  std::map<std::string, std::unique_ptr<Editor>> editors_;
  /// In the order in which the sheet holds them; the counters say how many have been passed.
  std::vector<StepList> steps_;
  std::vector<FigureView> figures_;
  std::size_t stepsPassed_ = 0;
  std::size_t figuresPassed_ = 0;
  InputTexts events_;
};

}  // namespace quadrica::ui
