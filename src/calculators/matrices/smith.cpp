#include "math/matrices/smith.hpp"

#include <cmath>

#include "calculators/kit/calculator.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/lattice_figures.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/wording.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica {
namespace {

using Kind = SmithMove::Kind;

constexpr std::size_t kLargestSide = 100;
/// The number of entries times the bits that the longest adds to a minor.
constexpr double kLargestVolume = 120'000;
constexpr double kLargestDrawn = 24;

void requireFeasible(const Inputs& inputs, const Matrix<Scalar>& a) {
  const std::size_t side = std::max(a.rows(), a.columns());
  if (side > kLargestSide) {
    inputs.refuse("A", "The matrix may have at most " + std::to_string(kLargestSide) + " rows and columns.",
                  ErrorKind::Limit);
  }
  if (static_cast<double>(longestBits(a) + 3) * static_cast<double>(a.entries().size()) > kLargestVolume) {
    inputs.refuse("A", "The entries are too long for a matrix of this size.", ErrorKind::Limit);
  }
}

void writeMove(Answer& answer, const EuclideanRing& ring, const SmithMove& move) {
  const std::size_t k = move.corner;
  const Formula after = markedMatrix(move.after, {{k, k}});
  const Scalar& corner = move.after(k, k);
  std::vector<Formula> operations;
  const auto write = [&](const Prose& title, const Prose& text) {
    answer.step("smith-move", title, text, {spaced(operations), after});
  };
  switch (move.kind) {
    case Kind::Bring:
      if (move.others[0] != k) operations.push_back(math("R_# ↔ R_#", k + 1, move.others[0] + 1));
      if (move.others[1] != k) operations.push_back(math("C_# ↔ C_#", k + 1, move.others[1] + 1));
      return write(prose("Bring $#$ to position $(#, #)$", corner, k + 1, k + 1),
                   prose("Of the entries that are left and not 0, it is the smallest in #. It becomes the pivot.",
                         ring.isIntegers()      ? "size"
                         : ring.isPolynomials() ? "degree"
                                                : "norm"));
    case Kind::ReduceRows:
    case Kind::ReduceColumns: {
      const bool rows = move.kind == Kind::ReduceRows;
      for (std::size_t i = 0; i < move.others.size(); ++i) {
        operations.push_back(additionFormula(rows ? "R" : "C", move.others[i], move.factors[i], k));
      }
      const std::vector<Scalar> line = rows ? move.after.column(k) : move.after.row(k);
      const bool cleared = std::count_if(line.begin(), line.end(), [](const Scalar& x) { return !x.isZero(); }) == 1;
      return write(prose("Reduce the entries # the pivot", rows ? "below" : "beside"),
                   prose("Divide them by $#$ with remainder: a # may be added only with a factor from $#$. #", corner,
                         rows ? "row" : "column", ring.domain(),
                         cleared ? "They become 0." : "A remainder is left, smaller than the pivot."));
    }
    case Kind::Spoil:
      operations.push_back(additionFormula("R", k, 1, move.others[0]));
      return write(prose("Add row # to row #", move.others[0] + 1, k + 1),
                   prose("The pivot must divide all that follows, but $#$ does not divide $#$. With that entry beside "
                         "it, the next division gives a smaller pivot.",
                         corner, move.after(k, move.others[1])));
    case Kind::Normalise:
      operations.push_back(math("R_# ← #", k + 1, multipleOf(move.factors[0], math("R_#", k + 1))));
      return write(prose("Multiply row # by the unit $#$", k + 1, move.factors[0]),
                   prose("The invariant factors are taken #.", ring.isIntegers()      ? "positive"
                                                               : ring.isPolynomials() ? "monic"
                                                                                      : "in the first quadrant"));
  }
}

void writeSteps(Answer& answer, const EuclideanRing& ring, const std::vector<SmithMove>& moves, const Matrix<Scalar>& a,
                const SmithForm& form) {
  if (moves.empty() && form.d == a) {
    answer.step("no-operation-needed", "No operation is needed",
                "The matrix is diagonal, and each entry there divides the next.");
  } else if (moves.empty()) {
    answer.step(
        "take-hermite-forms", "Take Hermite forms of the rows and the columns in turn",
        "The operations are too many to show. Each row is worked into an echelon form by Euclid’s algorithm, and "
        "the entries above the pivots are reduced at once, which keeps the numbers short. When the matrix is "
        "diagonal, pairs of entries are replaced by their gcd and lcm until each divides the next.");
  }
  for (const SmithMove& move : moves) writeMove(answer, ring, move);
  answer.step(
      "read-off-adapted", "Read off the adapted basis",
      prose("The row operations, applied to $E$, give $U$; the column operations give $V$. In $UA = DV^{−1}$ the "
            "left side spans the same submodule $N$ as the rows of $A$. So the rows $e_i$ of $V^{−1}$ are a basis "
            "of $#^#$ whose multiples $α_i e_i$ are a basis of $N$.",
            ring.domain(), a.columns()));
}

Formula quotientModule(const EuclideanRing& ring, const std::vector<Scalar>& invariants, std::size_t columns) {
  std::vector<Formula> summands;
  for (const Scalar& invariant : invariants) {
    if (invariant != 1) summands.push_back(math(ring.isIntegers() ? "#/#" : "#/(#)", ring.domain(), invariant));
  }
  if (columns > invariants.size())
    summands.push_back(columns == invariants.size() + 1 ? toFormula(ring.domain())
                                                        : math("#^#", ring.domain(), columns - invariants.size()));
  return math("#^#/N ≅ #", ring.domain(), columns, summands.empty() ? math("0") : joinedBy("⊕", summands));
}

void drawLattice(Answer& answer, const std::vector<Scalar>& invariants, const Matrix<Scalar>& basis) {
  if (basis.rows() != 2 || invariants.size() != 2) return;
  const auto multiple = [&](std::size_t i, const Scalar& factor) {
    return Point{(basis(i, 0) * factor).toDouble(), (basis(i, 1) * factor).toDouble()};
  };
  const Point u = multiple(0, invariants[0]);
  const Point v = multiple(1, invariants[1]);
  const Point sum{u.x + v.x, u.y + v.y};
  double reach = 3;
  for (const Point& p : {u, v, sum}) reach = std::max({reach, std::abs(p.x) + 1, std::abs(p.y) + 1});
  if (reach > kLargestDrawn) return;
  Figure figure =
      latticeFigure("The submodule and its adapted basis",
                    "The points of the submodule N among all points with whole coordinates. Multiples of the "
                    "basis vectors e₁ and e₂ span a cell of N.",
                    reach);
  figure.view = boxAround({{}, u, v, sum});
  figure.paths.push_back(
      {{{}, u, sum, v}, {.colour = Colour::Primary, .legend = "a cell of N", .thin = true}, Path::Shape::Filled});
  figure.dots.push_back({latticePoints({1, 0}, {0, 1}, reach + 6), {.colour = Colour::Muted, .thin = true}});
  figure.dots.push_back({latticePoints(u, v, reach + 6), {Colour::Primary, "the submodule N"}});
  for (std::size_t i = 0; i < 2; ++i) {
    figure.paths.push_back(arrowTo(multiple(i, 1), {Colour::Secondary, "the adapted basis"}));
    figure.dots.push_back({{multiple(i, 1)}, {.colour = Colour::Secondary, .thin = true}, {math("e_#", i + 1)}});
  }
  answer.figure(std::move(figure));
}

void run(const Inputs& inputs, Answer& answer) {
  const EuclideanRing ring = euclideanRingOf(inputs, {"A"});
  const Matrix<Scalar>& a = inputs.matrix("A");
  requireFeasible(inputs, a);
  std::vector<SmithMove> moves;
  const SmithForm form = smithForm(a, ring, &moves);
  if (answer.wantsSteps()) writeSteps(answer, ring, moves, a, form);
  const Matrix<Scalar>& basis = form.vInverse;
  stateNormalisation(answer, ring, "an invariant factor");
  if (ring.isIntegers()) drawLattice(answer, form.invariants, basis);

  const std::size_t rank = form.invariants.size();
  if (rank == 0) {
    answer.value("invariants", form.invariants);
  } else {
    answer.main("invariants", "Invariant factors", math("α"), form.invariants);
  }
  answer.main("D", "Smith normal form", math("D"), form.d).note = prose("$UAV = D$.");
  answer.result("U", "Row operations", math("U"), form.u);
  answer.result("V", "Column operations", math("V"), form.v);
  answer.result("basis", "Adapted basis, in rows", math("V^{−1}"), basis).note = prose(
      "Its rows $e_i$ are a basis of $#^#$. The $α_i e_i$ are a basis of the submodule $N$ that the rows of $A$ span.",
      ring.domain(), a.columns());
  answer.show("Quotient by the submodule", {}, quotientModule(ring, form.invariants, a.columns()));

  Matrix<Scalar> diagonal(a.rows(), a.columns());
  bool ascends = true;
  for (std::size_t k = 0; k < rank; ++k) {
    diagonal(k, k) = form.invariants[k];
    ascends = ascends && ring.normalisingUnit(form.invariants[k]) == 1 &&
              (k == 0 || ring.divides(form.invariants[k - 1], form.invariants[k]));
  }
  answer.check(prose("$UAV = D$."), form.u * a * form.v == form.d);
  answer.check(prose("$U$ and $V$ times their inverses, which have entries in $#$, give $E$.", ring.domain()),
               form.u * form.uInverse == Matrix<Scalar>::identity(a.rows()) &&
                   form.v * basis == Matrix<Scalar>::identity(a.columns()));
  answer.check(prose("$D$ is diagonal, and each invariant factor divides the next."), ascends && form.d == diagonal);
}

const Registration kSmith({
    .id = "smith",
    .title = "Smith normal form",
    .chapter = Chapter::Matrices,
    .order = 210,
    .summary = "Diagonalises a matrix over ℤ, ℤ[i] or a polynomial ring, and finds the adapted basis of a submodule.",
    .keywords = {"invariant factors", "elementary divisors", "basis theorem", "lattice", "abelian group", "module"},
    .phrases = {{"smith normal form", "D"}, {"invariant factors", "invariants"}, {"smith form", "D"}},
    .inputs = {{.name = "A",
                .label = "Matrix A",
                .kind = InputKind::Matrix,
                .entries = Entries::Letters,
                .help = "Its rows span a submodule N."},
               euclideanRingInput()},
    .values = {{"invariants", "The invariant factors that are not 0, each dividing the next."},
               {"D", "The Smith normal form UAV."},
               {"U", "The row operations, whose determinant is a unit."},
               {"V", "The column operations, whose determinant is a unit."},
               {"basis", "V⁻¹: its rows, times the invariant factors, are a basis of the module that A’s rows span."}},
    .presets = {{"A lattice in the plane", {{"A", "[2, 2; 2, -2]"}}},
                {"Three generators", {{"A", "[2, 4, 4; -6, 6, 12; 10, -4, -16]"}}},
                {"Diagonal is not enough", {{"A", "[4, 0; 0, 6]"}}},
                {"A submodule of rank 2 in ℤ³", {{"A", "[1, 2, 3; 4, 5, 6; 7, 8, 9]"}}},
                {"The characteristic matrix of a shear", {{"A", "[x - 1, -1; 0, x - 1]"}, {"over", "Q[x]"}}},
                {"Gaussian integers", {{"A", "[2, 1 + i; 3 - i, 4]"}, {"over", "Z[i]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
