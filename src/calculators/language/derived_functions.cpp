#include "calculators/language/derived_functions.hpp"

#include <cmath>
#include <numbers>

#include "base/text.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "calculators/language/calls.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostComparedVectors = 30;

Operand verdict(bool holds) { return Operand::other(Value(holds), toFormula(holds ? "yes" : "no")); }

bool isVector(const Operand& a) { return a.isSized() && std::min(a.entries.rows(), a.entries.columns()) == 1; }

/// The vectors as the rows of a matrix.
Operand rowsOf(const std::vector<Operand>& vectors, const std::string& function) {
  Operand rows;
  for (const Operand& vector : vectors) {
    if (!isVector(vector) || vector.entries.entries().size() != vectors[0].entries.entries().size())
      throw Error(ErrorKind::Domain, "The function " + function + " takes vectors of one length.");
    exactText(vector);
    const Matrix<Scalar> row = Matrix<Scalar>::fromRow(vector.entries.entries());
    rows.entries = rows.entries.empty() ? row : above(std::move(rows.entries), row);
  }
  return rows;
}

Operand isSymmetric(Setting& setting, const Operand& a) {
  if (!a.isSized()) throw Error(ErrorKind::Domain, "Only a matrix can be symmetric.");
  exactText(a);
  const bool holds = a.entries.isSquare() && a.entries.isSymmetric();
  const Operand flipped = setting.operations.transpose(a, math("#^T", asBase(a.name)));
  setting.answer.check(holds ? "The matrix equals its transpose." : "The matrix differs from its transpose.",
                       (flipped.entries == a.entries) == holds);
  return verdict(holds);
}

Operand angleBetween(Setting& setting, const Operand& u, const Operand& v) {
  using analysis::Term;
  MatrixOperations& operations = setting.operations;
  const Operand product = operations.dotProduct(u, v, math("# · #", u.name, v.name));
  const Operand lengths =
      operations.multiply(operations.lengthOf(u, math("|#|", u.name)), operations.lengthOf(v, math("|#|", v.name)), {});
  if (lengths.number().isZero()) throw Error(ErrorKind::Domain, "The zero vector makes no angle with another.");
  if (lengths.isRounded() || !isReal(u.entries) || !isReal(v.entries))
    throw Error(ErrorKind::Domain, "An angle is found between real vectors whose squared lengths are fractions.");
  const Scalar cosine = product.number() / lengths.number();
  const Term angle = analysis::applied(analysis::Function::Acos, cosine);
  const Term degrees = angle * 180 / Term::pi();
  setting.answer.step("cosine", "Divide the scalar product by the lengths", "This is the cosine of the angle.",
                      {math("\\frac## = #", product, lengths, cosine)});
  setting.answer.check("The cosine of the angle, in floating point, is that quotient.",
                       std::abs(std::cos(angle.range().middle()) - cosine.toDouble()) < 1e-9);
  const Formula exact = analysis::toFormula(angle);
  return Operand::other(Value(angle.range().middle()),
                        degrees.is(Term::Kind::Number)
                            ? math("# = #°", exact, degrees.number())
                            : math("# ≈ #°", exact, analysis::roundedFormula(degrees.range(), 6)));
}

Operand arePerpendicular(MatrixOperations& operations, const std::vector<Operand>& vectors) {
  if (vectors.size() < 2 || vectors.size() > kMostComparedVectors)
    throw Error(ErrorKind::Domain, withLimit("The function perpendicular takes 2 to # vectors.", kMostComparedVectors));
  const Matrix<Scalar> rows = rowsOf(vectors, "perpendicular").entries;
  if (!isReal(rows)) throw Error(ErrorKind::Domain, "The function perpendicular takes real vectors.");
  bool holds = true;
  for (auto u = vectors.begin(); u != vectors.end(); ++u) {
    for (auto v = u + 1; v != vectors.end(); ++v)
      holds &= operations.dotProduct(*u, *v, math("# · #", u->name, v->name)).number().isZero();
  }
  return verdict(holds);
}

}  // namespace

Operand valueByCalculator(Setting& setting, const char* id, const char* value, const Operand& matrix,
                          const Formula& name) {
  const std::vector<Argument> arguments{{{}, {}, [&](InputKind) { return exactText(matrix); }}};
  const Meaning meaning{calculatorNamed(id), value};
  const Meaning* chosen = nullptr;
  Operand result = valueOf(runFirstFitting({&meaning}, arguments, Detail::Results, setting.answer, &chosen), meaning);
  adopt(setting.answer, *result.origin, name, result);
  return result;
}

std::optional<Operand> derivedFunction(Setting& setting, const std::string& function,
                                       const std::vector<Operand>& arguments, const Formula& name) {
  MatrixOperations& operations = setting.operations;
  const Operand& a = arguments[0];
  if (function == "add" || function == "multiply") {
    if (arguments.size() == 1 && isVector(a)) {
      // Of the entries.
      std::vector<Operand> entries;
      for (const Scalar& entry : a.entries.entries()) {
        entries.push_back(Operand::number(entry));
        entries.back().error = a.error;
      }
      return derivedFunction(setting, function, entries, name);
    }
    if (arguments.size() < 2)
      throw Error(ErrorKind::Domain, "The function " + function + " takes two arguments or more.");
    Operand total = a;
    for (auto next = arguments.begin() + 1; next != arguments.end(); ++next) {
      total = function == "add"
                  ? operations.add(total, *next, false, math("# + #", total.name, next->name))
                  : operations.multiply(total, *next, math("# · #", asFactor(total.name), asFactor(next->name)));
    }
    return total;
  }
  if (function == "perpendicular") return arePerpendicular(operations, arguments);
  if (function == "columns") return Operand{Operand::Kind::Matrix, rowsOf(arguments, function).entries.transposed()};
  if (function == "independent") {
    const Operand rows = arguments.size() == 1 && a.entries.isSquare() ? a : rowsOf(arguments, function);
    if (hasLetters(rows.entries) || setting.over.isModular())
      throw Error(ErrorKind::Domain, "With letters or residues, ask for the rank of these vectors.");
    const Operand rank = valueByCalculator(setting, "rank", "rank", rows, toFormula("The rank of the vectors"));
    return verdict(rank.number() == Scalar(rows.entries.rows()));
  }
  if (function == "dist" || function == "angle") {
    rowsOf(arguments, function);
    if (function == "angle") return angleBetween(setting, a, arguments[1]);
    return operations.lengthOf(operations.add(a, arguments[1], true, math("# − #", a.name, arguments[1].name)), name);
  }
  if (function == "expand") return a;
  if (function == "symmetric") return isSymmetric(setting, a);
  if (function == "cofactors") return operations.transpose(operations.adjugateOf(a, math("#(#)", "adj", a.name)), name);
  if (function != "normalise") return {};
  if (!isVector(a)) throw Error(ErrorKind::Domain, "The function normalise takes a vector.");
  const Operand length = operations.lengthOf(a, math("|#|", a.name));
  if (length.number().isZero()) throw Error(ErrorKind::Domain, "The zero vector has no direction.");
  return operations.multiply(operations.invert(length, math("\\frac1#", length.name)), a, name);
}

}  // namespace quadrica
