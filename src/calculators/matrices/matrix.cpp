#include "calculators/kit/calculator.hpp"
#include "calculators/matrices/matrix_operations.hpp"
#include "notation/evaluation.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

constexpr int kLargestIdentity = 300;

bool isMatrixName(const std::string& name) { return name == "A" || name == "B" || name == "C"; }
bool isIdentityName(const std::string& name) { return name[0] == 'E' || name[0] == 'I'; }
bool isTransposeMark(const Expression& e) { return e.kind == Kind::Letter && (e.name == "T" || e.name == "t"); }

/// Walks the expression from the inside out.
class MatrixEvaluator {
 public:
  MatrixEvaluator(const Inputs& inputs, Answer& answer) : inputs_(inputs), operations_(answer, inputs.domain()) {}

  Operand valueOf(const Expression& e) {
    return atPlace(e.span, [&] { return mentionsMatrix(e) ? compute(e) : numberOf(e); });
  }

 private:
  static bool mentionsMatrix(const Expression& e) {
    if (e.kind == Kind::Letter) return isMatrixName(e.name) || isIdentityName(e.name);
    if (e.kind == Kind::Matrix || (e.kind == Kind::Call && e.name != "sqrt")) return true;
    return std::any_of(e.operands.begin(), e.operands.end(), mentionsMatrix);
  }

  Operand numberOf(const Expression& e) const { return number(evaluate(e), toFormula(e)); }

  Operand number(const Scalar& value, Formula name) const {
    return {Operand::Kind::Number, Matrix<Scalar>(1, 1, inputs_.domain().element(value)), std::move(name)};
  }

  Operand compute(const Expression& e) {
    const Formula name = toFormula(e);
    switch (e.kind) {
      case Kind::Letter: return named(e.name, name);
      case Kind::Matrix: return literal(e, name);
      case Kind::Sum: return sum(e);
      case Kind::Product: return product(e);
      case Kind::Negation: return operations_.multiply(number(-1, math("−1")), valueOf(e.operands[0]), name);
      case Kind::Quotient: return quotient(e, name);
      case Kind::Power: return power(e, name);
      case Kind::Call: return call(e, name);
      default: throw Error(ErrorKind::Notation, "Type an expression without “=”, such as A*B - 2E.");
    }
  }

  Operand named(const std::string& letter, const Formula& name) const {
    if (isMatrixName(letter)) {
      if (!inputs_.has(letter))
        throw Error(ErrorKind::Domain, "The expression uses " + letter + ", but the matrix " + letter + " is empty.");
      return {Operand::Kind::Matrix, inputs_.matrix(letter), name};
    }
    const Scalar one = inputs_.domain().element(1);
    if (letter.size() == 1) return {Operand::Kind::Identity, Matrix<Scalar>(1, 1, one), name};
    const Integer size = Integer::parse(letter.substr(1));
    if (size.isZero() || size > kLargestIdentity) {
      throw Error(ErrorKind::Limit, "An identity matrix may have 1 to " + std::to_string(kLargestIdentity) + " rows.");
    }
    return {Operand::Kind::Matrix, Matrix<Scalar>::identity(size.toInt64(), one), name};
  }

  Operand literal(const Expression& e, const Formula& name) {
    const auto entry = [&](std::size_t i, std::size_t j) {
      const Expression& cell = e.operands[i * e.columns + j];
      const Operand value = valueOf(cell);
      if (value.kind == Operand::Kind::Number) return value.number();
      throw Error(ErrorKind::Domain, "An entry of a matrix must be a number, not a matrix.", cell.span);
    };
    return {Operand::Kind::Matrix, Matrix<Scalar>::generate(e.operands.size() / e.columns, e.columns, entry), name};
  }

  /// The first `count` operands of a sum or a product, as an expression of their own.
  static Formula nameOfFirst(const Expression& e, std::size_t count) {
    return toFormula(Expression{
        .kind = e.kind, .operands = {e.operands.begin(), e.operands.begin() + static_cast<std::ptrdiff_t>(count)}});
  }

  Operand sum(const Expression& e) {
    Operand total = valueOf(e.operands[0]);
    for (std::size_t k = 1; k < e.operands.size(); ++k) {
      const bool subtract = e.operands[k].kind == Kind::Negation;
      total = operations_.add(std::move(total), valueOf(subtract ? e.operands[k].operands[0] : e.operands[k]), subtract,
                              nameOfFirst(e, k + 1));
    }
    return total;
  }

  Operand product(const Expression& e) {
    Operand total = valueOf(e.operands[0]);
    for (std::size_t k = 1; k < e.operands.size(); ++k) {
      total = operations_.multiply(std::move(total), valueOf(e.operands[k]), nameOfFirst(e, k + 1));
    }
    return total;
  }

