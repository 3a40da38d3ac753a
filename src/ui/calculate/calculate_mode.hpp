#pragma once

#include <string>
#include <vector>

#include "ui/calculate/calculation.hpp"
#include "ui/calculate/input_memory.hpp"
#include "ui/notebook/notebooks.hpp"
#include "ui/sheet/sheet_mode.hpp"

namespace quadrica::ui {

/// The calculators, at #/ID. The first of the catalogue is also the start page, at #/.
class CalculateMode : public SheetMode {
 public:
  /// Both must outlive the mode.
  CalculateMode(const std::vector<CalculatorInfo>& catalogue, Notebooks& notebooks);

  std::string_view name() const override { return "Calculate"; }
  const std::vector<Destination>& destinations() const override { return destinations_; }
  bool open(const Route& route) override;
  void close() override;
  std::string title() const override;
  bool wide() const override { return true; }
  void update() override;

 private:
  Sheet describe() const override;
  void respond(std::string_view name, std::string text) override;

  bool atStart() const { return &calculation_.calculator() == &catalogue_.front(); }
  std::string addressOf(const CalculatorInfo& calculator, InputTexts texts) const;
  std::string address(const std::string& notebook) const;
  std::string address() const { return address(ownNotebook_); }
  void show(const CalculatorInfo& calculator, const InputTexts& texts);
  void edit(const std::string& input, std::string text, FigureView::Cause cause);
  void showReport();
  /// The notebook whose names hold in the inputs.
  const std::string& notebook() const { return ownNotebook_.empty() ? notebooks_.current().text : ownNotebook_; }
  bool usesNotebook() const;
  void remember();
  void listDestinations();

  // In calculate_sheet.cpp:
  void addForm(Elements& form) const;
  void addOutcome(Elements& rest) const;
  void addInvitation(Elements& rest) const;

  const std::vector<CalculatorInfo>& catalogue_;
  Notebooks& notebooks_;
  /// The notebook that came with the address, in place of the student's.
  std::string ownNotebook_;
  /// The calculators, and then the last `recentCount_` calculations.
  std::vector<Destination> destinations_;
  std::size_t recentCount_ = 0;
  Calculation calculation_;
  /// The picture that the start page shows while nothing is typed.
  Calculation showcase_;
  InputMemory memory_;
  FigureView::Cause cause_ = FigureView::Cause::Typing;
  bool opened_ = false;
  /// The texts were brought along from another calculator, and no report has yet said whether they fit.
  bool onTrial_ = false;
  /// Whether the inputs are the user's own and not yet among the recent calculations.
  bool worthRemembering_ = false;
  double reportedAt_ = 0;
  std::string remembered_;
};

}  // namespace quadrica::ui
