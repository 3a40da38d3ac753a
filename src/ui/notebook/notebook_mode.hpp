#pragma once

#include "ui/calculate/calculation.hpp"
#include "ui/notebook/notebooks.hpp"
#include "ui/sheet/sheet_mode.hpp"

namespace quadrica::ui {

/// The notebook, at #/notebook. With `id` the address names a stored one, and with `lines` it holds one, which is
/// stored once it is changed.
class NotebookMode : public SheetMode {
 public:
  /// All three must outlive the mode. `calculator` is the one that runs a notebook.
  NotebookMode(const std::vector<CalculatorInfo>& catalogue, const CalculatorInfo& calculator, Notebooks& notebooks);

  std::string_view name() const override { return "Notebook"; }
  const std::vector<Destination>& destinations() const override { return destinations_; }
  bool open(const Route& route) override;
  void close() override;
  std::string title() const override { return "Notebook"; }
  bool wide() const override { return true; }
  void update() override;

 private:
  Sheet describe() const override;
  void respond(std::string_view name, std::string text) override;

  const std::string& text() const { return calculation_.texts().front().second; }
  void show(const std::string& lines);
  void showStored();
  void edit(std::string lines);
  void takeOtherReading(std::size_t number);
  void showReport();
  void listDestinations();
  void addLines(Sheet& sheet) const;
  void saveDocument(std::string_view format);

  const std::vector<CalculatorInfo>& catalogue_;
  const CalculatorInfo& calculator_;
  Notebooks& notebooks_;
  std::vector<Destination> destinations_;
  Calculation calculation_;
  /// What is shown came by a link, and is not stored yet.
  bool visiting_ = false;
  /// Where the last edit was, in code points.
  std::size_t editedAt_ = 0;
  /// For each result, the last one in its place that was not faulty.
  std::vector<std::shared_ptr<const Result>> sound_;
  /// The notebook that has just been deleted.
  std::string deleted_;
};

}  // namespace quadrica::ui
