#include "calculators/matrices/matrix_operations.hpp"

#include "calculators/kit/row_steps.hpp"
#include "calculators/matrices/determinant_check.hpp"
#include "calculators/matrices/determinant_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numbers/size.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Kind = Operand::Kind;

constexpr std::size_t kMaxSteps = 40;
/// Each entry's sum of products is written out for factors up to this size.
constexpr std::size_t kLargestWrittenOut = 3;
constexpr int kLargestCheckedExponent = 1000;
constexpr std::size_t kLongestExponentBits = 4096;

[[noreturn]] void refuse(const std::string& message) { throw Error(ErrorKind::Domain, message); }

std::string described(const Operand& a) {
  return toText(a.name) + (a.isSized()              ? " is " + shapeOf(a.entries)
                           : a.kind == Kind::Number ? " is a number"
                                                    : " is square");
}

const Matrix<Scalar>& square(const Operand& a, const std::string& purpose) {
  if (a.kind == Kind::Identity) refuse("The size of " + toText(a.name) + " is not known here. Write E2, E3, … for it.");
  if (!a.entries.isSquare()) refuse(purpose + " needs a square matrix, but " + described(a) + ".");
  return a.entries;
}

const std::vector<Scalar>& vectorOf(const Operand& a, const std::string& purpose) {
  if (!a.isSized() || std::min(a.entries.rows(), a.entries.columns()) > 1)
    refuse(purpose + " needs vectors, but " + described(a) + ".");
  return a.entries.entries();
}

Operand numberOperand(const Scalar& value, const Formula& name) {
  return {Kind::Number, Matrix<Scalar>(1, 1, value), name};
}

bool isSingle(const Operand& a) { return a.entries.entries().size() == 1; }

Formula sumOfProducts(const std::vector<Scalar>& x, const std::vector<Scalar>& y) {
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < x.size(); ++k) terms.push_back(productOf({x[k], y[k]}));
  return sumOf(terms);
}

/// The column 1, 2, 3, … on which two ways to apply a matrix are compared.
std::vector<Scalar> probe(std::size_t size) {
  std::vector<Scalar> x(size);
  for (std::size_t i = 0; i < size; ++i) x[i] = i + 1;
  return x;
}

}  // namespace

void MatrixOperations::write(Prose title, Prose text, const Operand& result, const Formula& working) {
  if (++written_ == kMaxSteps + 1) answer_.step("Go on in the same way", "The further operations are not shown.");
  if (!answer_.wantsSteps() || written_ > kMaxSteps) return;
  const Formula value = result.kind == Kind::Number   ? toFormula(result.number())
                        : result.kind == Kind::Vector ? toFormula(result.entries.entries())
                                                      : toFormula(result.entries);
  std::vector<Formula> lines;
  if (isClassroomSize(result.entries)) {
    lines.push_back(working.empty() ? math("# = #", result.name, value)
                                    : math("# = # = #", result.name, working, value));
  }
  answer_.step(std::move(title), std::move(text), std::move(lines));
}

Operand MatrixOperations::add(Operand a, Operand b, bool subtract, const Formula& name) {
  for (const auto& [unsized, other] : {std::pair{&a, &b}, std::pair{&b, &a}}) {
    if (unsized->kind == Kind::Identity && other->isSized() && other->entries.isSquare()) {
      *unsized = {Kind::Matrix, Matrix<Scalar>::identity(other->entries.rows(), unsized->number()), unsized->name};
    }
  }
  const bool sameShape = a.entries.rows() == b.entries.rows() && a.entries.columns() == b.entries.columns();
  if (!sameShape || (a.kind == Kind::Identity) != (b.kind == Kind::Identity)) {
    const bool mixesNumber = a.kind == Kind::Number || b.kind == Kind::Number;
    refuse("Only matrices of one shape can be added, but " + described(a) + " and " + described(b) + "." +
           (mixesNumber ? " For a multiple of the identity matrix, write 2E." : ""));
  }
  Operand sum{a.kind, subtract ? a.entries - b.entries : a.entries + b.entries, name};
  if (!sum.isSized()) return sum;
  write(prose(subtract ? "Subtract $#$ from $#$" : "Add $#$ to $#$", b.name, a.name), "This goes entry by entry.", sum,
        math(subtract ? "# − #" : "# + #", a.entries, b.entries));
  answer_.check(
      prose(subtract ? "Adding $#$ again gives back $#$." : "Subtracting $#$ again gives back $#$.", b.name, a.name),
      (subtract ? sum.entries + b.entries : sum.entries - b.entries) == a.entries);
  return sum;
}

