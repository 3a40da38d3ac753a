#pragma once

#include "report/formula.hpp"

/// Words in running text that lead to another page: a Text whose one child holds the address. Writers that cannot
/// link see only the words.
namespace quadrica {

inline Formula linkedWords(std::string words, std::string address) {
  return {.kind = Formula::Kind::Text, .text = std::move(words), .children = {Formula::words(std::move(address))}};
}

/// The address that a part of some prose links to, or "" if it is no link.
inline std::string addressOf(const Formula& part) {
  return part.kind == Formula::Kind::Text && !part.children.empty() ? part.children[0].text : "";
}

}  // namespace quadrica
