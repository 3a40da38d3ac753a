#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "report/report.hpp"
#include "ui/mode.hpp"
#include "ui/plot/figure_view.hpp"
#include "ui/route.hpp"
#include "ui/widgets.hpp"

/// Every page is described once, as a tree of elements, and then drawn or written as HTML.
namespace quadrica::ui {

class Notebooks;

/// A field's edits go to `Mode::act` under this prefix and the field's name.
constexpr std::string_view kInputPrefix = "input ";
/// The edits made by a figure's handles and sliders go there under this prefix and the input's name.
constexpr std::string_view kFigurePrefix = "figure ";

/// A link if it has an address; otherwise a button, whose action goes to `Mode::act`.
struct SheetButton {
  std::string label;
  std::string action;
  std::string address;
  Look look = Look::Outlined;
  std::optional<bool> selected;
  /// The button asks for a file, whose text goes along with the action.
  bool choosesFile = false;
  /// What a screen reader says, if not the label.
  std::string spoken;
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
    PageBreak,
    Summary,   ///< The sentence below a title.
    Headline,  ///< An answer in one sentence.
    Check,     ///< A claim with a tick.
    Examples,  ///< Buttons, of which only a few are shown until more are asked for.
    Tools,     ///< Buttons below a rule, at the end of a page.
    Form,      ///< Fields, laid out together. Empty optional ones may wait behind a button.
    Result,
    Step,
    Fold,      ///< `text`, as a button that shows the children or the `opening`.
    Group,     ///< Only its children.
    Progress,  ///< `text`, a bar and a button. With the plain tone it stands for a running calculation.
    Contents,  ///< Links to `destinations`, under the names of their groups.
  };
  enum class Tone { Plain, Accent, Warning, Bad };

  Kind kind = Kind::Paragraph;
  Prose text;
  Formula formula;
  std::vector<SheetButton> buttons;
  Tone tone = Tone::Plain;
  std::vector<Element> children;
  InputSpec input;
  std::string typed;
  std::vector<Step> steps;
  std::optional<Figure> figure;

  std::shared_ptr<const Result> result;
  std::optional<Opening> opening;
  std::vector<Destination> destinations;
  /// The part of a progress bar that is filled.
  std::pair<float, float> filled;
  /// A field or result is set large; a figure stands beside the page's text if the window is wide.
  bool prominent = false;
  /// It belongs to earlier input, and is dimmed.
  bool stale = false;
  /// A figure is taken anew only when this changes.
  int version = 0;
  /// A fold whose children are on paper even while it is closed.
  bool printsOpen = false;
  /// In this field Enter gives the action "submit" even if it takes several lines, and Shift + Enter begins a new one.
  bool submits = false;
  /// If not 0, the buttons stand in a grid of so many equally wide columns.
  std::size_t columns = 0;

  // Set by `Unfolding`:
  /// What tells it from all else on the page, from one version of the sheet to the next.
  std::string key;
  /// Whether a fold is open, or a step is shown yet.
  bool open = false;
};

using Elements = std::vector<Element>;

Element textElement(Element::Kind kind, Prose text);
Element displayElement(Formula formula);
Element buttonsElement(std::vector<SheetButton> buttons);
Element cardElement(Element::Tone tone, Elements children);
Element fieldElement(InputSpec input, std::string typed);
/// The working under its heading. The steps' details open in place.
Element stepsElement(std::vector<Step> steps);
/// Starts closed. The reader's choice is kept while the page is open.
Element foldElement(Prose title, Elements children);
/// A fold whose content is a calculation, which runs when it is opened.
Element detailElement(Opening opening);

SheetButton linkButton(std::string label, const Route& route, Look look = Look::Chip);

/// The reading view rewrites a sheet's form only when it must, since that disturbs typing.
struct Sheet {
  /// From the title to the last field and its buttons.
  Elements form;
  Elements rest;
  /// What follows on paper only.
  Elements printed;
  /// The echoes, the chips and the error that belong to the fields.
  Report remarks;
  /// The results that stand beside the lines of the first field of kind Lines. If none are given, they are those of the
  /// remarks. One that comes with a `formula` shows that in place of its own.
  Elements lines;
  /// The remarks belong to earlier texts than the fields now hold.
  bool awaited = false;

  /// Where results can be sent, if anywhere, and the inputs from which they were computed.
  const std::vector<CalculatorInfo>* catalogue = nullptr;
  Notebooks* notebooks = nullptr;
  InputTexts inputs;
  /// What led to the figures of a new version.
  FigureView::Cause cause = FigureView::Cause::Typing;
};

/// The first field of kind Lines, or null.
const Element* linesField(const Elements& elements);

}  // namespace quadrica::ui
