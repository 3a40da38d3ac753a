#include "calculators/course_calls.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "course_examples.hpp"

namespace quadrica {
namespace {

/// The inputs as one text, in which their sequence, the blanks and the kinds of brackets play no part.
std::string fingerprint(InputTexts inputs) {
  std::sort(inputs.begin(), inputs.end());
  std::string text;
  for (const auto& [name, typed] : inputs) text.append(name).append("=").append(typed).append("|");
  std::erase_if(text, [](char c) { return std::string_view(" *[]()").find(c) != std::string_view::npos; });
  std::replace(text.begin(), text.end(), '\n', ';');
  return text;
}

void addExample(std::vector<Preset>& presets, const std::string& label, const std::string& name, InputTexts inputs) {
  const std::string wanted = fingerprint(inputs);
  Preset* same = nullptr;
  for (Preset& preset : presets) {
    if (preset.title.find(label + ")") != std::string::npos) return;
    if (fingerprint(preset.inputs) == wanted) same = &preset;
  }
  if (!same) return presets.push_back({name + " (" + label + ")", std::move(inputs)});
  if (same->title.find("(Example") == std::string::npos) {
    same->title += " (" + label + ")";
  } else {
    same->title.insert(same->title.size() - 1, ", " + label);
  }
}

}  // namespace

std::pair<std::string, std::string> cutAt(std::string_view text, std::string_view separator) {
  const std::size_t at = std::min(text.find(separator), text.size());
  return {std::string(trim(text.substr(0, at))),
          std::string(trim(text.substr(std::min(at + separator.size(), text.size()))))};
}

Link readCall(std::string_view call) {
  const std::vector<std::string> parts = split(call, " | ");
  auto [calculator, title] = cutAt(parts.at(0), ":");
  Link link{std::move(title), std::move(calculator)};
  for (std::size_t k = 1; k < parts.size(); ++k) {
    if (parts[k].find(" == ") == std::string::npos) link.inputs.push_back(cutAt(parts[k], "="));
  }
  return link;
}

void addCourseExamples(std::vector<CalculatorInfo>& calculators) {
  std::pair<std::string, std::string> example;
  for (const std::string& line : split(trim(kCourseExamples), "\n")) {
    if (line.starts_with("# ")) {
      example = cutAt(cutAt(line.substr(2), " | ").first, ":");
      continue;
    }
    const Link call = readCall(cutAt(line, ":").second);
    for (CalculatorInfo& calculator : calculators) {
      if (calculator.id == call.calculator) addExample(calculator.presets, example.first, example.second, call.inputs);
    }
  }
}

}  // namespace quadrica
