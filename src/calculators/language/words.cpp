#include "calculators/language/words.hpp"

#include "base/decoding.hpp"
#include "base/spelling.hpp"
#include "base/text.hpp"
#include "calculators/language/lexicon.hpp"
#include "notation/characters.hpp"
#include "notation/rewrites.hpp"
#include "notation/scanner.hpp"

namespace quadrica {
namespace {

constexpr auto kNowhere = std::string_view::npos;
constexpr std::size_t kLongestWord = 40;
constexpr std::size_t kLongestRequest = 200'000;

constexpr std::string_view kFillers =
    " a algorithm all also an analyse and any apply are as at augmented basis be between binary by calculate can check "
    "classify"
    " compute consider constraint corresponding could criterion curve decide decomposition describe determine do doe"
    " draw equation evaluate find following for form formula from function get give given graph has have hence how"
    " identify if in into is it its let linear matrix me method mod modulo my need number of on onto out over parameter"
    " please plot point polynomial procedure process prove quadratic real respect rule show sketch span spanned "
    "starting"
    " step subject such suppose surface symmetric system tell test that the their then theorem there these this through"
    " to under use using value vector verify via want what when where whether which with work working you ";

/// Short forms, and the words that they stand for.
constexpr std::pair<std::string_view, std::string_view> kShortForms[] = {
    {"max", "maximum"},     {"min", "minimum"}, {"char", "characteristic"},
    {"poly", "polynomial"}, {"st", "subject"},  {"wrt", "respect"},
    {"around", "at"},       {"about", "at"},    {"analyze", "analyse"}};

/// Parted at blanks outside brackets, before a bracket that follows a word, and after a comma.
Pieces chunksOf(std::string_view text) {
  Pieces chunks;
  bool isOpen = false;
  int depth = 0;
  int angles = 0;
  for (std::size_t position = 0; !text.empty(); ++position) {
    const std::string_view before = text;
    const char32_t c = takeCharacter(text);
    if (depth == 0 && (isBlank(c) || isLineEnd(c) || c == '?' || c == ',')) {
      if (c == ',' && !chunks.empty()) chunks.back().endsItem = true;
      isOpen = false;
      continue;
    }
    const bool followsWord =
        c == '[' && depth == 0 && isOpen && chunks.back().text.size() > 2 && isPhraseStem(stemOf(chunks.back().text));
    if (!isOpen || followsWord) chunks.push_back({.place = {position, 0}});
    // The brackets of <1, 1, -1>, but not the sign in x < 1.
    const bool opensAngle = c == '<' && (angles > 0 || (!isOpen && !text.starts_with(' ') && !text.starts_with('=') &&
                                                        text.substr(0, 1000).find('>') != kNowhere));
    const int angleChange = opensAngle - (c == '>' && angles > 0);
    angles += angleChange;
    isOpen = true;
    depth += angleChange + isAmong(U"([{⟨", c) - isAmong(U")]}⟩", c) + before.starts_with("\\begin{") -
             before.starts_with("\\end{");
    depth = std::max(0, depth);
    chunks.back().text += before.substr(0, before.size() - text.size());
    ++chunks.back().place.length;
  }
  return chunks;
}

/// The words of "Gauss-Seidel", "Pell’s" or "matrix:"; none if it holds anything else.
std::vector<std::string> wordsIn(std::string text) {
  if (text == "s.t." || text == "w.r.t.") std::erase(text, '.');
  if (text.size() == 4 && text.starts_with("d/d")) return {"derivative"};
  if (text == "1-norm") return {"one", "norm"};
  if (text == "2-norm") return {"norm"};
  if (lowerCase(text) == "ldl^t") text.resize(3);
  if (text.size() > kLongestWord) return {};
  while (!text.empty() && isAmong(U".:!", text.back())) text.pop_back();
  for (const std::string_view ending : {"'s", "’s"}) {
    if (text.size() > ending.size() + 2 && text.ends_with(ending)) text.resize(text.size() - ending.size());
  }
  std::vector<std::string> words(1);
  for (std::string_view rest = text; !rest.empty();) {
    char32_t c = plainForm(takeCharacter(rest));
    if (c == U'é') c = 'e';
    if (!isLatinLetter(c) && c != '-' && c != '_') return {};
    isLatinLetter(c) ? void(words.back() += static_cast<char>(c)) : void(words.emplace_back());
  }
  const bool hasGap = std::any_of(words.begin(), words.end(), [](const std::string& word) { return word.empty(); });
  return hasGap ? std::vector<std::string>() : words;
}

std::string stemOfWord(const std::string& word) {
  for (const auto& [shortForm, full] : kShortForms) {
    if (lowerCase(word) == shortForm) return stemOf(full);
  }
  return stemOf(word);
}

bool isKnown(const std::string& word) {
  const std::string stem = stemOfWord(word);
  return word.size() > 1 && (isFiller(stem) || isPhraseStem(stem));
}

/// Whether the letters, standing alone, are a function or a product as in sinx, axy, abc and QDQ.
bool isFormula(const std::string& word) {
  const auto isCapital = [](char c) { return c < 'a'; };
  if (word.size() < 3 || word == "deg" || isErrorValue(word) || isMissingValue(word) || greekLetter(word) != 0 ||
      std::all_of(word.begin(), word.end(), isCapital)) {
    return true;
  }
  std::string letters;
  try {
    Source source(word + " x");
    for (const Token& token : tokenise(source)) letters += token.kind == Token::Kind::Letter ? token.text : "";
  } catch (const Error&) {
    return false;
  }
  letters.pop_back();
  std::size_t run = 1;
  while (run < letters.size() && letters[run] == letters[run - 1] + 1) ++run;
  return letters.find_first_not_of("uvwxyz", run) == kNowhere;
}

/// The "by" of "ax + by = 1" is a product.
bool standsInFormula(const Pieces& chunks, std::size_t index) {
  const auto isOperator = [](char c) { return isAmong(U"+-*/^=", c); };
  const std::string next = index + 1 < chunks.size() ? chunks[index + 1].text : "";
  const bool isSigned = next.size() > 1 && next[0] == '-';
  return (index > 0 && isOperator(chunks[index - 1].text.back())) ||
         (!next.empty() && isOperator(next[0]) && !isSigned);
}

/// The "a" of "is 7 a prime", but not that of "for which a is …".
bool isArticle(const Pieces& chunks, std::size_t index) {
  if (chunks[index].text != "a" || index == 0 || index + 1 == chunks.size()) return false;
  const std::vector<std::string> next = wordsIn(chunks[index + 1].text);
  return !next.empty() && next[0].size() > 2 && !isFormula(next[0]) &&
         !isOneOf(next[0], {"over", "mod", "modulo", "with", "and", "where", "for"});
}

void addMathematics(Pieces& pieces, Piece chunk) {
  const std::string& text = chunk.text;
  const char before = text.size() > 1 ? text[text.size() - 2] : '.';
  const bool endsSentence = (text.back() == '.' && before != '.') || (text.back() == ';' && before == ']');
  if (endsSentence) {
    chunk.endsItem = !isDigit(before);
    chunk.text.pop_back();
    --chunk.place.length;
  }
  pieces.push_back(std::move(chunk));
}

/// "eigen values" and "semi-definite" are one word, and "nullspace" is two.
void addWord(Pieces& pieces, const std::string& word, const Span& place) {
  std::string stem = stemOfWord(word);
  const std::string before = pieces.empty() || !pieces.back().isWord() ? "" : lowerCase(pieces.back().text);
  if (isOneOf(before, {"eigen", "semi", "pseudo", "non"}) && isPhraseStem(before + stem)) {
    pieces.back() = {before + word, spanning(pieces.back().place, place), before + stem};
    return;
  }
  if (stem == "adic" && !pieces.empty() && pieces.back().text == "p") pieces.back().stem = "p";
  if (before == "square" && stem == "matrix") pieces.pop_back();
  // The reals, the integers and so on are read as the names of these rings.
  if (const std::size_t count = pieces.size();
      before == "over" || (before == "the" && count > 1 && pieces[count - 2].stem == "over")) {
    const char* ring = stem == "real"       ? "R"
                       : stem == "rational" ? "Q"
                       : stem == "integer"  ? "Z"
                       : stem == "complex"  ? "C"
                                            : nullptr;
    if (ring) return pieces.push_back({ring, place, {}, true});
  }
  const std::vector<const Meaning*> joined = meaningsOfFunction(word);
  if (isPhraseStem(stem) || joined.empty()) return pieces.push_back({word, place, std::move(stem)});
  for (const std::string& part : joined[0]->stems) pieces.push_back({word, place, part});
}

}  // namespace

bool isFiller(const std::string& stem) { return kFillers.find(' ' + stem + ' ') != kNowhere; }

std::string withSigns(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> kSigns[] = {
      {" times ", "   *   "}, {" plus ", "  +   "}, {" minus ", "   -   "}, {" squared", "^2      "},
      {" cubed", "^3    "},   {"≡", "="},           {").(", ")*("}};
  std::string signs(text);
  if (text.size() > kLongestRequest) return signs;
  for (const auto& [word, sign] : kSigns) {
    for (std::size_t at = signs.find(word); at != kNowhere; at = signs.find(word, at))
      signs.replace(at, word.size(), sign);
  }
  for (std::size_t at = signs.find("(mod "); at != kNowhere; at = signs.find("(mod ", at + 1)) {
    const std::size_t close = signs.find_first_of("()", at + 1);
    if (close != kNowhere && signs[close] == ')') signs[at] = signs[close] = ' ';
  }
  return signs;
}

Pieces piecesOf(std::string_view text, const Names& names) {
  if (text.size() > kLongestRequest || text.starts_with('%')) return {};
  const Pieces chunks = chunksOf(text);
  Pieces pieces;
  for (std::size_t k = 0; k < chunks.size(); ++k) {
    const Piece& chunk = chunks[k];
    if (const std::size_t digits = chunk.text.find_first_not_of("0123456789");
        digits > 0 && digits != kNowhere && chunk.text.substr(digits) == "-adic") {
      for (const char* word : {"p", "adic", "at"}) pieces.push_back({word, chunk.place, word});
      pieces.push_back({chunk.text.substr(0, digits), {chunk.place.position, digits}, {}, true});
      continue;
    }
    const std::vector<std::string> words = wordsIn(chunk.text);
    const auto isWord = [&](const std::string& word) {
      const auto isName = [&](char letter) { return names.find({letter}) != nullptr; };
      const bool isProduct = word.size() <= 4 && std::all_of(word.begin(), word.end(), isName);
      const bool isGreek =
          greekLetter(word) != 0 && words.size() == 1 && (k == 0 || !pieces.back().stem.starts_with("euler"));
      return !names.find(word) && !isProduct && !isGreek && (isKnown(word) || !isFormula(word));
    };
    if (!isArticle(chunks, k) && (std::none_of(words.begin(), words.end(), isWord) || standsInFormula(chunks, k))) {
      addMathematics(pieces, chunk);
      continue;
    }
    for (const std::string& word : words) addWord(pieces, word, chunk.place);
    if (pieces.back().isWord()) pieces.back().endsItem = chunk.endsItem;
  }
  return pieces;
}

Pieces wordsAmong(const Pieces& pieces) {
  Pieces words = pieces;
  std::erase_if(words, [](const Piece& piece) { return !piece.isWord(); });
  return words;
}

Pieces leadingWords(const Pieces& pieces) {
  const auto isKnownWord = [](const Piece& piece) {
    return piece.isWord() && !piece.endsItem && (isFiller(piece.stem) || isPhraseStem(piece.stem));
  };
  return {pieces.begin(), std::find_if_not(pieces.begin(), pieces.end(), isKnownWord)};
}

bool hasStem(const Pieces& pieces, std::string_view stem) {
  return std::any_of(pieces.begin(), pieces.end(), [&](const Piece& piece) { return piece.stem == stem; });
}

}  // namespace quadrica
