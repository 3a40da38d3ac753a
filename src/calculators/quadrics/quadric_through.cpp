#include "base/text.hpp"
#include "calculators/kit/points.hpp"
#include "calculators/kit/quadric_type.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/system_input.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica::geometry {
namespace {

constexpr std::size_t kMostThroughCoordinates = 10;

using Place = std::pair<std::size_t, std::size_t>;

/// The places of M on and above the diagonal, row by row.
std::vector<Place> unknownPlaces(std::size_t n) {
  std::vector<Place> places;
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = i; j < n; ++j) places.emplace_back(i, j);
  }
  return places;
}

Matrix<Scalar> symmetricFrom(const std::vector<Scalar>& upper, std::size_t n) {
  Matrix<Scalar> m(n, n);
  auto entry = upper.begin();
  for (const auto& [i, j] : unknownPlaces(n)) m(i, j) = m(j, i) = *entry++;
  return m;
}

/// A row for each point: the factors of M’s entries in xMxᵗ.
Matrix<Scalar> equationsOf(const Matrix<Scalar>& points) {
  const std::vector<Place> places = unknownPlaces(points.columns());
  return Matrix<Scalar>::generate(points.rows(), places.size(), [&](std::size_t row, std::size_t column) {
    const auto [i, j] = places[column];
    return points(row, i) * points(row, j) * (i == j ? 1 : 2);
  });
}

/// For another number of points than fix a quadric about the origin.
void offerOtherProblems(const Inputs& inputs, Answer& answer, std::size_t needed) {
  const Matrix<Scalar>& points = inputs.matrix("points");
  if (points.columns() > kMostThroughCoordinates) return;
  const Matrix<Scalar> ones(points.rows(), 1, points.one());
  InputTexts system = augmentedInput(equationsOf(points), ones);
  if (points.rows() > needed && !inputs.domain().isModular())
    answer.link("The entries of M that fit best", "least-squares",
                {{"A", typed(equationsOf(points))}, {"b", typed(ones)}});
  system.emplace_back("over", inputs.text("over"));
  if (points.rows() < needed) answer.link("All entries of M that fit", "solve", std::move(system));
  if (points.rows() == 5 && points.columns() == 2) {
    answer.link("The conic with any centre: the kernel holds its coefficients of x², 2xy, y², x, y and 1", "rank",
                {{"A", typed(beside(beside(equationsOf(points), points), ones))}, {"over", inputs.text("over")}});
  }
}

void requireUsablePoints(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& points = inputs.matrix("points");
  const std::size_t n = points.columns();
  const std::size_t needed = n * (n + 1) / 2;
  if (inputs.domain().characteristic() == 2) {
    inputs.refuse("over", "Quadrics need division by 2, which is impossible in characteristic 2. Choose an odd prime.");
  }
  if (points.rows() != needed) {
    offerOtherProblems(inputs, answer, needed);
    inputs.refuse("points", "With " + counted(n, "coordinate") + " each, exactly " + counted(needed, "point") +
                                " fix a quadric about the origin, but here the number of rows is " +
                                std::to_string(points.rows()) + ".");
  }
  if (n > kMostThroughCoordinates) {
    inputs.refuse("points", "A point may have at most " + counted(kMostThroughCoordinates, "coordinate") + ".",
                  ErrorKind::Limit);
  }
  for (std::size_t i = 0; i < needed; ++i) {
    if (isZero(points.row(i))) {
      inputs.refuseEntry(
          "points", i, 0,
          "Point " + std::to_string(i + 1) + " is the origin, which is the quadric’s centre and cannot lie on it.");
    }
    for (std::size_t k = 0; k < i; ++k) {
      if (rank(Matrix<Scalar>{points.row(k), points.row(i)}) == 2) continue;
      inputs.refuseEntry(
          "points", i, 0,
          "Points " + std::to_string(k + 1) + " and " + std::to_string(i + 1) +
              " are linearly dependent: they lie on one line through the origin, so they do not fix a quadric.");
    }
  }
}

