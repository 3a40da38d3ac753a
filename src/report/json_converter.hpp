#pragma once

#include <nlohmann/json.hpp>

#include "report/fields.hpp"
#include "report/json_writer.hpp"
#include "report/latex_writer.hpp"
#include "report/text_writer.hpp"

/// For the few files that write the public JSON; the JSON library is slow to compile.
namespace quadrica {

using Json = nlohmann::ordered_json;

/// To programs a system is a matrix, which it accepts too.
inline constexpr const char* kInputKinds[] = {"matrix",      "square matrix", "symmetric matrix", "vector", "form",
                                              "binary form", "equation",      "expression",       "number", "integer",
                                              "names",       "ring",          "choice",           "table",  "text",
                                              "lines",       "matrix"};
inline constexpr const char* kEntries[] = {"integers", "rationals", "reals", "numbers", "letters"};
inline constexpr const char* kColours[] = {"primary", "secondary", "tertiary", "quaternary", "muted", "ink"};
inline constexpr const char* kShapes[] = {"open", "arrow", "closed", "filled"};

inline std::string dumpJson(const Json& json, bool asAscii = false) {
  return json.dump(-1, ' ', asAscii, Json::error_handler_t::replace);
}

/// Converts the parts of a report. Structs without a form of their own become objects with their fields.
struct JsonConverter {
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

  /// An open detail holds its whole report.
  static Json convert(const Opening& detail) {
    JsonConverter converter;
    visitFields(converter, detail);
    if (detail.opened) converter.object["opened"] = Json::parse(toJson(*detail.opened));
    return std::move(converter.object);
  }

  static Json convert(const Step& step) {
    Json latex = Json::array();
    for (const Formula& formula : step.formulas) latex.push_back(toLatex(formula));
    JsonConverter converter;
    visitFields(converter, step);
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
    JsonConverter converter;
    visitFields(converter, item);
    return std::move(converter.object);
  }
};

}  // namespace quadrica
