#pragma once

#include <optional>

#include "report/formula.hpp"

namespace quadrica {

/// A short form, with the middle left out of long numbers, long rows and large tables. Nothing if none is that long.
std::optional<Formula> folded(const Formula& formula);
std::optional<Prose> folded(const Prose& prose);

/// The short form, or the thing itself if it is short.
template <class Text>
Text brief(const Text& text) {
  std::optional<Text> shorter = folded(text);
  return shorter ? *std::move(shorter) : text;
}

}  // namespace quadrica