void writeEquations(Answer& answer, const Matrix<Scalar>& system, const std::vector<Place>& places) {
  std::vector<Formula> equations;
  for (std::size_t row = 0; row < system.rows() && isClassroomSize(system); ++row) {
    std::vector<Formula> terms;
    terms.reserve(places.size());
    for (const auto& [i, j] : places)
      terms.push_back(multipleOf(system(row, terms.size()), math("m_{##}", i + 1, j + 1)));
    equations.push_back(math("# = 1", sumOf(terms)));
  }
  answer.step("put-point", prose("Put each point into $xMx^t = 1$"),
              prose("This gives one linear equation for the # entries of $M$ on and above the diagonal. An entry off "
                    "the diagonal counts twice, since $M$ is symmetric.",
                    places.size()),
              std::move(equations));
}

Matrix<Scalar> solveForMatrix(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& points = inputs.matrix("points");
  const std::size_t n = points.columns();
  const std::vector<Place> places = unknownPlaces(n);
  const std::size_t count = places.size();
  const Matrix<Scalar> system = beside(equationsOf(points), Matrix<Scalar>(count, 1, points.one()));
  writeEquations(answer, system, places);
  InputTexts equations = augmentedInput(system.block(0, 0, count, count), system.block(0, count, count, 1));
  equations.emplace_back("over", inputs.text("over"));
  answer.opens("Solve these equations", "solve", equations);
  const Echelon<Scalar> reduced = reducedEchelon(system, count);
  const auto solution = solutionOf(reduced, count);
  if (reduced.pivots.size() < count) {
    const Polynomial cone = toPolynomial({symmetricFrom(kernelOf(reduced, count).row(0), n), defaultVariables(n)});
    answer.link("All solutions of the equations for M", "solve", equations);
    inputs.refuse("points", "The points give dependent equations, because all of them satisfy " +
                                (Scalar(cone) / cone.leadingCoefficient()).toString() + " = 0. " +
                                (solution ? "More than one quadric about the origin passes through them."
                                          : "No quadric about the origin passes through them."));
  }
  Matrix<Scalar> m = symmetricFrom(solution.value().entries(), n);
  answer.step("read-off", prose("Read off $M$"),
              "The solution holds the entries on and above the diagonal, row by row.", {math("M = #", m)});
  return m;
}

void compareWithSectorCoefficient(Answer& answer, const Matrix<Scalar>& points, const Matrix<Scalar>& m) {
  const PlanePoint a = points.row(0), b = points.row(1), c = points.row(2);
  const Scalar delta = sectorCoefficient(a, b, c);
  answer.step("second-way", "A second way: take two of the points as a basis",
              prose("Write $p_3 = ξp_1 + ηp_2$. In this basis the conic is $x^2 + 2δxy + y^2 = 1$, since it passes "
                    "through $(1, 0)$ and $(0, 1)$, and the third point fixes $δ$."),
              {math("ξ = #, \\quad η = #", wedge(c, b) / wedge(a, b), wedge(a, c) / wedge(a, b)),
               math("2δ = \\frac{1}{ξη} − \\frac{ξ}{η} − \\frac{η}{ξ} = #", delta * 2)});
  answer.check(prose("Changing back from the basis $p_1, p_2$ gives the same $M$."), conicInBasis(a, b, delta) == m);
}

