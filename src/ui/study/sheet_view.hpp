#pragma once

#include <map>
#include <memory>

#include "ui/calculate/input_editor.hpp"
#include "ui/plot/figure_view.hpp"
#include "ui/study/sheet.hpp"
#include "ui/views/blocks.hpp"
#include "ui/views/steps_view.hpp"

namespace quadrica::ui {

/// Draws a sheet, and keeps what must outlast a new version of it: editors, figures and the steps that are open.
class SheetView {
 public:
  void show(Sheet sheet);
  const Sheet& sheet() const { return sheet_; }
  /// Returns the actions and edits of this frame, as names and texts for `Mode::act`.
  InputTexts draw(float width);
  /// The figures as PNG files.
  std::vector<std::string> pictures() { return picturesOf(figures_); }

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
