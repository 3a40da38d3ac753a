#pragma once

#include <string>

#include "ui/calculate/calculation.hpp"

/// A calculation in the reading view. A form control is named "input " and the input's name, a button by its action.
namespace quadrica::ui {

constexpr std::string_view kInputPrefix = "input ";

/// An item of a list, with a link in it.
std::string linkItemHtml(std::string_view words, const std::string& address);

/// One input with its label and help; `id` is that of its control.
std::string inputHtml(const InputSpec& input, const std::string& text, const std::string& id);

/// The heading, the examples and the form.
std::string formHtml(const Calculation& calculation);
/// How the inputs were read, and the report with its links and exports; or why there is none.
std::string outcomeHtml(const Calculation& calculation, bool slow);

}  // namespace quadrica::ui
