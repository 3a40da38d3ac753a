#include "cli/batch.hpp"

#include <iostream>
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "report/json_writer.hpp"

namespace quadrica {
namespace {

Report answerLine(const std::string& line, Detail detail) {
  const auto call = nlohmann::json::parse(line, nullptr, false);
  const bool isCall = call.is_object() && call.contains("calculator") && call["calculator"].is_string() &&
                      (!call.contains("inputs") || call["inputs"].is_object());
  if (!isCall) {
    return {.error = Error(ErrorKind::Notation,
                           R"(Each line must be JSON like {"calculator": "det", "inputs": {"A": "[1]"}}.)")};
  }
  InputTexts inputs;
  const auto given = call.value("inputs", nlohmann::json::object());
  for (const auto& [name, text] : given.items()) {
    if (!text.is_null()) inputs.emplace_back(name, text.is_string() ? text.get<std::string>() : text.dump());
  }
  return calculate(call["calculator"].get<std::string>(), inputs, detail);
}

}  // namespace

void runBatch(Detail detail) {
  for (std::string line; std::getline(std::cin, line);) {
    if (!trim(line).empty()) std::cout << toJson(answerLine(line, detail)) << std::endl;
  }
}

}  // namespace quadrica
