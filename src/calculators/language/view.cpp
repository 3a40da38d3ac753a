#include "calculators/language/view.hpp"

#include "base/text.hpp"
#include "calculators/language/named_input.hpp"
#include "calculators/language/notebook_lines.hpp"
#include "notation/characters.hpp"

namespace quadrica {

void showValue(Answer& answer, const std::string& input, const Expression& expression, const Operand& value) {
  answer.main("result", "Result", value.name, value).approximate = value.isRounded();
  if (!answer.wantsSteps()) return;
  std::vector<Echo>& echoes = answer.report().echoes;
  std::erase_if(echoes, [&](const Echo& echo) { return echo.input == input; });
  echoes.insert(echoes.begin(), {input, toFormula(expression)});
}

void noteDoubts(Answer& answer, const std::vector<Doubt>& doubts, const std::string& input, const InputTexts& texts) {
  for (const Doubt& doubt : doubts) {
    answer.warn(doubt.message);
    for (const Rewrite& choice : doubt.choices) {
      InputTexts rewritten = texts;
      for (auto& [name, text] : rewritten) {
        if (name == input) text = choice.appliedTo(text);
      }
      answer.link(choice.title, answer.report().calculator, std::move(rewritten));
    }
  }
}

void noteNames(Answer& answer, const Names& names, InputTexts texts) {
  noteNames({.names = {names.used.begin(), names.used.end()}}, std::move(texts), answer.report());
}

bool isSmallLetter(const std::string& name) {
  const bool isCapital = name[0] >= 'A' && name[0] <= 'Z';
  return !isCapital && name.find_first_not_of("0123456789", sequenceLength(name[0])) == std::string::npos;
}

void dropVariables(Names& names, std::string_view text) {
  std::erase_if(names.table, [&](const auto& entry) {
    const std::string& name = entry.first;
    return isSmallLetter(name) && name[0] >= 'u' && name[0] <= 'z' && withoutBlanks(text) != name;
  });
}

void keepVariablesFree(Names& names, std::string_view text) {
  bool hasVariables = text.find('=') != std::string_view::npos;
  for (const char* power : {"x^", "y^", "z^", "x²", "y²", "z²", "xy"}) {
    const std::size_t at = text.find(power);
    hasVariables |=
        at != std::string_view::npos && !text.substr(at + 2).starts_with('T') && !text.substr(at + 2).starts_with('t');
  }
  if (hasVariables) dropVariables(names, text);
}

}  // namespace quadrica
