#include "report/json_writer.hpp"

#include <nlohmann/json.hpp>

#include "report/decimal_writer.hpp"
#include "report/fields.hpp"
#include "report/latex_writer.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Json = nlohmann::ordered_json;

constexpr const char* kInputKinds[] = {"matrix",      "square matrix", "symmetric matrix", "vector", "form",
                                       "binary form", "equation",      "expression",       "number", "integer",
                                       "names",       "ring",          "choice",           "table",  "text"};
constexpr const char* kEntries[] = {"integers", "rationals", "reals", "numbers", "letters"};
constexpr const char* kColours[] = {"primary", "secondary", "tertiary", "quaternary", "muted", "ink"};
constexpr const char* kShapes[] = {"open", "arrow", "closed", "filled"};

std::string dump(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

/// Converts the parts of a report. Structs without a form of their own become objects with their fields.
struct Converter {
  Json object = Json::object();

  void operator()(const char* name, const auto& field) { object[name] = convert(field); }

  static Json convert(const std::string& text) { return text; }
  static Json convert(const double& number) { return number; }
  static Json convert(const bool& truth) { return truth; }
  static Json convert(const Formula& formula) { return toText(formula); }
  static Json convert(const Prose& prose) { return toText(prose); }
  static Json convert(const Point& point) { return {point.x, point.y, point.z}; }
  static Json convert(const Colour& colour) { return kColours[static_cast<int>(colour)]; }
  static Json convert(const Path::Shape& shape) { return kShapes[static_cast<int>(shape)]; }
  static Json convert(const Contours& contours) { return {{"levels", contours.levels}}; }

  template <std::size_t N>
  static Json convert(const std::array<double, N>& numbers) {
    return numbers;
  }
  template <class T>
  static Json convert(const std::optional<T>& item) {
    return item ? convert(*item) : Json();
  }
  template <class T>
  static Json convert(const std::vector<T>& items) {
    Json list = Json::array();
    for (const T& item : items) list.push_back(convert(item));
    return list;
  }

  static Json convert(const std::vector<std::pair<std::string, std::string>>& pairs) {
    Json result = Json::object();
    for (const auto& [name, text] : pairs) result[name] = text;
    return result;
  }

  static Json convert(const Step& step) {
    Json latex = Json::array();
    for (const Formula& formula : step.formulas) latex.push_back(toLatex(formula));
    Converter converter;
    fields(converter, step);
    converter.object["latex"] = std::move(latex);
    return std::move(converter.object);
  }

  static Json convert(const InputSpec& input) {
    return {{"name", input.name},
            {"label", input.label},
            {"kind", kInputKinds[static_cast<int>(input.kind)]},
            {"entries", kEntries[static_cast<int>(input.entries)]},
            {"optional", !input.required()},
            {"fallback", input.fallback},
            {"help", input.help},
            {"choices", input.choices}};
  }

  static Json convert(const auto& item) {
    Converter converter;
    fields(converter, item);
    return std::move(converter.object);
  }
};

/// Exact numbers need no escapes, and the library takes far longer to find that out.
void appendString(std::string& json, const std::string& text) {
  bool isPlain = true;
  for (const char c : text) isPlain &= c >= ' ' && c <= '~' && c != '"' && c != '\\';
  if (!isPlain) {
    json += dump(text);
    return;
  }
  json.append("\"", 1).append(text).append("\"", 1);
}

/// Values are written straight to text: a large matrix would spend most of its time becoming a tree.
void append(std::string& json, const Value& value) {
  if (const auto* items = std::get_if<Value::List>(&value.data)) {
    json += '[';
    if (!appendDecimals(json, *items)) {
      for (const Value& item : *items) {
        if (&item != &items->front()) json += ',';
        append(json, item);
      }
    }
    json += ']';
  } else if (const auto* text = std::get_if<std::string>(&value.data)) {
    appendString(json, *text);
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

std::string toJson(const Report& report) {
  if (report.error) return dump({{"ok", false}, {"error", errorJson(*report.error)}});
  std::string json = R"({"ok":true,"calculator":)" + dump(report.calculator) + R"(,"values":{)";
  for (const auto& [name, value] : report.values) {
    if (json.back() != '{') json += ',';
    json += dump(name) + ":";
    append(json, value);
  }
  Converter rest;
  rest("headline", report.headline);
  rest("steps", report.steps);
  rest("checks", report.checks);
  rest("figures", report.figures);
  rest("warnings", report.warnings);
  rest("conventions", report.conventions);
  rest("links", report.links);
  return std::move(json) + "}," + dump(rest.object).substr(1);
}

std::string toJson(const std::vector<CalculatorInfo>& catalogue) { return dump(Converter::convert(catalogue)); }

}  // namespace quadrica
