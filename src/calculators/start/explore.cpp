#include "calculators/kit/calculator.hpp"
#include "calculators/kit/read_input.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestSuggested = 30;

/// What was typed, and what to do with it.
struct Reading {
  std::string kind;
  /// The calculator whose report is shown, then those that add their main results. None for a plain number.
  std::vector<std::string> calculators;
  /// The kinds of input that it suits, the most natural first.
  std::vector<InputKind> suits;
};

Reading matrixReading(const Matrix<Scalar>& a) {
  using enum InputKind;
  if (hasLetters(a) && !a.isSquare()) return {"matrix", {}, {Vector}};
  if (a.rows() != a.columns() && std::min(a.rows(), a.columns()) == 1)
    return {"vector", {"rank"}, {BinaryForm, Vector}};
  if (!a.isSquare()) return {"matrix", {"rank"}, {Matrix}};
  if (hasLetters(a)) return {"square matrix", {"det", "charpoly"}, {Form, SquareMatrix}};
  if (!a.isSymmetric() || !isReal(a)) return {"square matrix", {"det", "rank", "charpoly"}, {SquareMatrix, Matrix}};
  return {"symmetric matrix", {"signature", "det", "charpoly"}, {Form, SymmetricMatrix, SquareMatrix, Matrix}};
}

bool callsFunction(const Expression& expression) {
  const bool isCall =
      expression.kind == Expression::Kind::Call && (expression.name != "sqrt" || !lettersOf(expression).empty());
  return isCall || std::any_of(expression.operands.begin(), expression.operands.end(), callsFunction);
}

Reading readingOf(const Expression& expression) {
  using enum InputKind;
  if (expression.kind == quadrica::Expression::Kind::Matrix) return matrixReading(evaluateMatrix(expression).entries);
  if (expression.kind == quadrica::Expression::Kind::Equation) return {"equation", {"quadric"}, {Equation}};
  Reading function{"function", {"extrema"}, {Expression}};
  if (callsFunction(expression)) return function;
  const Scalar value = evaluate(expression);
  if (value.isInteger() && !value.isZero()) return {"integer", {"factor"}, {Integer}};
  if (!value.hasLetters()) return {"number", {}, {Number}};
  const Polynomial f = value.numerator();
  if (!value.isPolynomial() || f.degree() != 2) return function;
  if (degree(f.terms().rbegin()->first) == 2) return {"quadratic form", {"signature", "form"}, {Form, BinaryForm}};
  return {"equation", {"quadric"}, {Equation, Expression}};
}

/// The calculator's only required input, or null.
const InputSpec* soleInput(const CalculatorInfo& calculator) {
  const auto isRequired = [](const InputSpec& input) { return input.required(); };
  if (std::count_if(calculator.inputs.begin(), calculator.inputs.end(), isRequired) != 1) return nullptr;
  return &*std::find_if(calculator.inputs.begin(), calculator.inputs.end(), isRequired);
}

bool accepts(const InputSpec& input, const std::string& text) {
  try {
    readInput(input, text, {});
    return true;
  } catch (const Error&) {
    return false;
  }
}

void suggest(Answer& answer, const std::vector<CalculatorInfo>& calculators, const Reading& reading,
             const std::string& text) {
  for (const InputKind kind : reading.suits) {
    for (const CalculatorInfo& calculator : calculators) {
      const InputSpec* input = soleInput(calculator);
      if (input && input->kind == kind && calculator.id != "matrix" && accepts(*input, text)) {
        answer.link(calculator.title, calculator.id, {{input->name, text}});
      }
    }
  }
}

Report reportOf(const std::vector<CalculatorInfo>& calculators, const std::string& id, const std::string& text,
                Detail detail) {
  const auto calculator =
      std::find_if(calculators.begin(), calculators.end(), [&](const CalculatorInfo& c) { return c.id == id; });
  ensure(calculator != calculators.end() && soleInput(*calculator), "the start page calls a calculator with one input");
  const std::string& name = soleInput(*calculator)->name;
  Report report = calculate(id, {{name, text}}, detail);
  std::erase_if(report.echoes, [&](const Echo& echo) { return echo.input != name; });
  return report;
}

void explore(const std::string& text, Answer& answer) {
  const Expression expression = parseMatrixOrExpression(text);
  const Reading reading = readingOf(expression);
  const std::vector<CalculatorInfo> calculators = catalogue();
  Report& report = answer.report();
  if (reading.calculators.empty()) {
    if (expression.kind == Expression::Kind::Matrix) {
      answer.main("", "Matrix", {}, evaluateMatrix(expression).entries);
    } else {
      answer.main("", "Exact value", {}, evaluate(expression));
    }
  } else {
    const Detail detail = answer.wantsSteps() ? Detail::Full : answer.wantsResults() ? Detail::Results : Detail::Values;
    report = reportOf(calculators, reading.calculators[0], text, detail);
    report.calculator = "explore";
    report.values.clear();
    for (Echo& echo : report.echoes) echo.input = "text";
    if (report.error) throw Error(report.error->kind, report.error->message, report.error->span, "text");
    answer.value("calculator", Value(reading.calculators[0]));
  }
  answer.value("kind", Value(reading.kind));
  if (!answer.wantsResults() || expression.columns > kLargestSuggested) return;

  for (std::size_t k = 1; k < reading.calculators.size(); ++k) {
    for (Result& result : reportOf(calculators, reading.calculators[k], text, Detail::Results).results) {
      if (std::exchange(result.main, false)) report.results.push_back(std::move(result));
    }
  }
  suggest(answer, calculators, reading, text);
}

void run(const Inputs& inputs, Answer& answer) {
  inputs.parsing("text", [&] { explore(inputs.text("text"), answer); });
}

const Registration kExplore({
    .id = "explore",
    .title = "Explore",
    .chapter = Chapter::Start,
    .summary = "Shows the main facts about any matrix, form, equation or number, and the calculators that fit.",
    .inputs = {{.name = "text",
                .label = "A matrix, a form, an equation or a number",
                .kind = InputKind::Text,
                .help = "Rows end with a semicolon or a new line: [1, 2; 2, 1]."}},
    .values = {{"kind", "What the text was taken for, such as symmetric matrix, quadratic form or equation."},
               {"calculator", "The calculator whose working is shown."}},
    .presets = {{"An equation", {{"text", "3x^2 - 5xy + 5y^2 = 27"}}},
                {"A form", {{"text", "x^2 + 4xy + y^2"}}},
                {"A symmetric matrix", {{"text", "[0, 1, 2; 1, 0, 3; 2, 3, 0]"}}},
                {"A surface", {{"text", "x^2 + y^2 - z^2 = 1"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
