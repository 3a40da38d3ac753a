#include "calculators/quadrics/quadric_points.hpp"

#include "calculators/kit/drawing.hpp"
#include "calculators/quadrics/quadric_squares.hpp"
#include "math/quadrics/finite_points.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostShownPoints = 150;

void writeCount(Answer& answer, const QuadricInHand& given, const std::vector<Scalar>& diagonal, const Integer& count) {
  const auto rank =
      std::count_if(diagonal.begin(), diagonal.end(), [](const Scalar& entry) { return !entry.isZero(); });
  const Prose terms = prose(
      "Let $q$ be the size of the field, $n = #$ the dimension, $r = #$ the number of squares, $d$ the product of "
      "their coefficients and $k$ the "
      "right side. $χ$ is $1$ on squares, $−1$ on other numbers and $0$ at 0.",
      diagonal.size(), rank);
  if (!given.centres) {
    answer.step("count-points", "Count the points",
                "Whatever the other coordinates are, the equation fixes the last one. The field has $q$ elements.",
                {math("N = q^{n−1} = #", count)});
  } else if (rank % 2 == 1) {
    answer.step("count-points", "Count the points", terms,
                {math("N = q^{n−1} + q^{n−(r+1)/2} χ((−1)^{(r−1)/2} dk) = #", count)});
  } else {
    answer.step("count-points", "Count the points", terms,
                {math(given.centres->level.isZero() ? "N = q^{n−1} + (q − 1) q^{n−1−r/2} χ((−1)^{r/2} d) = #"
                                                    : "N = q^{n−1} − q^{n−1−r/2} χ((−1)^{r/2} d) = #",
                      count)});
  }
}

Figure pointsFigure(const QuadricInHand& given, const Matrix<Integer>& points, double prime) {
  Figure figure{.title = "The points of the quadric",
                .description = "The solutions as dots on the grid of residues 0 to p − 1.",
                .spatial = points.columns() == 3};
  Axis* axes[] = {&figure.xAxis, &figure.yAxis, &figure.zAxis};
  for (std::size_t k = 0; k < points.columns(); ++k)
    *axes[k] = {.label = letterFormula(given.variables[k]), .integral = true};
  Dots& dots = figure.dots.emplace_back();
  for (std::size_t k = 0; k < points.rows(); ++k) dots.points.push_back(pointOf(points.row(k)));
  if (!figure.spatial) figure.view = Box{{-0.5, -0.5}, {prime - 0.5, prime - 0.5}};
  return figure;
}

}  // namespace

void showFinitePoints(Answer& answer, const QuadricInHand& given, const Domain& field) {
  const Integer size = field.size();
  const std::size_t n = given.quadric.dimension();
  const std::vector<Scalar> diagonal = showAffineNormalForm(answer, given);
  const Integer count = countPoints(diagonal, given.centres, field);
  writeCount(answer, given, diagonal, count);
  answer.headline(
      prose(count == 1 ? "Over $#$ the quadric has # point." : "Over $#$ the quadric has # points.", field, count));
  answer.value("point_count", count);
  if (size <= 5) {
    answer.convention(
        "Over a field of 3 or 5 elements, different equations can have the same points. Centre and determinant "
        "belong to the equation that was typed.");
  }
  if (pow(size, n) > kLargestListedSpace) return;

  const Matrix<Scalar> points = listPoints(given.quadric, field);
  answer.check(prose("Trying all $#^#$ points finds as many.", size, n), count == points.rows());
  if (points.rows() == 0 || points.rows() > kMostShownPoints) {
    answer.value("points", points);
  } else {
    answer.result("points", "The points", {}, points).value = rowVectors(points);
  }
  if ((n == 2 || n == 3) && !field.extension) answer.figure(pointsFigure(given, toIntegers(points), size.toDouble()));
}

}  // namespace quadrica
