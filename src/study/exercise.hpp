#pragma once

#include <string>
#include <vector>

#include "report/fields.hpp"

/// Exercises as plain data, which the page can decode without linking the mathematics.
namespace quadrica {

constexpr int kExerciseLevels = 3;

/// A kind of exercise.
struct ExerciseInfo {
  std::string id;
  std::string title;
  std::string chapter;
  /// The id of the topic that teaches it.
  std::string topic;
};

struct Exercise {
  /// Set, and nothing else, for an unknown id or level.
  std::optional<Error> error;
  Prose prompt;
  /// The data of the exercise, a displayed line each.
  std::vector<Formula> given;
  /// What the student fills in.
  std::vector<InputSpec> answerFields;
  /// From a nudge to nearly the answer.
  std::vector<Prose> hints;
  /// A right answer as it can be typed, and typeset with a line for each field.
  InputTexts solution;
  std::vector<Result> results;
  /// A second right answer, where the question leaves a choice; otherwise empty.
  InputTexts alternative;
  std::vector<Step> working;
  /// The calculation that solves it; the calculator's id is empty if there is none.
  Link calculation;
};

struct Marking {
  bool correct = false;
  /// Praise, or what went wrong.
  Prose feedback;
  /// How each readable answer was read.
  std::vector<Echo> echoes;
  /// The first answer that is missing or cannot be read. Such an attempt is not correct, but it is no mistake either.
  std::optional<Error> error;
  /// The names of the fields that were read and are wrong.
  std::vector<std::string> wrongFields;
};

void visitFields(auto& visit, IsA<ExerciseInfo> auto& item) {
  visit("id", item.id);
  visit("title", item.title);
  visit("chapter", item.chapter);
  visit("topic", item.topic);
}

void visitFields(auto& visit, IsA<Exercise> auto& item) {
  visit("error", item.error);
  visit("prompt", item.prompt);
  visit("given", item.given);
  visit("answerFields", item.answerFields);
  visit("hints", item.hints);
  visit("solution", item.solution);
  visit("results", item.results);
  visit("alternative", item.alternative);
  visit("working", item.working);
  visit("calculation", item.calculation);
}

void visitFields(auto& visit, IsA<Marking> auto& item) {
  visit("correct", item.correct);
  visit("feedback", item.feedback);
  visit("echoes", item.echoes);
  visit("error", item.error);
  visit("wrongFields", item.wrongFields);
}

}  // namespace quadrica
