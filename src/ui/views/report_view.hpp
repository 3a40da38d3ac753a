#pragma once

#include <memory>
#include <string>
#include <vector>

#include "report/report.hpp"
#include "ui/plot/figure_view.hpp"
#include "ui/views/blocks.hpp"
#include "ui/views/result_view.hpp"
#include "ui/views/steps_view.hpp"

namespace quadrica::ui {

/// All of a report but its echoes and its error, which belong to the form: the answer, figures, links, working and
/// checks.
class ReportView {
 public:
  /// Null clears the view. If a figure's own edit has led to an error, the figures stay, so that it can be undone.
  void show(std::shared_ptr<const Report> report, FigureView::Cause cause = FigureView::Cause::Typing);

  /// Returns what was changed by dragging in the figures.
  std::vector<InputEdit> draw(float width, const Surroundings& surroundings);

  /// The figures as PNG files.
  std::vector<std::string> pictures() { return picturesOf(figures_); }

 private:
  void drawAnswer(float width, const Surroundings& surroundings);
  void drawOtherResults(float width, const Surroundings& surroundings);
  void drawLinks(float width) const;
  void drawChecks(float width);
  void drawConventions(float width);

  std::shared_ptr<const Report> report_;
  std::vector<Block> warnings_;
  Block headline_;
  std::vector<ResultView> results_;
  std::vector<FigureView> figures_;
  /// Of all that stood above the figures in the last frame.
  float answerHeight_ = 0;
  std::vector<std::string> linkAddresses_;
  StepsView steps_;
  std::vector<Block> checks_;
  std::vector<Block> conventions_;
};

}  // namespace quadrica::ui
