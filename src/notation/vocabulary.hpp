#pragma once

#include <string>

#include "notation/expression.hpp"
#include "notation/source.hpp"

namespace quadrica {

/// The words that a text of the small language may hold besides those of every formula.
class Vocabulary {
 public:
  virtual ~Vocabulary() = default;

  /// Such a word is read as one Letter, however long it is.
  virtual bool isName(const std::string& word) const = 0;
  /// Before a round bracket, such a word is read as a Call with any number of operands, which may be equations.
  virtual bool isFunction(const std::string& word) const = 0;
  /// Among the operands of a Call, "word=text" is read as the Call "=word" of a Letter that holds the text.
  virtual bool isKeyword(const std::string& word) const = 0;
};

/// Reads rows or a formula. Beyond other formulas, "A[1, 2]" is the Call "[]" of A, 1 and 2, and "f(A).T" the Call ".T"
/// of f(A).
Expression parseWith(const Vocabulary& vocabulary, Source& source);

}  // namespace quadrica
