#pragma once

#include "study/exercise.hpp"
#include "ui/sheet/sheet.hpp"

namespace quadrica::ui {

/// How the core's `packedExercises` is told of one exercise. Without a seed, it draws one.
std::string listEntry(const std::string& id, int level, const std::string& seed);

/// The prompt with its statements and data, after some words such as its number.
Element questionCard(const Exercise& exercise, const Prose& lead = {});
/// The answer, the working and the link to the calculator.
Elements solutionElements(const Exercise& exercise);

/// "2 of 3 marks", or with halves "1½ of 3 marks".
std::string marksInWords(double earned, int total);

/// An exercise with what the student has answered, and what the core has said of that.
class Question {
 public:
  Question() = default;
  /// The names of its fields begin with `prefix`, on the page and among the `parameters`, which give the answers so
  /// far.
  Question(Exercise exercise, std::string prefix, const InputTexts& parameters);

  const Exercise& exercise() const { return exercise_; }
  int totalMarks() const;
  std::size_t partsAnswered() const;
  /// The answers that are not empty, under the names of their fields.
  InputTexts parameters() const;

  /// Returns whether the form now differs in more than this field's text.
  bool edit(const std::string& field, const std::string& text);
  /// Returns whether the action was one of the question's own, and so changed an answer.
  bool act(std::string_view action);

  /// The arguments of the core's `packedMarking`.
  std::string markingArguments() const;
  /// Takes only how the answers were read, which gives nothing away.
  void takeReading(const Marking& marking);
  void takeVerdict(Marking marking);
  /// The verdict on the answers as they now stand, if there is one.
  const std::optional<Marking>& verdict() const { return verdict_; }
  /// Requires a verdict.
  double marksEarned() const;

  /// Adds the fields to the form, each with its verdict below it, and their echoes to the remarks.
  void addFields(Sheet& sheet) const;
  /// The answers as text that can no longer be changed, each with its verdict.
  Elements markedAnswers() const;

 private:
  bool isAnswered(std::size_t part) const;
  /// Of an exercise that asks for an order: the numbers of the statements in the answer, from 1.
  std::vector<std::size_t> order() const;
  void addOrdering(Elements& form) const;
  Element verdictOn(std::size_t part) const;

  Exercise exercise_;
  std::string prefix_;
  InputTexts answers_;
  Report remarks_;
  std::optional<Marking> verdict_;
  /// A part keeps its verdict while others are edited.
  std::vector<std::optional<PartMarking>> partVerdicts_;
};

}  // namespace quadrica::ui
