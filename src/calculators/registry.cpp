#include "calculators/registry.hpp"

#include <new>

#include "base/text.hpp"
#include "calculators/course_calls.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/referral.hpp"
#include "calculators/kit/size_limits.hpp"

namespace quadrica {
namespace {

/// Sorted by chapter and order.
std::vector<Calculator>& registered() {
  static std::vector<Calculator> calculators;
  return calculators;
}

void requireDeclaredValues(const Calculator& calculator, const Report& report) {
  if (calculator.passesOnValues) return;
  for (const auto& value : report.values) {
    const auto names = [&](const auto& declared) { return declared.first == value.first; };
    if (std::any_of(calculator.values.begin(), calculator.values.end(), names)) continue;
    throw Error(ErrorKind::Internal, "The value " + value.first + " is not declared.");
  }
}

void requireCheck(const Calculator& calculator, const Report& report) {
  if (!report.checks.empty() || calculator.isCheckedInParts) return;
  throw Error(ErrorKind::Internal, "Quadrica has no check for this answer, so it shows none.");
}

Report failed(Report report, Error error) {
  return {.calculator = std::move(report.calculator),
          .error = std::move(error),
          .echoes = std::move(report.echoes),
          .chips = std::move(report.chips),
          .links = std::move(report.links)};
}

}  // namespace

const char* titleOf(Chapter chapter) {
  constexpr const char* kTitles[] = {"Start",
                                     "Matrices",
                                     "Quadratic forms",
                                     "Quadrics",
                                     "Classification",
                                     "Integral binary forms",
                                     "Orthogonal group",
                                     "Numerical linear algebra",
                                     "Analysis",
                                     "Geometry",
                                     "Statistics",
                                     "Cryptography",
                                     "Basic algebra"};
  return kTitles[static_cast<int>(chapter)];
}

Registration::Registration(Calculator calculator) {
  std::vector<Calculator>& calculators = registered();
  const auto place = std::find_if(calculators.begin(), calculators.end(), [&](const Calculator& other) {
    if (other.chapter != calculator.chapter) return other.chapter > calculator.chapter;
    return other.order != calculator.order ? other.order > calculator.order : other.id > calculator.id;
  });
  calculators.insert(place, std::move(calculator));
}

InputSpec overInput(const std::vector<std::string>& examples) {
  return {.name = "over",
          .label = "Over",
          .kind = InputKind::Ring,
          .fallback = examples.front(),
          .help = "The ring of the entries, such as " + listInWords(examples, "or") + ".",
          .choices = examples};
}

std::vector<CalculatorInfo> catalogue() {
  std::vector<CalculatorInfo> infos;
  for (const Calculator& c : registered()) {
    infos.push_back(
        {c.id, c.title, titleOf(c.chapter), c.summary, c.keywords, c.inputs, c.values, c.presets, c.phrases});
  }
  addCourseExamples(infos);
  return infos;
}

Report calculate(std::string_view id, const InputTexts& inputs, Detail detail) {
  for (const Calculator& calculator : registered()) {
    if (calculator.id == id) return calculate(calculator, inputs, detail);
  }
  return failed({.calculator = std::string(id)},
                Error(ErrorKind::Notation, "There is no calculator “" + std::string(id) + "”."));
}

Report calculate(const Calculator& calculator, const InputTexts& inputs, Detail detail) {
  Report report{.calculator = calculator.id};
  try {
    Answer answer(report, detail);
    const Inputs read(calculator.inputs, inputs, report, detail);
    requireSizes(calculator, read);
    const WorkAllowance allowance = allowanceFor(calculator, read);
    calculator.run(read, answer);
    requireDeclaredValues(calculator, report);
    requireCheck(calculator, report);
    return report;
  } catch (const Error& error) {
    addReferrals(report, inputs, error);
    return failed(std::move(report), error);
  } catch (const std::bad_alloc&) {
    return failed(std::move(report), Error(ErrorKind::Limit, "This needs more memory than there is."));
  } catch (const std::exception& fault) {
    return failed(std::move(report),
                  Error(ErrorKind::Internal, std::string("Quadrica stopped on a fault of its own: ") + fault.what()));
  }
}

}  // namespace quadrica
