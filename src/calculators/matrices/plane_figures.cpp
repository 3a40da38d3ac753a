#include "calculators/matrices/plane_figures.hpp"

#include "calculators/kit/drawing.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostLines = 4;

bool isPlane(const Matrix<Scalar>& a, const Domain& over) {
  return a.columns() == 2 && over.characteristic() == 0 && isDrawable(a);
}

}  // namespace

void drawParallelogram(Answer& answer, const Matrix<Scalar>& a, const Domain& over) {
  if (!answer.wantsSteps() || !isPlane(a, over)) return;
  Figure figure{.title = "The parallelogram on the rows",
                .description =
                    "Its area is the size of the determinant. The sign is plus if the shorter turn from the first row "
                    "to the second is anticlockwise."};
  const Point first = pointOf(a.row(0));
  const Point second = pointOf(a.row(1));
  figure.paths = {{{{}, first, blend(1, first, 1, second), second}, {.colour = Colour::Muted}, Path::Shape::Filled},
                  arrowTo(first, {Colour::Primary, "first row"}),
                  arrowTo(second, {Colour::Secondary, "second row"})};
  const auto typedRow = [&](std::size_t i) { return coordinateText(a(i, 0)) + ", " + coordinateText(a(i, 1)); };
  if (over.isField())
    figure.handles = {{first, "A", "[", "; " + typedRow(1) + "]"}, {second, "A", "[" + typedRow(0) + "; ", "]"}};
  addIfDrawable(answer, std::move(figure));
}

void drawEquations(Answer& answer, const LinearSystem& system, const Domain& over) {
  const Matrix<Scalar>& a = system.a;
  const Matrix<Scalar>& b = system.b;
  if (!answer.wantsSteps() || !isPlane(a, over) || a.rows() > kMostLines || b.columns() != 1 || !isDrawable(b)) return;
  Figure figure =
      figureIn(system.unknowns, "The equations as lines", "A solution is a point that lies on all of them.");
  double reach = 1;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const Point normal = pointOf(a.row(i));
    const double length = lengthOf(normal);
    // An equation without unknowns is no line.
    if (length == 0) return;
    const double distance = b(i, 0).toDouble() / length;
    figure.lines.push_back(
        {blend(distance / length, normal, 0, {}),
         {-normal.y, normal.x},
         {.colour = static_cast<Colour>(i), .legend = "equation " + std::to_string(i + 1), .dashed = i % 2 == 1}});
    reach = std::max(reach, 2 * std::abs(distance));
  }
  if (const auto x = solve(a, b); x && rank(a) == 2)
    figure.dots.push_back({{pointOf(x->column(0))}, {Colour::Ink, "solution"}});
  centreView(figure, reach);
  addIfDrawable(answer, std::move(figure));
}

}  // namespace quadrica
