#pragma once

#include <string>
#include <vector>

#include "ui/calculate/calculation.hpp"
#include "ui/calculate/input_form.hpp"
#include "ui/mode.hpp"
#include "ui/views/report_view.hpp"

namespace quadrica::ui {

/// The calculators, at #/ID. The first of the catalogue is also the start page, at #/.
class CalculateMode : public Mode {
 public:
  /// The catalogue must outlive the mode.
  explicit CalculateMode(const std::vector<CalculatorInfo>& catalogue);

  std::string_view name() const override { return "Calculate"; }
  const std::vector<Destination>& destinations() const override { return destinations_; }
  bool open(const Route& route) override;
  void close() override;
  std::string title() const override;
  void update() override;
  void draw(float width) override;
  std::string readingInputs() const override;
  std::string readingReport() const override;
  std::vector<std::string> pictures() override { return report_.pictures(); }
  void act(std::string_view name, std::string text) override;

 private:
  bool atStart() const { return &calculation_.calculator() == &catalogue_.front(); }
  std::string addressOf(const CalculatorInfo& calculator, InputTexts texts) const;
  std::string address() const;
  void edit(InputEdit change, FigureView::Cause cause);
  void showReport();
  void remember();
  void listDestinations();

  void drawIntroduction(float width);
  void drawPresets(float width);
  void drawProgress(float width);
  void drawOutcome(float width);
  void drawExports(float width);
  void drawRecents(float width);

  const std::vector<CalculatorInfo>& catalogue_;
  /// One for each calculator, and then the recent calculations.
  std::vector<Destination> destinations_;
  Calculation calculation_;
  InputForm form_;
  ReportView report_;
  FigureView::Cause cause_ = FigureView::Cause::Typing;
  bool opened_ = false;
  bool slow_ = false;
  bool allPresetsShown_ = false;
  /// Whether the inputs are the user's own and not yet among the recent calculations.
  bool worthRemembering_ = false;
  double reportedAt_ = 0;
  std::string remembered_;
};

}  // namespace quadrica::ui
