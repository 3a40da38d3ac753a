#include <algorithm>
#include <iostream>

#include "calculators/open_details.hpp"
#include "calculators/registry.hpp"
#include "cli/arguments.hpp"
#include "cli/batch.hpp"
#include "cli/help.hpp"
#include "report/documents.hpp"
#include "report/json_writer.hpp"
#include "report/latex_writer.hpp"
#include "report/matrix_writer.hpp"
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

CalculatorInfo calculatorCalled(const std::string& id) {
  for (const CalculatorInfo& calculator : catalogue()) {
    if (calculator.id == id) return calculator;
  }
  throw Error(ErrorKind::Notation, "There is no calculator “" + id + "”. See quadrica --list.");
}

std::string exportOf(const Report& report, const Arguments& arguments) {
  const std::string& format = arguments.exported;
  if (format == "latex" || format == "markdown") {
    const auto write = format == "latex" ? latexDocument : markdownDocument;
    return write(calculatorCalled(arguments.calculator), arguments.inputs, report);
  }
  constexpr std::pair<std::string_view, MatrixFormat> kFormats[] = {{"csv", MatrixFormat::Csv},
                                                                    {"numpy", MatrixFormat::NumPy},
                                                                    {"matlab", MatrixFormat::Matlab},
                                                                    {"pari", MatrixFormat::Pari}};
  for (const auto& [name, matrixFormat] : kFormats) {
    if (name != format) continue;
    for (const Result& result : report.results) {
      if (result.fits.empty() || splitMatrix(result.text).empty()) continue;
      return writeMatrix(result, matrixFormat) + (matrixFormat == MatrixFormat::Csv ? "" : "\n");
    }
    throw Error(ErrorKind::Domain, "The answer holds no matrix or vector to export.");
  }
  throw Error(ErrorKind::Notation, "The exports are latex, markdown, csv, numpy, matlab and pari.");
}

int answer(const Arguments& arguments, Detail detail) {
  Report report = calculate(arguments.calculator, arguments.inputs, detail);
  if (arguments.deep) openDetails(report);
  if (arguments.format != Format::Export && arguments.format != Format::Json)
    report = withTypedLines(std::move(report), arguments.inputs);
  if (arguments.format != Format::Export || report.error) return print(report, arguments.format);
  std::cout << exportOf(report, arguments);
  return 0;
}

int run(const Arguments& arguments) {
  const bool forPrograms = arguments.format == Format::Json || arguments.action == Action::Batch;
  const Detail detail = arguments.steps ? Detail::Full : forPrograms ? Detail::Values : Detail::Results;
  switch (arguments.action) {
    case Action::Calculate: return answer(arguments, detail);
    case Action::Batch: runBatch(detail, arguments.deep); break;
    case Action::Help:
      std::cout << (arguments.calculator.empty() ? usage() : helpOn(calculatorCalled(arguments.calculator)));
      break;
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
