#pragma once

#include <functional>
#include <memory>
#include <string>

#include "report/report.hpp"
#include "ui/request.hpp"

namespace quadrica::ui {

/// One calculator with the texts of its inputs, and the report that the worker gives for them.
class Calculation {
 public:
  /// `reported` is called whenever `report()` or `interruption()` has changed.
  explicit Calculation(std::function<void()> reported) : reported_(std::move(reported)) {}

  /// Texts under names that the calculator does not have are dropped.
  void open(const CalculatorInfo& calculator, const InputTexts& texts);
  void edit(std::string_view input, std::string text);
  void start();
  void cancel();

  const CalculatorInfo& calculator() const { return *calculator_; }
  /// One for each of the calculator's inputs, in their order.
  const InputTexts& texts() const { return texts_; }
  /// Those that are not empty.
  InputTexts givenTexts() const;
  bool blank() const;

  /// Null if there is none. While `running()`, it belongs to earlier texts.
  const std::shared_ptr<const Report>& report() const { return report_; }
  /// Why there is no report, if the work was cancelled or the worker failed.
  const std::string& interruption() const { return interruption_; }

  bool running() const { return request_.running(); }
  const Request& request() const { return request_; }
  /// For how long the report on show has been out of date.
  double secondsRunning() const;

 private:
  void finish(std::shared_ptr<const Report> report, std::string interruption);

  std::function<void()> reported_;
  const CalculatorInfo* calculator_ = nullptr;
  InputTexts texts_;
  Request request_;
  double startedAt_ = 0;
  std::shared_ptr<const Report> report_;
  std::string interruption_;
};

}  // namespace quadrica::ui
