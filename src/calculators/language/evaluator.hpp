#pragma once

#include <map>
#include <set>

#include "calculators/language/matrix_operations.hpp"
#include "calculators/language/operand.hpp"
#include "notation/vocabulary.hpp"

namespace quadrica {

/// Named values. It remembers what it was asked, so that a result can be kept until one of those answers changes.
class Names {
 public:
  struct Entry {
    Operand value;
    /// If not empty, the name has no value, and this says why.
    std::string fault;
    /// An expression without names that gives the value; empty if it would be too long.
    std::string source;
  };
  using Table = std::map<std::string, std::shared_ptr<const Entry>>;

  void define(const std::string& name, Operand value) {
    table[name] = std::make_shared<Entry>(Entry{std::move(value)});
  }
  /// The name's entry, or null if it is not defined.
  const Entry* find(const std::string& name) const;

  Table table;
  /// The names that were looked up, each with its entry, or with null if it was not defined.
  mutable Table asked;
  /// The names whose values were taken.
  mutable std::set<std::string> used;
};

/// What the texts of one calculation share. Steps, checks and warnings go to the answer.
struct Setting {
  Setting(const Names& known, Answer& collected, const Domain& ring)
      : names(known), answer(collected), over(ring), operations(collected, over) {}

  const Names& names;
  Answer& answer;
  Domain over;
  MatrixOperations operations;
  /// As `matrix` has it: [1, 2] is a 1×2 matrix, E always the identity, and an undefined capital a letter.
  bool isMatrixArithmetic = false;
  std::vector<Doubt> doubts;
  std::size_t depth = 0;
};

/// One text of the small language, read, and worked out on demand. Errors mark their place in that text.
class Evaluator : Vocabulary {
 public:
  Evaluator(Setting& setting, std::string_view text);
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  ~Evaluator() override { --setting_.depth; }

  const Expression& expression() const { return expression_; }
  /// Whether it holds a name, a function of the language or arithmetic with matrices, which other readers lack.
  bool computes() const { return computes(expression_); }
  Operand value();
  /// The text for a calculator's input: as typed where its own reader can take that, and else worked out.
  std::string textFor(InputKind kind) { return textFor(kind, expression_); }
  /// The text with the source of each name in its place; empty if one has none.
  std::string withoutNames() const;
  /// The names that stand in it.
  std::vector<std::string> usedNames() const;

 private:
  bool isName(const std::string& word) const override { return setting_.names.find(word) != nullptr; }
  bool isFunction(const std::string& word) const override;
  bool isKeyword(const std::string& word) const override;

  std::size_t vectorLength(const Expression& e) const;
  void readProductSigns(Expression& e, Source& source);

  bool isNamed(const Expression& e) const;
  bool isOwnCall(const Expression& e) const;
  bool holdsOwnWords(const Expression& e) const;
  bool computes(const Expression& e) const;
  bool isScalarFormula(const Expression& e) const;
  void collectNames(const Expression& e, std::vector<const Expression*>& found) const;

  Operand valueOf(const Expression& e);
  /// The value of the expression for use in arithmetic; one of the kind Other is refused.
  Operand operandOf(const Expression& e);
  Operand compute(const Expression& e);
  Operand named(const std::string& letter, const Formula& name) const;
  Operand literal(const Expression& e, const Formula& name);
  Operand chain(const Expression& e);
  Operand quotient(const Expression& e, const Formula& name);
  Operand power(const Expression& e, const Formula& name);

  // functions.cpp
  Operand call(const Expression& e, const Formula& name);
  std::optional<Operand> builtIn(const Expression& e, const Formula& name);
  Operand entryOf(const Expression& e, const Formula& name);
  Operand memberOf(const Expression& e, const Formula& name);
  Operand applied(const Operand& function, const Expression& e);
  Operand calculated(const Expression& e, const std::string& member);
  std::string textFor(InputKind kind, const Expression& e);
  std::string spelledText(const Expression& e);
  void spell(const Expression& e, const Span& within, std::vector<Rewrite>& edits);

  Setting& setting_;
  std::string text_;
  Expression expression_;
  /// Inside "q(x, y) = …" these hide any names.
  std::vector<std::string> declared_;
  bool inEntry_ = false;
};

/// Whether the Power is A^T.
bool isTransposition(const Expression& e);

/// Adds a check of the value itself if its working gave none.
void checkIfUnchecked(Answer& answer, const Expression& expression, const Operand& value, const Names& names);

}  // namespace quadrica
