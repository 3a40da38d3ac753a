#include "ui/calculate/calculation.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "report/wire.hpp"
#include "ui/host.hpp"
#include "ui/notebook/notebooks.hpp"
#include "ui/route.hpp"

namespace quadrica::ui {

void Calculation::open(const CalculatorInfo& calculator, const InputTexts& texts, std::string notebook) {
  notebook_ = std::move(notebook);
  const bool same = calculator_ == &calculator;
  calculator_ = &calculator;
  texts_.clear();
  for (const InputSpec& input : calculator.inputs) texts_.emplace_back(input.name, textOf(texts, input.name));
  keepsAnswer_ = false;
  if (!same) finish(nullptr, "");
  start();
}

void Calculation::edit(InputTexts changes) {
  bool changed = false;
  for (auto& [name, text] : texts_) {
    for (auto& change : changes) {
      if (change.first != name || change.second == text) continue;
      text = std::move(change.second);
      changed = true;
    }
  }
  keepsAnswer_ = keepsAnswer_ || !running();
  if (changed) start();
}

void Calculation::start() {
  const std::vector<InputSpec>& inputs = calculator_->inputs;
  if (blank() && std::any_of(inputs.begin(), inputs.end(), std::mem_fn(&InputSpec::required)))
    return finish(nullptr, "");
  if (!running()) startedAt_ = host().now();
  interruption_.clear();
  InputTexts sent = givenTexts();
  if (!notebook_.empty()) sent.emplace_back(kNotebook, notebook_);
  request_.start("packedReport", reportArguments(calculator_->id, sent), [this](Reply reply) {
    if (!reply.failure.empty()) return finish(nullptr, std::move(reply.failure));
    finish(std::make_shared<const Report>(decodeReport(reply.bytes)), "");
  });
}

void Calculation::cancel() {
  if (running()) finish(nullptr, "The calculation was cancelled.");
}

void Calculation::finish(std::shared_ptr<const Report> report, std::string interruption) {
  request_.cancel();
  report_ = std::move(report);
  if (!report_ || !report_->error || !keepsAnswer_) {
    static int versions = 0;
    answer_ = report_ && !report_->error ? report_ : nullptr;
    answerVersion_ = ++versions;
  }
  interruption_ = std::move(interruption);
  reported_();
}

InputTexts Calculation::givenTexts() const {
  InputTexts given;
  std::copy_if(texts_.begin(), texts_.end(), std::back_inserter(given),
               [](const auto& in) { return !in.second.empty(); });
  return given;
}

bool Calculation::blank() const {
  return std::all_of(texts_.begin(), texts_.end(), [](const auto& input) { return trim(input.second).empty(); });
}

double Calculation::secondsRunning() const { return running() ? host().now() - startedAt_ : 0; }

Calculation::Pace Calculation::watch() {
  constexpr double kSlowSeconds = 0.3;
  const double seconds = secondsRunning();
  const int before = std::exchange(slowTicks_, seconds >= kSlowSeconds ? static_cast<int>(2 * seconds) : -1);
  if (running()) host().wakeAfter(slow() ? 0.25 : kSlowSeconds - seconds);
  if (!slow() || slowTicks_ == before) return Pace::Unchanged;
  return before < 0 ? Pace::TurnedSlow : Pace::StillSlow;
}

}  // namespace quadrica::ui