Operand MatrixOperations::scale(const Operand& factor, const Operand& a, const Formula& name) {
  Operand scaled{a.kind == Kind::Number ? factor.kind : a.kind, factor.number() * a.entries, name};
  if (!scaled.isSized()) return scaled;
  write(prose("Multiply $#$ by $#$", a.name, factor.number()), "A number multiplies every entry.", scaled,
        math("# #", asFactor(toFormula(factor.number())), a.entries));
  return scaled;
}

Operand MatrixOperations::multiply(Operand a, Operand b, const Formula& name) {
  const bool fits = a.isSized() && b.isSized() && a.entries.columns() == b.entries.rows();
  if (!fits) {
    // A 1×1 product such as aaᵗ may serve as a number.
    for (Operand* single : {&a, &b}) {
      if (single->isSized() && isSingle(*single)) single->kind = Kind::Number;
    }
    if (!a.isSized()) return scale(a, b, name);
    if (!b.isSized()) return scale(b, a, name);
    refuse("A product needs as many columns on the left as rows on the right, but " + described(a) + " and " +
           described(b) + "." +
           (a.entries.columns() == b.entries.columns() ? " Did you mean the transpose " + toText(asBase(b.name)) + "^T?"
                                                       : ""));
  }
  const Matrix<Scalar>& left = a.entries;
  const Matrix<Scalar>& right = b.entries;
  Operand product{Kind::Matrix, left * right, name};
  const bool writesOut = std::max({left.rows(), left.columns(), right.columns()}) <= kLargestWrittenOut;
  const auto entry = [&](std::size_t i, std::size_t j) { return sumOfProducts(left.row(i), right.column(j)); };
  Prose text = prose("Entry $(i, j)$ is row $i$ of the left factor times column $j$ of the right one.");
  if (!writesOut && isClassroomSize(left)) text += prose(" The first is $# = #$.", entry(0, 0), product.entries(0, 0));
  write(prose("Multiply $#$ by $#$", a.name, b.name), text, product,
        writesOut ? toFormula(Matrix<Formula>::generate(left.rows(), right.columns(), entry)) : Formula());
  const std::vector<Scalar> x = probe(right.columns());
  answer_.check(prose("On the column $(1, 2, …)$, the product $#$ acts as its two factors do in turn.", name),
                product.entries * x == left * (right * x));
  return product;
}

Operand MatrixOperations::transpose(const Operand& a, const Formula& name) {
  Operand flipped{a.isSized() ? Kind::Matrix : a.kind, a.entries.transposed(), name};
  if (flipped.isSized()) write(prose("Transpose $#$", a.name), "Its rows become columns.", flipped);
  return flipped;
}

Operand MatrixOperations::invert(const Operand& a, const Formula& name) {
  const Matrix<Scalar>& matrix = a.isSized() ? square(a, "An inverse") : a.entries;
  const Scalar det = determinant(matrix);
  if (!over_.isUnit(det)) {
    refuse(toText(a.name) + " has no inverse: " + (a.isSized() ? "its determinant" : "it") + " is " + det.toString() +
           (det.isZero() ? "." : ", which is no unit of " + toText(toFormula(over_)) + "."));
  }
  const Matrix<Scalar> adj = adjugate(matrix);
  Operand inverted{a.kind, det.inverse() * adj, name};
  if (det.hasLetters()) answer_.warn(prose("$#$ exists for those values of the letters where $# ≠ 0$.", name, det));
  if (!a.isSized()) return inverted;
  write(prose("Invert $#$", a.name), prose("Divide its adjugate by its determinant, $#$.", det), inverted,
        math("\\frac1# #", det, adj));
  answer_.check(prose("$# · # = E$.", asFactor(a.name), name),
                matrix * inverted.entries == Matrix<Scalar>::identity(matrix.rows()));
  return inverted;
}

Operand MatrixOperations::power(const Operand& a, const Integer& exponent, const Formula& name) {
  if (exponent == -1) return invert(a, name);
  if (exponent.sign() < 0) return power(invert(a, math("#^{−1}", asBase(a.name))), -exponent, name);
  if (!a.isSized()) return {a.kind, Matrix<Scalar>(1, 1, pow(a.number(), exponent)), name};
  const Matrix<Scalar>& base = square(a, "A power");
  if (exponent.bitLength() > kLongestExponentBits) {
    throw Error(ErrorKind::Limit, "The exponent of a matrix may have at most 1200 digits.");
  }
  if (exponent == 2) return multiply(a, a, name);
  const auto named = [&](const Integer& k) { return math("#^#", asBase(a.name), k); };
  Operand raised{Kind::Matrix, exponent.isZero() ? Matrix<Scalar>::identity(base.rows(), base.one()) : base, name};
  if (exponent.isZero())
    write(prose("Raise $#$ to the power 0", a.name), "The empty product is the identity matrix.", raised);
  for (std::size_t bit = std::max<std::size_t>(exponent.bitLength(), 1) - 1; bit-- > 0;) {
    for (const Scalar& entry : raised.entries.entries()) requireRoomToSquare(entry);
    const Integer half = exponent >> (bit + 1);
    raised = {Kind::Matrix, raised.entries * raised.entries, named(half * 2)};
    write(prose("Square $#$", half == 1 ? a.name : named(half)),
          half == 1 ? "Repeated squaring reaches a high power in few products." : "", raised);
    if (!exponent.bit(bit)) continue;
    raised = {Kind::Matrix, raised.entries * base, named(half * 2 + 1)};
    write(prose("Multiply by $#$ once more", a.name), {}, raised);
  }
  raised.name = name;
  if (exponent > kLargestCheckedExponent || hasLetters(base)) {
    answer_.check(prose("$#$ commutes with $#$.", name, a.name), raised.entries * base == base * raised.entries);
    return raised;
  }
  std::vector<Scalar> image = probe(base.rows());
  for (Integer k = 0; k < exponent; k += 1) image = base * image;
  answer_.check(prose("On the column $(1, 2, …)$, $#$ acts as # factors $#$ do in turn.", name, exponent, a.name),
                raised.entries * probe(base.rows()) == image);
  return raised;
}

