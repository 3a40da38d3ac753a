#include "study/topic_numbers.hpp"

#include "base/text.hpp"
#include "calculators/course_calls.hpp"
#include "calculators/kit/answer.hpp"
#include "notation/evaluation.hpp"
#include "study/figure_call.hpp"

namespace quadrica {
namespace {

enum class Shown { AsItIs, Decimal, BinaryForm, Listed };

Formula decimalFormula(double number) { return math("≈ #", Approximate{number, 6}); }

/// An exact value is a formula, unless it is words such as "ellipse".
Formula exactFormula(const std::string& text, Shown shown) {
  const bool isWords =
      text.size() > 1 && std::all_of(text.begin(), text.end(), [](char c) { return isLatinLetter(c) || c == ' '; });
  if (isWords) return Formula::words(text);
  const Scalar exact = evaluate(parseExpression(text));
  return shown == Shown::Decimal ? decimalFormula(exact.toDouble()) : toFormula(exact);
}

/// A list of one entry is that entry. A longer one stands in round brackets, and a list of lists is a matrix.
Formula formulaOf(const Value& value, Shown shown) {
  if (const auto* truth = std::get_if<bool>(&value.data)) return Formula::words(*truth ? "yes" : "no");
  if (const auto* approximation = std::get_if<double>(&value.data)) return decimalFormula(*approximation);
  const auto* items = std::get_if<Value::List>(&value.data);
  if (!items) return exactFormula(toInputText(value), shown);
  if (items->size() == 1) return formulaOf(items->front(), shown);
  const bool isNested = std::holds_alternative<Value::List>(items->at(0).data);
  const bool isMatrix = isNested && shown != Shown::BinaryForm;
  std::vector<Formula> cells;
  for (const Value& item : *items) {
    for (const Value& cell : isMatrix ? std::get<Value::List>(item.data) : Value::List{item})
      cells.push_back(formulaOf(cell, shown));
  }
  if (shown == Shown::Listed) {
    const Formula last = cells.back();
    cells.pop_back();
    return toFormula(prose("$#$ and $#$", commaSeparated(cells), last));
  }
  if (!isMatrix) return math(isNested ? "#" : shown == Shown::BinaryForm ? "[#]" : "(#)", commaSeparated(cells));
  const std::size_t columns = cells.size() / items->size();
  return Formula::matrix(columns, std::move(cells));
}

const Value* findValue(const Report& report, const std::string& name) {
  for (const auto& [known, value] : report.values) {
    if (known == name) return &value;
  }
  return nullptr;
}

/// A value of the report, or else an input of the calculation.
Formula lookUp(const std::string& name, Shown shown, const TopicRun& run) {
  if (const Value* value = findValue(run.report, name)) return formulaOf(*value, shown);
  for (const auto& [known, text] : run.link.inputs) {
    if (known == name) return toFormula(parseMatrixOrExpression(text));
  }
  throw Error(ErrorKind::Internal, "The calculation “" + run.link.calculator + "” has no " + name + ".");
}

}  // namespace

TopicRun runCall(std::string_view call, bool withFigures) {
  TopicRun run{readCall(call)};
  run.report = withFigures ? calculate(run.link.calculator, figureCall(run.link).inputs, Detail::Full)
                           : calculate(run.link.calculator, run.link.inputs, Detail::Values);
  const auto fail = [&](const std::string& reason) {
    throw Error(ErrorKind::Internal, "The calculation “" + std::string(call) + "” " + reason);
  };
  if (run.report.error) fail("failed: " + run.report.error->message);
  if (withFigures && run.report.figures.empty()) fail("draws nothing.");
  for (const std::string& part : split(call, " | ")) {
    const auto [name, expected] = cutAt(part, " == ");
    if (expected.empty()) continue;
    const Value* value = findValue(run.report, name);
    if (!value || toInputText(*value) != expected) fail("gives " + (value ? toInputText(*value) : "no " + name));
  }
  return run;
}

Prose withNumbers(std::string_view line, const TopicRun& run) {
  const std::vector<std::string> pieces = split(line, "@");
  std::string pattern = pieces.at(0);
  std::vector<Formula> arguments;
  for (std::size_t k = 1; k < pieces.size(); ++k) {
    const std::string& piece = pieces[k];
    const Shown shown = piece.starts_with('~')   ? Shown::Decimal
                        : piece.starts_with('[') ? Shown::BinaryForm
                        : piece.starts_with('&') ? Shown::Listed
                                                 : Shown::AsItIs;
    const std::size_t begin = piece.find_first_of("{[") + 1;
    const std::size_t end = piece.find_first_of("}]");
    arguments.push_back(lookUp(piece.substr(begin, end - begin), shown, run));
    pattern.append("#").append(piece, end + 1);
  }
  return fillProse(pattern, std::move(arguments));
}

}  // namespace quadrica
