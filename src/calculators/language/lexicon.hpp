#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "report/report.hpp"

/// The functions and plain words of the small language, as the registry declares them.
namespace quadrica {

/// What some words ask for.
struct Meaning {
  const CalculatorInfo* calculator = nullptr;
  /// Its value that they stand for; empty for its whole answer.
  std::string value;
  /// The words as they were declared, and the stem of each.
  std::string words;
  std::vector<std::string> stems;
  /// The words are the calculator's id, and no phrase of it.
  bool isId = false;

  bool has(std::string_view stem) const;
};

/// The calculator with this id, or null if there is none.
const CalculatorInfo* calculatorNamed(std::string_view id);
const InputSpec* inputNamed(const CalculatorInfo& calculator, std::string_view name);

/// Every phrase, and after them every calculator's id.
const std::vector<Meaning>& meanings();
/// What a function such as class_group or Diagonalize may mean, the likeliest first.
std::vector<const Meaning*> meaningsOfFunction(const std::string& name);

/// Whether some calculator has an input of this name.
bool isInputName(const std::string& word);
/// Whether a phrase holds a word with this stem.
bool isPhraseStem(const std::string& stem);
/// Whether the calculator's title, phrases, keywords, inputs or choices hold a word with this stem.
bool speaksOf(const CalculatorInfo& calculator, const std::string& stem);

/// The word of a phrase that differs from the stem by one slip of the finger; empty if there is none, or if
/// the stem is a known word itself.
std::string wordMistypedAs(const std::string& stem);
/// Up to three calculators whose words come nearest to those of the text, a typing error allowed.
std::vector<const CalculatorInfo*> nearestCalculators(std::string_view text);

/// Ways to complete the word at the end of the text: the names, then phrases, or with `asFunctions` functions.
std::vector<Chip> completionsOf(const std::string& input, const std::string& text,
                                const std::vector<std::string>& names, bool asFunctions);

}  // namespace quadrica
