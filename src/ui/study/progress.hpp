#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "study/exercise.hpp"

/// What the student has done, as a log that only grows. docs/studying.md describes its text format.
namespace quadrica::ui {

enum class Outcome {
  Solved,  ///< Right at the first try, without a hint.
  Helped,  ///< Right after a hint or a mistake.
  Wrong,
  Shown,  ///< The solution was opened before a right answer.
};

struct Attempt {
  /// Milliseconds since 1970.
  std::int64_t time = 0;
  std::string exercise;
  int level = 1;
  std::string seed;
  Outcome outcome = Outcome::Solved;

  /// By time first.
  bool operator<(const Attempt& other) const;
};

using Attempts = std::set<Attempt>;

std::string writeAttempts(const Attempts& attempts);
/// Throws a notation error that names the line, or says that a newer version wrote the text.
Attempts readAttempts(std::string_view text);

/// Whether a seed can stand in the log: up to 40 letters and digits.
bool isStorableSeed(std::string_view seed);

/// A kind of exercise that was missed. It leaves the queue after two unaided solutions, the second a day later.
struct Review {
  std::string exercise;
  int level = 1;
  std::int64_t due = 0;
};

/// The one that has been due longest comes first.
std::vector<Review> reviewQueue(const Attempts& attempts);

/// How far the student has come with one kind of exercise.
struct Standing {
  /// The right answers, with or without help.
  std::size_t right = 0;
  /// The highest level at which the kind's run of unaided right answers was reached, or 0.
  int solvedLevel = 0;
  /// For each level, the unaided right answers since the last miss.
  std::array<int, kExerciseLevels> streaks{};

  int nextLevel() const { return std::min(solvedLevel + 1, kExerciseLevels); }
};

Standing standingIn(const ExerciseInfo& kind, const Attempts& attempts);

/// The log in the browser's storage. Each visit writes only to a key of its own and reads those of all others, so two
/// tabs never collide, and nothing damaged or newer is ever overwritten.
class Progress {
 public:
  void load();
  const Attempts& attempts() const { return all_; }
  /// Sentences on what could not be read or kept.
  std::vector<std::string> problems() const;

  /// Returns how many of them were new.
  std::size_t add(const Attempts& attempts);
  /// Adds what was just done. Each outcome counts once for an exercise, and a solution after any earlier attempt at it
  /// is not unaided.
  void record(Attempt attempt);
  bool isKept() const { return isKept_; }

 private:
  Attempts all_;
  Attempts own_;
  std::string key_;
  std::vector<std::string> unreadable_;
  bool isKept_ = true;
};

}  // namespace quadrica::ui
