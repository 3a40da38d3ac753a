#include "calculators/kit/lone_polynomial.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/numerics/eigen_problems.hpp"
#include "calculators/parameters/with_letters.hpp"

namespace quadrica {
namespace {

void run(const Inputs& inputs, Answer& answer) {
  warnOfLonePolynomial(inputs, answer);
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (inputs.has("B")) {
    if (hasLetters(a))
      inputs.refuse("A", "Two forms are diagonalised at once with numbers only. Give the letters values.");
    return reportEigenOfPair(inputs, answer);
  }
  if (hasLetters(a)) return parametric::eigenWithLetters(inputs, answer, a);
  if (isReal(a) && a.isSymmetric()) {
    reportSymmetricEigen(inputs, answer);
  } else {
    reportGeneralEigen(inputs, answer);
  }
  answer.convention(prose("Here $χ(t) = \\det(tE − A)$, which is $(−1)^n \\det(A − tE)$ and has the same roots."));
}

const Registration kEigen({
    .id = "eigen",
    .title = "Eigenvalues and eigenvectors",
    .chapter = Chapter::Numerics,
    .order = 40,
    .summary = "Finds eigenvalues and eigenvectors, and diagonalises a matrix or a form, or gives its Jordan form.",
    .keywords = {"Matrices", "spectrum", "spectral theorem", "orthogonal diagonalisation", "eigenspace", "multiplicity",
                 "diagonalise matrix", "Jordan normal form", "principal axes", "Rayleigh", "unit sphere",
                 "simultaneous diagonalisation", "generalised eigenvalues"},
    .phrases = {{"eigenvalues", "eigenvalues"},
                {"eigenvectors", "eigenvectors"},
                {"eigenspaces", "eigenvectors"},
                {"spectrum", "eigenvalues"},
                {"diagonalisable", "diagonalizable"},
                {"orthogonally diagonalise", "eigenvectors"},
                {"jordan form", "J"},
                {"eig", "eigenvalues"},
                {"eigenbasis", "eigenvectors"},
                {"largest eigenvalue"},
                {"smallest eigenvalue"},
                {"algebraic and geometric multiplicity"},
                {"diagonalise", "J"},
                {"spectral decomposition"},
                {"spectral theorem"},
                {"eigendecomposition"},
                {"unit sphere"},
                {"orthogonal diagonalisation", "eigenvectors"},
                {"maximum on the unit sphere", "maximum"},
                {"minimum on the unit sphere", "minimum"},
                {"maximum on the unit circle", "maximum"},
                {"minimum on the unit circle", "minimum"}},
    .inputs = {{.name = "A",
                .label = "Square matrix A, or a form",
                .kind = InputKind::SquareMatrix,
                .entries = Entries::Letters},
               {.name = "B",
                .label = "Second form B",
                .kind = InputKind::Form,
                .entries = Entries::Reals,
                .optional = true,
                .help = "A definite form, to be diagonalised together with a symmetric A."},
               {.name = "digits",
                .label = "Digits",
                .kind = InputKind::Integer,
                .optional = true,
                .help = "How many significant digits to show, up to 100."},
               probeInput(),
               parametric::parameterInput()},
    .values =
        {{"eigenvalues",
          "By real, then imaginary part, each as often as it occurs; exact where rational or quadratic. With B: "
          "the roots of det(A − tB)."},
         {"eigenvectors", "Bases of the eigenspaces in columns, in that order; orthonormal if A is symmetric."},
         {"diagonalizable", "Whether A has a basis of eigenvectors over ℂ; left out if rounding errors hide it."},
         {"T", "If all eigenvalues are exact: an invertible T with AT = TJ. With B: TᵗBT = ±E, and TᵗAT is diagonal."},
         {"J", "The diagonal or Jordan form, with its ones above the diagonal."},
         {"minimum", "For a symmetric A: the least value of xᵗAx on the unit sphere, or with B of xᵗAx/xᵗBx."},
         {"maximum", "The greatest."},
         {"multiplicities", "Of the different eigenvalues, ascending; only where they are known exactly."},
         {"decimals", "The eigenvalues as decimal strings, if digits were asked for."},
         parametric::casesValue("[different eigenvalues, real ones among them, independent eigenvectors over ℂ]")},
    .presets = {{"Two stretches at right angles", {{"A", "[3, 1; 1, 3]"}}},
                {"Eigenvalues with a square root", {{"A", "[2, 3; 3, 3]"}}},
                {"A double eigenvalue", {{"A", "[2, 1, 1; 1, 2, 1; 1, 1, 2]"}}},
                {"A chain of four springs", {{"A", "[2, -1, 0; -1, 2, -1; 0, -1, 2]"}}},
                {"A form on the unit sphere", {{"A", "3x^2 + 4xy + 2y^2 + 4yz + z^2"}}},
                {"Not symmetric", {{"A", "[4, -2, 1; 2, 0, 1; 2, -2, 3]"}}},
                {"Not diagonalisable", {{"A", "[3, 1, 0; -1, 1, 0; 1, 1, 2]"}}},
                {"With a parameter", {{"A", "[1, k, 0; k, 1, 0; 0, 0, 2]"}}},
                {"A quarter turn", {{"A", "[0, -1; 1, 0]"}}},
                {"Two forms at once", {{"A", "2xy"}, {"B", "2x^2 + 2xy + 2y^2"}}},
                {"Hilbert’s matrix to 30 digits",
                 {{"A", "[1, 1/2, 1/3; 1/2, 1/3, 1/4; 1/3, 1/4, 1/5]"}, {"digits", "30"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica
