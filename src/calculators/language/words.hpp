#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "calculators/language/evaluator.hpp"

namespace quadrica {

/// A word of a request, or a stretch of mathematics without blanks outside its brackets.
struct Piece {
  std::string text;
  Span place;
  /// The stem of a word; empty for mathematics.
  std::string stem;
  /// A comma or a full stop follows it.
  bool endsItem = false;

  bool isWord() const { return !stem.empty(); }
};

using Pieces = std::vector<Piece>;

/// The text with signs for "times", "plus", "minus", "squared" and "cubed", "=" for "≡", and no brackets around
/// "(mod 7)". All else keeps its place.
std::string withSigns(std::string_view text);

/// Names, products of letters and the functions of formulas count as mathematics. Question marks are dropped. A text
/// that is so long that it must be data has no pieces.
Pieces piecesOf(std::string_view text, const Names& names);
Pieces wordsAmong(const Pieces& pieces);
/// The known words that the pieces begin with.
Pieces leadingWords(const Pieces& pieces);
bool hasStem(const Pieces& pieces, std::string_view stem);

/// Whether the word only holds a sentence together, as "find", "the" and "matrix" do.
bool isFiller(const std::string& stem);

}  // namespace quadrica
