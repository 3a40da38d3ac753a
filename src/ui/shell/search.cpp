#include "ui/shell/search.hpp"

#include <algorithm>

#include "base/spelling.hpp"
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
    const bool withinNumber =
        letter == '.' && !text.empty() && isDigit(text[0]) && !words.back().empty() && isDigit(words.back().back());
    if (isLatinLetter(letter) || isDigit(letter) || withinNumber) {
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

/// 3 for the same word in any of its forms, 2 for one that begins alike, 1 for a typing error if allowed, or else 0.
int likeness(std::string_view text, const std::string& wanted, bool allowsTypo) {
  const std::string stem = stemOf(wanted);
  const std::string start = (wanted.starts_with(stem) ? stem : wanted).substr(0, kStem);
  int best = 0;
  for (const std::string& word : wordsOf(text)) {
    const std::string other = stemOf(word);
    const bool isTypo = allowsTypo && isLatinLetter(wanted[0]) && (isTypoOf(wanted, word) || isTypoOf(stem, other));
    best = std::max(best, other == stem ? 3 : word.starts_with(start) ? 2 : isTypo);
  }
  return best;
}

/// Such a word need not be found, unless the query has no other.
bool saysLittle(const std::string& word) {
  constexpr std::string_view kWords = " a an and calculate compute find for how in is matrix of the to what ";
  return kWords.find(' ' + stemOf(word) + ' ') != std::string_view::npos;
}

int score(const Destination& destination, const std::vector<std::string>& query, bool allowsTypo) {
  const bool needsAll = std::all_of(query.begin(), query.end(), saysLittle);
  int total = 0;
  for (const std::string& word : query) {
    const auto in = [&](std::string_view text) { return likeness(text, word, allowsTypo); };
    const int points =
        8 * in(destination.title) + 3 * in(destination.keywords) + in(destination.summary) + in(destination.group);
    const bool isNeeded = needsAll || !saysLittle(word);
    if (points == 0 && isNeeded) return 0;
    total += isNeeded ? 4 * points : points;
  }
  return total;
}

}  // namespace

std::vector<const Destination*> search(const std::vector<const Destination*>& destinations, std::string_view query) {
  const std::vector<std::string> words = wordsOf(query);
  std::vector<std::pair<int, const Destination*>> scored;
  for (const bool allowsTypo : {false, true}) {
    for (const Destination* destination : destinations) {
      const int points = destination->detail.empty() ? score(*destination, words, allowsTypo) : 0;
      if (points > 0) scored.emplace_back(points, destination);
    }
    if (!scored.empty()) break;
  }
  std::stable_sort(scored.begin(), scored.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<const Destination*> found;
  found.reserve(scored.size());
  for (const auto& entry : scored) found.push_back(entry.second);
  return found;
}

}  // namespace quadrica::ui
