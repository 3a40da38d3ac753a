#include "ui/route.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace quadrica::ui {
namespace {

int hexValue(char digit) {
  if (isDigit(digit)) return digit - '0';
  const int lower = digit | 0x20;
  return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

std::string unescaped(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool escape =
        text[i] == '%' && i + 2 < text.size() && hexValue(text[i + 1]) >= 0 && hexValue(text[i + 2]) >= 0;
    plain += escape ? static_cast<char>(hexValue(text[i + 1]) * 16 + hexValue(text[i + 2])) : text[i];
    if (escape) i += 2;
  }
  return plain;
}

void appendEscaped(std::string& address, std::string_view text) {
  for (const char character : text) {
    const auto byte = static_cast<unsigned char>(character);
    if (isDigit(byte) || isLatinLetter(byte) || std::string_view("-_.,/").find(character) != std::string_view::npos) {
      address += character;
    } else {
      address.append({'%', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]});
    }
  }
}

/// Removes and returns the text before the separator, and removes the separator too.
std::string_view takeUntil(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

}  // namespace

Route parseRoute(std::string_view address) {
  if (address.starts_with('#')) address.remove_prefix(1);
  if (address.starts_with('/')) address.remove_prefix(1);
  Route route{unescaped(takeUntil(address, '?'))};
  while (!address.empty()) {
    std::string_view parameter = takeUntil(address, '&');
    std::string name = unescaped(takeUntil(parameter, '='));
    if (!name.empty()) route.parameters.emplace_back(std::move(name), unescaped(parameter));
  }
  return route;
}

std::string toAddress(const Route& route) {
  std::string address = "#/";
  appendEscaped(address, route.path);
  for (const auto& parameter : route.parameters) {
    address += &parameter == &route.parameters.front() ? '?' : '&';
    appendEscaped(address, parameter.first);
    address += '=';
    appendEscaped(address, parameter.second);
  }
  return address;
}

const std::string& textOf(const InputTexts& inputs, std::string_view name) {
  static const std::string kNothing;
  const auto found = std::find_if(inputs.begin(), inputs.end(), [&](const auto& input) { return input.first == name; });
  return found == inputs.end() ? kNothing : found->second;
}

}  // namespace quadrica::ui
