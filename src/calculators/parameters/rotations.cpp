// Orthogonal matrices whose entries hold cosines, sines or other letters.

#include <cmath>

#include "calculators/parameters/case_table.hpp"
#include "calculators/parameters/safe_elimination.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "math/polynomials/trigonometry.hpp"

namespace quadrica::parametric {
namespace {

constexpr std::size_t kLargestWithLetters = 6;

/// Shows the angle with this cosine and sine, divided by `parts`; without a sine, by its cosine alone.
void showAngle(Answer& answer, const char* label, const Formula& symbol, const Scalar& cosine,
               const std::optional<Scalar>& sine, int parts = 1) {
  const Formula name = multipleOf(parts, symbol);
  const std::optional<Scalar> angle = sine ? angleWith({cosine, *sine}) : std::nullopt;
  Formula values = math("\\cos # = #", name, cosine);
  if (sine) values = spaced({values, math("\\sin # = #", name, *sine)});
  answer.step("read-off-angle", "Read off the angle", {},
              {angle ? math("# \\quad ⇒ \\quad # = #", values, symbol, *angle / parts) : values});
  if (!angle) {
    answer.show(label, {}, values).main = true;
    return;
  }
  const Scalar degrees = *angle / parts / Scalar::letter("π") * 180;
  answer
      .show(label, symbol,
            degrees.hasLetters() || degrees.isZero() ? toFormula(*angle / parts)
                                                     : math("# = #°", *angle / parts, degrees))
      .main = true;
  if (parts == 1)
    answer.value("angles", degrees.hasLetters() ? Value::List{toValue(*angle)}
                                                : Value::List{std::abs(approximately(*angle, {}))});
}

Formula angleSymbol(const Matrix<Scalar>& a) { return letterFormula(letterBeside(a.entries(), "φ", "ψ")); }

void showInPlane(Answer& answer, const Matrix<Scalar>& a, bool isRotation) {
  const Formula angle = angleSymbol(a);
  answer.step("compare-general-form", "Compare with the general form",
              isRotation
                  ? prose("With $\\det A = 1$, it is the anticlockwise rotation by an angle $#$.", angle)
                  : prose("With $\\det A = −1$, it is the reflection in the line of some polar angle $#$.", angle),
              {math(isRotation ? "A = \\matrix{\\cos # & −\\sin # \\\\ \\sin # & \\cos #}"
                               : "A = \\matrix{\\cos 2# & \\sin 2# \\\\ \\sin 2# & −\\cos 2#}",
                    angle, angle, angle, angle)});
  answer.headline(prose("$A$ is orthogonal: it is #.", isRotation ? "a rotation" : "a reflection in a line"));
  showAngle(answer, isRotation ? "Angle of rotation, anticlockwise" : "Polar angle of the mirror", angle, a(0, 0),
            a(1, 0), isRotation ? 1 : 2);
}

/// ±A is a rotation, and its axis is the line that A keeps or negates.
void showInSpace(Answer& answer, const Matrix<Scalar>& a, const Scalar& det, const Matrix<Scalar>& line) {
  const Scalar cosine = (trace(a) - det) / 2;
  answer.step("get-angle-trace", "Get the angle from the trace",
              prose("In a basis that starts with the axis, the trace is $\\det A + 2 \\cos #$, and it is the same in "
                    "every basis.",
                    angleSymbol(a)),
              {math("\\tr A = #", trace(a))});
  if (det == -1 && cosine == 1) {
    answer.headline(prose("$A$ is orthogonal: it is a reflection in a plane."));
    answer.main("normal", "Normal of the mirror", math("y"), line.row(0));
    return;
  }
  answer.headline(
      prose("$A$ is orthogonal: it is a rotation about an axis#.", det == 1 ? "" : ", with a reflection along it"));
  const std::vector<Scalar> axis = line.row(0);
  const Scalar square = dot(axis, axis);
  const std::vector<Scalar> turning{a(2, 1) - a(1, 2), a(0, 2) - a(2, 0), a(1, 0) - a(0, 1)};
  const std::optional<Scalar> sine =
      square.isRational() ? std::optional(dot(axis, turning) / (2 * squareRoot(square.rational()))) : std::nullopt;
  showAngle(answer, "Angle of rotation", angleSymbol(a), cosine, sine);
  answer.main("axis", "Axis", {}, axis).note =
      sine ? "Seen from the tip of this vector, the angle counts anticlockwise." : "Wherever this vector is not 0.";
}

void showWhereOrthogonal(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& excess) {
  const auto outcome = [](bool holds) { return Outcome{holds, holds ? "orthogonal" : "not orthogonal"}; };
  CaseTable table({"orthogonal", matrixAt("A", a), "The matrix is", "the matrix is", a.entries(), excess.entries(),
                   [&](Place& place) {
                     return outcome(std::all_of(excess.entries().begin(), excess.entries().end(),
                                                [&](const Scalar& entry) { return place.vanishes(entry); }));
                   },
                   [&](const Substitution& values) {
                     const Matrix<Scalar> numbers = substitute(a, values);
                     return numbers * numbers.transposed() == Matrix<Scalar>::identity(a.rows());
                   }});
  table.show(answer);
  std::vector<Named> equations;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = i; j < a.rows(); ++j) {
      if (!excess(i, j).isZero()) equations.emplace_back(math("(A^tA − E)_{##}", i + 1, j + 1), excess(i, j));
    }
  }
  table.writeRoots(
      answer,
      prose("$A$ is orthogonal where all entries of $A^tA − E$ are 0. The entries that are always 0 are left out."),
      equations);
}

}  // namespace

