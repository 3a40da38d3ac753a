#pragma once

#include <functional>

#include "calculators/kit/calculator.hpp"
#include "calculators/parameters/letter_formulas.hpp"
#include "math/cases/cases.hpp"

/// The one presentation of an answer that depends on letters.
namespace quadrica::parametric {

/// The work allowed for a part that an answer can do without.
constexpr std::int64_t kOptionalSteps = 300'000'000;

/// Does the work, and says whether it kept within these steps and within the limits of its methods.
bool finishes(std::int64_t steps, const std::function<void()>& work);

/// A formula with letters, under its name.
using Named = std::pair<Formula, Scalar>;

/// The answer in one case.
struct Outcome {
  Value value;
  /// As it stands in the table, and after the question's `lead`. Equal words make one case.
  Prose words;
  /// Whether the calculator takes the inputs with such values put in.
  bool opens = true;
};

struct Question {
  /// The calculator that answers for given values, and its inputs for them.
  std::string calculator;
  std::function<InputTexts(const Substitution&)> inputsAt;
  /// Starts a sentence that an outcome ends, such as "The rank is".
  std::string lead;
  /// Heads the column of the outcomes.
  std::string heading;
  /// All that holds letters. Where a denominator among them is 0, the answer is "undefined".
  std::vector<Scalar> entries;
  /// With one letter, the answer changes only at the zeros of these.
  std::vector<Scalar> critical;
  std::function<Outcome(Place&)> decide;
  /// The value of the outcome by the method for numbers, which checks the cases.
  std::function<Value(const Substitution&)> onNumbers;
  /// With several letters, a long condition on one of these is written by its name.
  std::vector<Named> names;
};

/// Why the letters cannot be split into real cases, or nothing if they can.
std::string obstacleToCases(const std::vector<Scalar>& entries, const Domain& over);
/// Refuses the input with that reason.
void requireRealLetters(const Inputs& inputs, const char* input, const std::vector<Scalar>& entries);
/// For `inputsAt`: one input that is a matrix.
std::function<InputTexts(const Substitution&)> matrixAt(const char* input, Matrix<Scalar> a);

class CaseTable {
 public:
  explicit CaseTable(Question question);

  const std::vector<std::string>& letters() const { return letters_; }
  bool isOnLine() const { return !cases_.cells.empty(); }
  Cases& cases() { return cases_; }
  const Outcome& outcome(std::size_t answer) const { return outcomes_[answer]; }
  /// The outcome that holds apart from special values, if there is one.
  const Outcome* general() const;
  /// Whether some case has this answer.
  bool gives(const Value& value) const;
  /// "−1 < k ≤ 2", or "a ≠ 0 and b = 1".
  Formula conditionOf(const Part& part) const;
  /// The exact value of a cell that is a root, or else its name.
  Formula rootAt(std::size_t cell) const;

  /// The value `cases`, a headline, the table with each case's own calculation, and the check.
  void show(Answer& answer);
  /// A step that factors the quantities, and with one letter names their roots.
  void writeRoots(Answer& answer, Prose reason, const std::vector<Named>& quantities);
  /// With one letter: a step that lists the signs of the quantities and the outcome, for each root and interval.
  void writeSignChart(Answer& answer, Prose rule, const std::vector<Named>& quantities);
  /// A step for each special value or set of values, which opens its own calculation. `workingAt` gives the lines that
  /// stand in it, from a function that simplifies a formula there; without any, the step is left out.
  using Simplifier = std::function<Scalar(const Scalar&)>;
  void writeSpecialCases(Answer& answer, const std::function<std::vector<Formula>(const Simplifier&)>& workingAt);
  /// The calculation at these values, if there is one.
  std::optional<Opening> openingAt(const Substitution& values, std::size_t answer, bool isExample) const;

 private:
  static constexpr const char* kUndefined = "undefined";

  struct Row {
    Formula condition;
    std::size_t answer;
  };

  void chooseRemainder();
  void nameLongPolynomials();
  Formula rootsFormula(std::size_t answer, bool isGeneral) const;
  std::size_t numberOf(Outcome outcome);
  std::vector<Row> rows() const;
  std::optional<Opening> openingOf(const Part& part) const;
  Prose headlineOf(const std::vector<Row>& listed) const;
  Prose notes();
  void check(Answer& answer);

  Question question_;
  std::vector<std::string> letters_;
  Scalar denominator_;
  std::vector<Outcome> outcomes_;
  std::vector<std::string> keys_;
  Cases cases_;
  /// With several letters: an answer with many parts, which is stated for "all other values" instead.
  std::optional<std::size_t> remainder_;
  /// What the conditions call by name.
  std::vector<Named> abbreviations_;
};

/// Nothing if several letters make the cases too many to find. With one letter that is a limit error.
std::optional<CaseTable> tableIfWorkable(const Question& question);
/// Stands in for such a table: the quantities whose signs decide, the rule for them, and a warning.
void showConditions(Answer& answer, const Prose& rule, const std::vector<Named>& quantities);

}  // namespace quadrica::parametric
