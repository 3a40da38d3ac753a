#include "cli/help.hpp"

#include <algorithm>

namespace quadrica {
namespace {

std::string padded(const std::string& name) {
  return "  " + name + std::string(std::max<int>(2, 22 - name.size()), ' ');
}

std::string shellWord(const std::string& text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string example(const CalculatorInfo& calculator) {
  std::string command = "quadrica " + calculator.id;
  for (const auto& [name, text] : calculator.presets.front().inputs) command += " " + name + "=" + shellWord(text);
  return command;
}

std::string meaning(const InputSpec& input) {
  std::string text = input.label;
  if (!input.required()) text += input.fallback.empty() ? " (optional)" : " (default " + input.fallback + ")";
  return text + "." + (input.help.empty() ? "" : " " + input.help);
}

std::string tableRow(const char* role, const std::string& name, const std::string& text) {
  std::string row = "| " + std::string(role) + " | `" + name + "` | ";
  for (const char c : text) row += c == '|' || c == '*' ? std::string{'\\', c} : std::string(1, c);
  return row + " |\n";
}

}  // namespace

std::string usage() {
  return R"(Quadrica: symmetric matrices and quadratic forms, with the working.

  quadrica ID name=TEXT ... [--json | --latex | --export=FORMAT] [--no-steps | --deep]
                         Calculate. name=@FILE reads a file, name=@- the standard input.
                         --deep opens the details of every step. FORMAT is latex or markdown for a whole
                         document; or csv, numpy, matlab or pari for the first matrix or vector of the answer.
                         Where a table can be read in two ways: --sep=comma|semicolon|tab|space,
                         --decimal=point|comma, --header=yes|no, --labels=yes|no, --errors=skip.
  quadrica ID --help     The inputs and values of one calculator, with an example.
  quadrica --list        All calculators; with --json, their whole declarations.
  quadrica --batch       One {"calculator", "inputs"} per line in, one report per line out.
  quadrica --reference   The reference manual, in Markdown.
  quadrica --version

Example: quadrica signature q='x^2+4xy+y^2'
Exit status: 0 answered, 2 bad input, 1 internal fault.
)";
}

std::string listOf(const std::vector<CalculatorInfo>& calculators) {
  std::string text;
  std::string chapter;
  for (const CalculatorInfo& calculator : calculators) {
    if (calculator.chapter != chapter) text += (text.empty() ? "" : "\n") + calculator.chapter + "\n";
    chapter = calculator.chapter;
    text += padded(calculator.id) + calculator.title + "\n";
  }
  return text;
}

std::string helpOn(const CalculatorInfo& calculator) {
  std::string text = calculator.title + "\n" + calculator.summary + "\n\nInputs\n";
  for (const InputSpec& input : calculator.inputs) text += padded(input.name) + meaning(input) + "\n";
  text += "\nValues\n";
  for (const auto& [name, description] : calculator.values) text += padded(name) + description + "\n";
  return text + "\nExample\n  " + example(calculator) + "\n";
}

std::string referenceManual(const std::vector<CalculatorInfo>& calculators) {
  std::string text =
      "# Calculators\n\n"
      "Generated from the registry by `build/native/quadrica --reference > docs/calculators.md`.\n"
      "A value that does not apply to an answer, such as the inverse of a singular matrix, is left out.\n";
  std::string chapter;
  for (const CalculatorInfo& calculator : calculators) {
    if (calculator.chapter != chapter) text += "\n## " + calculator.chapter + "\n";
    chapter = calculator.chapter;
    text += "\n### `" + calculator.id + "`: " + calculator.title + "\n\n" + calculator.summary + "\n\n";
    text += "| | Name | Meaning |\n|---|---|---|\n";
    for (const InputSpec& input : calculator.inputs) text += tableRow("input", input.name, meaning(input));
    for (const auto& [name, description] : calculator.values) text += tableRow("value", name, description);
    text += "\n```sh\n" + example(calculator) + "\n```\n";
  }
  return text;
}

}  // namespace quadrica
