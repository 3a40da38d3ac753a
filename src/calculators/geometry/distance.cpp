#include <cmath>

#include "base/text.hpp"
#include "calculators/geometry/distance_figure.hpp"
#include "calculators/kit/points.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/system_input.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica::geometry {
namespace {

/// Of the number of columns, or rows if fewer, times the length of the longest entry in bits.
constexpr std::size_t kLargestDistanceWork = 4000;
constexpr std::size_t kMostDistanceColumns = 100;
constexpr std::size_t kMostSignedMinors = 12;

/// Whether the text lists vectors, as in (1, 0, 1), (0, 1, 1), which the reader has put into rows.
bool isListOfTuples(std::string text) {
  std::erase(text, ' ');
  return text.find("),(") != std::string::npos;
}

Matrix<Scalar> readColumns(const Inputs& inputs, Answer& answer, std::size_t dimension) {
  Matrix<Scalar> a = inputs.matrix("A");
  const bool isSpan = inputs.text("A").find("span") != std::string::npos;
  if (a.columns() == dimension && (a.rows() != dimension || isSpan)) {
    if (a.rows() > 1 && !isSpan && !isListOfTuples(inputs.text("A")))
      answer.warn(prose("Only the rows of $A$ are as long as $b$, so they are taken to span the subspace."));
    a = a.transposed();
    if (a.columns() > 1)
      answer.step("write-columns", prose("Put the vectors into the columns of $A$"), {}, {math("A = #", a)});
  } else if (a.isSquare() && isListOfTuples(inputs.text("A")) && rank(beside(a, a.transposed())) > rank(a)) {
    answer.warn(prose("The listed vectors were read as the rows of $A$, and the subspace as the span of its columns."));
    answer.link("Take the span of the listed vectors", "distance",
                {{"A", typed(a.transposed())}, {"b", inputs.text("b")}});
  }
  if (a.rows() != dimension) {
    inputs.refuse("b", "The point has " + counted(dimension, "coordinate") + ", but the columns of A have " +
                           std::to_string(a.rows()) + ". The vectors that span the subspace are the columns of A.");
  }

  const std::size_t size = std::min(a.rows(), a.columns());
  if (size > kMostDistanceColumns || (size > 4 && size * longestBits(a) > kLargestDistanceWork)) {
    inputs.refuse("A",
                  "The Gram determinants of this matrix are too long to compute exactly. Use least squares instead.",
                  ErrorKind::Limit);
  }
  return a;
}

Matrix<Scalar> independentColumns(Answer& answer, const Matrix<Scalar>& a) {
  const std::vector<std::size_t> pivots = reducedEchelon(a, a.columns()).pivots;
  auto basis =
      Matrix<Scalar>::generate(a.rows(), pivots.size(), [&](std::size_t i, std::size_t k) { return a(i, pivots[k]); });
  if (pivots.size() < a.columns()) {
    answer.step(
        "drop-dependent-columns", "Drop the dependent columns",
        prose("The rank is only #, so $\\det A^tA = 0$ and the formula would read $0/0$. Columns that depend on "
              "those before them add nothing to the subspace. From now on $A$ stands for the others.",
              pivots.size()),
        {math("A = #", basis)});
    if (isClassroomSize(a)) answer.opens("The row reduction", "rank", {{"A", typed(a)}});
  }
  return basis;
}

Projection project(Answer& answer, const Matrix<Scalar>& a, const std::vector<Scalar>& b) {
  Projection p{independentColumns(answer, a), b};
  const std::size_t n = p.basis.columns();
  const Matrix<Scalar> extended = beside(p.basis, Matrix<Scalar>::fromColumn(b));
  const Matrix<Scalar> gram = extended.transposed() * extended;
  const Matrix<Scalar> inner = gram.block(0, 0, n, n);
  const Scalar base = determinant(inner);
  const Scalar whole = determinant(gram);
  p.squared = whole / base;
  const std::vector<Scalar> x = n == 0 ? std::vector<Scalar>() : solve(inner, gram.block(0, n, n, 1)).value().entries();
  p.foot = n == 0 ? std::vector<Scalar>(b.size()) : p.basis * x;
  if (!answer.wantsSteps()) return p;

  const auto withValue = [](const Matrix<Scalar>& m, const Scalar& det) {
    return m.rows() > 1 && isClassroomSize(m) ? math("# = #", determinantBars(m), det) : toFormula(det);
  };
  const auto open = [&](const Matrix<Scalar>& m) {
    if (m.rows() > 1 && isClassroomSize(m)) answer.opens("The determinant", "det", {{"A", typed(m)}});
  };
  answer.step("take-gram-determinant", "Take the Gram determinant of the columns",
              prose("The entries of $A^tA$ are the dot products of the columns. Its determinant is the square of the "
                    "volume that they span: the base."),
              {math("\\det A^tA = #", withValue(inner, base))});
  open(inner);
  answer.step("add-as-further", prose("Add $b$ as a further column"),
              prose("With $B = (A | b)$ the Gram matrix gains the dot products with $b$ as its last row and column."),
              {math("\\det B^tB = #", withValue(gram, whole))});
  open(gram);
  const bool inLowestTerms = p.squared.isRational() && base != 1 && base == p.squared.rational().denominator();
  answer.step("divide", "Divide", "Volume is base times height, and the height is the distance.",
              {math("d^2 = \\frac{\\det B^tB}{\\det A^tA} = ##", Formula::fraction(toFormula(whole), toFormula(base)),
                    inLowestTerms ? Formula() : math("= #", p.squared))});
  if (n > 0 && isClassroomSize(extended)) {
    answer.step("find-nearest-point", "Find the nearest point",
                prose("It is $Ax$, where $b − Ax$ is orthogonal to every column: $A^tAx = A^tb$."),
                {math("# x = #", inner, gram.block(0, n, n, 1)), math("x = #", x), math("Ax = #", p.foot),
                 math("b − Ax = #", difference(b, p.foot))});
    answer.opens("The elimination", "solve", augmentedInput(inner, gram.block(0, n, n, 1)));
  }
  return p;
}

/// A hyperplane has the signed maximal minors of its basis as a normal.
void showSignedMinors(Answer& answer, const Projection& p) {
  const std::size_t m = p.b.size();
  const Matrix<Scalar> padded = beside(p.basis, Matrix<Scalar>(m, 1));
  std::vector<Scalar> normal(m);
  for (std::size_t i = 0; i < m; ++i) normal[i] = determinant(padded.without(i, m - 1)) * (i % 2 == 0 ? -1 : 1);
  const Scalar along = dot(normal, p.b);
  const Scalar length = dot(normal, normal);
  answer.step("second-way", "A second way: the signed minors",
              prose("Strike row $i$ out of $A$ and put $n_i = (−1)^i \\det A_i$. This vector is orthogonal to the "
                    "subspace, and $\\norm{n}^2 = \\det A^tA$.#",
                    m == 3 ? " Up to its sign it is the cross product of the two columns." : ""),
              {math("n = #", normal), math("d^2 = \\frac{(n · b)^2}{\\norm{n}^2} = \\frac{#^2}{#} = #",
                                           asBase(toFormula(along)), length, along * along / length)});
  answer.result("minors", "Signed minors", math("n"), normal).note = "A normal vector of the subspace.";
  answer.check(prose("The signed minors are orthogonal to the columns and give the same $d^2$."),
               isZero(normal * p.basis) && along * along == p.squared * length);
}

void writeCrossProduct(Answer& answer, const Projection& p) {
  const std::vector<Scalar> a = p.basis.column(0);
  const std::vector<Scalar> product = cross(a, p.b);
  answer.step("second-way", "A second way: the cross product",
              prose("By Lagrange’s identity $\\det B^tB = \\norm{a × b}^2$, where $a$ is the column of $A$."),
              {math("a × b = #", product),
               math("d^2 = \\frac{\\norm{a × b}^2}{\\norm{a}^2} = \\frac##", dot(product, product), dot(a, a))});
  answer.check(prose("The cross product gives the same $d^2$."), dot(product, product) == p.squared * dot(a, a));
}

void run(const Inputs& inputs, Answer& answer) {
  parametric::requireReal(inputs, "b");
  const std::vector<Scalar> b = inputs.vector("b");
  const Matrix<Scalar> a = readColumns(inputs, answer, b.size());
  const Projection p = project(answer, a, b);
  const std::size_t n = p.basis.columns();

  if (p.squared.isRational()) {
    answer.main("distance", "Distance", math("d"), squareRoot(p.squared.rational()));
  } else if (p.squared.hasLetters()) {
    answer.show("Distance", math("d"), Formula::root(toFormula(p.squared))).main = true;
  } else {
    requireModerate(p.squared);
    answer.main("distance", "Distance", math("d"), std::sqrt(p.squared.toDouble()));
  }
  if (p.squared.isZero()) answer.headline(prose("The point $b$ lies in the subspace."));
  answer.result("squared", "Squared distance", math("d^2"), p.squared);
  answer.result("nearest", "Nearest point", math("Ax"), p.foot);
  const std::vector<Scalar> perpendicular = difference(b, p.foot);
  answer.result("perpendicular", "Perpendicular part", math("b − Ax"), perpendicular);
  answer.result("dimension", "Dimension of the subspace", math("\\rank A"), n);

  answer.check(prose("The vector $b − Ax$ is orthogonal to every column that was typed."), isZero(perpendicular * a));
  answer.check(prose("Its squared length is $d^2$."), dot(perpendicular, perpendicular) == p.squared);
  if (n > 0 && n + 1 == b.size() && b.size() <= kMostSignedMinors) showSignedMinors(answer, p);
  if (n == 1 && b.size() == 3) writeCrossProduct(answer, p);
  if (isClassroomSize(a)) {
    answer.link("Project by an orthogonal basis instead", "gram-schmidt",
                {{"vectors", typed(a.transposed())}, {"x", inputs.text("b")}});
  }
  if (answer.wantsSteps() && n < b.size() && b.size() > 1 && !hasLetters(inputs.matrix("b")))
    addIfDrawable(answer, perpendicularFigure(p, a.columns() == 1));
}

const Registration kDistance({
    .id = "distance",
    .title = "Distance to a subspace",
    .chapter = Chapter::Geometry,
    .order = 10,
    .summary = "Finds the distance from a point to the span of some vectors, as a quotient of Gram determinants.",
    .keywords = {"Gram determinant", "line", "plane", "projection", "perpendicular", "normal vector",
                 "Lagrange identity"},
    .phrases = {{"distance", "distance"},
                {"projection", "nearest"},
                {"project", "nearest"},
                {"orthogonal projection", "nearest"},
                {"distance to the span", "distance"}},
    .inputs = {{.name = "A",
                .label = "Matrix A",
                .entries = Entries::Reals,
                .help = "Its columns span the subspace. Vectors may be listed too: span{(1, 0, 1), (0, 1, 1)}."},
               {.name = "b", .label = "Point b", .kind = InputKind::Vector, .entries = Entries::Letters}},
    .values = {{"distance", "The distance d; left out if it depends on letters."},
               {"squared", "Its square."},
               {"nearest", "The point of the subspace that is nearest to b."},
               {"perpendicular", "The part of b that is orthogonal to the subspace: b minus that point."},
               {"dimension", "The dimension of the subspace."},
               {"minors", "For a hyperplane, the signed maximal minors of the independent columns."}},
    .presets = {{"A plane in space", {{"A", "[2, 0; 0, 3; 1, 1]"}, {"b", "(-1, 1, 4)"}}},
                {"A line in the plane", {{"A", "[3; 1]"}, {"b", "(1, 3)"}}},
                {"A line in space", {{"A", "[1; 2; 2]"}, {"b", "(3, 0, 1)"}}},
                {"The residual of a least squares fit", {{"A", "[-4, 1; 0, 1; 3, 1]"}, {"b", "(1, 2, 3)"}}},
                {"Dependent columns in four dimensions",
                 {{"A", "[1, 2, 0; 1, 2, 1; 0, 0, 1; 1, 2, 0]"}, {"b", "(1, 2, 3, 4)"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::geometry
