#pragma once

#include <map>
#include <memory>
#include <unordered_map>

#include "ui/sheet/input_editor.hpp"
#include "ui/sheet/lines_editor.hpp"
#include "ui/sheet/sheet.hpp"
#include "ui/views/blocks.hpp"

namespace quadrica::ui {

/// Text is never set wider than this. From `kBesideFrom`, prominent figures stand beside it.
constexpr float kColumnWidth = 800;
constexpr float kBesideFrom = 900;

/// Draws a sheet, and keeps what must outlast a new version of it: editors, figures and what has been typeset.
class SheetView {
 public:
  /// The sheet must have been through `Unfolding::apply`.
  void show(Sheet sheet);
  const Sheet& sheet() const { return sheet_; }
  /// Returns the actions and edits of this frame, as names and texts for `Mode::act`.
  InputTexts draw(float width);
  /// The figures that follow the form, as PNG files.
  std::vector<std::string> pictures();
  /// Gives the focus to the field of this name.
  void focus(const std::string& field);

 private:
  struct Editor {
    explicit Editor(const Element& field)
        : input(field.input),
          editor(input, field.prominent && input.kind != InputKind::Lines),
          lines(input.label, !field.prominent) {}
    InputSpec input;
    InputEditor editor;
    /// An input of kind Lines is edited line by line, unless one field is asked for.
    LinesEditor lines;
    bool asText = false;
  };
  /// Something kept, with the number of the last sheet that had it.
  template <class Thing>
  struct Kept {
    Thing thing;
    int sheet = -1;
    int version = 0;
  };

  void prepareField(const Element& field);
  void prepare(const Elements& elements, bool stale);
  /// The typeset text under this name in the current ImGui id scope.
  template <class Text>
  Block& block(const char* name, const Text& text, const Setting& setting);
  Block& formulaBlock(const Formula& formula, float size);
  void drawText(const Prose& text, const Setting& setting, float width, ImU32 colour);
  void drawFormula(const Formula& formula, float size, float width, float baseline = 0);

  void drawAll(const Elements& elements, float width, bool gapFirst = false);
  void drawElement(const Element& element, float width);
  void drawBare(const Element& element, float width);
  void drawMarked(const Element& element, float width);
  /// With a width of 0, the button is as wide as its label.
  void drawButton(ButtonRows& row, const SheetButton& item, float width = 0);
  void drawButtons(const Element& element, float width);
  void drawExamples(const Element& element, float width);
  void drawProgress(const Element& element, float width);
  void drawFigure(const Element& element, float width);

  // In form_view.cpp:
  void drawForm(const Element& form, float width);
  void drawEditor(const Element& field, float width);
  void drawField(const Element& field, float width);

  // In lines_view.cpp:
  void drawLines(const Element& field, float width);
  void drawLineRows(LinesEditor& editor, const Elements& results, float width);
  void drawLineResult(const Elements& results, std::size_t index, float width);
  /// What has been opened below a line's result.
  void drawLineExtras(const Elements& results, std::size_t index, float width);

  // In working_view.cpp:
  void drawResultButtons(const Element& element);
  void drawResult(const Element& element, float width);
  void drawSteps(const Element& element, float width);
  void drawStep(const Element& step, std::size_t number, bool joined, float width);
  void drawFold(const Element& fold, float width);

  Sheet sheet_;
  const Element* linesField_ = nullptr;
  int sheetNumber_ = 0;
  int drawnNumber_ = 0;
  std::unordered_map<ImGuiID, Kept<Block>> blocks_;
  std::map<std::string, std::unique_ptr<Editor>> editors_;
  std::map<std::string, Kept<FigureView>> figures_;
  /// How many steps each list of them showed in the last frame.
  std::map<std::string, std::size_t> stepsShown_;
  bool allExamplesShown_ = false;
  /// On a phone, or if there are many, optional inputs that are empty wait behind a button.
  bool optionsShown_ = false;

  /// The column of figures beside the text. Its height is known from the last frame.
  struct Aside {
    bool wanted = false;
    float width = 0;
    float height = 0;
    ImVec2 pen;
  } aside_;

  // While a frame is drawn:
  ImGuiID root_ = 0;
  /// How many steps, folds and cards the cursor is within.
  int steps_ = 0;
  int folds_ = 0;
  int cards_ = 0;
  bool veiled_ = false;
  InputTexts events_;
};

}  // namespace quadrica::ui
