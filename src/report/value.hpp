#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace quadrica {

/// A result for programs. Exact numbers are ASCII strings, counts are integers, approximations are doubles.
struct Value {
  using List = std::vector<Value>;

  Value(bool truth) : data(truth) {}
  template <std::integral Count>
  Value(Count count) : data(static_cast<std::int64_t>(count)) {}
  Value(double approximation) : data(approximation) {}
  Value(std::string text) : data(std::move(text)) {}
  Value(const char* text) : data(std::string(text)) {}
  Value(List items) : data(std::move(items)) {}

  std::variant<bool, std::int64_t, double, std::string, List> data;
};

/// The value as it can be typed into an input: "-3/4", "[1, 2, 3]", "[1, 2; 3, 4]".
std::string toInputText(const Value& value);

/// The shortest decimal text that reads back as this double.
std::string shortestDecimal(double number);

}  // namespace quadrica
