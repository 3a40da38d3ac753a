#include "calculators/language/matrix_operations.hpp"

#include <cmath>

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/determinant_steps.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/wording.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numbers/size.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Kind = Operand::Kind;

constexpr int kLargestIdentity = 300;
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

void turn(Operand& a) { a.entries = a.entries.transposed(); }

/// The error of a sum of so many products of entries.
double productError(const Operand& a, const Operand& b, std::size_t terms) {
  if (!a.isRounded() && !b.isRounded()) return 0;
  return static_cast<double>(terms) * (magnitudeOf(a) * b.error + magnitudeOf(b) * a.error);
}

/// The error of a minor of this size, by Hadamard's inequality.
double minorError(const Operand& a, std::size_t size) {
  const auto n = static_cast<double>(size);
  return a.isRounded() ? std::max(n * std::pow(n, n / 2) * std::pow(magnitudeOf(a), n - 1), 1.0) * a.error : 0;
}

Operand withError(Operand a, double error) {
  if (!std::isfinite(error))
    refuse("No digit of " + toText(a.name) + " can be trusted, as it is made from rounded values.");
  a.error = error;
  if (error > 0) magnitudeOf(a);
  return a;
}

/// Turns a vector from a row into a column, or back, if only that lets the product be formed.
void turnToFit(Operand& a, Operand& b) {
  if (!a.isSized() || !b.isSized() || a.entries.columns() == b.entries.rows()) return;
  if (b.turns && a.entries.columns() == b.entries.columns()) {
    turn(b);
  } else if (a.turns && a.entries.rows() == b.entries.rows()) {
    turn(a);
  }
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

void requireRoom(std::size_t rows, std::size_t columns) {
  const double cells = static_cast<double>(rows) * static_cast<double>(columns);
  if (cells > limits::kCells)
    throw Error(ErrorKind::Limit, "A matrix may have at most " + std::to_string(limits::kCells) + " entries.");
  spend(static_cast<std::uint64_t>(cells) / 100);
}

std::size_t identitySize(const Integer& rows) {
  if (rows >= 1 && rows <= kLargestIdentity) return static_cast<std::size_t>(rows.toInt64());
  throw Error(ErrorKind::Limit,
              "An identity or diagonal matrix may have 1 to " + std::to_string(kLargestIdentity) + " rows.");
}

void MatrixOperations::write(Prose title, Prose text, const Operand& result, const Formula& working) {
  if (++written_ == kMaxSteps + 1)
    answer_.step("go-same-way", "Go on in the same way", "The further operations are not shown.");
  if (!answer_.wantsSteps() || written_ > kMaxSteps) return;
  const Formula value = isClassroomSize(result.entries) ? toFormula(result) : Formula();
  if (result.isRounded()) {
    return answer_.step("operation", std::move(title), "The entries are rounded.",
                        value.empty() ? std::vector<Formula>() : std::vector{math("# ≈ #", result.name, value)});
  }
  std::vector<Formula> lines;
  if (isClassroomSize(result.entries)) {
    lines.push_back(working.empty() ? math("# = #", result.name, value)
                                    : math("# = # = #", result.name, working, value));
  }
  answer_.step("operation", std::move(title), std::move(text), std::move(lines));
}

Operand MatrixOperations::add(Operand a, Operand b, bool subtract, const Formula& name) {
  for (const auto& [unsized, other] : {std::pair{&a, &b}, std::pair{&b, &a}}) {
    if (unsized->kind == Kind::Identity && other->isSized() && other->entries.isSquare()) {
      *unsized = {Kind::Matrix, Matrix<Scalar>::identity(other->entries.rows(), unsized->number()), unsized->name,
                  false, unsized->error};
    }
  }
  if (a.entries.rows() == b.entries.columns() && a.entries.rows() != b.entries.rows() && (a.turns || b.turns))
    turn(b.turns ? b : a);
  spend(200 * a.entries.entries().size());
  const bool sameShape = a.entries.rows() == b.entries.rows() && a.entries.columns() == b.entries.columns();
  if (!sameShape || (a.kind == Kind::Identity) != (b.kind == Kind::Identity)) {
    const bool mixesNumber = a.kind == Kind::Number || b.kind == Kind::Number;
    refuse("Only matrices of one shape can be added, but " + described(a) + " and " + described(b) + "." +
           (mixesNumber ? " For a multiple of the identity matrix, write 2E." : ""));
  }
  Operand sum =
      withError({a.kind, subtract ? a.entries - b.entries : a.entries + b.entries, name, a.turns}, a.error + b.error);
  if (!sum.isSized()) return sum;
  write(prose(subtract ? "Subtract $#$ from $#$" : "Add $#$ to $#$", b.name, a.name), "This goes entry by entry.", sum,
        math(subtract ? "# − #" : "# + #", a.entries, b.entries));
  answer_.check(
      prose(subtract ? "Adding $#$ again gives back $#$." : "Subtracting $#$ again gives back $#$.", b.name, a.name),
      (subtract ? sum.entries + b.entries : sum.entries - b.entries) == a.entries);
  return sum;
}

Operand MatrixOperations::scale(const Operand& factor, const Operand& a, const Formula& name) {
  spend(200 * a.entries.entries().size());
  Operand scaled =
      withError({a.kind == Kind::Number ? factor.kind : a.kind, factor.number() * a.entries, name, a.turns},
                productError(factor, a, 1));
  if (!scaled.isSized()) return scaled;
  write(prose("Multiply $#$ by $#$", a.name, factor), "A number multiplies every entry.", scaled,
        math("# #", asFactor(toFormula(factor.number())), a.entries));
  const std::vector<Scalar> x = probe(a.entries.columns());
  answer_.check(prose("On the column $(1, 2, …)$, $#$ acts as $#$ does on that multiple of it.", name, a.name),
                scaled.entries * x == a.entries * (factor.number() * Matrix<Scalar>::fromColumn(x)).entries());
  return scaled;
}

Operand MatrixOperations::multiply(Operand a, Operand b, const Formula& name) {
  turnToFit(a, b);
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
  requireRoom(left.rows(), right.columns());
  spend(std::uint64_t{left.rows()} * right.columns() * (200 + left.columns()));
  Operand product = withError({Kind::Matrix, left * right, name}, productError(a, b, left.columns()));
  if ((a.turns || b.turns) && std::min(left.rows(), right.columns()) == 1) {
    product.turns = !isSingle(product);
    product.kind = product.turns ? Kind::Vector : Kind::Number;
  } else if (a.turns && b.turns) {
    answer_.warn(prose("$#$ is a column times a row, and so a matrix. For the scalar product, write dot(u, v).", name));
  }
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
  Operand flipped{a.isSized() ? Kind::Matrix : a.kind, a.entries.transposed(), name, a.turns, a.error};
  if (!flipped.isSized()) return flipped;
  write(prose("Transpose $#$", a.name), "Its rows become columns.", flipped);
  const std::vector<Scalar> x = probe(a.entries.rows());
  answer_.check(prose("$#$ times the column $(1, 2, …)$ has the entries of that row times $#$.", name, a.name),
                flipped.entries * x == (Matrix<Scalar>::fromRow(x) * a.entries).entries());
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
  if (a.isRounded()) {
    const double norm = static_cast<double>(matrix.rows()) * magnitudeOf(inverted);
    const double spread = norm * static_cast<double>(matrix.rows()) * a.error;
    if (!(spread < 0.01)) refuse(toText(a.name) + " is rounded, and too near to having no inverse.");
    inverted.error = std::max(2 * spread * norm, 1e-300);
  }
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
  const auto powerError = [&](const Integer& k) {
    if (!a.isRounded() || k.isZero()) return 0.0;
    const double times = Rational(k).toDouble();
    return std::max(times * a.error * std::pow(static_cast<double>(a.entries.rows()) * magnitudeOf(a), times - 1),
                    1e-300);
  };
  if (!a.isSized())
    return withError({a.kind, Matrix<Scalar>(1, 1, pow(a.number(), exponent)), name}, powerError(exponent));
  const Matrix<Scalar>& base = square(a, "A power");
  if (exponent.bitLength() > kLongestExponentBits) {
    throw Error(ErrorKind::Limit, withLimit("The exponent of a matrix may have at most # digits.",
                                            digitsWithin(kLongestExponentBits) / 100 * 100));
  }
  if (exponent == 2) return multiply(a, a, name);
  const auto named = [&](const Integer& k) { return math("#^#", asBase(a.name), k); };
  Operand raised{Kind::Matrix, exponent.isZero() ? Matrix<Scalar>::identity(base.rows(), base.one()) : base, name};
  if (exponent.isZero())
    write(prose("Raise $#$ to the power 0", a.name), "The empty product is the identity matrix.", raised);
  for (std::size_t bit = std::max<std::size_t>(exponent.bitLength(), 1) - 1; bit-- > 0;) {
    for (const Scalar& entry : raised.entries.entries()) requireRoomToSquare(entry);
    const Integer half = exponent >> (bit + 1);
    raised = withError({Kind::Matrix, raised.entries * raised.entries, named(half * 2)}, powerError(half * 2));
    write(prose("Square $#$", half == 1 ? a.name : named(half)),
          half == 1 ? "Repeated squaring reaches a high power in few products." : "", raised);
    if (!exponent.bit(bit)) continue;
    raised = withError({Kind::Matrix, raised.entries * base, named(half * 2 + 1)}, powerError(half * 2 + 1));
    write(prose("Multiply by $#$ once more", a.name), {}, raised);
  }
  raised.name = name;
  raised.error = powerError(exponent);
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
  Operand product = withError(Operand::number(dot(x, y), name), productError(a, b, x.size()));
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
  Operand product{Kind::Vector, Matrix<Scalar>::fromEntries(a.entries.rows(), a.entries.columns(), z), name, a.turns,
                  productError(a, b, 2)};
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
  Operand det = withError(Operand::number(determinant(matrix), name), minorError(a, matrix.rows()));
  if (matrix.rows() <= kLargestWrittenOut && !a.isRounded()) {
    expandWithSteps(answer_, matrix, name);
  } else {
    write(prose("Find the determinant of $#$", a.name), {}, det);
    if (written_ <= kMaxSteps && isClassroomSize(matrix) && !a.isRounded() && over_.kind == Domain::Kind::Rationals) {
      answer_.opens("The determinant, worked out", "det", {{"A", typed(matrix)}});
    }
  }
  checkDeterminant(answer_, matrix, det.number(), name);
  return det;
}

Operand MatrixOperations::traceOf(const Operand& a, const Formula& name) {
  const Matrix<Scalar>& matrix = square(a, "A trace");
  Operand sum = withError(Operand::number(trace(matrix), name), static_cast<double>(matrix.rows()) * a.error);
  write(prose("Add the diagonal of $#$", a.name), {}, sum,
        isClassroomSize(matrix) ? sumOf(formulasOf(matrix.diagonal())) : Formula());
  answer_.check(prose("The entries of $#$, each times that of $E$ in its place, add up to $#$.", a.name, name),
                dot(matrix.entries(), Matrix<Scalar>::identity(matrix.rows(), matrix.one()).entries()) == sum.number());
  return sum;
}

Operand MatrixOperations::adjugateOf(const Operand& a, const Formula& name) {
  const Matrix<Scalar>& matrix = square(a, "An adjugate");
  Operand adj = withError({Kind::Matrix, adjugate(matrix), name}, minorError(a, matrix.rows() - 1));
  write(prose("Form the adjugate of $#$", a.name), "It is the transposed matrix of the cofactors.", adj);
  answer_.check(prose("$#$ times $#$ is the determinant times $E$.", name, a.name),
                adj.entries * matrix == Matrix<Scalar>::identity(matrix.rows(), determinant(matrix)));
  return adj;
}

Operand MatrixOperations::lengthOf(const Operand& a, const Formula& name) {
  Operand squares = Operand::number(0);
  for (const Scalar& entry : a.entries.entries()) {
    if (entry.hasLetters() || entry.isModular())
      refuse("A length is taken of numbers only. dot(v, v) gives its square.");
    squares.entries(0, 0) += entry * entry.conjugate();
  }
  if (a.kind == Kind::Number && a.number().isReal()) return withError(Operand::number(abs(a.number()), name), a.error);
  Operand length = rootOf(squares, name);
  length.error += std::sqrt(static_cast<double>(a.entries.entries().size())) * a.error;
  write(prose("Find the length of $#$", a.name), "It is the root of the sum of the squares.", length,
        math("\\sqrt#", squares));
  return length;
}

Operand MatrixOperations::rootOf(const Operand& a, const Formula& name) {
  if (a.kind == Kind::Identity || !isSingle(a)) refuse("A square root is taken of a number, but " + described(a) + ".");
  const Scalar& square = a.number();
  if (square.isRational() && !a.isRounded() && longestBits(square) < 100) {
    const Scalar root = over_.element(squareRoot(square.rational()));
    answer_.check(prose("The square of $#$ is $#$.", root, square), root * root == square);
    return Operand::number(root, name);
  }
  if (!square.isReal() || !(square.toDouble() > 2 * a.error) || !std::isfinite(square.toDouble())) {
    refuse("The square root of " + toText(a.name) +
           " is neither exact nor a positive number in the range of rounding.");
  }
  const double root = std::sqrt(square.toDouble());
  answer_.check(prose("The square of $#$ is the radicand, to 14 digits.", name),
                std::abs(root * (root / square.toDouble()) - 1) < 1e-14);
  return withError(Operand::number(Rational::fromDouble(root), name), a.error / root + 1e-15 * root);
}

}  // namespace quadrica
