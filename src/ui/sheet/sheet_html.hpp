#pragma once

#include <string>

#include "ui/sheet/sheet.hpp"

/// A sheet in the reading view, which is also what is printed. A control is named by its action.
namespace quadrica::ui {

std::string toHtml(const Elements& elements);
/// All that follows the form, beginning with the remarks on its fields.
std::string restHtml(const Sheet& sheet);

/// An item of a list, with a link in it.
std::string linkItemHtml(std::string_view words, const std::string& address);

}  // namespace quadrica::ui
