#include <algorithm>
#include <iostream>

#include "calculators/registry.hpp"
#include "cli/arguments.hpp"
#include "cli/batch.hpp"
#include "cli/help.hpp"
#include "report/json_writer.hpp"
#include "report/latex_writer.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Action = Arguments::Action;
using Format = Arguments::Format;

/// Prints the report and returns the exit status. An error goes to the standard error unless JSON is wanted.
int print(const Report& report, Format format) {
  if (format == Format::Json) {
    std::cout << toJson(report) << '\n';
  } else if (report.error) {
    std::cerr << toText(report);
  } else {
    std::cout << (format == Format::Latex ? toLatex(report) : toText(report));
  }
  if (!report.error) return 0;
  return report.error->kind == ErrorKind::Internal ? 1 : 2;
}

std::string helpText(const std::string& id) {
  if (id.empty()) return usage();
  for (const CalculatorInfo& calculator : catalogue()) {
    if (calculator.id == id) return helpOn(calculator);
  }
  throw Error(ErrorKind::Notation, "There is no calculator “" + id + "”. See quadrica --list.");
}

int run(const Arguments& arguments) {
  const bool forPrograms = arguments.format == Format::Json || arguments.action == Action::Batch;
  const Detail detail = arguments.steps ? Detail::Full : forPrograms ? Detail::Values : Detail::Results;
  switch (arguments.action) {
    case Action::Calculate: return print(calculate(arguments.calculator, arguments.inputs, detail), arguments.format);
    case Action::Batch: runBatch(detail); break;
    case Action::Help: std::cout << helpText(arguments.calculator); break;
    case Action::List: std::cout << (forPrograms ? toJson(catalogue()) + "\n" : listOf(catalogue())); break;
    case Action::Reference: std::cout << referenceManual(catalogue()); break;
    case Action::Version: std::cout << "Quadrica " << QUADRICA_VERSION << '\n'; break;
  }
  return 0;
}

}  // namespace
}  // namespace quadrica

int main(int count, char** words) {
  using namespace quadrica;
  const std::vector<std::string> given(words + 1, words + count);
  try {
    return run(parseArguments(given));
  } catch (const Error& error) {
    const bool wantsJson = std::find(given.begin(), given.end(), "--json") != given.end();
    return print({.error = error}, wantsJson ? Arguments::Format::Json : Arguments::Format::Text);
  }
}
