#include "calculators/language/named_input.hpp"

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/language/notebook_lines.hpp"
#include "calculators/language/view.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

/// Longer text is data.
constexpr std::size_t kLongestWithNames = 10'000;

}  // namespace

std::optional<NamedInput> withNames(const InputSpec& spec, const std::string& text, const std::string& notebook) {
  const InputKind kind = spec.kind;
  if (notebook.empty() || text.size() > kLongestWithNames || kind == InputKind::Ring || kind == InputKind::Choice ||
      kind == InputKind::Names || kind == InputKind::Text || kind == InputKind::Lines)
    return {};
  const WorkAllowance allowance(limits::kNumericSteps, "The notebook’s names take too much work.");
  Names names = namesFor(text, notebook);
  const bool hasVariables = kind == InputKind::Form || kind == InputKind::BinaryForm || kind == InputKind::Equation ||
                            kind == InputKind::Expression || kind == InputKind::System;
  if (hasVariables) dropVariables(names, text);
  if (names.table.empty()) return {};
  Report unused;
  Answer answer(unused, Detail::Values);
  Setting setting(names, answer, {});
  NamedInput input;
  try {
    Evaluator evaluator(setting, text);
    input.names = evaluator.usedNames();
    const Expression& read = evaluator.expression();
    // The A of "A = [1, 2]" only labels the input.
    const bool isLabel = read.kind == Expression::Kind::Equation && read.operands[0].kind == Expression::Kind::Letter;
    if (input.names.empty() || (isLabel && input.names[0] == read.operands[0].name)) return {};
    const bool isFormula = kind == InputKind::Expression || read.kind == Expression::Kind::Equation;
    const Operand value = isFormula ? Operand() : evaluator.value();
    input.isRounded = value.isRounded();
    input.text = input.isRounded ? typed(value) : evaluator.textFor(kind);
    return input;
  } catch (const Error&) {
    // Where small letters make no sense as names, they are letters.
    if (std::all_of(input.names.begin(), input.names.end(), isSmallLetter) &&
        !(input.names.size() == 1 && withoutBlanks(text) == input.names[0]))
      return {};
    throw;
  }
}

void noteNames(const NamedInput& input, InputTexts texts, Report& report) {
  const std::vector<std::string>& names = input.names;
  if (names.empty()) return;
  report.warnings.emplace_back(listInWords(names) + (names.size() == 1 ? " was" : " were") +
                               " taken from the notebook." +
                               (input.isRounded ? " The value is rounded, and its decimals count as exact here." : ""));
  if (!std::all_of(names.begin(), names.end(), isSmallLetter)) return;
  std::erase_if(texts, [](const auto& text) { return text.first == kNotebookInput; });
  texts.emplace_back(kNotebookInput, "#");
  report.links.push_back({"Read " + listInWords(names) + " without the notebook", report.calculator, std::move(texts)});
}

}  // namespace quadrica
