#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "report/fields.hpp"

/// Exercises as plain data, which the page can decode without linking the mathematics.
namespace quadrica {

constexpr int kExerciseLevels = 3;
/// From this run on, a kind has only a handful of answers, such as yes and no.
constexpr int kRunOfFewAnswers = 3;

/// A kind of exercise.
struct ExerciseInfo {
  std::string id;
  std::string title;
  std::string chapter;
  /// The id of the topic that teaches it.
  std::string topic;
  /// So many right answers in a row count as solving it. More than 1 where the answers are so few that a guess may hit.
  int run = 1;
};

struct Exercise {
  /// Set, and nothing else, for an unknown id or level.
  std::optional<Error> error;
  std::string id;
  std::string seed;
  int level = 1;
  Prose prompt;
  /// Numbered sentences that the question is about, such as the steps of a proof.
  std::vector<Prose> statements;
  /// The answer is a list of their numbers, in some order.
  bool asksForOrder = false;
  /// The data of the exercise, a displayed line each.
  std::vector<Formula> given;
  /// What the student fills in.
  std::vector<InputSpec> answerFields;
  /// What each of them is worth.
  std::vector<int> marks;
  /// The hints in order, from a nudge to nearly the answer.
  std::vector<Prose> hints;
  /// A right answer as it can be typed, and typeset with a line for each field.
  InputTexts solution;
  std::vector<Result> results;
  /// A second right answer, where the question leaves a choice; otherwise empty.
  InputTexts alternative;
  std::vector<Step> working;
  /// The same with its last steps left blank.
  std::vector<Step> outline;
  /// For the student's own working: the inputs of the calculator `check`, with its first line. May be empty.
  InputTexts firstLine;
  /// The calculation that solves it; the calculator's id is empty if there is none.
  Link calculation;
};

/// What one field of the answer earns.
struct PartMarking {
  enum class Verdict {
    Right,
    Carried,     ///< Wrong, but it follows rightly from an earlier wrong part, and so keeps its marks.
    Unfinished,  ///< Rounded, or with arithmetic left to do. It is no mistake.
    Wrong,
    Unread,  ///< Missing or unreadable, which is no mistake either.
  };

  Verdict verdict = Verdict::Unread;
  double marks = 0;
  Prose feedback;
};

struct Marking {
  bool correct = false;
  /// The share of the marks that was earned.
  double score = 0;
  /// Praise, or what went wrong.
  Prose feedback;
  /// How each readable answer was read.
  std::vector<Echo> echoes;
  /// The first answer that is missing or cannot be read. The others are marked all the same.
  std::optional<Error> error;
  /// One for each field.
  std::vector<PartMarking> parts;

  bool hasMistake() const {
    return std::any_of(parts.begin(), parts.end(),
                       [](const PartMarking& part) { return part.verdict == PartMarking::Verdict::Wrong; });
  }
};

void visitFields(auto& visit, IsA<ExerciseInfo> auto& item) {
  visit("id", item.id);
  visit("title", item.title);
  visit("chapter", item.chapter);
  visit("topic", item.topic);
  visit("run", item.run);
}

void visitFields(auto& visit, IsA<Exercise> auto& item) {
  visit("error", item.error);
  visit("id", item.id);
  visit("seed", item.seed);
  visit("level", item.level);
  visit("prompt", item.prompt);
  visit("statements", item.statements);
  visit("asksForOrder", item.asksForOrder);
  visit("given", item.given);
  visit("answerFields", item.answerFields);
  visit("marks", item.marks);
  visit("hints", item.hints);
  visit("solution", item.solution);
  visit("results", item.results);
  visit("alternative", item.alternative);
  visit("working", item.working);
  visit("outline", item.outline);
  visit("firstLine", item.firstLine);
  visit("calculation", item.calculation);
}

void visitFields(auto& visit, IsA<PartMarking> auto& item) {
  visit("verdict", item.verdict);
  visit("marks", item.marks);
  visit("feedback", item.feedback);
}

void visitFields(auto& visit, IsA<Marking> auto& item) {
  visit("correct", item.correct);
  visit("score", item.score);
  visit("feedback", item.feedback);
  visit("echoes", item.echoes);
  visit("error", item.error);
  visit("parts", item.parts);
}

}  // namespace quadrica
