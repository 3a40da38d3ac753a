#include "calculators/language/statement.hpp"

#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/language/request.hpp"
#include "calculators/language/request_operands.hpp"
#include "notation/characters.hpp"
#include "notation/evaluation.hpp"
#include "notation/rewrites.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

constexpr std::int64_t kExpressionSteps = 2'000'000'000;

Span wholeOf(std::string_view text) { return {0, countCodePoints(text)}; }

/// The same calculation as a function.
std::string callOf(const Meaning& meaning, const InputTexts& inputs) {
  std::string function = meaning.words.empty() ? meaning.calculator->id : meaning.words;
  std::replace_if(
      function.begin(), function.end(), [](char c) { return !isLatinLetter(c); }, '_');
  std::vector<std::string> arguments;
  arguments.reserve(inputs.size());
  for (const auto& [name, text] : inputs)
    arguments.push_back(name.size() > 2 && text.find(',') == std::string::npos ? join({name, text}, "=") : text);
  return function + "(" + join(arguments, ", ") + ")";
}

bool isIdentity(const Expression& equation) {
  try {
    return evaluate(equation).isZero();
  } catch (const Error&) {
    return false;
  }
}

/// Whether an arrow or a tilde leads from one line of working to the next.
bool isWorking(std::string_view text) {
  const auto isBetween = [&](std::string_view sign) {
    const std::size_t at = text.find(sign);
    return at != std::string_view::npos && at > 0 && !withoutBlanks(text.substr(at + sign.size())).empty();
  };
  return text.find('\\') == std::string_view::npos &&
         (isBetween(" ~ ") || isBetween("->") || isBetween("→") || isBetween("⇔") || isBetween("<=>"));
}

/// Whether a single bar stands in every row, as in [1, 2 | 5; 3, 4 | 6].
bool isAugmented(std::string_view text) {
  text = withoutBlanks(text);
  if (!text.starts_with('[') || !text.ends_with(']')) return false;
  const std::vector<std::string> rows = split(text, ";");
  return std::all_of(rows.begin(), rows.end(),
                     [](const std::string& row) { return std::count(row.begin(), row.end(), '|') == 1; });
}

Reply solved(Setting& setting, Evaluator& evaluator, std::string_view text, Detail detail) {
  const Expression& equation = evaluator.expression();
  const Expression& left = equation.operands[0];
  if (const std::vector<Argument> sides = matrixAndRightSide(setting, std::string(text), wholeOf(text)); !sides.empty())
    return answeredBy(setting, {{"solve", "x"}}, sides, detail, "system");
  const std::string typed = evaluator.computes() ? evaluator.textFor(InputKind::Equation) : std::string(text);
  const Expression spelled = evaluator.computes() ? parseExpression(typed) : equation;
  std::vector<std::string> letters = lettersOf(spelled);
  std::erase_if(letters, [](const std::string& letter) { return letter == "π" || letter == "e"; });
  const std::vector<Argument> whole{{{}, equation.span, [&](InputKind) { return std::string(trim(typed)); }}};
  setting.doubts.clear();
  if (letters.empty() || isIdentity(spelled))
    return answeredBy(setting, {{"check", "correct"}}, whole, detail, "working");
  const auto isVariable = [](const std::string& letter) { return letter[0] >= 'u' && letter[0] <= 'z'; };
  if (letters.size() == 1 || std::count_if(letters.begin(), letters.end(), isVariable) == 1)
    return answeredBy(setting, {{"roots", "roots"}, {"solve", "x"}, {"quadric", "type"}}, whole, detail, "equation");
  // The graph of y = sin x.
  const std::vector<std::string> right = lettersOf(spelled.operands[1]);
  const bool isGraph = left.kind == Kind::Letter && std::find(right.begin(), right.end(), left.name) == right.end();
  std::vector<std::pair<const char*, const char*>> calculators{{"quadric", "type"}, {"solve", "x"}};
  // In ax + by = 1, a and b are no coordinates.
  if (std::any_of(letters.begin(), letters.end(), isVariable) &&
      !std::all_of(letters.begin(), letters.end(), isVariable))
    calculators = {{"solve", "x"}, {"quadric", "type"}};
  if (isGraph) calculators.emplace_back("extrema", "");
  return answeredBy(setting, calculators, whole, detail, "equation");
}

bool holdsList(const Expression& e) {
  return (e.kind == Kind::Matrix && e.operands.size() > 1) ||
         std::any_of(e.operands.begin(), e.operands.end(), holdsList);
}

/// Whether it holds a function or a power that exact arithmetic may lack.
bool mayBeInexact(const Expression& e) {
  const bool isOpenPower = e.kind == Kind::Power && !isTransposition(e) &&
                           !(e.operands[1].kind == Kind::Number && e.operands[1].number.isInteger());
  return isOpenPower || (e.kind == Kind::Call && isLatinLetter(e.name[0]) && meaningsOfFunction(e.name).empty()) ||
         std::any_of(e.operands.begin(), e.operands.end(), mayBeInexact);
}

Operand formulaOf(const std::string& text, const Expression& expression) {
  Operand formula = Operand::other(std::string(trim(text)), toFormula(parseExpression(text)));
  formula.isFormula = true;
  formula.name = toFormula(expression);
  return formula;
}