Figure figureOf(const Matrix<Scalar>& points, const Matrix<Scalar>& m, const AffineClass& type) {
  const bool spatial = m.rows() == 3;
  Dots given{.style = {.colour = Colour::Secondary}};
  Dots opposite{.style = {.colour = Colour::Muted, .legend = "mirror images"}, .hollow = true};
  for (std::size_t i = 0; i < points.rows(); ++i) {
    given.points.push_back(pointOf(points.row(i)));
    given.labels.push_back(math("p_#", i + 1));
    opposite.points.push_back(blend(-1, given.points.back(), 0, {}));
  }
  Figure figure{.title = spatial ? "The quadric through the points" : "The conic through the points",
                .description = "The points on " + typeInWords(type) + " about the origin." +
                               (spatial ? "" : " Between ellipses and hyperbolas lie the pairs of parallel lines."),
                .spatial = spatial};
  addLevelSet(figure, m, 1, {.legend = typeNameOf(type)});
  if (spatial) {
    figure.dots = {std::move(given)};
  } else {
    figure.view = boxAround(given.points, 1.4);
    figure.dots = {std::move(opposite)};
    figure.handles = dragRows(points, "points");
  }
  return figure;
}

void run(const Inputs& inputs, Answer& answer) {
  requireUsablePoints(inputs, answer);
  const Matrix<Scalar>& points = inputs.matrix("points");
  const std::size_t n = points.columns();
  const Matrix<Scalar> m = solveForMatrix(inputs, answer);
  const Polynomial form = toPolynomial({m, defaultVariables(n)});
  const std::string equation = typed(form) + " = 1";

  Result& shown = answer.show("Equation", {}, math("# = 1", form));
  shown.main = true;
  shown.text = equation;
  shown.fits = {InputKind::Equation};
  answer.result("matrix", "Matrix", math("M"), m);
  answer.result("determinant", "Determinant of the quadric", math("\\det M"), determinant(m));
  bool passes = true;
  for (std::size_t i = 0; i < points.rows(); ++i) passes &= valueAt(m, points.row(i)) == points.one();
  answer.check(prose("Every point satisfies $xMx^t = 1$."), passes);
  if (n == 2) compareWithSectorCoefficient(answer, points, m);
  if (inputs.domain().isModular() || (n != 2 && n != 3)) return;

  const AffineClass type = classOfUnitQuadric(m);
  answer.value("type", Value(typeNameOf(type)));
  answer.headline(prose("The points lie on **#**.", typeInWords(type)));
  answer.link("Axes and normal form of this quadric", "quadric",
              {{"equation", equation}, {"variables", join(defaultVariables(n), ", ")}});
  if (n == 2) {
    answer.link("The sector between the first two points", "sector",
                {{"a", typed(points.row(0))}, {"b", typed(points.row(1))}, {"c", typed(points.row(2))}});
  }
  if (answer.wantsSteps()) addIfDrawable(answer, figureOf(points, m, type));
}

const Registration kQuadricThrough({
    .id = "quadric-through",
    .title = "Quadric through given points",
    .chapter = Chapter::Quadrics,
    .order = 30,
    .summary = "Finds the one quadric centred at the origin that passes through n(n + 1)/2 points.",
    .keywords = {"conic", "ellipse", "hyperbola", "ellipsoid", "three points", "interpolation", "external centre"},
    .phrases = {{"conic through", "matrix"}, {"quadric through", "matrix"}},
    .inputs = {{.name = "points",
                .label = "Points",
                .entries = Entries::Reals,
                .help = "One point in each row: 3 in the plane, 6 in space."},
               overInput({"Q", "R", "F7"})},
    .values = {{"matrix", "The symmetric matrix M of the quadric xMxᵗ = 1."},
               {"determinant", "Its determinant."},
               {"type", "The type of a real quadric in the plane or in space."}},
    .presets = {{"An ellipse through three points", {{"points", "[2, -1; 2, 3; -3, 0]"}}},
                {"Parallel lines", {{"points", "[1, 0; 0, 1; 2, -1]"}}},
                {"A hyperbola", {{"points", "[1, 0; 0, 1; 1, 3]"}}},
                {"Six points in space", {{"points", "[3, 0, 0; 0, 2, 0; 0, 0, 2; 2, 2, 0; 2, 0, 1; 0, 1, 2]"}}},
                {"Over the field of 7 elements", {{"points", "[1, 0; 0, 1; 2, 3]"}, {"over", "F7"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::geometry
