#include "base/text.hpp"

namespace quadrica {

std::size_t sequenceLength(char lead) {
  const auto byte = static_cast<unsigned char>(lead);
  if (byte < 0xC0) return 1;
  if (byte < 0xE0) return 2;
  return byte < 0xF0 ? 3 : 4;
}

std::size_t countCodePoints(std::string_view utf8) {
  std::size_t count = 0;
  for (const char byte : utf8) count += (static_cast<unsigned char>(byte) & 0xC0) != 0x80;
  return count;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r\n";
  const auto first = text.find_first_not_of(kBlanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kBlanks) - first + 1);
}

std::vector<std::string> split(std::string_view text, std::string_view separator) {
  std::vector<std::string> parts;
  if (text.empty()) return parts;
  for (std::size_t end = 0; end != std::string_view::npos;) {
    end = text.find(separator);
    parts.emplace_back(text.substr(0, end));
    if (end != std::string_view::npos) text.remove_prefix(end + separator.size());
  }
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string joined;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) joined += separator;
    joined += parts[i];
  }
  return joined;
}

std::string listInWords(const std::vector<std::string>& items, std::string_view conjunction) {
  if (items.size() < 2) return join(items, "");
  return join({items.begin(), items.end() - 1}, ", ") + " " + std::string(conjunction) + " " + items.back();
}

std::string counted(std::size_t count, std::string_view singular, std::string_view plural) {
  std::string words = std::to_string(count) + " ";
  if (count == 1) return words.append(singular);
  return plural.empty() ? words.append(singular).append("s") : words.append(plural);
}

std::string withLimit(const char* sentence, std::size_t limit) {
  std::string number = std::to_string(limit);
  if (limit == 1'000'000) {
    number = "a million";
  } else if (limit >= 10'000) {
    for (std::size_t end = number.size(); end > 3; end -= 3) number.insert(end - 3, ",");
  }
  std::string text = sentence;
  return text.replace(text.find('#'), 1, number);
}

}  // namespace quadrica
