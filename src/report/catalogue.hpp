#pragma once

#include <string>
#include <utility>
#include <vector>

/// What the fronts know about a calculator: everything but its mathematics.
namespace quadrica {

/// What an input holds. The kind decides how its text is read, checked and echoed, and which editor the page offers.
enum class InputKind {
  Matrix,
  SquareMatrix,
  SymmetricMatrix,
  Vector,      ///< A row or a column.
  Form,        ///< A quadratic form: a polynomial or its symmetric matrix.
  BinaryForm,  ///< An integral binary form: [a,b,c] or ax²+bxy+cy².
  Equation,    ///< A polynomial equation; without "=" the right side is 0.
  Expression,  ///< A formula that the calculator evaluates itself.
  Number,
  Integer,
  Names,   ///< A list of variables.
  Ring,    ///< The `over` input; `choices` are suggestions.
  Choice,  ///< One of `choices`.
  Table,   ///< Rows of data, perhaps under a header.
  Text,    ///< Text that the calculator reads itself.
  Lines,   ///< The same in several lines, each of which gets a result of its own.
  System,  ///< A matrix, an augmented matrix, or linear equations.
};

/// Whether the kind can be edited as a grid of cells.
inline bool hasGrid(InputKind kind) {
  return kind == InputKind::Matrix || kind == InputKind::SquareMatrix || kind == InputKind::SymmetricMatrix ||
         kind == InputKind::Vector || kind == InputKind::Form || kind == InputKind::System;
}

/// The widest entries that an input accepts. Each level includes those before it.
enum class Entries {
  Integers,
  Rationals,
  Reals,    ///< Real square roots are allowed too.
  Numbers,  ///< The imaginary unit i is allowed too.
  Letters,  ///< Polynomials in letters, and their quotients, are allowed too.
};

struct InputSpec {
  std::string name;
  std::string label;
  InputKind kind = InputKind::Matrix;
  Entries entries = Entries::Rationals;
  bool optional = false;
  /// The text that stands in when the input is left empty. An input with a fallback is optional.
  std::string fallback;
  /// One sentence below the field.
  std::string help;
  std::vector<std::string> choices;
  /// If not 0, the page offers to fill the input with an integer of this many bits from the system's random source.
  int randomBits = 0;
  /// Whether a Form takes a matrix that is not symmetric. It then stands for its symmetric part, with a warning.
  bool takesSymmetricPart = false;

  bool required() const { return !optional && fallback.empty(); }
};

/// The text of each input, by name.
using InputTexts = std::vector<std::pair<std::string, std::string>>;

struct Preset {
  std::string title;
  InputTexts inputs;
};

/// Plain words that ask for a calculator, in lower case and British spelling. With underscores for blanks they also
/// name a function, which gives the calculator's `value`.
struct Phrase {
  std::string words;
  std::string value;
};

struct CalculatorInfo {
  std::string id;
  std::string title;
  std::string chapter;
  /// One sentence on what it does.
  std::string summary;
  /// Further words that students search for.
  std::vector<std::string> keywords;
  std::vector<InputSpec> inputs;
  /// The names in a report's `values`, each with its meaning.
  std::vector<std::pair<std::string, std::string>> values;
  /// The first is loaded when the calculator opens.
  std::vector<Preset> presets;
  std::vector<Phrase> phrases;
};

}  // namespace quadrica