  Operand quotient(const Expression& e, const Formula& name) {
    Operand dividend = valueOf(e.operands[0]);
    const Operand divisor = valueOf(e.operands[1]);
    if (divisor.isSized() && divisor.entries.entries().size() > 1) {
      throw Error(ErrorKind::Domain, "Dividing by a matrix leaves open on which side. Write A*B^-1 or B^-1*A.",
                  e.operands[1].span);
    }
    return operations_.multiply(std::move(dividend), operations_.invert(divisor, math("\\frac1#", divisor.name)), name);
  }

  Operand power(const Expression& e, const Formula& name) {
    const Operand base = valueOf(e.operands[0]);
    const Expression& exponent = e.operands[1];
    if (isTransposeMark(exponent)) return operations_.transpose(base, name);
    if (exponent.kind == Kind::Negation && isTransposeMark(exponent.operands[0])) {
      return operations_.transpose(operations_.invert(base, math("#^{−1}", asBase(base.name))), name);
    }
    const Scalar value = evaluate(exponent);
    if (!value.isInteger())
      throw Error(ErrorKind::Domain, "A matrix takes a whole exponent, or T for its transpose.", exponent.span);
    return operations_.power(base, value.integer(), name);
  }

  Operand call(const Expression& e, const Formula& name) {
    std::vector<Operand> arguments;
    arguments.reserve(e.operands.size());
    for (const Expression& operand : e.operands) arguments.push_back(valueOf(operand));
    if (arguments.size() == 2 && e.name == "dot") return operations_.dotProduct(arguments[0], arguments[1], name);
    if (arguments.size() == 2 && e.name == "cross") return operations_.crossProduct(arguments[0], arguments[1], name);
    if (e.name == "diag") return diagonal(arguments, name);
    if (arguments.size() == 1) {
      const Operand& a = arguments[0];
      if (e.name == "det") return operations_.determinantOf(a, name);
      if (e.name == "tr" || e.name == "trace") return operations_.traceOf(a, name);
      if (e.name == "adj") return operations_.adjugateOf(a, name);
      if (e.name == "inv") return operations_.invert(a, name);
      if (e.name == "transpose") return operations_.transpose(a, name);
      if (e.name == "sqrt" && a.kind != Operand::Kind::Identity && a.entries.entries().size() == 1 &&
          a.number().isRational()) {
        return number(squareRoot(a.number().rational()), name);
      }
    }
    throw Error(
        ErrorKind::Domain,
        "The functions here are det(A), tr(A), adj(A), dot(A, B), cross(A, B), diag(1, 2, 3) and sqrt of a rational.");
  }

  static Operand diagonal(const std::vector<Operand>& arguments, const Formula& name) {
    std::vector<Scalar> entries;
    for (const Operand& argument : arguments) {
      if (argument.kind == Operand::Kind::Identity ||
          std::min(argument.entries.rows(), argument.entries.columns()) > 1) {
        throw Error(ErrorKind::Domain, "diag takes the numbers of a diagonal, such as diag(1, 2, 3).");
      }
      entries.insert(entries.end(), argument.entries.entries().begin(), argument.entries.entries().end());
    }
    if (entries.size() > kLargestIdentity)
      throw Error(ErrorKind::Limit, "diag takes at most " + std::to_string(kLargestIdentity) + " numbers.");
    return {Operand::Kind::Matrix, Matrix<Scalar>::diagonalOf(entries), name};
  }

  const Inputs& inputs_;
  MatrixOperations operations_;
};

void run(const Inputs& inputs, Answer& answer) {
  const Operand result =
      inputs.blaming("expr", [&] { return MatrixEvaluator(inputs, answer).valueOf(inputs.expression("expr")); });
  switch (result.kind) {
    case Operand::Kind::Number: answer.main("result", "Result", result.name, result.number()); break;
    case Operand::Kind::Vector: answer.main("result", "Result", result.name, result.entries.entries()); break;
    case Operand::Kind::Matrix: answer.main("result", "Result", result.name, result.entries); break;
    case Operand::Kind::Identity:
      inputs.refuse("expr", "The size of the identity matrix is not known here. Write E2, E3, … for it.");
  }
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
    .inputs = {{.name = "expr",
                .label = "Expression",
                .kind = InputKind::Expression,
                .help = "Use A, B, C, the identity E, A^T, A^-1, A^5, det, tr, adj, dot(A, B) and cross(A, B)."},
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
    .run = run,
});

}  // namespace
}  // namespace quadrica
