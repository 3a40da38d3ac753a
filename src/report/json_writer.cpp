#include "report/json_writer.hpp"

#include "report/decimal_writer.hpp"
#include "report/json_converter.hpp"

namespace quadrica {
namespace {

/// Values are written straight to text: a large matrix would spend most of its time becoming a tree.
void append(std::string& json, const Value& value) {
  if (const auto* items = std::get_if<Value::List>(&value.data)) {
    json += '[';
    if (!appendNumbers(json, *items)) {
      for (const Value& item : *items) {
        if (&item != &items->front()) json += ',';
        append(json, item);
      }
    }
    json += ']';
  } else if (const auto* text = std::get_if<std::string>(&value.data)) {
    json += dumpJson(*text);
  } else if (const auto* truth = std::get_if<bool>(&value.data)) {
    json += *truth ? "true" : "false";
  } else {
    json += toInputText(value);
  }
}

Json errorJson(const Error& error) {
  return {{"kind", toString(error.kind)},
          {"input", error.input.empty() ? Json() : Json(error.input)},
          {"message", error.message},
          {"position", error.span ? Json(error.span->position) : Json()},
          {"length", error.span ? Json(error.span->length) : Json()}};
}

}  // namespace

std::string toJson(const Report& report, Charset charset) {
  if (report.error) {
    Json refusal{{"ok", false}, {"error", errorJson(*report.error)}};
    if (!report.links.empty()) refusal["links"] = JsonConverter::convert(report.links);
    return dumpJson(refusal);
  }
  std::string json = R"({"ok":true,"calculator":)" + dumpJson(report.calculator) + R"(,"values":{)";
  for (const auto& [name, value] : report.values) {
    if (json.back() != '{') json += ',';
    json += dumpJson(name) + ":";
    append(json, value);
  }
  JsonConverter rest;
  rest("headline", report.headline);
  rest("steps", report.steps);
  rest("checks", report.checks);
  rest("figures", report.figures);
  rest("warnings", report.warnings);
  rest("conventions", report.conventions);
  rest("links", report.links);
  return std::move(json) + "}," + dumpJson(rest.object, charset == Charset::Ascii).substr(1);
}

std::string toJson(const std::vector<CalculatorInfo>& catalogue) { return dumpJson(JsonConverter::convert(catalogue)); }

}  // namespace quadrica
