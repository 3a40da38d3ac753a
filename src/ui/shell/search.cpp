#include "ui/shell/search.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace quadrica::ui {
namespace {

/// Words that agree in this many letters count as one: congruent and congruence.
constexpr std::size_t kStem = 7;

std::vector<std::string> wordsOf(std::string_view text) {
  // The plain letters for U+00C0 to U+00DF, and for their small forms.
  constexpr std::string_view kPlain = "aaaaaaaceeeeiiiidnooooo ouuuuyts";
  std::vector<std::string> words(1);
  while (!text.empty()) {
    const std::string_view character = text.substr(0, sequenceLength(text[0]));
    text.remove_prefix(character.size());
    char letter = character.size() == 2 && character[0] == '\xC3' ? kPlain[character[1] & 0x1F] : character[0];
    if (isLatinLetter(letter)) letter = static_cast<char>(letter | 0x20);
    if (isLatinLetter(letter) || isDigit(letter)) {
      words.back() += letter == 'z' ? 's' : letter;
    } else if (character.size() > 1 && std::string_view("–—’").find(character) == std::string_view::npos) {
      words.back() += character;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

std::string_view singular(std::string_view word) {
  return word.size() > 4 && word.ends_with('s') ? word.substr(0, word.size() - 1) : word;
}

/// 2 for the same word or its plural, 1 for one that begins alike, or else 0.
int likeness(std::string_view text, const std::string& wanted) {
  const std::string_view stem = singular(wanted).substr(0, kStem);
  int best = 0;
  for (const std::string& word : wordsOf(text))
    best = std::max(best, singular(word) == singular(wanted) ? 2 : word.starts_with(stem) ? 1 : 0);
  return best;
}

int score(const Destination& destination, const std::vector<std::string>& query) {
  int total = 0;
  for (const std::string& word : query) {
    const int points = 8 * likeness(destination.title, word) + 3 * likeness(destination.keywords, word) +
                       likeness(destination.summary, word) + likeness(destination.group, word);
    if (points == 0) return 0;
    total += points;
  }
  return total;
}

}  // namespace

std::vector<const Destination*> search(const std::vector<const Destination*>& destinations, std::string_view query) {
  const std::vector<std::string> words = wordsOf(query);
  std::vector<std::pair<int, const Destination*>> scored;
  for (const Destination* destination : destinations) {
    const int points = destination->detail.empty() ? score(*destination, words) : 0;
    if (points > 0) scored.emplace_back(points, destination);
  }
  std::stable_sort(scored.begin(), scored.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<const Destination*> found;
  found.reserve(scored.size());
  for (const auto& entry : scored) found.push_back(entry.second);
  return found;
}

}  // namespace quadrica::ui
