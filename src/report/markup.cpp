#include "report/markup.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "report/symbols.hpp"

namespace quadrica {
namespace {

using Kind = Formula::Kind;

constexpr std::string_view kFunctions[] = {"det",  "tr",  "rank", "adj",    "diag",   "dim",    "ker",  "gcd", "lcm",
                                           "min",  "max", "sin",  "cos",    "tan",    "exp",    "ln",   "log", "sign",
                                           "span", "ord", "lim",  "arccos", "arcsin", "arctan", "cosh", "sinh"};

bool isWords(const Formula& part) { return part.kind == Kind::Text || part.kind == Kind::Strong; }

class PatternReader {
 public:
  PatternReader(std::string_view pattern, std::vector<Formula> arguments)
      : pattern_(pattern), arguments_(std::move(arguments)) {}

  Formula wholeMath() {
    Formula result = rowUntil({});
    finish();
    return result;
  }

  Prose wholeProse() {
    Prose result;
    Kind style = Kind::Text;
    while (!atEnd()) {
      if (take("$")) {
        result.parts.push_back(rowUntil({"$"}));
        expect("$");
      } else if (take("**")) {
        style = style == Kind::Text ? Kind::Strong : Kind::Text;
      } else if (take("#")) {
        addArgument(result, style);
      } else {
        take("\\");
        addWords(result, nextCharacter(), style);
      }
    }
    finish();
    return result;
  }

 private:
  bool atEnd() const { return at_ >= pattern_.size(); }
  bool sees(std::string_view text) const { return pattern_.substr(at_).starts_with(text); }

  bool take(std::string_view text) {
    if (!sees(text)) return false;
    at_ += text.size();
    return true;
  }

  void require(bool holds, const char* problem) const {
    if (!holds) throw Error(ErrorKind::Internal, std::string(problem) + " in the pattern " + std::string(pattern_));
  }

  void expect(std::string_view text) { require(take(text), "A delimiter is missing"); }
  void finish() const { require(used_ == arguments_.size(), "Too many arguments"); }

  void skipSpaces() {
    while (take(" ") || take("\n") || take("\\,")) {
    }
  }

  std::string nextCharacter() {
    require(!atEnd(), "A symbol is missing");
    const std::string_view character = pattern_.substr(at_, sequenceLength(pattern_[at_]));
    at_ += character.size();
    return std::string(character);
  }

  Formula nextArgument() {
    require(used_ < arguments_.size(), "Too few arguments");
    return std::move(arguments_[used_++]);
  }

  static void addWords(Prose& prose, const std::string& words, Kind style) {
    if (prose.parts.empty() || prose.parts.back().kind != style) prose.parts.push_back({.kind = style});
    prose.parts.back().text += words;
  }

  /// Counts and words join the sentence; an argument that is itself prose is spliced in.
  void addArgument(Prose& prose, Kind style) {
    Formula argument = nextArgument();
    const bool isProse = argument.kind == Kind::Row &&
                         (argument.empty() || std::any_of(argument.children.begin(), argument.children.end(), isWords));
    for (Formula& part : isProse ? std::move(argument.children) : std::vector{std::move(argument)}) {
      if (part.kind == Kind::Text || (part.kind == Kind::Number && part.text.size() <= 4)) {
        addWords(prose, part.text, style);
      } else {
        prose.parts.push_back(std::move(part));
      }
    }
  }

  /// Reads up to one of the stops, which is left unread, or to the end.
  Formula rowUntil(std::initializer_list<std::string_view> stops) {
    std::vector<Formula> parts;
    std::vector<std::size_t> openBrackets;
    for (skipSpaces(); !atEnd(); skipSpaces()) {
      if (std::any_of(stops.begin(), stops.end(), [&](std::string_view stop) { return sees(stop); })) break;
      if (sees("^") || sees("_")) {
        attachScript(parts);
      } else if (sees("(") || sees("[") || sees("\\{")) {
        openBrackets.push_back(parts.size());
        parts.push_back(atom());
      } else if ((sees(")") || sees("]") || sees("\\}")) && !openBrackets.empty()) {
        closeFence(parts, openBrackets.back());
        openBrackets.pop_back();
      } else {
        parts.push_back(atom());
      }
    }
    return Formula::row(std::move(parts));
  }

  void closeFence(std::vector<Formula>& parts, std::size_t opening) {
    const auto first = parts.begin() + static_cast<std::ptrdiff_t>(opening);
    Formula body = Formula::row({std::make_move_iterator(first + 1), std::make_move_iterator(parts.end())});
    parts.erase(first + 1, parts.end());
    parts.back() = Formula::fence(parts.back().text, std::move(body), atom().text);
  }

  void attachScript(std::vector<Formula>& parts) {
    require(!parts.empty(), "A script has no base");
    Formula subscript;
    Formula superscript;
    while (sees("^") || sees("_")) {
      Formula& script = nextCharacter() == "_" ? subscript : superscript;
      script = atom();
    }
    parts.back() = Formula::script(std::move(parts.back()), std::move(subscript), std::move(superscript));
  }

