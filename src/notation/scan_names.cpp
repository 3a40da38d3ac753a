// Runs of letters: functions, the constructors of other systems, Greek names, products of letters, and mere words.

#include <algorithm>

#include "base/decoding.hpp"
#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/refusals.hpp"
#include "notation/scanner.hpp"
#include "notation/vocabulary.hpp"

namespace quadrica {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

/// These may stand inside a run of letters, as in "xsiny". A name comes before those that it begins with.
constexpr std::string_view kFunctions[] = {
    "sqrt",   "sinh",   "cosh",   "tanh",   "coth",    "cosec",   "cotan",   "cotg",    "sin",    "cos",
    "tan",    "cot",    "ctg",    "tg",     "sec",     "csc",     "exp",     "ln",      "log",    "abs",
    "cbrt",   "sgn",    "asinh",  "acosh",  "atanh",   "acoth",   "asin",    "acos",    "atan",   "acot",
    "arsinh", "arcosh", "artanh", "arcoth", "arcsinh", "arccosh", "arctanh", "arccoth", "arcsin", "arccos",
    "arctan", "arccot", "arcctg", "arctg",  "det",     "adj",     "dot",     "cross",   "trace",  "diag"};

/// German, Russian and older spellings, with the names that the parser gives them.
constexpr Spelling kOtherSpellings[] = {
    {"cosec", "csc"},     {"cotan", "cot"},     {"cotg", "cot"},      {"ctg", "cot"},       {"tg", "tan"},
    {"sgn", "sign"},      {"arsinh", "asinh"},  {"arcosh", "acosh"},  {"artanh", "atanh"},  {"arcoth", "acoth"},
    {"arcsinh", "asinh"}, {"arccosh", "acosh"}, {"arctanh", "atanh"}, {"arccoth", "acoth"}, {"arccot", "acot"},
    {"arcctg", "acot"},   {"arctg", "arctan"}};

/// These may as well be products, so they count only as whole words before a bracket or a variable.
constexpr Spelling kShortFunctions[] = {{"sh", "sinh"},    {"ch", "cosh"},    {"th", "tanh"},    {"cth", "coth"},
                                        {"arsh", "asinh"}, {"arch", "acosh"}, {"arth", "atanh"}, {"arcth", "acoth"},
                                        {"lg", "log10"},   {"ld", "log2"},    {"lb", "log2"}};

/// These are whole words before a bracket. An "array", "matrix" or "vector" stands for its argument.
constexpr Spelling kCallsOnly[] = {{"array", "array"},
                                   {"asarray", "array"},
                                   {"matrix", "matrix"},
                                   {"mat", "array"},
                                   {"vector", "vector"},
                                   {"vec", "array"},
                                   {"col", "array"},
                                   {"tensor", "array"},
                                   {"list", "array"},
                                   {"matrixform", "array"},
                                   {"qfb", "array"},
                                   {"immutablematrix", "matrix"},
                                   {"integer", "array"},
                                   {"float", "array"},
                                   {"float64", "array"},
                                   {"int64", "array"},
                                   {"rational", "ratio"},
                                   {"fraction", "ratio"},
                                   {"eye", "eye"},
                                   {"identity", "eye"},
                                   {"matid", "eye"},
                                   {"identitymatrix", "eye"},
                                   {"matdiagonal", "diag"},
                                   {"diagonalmatrix", "diag"},
                                   {"tr", "trace"},
                                   {"transpose", "transpose"},
                                   {"inv", "inverse"},
                                   {"inverse", "inverse"},
                                   {"rbind", "array"},
                                   {"cbind", "columns"},
                                   {"ident", "eye"},
                                   {"identity_matrix", "eye"},
                                   {"diagonal_matrix", "diag"},
                                   {"sign", "sign"},
                                   {"signum", "sign"},
                                   {"wurzel", "sqrt"},
                                   {"betrag", "abs"},
                                   {"spur", "trace"},
                                   {"lg", "log10"}};

constexpr std::string_view kGreekNames[] = {
    "alpha", "beta",    "gamma", "delta", "epsilon", "zeta",  "eta", "theta",   "iota", "kappa", "lambda", "mu",   "nu",
    "xi",    "omicron", "pi",    "rho",   "-",       "sigma", "tau", "upsilon", "phi",  "chi",   "psi",    "omega"};

constexpr std::size_t kShortestWord = 4;
constexpr std::size_t kLongestIndex = 9;
constexpr std::size_t kMostFactorsInWord = 1000;

/// People and programs write a product in the order of the alphabet, perhaps after an i. Capitals are matrices, whose
/// order is not free.
bool looksLikeProduct(std::string_view letters) {
  if (letters.starts_with('i')) letters.remove_prefix(1);
  const auto isCapital = [](char c) { return c < 'a'; };
  if (std::is_sorted(letters.begin(), letters.end()) || std::all_of(letters.begin(), letters.end(), isCapital)) {
    return true;
  }
  return letters.find_first_not_of("uvwxyzUVWXYZ", 1) == std::string_view::npos;
}

/// Before a bracket, three letters are more likely a function, unless they run as in abc or axy.
bool mayMultiplyBracket(std::string_view letters) {
  if (std::all_of(letters.begin(), letters.end(), [](char c) { return c < 'a'; })) return true;
  if (letters.size() == 2) return letters[0] >= 'a' || letters[1] >= 'u' || letters[1] < 'a';
  std::size_t run = 1;
  while (run < letters.size() && letters[run] == letters[run - 1] + 1) ++run;
  return letters.find_first_not_of("uvwxyzUVWXYZ", run) == std::string_view::npos;
}

template <std::size_t kCount>
std::string_view lookUp(const Spelling (&spellings)[kCount], std::string_view word) {
  for (const auto& [spelling, function] : spellings) {
    if (spelling == word) return function;
  }
  return {};
}

}  // namespace

