#include "calculators/kit/calculator.hpp"
#include "calculators/language/notebook_lines.hpp"
#include "calculators/language/view.hpp"
#include "notation/literals.hpp"

namespace quadrica {
namespace {

void run(const Inputs& inputs, Answer& answer) {
  const std::string& text = inputs.text("expr");
  Names names = namesFor(text, inputs.has(kNotebookInput) ? inputs.text(kNotebookInput) : "");
  InputTexts texts{{"expr", text}, {"over", inputs.text("over")}};
  for (const std::string name : {"A", "B", "C"}) {
    if (inputs.has(name)) {
      names.define(name, {Operand::Kind::Matrix, inputs.matrix(name)});
      texts.emplace_back(name, inputs.text(name));
    } else if (!names.table.contains(name)) {
      std::string fault = "The expression uses ";
      fault.append(name).append(", but the matrix ").append(name).append(" is empty.");
      names.table[name] = std::make_shared<Names::Entry>(Names::Entry{.fault = std::move(fault)});
    }
  }
  Setting setting(names, answer, inputs.domain());
  setting.isMatrixArithmetic = true;
  inputs.parsing("expr", [&] {
    Source source(text);
    if (source.label().size() <= 3) dropLabel(source, Labels::Any);
    Evaluator evaluator(setting, source.text());
    const Operand result = evaluator.value();
    checkIfUnchecked(answer, evaluator.expression(), result, names);
    showValue(answer, "expr", evaluator.expression(), result);
  });
  noteDoubts(answer, setting.doubts, "expr", texts);
  std::erase_if(names.used, [&](const std::string& name) { return inputs.has(name); });
  noteNames(answer, names, texts);
}

InputSpec operandInput(const std::string& name) {
  return {.name = name,
          .label = "Matrix " + name,
          .kind = InputKind::Matrix,
          .entries = Entries::Letters,
          .optional = true};
}

const Registration kMatrix({
    .id = "matrix",
    .title = "Matrix arithmetic",
    .chapter = Chapter::Matrices,
    .order = 10,
    .summary = "Works out sums, products, powers, transposes and inverses of up to three matrices.",
    .keywords = {"multiply", "product", "add", "transpose", "power", "dot", "scalar product", "cross",
                 "vector product"},
    .phrases = {{"transpose", "transpose"},
                {"dot product", "dot"},
                {"scalar product", "dot"},
                {"inner product", "dot"},
                {"cross product", "cross"},
                {"vector product", "cross"},
                {"norm", "norm"},
                {"length", "norm"},
                {"magnitude", "norm"},
                {"multiply", "multiply"},
                {"product", "multiply"},
                {"add", "add"},
                {"sum", "add"},
                {"expand", "expand"},
                {"simplify", "expand"},
                {"multiply out", "expand"},
                {"square root", "sqrt"},
                {"cofactor matrix", "cofactors"},
                {"is symmetric", "symmetric"},
                {"angle", "angle"},
                {"normalise", "normalise"},
                {"unit vector", "normalise"},
                {"distance between", "dist"},
                {"distance from", "dist"},
                {"are orthogonal", "perpendicular"},
                {"orthogonal to", "perpendicular"},
                {"perpendicular", "perpendicular"},
                {"linearly independent", "independent"},
                {"independent", "independent"}},
    .inputs = {{.name = "expr",
                .label = "Expression",
                .kind = InputKind::Text,
                .help = "Use A, B, C, the identity E, A^T, A^-1, A^5, A[1, 2], det, dot(A, B), or any calculator, as "
                        "in rank(A)."},
               operandInput("A"),
               operandInput("B"),
               operandInput("C"),
               overInput({"Q", "Z", "R", "C", "Z/12", "F7"})},
    .values = {{"result", "A matrix, a vector (from cross) or a number."}},
    .presets = {{"AB is not BA", {{"expr", "A*B - B*A"}, {"A", "[1, 1; 0, 1]"}, {"B", "[0, 1; 1, 0]"}}},
                {"A similar matrix", {{"expr", "B^-1 * A * B"}, {"A", "[1, 0; 0, -1]"}, {"B", "[1, 1; 0, 1]"}}},
                {"A congruent matrix", {{"expr", "B^T * A * B"}, {"A", "[1, 1; 1, -2]"}, {"B", "[3, 1; -1, 0]"}}},
                {"Fibonacci numbers", {{"expr", "A^10"}, {"A", "[1, 1; 1, 0]"}}},
                {"(a × b) × a, in letters",
                 {{"expr", "cross(cross(A, B), A)"}, {"A", "[a, b, c]"}, {"B", "[x, y, z]"}}}},
    .growth = Growth::Invariants,
    .run = run,
});

}  // namespace
}  // namespace quadrica
