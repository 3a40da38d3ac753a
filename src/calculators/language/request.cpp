#include "calculators/language/request.hpp"

#include "base/text.hpp"
#include "calculators/language/phrases.hpp"
#include "calculators/language/request_operands.hpp"
#include "notation/characters.hpp"
#include "notation/rewrites.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

constexpr auto kNowhere = std::string::npos;
constexpr std::size_t kDeepestRequest = 4;
constexpr std::size_t kMostWords = 100;

/// "2 det A" and "det A - tr(B)" hold a word, but are expressions.
bool isExpression(const Pieces& pieces) {
  std::size_t words = 0;
  bool hasOperator = false;
  for (const Piece& piece : pieces) {
    if (piece.isWord() && !isOneOf(piece.stem, {"det", "adj", "trace", "dot", "cross"})) return false;
    words += piece.isWord();
    hasOperator |= piece.text.size() == 1 && isAmong(U"+-*/=", piece.text[0]);
  }
  return words != 1 || hasOperator || !pieces[0].isWord();
}

bool isEquation(const Stretch& stretch) { return stretch.text.find('=') != kNowhere; }

std::string listOf(const std::vector<Stretch>& stretches) {
  std::string list;
  for (const Stretch& stretch : stretches) list += (list.empty() ? "" : ", ") + stretch.text;
  return list;
}

class Request {
 public:
  Request(Setting& setting, std::string_view text, Pieces pieces, Detail detail)
      : setting_(setting), text_(text), pieces_(std::move(pieces)), detail_(detail) {
    whole_ = spanning(pieces_.front().place, pieces_.back().place);
    if (setting.depth >= kDeepestRequest) throw Error(ErrorKind::Limit, "This request is nested too deeply.", whole_);
    ++setting.depth;
  }
  Request(const Request&) = delete;
  Request& operator=(const Request&) = delete;
  ~Request() { --setting_.depth; }

  Reply answer();

 private:
  void workOutInnerRequest();
  void sortOperands();
  Reply answerWith(const Meaning& meaning);
  Reply answerWithout(const std::string& function);
  Reply answerCongruences();
  void noteOtherMeanings(const Reply& reply, const Meaning& chosen, const std::vector<const Meaning*>& candidates);

  Setting& setting_;
  std::string_view text_;
  Pieces pieces_;
  Detail detail_;
  Span whole_;
  /// The mathematics as no calculator in particular sees it: what follows "over" or "mod", and the rest.
  std::vector<Stretch> rings_;
  std::vector<Stretch> operands_;
};

/// In "the rank of the inverse of A", the value of the inner request takes its place.
void Request::workOutInnerRequest() {
  const auto isOf = [](const Piece& piece) { return piece.stem == "of"; };
  const auto operand = std::find_if_not(pieces_.begin(), pieces_.end(), std::mem_fn(&Piece::isWord));
  if (operand == pieces_.end()) return;
  const std::vector<const Meaning*> together = meaningsOfWords({pieces_.begin(), operand});
  for (auto of = std::find_if(pieces_.begin(), operand, isOf); of != operand;
       of = std::find_if(of + 1, operand, isOf)) {
    if (std::none_of(of + 1, operand, isOf)) return;
    const std::vector<const Meaning*> outer = meaningsOfWords({pieces_.begin(), of});
    const std::vector<const Meaning*> inner = meaningsOfWords({of + 1, operand});
    // In "the determinant of the minor of A", the minor must not be passed over.
    const auto isPassedOver = [&](const Piece& word) { return !isFiller(word.stem) && !together[0]->has(word.stem); };
    const auto unknown =
        together.empty() || outer.empty() || !inner.empty() ? operand : std::find_if(of + 1, operand, isPassedOver);
    if (unknown != operand && std::any_of(unknown, operand, isOf)) refuseWords(setting_.answer, text_, {*unknown}, {});
    const auto isBoth = [&](const Meaning* meaning) {
      return meaning->stems.size() > inner[0]->stems.size() && meaning->has("of");
    };
    if (outer.empty() || inner.empty() || inner[0]->value.empty() || inner[0]->calculator->id == "solve" ||
        std::any_of(together.begin(), together.end(), isBoth)) {
      continue;
    }
    // A ring holds for both.
    const auto ring = std::find_if(operand, pieces_.end(), [](const Piece& piece) {
      return isOneOf(piece.stem, {"over", "mod", "modulo"});
    });
    Request request(setting_, text_, {of + 1, pieces_.end()}, Detail::Results);
    const Reply reply = request.answer();
    if (reply.value.isWholeAnswer || (reply.value.kind == Operand::Kind::Other && !reply.value.isFormula)) {
      const Prose headline = reply.value.origin ? reply.value.origin->report.headline : Prose();
      throw Error(ErrorKind::Domain,
                  toText(headline + (headline.empty() ? "" : " ")) + "So there is no value to go on with.",
                  request.whole_);
    }
    if (reply.kind == Reply::Kind::Calculated)
      adopt(setting_.answer, *reply.value.origin, reply.value.name, reply.value);
    const Pieces rest(ring, pieces_.end());
    pieces_.erase(of + 1, pieces_.end());
    pieces_.push_back({exactText(reply.value), request.whole_});
    pieces_.insert(pieces_.end(), rest.begin(), rest.end());
    return;
  }
}