void orthogonalWithLetters(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  requireRealLetters(inputs, "A", a.entries());
  const std::size_t n = a.rows();
  if (n > kLargestWithLetters)
    inputs.refuse("A", "With letters, the matrix may have " + std::to_string(kLargestWithLetters) + " rows at most.",
                  ErrorKind::Limit);
  const auto unit = Matrix<Scalar>::identity(n);
  const Matrix<Scalar> gram = a.transposed() * a;
  const Scalar det = determinant(a);
  answer.step("multiply-transpose", "Multiply by the transpose",
              prose("$A$ is orthogonal exactly when $A^tA = E$.#",
                    hasTiedLetters(a.entries()) ? prose(" Use $\\cos^2 + \\sin^2 = 1$.") : Prose()),
              {math("A^tA = # # = #", a.transposed(), a, gram)});
  answer.value("orthogonal", gram == unit);
  answer.value("householder", gram == unit && a.isSymmetric());
  answer.result("det", "Determinant", math("\\det A"), det);
  if (gram != unit) return showWhereOrthogonal(answer, a, gram - unit);

  answer.check(prose("The rows are orthonormal too, and $\\det A = ±1$."),
               a * a.transposed() == unit && det * det == 1);
  const Matrix<Scalar> fixed = withoutDenominators(kernel(a - unit));
  const Matrix<Scalar> negated = withoutDenominators(kernel(a + unit));
  answer.value("fixed_dimension", fixed.rows());
  answer.value("negated_dimension", negated.rows());
  if (n == 2) {
    showInPlane(answer, a, det == 1);
    if (det != 1)
      answer.result("axis", "Direction of the mirror", {}, fixed.row(0)).note =
          dot(fixed.row(0), fixed.row(0)).hasLetters() ? "Wherever this vector is not 0." : "";
  } else if (n == 3) {
    const Matrix<Scalar>& line = det == 1 ? fixed : negated;
    answer.step("fixed-vectors", "Find the axis", prose("Solve $Ax = #$.", multipleOf(det, math("x"))),
                {rowVectors(line)});
    answer.opens("The row operations", "rank", {{"A", typed(a - det * unit)}});
    showInSpace(answer, a, det, line);
  } else {
    answer.headline(prose("$A$ is orthogonal. For general values it keeps # and negates # of its directions.",
                          fixed.rows(), negated.rows()));
  }
  if (!parametersOf(a.entries()).empty())
    answer.convention(
        prose("This holds for all values of the letters where $A$ is defined. The angle of a rotation may be 0."));
}

}  // namespace quadrica::parametric
