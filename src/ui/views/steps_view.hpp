#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"
#include "ui/views/blocks.hpp"

namespace quadrica::ui {

/// The working under its heading: numbered steps, all at once or one by one.
class StepsView {
 public:
  /// Keeps the choice between all at once and one by one.
  void show(const std::vector<Step>& steps);
  void draw(float width);

 private:
  struct Item {
    std::string section;
    Block title;
    Block text;
    std::vector<Block> formulas;
  };

  void drawHeading(float width);
  void drawStep(std::size_t index, bool last, float width);
  void drawNext(float width);

  std::vector<Item> items_;
  bool oneByOne_ = false;
  std::size_t revealed_ = 1;
  bool followNewStep_ = false;
};

}  // namespace quadrica::ui
