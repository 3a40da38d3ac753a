#pragma once

#include "report/value.hpp"

/// Numbers as values and as text, quickly enough for a million of them.
namespace quadrica {

Value::List listOfDoubles(const std::vector<double>& numbers);

/// Appends the shortest decimal text that reads back as this finite double.
void appendDecimal(std::string& text, double number);

/// Appends the items as JSON with commas between and returns true, if each is a double or a string that needs no
/// escapes, as exact numbers do. Otherwise does nothing.
bool appendNumbers(std::string& text, const Value::List& items);

}  // namespace quadrica
