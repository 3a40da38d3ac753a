#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/read_input.hpp"
#include "calculators/language/notebook_lines.hpp"
#include "calculators/language/phrases.hpp"
#include "calculators/language/request_operands.hpp"
#include "calculators/language/view.hpp"
#include "calculators/start/constant.hpp"
#include "calculators/start/facts.hpp"
#include "math/numbers/size.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "notation/characters.hpp"
#include "notation/literals.hpp"

namespace quadrica {
namespace {

Detail detailOf(const Answer& answer) {
  return answer.wantsSteps() ? Detail::Full : answer.wantsResults() ? Detail::Results : Detail::Values;
}

/// The calculator's report becomes ours, with its values. What has been said so far stays in front.
void passOn(Answer& answer, Report inner) {
  Report& report = answer.report();
  answer.value("calculator", Value(inner.calculator));
  std::erase_if(inner.values, [](const auto& value) { return value.first == "kind" || value.first == "result"; });
  inner.values.insert(inner.values.end(), report.values.begin(), report.values.end());
  inner.warnings.insert(inner.warnings.begin(), report.warnings.begin(), report.warnings.end());
  inner.links.insert(inner.links.begin(), report.links.begin(), report.links.end());
  inner.steps.insert(inner.steps.begin(), report.steps.begin(), report.steps.end());
  if (!report.steps.empty()) inner.checks.insert(inner.checks.begin(), report.checks.begin(), report.checks.end());
  inner.calculator = std::move(report.calculator);
  inner.chips = std::move(report.chips);
  inner.echoes = std::move(report.echoes);
  // Handles and sliders write into inputs that the start box lacks.
  for (Figure& figure : inner.figures) {
    figure.handles.clear();
    figure.sliders.clear();
  }
  report = std::move(inner);
}

/// The other readings of the text lead to the start box, as they may ask for another calculator.
void keepReadingsHere(Report& report) {
  for (Link& link : report.links) {
    if (link.calculator == report.calculator && link.inputs.size() == 1)
      link = {link.title, "explore", {{"text", link.inputs[0].second}}};
  }
}

/// What was understood: the calculator, and each input as it read it.
Echo understood(const Calculation& calculation, bool namesCalculator) {
  std::vector<Formula> parts;
  for (const auto& [name, text] : calculation.inputs) {
    const std::vector<Echo>& echoes = calculation.report.echoes;
    const auto echo =
        std::find_if(echoes.begin(), echoes.end(), [&, &input = name](const Echo& e) { return e.input == input; });
    const Formula reading = echo == echoes.end() || echo->reading.empty() ? toFormula(text) : echo->reading;
    parts.push_back(calculation.inputs.size() == 1 ? reading : math("##", name + ": ", reading));
  }
  return {"text", namesCalculator ? math("##", calculation.calculator->title + ": ", spaced(parts)) : spaced(parts)};
}

void showCalculation(Answer& answer, const Reply& reply) {
  const Calculation& calculation = *reply.value.origin;
  if (answer.wantsSteps()) answer.report().echoes = {understood(calculation, reply.sort == "request")};
  Report inner = calculation.report;
  if (reply.sort != "request" && calculation.inputs.size() == 1) keepReadingsHere(inner);
  passOn(answer, std::move(inner));
  answer.value("kind", Value(reply.sort));
  answer.link("Open in “" + calculation.calculator->title + "”", calculation.calculator->id, calculation.inputs);
  if (reply.value.isWholeAnswer) return;
  answer.value("result", reply.value);
  // What was asked for stands large, be it the trace beside the determinant.
  std::vector<Result>& results = answer.report().results;
  const auto asked = std::find_if(results.begin(), results.end(),
                                  [&, text = typed(reply.value)](const Result& result) { return result.text == text; });
  if (asked != results.end() && !asked->main) {
    asked->main = true;
    std::rotate(results.begin(), asked, asked + 1);
  }
}

/// Returns whether a calculator read the text, and so noted any doubts about it.
bool showFacts(Answer& answer, const Reply& reply, const std::string& text) {
  const Subject subject = subjectOf(reply.value, reply.expression);
  answer.value("kind", Value(subject.kind));
  // The calculators read capitals, sines and cosines in their own way.
  const bool isReadAlike = reply.value.kind == Operand::Kind::Number && !hasTiedLetters({reply.value.number()}) &&
                           typed(reply.value) == lowerCase(typed(reply.value));
  if (isReadAlike) answer.value("result", reply.value);
  std::optional<Report> shown;
  for (const std::string& id : subject.shown) {
    Report report = reportOn(id, text, detailOf(answer));
    if (!shown || !report.error) shown = std::move(report);
    if (!shown->error) break;
  }
  const bool isAnswered = shown && !shown->error;
  if (shown && shown->error && (!reply.value.isSized() || shown->error->kind != ErrorKind::Domain)) {
    throw Error(shown->error->kind, shown->error->message, shown->error->span);
  }
  if (isAnswered) {
    const std::string& input = calculatorNamed(shown->calculator)->inputs[0].name;
    for (Echo& echo : shown->echoes) {
      if (echo.input == input) answer.report().echoes = {{"text", std::move(echo.reading), std::move(echo.cells)}};
    }
    keepReadingsHere(*shown);
    std::erase_if(shown->links, [](const Link& link) { return link.calculator != "explore"; });
    passOn(answer, std::move(*shown));
  } else {
    answer.main("", reply.value.isSized() ? "Matrix" : "Exact value", {}, reply.value);
    checkIfUnchecked(answer, reply.expression, reply.value, {});
  }
  if (answer.wantsResults()) addFacts(answer, subject, text);
  return isAnswered;
}

/// "2^10" asks for its value, and "1024" for its factors.
bool isArithmetic(const Reply& reply) {
  const Expression& e = reply.expression;
  return reply.value.kind == Operand::Kind::Number && !reply.value.number().hasLetters() &&
         (e.kind == Expression::Kind::Negation ? e.operands[0] : e).kind != Expression::Kind::Number;
}

/// A pasted sheet, which the reader of expressions does not know.
std::optional<Reply> readAsData(const std::string& text) {
  static const InputSpec kMatrix{.name = "text", .entries = Entries::Rationals};
  if (text.find_first_of("\n\t") == std::string::npos && text.size() < 10'000) return {};
  // A request on the first line is no heading.
  const std::string first = text.substr(0, std::min<std::size_t>(text.find('\n'), 200));
  if (const Pieces pieces = piecesOf(first, {}); !pieces.empty() && pieces[0].isWord() && !pieces[0].endsItem &&
                                                 first.find('\t') == std::string::npos &&
                                                 !meaningsOfWords(leadingWords(pieces)).empty()) {
    return {};
  }
  try {
    return Reply{.value = {Operand::Kind::Matrix, readInput(kMatrix, text, {}).matrix.entries}};
  } catch (const Error&) {
    return {};
  }
}

/// With a name A, "A x = b" and "A B = B A" are equations, and have no label.
bool startsWithName(const Source& source, const Names& names) {
  const std::string_view label = trim(source.label().substr(0, source.label().size() - 1));
  return label.size() > 1 && (names.find(std::string(1, label[0])) ||
                              (label.find(')') != std::string_view::npos &&
                               !meaningsOfFunction(std::string(label.substr(0, label.find('(')))).empty()));
}

void explore(const std::string& text, const std::string& notebook, Answer& answer) {
  Names names = namesFor(text, notebook);
  if (answer.wantsSteps()) {
    for (Chip& chip : completionsOf("text", text, {}, false)) answer.chip(std::move(chip));
  }
  if (const std::optional<Reply> data = readAsData(text)) return void(showFacts(answer, *data, text));
  keepVariablesFree(names, text);
  std::string question = text;
  const std::vector<std::string> own = takeDefinitions(question, names);
  names.used.clear();
  Source source(question);
  if (countEquations(question) <= 1 && wordsAmong(piecesOf(question, names)).empty() && !startsWithName(source, names))
    dropLabel(source, Labels::NotVariables);
  const std::string body = source.dialect.decimalMark == 0 ? std::string(source.text()) : question;
  Setting setting(names, answer, {});
  const Reply reply = carryOut(setting, body, detailOf(answer));
  setting.doubts.insert(setting.doubts.end(), source.doubts.begin(), source.doubts.end());
  for (const std::string& name : own) names.used.erase(name);
  noteNames(answer, names, {{"text", text}});
  const bool isOpenFormula =
      reply.value.isFormula || (reply.value.kind == Operand::Kind::Number && reply.value.number().hasLetters());
  if (reply.kind == Reply::Kind::Calculated) {
    showCalculation(answer, reply);
  } else if (isOpenFormula && showConstant(answer, reply.kind == Reply::Kind::Plain && reply.names.empty()
                                                       ? reply.expression
                                                       : parseExpression(typed(reply.value)))) {
    if (answer.wantsSteps()) answer.report().echoes = {{"text", toFormula(reply.expression)}};
  } else if (reply.kind == Reply::Kind::Plain && reply.names.empty() && !isArithmetic(reply)) {
    if (answer.wantsSteps()) answer.report().echoes = {{"text", toFormula(reply.expression)}};
    if (showFacts(answer, reply, reply.text.empty() ? question : reply.text)) return;
  } else if (reply.value.isFormula || reply.expression.kind == Expression::Kind::Letter) {
    if (reply.value.isSized()) answer.value("result", reply.value);
    Reply spelled = reply;
    if (reply.value.kind == Operand::Kind::Number) spelled.expression = parseExpression(typed(reply.value));
    showFacts(answer, spelled, typed(reply.value));
  } else {
    answer.value("kind", Value(!isArithmetic(reply)               ? "expression"
                               : reply.value.number().isInteger() ? "integer"
                                                                  : "number"));
    showValue(answer, "text", reply.expression, reply.value);
    if (answer.wantsResults() && reply.value.kind != Operand::Kind::Other && !reply.value.isRounded()) {
      Subject subject = reply.value.isSized() ? subjectOf(reply.value, {}) : Subject{.next = {"factor"}};
      if (!reply.value.isSized() && longestBits(reply.value.number()) > 64) subject.next.clear();
      subject.facts.clear();
      addFacts(answer, subject, typed(reply.value));
    }
  }
  noteDoubts(answer, setting.doubts, "text", {{"text", text}});
}

void run(const Inputs& inputs, Answer& answer) {
  const std::string notebook = inputs.has(kNotebookInput) ? inputs.text(kNotebookInput) : "";
  inputs.parsing("text", [&] {
    try {
      explore(inputs.text("text"), notebook, answer);
    } catch (const ChoiceError& error) {
      noteDoubts(answer, {{error.message, error.choices}}, "text", {{"text", inputs.text("text")}});
      throw;
    }
  });
}

const Registration kExplore({
    .id = "explore",
    .title = "Explore",
    .chapter = Chapter::Start,
    .summary = "Takes a matrix, a form, an expression, equations or a request in words, and shows what it can.",
    .inputs = {{.name = "text",
                .label = "A matrix, a formula, equations or a question",
                .kind = InputKind::Text,
                .help = "Such as det([1, 2; 3, 4]), x^2 = 2, or eigenvalues of [2, 1; 1, 2]."}},
    .values = {{"kind",
                "What the text was taken for, such as symmetric matrix, quadratic form, expression or request."},
               {"result", "The value of an expression, or the one that the words ask for."},
               {"calculator", "The calculator whose working is shown. Its values are given too."}},
    .presets = {{"An equation", {{"text", "3x^2 - 5xy + 5y^2 = 27"}}},
                {"A form", {{"text", "x^2 + 4xy + y^2"}}},
                {"A symmetric matrix", {{"text", "[0, 1, 2; 1, 0, 3; 2, 3, 0]"}}},
                {"A surface", {{"text", "x^2 + y^2 - z^2 = 1"}}},
                {"In words", {{"text", "eigenvalues of [2, 1; 1, 2]"}}},
                {"An expression", {{"text", "[1, 2; 3, 4]^-1 * [5; 6]"}}}},
    .passesOnValues = true,
    .run = run,
});

}  // namespace
}  // namespace quadrica
