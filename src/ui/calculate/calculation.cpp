#include "ui/calculate/calculation.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "report/wire.hpp"
#include "ui/host.hpp"
#include "ui/json_text.hpp"
#include "ui/route.hpp"

namespace quadrica::ui {

void Calculation::open(const CalculatorInfo& calculator, const InputTexts& texts) {
  const bool same = calculator_ == &calculator;
  calculator_ = &calculator;
  texts_.clear();
  for (const InputSpec& input : calculator.inputs) texts_.emplace_back(input.name, textOf(texts, input.name));
  if (!same) finish(nullptr, "");
  start();
}

void Calculation::edit(std::string_view input, std::string text) {
  const auto found = std::find_if(texts_.begin(), texts_.end(), [&](const auto& item) { return item.first == input; });
  if (found == texts_.end() || found->second == text) return;
  found->second = std::move(text);
  start();
}

void Calculation::start() {
  const std::vector<InputSpec>& inputs = calculator_->inputs;
  if (blank() && std::any_of(inputs.begin(), inputs.end(), std::mem_fn(&InputSpec::required)))
    return finish(nullptr, "");
  if (!running()) startedAt_ = host().now();
  interruption_.clear();
  const std::string arguments = "[" + jsonString(calculator_->id) + "," + jsonObject(givenTexts()) + "]";
  request_.start("packedReport", arguments, [this](Reply reply) {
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

}  // namespace quadrica::ui