char32_t greekLetter(std::string_view name) {
  if (name.starts_with("var")) name.remove_prefix(3);
  const auto* found = std::find(std::begin(kGreekNames), std::end(kGreekNames), lowerCase(name));
  if (found == std::end(kGreekNames)) return 0;
  return (name[0] < 'a' ? U'Α' : U'α') + static_cast<char32_t>(found - std::begin(kGreekNames));
}

std::string_view functionNamed(std::string_view name) {
  const std::string lower = lowerCase(name);
  if (const std::string_view function = lookUp(kOtherSpellings, lower); !function.empty()) return function;
  const auto* found = std::find(std::begin(kFunctions), std::end(kFunctions), lower);
  return found == std::end(kFunctions) ? lookUp(kCallsOnly, lower) : *found;
}

bool Scanner::readShortFunction(const std::string& word) {
  const std::string_view function = lookUp(kShortFunctions, word);
  const std::size_t length = word.size();
  const bool beforeVariable = peek(length) == ' ' && isAmong(U"xyzt", peek(length + 1));
  if (function.empty() || (peek(length) != '(' && !beforeVariable)) return false;
  if (length == 2 && word != "lg") {
    source_.note(quoted(word) + " was read as the function " + std::string(function) + ".",
                 {{"Multiply the letters instead", {at_ + 1, 0}, "*"}});
  }
  at_ += length;
  emit(Token::Kind::Function, std::string(function));
  return true;
}

/// After "log": the base of log10(x), log_2 x or log₃(x), which the token keeps as its number.
bool Scanner::readLogarithm() {
  const bool isLowered = peek() == '_' || (peek() >= U'₀' && peek() <= U'₉');
  const std::string base = isLowered || sees("10(") || sees("2(") ? takeIndex() : "";
  if (base.empty()) return false;
  if (base.size() > kLongestIndex || std::stoi(base) < 2) failAt(place(), "This is no base of a logarithm.");
  const bool hasOwnName = base == "10" || base == "2";
  emit(Token::Kind::Function, hasOwnName ? "log" + base : "ln", hasOwnName ? 0 : std::stoi(base));
  return true;
}

void Scanner::refuseUnknownCall(const std::string& word, bool mayBeProduct) const {
  const Error error(
      ErrorKind::Notation,
      "Quadrica does not know the function " + quoted(word) + ". For a product, put “*” before the bracket.",
      Span{at_, word.size()});
  if (!mayBeProduct) throw Error(error);
  throw ChoiceError(error, {{"Multiply the letters instead", {at_ + word.size(), 0}, "*"}});
}

bool Scanner::readWholeWord(const std::string& word) {
  const std::size_t length = word.size();
  const bool isMissing = isMissingValue(word) || (sees("N/A") && wordAt(2) == "A");
  if (isMissing || isErrorValue(word)) {
    at_ += word == "N" ? 3 : length;
    failAt(place(), quoted(word == "N" ? "N/A" : word) + " is not a number. Put the value in its place.");
  }
  if (readSystemWord(word) || readShortFunction(word)) return true;
  if (word == "n" && sees("/a", 1) && !isLatinLetter(peek(3))) source_.note("“n/a” was read as n divided by a.");
  if (word == "deg" && !tokens_.empty() && tokens_.back().kind == Token::Kind::Number) {
    at_ += length;
    readDegrees();
    return true;
  }
  // A subspace stands for the vectors that span it.
  if (word == "span") {
    at_ += length;
    return true;
  }
  if (word == "log") {
    at_ += length;
    if (readLogarithm()) return true;
    at_ -= length;
  }
  const std::string name = sees("64", length) ? word + "64" : sees("_matrix", length) ? word + "_matrix" : word;
  const bool isCall = peek(name.size()) == '(' || peek(name.size()) == '[';
  if (const std::string_view function = functionNamed(name); isCall && !function.empty()) {
    at_ += name.size();
    emit(Token::Kind::Function, std::string(function));
    return true;
  }
  // "mu", "nu" and "xi" are products.
  const char32_t greek = lowerCase(word) == "pi" ? U'π' : length > 2 ? greekLetter(word) : 0;
  if (greek == 0) return false;
  at_ += length;
  readLetter(greek);
  return true;
}

