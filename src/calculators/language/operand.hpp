#pragma once

#include <memory>
#include <optional>

#include "calculators/kit/answer.hpp"

namespace quadrica {

/// A calculator's run, as a function or a request in words asked for it.
struct Calculation {
  const CalculatorInfo* calculator = nullptr;
  InputTexts inputs;
  Report report;
};

/// A value of the small language.
struct Operand {
  enum class Kind {
    Number,    ///< Held as a 1×1 matrix.
    Identity,  ///< A multiple of E whose size is not yet known, held as a 1×1 matrix.
    Vector,    ///< A matrix of one row or column that is reported as a list.
    Matrix,
    Other,  ///< Takes no part in arithmetic: words, yes or no, a formula such as sin x, a calculator's whole answer.
  };

  Kind kind = Kind::Matrix;
  Matrix<Scalar> entries;
  /// The part of the expression that it stands for.
  Formula name;
  /// A vector, or the transpose of one, turns from a row into a column and back where only that fits.
  bool turns = false;
  /// If not 0, the entries are rounded, and none is further than this from the truth.
  double error = 0;
  /// The value for programs, and its look. They are set for an Other, and for what a calculator gave.
  std::optional<Value> given;
  Formula look;
  /// The Other is a formula or an equation, which `given` holds as text.
  bool isFormula = false;
  /// The Other stands for all of a calculator's answer.
  bool isWholeAnswer = false;
  /// The letters that arguments replace, if it was defined as in "q(x, y) = …".
  std::vector<std::string> parameters;
  std::shared_ptr<const Calculation> origin;

  static Operand number(const Scalar& value, Formula name = {});
  static Operand vector(const std::vector<Scalar>& entries, Formula name = {});
  static Operand other(Value value, Formula look);
  /// Numbers, and lists of them, become operands of arithmetic; anything else an Other.
  static Operand of(const Value& value);

  bool isSized() const { return kind == Kind::Vector || kind == Kind::Matrix; }
  bool isRounded() const { return error > 0; }
  const Scalar& number() const { return entries(0, 0); }
};

/// The operand as a value for programs. A rounded one keeps only the digits that are right.
Value toValue(const Operand& a);
Formula toFormula(const Operand& a);
Formula decimalBeside(const Operand& a);
std::vector<InputKind> inputsFitting(const Operand& a, const Value& value);

/// The text of the value for a calculator's input. Refuses a rounded one.
std::string exactText(const Operand& a);

/// A bound on the absolute values of the true entries. They must hold no letters.
double magnitudeOf(const Operand& a);

}  // namespace quadrica
