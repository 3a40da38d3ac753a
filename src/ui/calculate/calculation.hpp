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
  /// The names that `notebook` defines may be used in them.
  void open(const CalculatorInfo& calculator, const InputTexts& texts, std::string notebook = "");
  void setNotebook(std::string notebook) { notebook_ = std::move(notebook); }
  void edit(InputTexts changes);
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
  /// The last report without an error, which stays while a line is half typed; or null.
  const std::shared_ptr<const Report>& answer() const { return answer_; }
  /// Tells that report from every other of any calculation.
  int answerVersion() const { return answerVersion_; }
  /// Why there is no report, if the work was cancelled or the worker failed.
  const std::string& interruption() const { return interruption_; }

  bool running() const { return request_.running(); }
  const Request& request() const { return request_; }
  /// For how long the report on show has been out of date.
  double secondsRunning() const;
  /// Whether that is long enough to show the progress.
  bool slow() const { return running() && slowTicks_ >= 0; }

  /// What has changed about the progress since `watch` was last called.
  enum class Pace { Unchanged, TurnedSlow, StillSlow };
  /// Call after every event and timer. It sets the timers that it needs.
  Pace watch();

 private:
  void finish(std::shared_ptr<const Report> report, std::string interruption);

  std::function<void()> reported_;
  const CalculatorInfo* calculator_ = nullptr;
  InputTexts texts_;
  Request request_;
  std::string notebook_;
  double startedAt_ = 0;
  /// For how many half seconds slow work has been going on, or -1.
  int slowTicks_ = -1;
  std::shared_ptr<const Report> report_;
  std::shared_ptr<const Report> answer_;
  int answerVersion_ = 0;
  /// The answer belongs to texts from which the present ones were reached by typing.
  bool keepsAnswer_ = false;
  std::string interruption_;
};

}  // namespace quadrica::ui
