#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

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
  bool isKept() const { return isKept_; }

 private:
  Attempts all_;
  Attempts own_;
  std::string key_;
  std::vector<std::string> unreadable_;
  bool isKept_ = true;
};

}  // namespace quadrica::ui
