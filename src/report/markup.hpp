#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "report/formula.hpp"

/// Formulas and prose written as patterns in a small part of LaTeX. Each # takes the next argument:
///
///     math("\\det A = # · # − 1", a, b)
///     prose("Divide row # by the pivot $a_{##} = #$.", i, i, j, pivot)
///
/// In mathematics: ^ _ { }, \frac, \sqrt, \text, \op{name}, \mark, \quad, \mod{m}, \mathbb, the commands of
/// symbols.cpp or their Unicode symbols, and \det, \rank, \sin and the like. Matching ( ), [ ] and \{ \} become fences,
/// as do \abs{x}, \norm{x} and \left \right. \matrix{a & b \\ c & d} is a bracketed matrix.
/// In prose: $mathematics$, **bold**, and \ before a character to keep it plain.
/// Patterns are our own text. What a user typed goes in as an argument, so it is never read as markup.
namespace quadrica {

inline const Formula& toFormula(const Formula& formula) { return formula; }
inline Formula toFormula(const Prose& prose) { return Formula{.children = prose.parts}; }
/// A string argument is set as words.
inline Formula toFormula(std::string_view words) { return Formula::words(std::string(words)); }
inline Formula toFormula(const std::string& words) { return Formula::words(words); }
inline Formula toFormula(const char* words) { return Formula::words(words); }

/// A number in decimal notation such as "-12.5" or "1.5e-7", with a real minus sign and a power of ten.
Formula numeral(std::string_view decimal);

template <std::integral Count>
Formula toFormula(Count count) {
  return numeral(std::to_string(count));
}

/// Refers to whatever has a `toFormula`. It owns nothing, so the thousands of calls that pass some need no code to
/// clean up, which keeps the download small.
class PatternArgument {
 public:
  template <class T>
  explicit PatternArgument(const T& value) : value_(&value), typeset_(typeset<T>) {}
  explicit PatternArgument(const char* words) : value_(words), typeset_(typesetWords) {}

  Formula formula() const { return typeset_(value_); }

 private:
  template <class T>
  static Formula typeset(const void* value) {
    return toFormula(*static_cast<const T*>(value));
  }
  static Formula typesetWords(const void* words) { return toFormula(static_cast<const char*>(words)); }

  const void* value_;
  Formula (*typeset_)(const void*);
};

/// All throw an internal error if the pattern is malformed or the arguments do not match its places.
Formula fillMath(const char* pattern, std::initializer_list<PatternArgument> arguments);
Prose fillProse(const char* pattern, std::initializer_list<PatternArgument> arguments);
Prose fillProse(std::string_view pattern, std::vector<Formula> arguments);

template <class... Arguments>
Formula math(const char* pattern, const Arguments&... arguments) {
  return fillMath(pattern, {PatternArgument(arguments)...});
}

template <class... Arguments>
Prose prose(const char* pattern, const Arguments&... arguments) {
  return fillProse(pattern, {PatternArgument(arguments)...});
}

template <class... Arguments>
Formula math(std::string_view pattern, const Arguments&... arguments) {
  return math(std::string(pattern).c_str(), arguments...);
}

template <class... Arguments>
Prose prose(std::string_view pattern, const Arguments&... arguments) {
  return prose(std::string(pattern).c_str(), arguments...);
}

}  // namespace quadrica
