#include "notation/rewrites.hpp"

#include "base/decoding.hpp"

namespace quadrica {
namespace {

std::string_view takeCharacters(std::string_view& rest, std::size_t count) {
  const std::string_view before = rest;
  for (; count > 0 && !rest.empty(); --count) takeCharacter(rest);
  return before.substr(0, before.size() - rest.size());
}

}  // namespace

Span spanning(const Span& first, const Span& last) {
  return {first.position, last.position + last.length - first.position};
}

bool touch(const Span& left, const Span& right) { return left.position + left.length == right.position; }

std::string textAt(std::string_view text, const Span& place) {
  takeCharacters(text, place.position);
  return std::string(takeCharacters(text, place.length));
}

Rewrite bracketing(std::string title, const Source& source, const Span& place) {
  return {std::move(title), place, "(" + textAt(source.text(), place) + ")"};
}

Rewrite combined(std::string title, std::string_view text, const std::vector<Rewrite>& edits) {
  Rewrite all{std::move(title), spanning(edits.front().place, edits.back().place), {}};
  std::size_t at = all.place.position;
  takeCharacters(text, at);
  for (const Rewrite& edit : edits) {
    all.replacement += takeCharacters(text, edit.place.position - at);
    all.replacement += edit.replacement;
    takeCharacters(text, edit.place.length);
    at = edit.place.position + edit.place.length;
  }
  return all;
}

}  // namespace quadrica