Operand MatrixOperations::dotProduct(const Operand& a, const Operand& b, const Formula& name) {
  const std::vector<Scalar>& x = vectorOf(a, "dot");
  const std::vector<Scalar>& y = vectorOf(b, "dot");
  if (x.size() != y.size())
    refuse("dot needs vectors of one length, but " + described(a) + " and " + described(b) + ".");
  Operand product = numberOperand(dot(x, y), name);
  write(prose("Take the scalar product of $#$ and $#$", a.name, b.name), "Multiply matching entries and add.", product,
        isClassroomSize(a.entries) ? sumOfProducts(x, y) : Formula());
  const std::vector<Scalar> sum = combine(1, x, 1, y);
  answer_.check(prose("The binomial formula $(x + y)^2 = x^2 + 2xy + y^2$ holds with this product."),
                dot(sum, sum) == dot(x, x) + product.number() * 2 + dot(y, y));
  return product;
}

Operand MatrixOperations::crossProduct(const Operand& a, const Operand& b, const Formula& name) {
  const std::vector<Scalar>& x = vectorOf(a, "cross");
  const std::vector<Scalar>& y = vectorOf(b, "cross");
  if (x.size() != 3 || y.size() != 3)
    refuse("cross needs vectors of three entries, but " + described(a) + " and " + described(b) + ".");
  const std::vector<Scalar> z = cross(x, y);
  Operand product{Kind::Vector, Matrix<Scalar>::fromEntries(a.entries.rows(), a.entries.columns(), z), name};
  std::vector<Formula> entries;
  for (const auto& [i, j] : {std::pair{1, 2}, std::pair{2, 0}, std::pair{0, 1}}) {
    entries.push_back(crossDifference({{x[i], x[j]}, {y[i], y[j]}}));
  }
  write(prose("Take the vector product of $#$ and $#$", a.name, b.name),
        "Each entry is the 2×2 determinant of the other two coordinates, in cyclic order.", product,
        toFormula(entries));
  answer_.check(prose("$#$ is orthogonal to both factors.", name), dot(z, x).isZero() && dot(z, y).isZero());
  return product;
}

Operand MatrixOperations::determinantOf(const Operand& a, const Formula& name) {
  const Matrix<Scalar>& matrix = square(a, "A determinant");
  Operand det = numberOperand(determinant(matrix), name);
  if (matrix.rows() <= kLargestWrittenOut) {
    expandWithSteps(answer_, matrix, name);
  } else {
    write(prose("Find the determinant of $#$", a.name), "The calculator for determinants shows this working.", det);
  }
  checkDeterminant(answer_, matrix, det.number(), name);
  return det;
}

Operand MatrixOperations::traceOf(const Operand& a, const Formula& name) {
  const Matrix<Scalar>& matrix = square(a, "A trace");
  Operand sum = numberOperand(trace(matrix), name);
  write(prose("Add the diagonal of $#$", a.name), {}, sum,
        isClassroomSize(matrix) ? sumOf(formulasOf(matrix.diagonal())) : Formula());
  return sum;
}

Operand MatrixOperations::adjugateOf(const Operand& a, const Formula& name) {
  const Matrix<Scalar>& matrix = square(a, "An adjugate");
  Operand adj{Kind::Matrix, adjugate(matrix), name};
  write(prose("Form the adjugate of $#$", a.name), "It is the transposed matrix of the cofactors.", adj);
  answer_.check(prose("$#$ times $#$ is the determinant times $E$.", name, a.name),
                adj.entries * matrix == Matrix<Scalar>::identity(matrix.rows(), determinant(matrix)));
  return adj;
}

}  // namespace quadrica