Reply evaluated(Evaluator& evaluator) {
  const Expression& expression = evaluator.expression();
  Reply reply{evaluator.computes() ? Reply::Kind::Computed : Reply::Kind::Plain, {}, expression};
  reply.source = evaluator.withoutNames();
  reply.names = evaluator.usedNames();
  if (expression.kind == Kind::Equation) {
    reply.value = formulaOf(evaluator.textFor(InputKind::Equation), expression);
    return reply;
  }
  try {
    reply.value = evaluator.value();
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Domain || !mayBeInexact(expression)) throw;
    const std::string text = evaluator.textFor(InputKind::Expression);
    const Expression spelled = parseExpression(text);
    if (!mayBeInexact(spelled) || (holdsList(spelled) && spelled.kind != Kind::Matrix)) throw error;
    reply.kind = Reply::Kind::Plain;
    reply.value = formulaOf(text, expression);
  }
  return reply;
}

}  // namespace

Reply calculated(Setting& setting, const std::vector<const Meaning*>& candidates,
                 const std::vector<Argument>& arguments, Detail detail, const char* sort) {
  const Meaning* chosen = nullptr;
  const auto calculation = runFirstFitting(candidates, arguments, detail, setting.answer, &chosen);
  Reply reply{.kind = Reply::Kind::Calculated, .sort = sort};
  try {
    reply.value = valueOf(calculation, *chosen);
  } catch (const Error&) {
    // "There is no inverse" answers a request too.
    reply.value = valueOf(calculation, "");
  }
  reply.value.name =
      reply.value.isWholeAnswer ? Formula() : Formula::words(chosen->words.empty() ? chosen->value : chosen->words);
  reply.source = callOf(*chosen, calculation->inputs);
  return reply;
}

Reply answeredBy(Setting& setting, const std::vector<std::pair<const char*, const char*>>& calculators,
                 const std::vector<Argument>& arguments, Detail detail, const char* sort) {
  std::vector<Meaning> list;
  list.reserve(calculators.size());
  for (const auto& [id, value] : calculators) list.push_back({calculatorNamed(id), value});
  std::vector<const Meaning*> candidates(list.size());
  std::transform(list.begin(), list.end(), candidates.begin(), [](const Meaning& meaning) { return &meaning; });
  return calculated(setting, candidates, arguments, detail, sort);
}

Argument systemIn(Setting& setting, std::string_view text, const Span& place) {
  if (setting.names.table.empty()) return {{}, place, [typed = std::string(text)](InputKind) { return typed; }};
  std::vector<std::string> equations(1);
  int depth = 0;
  for (const char c : text) {
    depth += isAmong(U"([{", c) - isAmong(U")]}", c);
    depth == 0 && isAmong(U",;\n", c) ? void(equations.emplace_back()) : void(equations.back() += c);
  }
  std::erase_if(equations, [](const std::string& equation) { return trim(equation).empty(); });
  for (std::string& equation : equations) equation = argumentAt(setting, equation, place).text(InputKind::Equation);
  return {{}, place, [typed = join(equations, ", ")](InputKind) { return typed; }};
}

Reply firstAnswer(Answer& answer, const std::vector<Attempt>& attempts) {
  const Report before = answer.report();
  std::optional<Error> first;
  std::vector<Link> links;
  for (const Attempt& attempt : attempts) {
    try {
      return attempt();
    } catch (const Error& error) {
      if (error.kind == ErrorKind::Internal || error.kind == ErrorKind::Limit) throw;
      if (!first) links = std::move(answer.report().links);
      if (!first) first = error;
      answer.report() = before;
    }
  }
  ensure(first.has_value(), "a request has a meaning");
  answer.report().links = std::move(links);
  throw Error(*first);
}

std::size_t countEquations(std::string_view text) {
  std::size_t count = 0;
  int depth = 0;
  bool isParted = true;
  for (const char c : text) {
    depth += isAmong(U"([", c) - isAmong(U")]", c);
    count += depth == 0 && c == '=' && std::exchange(isParted, false);
    isParted |= depth == 0 && isAmong(U",;\n\\", c);
  }
  return count;
}

Reply carryOut(Setting& setting, std::string_view text, Detail detail, bool keepsEquation) {
  const std::string signs = withSigns(text);
  if (std::optional<Reply> reply = answerRequest(setting, signs, detail)) return std::move(*reply);
  Reply reply = carryOutPlainly(setting, signs, detail, keepsEquation);
  if (signs != text) reply.text = signs;
  return reply;
}

Reply carryOutPlainly(Setting& setting, std::string_view text, Detail detail, bool keepsEquation) {
  const auto asTyped = [&] { return Argument{{}, wholeOf(text), [&](InputKind) { return std::string(text); }}; };
  const std::size_t equations = countEquations(text);
  const bool isChain =
      equations == 1 && std::count(text.begin(), text.end(), '=') > 1 && text.find("==") == std::string_view::npos &&
      text.find_first_of("<>") == std::string_view::npos && text.find_first_of("xyz") == std::string_view::npos &&
      !keepsEquation && setting.names.table.empty();
  if (isWorking(text) || isChain) return answeredBy(setting, {{"check", "correct"}}, {asTyped()}, detail, "working");
  if (isAugmented(text) && !keepsEquation) return answeredBy(setting, {{"solve", "x"}}, {asTyped()}, detail, "system");
  if (equations > 1)
    return answeredBy(setting, {{"solve", "x"}}, {systemIn(setting, text, wholeOf(text))}, detail, "system");
  Evaluator evaluator(setting, text);
  if (evaluator.expression().kind == Kind::Equation && !keepsEquation) return solved(setting, evaluator, text, detail);
  const WorkAllowance allowance(kExpressionSteps,
                                "This is too much work for one expression. A calculator on its own may take more.");
  Reply reply = evaluated(evaluator);
  checkIfUnchecked(setting.answer, reply.expression, reply.value, setting.names);
  return reply;
}

}  // namespace quadrica