  Formula atom() {
    skipSpaces();
    if (take("#")) return nextArgument();
    if (take("{")) {
      Formula group = rowUntil({"}"});
      expect("}");
      return group;
    }
    if (sees("\\")) return command();
    std::string text = nextCharacter();
    if (isDigit(text[0])) {
      while (digitAt(at_) || (sees(".") && digitAt(at_ + 1))) text += nextCharacter();
      return Formula::number(text);
    }
    if (isLatinLetter(text[0])) return Formula::letter(text);
    const Symbol* symbol = text.size() == 1 ? symbolForLatex(text) : symbolForText(text);
    return symbol ? Formula{symbol->kind, std::string(symbol->text)} : Formula::op(text);
  }

  bool digitAt(std::size_t index) const { return index < pattern_.size() && isDigit(pattern_[index]); }

  std::string rawGroup() {
    expect("{");
    std::string text;
    while (!take("}")) text += nextCharacter();
    return text;
  }

  Formula command() {
    expect("\\");
    std::string name = nextCharacter();
    while (isLatinLetter(name[0]) && !atEnd() && isLatinLetter(pattern_[at_])) name += nextCharacter();
    if (name == "{" || name == "}" || name == "#" || name == "%") return Formula::op(name);
    if (name == "sqrt") return Formula::root(atom());
    if (name == "mark") return Formula::marked(atom());
    if (name == "abs") return Formula::fence("|", atom(), "|");
    if (name == "norm") return Formula::fence("‖", atom(), "‖");
    if (name == "text") return Formula::words(rawGroup());
    if (name == "op") return Formula::function(rawGroup());
    if (name == "quad") return {.kind = Kind::Space};
    if (name == "mod") return modulus();
    if (name == "frac") return fraction();
    if (name == "left") return stretchedFence();
    if (name == "matrix") return matrix();
    if (std::find(std::begin(kFunctions), std::end(kFunctions), name) != std::end(kFunctions)) {
      return Formula::function(name);
    }
    if (name == "mathbb") name += "{" + rawGroup() + "}";
    const Symbol* symbol = symbolForLatex("\\" + name);
    require(symbol != nullptr, "An unknown command stands");
    return {symbol->kind, std::string(symbol->text)};
  }

  Formula modulus() {
    return Formula::row(
        {Formula::words(" "), Formula::fence("(", Formula::row({Formula::words("mod "), atom()}), ")")});
  }

  Formula fraction() {
    // As in TeX, \frac12 is a half.
    Formula numerator = digitAt(at_) ? Formula::number(nextCharacter()) : atom();
    return Formula::fraction(std::move(numerator), atom());
  }

  Formula stretchedFence() {
    const Formula open = atom();
    Formula body = rowUntil({"\\right"});
    expect("\\right");
    return Formula::fence(open.text, std::move(body), atom().text);
  }

  Formula matrix() {
    expect("{");
    std::vector<Formula> cells;
    std::size_t rows = 1;
    for (;;) {
      cells.push_back(rowUntil({"&", "\\\\", "}"}));
      if (take("\\\\")) {
        ++rows;
      } else if (!take("&")) {
        break;
      }
    }
    expect("}");
    require(cells.size() % rows == 0, "A matrix has ragged rows");
    const std::size_t columns = cells.size() / rows;
    return Formula::matrix(columns, std::move(cells));
  }

  std::string_view pattern_;
  std::vector<Formula> arguments_;
  std::size_t at_ = 0;
  std::size_t used_ = 0;
};

std::vector<Formula> formulasOf(std::initializer_list<PatternArgument> arguments) {
  std::vector<Formula> formulas;
  formulas.reserve(arguments.size());
  for (const PatternArgument& argument : arguments) formulas.push_back(argument.formula());
  return formulas;
}

}  // namespace

Formula numeral(std::string_view decimal) {
  if (decimal.starts_with('-')) return Formula::row({Formula::op("−"), numeral(decimal.substr(1))});
  const auto mark = decimal.find('e');
  if (mark == std::string_view::npos) return Formula::number(std::string(decimal));
  const std::string exponent = std::to_string(std::stoll(std::string(decimal.substr(mark + 1))));
  return math("# · 10^#", numeral(decimal.substr(0, mark)), numeral(exponent));
}

Formula fillMath(const char* pattern, std::initializer_list<PatternArgument> arguments) {
  return PatternReader(pattern, formulasOf(arguments)).wholeMath();
}

Prose fillProse(const char* pattern, std::initializer_list<PatternArgument> arguments) {
  return fillProse(pattern, formulasOf(arguments));
}

Prose fillProse(std::string_view pattern, std::vector<Formula> arguments) {
  return PatternReader(pattern, std::move(arguments)).wholeProse();
}

}  // namespace quadrica
