#include "cli/batch.hpp"

#include <iostream>
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "calculators/open_details.hpp"
#include "report/json_writer.hpp"

namespace quadrica {
namespace {

/// Builds the tree with every number that is no machine integer as its text, since a double would round it.
struct ExactBuilder : nlohmann::detail::json_sax_dom_parser<nlohmann::json> {
  using json_sax_dom_parser::json_sax_dom_parser;
  bool number_float(double /*rounded*/, std::string written) { return string(written); }
};

/// Null if the line is no JSON.
nlohmann::json parseExactly(const std::string& line) {
  nlohmann::json json;
  ExactBuilder builder(json, false);
  if (!nlohmann::json::sax_parse(line, &builder)) json = nullptr;
  return json;
}

/// An input may also be given as a number or as an array of rows.
std::string textOf(const nlohmann::json& input) {
  if (input.is_string()) return input.get<std::string>();
  std::string text = input.dump();
  std::erase(text, '"');
  return text;
}

Report answerLine(const std::string& line, Detail detail) {
  const nlohmann::json call = parseExactly(line);
  const bool isCall = call.is_object() && call.contains("calculator") && call["calculator"].is_string() &&
                      (!call.contains("inputs") || call["inputs"].is_object());
  if (!isCall) {
    return {.error = Error(ErrorKind::Notation,
                           R"(Each line must be JSON like {"calculator": "det", "inputs": {"A": "[1]"}}.)")};
  }
  InputTexts inputs;
  const auto given = call.value("inputs", nlohmann::json::object());
  for (const auto& [name, text] : given.items()) {
    if (!text.is_null()) inputs.emplace_back(name, textOf(text));
  }
  return calculate(call["calculator"].get<std::string>(), inputs, detail);
}

}  // namespace

void runBatch(Detail detail, bool deep) {
  for (std::string line; std::getline(std::cin, line);) {
    if (trim(line).empty()) continue;
    Report report = answerLine(line, detail);
    if (deep) openDetails(report);
    std::cout << toJson(report) << std::endl;
  }
}

}  // namespace quadrica
