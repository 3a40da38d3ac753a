#pragma once

#include <optional>
#include <vector>

#include "report/report.hpp"
#include "ui/views/blocks.hpp"

namespace quadrica::ui {

/// Where a report stands: what its results can be sent to, and with which inputs they were computed.
struct Surroundings {
  const std::vector<CalculatorInfo>& catalogue;
  const InputTexts& inputs;
};

/// The input that would take the result, or null.
const InputSpec* inputFor(const Result& result, const CalculatorInfo& calculator);
/// The link that sends it there. A ring goes along with it, since the entries mean something else without.
Link sending(const Result& result, const CalculatorInfo& calculator, const InputTexts& inputs);

/// One result with its label, and the ways to copy it and to send it on.
class ResultView {
 public:
  /// The result must outlive the view.
  explicit ResultView(const Result& result);

  bool main() const { return result_->main; }
  void draw(float width, const Surroundings& surroundings);

 private:
  enum class Tray { Closed, Copy, Send };

  float actionsWidth() const;
  void drawActions();
  void drawBody(float width);
  void drawCopyTray(float width);
  void drawSendTray(float width, const Surroundings& surroundings) const;

  const Result* result_;
  Block statement_;
  Block note_;
  Tray tray_ = Tray::Closed;
  /// Found out when first needed.
  std::optional<bool> isSendable_;
  std::optional<bool> isMatrix_;
};

}  // namespace quadrica::ui
