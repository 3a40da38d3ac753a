#include "base/spelling.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace quadrica {

std::string stemOf(std::string_view word) {
  // The first ending that fits is replaced.
  constexpr std::pair<std::string_view, std::string_view> kEndings[] = {{"isations", "ise"},
                                                                        {"isation", "ise"},
                                                                        {"ising", "ise"},
                                                                        {"ised", "ise"},
                                                                        {"completing", "complete"},
                                                                        {"reduction", "reduce"},
                                                                        {"reduced", "reduce"},
                                                                        {"solving", "solve"},
                                                                        {"atrices", "atrix"},
                                                                        {"vertices", "vertex"},
                                                                        {"indices", "index"},
                                                                        {"axes", "axis"},
                                                                        {"bases", "basis"},
                                                                        {"foci", "focus"},
                                                                        {"ima", "imum"},
                                                                        {"rema", "remum"},
                                                                        {"rata", "ratum"},
                                                                        {"principle", "principal"},
                                                                        {"centers", "centre"},
                                                                        {"center", "centre"},
                                                                        {"sses", "ss"},
                                                                        {"ies", "y"},
                                                                        {"ss", "ss"},
                                                                        {"is", "is"},
                                                                        {"us", "us"},
                                                                        {"s", ""}};
  std::string stem(word);
  for (char& c : stem) c = isLatinLetter(c) ? static_cast<char>(c | ' ') : c;
  if (stem.size() < 4) return stem;
  if (const std::size_t z = stem.find("iz", 3); z != std::string::npos) stem[z + 1] = 's';
  for (const auto& [ending, replacement] : kEndings) {
    if (stem.ends_with(ending)) return stem.replace(stem.size() - ending.size(), ending.size(), replacement);
  }
  return stem;
}

std::vector<std::string> stemsOf(std::string_view text) {
  std::vector<std::string> stems;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t start = at;
    while (at < text.size() && isLatinLetter(text[at])) ++at;
    if (at > start) stems.push_back(stemOf(text.substr(start, at - start)));
  }
  return stems;
}

bool isTypoOf(std::string_view typed, std::string_view word) {
  if (std::max(typed.size(), word.size()) < 5) return typed == word;
  while (!typed.empty() && !word.empty() && typed.front() == word.front()) {
    typed.remove_prefix(1);
    word.remove_prefix(1);
  }
  while (!typed.empty() && !word.empty() && typed.back() == word.back()) {
    typed.remove_suffix(1);
    word.remove_suffix(1);
  }
  const bool isSwap = typed.size() == 2 && word.size() == 2 && typed[0] == word[1] && typed[1] == word[0];
  return isSwap || std::max(typed.size(), word.size()) <= 1;
}

}  // namespace quadrica
