#include "calculators/language/request_operands.hpp"

#include "base/spelling.hpp"
#include "base/text.hpp"
#include "calculators/language/notebook_lines.hpp"
#include "notation/characters.hpp"
#include "notation/rewrites.hpp"
#include "notation/scanner.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

constexpr auto kNowhere = std::string::npos;
constexpr std::size_t kMostOperands = 1000;
constexpr std::size_t kMostDefinitions = 20;

/// The input that a word such as "over", "at" or "subject" announces; empty for any other word.
std::string inputAnnouncedBy(const Piece& word, const Meaning& meaning) {
  const std::string& stem = word.stem;
  const auto firstOf = [&](std::initializer_list<const char*> names, const char* otherwise = "") -> std::string {
    const auto* found = std::find_if(names.begin(), names.end(),
                                     [&](const char* name) { return inputNamed(*meaning.calculator, name); });
    return found == names.end() ? otherwise : *found;
  };
  if (stem == "over") return firstOf({"over", "constraints"}, "over");
  if (stem == "mod" || stem == "modulo") return firstOf({"m", "over", "p", "n"}, "over");
  if (stem == "at") return firstOf({"at", "p", "x0"});
  if (stem == "starting") return firstOf({"x0"});
  if (stem == "subject") return "constraints";
  if (isOneOf(stem, {"on", "under", "given", "where", "when", "if", "with", "such", "constraint"}))
    return firstOf({"constraints"});
  for (const InputSpec& input : meaning.calculator->inputs) {
    if (input.name.size() > 2 && !input.required() && input.kind != InputKind::Choice && stemOf(input.name) == stem &&
        (!meaning.has(stem) || (input.kind == InputKind::Integer && word.text == input.name))) {
      return input.name;
    }
  }
  return {};
}

/// What stands before the equals sign; empty if there is none.
std::string leftOf(const std::string& text) {
  const std::size_t equals = text.find('=');
  return equals == kNowhere ? "" : std::string(trim(std::string_view(text).substr(0, equals)));
}

/// "b = [1, 2]" names its input, unless it is one of the equations that the calculator takes.
void takeInputName(Stretch& stretch, const CalculatorInfo& calculator) {
  const InputSpec* input = inputNamed(calculator, leftOf(stretch.text));
  const bool takesEquations =
      calculator.inputs[0].kind == InputKind::System || calculator.inputs[0].kind == InputKind::Equation;
  if (!input || !stretch.keyword.empty() ||
      (takesEquations && input->name.size() == 1 && stretch.text.find('[') == kNowhere)) {
    return;
  }
  stretch.keyword = input->name;
  stretch.text.erase(0, stretch.text.find('=') + 1);
}

bool isBracketed(const Stretch& stretch) {
  return isAmong(U"([", stretch.text.front()) && isAmong(U")]", stretch.text.back());
}

/// In "projection of b onto u and v" the point comes first, and the others are the columns of A.
void arrangeForSubspace(std::vector<Stretch>& stretches) {
  if (stretches.size() < 2 || !isOneOf(stretches[1].after, {"onto", "on", "to", "from", "of", "by", "span"})) return;
  stretches[0].keyword = "b";
  if (stretches.size() == 2) return;
  std::vector<std::string> vectors;
  for (std::size_t k = 1; k < stretches.size(); ++k) vectors.push_back(stretches[k].text);
  stretches[1] = {"columns(" + join(vectors, ", ") + ")", spanning(stretches[1].place, stretches.back().place)};
  stretches.resize(2);
}

/// Legendre's symbol is written "(3/7)" or "(3|7)", which is two numbers and no fraction.
void splitSymbol(std::vector<Stretch>& stretches) {
  if (stretches.size() != 1) return;
  std::string text = stretches[0].text;
  if (text.starts_with('(') && text.find(')') + 1 == text.size()) text = text.substr(1, text.size() - 2);
  const std::size_t bar = text.find_first_of("/|");
  if (bar == kNowhere || text.find_first_not_of("-0123456789 ") != bar) return;
  stretches = {{text.substr(0, bar), stretches[0].place}, {text.substr(bar + 1), stretches[0].place}};
}

bool isDigits(const std::string& text) { return text.find_first_not_of("0123456789") == kNowhere; }

bool isRow(Setting& setting, const std::string& text) {
  try {
    return Evaluator(setting, text).value().kind == Operand::Kind::Vector;
  } catch (const Error&) {
    return false;
  }
}

