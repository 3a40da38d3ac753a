#include "calculators/language/lexicon.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/spelling.hpp"
#include "base/text.hpp"
#include "calculators/language/words.hpp"
#include "calculators/registry.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostCompletions = 6;
constexpr std::size_t kMostNearest = 3;

struct Lexicon {
  std::vector<CalculatorInfo> calculators = catalogue();
  std::vector<Meaning> meanings;
  /// By their stems, run together.
  std::multimap<std::string, std::size_t> functions;
  std::set<std::string> phraseStems;
  std::set<std::string> inputNames;
  std::map<const CalculatorInfo*, std::set<std::string>> subjects;

  Lexicon() {
    for (const CalculatorInfo& calculator : calculators) {
      for (const Phrase& phrase : calculator.phrases) add(calculator, phrase.words, phrase.value);
    }
    for (const CalculatorInfo& calculator : calculators) {
      if (isOneOf(calculator.id, {"explore", "notebook", "check"})) continue;
      if (calculator.id != "matrix") {
        add(calculator, calculator.id, "");
        meanings.back().isId = true;
      }
      std::vector<std::string> texts = calculator.keywords;
      texts.push_back(calculator.title);
      for (const InputSpec& input : calculator.inputs) {
        inputNames.insert(input.name);
        texts.push_back(input.name);
        if (input.kind == InputKind::Choice) texts.insert(texts.end(), input.choices.begin(), input.choices.end());
      }
      for (const std::string& stem : stemsOf(join(texts, " "))) subjects[&calculator].insert(stem);
    }
  }

  void add(const CalculatorInfo& calculator, const std::string& words, const std::string& value) {
    const std::vector<std::string> stems = stemsOf(words);
    functions.emplace(join(stems, ""), meanings.size());
    phraseStems.insert(stems.begin(), stems.end());
    subjects[&calculator].insert(stems.begin(), stems.end());
    meanings.push_back({&calculator, value, words, stems});
  }
};

const Lexicon& lexicon() {
  static const Lexicon kLexicon;
  return kLexicon;
}

std::string asFunction(std::string words) {
  std::replace_if(
      words.begin(), words.end(), [](char c) { return c == ' ' || c == '-'; }, '_');
  return words;
}

}  // namespace

bool Meaning::has(std::string_view stem) const { return std::find(stems.begin(), stems.end(), stem) != stems.end(); }

const CalculatorInfo* calculatorNamed(std::string_view id) {
  for (const CalculatorInfo& calculator : lexicon().calculators) {
    if (calculator.id == id) return &calculator;
  }
  return nullptr;
}

const InputSpec* inputNamed(const CalculatorInfo& calculator, std::string_view name) {
  for (const InputSpec& input : calculator.inputs) {
    if (input.name == name) return &input;
  }
  return nullptr;
}

const std::vector<Meaning>& meanings() { return lexicon().meanings; }

std::vector<const Meaning*> meaningsOfFunction(const std::string& name) {
  std::vector<const Meaning*> found;
  if (std::any_of(name.begin(), name.end(), [](char c) { return !isLatinLetter(c) && c != '_'; })) return found;
  const auto [first, last] = lexicon().functions.equal_range(name == "phi" ? "totient" : join(stemsOf(name), ""));
  for (auto entry = first; entry != last; ++entry) found.push_back(&meanings()[entry->second]);
  // "minima" and "minimum" share their stem.
  const auto isExact = [&](const Meaning* meaning) { return !meaning->isId && asFunction(meaning->words) == name; };
  std::stable_partition(found.begin(), found.end(), isExact);
  return found;
}

bool isInputName(const std::string& word) { return lexicon().inputNames.contains(word); }
bool isPhraseStem(const std::string& stem) { return lexicon().phraseStems.contains(stem); }
bool speaksOf(const CalculatorInfo& calculator, const std::string& stem) {
  return lexicon().subjects.at(&calculator).contains(stem);
}

std::string wordMistypedAs(const std::string& stem) {
  for (const auto& subject : lexicon().subjects) {
    if (subject.second.contains(stem)) return {};
  }
  for (const Meaning& meaning : meanings()) {
    for (const std::string& word : split(meaning.words, " ")) {
      if (isTypoOf(stem, stemOf(word)) || isTypoOf(stem, word)) return word;
    }
  }
  return {};
}

std::vector<const CalculatorInfo*> nearestCalculators(std::string_view text) {
  std::vector<std::string> stems = stemsOf(text.substr(0, 300));
  std::erase_if(stems, [](const std::string& stem) { return stem.size() < 4 || isFiller(stem); });
  std::multimap<int, const CalculatorInfo*, std::greater<>> ranked;
  for (const CalculatorInfo& calculator : lexicon().calculators) {
    const auto subjects = lexicon().subjects.find(&calculator);
    if (subjects == lexicon().subjects.end()) continue;
    int score = 0;
    for (const std::string& stem : stems) {
      const auto isNear = [&](const std::string& word) {
        return isTypoOf(stem, word) || (stem.size() > 5 && word.starts_with(stem.substr(0, 6)));
      };
      const auto names = [&](const Phrase& phrase) { return isNear(join(stemsOf(phrase.words), "")); };
      if (std::none_of(subjects->second.begin(), subjects->second.end(), isNear)) continue;
      score += std::any_of(calculator.phrases.begin(), calculator.phrases.end(), names) ? 3 : 1;
    }
    if (score > 0) ranked.emplace(score, &calculator);
  }
  std::vector<const CalculatorInfo*> nearest;
  for (auto entry = ranked.begin(); entry != ranked.end() && nearest.size() < kMostNearest; ++entry) {
    nearest.push_back(entry->second);
  }
  return nearest;
}

std::vector<Chip> completionsOf(const std::string& input, const std::string& text,
                                const std::vector<std::string>& names, bool asFunctions) {
  std::size_t start = text.size();
  while (start > 0 && (isLatinLetter(text[start - 1]) || text[start - 1] == '_')) --start;
  const std::string begun = text.substr(start);
  const std::string_view line = std::string_view(text).substr(0, start).substr(text.rfind('\n') + 1);
  if (begun.size() < 2 || line.find('#') != std::string_view::npos || line.ends_with('.')) return {};
  asFunctions |= line.find_first_of("(=") != std::string_view::npos;
  std::vector<Chip> chips;
  const auto offer = [&](const std::string& word, const char* ending) {
    const auto isSame = [&](const Chip& chip) { return chip.label == word; };
    if (chips.size() == kMostCompletions || std::any_of(chips.begin(), chips.end(), isSame)) return;
    chips.push_back({input, word, text.substr(0, start) + word + ending});
  };
  for (const std::string& name : names) {
    if (name != begun && name.starts_with(begun)) offer(name, "");
  }
  std::string british = lowerCase(begun);
  if (const std::size_t z = british.find("iz"); z != std::string::npos) british[z + 1] = 's';
  if (!asFunctions && isFiller(british)) return chips;
  for (const CalculatorInfo& calculator : lexicon().calculators) {
    for (const Phrase& phrase : calculator.phrases) {
      const std::string word = asFunctions ? asFunction(phrase.words) : phrase.words;
      if (word.starts_with(british) && (asFunctions || word != british)) offer(word, asFunctions ? "(" : " ");
    }
  }
  return chips;
}

}  // namespace quadrica
