#include "calculators/language/phrases.hpp"

#include "base/work.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

constexpr int kFillerFit = 2;
constexpr int kWordFit = 8;
constexpr std::int64_t kTrialSteps = 30'000'000;
constexpr std::size_t kLongestTriedOperand = 200;

using Ranking = std::multimap<int, const Meaning*, std::greater<>>;

/// How well the phrase fits: 0 if one of its words is missing.
int fitOf(const Meaning& meaning, const Pieces& words) {
  int fit = 0;
  for (const std::string& stem : meaning.stems) {
    if (hasStem(words, stem)) {
      fit += isFiller(stem) ? kFillerFit : kWordFit;
    } else if (!isOneOf(stem, {"a", "the", "of", "by"}) || &stem == &meaning.stems.back()) {
      return 0;
    }
  }
  // "The form …" asks for nothing.
  if (fit == kFillerFit && meaning.value.empty()) return 0;
  const auto isExact = [&](const Piece& word) { return lowerCase(word.text) == meaning.words; };
  return fit + (fit > kFillerFit && !meaning.isId && std::any_of(words.begin(), words.end(), isExact));
}

Ranking rankingFor(const Pieces& words) {
  Ranking ranking;
  for (const Meaning& meaning : meanings()) {
    if (const int fit = fitOf(meaning, words)) ranking.emplace(fit, &meaning);
  }
  return ranking;
}

/// A word that the calculator would pass over in silence.
const Piece* strayWord(const Meaning& meaning, const Pieces& words) {
  // The functions of `matrix` have nothing to do with each other.
  const bool isOwn = meaning.calculator->id == "matrix";
  const auto isStray = [&](const Piece& word) {
    return !isFiller(word.stem) && !meaning.has(word.stem) &&
           (isOwn || (!isOneOf(word.stem, {"solve", "reduce"}) && !speaksOf(*meaning.calculator, word.stem)));
  };
  const auto stray = std::find_if(words.begin(), words.end(), isStray);
  return stray == words.end() ? nullptr : &*stray;
}

void offer(Answer& answer, const CalculatorInfo& calculator, const std::string& operand) {
  const InputTexts inputs{{calculator.inputs[0].name, operand}};
  const WorkAllowance allowance(kTrialSteps, "This is left out.");
  // Some calculators search for as long as a number is large.
  const bool isTried = hasGrid(calculator.inputs[0].kind) && !operand.empty() && operand.size() <= kLongestTriedOperand;
  if (isTried && answer.wantsResults() && !calculate(calculator.id, inputs, Detail::Values).error) {
    answer.link(calculator.title, calculator.id, inputs);
  } else {
    answer.link(calculator.title + ", with an example", calculator.id, calculator.presets.at(0).inputs);
  }
}

}  // namespace

std::vector<const Meaning*> meaningsOfWords(const Pieces& words) {
  std::vector<const Meaning*> found;
  int best = 0;
  for (const auto& [fit, meaning] : rankingFor(words)) {
    if (fit < best - kFillerFit || strayWord(*meaning, words)) continue;
    best = std::max(best, fit);
    found.push_back(meaning);
  }
  return found;
}

void refuseWords(Answer& answer, std::string_view text, const Pieces& words, const std::string& operand) {
  const Ranking ranking = rankingFor(words);
  const Meaning* partly = ranking.empty() || ranking.begin()->first < kWordFit ? nullptr : ranking.begin()->second;
  const auto content = std::find_if(words.begin(), words.end(), [](const Piece& word) { return !isFiller(word.stem); });
  const Piece* word = partly ? strayWord(*partly, words) : content == words.end() ? nullptr : &*content;
  std::string message =
      !word    ? "Quadrica cannot tell what is asked here."
      : partly ? "Quadrica understood " + quoted(partly->words) + ", but not " + quoted(word->text) + " with it."
               : "Quadrica does not know what to do for " + quoted(word->text) + ".";
  // A word that can be completed is only half typed.
  const std::string meant = word && answer.report().chips.empty() ? wordMistypedAs(word->stem) : "";
  if (!meant.empty()) {
    message += " Did you mean " + quoted(meant) + "?";
    answer.link("Read it as " + quoted(meant), "explore", {{"text", Rewrite{{}, word->place, meant}.appliedTo(text)}});
  } else {
    message += partly ? " Ask for one thing at a time."
                      : " It takes a matrix, a formula, equations, or words such as “eigenvalues of [2, 1; 1, 2]”.";
  }
  std::vector<const CalculatorInfo*> nearest = nearestCalculators(text);
  if (partly && std::find(nearest.begin(), nearest.end(), partly->calculator) == nearest.end())
    nearest.insert(nearest.begin(), partly->calculator);
  if (nearest.empty()) nearest = {calculatorNamed("matrix"), calculatorNamed("derivatives"), calculatorNamed("solve")};
  for (const CalculatorInfo* calculator : nearest) offer(answer, *calculator, operand);
  throw Error(ErrorKind::Notation, message, (word ? *word : words.back()).place);
}

}  // namespace quadrica
