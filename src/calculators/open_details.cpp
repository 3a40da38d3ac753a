#include "calculators/open_details.hpp"

#include <set>

#include "calculators/registry.hpp"

namespace quadrica {
namespace {

using Calculations = std::set<std::pair<std::string, InputTexts>>;

void openAll(Report& report, Calculations& done) {
  const auto open = [&](std::vector<Opening>& details) {
    for (Opening& detail : details) {
      if (!done.emplace(detail.calculator, detail.inputs).second) continue;
      Report inner = calculate(detail.calculator, detail.inputs);
      openAll(inner, done);
      detail.opened = std::make_shared<const Report>(std::move(inner));
    }
  };
  for (Step& step : report.steps) open(step.details);
  for (Result& result : report.results) open(result.details);
}

}  // namespace

void openDetails(Report& report) {
  Calculations done;
  openAll(report, done);
}

}  // namespace quadrica