/// In "the eigenvalues of A and B", B is not meant for the calculator's second, optional matrix.
void refuseSecondSubject(Setting& setting, const std::vector<Stretch>& stretches, const CalculatorInfo& calculator) {
  if (stretches.size() < 2 || calculator.inputs.size() < 2) return;
  const InputSpec& input = calculator.inputs[1];
  const Stretch& second = stretches[1];
  const bool takesMatrix = input.kind == InputKind::Form || input.kind == InputKind::Matrix;
  if (input.required() || input.name == "b" || (!takesMatrix && input.kind != InputKind::Ring) ||
      second.after.empty() || !second.keyword.empty() || !stretches[0].keyword.empty()) {
    return;
  }
  Stretch first = stretches[0];
  dropListLabel(first);
  const bool isNamed = inputNamed(calculator, leftOf(second.text)) && leftOf(stretches[0].text).empty();
  if (isNamed || isRow(setting, first.text) || (input.kind == InputKind::Ring && isLatinLetter(second.text[0]))) return;
  throw Error(ErrorKind::Domain,
              quoted(calculator.title) + " takes one matrix or form at a time, so it cannot use this.", second.place);
}

bool isAskedFor(const std::string& choice, const Pieces& pieces) {
  if (choice == "Laplace" && hasStem(pieces, "cofactor")) return true;
  if (choice == "elimination" && hasStem(pieces, "gauss")) return true;
  const std::vector<std::string> stems = stemsOf(choice);
  return !stems.empty() &&
         std::all_of(stems.begin(), stems.end(), [&](const std::string& stem) { return hasStem(pieces, stem); });
}

/// Whether the letter stands in the text outside words and the names of functions.
bool mentions(const std::string& text, char letter) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    std::string run;
    for (; at < text.size() && isLatinLetter(text[at]); ++at) run += text[at];
    if (run.size() < 4 && run.find(letter) != kNowhere && functionNamed(run).empty() && meaningsOfFunction(run).empty())
      return true;
  }
  return false;
}

}  // namespace

std::vector<Stretch> stretchesOf(std::string_view text, const Pieces& pieces, const Meaning& meaning, bool atBlanks) {
  std::vector<Stretch> stretches;
  Stretch next;
  bool isOpen = false;
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    const Piece& piece = pieces[k];
    if (piece.isWord()) {
      const std::string input = inputAnnouncedBy(piece, meaning);
      const InputSpec* spec = inputNamed(*meaning.calculator, input);
      const bool isCount = spec && spec->kind == InputKind::Integer && input.size() > 2;
      if (isCount && isOpen && isDigits(stretches.back().text) && stretches.back().keyword.empty() &&
          piece.stem != "degree") {
        // "to 20 digits".
        stretches.back().keyword = input;
      } else if (!input.empty() && (!isCount || (k + 1 < pieces.size() && isDigits(pieces[k + 1].text)))) {
        next = {input == "over" && piece.stem != "over" ? "Z/" : "", {}, input};
      }
      if (!isOneOf(piece.stem, {"the", "a", "matrix", "vector"})) next.after = piece.stem;
      isOpen = false;
      continue;
    }
    // "p=61 q=53" are two.
    const bool isBeforeEquals = k + 1 < pieces.size() && pieces[k + 1].text[0] == '=';
    const std::string name = isBeforeEquals ? piece.text : leftOf(piece.text);
    const bool isNextSetting =
        isOpen && (inputNamed(*meaning.calculator, name) || (name.size() == 1 && name[0] < 'a')) &&
        !isAmong(U"+-*/^=", pieces[k - 1].text.back()) && stretches.back().text.find('=') != kNowhere;
    const std::size_t end = k == 0 ? 0 : pieces[k - 1].place.position + pieces[k - 1].place.length;
    if (isOpen && !isNextSetting) {
      Stretch& last = stretches.back();
      const bool breaksLine = piece.place.position > end && stretches.size() < kMostOperands && text.size() < 10'000 &&
                              textAt(text, {end, piece.place.position - end}).find('\n') != kNowhere;
      last.text += (breaksLine ? "\n" : " ") + piece.text;
      last.place = spanning(last.place, piece.place);
    } else {
      stretches.push_back({next.text + piece.text, piece.place, next.keyword, next.after});
      // "subject to A and B" goes on.
      next = {.keyword = next.keyword == "constraints" ? next.keyword : ""};
    }
    isOpen = !atBlanks && !piece.endsItem;
  }
  return stretches;
}

void dropListLabel(Stretch& stretch) {
  const std::string name = leftOf(stretch.text);
  if (name.empty() || !isLatinLetter(name[0]) || name.find_first_not_of("_0123456789", 1) != kNowhere) return;
  const std::string value(trim(std::string_view(stretch.text).substr(stretch.text.find('=') + 1)));
  if (value.find_first_of("[,&") != kNowhere && value.find('=') == kNowhere) stretch.text = value;
}

