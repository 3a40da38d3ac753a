#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "report/catalogue.hpp"
#include "study/topic.hpp"
#include "ui/notebook/notebooks.hpp"
#include "ui/shell/sidebar.hpp"
#include "ui/study/progress.hpp"

namespace quadrica::ui {

/// The whole interface: the bar, the sidebar, and the mode that the address names.
class App {
 public:
  /// Without a canvas there is only the reading view.
  App(std::vector<CalculatorInfo> catalogue, StudyIndex study, bool hasCanvas);

  /// Shows an address such as "#/det?A=1". Call it first.
  void open(std::string_view address);
  /// Call after every event and timer.
  void update();
  /// Draws one frame, between `beginFrame` and `endFrame`.
  void draw();

  /// A form control or button of the reading view, by its name.
  void act(std::string_view name, std::string text);
  /// Brings the hidden reading view up to date, since that is what is printed. Returns the pictures of its figures.
  std::vector<std::string> preparePrint();
  /// The pictures of the reading view's figures, in the colours of the screen.
  std::vector<std::string> pictures() { return mode_->pictures(); }

 private:
  void writeReadingView();
  void setReading(bool reading);
  void drawBar(float width, bool hasDrawer);
  void drawTabs();
  void drawPage(ImVec2 corner, ImVec2 size);

  std::vector<CalculatorInfo> catalogue_;
  StudyIndex study_;
  Progress progress_;
  Notebooks notebooks_;
  Modes modes_;
  Mode* mode_ = nullptr;
  Sidebar sidebar_;
  bool drawerOpen_ = false;
  bool reading_ = false;
  int writtenRevision_ = 0;
  int writtenFormRevision_ = 0;
};

}  // namespace quadrica::ui
