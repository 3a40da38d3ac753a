#pragma once

#include <functional>
#include <map>
#include <string>

#include "ui/request.hpp"
#include "ui/sheet/report_elements.hpp"

namespace quadrica::ui {

/// What the reader has opened on a page: folds, details, trays and steps. It completes each version of the page's sheet
/// accordingly, and has the worker calculate the details that are open.
class Unfolding {
 public:
  /// `arrived` is called when a detail has been calculated, and should make the sheet anew.
  explicit Unfolding(std::function<void()> arrived) : arrived_(std::move(arrived)) {}

  void apply(Sheet& sheet);
  /// Returns false if the action is not that of a button which `apply` made.
  bool act(std::string_view action);
  /// Closes everything.
  void reset();
  /// Working that is shown one by one goes back to its first step.
  void restartSteps() { revealed_.clear(); }

  /// The page's own report, with `Opening::opened` filled wherever a detail is open.
  Report withOpenDetails(const Report& report) const;

 private:
  /// The page, or the inside of a fold.
  struct Scope {
    std::string key;
    const InputTexts* inputs = nullptr;
    /// How many details it lies within.
    int depth = 0;
    std::map<std::string, int> names;

    /// A key that is new in this scope.
    std::string keyFor(const std::string& name);
  };
  struct Detail {
    std::string arguments;
    Request request;
    SharedReport report;
    int version = 0;
    bool wanted = false;
  };

  void complete(Elements& elements, Scope& scope);
  void completeSteps(Element& element, Scope& scope);
  void addStepButtons(Element& element, std::size_t shown, bool hasDetails);
  void completeResult(Element& element, Scope& scope);
  void addDetails(Element& owner, const std::vector<Opening>& details, const Scope& scope);
  void completeFold(Element& fold, const Scope& scope, bool behindStep);
  void load(Element& fold, bool behindStep);
  void fill(Report& report, const std::string& scopeKey) const;
  std::string bind(std::string action, std::function<void()> deed);

  std::function<void()> arrived_;
  const std::vector<CalculatorInfo>* catalogue_ = nullptr;
  Notebooks* notebooks_ = nullptr;
  std::map<std::string, std::function<void()>, std::less<>> deeds_;
  /// The folds that were opened or closed by hand.
  std::map<std::string, bool> chosen_;
  std::map<std::string, Detail> details_;
  std::size_t openDetails_ = 0;
  int versions_ = 0;
  bool allOpen_ = false;
  bool oneByOne_ = false;
  /// How many steps beyond the first are shown, for each list of them.
  std::map<std::string, std::size_t> revealed_;
  /// The action of the button whose tray is open.
  std::string tray_;
};

}  // namespace quadrica::ui
