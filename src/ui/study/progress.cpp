#include "ui/study/progress.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "ui/host.hpp"

namespace quadrica::ui {
namespace {

constexpr std::string_view kFormat = "quadrica-progress";
constexpr int kVersion = 1;
constexpr std::string_view kKeyPrefix = "progress.";
constexpr std::string_view kOutcomes[] = {"solved", "helped", "wrong", "shown"};
constexpr std::int64_t kDay = 86'400'000;

std::vector<std::string> wordsOf(std::string line) {
  std::replace(line.begin(), line.end(), '\t', ' ');
  std::vector<std::string> words = split(trim(line), " ");
  std::erase(words, "");
  return words;
}

bool isCount(const std::string& word, std::size_t longest) {
  return word.size() <= longest && std::all_of(word.begin(), word.end(), [](char c) { return isDigit(c); });
}

void requireHeader(const std::vector<std::string>& words) {
  if (words.size() != 2 || words[0] != kFormat || !isCount(words[1], 6) || std::stoi(words[1]) == 0) {
    throw Error(ErrorKind::Notation, "It is not a Quadrica progress file.");
  }
  if (std::stoi(words[1]) > kVersion)
    throw Error(ErrorKind::Notation, "A newer version of Quadrica wrote it. Reload the page to update.");
}

Attempt attemptOf(const std::vector<std::string>& words, std::size_t line) {
  const auto* outcome = std::find(std::begin(kOutcomes), std::end(kOutcomes), words.back());
  const bool isWhole = words.size() == 5 && isCount(words[0], 15) &&
                       (words[2] == "1" || words[2] == "2" || words[2] == "3") && isStorableSeed(words[3]) &&
                       outcome != std::end(kOutcomes);
  if (!isWhole) throw Error(ErrorKind::Notation, "Line " + std::to_string(line) + " is damaged.");
  return {std::stoll(words[0]), words[1], std::stoi(words[2]), words[3],
          static_cast<Outcome>(outcome - std::begin(kOutcomes))};
}

}  // namespace

bool Attempt::operator<(const Attempt& other) const {
  return std::tie(time, exercise, level, seed, outcome) <
         std::tie(other.time, other.exercise, other.level, other.seed, other.outcome);
}

bool isStorableSeed(std::string_view seed) {
  return !seed.empty() && seed.size() <= 40 &&
         std::all_of(seed.begin(), seed.end(), [](char c) { return isDigit(c) || isLatinLetter(c); });
}

std::string writeAttempts(const Attempts& attempts) {
  std::string text = std::string(kFormat) + " " + std::to_string(kVersion) + "\n";
  for (const Attempt& a : attempts) {
    text += join({std::to_string(a.time), a.exercise, std::to_string(a.level), a.seed,
                  std::string(kOutcomes[static_cast<int>(a.outcome)])},
                 " ");
    text += '\n';
  }
  return text;
}

Attempts readAttempts(std::string_view text) {
  const std::vector<std::string> lines = split(text, "\n");
  Attempts attempts;
  bool hasHeader = false;
  for (std::size_t k = 0; k < lines.size(); ++k) {
    const std::vector<std::string> words = wordsOf(lines[k]);
    if (words.empty()) continue;
    if (std::exchange(hasHeader, true)) {
      attempts.insert(attemptOf(words, k + 1));
    } else {
      requireHeader(words);
    }
  }
  if (!hasHeader) requireHeader({});
  return attempts;
}

std::vector<Review> reviewQueue(const Attempts& attempts) {
  struct Debt {
    int solutions;
    std::int64_t due;
  };
  std::map<std::pair<std::string, int>, Debt> debts;
  for (const Attempt& attempt : attempts) {
    const std::pair key{attempt.exercise, attempt.level};
    if (attempt.outcome == Outcome::Wrong || attempt.outcome == Outcome::Shown) debts[key] = {2, attempt.time};
    const auto debt = debts.find(key);
    if (attempt.outcome != Outcome::Solved || debt == debts.end() || attempt.time < debt->second.due) continue;
    debt->second = {debt->second.solutions - 1, attempt.time + kDay};
    if (debt->second.solutions == 0) debts.erase(debt);
  }
  std::vector<Review> queue;
  queue.reserve(debts.size());
  for (const auto& [key, debt] : debts) queue.push_back({key.first, key.second, debt.due});
  std::stable_sort(queue.begin(), queue.end(), [](const Review& a, const Review& b) { return a.due < b.due; });
  return queue;
}

Standing standingIn(const ExerciseInfo& kind, const Attempts& attempts) {
  Standing standing;
  for (const Attempt& attempt : attempts) {
    if (attempt.exercise != kind.id) continue;
    int& streak = standing.streaks[attempt.level - 1];
    const bool isRight = attempt.outcome == Outcome::Solved || attempt.outcome == Outcome::Helped;
    standing.right += isRight;
    streak = isRight ? streak + (attempt.outcome == Outcome::Solved) : 0;
    if (streak >= kind.run) standing.solvedLevel = std::max(standing.solvedLevel, attempt.level);
  }
  return standing;
}

void Progress::load() {
  all_ = own_;
  unreadable_.clear();
  for (const std::string& key : host().storedKeys(kKeyPrefix)) {
    try {
      all_.merge(readAttempts(host().load(key)));
    } catch (const Error& error) {
      unreadable_.push_back("A stored part of your progress cannot be read, and is left untouched. " + error.message);
    }
  }
}

std::vector<std::string> Progress::problems() const {
  std::vector<std::string> sentences = unreadable_;
  if (!isKept_)
    sentences.emplace_back(
        "The browser’s storage is full or blocked, so new progress lasts only until this tab is closed. Export it to "
        "keep it.");
  return sentences;
}

void Progress::record(Attempt attempt) {
  load();
  for (const Attempt& earlier : all_) {
    if (earlier.exercise != attempt.exercise || earlier.level != attempt.level || earlier.seed != attempt.seed)
      continue;
    if (earlier.outcome == Outcome::Solved || earlier.outcome == Outcome::Helped || earlier.outcome == attempt.outcome)
      return;
    if (attempt.outcome == Outcome::Solved) attempt.outcome = Outcome::Helped;
  }
  add({std::move(attempt)});
}

std::size_t Progress::add(const Attempts& attempts) {
  const std::size_t before = own_.size();
  for (const Attempt& attempt : attempts) {
    if (all_.insert(attempt).second) own_.insert(attempt);
  }
  if (own_.size() == before) return 0;
  if (key_.empty()) key_ = std::string(kKeyPrefix) + host().randomInteger(64);
  isKept_ = host().store(key_, writeAttempts(own_));
  return own_.size() - before;
}

}  // namespace quadrica::ui
