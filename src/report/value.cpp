#include "report/value.hpp"

#include <cmath>
#include <nlohmann/detail/conversions/to_chars.hpp>

#include "base/error.hpp"

namespace quadrica {
namespace {

void append(std::string& text, const Value& value, bool bracketed) {
  if (const auto* items = std::get_if<Value::List>(&value.data)) {
    if (bracketed) text += '[';
    for (const Value& item : *items) {
      const bool isRow = std::holds_alternative<Value::List>(item.data);
      if (&item != &items->front()) text += isRow ? "; " : ", ";
      append(text, item, !bracketed);
    }
    if (bracketed) text += ']';
  } else if (const auto* exact = std::get_if<std::string>(&value.data)) {
    text += *exact;
  } else if (const auto* count = std::get_if<std::int64_t>(&value.data)) {
    text += std::to_string(*count);
  } else if (const auto* approximation = std::get_if<double>(&value.data)) {
    text += shortestDecimal(*approximation);
  } else {
    text += std::get<bool>(value.data) ? "yes" : "no";
  }
}

}  // namespace

std::string toInputText(const Value& value) {
  std::string text;
  append(text, value, true);
  return text;
}

std::string shortestDecimal(double number) {
  ensure(std::isfinite(number), "a reported number is finite");
  if (number == 0) return "0";
  char buffer[32];
  // libc++ 13 has no std::to_chars for doubles.
  std::string text(buffer, nlohmann::detail::to_chars(buffer, buffer + sizeof buffer, number));
  if (text.ends_with(".0")) text.resize(text.size() - 2);
  return text;
}

}  // namespace quadrica
