#pragma once

#include "study/exercises/part.hpp"

/// Answers as students write them: "x=17, y=2", "h(-32) = 2", "x ≡ 33 (mod 285)", "t = ±2", "no solution".
namespace quadrica {

struct WrittenAnswer {
  /// The value alone, as the field's kind of input reads it; `kNone` for "there is none".
  std::string text;
  /// What followed "mod", if anything did.
  std::string modulus;
};

WrittenAnswer valueWritten(const Part& part, std::string_view typedText);

enum class LeftToDo {
  Nothing,
  Arithmetic,  ///< Numbers are still to be added or multiplied.
  TheTask,     ///< A function or a product of matrices is left for us to work out.
};

LeftToDo leftToDo(const std::string& value);

/// The fewest digits that follow a decimal mark anywhere in the text, or 0.
int decimalPlaces(std::string_view text, bool commaIsMark);

}  // namespace quadrica
