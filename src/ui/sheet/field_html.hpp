#pragma once

#include <string>

#include "ui/sheet/sheet.hpp"

namespace quadrica::ui {

/// A field with its label and help.
std::string fieldHtml(const Element& field);
/// What a report says of the field: how it was read or what is wrong with it, and its chips.
std::string remarksHtml(const Element& field, const Report& remarks);

}  // namespace quadrica::ui