void Request::sortOperands() {
  for (Stretch& stretch : stretchesOf(text_, pieces_, {calculatorNamed("matrix")})) {
    dropListLabel(stretch);
    (stretch.keyword == "over" ? rings_ : operands_).push_back(std::move(stretch));
  }
}

Reply Request::answer() {
  dropAskedLetters(pieces_, setting_);
  workOutInnerRequest();
  sortOperands();
  const Pieces words = wordsAmong(pieces_);
  const std::vector<const Meaning*> candidates = meaningsOfWords(words);
  const bool areEquations = !operands_.empty() && std::all_of(operands_.begin(), operands_.end(), isEquation);
  const auto asksNoMore = [&](const Piece& word) {
    return isFiller(word.stem) || (areEquations && isOneOf(word.stem, {"solve", "solution", "simultaneous"})) ||
           (!rings_.empty() && word.stem == "congruence");
  };
  const bool isCheck = !candidates.empty() && candidates[0]->calculator->id == "check";
  // "What is 2 + 2" and "solve x + y = 1 and x = y" are an expression and a system.
  if (!isCheck && (areEquations || (candidates.empty() && operands_.size() == 1)) &&
      std::all_of(words.begin(), words.end(), asksNoMore)) {
    if (!areEquations || !hasStem(words, "solve") || !rings_.empty() || operands_.size() > 1) return answerWithout({});
    // The curve of solutions is the last resort here.
    return answeredBy(setting_, {{"roots", "roots"}, {"solve", "x"}, {"quadric", "type"}},
                      argumentsFor({calculatorNamed("solve")}, setting_, text_, pieces_), detail_, "request");
  }
  if (candidates.empty()) refuseWords(setting_.answer, text_, words, operands_.size() == 1 ? operands_[0].text : "");
  std::vector<Attempt> attempts;
  attempts.reserve(candidates.size());
  for (const Meaning* meaning : inOrderFor(
           candidates, operands_.empty()
                           ? ""
                           : argumentAt(setting_, operands_[0].text, operands_[0].place).text(InputKind::Expression))) {
    attempts.emplace_back([this, meaning, &candidates] {
      Reply reply = answerWith(*meaning);
      if (meaning == candidates[0]) noteOtherMeanings(reply, *meaning, candidates);
      return reply;
    });
  }
  return firstAnswer(setting_.answer, attempts);
}

Reply Request::answerWith(const Meaning& meaning) {
  const CalculatorInfo& calculator = *meaning.calculator;
  if (operands_.empty() && rings_.empty()) {
    setting_.answer.link("Open " + quoted(calculator.title) + ", with an example", calculator.id,
                         calculator.presets.at(0).inputs);
    throw Error(ErrorKind::Notation,
                "Type the matrix or formula that this is about after the words. For what they mean, use the search.");
  }
  if (calculator.id == "matrix") return answerWithout(meaning.value);
  if (calculator.id != "check")
    return calculated(setting_, {&meaning}, argumentsFor(meaning, setting_, text_, pieces_), detail_, "request");
  if (operands_.empty()) refuseWords(setting_.answer, text_, wordsAmong(pieces_), {});
  const Span place = spanning(operands_.front().place, operands_.back().place);
  std::vector<Argument> arguments{argumentAt(setting_, textAt(text_, place), place)};
  for (const Stretch& ring : rings_) arguments.push_back(argumentAt(setting_, ring.text, ring.place, "over"));
  return calculated(setting_, {&meaning}, arguments, detail_, "request");
}

