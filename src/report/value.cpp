#include "report/value.hpp"

#include "report/decimal_writer.hpp"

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
    appendDecimal(text, *approximation);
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
  std::string text;
  appendDecimal(text, number);
  return text;
}

}  // namespace quadrica
