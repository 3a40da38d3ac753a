#pragma once

#include "calculators/language/calls.hpp"
#include "calculators/language/words.hpp"

/// The mathematics between the words of a request, as arguments for a calculator.
namespace quadrica {

struct Stretch {
  std::string text;
  Span place;
  /// The input that a word such as "over" or "at" gives it to; may be empty.
  std::string keyword;
  /// The word before it; empty if there is none.
  std::string after;
};

/// The stretches of mathematics between words and commas. With `atBlanks`, blanks part them too.
std::vector<Stretch> stretchesOf(std::string_view text, const Pieces& pieces, const Meaning& meaning,
                                 bool atBlanks = false);

/// Drops the "v1 =" of "v1 = (1, 2)", which only labels a vector or a matrix.
void dropListLabel(Stretch& stretch);

/// Takes out the letters of "for which a" and "for x and y", and warns where the answer is for more than these.
void dropAskedLetters(Pieces& pieces, Setting& setting);

/// They refer to the setting.
std::vector<Argument> argumentsFor(const Meaning& meaning, Setting& setting, std::string_view text,
                                   const Pieces& pieces);

/// An argument whose text stands at `place`, and may be an expression of the language.
Argument argumentAt(Setting& setting, std::string text, const Span& place, std::string keyword = {});

/// A and b, if the text is an equation A x = b; else nothing. The text stands at `place`.
std::vector<Argument> matrixAndRightSide(Setting& setting, const std::string& text, const Span& place);

/// Adds to the names what the text itself defines, as in "det(A) where A = [1, 2; 3, 4]", and blanks it out there.
/// Returns those names.
std::vector<std::string> takeDefinitions(std::string& text, Names& names);

}  // namespace quadrica