/// With no calculator named: the operands as they stand, or a function of the evaluator's own of them.
Reply Request::answerWithout(const std::string& function) {
  const std::string text = function.empty() ? listOf(operands_) : function + "(" + listOf(operands_) + ")";
  const bool areEquations = function.empty() && isEquation(operands_[0]);
  if (areEquations && !rings_.empty() && rings_[0].text.starts_with("Z/") &&
      (rings_.size() > 1 || operands_.size() == 1))
    return answerCongruences();
  if (!rings_.empty() && !(areEquations && rings_.size() == 1 && isOneOf(rings_[0].text, {"R", "C"}))) {
    // The calculator reads the expression in that ring.
    std::vector<Argument> arguments{{{}, whole_, [&](InputKind) { return std::string(text); }}};
    if (areEquations) arguments = matrixAndRightSide(setting_, text, operands_[0].place);
    if (arguments.empty()) arguments = {systemIn(setting_, text, whole_)};
    if (!areEquations && !setting_.names.table.empty()) arguments = {argumentAt(setting_, text, whole_)};
    for (const Stretch& ring : rings_) arguments.push_back(argumentAt(setting_, ring.text, ring.place, "over"));
    return answeredBy(setting_, {areEquations ? std::pair{"solve", "x"} : std::pair{"matrix", "result"}}, arguments,
                      detail_, "request");
  }
  try {
    Reply reply = carryOutPlainly(setting_, text, detail_);
    for (Doubt& doubt : setting_.doubts) doubt.choices.clear();
    reply.text = text;
    return reply;
  } catch (const Error& error) {
    throw Error(error.kind, error.message, whole_);
  }
}

/// One congruence, or several such as x = 2 mod 3 with a modulus each.
Reply Request::answerCongruences() {
  if (rings_.size() != operands_.size())
    throw Error(ErrorKind::Notation, "Give one modulus for all congruences, or one for each.", whole_);
  std::vector<Stretch> moduli = rings_;
  for (Stretch& modulus : moduli) modulus.text.erase(0, 2);
  if (moduli.size() == 1) {
    return answeredBy(setting_, {{"congruence", "solutions"}},
                      {argumentAt(setting_, operands_[0].text, operands_[0].place),
                       argumentAt(setting_, moduli[0].text, moduli[0].place)},
                      detail_, "request");
  }
  std::vector<Stretch> residues = operands_;
  for (Stretch& residue : residues) {
    const std::size_t equals = residue.text.find('=');
    if (trim(residue.text.substr(0, equals)) != operands_[0].text.substr(0, 1) || !isLatinLetter(residue.text[0])) {
      throw Error(ErrorKind::Domain, "With several moduli, bring each congruence to the shape x = 2 mod 3 first.",
                  residue.place);
    }
    residue.text.erase(0, equals + 1);
  }
  return answeredBy(setting_, {{"crt", "x"}},
                    {argumentAt(setting_, "[" + listOf(residues) + "]", whole_),
                     argumentAt(setting_, "[" + listOf(moduli) + "]", whole_)},
                    detail_, "request");
}

/// "Diagonalise" may ask for a congruence or for eigenvectors.
void Request::noteOtherMeanings(const Reply& reply, const Meaning& chosen,
                                const std::vector<const Meaning*>& candidates) {
  if (chosen.words != "diagonalise" || reply.value.origin->inputs.size() != 1) return;
  for (const Meaning* other : candidates) {
    const InputSpec& input = other->calculator->inputs[0];
    if (other == &chosen || other->words != chosen.words) continue;
    const InputTexts inputs{{input.name, reply.value.origin->inputs[0].second}};
    if (calculate(other->calculator->id, inputs, Detail::Values).error) continue;
    setting_.answer.warn(quoted(chosen.words) + " was taken to ask for " + quoted(chosen.calculator->title) +
                         ". It may also mean " + quoted(other->calculator->title) + ".");
    setting_.answer.link(other->calculator->title + " instead", other->calculator->id, inputs);
  }
}

}  // namespace

std::optional<Reply> answerRequest(Setting& setting, std::string_view text, Detail detail) {
  Pieces pieces = piecesOf(text, setting.names);
  if (isExpression(pieces)) return {};
  // The headings of a table are no words of the request.
  Pieces leading = leadingWords(pieces);
  leading.resize(std::min(leading.size(), kMostWords));
  const std::vector<const Meaning*> found =
      text.find('\n') == kNowhere ? std::vector<const Meaning*>() : meaningsOfWords(leading);
  if (!found.empty() && found[0]->calculator->inputs[0].kind == InputKind::Table && leading.size() < pieces.size()) {
    const Span place = spanning(pieces[leading.size()].place, pieces.back().place);
    return calculated(setting, {found[0]}, {{{}, place, [&](InputKind) { return textAt(text, place); }}}, detail,
                      "request");
  }
  if (wordsAmong(pieces).size() > kMostWords)
    throw Error(ErrorKind::Limit, withLimit("A request may have at most # words.", kMostWords));
  return Request(setting, text, std::move(pieces), detail).answer();
}

}  // namespace quadrica