void dropAskedLetters(Pieces& pieces, Setting& setting) {
  const auto isLetter = [&](std::size_t k) {
    const Piece& piece = pieces[k];
    const bool standsAlone = piece.endsItem || k + 1 == pieces.size() || pieces[k + 1].isWord();
    const bool isShort = (countCodePoints(piece.text) == 1 && !isDigit(piece.text[0])) || greekLetter(piece.text) != 0;
    return !piece.isWord() && standsAlone && isShort && !setting.names.find(piece.text);
  };
  std::vector<std::string> asked;
  Pieces kept;
  bool isAsking = false;
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    if (isAsking && isLetter(k)) {
      asked.push_back(pieces[k].text);
      continue;
    }
    const std::string& stem = pieces[k].stem;
    isAsking = isOneOf(stem, {"for", "which", "respect", "value", "parameter", "find"}) ||
               (isAsking && isOneOf(stem, {"what", "of", "the", "to", "and", "real", "all"}));
    kept.push_back(pieces[k]);
  }
  pieces = std::move(kept);
  const auto isAsked = [&](char letter) {
    return std::find(asked.begin(), asked.end(), std::string{letter}) != asked.end();
  };
  const std::string_view variables = "uvwxyz";
  const auto isPassedOver = [&](char letter) {
    return !isAsked(letter) && !setting.names.find({letter}) &&
           std::any_of(pieces.begin(), pieces.end(),
                       [&](const Piece& piece) { return !piece.isWord() && mentions(piece.text, letter); });
  };
  if (std::any_of(variables.begin(), variables.end(), isAsked) &&
      std::any_of(variables.begin(), variables.end(), isPassedOver)) {
    setting.answer.warn("The answer treats all variables alike, and does not single out " + listInWords(asked) + ".");
  }
}

std::vector<Argument> argumentsFor(const Meaning& meaning, Setting& setting, std::string_view text,
                                   const Pieces& pieces) {
  const CalculatorInfo& calculator = *meaning.calculator;
  const std::vector<InputSpec>& inputs = calculator.inputs;
  std::vector<Stretch> stretches = stretchesOf(text, pieces, meaning);
  std::vector<Stretch> chunks = stretchesOf(text, pieces, meaning, true);
  const auto needed =
      std::count_if(inputs.begin(), inputs.end(), [](const InputSpec& input) { return input.required(); });
  // "gcd 84 36", "gauss seidel [4, 1; 1, 3] [1, 2]" and "gram schmidt (1, 1) (1, 0)".
  const bool takesSeveral = inputs[0].name.ends_with('s') || inputNamed(calculator, "b");
  if ((std::ssize(stretches) < needed &&
       (std::ssize(chunks) == needed ||
        std::all_of(chunks.begin(), chunks.end(), [](const Stretch& chunk) { return isDigits(chunk.text); }))) ||
      (takesSeveral && hasGrid(inputs[0].kind) && text.find('\n') == kNowhere &&
       std::all_of(chunks.begin(), chunks.end(), isBracketed))) {
    stretches = std::move(chunks);
  }
  if (stretches.size() > kMostOperands) throw Error(ErrorKind::Limit, "Put so long a list into square brackets.");
  if (calculator.id == "distance") arrangeForSubspace(stretches);
  if (calculator.id == "kronecker" && !hasStem(pieces, "root")) splitSymbol(stretches);
  refuseSecondSubject(setting, stretches, calculator);
  std::vector<Argument> arguments;
  std::vector<std::string> constraints;
  Span constraintsPlace;
  for (Stretch& stretch : stretches) {
    takeInputName(stretch, calculator);
    if (stretch.keyword.empty()) dropListLabel(stretch);
    // As a column, a vector has its own norms.
    if (calculator.id == "norms" && stretches.size() == 1 && isRow(setting, stretch.text))
      stretch.text = "columns(" + stretch.text + ")";
    if (stretch.keyword == "constraints") {
      constraintsPlace = constraints.empty() ? stretch.place : spanning(constraintsPlace, stretch.place);
      constraints.push_back(stretch.text);
      continue;
    }
    std::vector<Argument> sides;
    if (stretch.keyword.empty() && inputs[0].kind == InputKind::System)
      sides = matrixAndRightSide(setting, stretch.text, stretch.place);
    if (sides.empty()) sides.push_back(argumentAt(setting, stretch.text, stretch.place, stretch.keyword));
    arguments.insert(arguments.end(), sides.begin(), sides.end());
  }
  if (!constraints.empty())
    arguments.push_back(argumentAt(setting, join(constraints, ", "), constraintsPlace, "constraints"));
  if (meaning.has("integer") && inputNamed(calculator, "over"))
    arguments.push_back(argumentAt(setting, "Z", {}, "over"));
  for (const InputSpec& input : inputs) {
    if (input.kind != InputKind::Choice) continue;
    const auto choice = std::find_if(input.choices.rbegin(), input.choices.rend(),
                                     [&](const std::string& words) { return isAskedFor(words, pieces); });
    if (choice != input.choices.rend()) arguments.push_back(argumentAt(setting, *choice, {}, input.name));
  }
  return arguments;
}