/// The length of the function's name that stands at `offset` in the word, or 0.
std::size_t Scanner::functionLength(const std::string& word, std::size_t offset) const {
  for (const std::string_view function : kFunctions) {
    const std::string here = word.substr(offset, function.size());
    if ((offset == 0 ? lowerCase(here) : here) != function) continue;
    if (offset + function.size() < word.size()) return function.size();
    const char32_t next = peekVisible(word.size());
    const bool hasArgument = next != 0 && !isLineEnd(next) && !isAmong(U"+-*/,;=&)]}", next);
    if (hasArgument || !looksLikeProduct(function)) return function.size();
  }
  return 0;
}

void Scanner::readWord() {
  const std::string word = wordAt();
  if (readWholeWord(word)) return;
  const bool beforeBracket = peek(word.size()) == '(';
  const bool isProduct = looksLikeProduct(word);
  std::vector<std::pair<std::string, bool>> parts;
  std::size_t letters = 0;
  for (std::size_t offset = 0; offset < word.size() && parts.size() <= kMostFactorsInWord;
       offset += parts.back().first.size()) {
    const std::size_t length = offset == 0 || !isProduct || beforeBracket ? functionLength(word, offset) : 0;
    const bool isPi = word.compare(offset, 2, "pi") == 0;
    parts.emplace_back(word.substr(offset, length > 0 ? length : isPi ? 2 : 1), length > 0);
    letters += length == 0;
  }
  // In "sinc(x)" a known name only begins an unknown one.
  if (beforeBracket && !parts.back().second && parts.back().first != "pi" &&
      (letters < parts.size() || !mayMultiplyBracket(word))) {
    refuseUnknownCall(word, letters == parts.size() && (isProduct || letters < kShortestWord));
  }
  if ((letters >= kShortestWord && !isProduct) || parts.size() > kMostFactorsInWord) {
    failAt({at_, word.size()}, quoted(word) + " is a word, not a number. For a product, put “*” between the letters.");
  }
  // Short words such as "two" have a vowel that is seldom a variable.
  if (letters == 3 && parts.size() == 3 && !isProduct && word.find_first_of("eio") != std::string::npos &&
      peek(word.size()) != '^') {
    source_.note(quoted(word) + " was read as a product of three letters, not as a word.");
  }
  for (const auto& [text, isFunction] : parts) {
    start_ = at_;
    at_ += text.size();
    if (isFunction) {
      emit(Token::Kind::Function, std::string(functionNamed(text)));
    } else {
      readLetter(text.size() == 2 ? U'π' : static_cast<char32_t>(text[0]));
    }
  }
}

/// The digits of x1, x_1, x₁, x_{12}, a_{1,2}, x[1] or x(1).
std::string Scanner::takeIndex() {
  const std::size_t before = at_;
  std::string digits;
  for (; peek() >= U'₀' && peek() <= U'₉'; ++at_) digits += static_cast<char>('0' + (peek() - U'₀'));
  if (!digits.empty()) return digits;
  const bool isLowered = take("_");
  const char* close = take("(") ? ")" : take("[") ? "]" : isLowered && take("{") ? "}" : "";
  digits = takeDigits();
  if (isLowered && *close != 0 && !digits.empty() && take(",")) digits += takeDigits();
  if (!digits.empty() && take(close)) return digits;
  at_ = before;
  return {};
}

void Scanner::readLetter(char32_t letter) {
  std::string name;
  appendUtf8(name, letter);
  const bool isConstant = letter == U'π' || (letter == 'i' && peek() != '_');
  // The brackets after a name pick an entry, or multiply it.
  const bool isName = vocabulary_ && (peek() == '[' || peek() == '(') && vocabulary_->isName(name);
  const bool hasPlainIndex = !isConstant && isDigit(peek());
  const std::string index = isConstant || isName ? "" : takeIndex();
  if (index.size() > kLongestIndex) failAt(place(), "This index is too long. Is an operator missing?");
  emit(Token::Kind::Letter, name + index);
  tokens_.back().hasPlainIndex = hasPlainIndex;
}

}  // namespace quadrica
