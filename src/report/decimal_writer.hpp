#pragma once

#include "report/value.hpp"

/// Doubles as values and as text, quickly enough for a million of them.
namespace quadrica {

Value::List listOfDoubles(const std::vector<double>& numbers);

/// Appends the shortest decimal text that reads back as this finite double.
void appendDecimal(std::string& text, double number);

/// If all items are doubles, appends them with commas between and returns true. Otherwise does nothing.
bool appendDecimals(std::string& text, const Value::List& items);

}  // namespace quadrica