Argument argumentAt(Setting& setting, std::string text, const Span& place, std::string keyword) {
  return {std::move(keyword), place, [&setting, text = std::move(text), place](InputKind kind) {
            if (kind == InputKind::Ring || kind == InputKind::Choice || kind == InputKind::Names ||
                kind == InputKind::Lines) {
              return text;
            }
            // The input's own reader notes the same doubts.
            const std::size_t doubts = setting.doubts.size();
            std::optional<Evaluator> evaluator;
            try {
              evaluator.emplace(setting, text);
            } catch (const Error&) {
              return text;
            }
            setting.doubts.resize(doubts);
            try {
              return evaluator->computes() ? evaluator->textFor(kind) : text;
            } catch (Error& error) {
              error.span = place;
              throw;
            }
          }};
}

std::vector<Argument> matrixAndRightSide(Setting& setting, const std::string& text, const Span& place) {
  using Kind = Expression::Kind;
  if (leftOf(text).empty()) return {};
  const std::size_t doubts = setting.doubts.size();
  Expression equation;
  try {
    equation = Evaluator(setting, text).expression();
  } catch (const Error&) {
    return {};
  }
  setting.doubts.resize(doubts);
  if (equation.kind != Kind::Equation) return {};
  const Expression& left = equation.operands[0];
  if (left.kind != Kind::Product || left.operands.size() < 2) return {};
  const Expression& unknown = left.operands.back();
  const Span matrix = spanning(left.operands[0].span, left.operands[left.operands.size() - 2].span);
  if (unknown.kind != Kind::Letter || setting.names.find(unknown.name)) return {};
  // All that stands before the unknown, with its brackets.
  std::string factor = textAt(text, {0, unknown.span.position});
  factor.erase(factor.find_last_not_of(" *") + 1);
  try {
    if (!Evaluator(setting, factor).value().isSized()) return {};
  } catch (const Error&) {
    return {};
  }
  return {argumentAt(setting, factor, {place.position + matrix.position, matrix.length}),
          argumentAt(setting, text.substr(text.find('=') + 1), place)};
}

std::vector<std::string> takeDefinitions(std::string& text, Names& names) {
  if (text.find('=') == kNowhere) return {};
  Pieces pieces = piecesOf(text, names);
  // A line that ends in a bracket is complete, unless the next one is a further row.
  for (std::size_t k = 0; k + 1 < pieces.size() && text.size() < 10'000; ++k) {
    pieces[k].endsItem |= pieces[k].text.ends_with(']') && isLatinLetter(pieces[k + 1].text[0]) &&
                          textAt(text, spanning(pieces[k].place, pieces[k + 1].place)).find("]\n") != kNowhere;
  }
  const std::vector<Stretch> items = stretchesOf(text, pieces, {calculatorNamed("roots")});
  if (items.size() > kMostDefinitions) return {};
  std::vector<const Stretch*> definitions;
  for (const Stretch& item : items) {
    const std::string name = leftOf(item.text);
    if (name.size() != 1 || !isLatinLetter(name[0])) continue;
    const std::string value = item.text.substr(item.text.find('=') + 1);
    const bool goesOn = !definitions.empty() && definitions.back() + 1 == &item && isOneOf(item.after, {"", "and"});
    const bool isAnnounced = goesOn || isOneOf(item.after, {"where", "for", "let", "when"});
    const auto uses = [&](const Stretch& other) { return &other != &item && mentions(other.text, name[0]); };
    if ((isAnnounced || value.find_first_of("[{,") != kNowhere) && value.find('=') == kNowhere &&
        !mentions(value, name[0]) && std::any_of(items.begin(), items.end(), uses)) {
      definitions.push_back(&item);
    }
  }
  if (definitions.size() == items.size()) return {};
  std::vector<std::string> defined;
  for (const Stretch* item : definitions) {
    const NotebookLine line{item->place, leftOf(item->text), item->text.substr(item->text.find('=') + 1)};
    const std::shared_ptr<const LineResult> result = workOut(line, names);
    if (result->shown.verdict == Result::Verdict::Wrong)
      throw Error(ErrorKind::Domain, toText(result->shown.note), item->place);
    defined.push_back(line.name);
    const std::string next = textAt(text + ' ', {item->place.position + item->place.length, 1});
    const Span place{item->place.position, item->place.length + isOneOf(next, {",", ";", "."})};
    text = Rewrite{{}, place, std::string(place.length, ' ')}.appliedTo(text);
  }
  if (!defined.empty()) text.erase(text.find_last_not_of(" ,;\n") + 1);
  return defined;
}

}  // namespace quadrica
