// Fuzzes the registry's entry point. An input is a calculator's id and the texts of its inputs in their declared order,
// with a form feed before each. Inputs of even length are calculated with steps and figures.

#include "calculators/registry.hpp"

#include <algorithm>
#include <cstdint>

#include "base/work.hpp"
#include "fuzzing.hpp"
#include "report/json_writer.hpp"
#include "report/latex_writer.hpp"
#include "report/text_writer.hpp"
#include "report/wire.hpp"

namespace quadrica {
namespace {

std::string_view takeField(std::string_view& rest) {
  const std::string_view field = rest.substr(0, rest.find('\f'));
  rest.remove_prefix(std::min(field.size() + 1, rest.size()));
  return field;
}

void calculateFrom(std::string_view rest) {
  static const std::vector<CalculatorInfo> calculators = catalogue();
  const Detail detail = rest.size() % 2 == 0 ? Detail::Full : Detail::Values;
  const std::string_view id = takeField(rest);
  const auto found = std::find_if(calculators.begin(), calculators.end(), [&](const auto& c) { return c.id == id; });
  if (found == calculators.end()) return;
  InputTexts inputs;
  for (const InputSpec& input : found->inputs) inputs.emplace_back(input.name, takeField(rest));

  const WorkAllowance allowance(fuzz::kSteps, "The fuzzer moves on.");
  const Report report = calculate(id, inputs, detail);
  if (report.error) fuzz::requireUsersFault(*report.error, {});
  toJson(report);
  toText(report);
  if (toLatex(decodeReport(encode(report))) != toLatex(report)) fuzz::fail("the report changes on the wire", "");
}

}  // namespace
}  // namespace quadrica

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  quadrica::calculateFrom({reinterpret_cast<const char*>(data), size});
  return 0;
}
