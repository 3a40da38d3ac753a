// LaTeX commands, as the tokens that they stand for.

#include <algorithm>

#include "base/decoding.hpp"
#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/refusals.hpp"
#include "notation/scanner.hpp"

namespace quadrica {
namespace {

char symbolOfCommand(std::string_view name) {
  constexpr std::pair<std::string_view, char> kSymbols[] = {
      {"cdot", '*'},   {"times", '*'},  {"ast", '*'},    {"div", '/'},    {"cr", ';'},      {"langle", '('},
      {"rangle", ')'}, {"lbrack", '['}, {"rbrack", ']'}, {"lbrace", '{'}, {"rbrace", '}'},  {"vert", '|'},
      {"lvert", '|'},  {"rvert", '|'},  {"mid", '|'},    {"approx", '='}, {"coloneqq", '='}};
  for (const auto& [command, symbol] : kSymbols) {
    if (command == name) return symbol;
  }
  return 0;
}

}  // namespace

/// The text between the braces that follow.
std::string Scanner::takeGroup() {
  skipSpaces();
  if (!take("{")) failAt(place(), "An argument in braces must follow this command.");
  std::string group;
  for (int depth = 1; at_ < text_.size(); appendUtf8(group, text_[at_++])) {
    depth += (peek() == '{') - (peek() == '}');
    if (depth == 0 && take("}")) return group;
  }
  failAt(place(), "This brace is never closed.");
}

/// A change of font means nothing here, so the braces of its argument are dropped.
void Scanner::readStyled() {
  skipSpaces();
  std::size_t end = 1;
  while (peek(end) != 0 && peek(end) != '{' && peek(end) != '}') ++end;
  if (peek() != '{' || peek(end) != '}') return;
  // The name moves up to what follows it, so that \operatorname{tr}(A) is a call.
  std::rotate(&text_[at_], &text_[at_ + end], &text_[at_ + end] + 1);
  at_ += 2;
}

void Scanner::readEnvironment(bool begins) {
  std::string name = takeGroup();
  const bool isStarred = name.ends_with('*');
  if (isStarred) name.pop_back();
  if (isOneOf(name, {"equation", "displaymath", "math", "gather", "align", "aligned", "eqnarray", "split"})) {
    aligns_ = begins;
    return;
  }
  const bool hasColumns = isOneOf(name, {"array", "tabular"});
  if (!hasColumns && !name.ends_with("matrix") && !name.ends_with("Matrix")) {
    failAt(place(), "The LaTeX environment " + quoted(name) + " is not a matrix.");
  }
  if (begins && (isStarred || hasColumns) && peek() == '[') {
    while (at_ < text_.size() && !take("]")) ++at_;
  }
  if (begins && hasColumns) takeGroup();
  openMatrices_ += begins ? 1 : -1;
  emitSymbol(begins ? '<' : '>');
  tokens_.back().isDeterminant = begins && name == "vmatrix";
}

void Scanner::readCommand() {
  const std::string name = wordAt(1);
  at_ += 1 + name.size();
  if (name.empty()) {
    const char32_t c = at_ < text_.size() ? text_[at_++] : 0;
    if (c == '{' || c == '}') return emitSymbol(static_cast<char>(c));
    if (c == '\\') {
      // The extra space of \\[2pt].
      std::size_t end = 1;
      while (isDigit(peek(end)) || peek(end) == '.' || peek(end) == '-') ++end;
      if (peek() == '[' && isOneOf(wordAt(end), {"pt", "mm", "cm", "em", "ex"}) && peek(end + 2) == ']') at_ += end + 3;
      return emitSymbol(';');
    }
    if (!isAmong(U",;:! []()\r\n", c)) failAt(place(), "A backslash begins a LaTeX command. Divide with “/”.");
    afterSpace_ |= c == ' ' || c == ';';
  } else if (const char symbol = symbolOfCommand(name)) {
    emitSymbol(symbol);
  } else if (isOneOf(name, {"frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac"})) {
    emit(Token::Kind::Function, "frac");
    loneDigits_ = 2;
  } else if (name == "sqrt") {
    emit(Token::Kind::Function, peek() == '[' ? "root" : "sqrt");
  } else if (name == "begin" || name == "end") {
    readEnvironment(name == "begin");
  } else if (name == "left" || name == "right") {
    take(".");
  } else if (name == "allowbreak") {
    skipSpaces();
    take("{}");
  } else if (name == "top" || name == "intercal" || name == "prime") {
    emit(Token::Kind::Letter, "T");
  } else if (name == "quad" || name == "qquad") {
    afterSpace_ = true;
  } else if (name == "phantom" || name == "hphantom" || name == "vphantom" || name == "hspace" || name == "label") {
    takeGroup();
  } else if (name.starts_with("math") || name.starts_with("text") ||
             isOneOf(name, {"operatorname", "boldsymbol", "bm", "vec"})) {
    readStyled();
  } else if (name == "log" && readLogarithm()) {
    return;
  } else if (const char32_t greek = greekLetter(name)) {
    readLetter(greek);
  } else if (const std::string_view function = functionNamed(name); !function.empty() && !isContainer(function)) {
    emit(Token::Kind::Function, std::string(function));
  } else if (name == "infty") {
    failAt(place(), "“\\infty” is not a number. Put the value in its place.");
  } else if (name.ends_with("dots")) {
    failAt(place(), "Dots stand for entries that were left out. Write them all.");
  } else if (!isOneOf(lowerCase(name), {"big", "bigl", "bigr", "bigg", "biggl", "biggr"}) &&
             !isOneOf(name, {"displaystyle", "hline", "toprule", "midrule", "bottomrule", "nonumber", "rm", "bf"})) {
    failAt(place(), "The LaTeX command " + quoted("\\" + name) + " is not read.");
  }
}

}  // namespace quadrica
