#include "calculators/numerics/least_squares_figure.hpp"

#include "calculators/kit/drawing.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica {
namespace {

bool isConstant(const std::vector<Scalar>& column) {
  return std::count(column.begin(), column.end(), column[0]) == static_cast<std::ptrdiff_t>(column.size());
}

std::optional<Point> drawable(const std::vector<Scalar>& x) {
  const std::optional<std::vector<double>> p = plottable(toEstimates(x));
  return p ? std::optional(pointOf(*p)) : std::nullopt;
}

void drawLine(Answer& answer, const Matrix<Scalar>& a, const std::vector<Scalar>& b, const std::vector<Scalar>& x,
              std::size_t varying) {
  const std::vector<Scalar> fitted = a * x;
  const std::optional<Point> direction = drawable({1, x[varying]});
  Figure figure{.title = "The fitted line",
                .description =
                    "Each equation is a point: the entry of the varying column of A, and the entry of b. The "
                    "line makes the sum of the squared vertical gaps as small as possible.",
                .equalScales = false,
                .xAxis = {math("a")},
                .yAxis = {math("b")}};
  Dots points{.style = {Colour::Ink, "equations"}};
  Matrix<Scalar> data(0, 2);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const std::optional<Point> given = drawable({a(i, varying), b[i]});
    const std::optional<Point> onLine = drawable({a(i, varying), fitted[i]});
    if (!given || !onLine || !direction) return;
    points.points.push_back(*given);
    figure.paths.push_back({{*given, *onLine}, {Colour::Secondary, "residuals"}});
    figure.lines = {{*onLine, *direction, {Colour::Primary, "fit"}}};
    data.appendRow({a(i, varying), b[i]});
  }
  figure.dots = {std::move(points)};
  answer.figure(std::move(figure));
  if (isRational(data)) answer.link("Drag these points", "regression", {{"data", typed(data)}});
}

void drawProjection(Answer& answer, const Matrix<Scalar>& a, const std::vector<Scalar>& b,
                    const std::vector<Scalar>& x) {
  const Echelon<Scalar> span = reducedEchelon(a.transposed(), a.rows());
  const std::size_t rank = span.pivots.size();
  if (rank == 0 || rank == a.rows()) return;
  const std::optional<Point> side = drawable(b);
  const std::optional<Point> foot = drawable(a * x);
  const std::optional<Point> guide =
      drawable(rank == 1 ? span.matrix.row(0) : cross(span.matrix.row(0), span.matrix.row(1)));
  if (!side || !foot || !guide) return;
  Figure figure{
      .title = "The projection of b",
      .description =
          "Ax is the point of the column space that is nearest to b. The residual is orthogonal to that space.",
      .spatial = a.rows() == 3};
  numberAxes(figure, "b");
  const Style space{Colour::Tertiary, "column space"};
  if (rank == 1) figure.lines = {{{}, *guide, space}};
  if (rank == 2) figure.surfaces = {{.linear = {guide->x, guide->y, guide->z}, .style = space}};
  figure.paths = {arrowTo(*side, {Colour::Ink}),
                  arrowTo(*foot, {Colour::Primary}),
                  {{*foot, *side}, {.colour = Colour::Secondary, .legend = "residual", .dashed = true}}};
  figure.dots = {{{*side, *foot}, {.colour = Colour::Ink, .thin = true}, {math("b"), math("Ax")}}};
  if (!figure.spatial) figure.handles = {{*side, "b", "(", ")"}};
  answer.figure(std::move(figure));
}

}  // namespace

void drawLeastSquares(Answer& answer, const Matrix<Scalar>& a, const std::vector<Scalar>& b,
                      const std::vector<Scalar>& x) {
  if (!answer.wantsSteps()) return;
  for (std::size_t varying = 0; varying < 2 && a.columns() == 2; ++varying) {
    if (isConstant(a.column(1 - varying)) && !a(0, 1 - varying).isZero() && !isConstant(a.column(varying))) {
      drawLine(answer, a, b, x, varying);
    }
  }
  if (a.rows() <= 3) drawProjection(answer, a, b, x);
}

}  // namespace quadrica
