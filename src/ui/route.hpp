#pragma once

#include <string>
#include <string_view>

#include "report/catalogue.hpp"

namespace quadrica::ui {

/// A place in the page: "#/det?A=%5B1%5D" has the path "det" and one parameter.
struct Route {
  std::string path;
  InputTexts parameters;
};

/// Any text is some route. A + is a plus, not a space, and a % that starts no escape stands for itself.
Route parseRoute(std::string_view address);
std::string toAddress(const Route& route);

/// The text under this name, or "".
const std::string& textOf(const InputTexts& inputs, std::string_view name);

}  // namespace quadrica::ui
