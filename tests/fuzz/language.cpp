// Fuzzes the small language. An input is a text for the start box, and perhaps after a form feed a notebook.

#include <cstdint>

#include "base/work.hpp"
#include "calculators/registry.hpp"
#include "fuzzing.hpp"
#include "report/documents.hpp"
#include "report/json_writer.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

Report calculated(const char* id, const InputTexts& inputs) {
  const WorkAllowance allowance(fuzz::kSteps, "The fuzzer moves on.");
  Report report = calculate(id, inputs);
  if (report.error) fuzz::requireUsersFault(*report.error, inputs[0].second);
  if (!isUtf8(toJson(report) + toText(withTypedLines(report, inputs)))) fuzz::fail("the report is not text", id);
  return report;
}

void read(std::string_view bytes) {
  if (!isUtf8(bytes) || bytes.find('\0') != std::string_view::npos) return;
  const std::size_t feed = std::min(bytes.find('\f'), bytes.size());
  const std::string text(bytes.substr(0, feed));
  const std::string notebook(bytes.substr(std::min(feed + 1, bytes.size())));
  calculated("explore", {{"text", text}, {"notebook", notebook}});
  if (notebook.empty()) return;
  calculated("det", {{"A", text}, {"notebook", notebook}});
  // A line keeps its fault to itself, so an internal one shows in its note only.
  for (const Result& line : calculated("notebook", {{"lines", notebook}}).results) {
    const std::string note = toText(line.note);
    if (note.starts_with("Internal fault")) fuzz::fail("an internal error in a line", note);
  }
}

}  // namespace
}  // namespace quadrica

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  quadrica::read({reinterpret_cast<const char*>(data), size});
  return 0;
}
