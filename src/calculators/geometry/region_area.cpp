#include <cmath>
#include <numbers>

#include "base/text.hpp"
#include "calculators/kit/points.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica::geometry {
namespace {

constexpr std::size_t kMostBoundaryPoints = 2000;
constexpr std::size_t kMostDraggedPoints = 60;
constexpr std::size_t kListedSectors = 24;

/// The boundary as seen from the centre.
struct Fan {
  PlanePoint centre;
  /// From the centre to each point, in the order typed.
  std::vector<PlanePoint> rays;
  std::vector<std::size_t> order;
  /// Why the centre does not see the points all around it, and the point to blame; empty if it does.
  std::string fault;
  std::size_t culprit = 0;
};

Fan fanAbout(const PlanePoint& centre, const Matrix<Scalar>& points) {
  Fan fan{centre};
  const auto failed = [&](std::size_t culprit, std::string fault) {
    return Fan{.fault = std::move(fault), .culprit = culprit};
  };
  for (std::size_t i = 0; i < points.rows(); ++i) {
    if (points.row(i) == centre) return failed(i, "Point " + std::to_string(i + 1) + " is the centre itself.");
    fan.rays.push_back(difference(points.row(i), centre));
  }
  fan.order = anticlockwiseOrder(fan.rays);
  for (std::size_t k = 0; k < points.rows(); ++k) {
    const std::size_t i = fan.order[k];
    const std::size_t j = fan.order[(k + 1) % points.rows()];
    const int turn = wedge(fan.rays[i], fan.rays[j]).sign();
    if (turn > 0) continue;
    const std::string pair = "Points " + std::to_string(i + 1) + " and " + std::to_string(j + 1);
    if (turn == 0 && dot(fan.rays[i], fan.rays[j]).sign() > 0) {
      return failed(j, pair +
                           " lie in the same direction from the centre. Each ray from the centre must meet the "
                           "boundary once.");
    }
    return failed(j, pair +
                         " are half a turn or more apart with no point between them, so the centre is not inside "
                         "the region. Move the centre, or add a point.");
  }
  return fan;
}

Fan readFan(const Inputs& inputs) {
  const Matrix<Scalar>& points = inputs.matrix("points");
  if (points.columns() != 2) inputs.refuse("points", "Each row must be a point of the plane, with 2 coordinates.");
  if (points.rows() < 3) inputs.refuse("points", "A region needs at least 3 boundary points.");
  if (points.rows() > kMostBoundaryPoints) {
    inputs.refuse("points", "There may be at most " + counted(kMostBoundaryPoints, "point") + ".", ErrorKind::Limit);
  }
  Fan fan = fanAbout(inputs.has("centre") ? readPlanePoint(inputs, "centre") : PlanePoint{0, 0}, points);
  if (!fan.fault.empty() && !inputs.has("centre")) {
    fan = fanAbout(std::vector<Scalar>(points.rows(), Rational(1, points.rows())) * points, points);
  }
  if (!fan.fault.empty()) inputs.refuseEntry("points", fan.culprit, 0, fan.fault);
  return fan;
}

/// Keeps the sense in which the points were typed. Returns false if they were typed in no order around the centre.
bool followTypedOrder(std::vector<std::size_t>& order) {
  if (std::is_sorted(order.begin(), order.end())) return true;
  if (!std::is_sorted(order.rbegin(), order.rend() - 1)) return false;
  std::reverse(order.begin() + 1, order.end());
  return true;
}

Formula pointName(std::size_t index) { return math("p_#", index + 1); }
double areaOf(const RegionSector& sector) { return sector.triangle.toDouble() * sectorFactor(sector.delta); }

void writeSectors(Answer& answer, const Fan& fan, const std::vector<RegionSector>& sectors) {
  if (!answer.wantsSteps()) return;
  const RegionSector& first = sectors[0];
  const PlanePoint& a = fan.rays[first.from];
  const PlanePoint& b = fan.rays[first.to];
  answer.step("cut-region", "Cut the region into angular fields",
              prose("Measure every point from the centre $#$. Two neighbours $a$ and $b$ span a triangle of area "
                    "$Δ = \\abs{\\det(a, b)}/2$. For $#$ and $#$:",
                    fan.centre, pointName(first.from), pointName(first.to)),
              {math("a = #, \\quad b = #", a, b), math("Δ = \\frac{\\abs#}{2} = #", wedge(a, b), first.triangle)});
  if (first.third) {
    const PlanePoint& c = fan.rays[*first.third];
    answer.step("bend-edge", "Bend the edge along a conic",
                prose("With a third point $c$, here $#$, exactly one conic about the centre passes through $a$, $b$ "
                      "and $c$. Its sector has the area $Δ · f(δ)$, where $α$, $β$ and $γ$ are the determinants of "
                      "$(b, c)$, $(c, a)$ and $(a, b)$.",
                      pointName(*first.third)),
                {math("α = #, \\quad β = #, \\quad γ = #", wedge(b, c), wedge(c, a), wedge(a, b)),
                 math("δ = \\frac{γ^2 − α^2 − β^2}{2αβ} = #", first.delta),
                 math("Δ · f(δ) ≈ # · # ≈ #", asFactor(toFormula(first.triangle)), toFormula(sectorFactor(first.delta)),
                      toFormula(areaOf(first)))});
    answer.opens("This sector in detail", "sector", {{"a", typed(a)}, {"b", typed(b)}, {"c", typed(c)}});
  }
  std::vector<Formula> cells{math("a, b; c"), math("δ"), math("Δ"), math("Δ · f(δ)")};
  for (std::size_t k = 0; k < std::min(sectors.size(), kListedSectors); ++k) {
    const RegionSector& s = sectors[k];
    const Formula third = s.third ? math("; #", pointName(*s.third)) : Formula();
    cells.insert(cells.end(), {math("#, ##", pointName(s.from), pointName(s.to), third),
                               toFormula(Approximate{s.delta.toDouble(), 5}),
                               toFormula(Approximate{s.triangle.toDouble(), 6}), toFormula(Approximate{areaOf(s), 6})});
  }
  if (sectors.size() > kListedSectors) cells.insert(cells.end(), 4, math("⋮"));
  answer.step("list-sectors", "Do the same all around",
              prose("The edge bulges outwards where $δ < 1$, and inwards where $δ > 1$. The table is rounded."),
              {Formula::table(4, std::move(cells), 1, true)});
}

/// If all points lie on one ellipse about the centre, its area is known exactly.
void compareWithEllipse(Answer& answer, const Fan& fan, const RegionSector& first, double area) {
  if (!first.third || (first.delta - 1).sign() >= 0) return;
  const Matrix<Scalar> m = conicInBasis(fan.rays[first.from], fan.rays[first.to], first.delta);
  if (!std::all_of(fan.rays.begin(), fan.rays.end(), [&](const PlanePoint& p) { return valueAt(m, p) == 1; })) return;
  const Scalar det = determinant(m);
  const Formula exact =
      det.isRational() ? multipleOf(squareRoot(det.rational().inverse()), math("π")) : math("\\frac{π}{\\sqrt#}", det);
  answer.headline(
      prose("All points lie on one ellipse about the centre, so the sectors give its area $#$ exactly.", exact));
  answer.step("compare-ellipse", "Compare with the ellipse",
              prose("Measured from the centre, every point satisfies one equation $xMx^t = 1$."),
              {math("# = 1", toPolynomial({m, {"x", "y"}})), math("\\frac{π}{\\sqrt{\\det M}} = #", exact)});
  answer.check(prose("The sectors add up to $π/\\sqrt{\\det M}$, the area of the ellipse."),
               agree(area, std::numbers::pi * first.triangle.toDouble() * 2 /
                               std::sqrt((1 - first.delta * first.delta).toDouble())));
}

Figure figureOf(const Fan& fan, const std::vector<RegionSector>& sectors, const Matrix<Scalar>& points) {
  const Point centre = pointOf(fan.centre);
  Figure figure{.title = "Sectors beside triangles",
                .description =
                    "The region cut into shaded conic sectors about its centre, with the polygon of the triangles "
                    "dashed."};
  Path polygon{{}, {.colour = Colour::Secondary, .legend = "triangles", .dashed = true}, Path::Shape::Closed};
  for (const RegionSector& sector : sectors) {
    figure.paths.push_back(
        {sectorOutline(centre, pointOf(fan.rays[sector.from]), pointOf(fan.rays[sector.to]), sector.delta),
         {.legend = "sectors", .thin = true},
         Path::Shape::Filled});
    polygon.points.push_back(pointOf(points.row(sector.from)));
  }
  figure.paths.push_back(std::move(polygon));
  if (points.rows() <= kMostDraggedPoints) {
    figure.handles = dragRows(points, "points");
    figure.newPoint = dragRows(above(points, Matrix<Scalar>(1, 2)), "points").back();
  }
  figure.handles.push_back(dragVector(fan.centre, "centre", toFormula("centre")));
  return figure;
}

Scalar shoelaceArea(const Matrix<Scalar>& points, const std::vector<RegionSector>& sectors) {
  Scalar twice;
  for (const RegionSector& s : sectors)
    twice += (points(s.from, 0) + points(s.to, 0)) * (points(s.to, 1) - points(s.from, 1));
  return abs(twice) / 2;
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& points = inputs.matrix("points");
  Fan fan = readFan(inputs);
  if (!followTypedOrder(fan.order)) {
    answer.warn(
        "The points are not listed in order around the centre. They were joined in the order in which the centre sees "
        "them.");
  }
  const std::vector<RegionSector> sectors = regionSectors(fan.rays, fan.order);
  Scalar triangles;
  double area = 0;
  double integrated = 0;
  std::size_t straight = 0;
  for (const RegionSector& sector : sectors) {
    for (const Scalar& rounded : {sector.triangle, sector.delta + 1}) requireModerate(rounded);
    triangles += sector.triangle;
    area += areaOf(sector);
    integrated += sector.triangle.toDouble() * sectorFactorByQuadrature(sector.delta);
    straight += !sector.third;
  }
  if (straight > 0) {
    answer.warn(
        prose("For # of the # edges no neighbouring point gives a conic with a bounded sector, so the triangle "
              "was taken instead. More boundary points help.",
              straight, sectors.size()));
  }

  writeSectors(answer, fan, sectors);
  answer.step("add-up", "Add up", "The triangles follow the boundary to first order, the sectors to second order.",
              {math("∑ Δ = #", triangles), math("∑ Δ · f(δ) ≈ #", toFormula(area))});
  answer.main("area", "Area by sectors", {}, area);
  answer.main("triangle_area", "Area by triangles", {}, triangles);
  answer.result("centre", "Centre", {}, fan.centre);
  answer.check("The trapezium formula for the polygon, which uses no centre, gives the area of the triangles.",
               shoelaceArea(points, sectors) == triangles);
  answer.check("Numerical integration over the sectors gives their area to 8 digits.", agree(integrated, area));
  if (straight == 0) compareWithEllipse(answer, fan, sectors[0], area);
  answer.convention(
      "The third point of each sector is the next along the boundary. If that gives no bounded sector, the one before "
      "is tried, then those one further off.");
  if (answer.wantsSteps()) addIfDrawable(answer, figureOf(fan, sectors, points));
}

const Registration kRegionArea({
    .id = "region-area",
    .title = "Area of a plane region",
    .chapter = Chapter::Geometry,
    .order = 30,
    .summary = "Measures a region from points on its boundary, by conic sectors and by triangles.",
    .keywords = {"polygon", "triangulation", "shoelace", "geodesy", "surveying", "curved boundary"},
    .phrases = {{"region area", "area"}},
    .inputs =
        {{.name = "points",
          .label = "Boundary points",
          .entries = Entries::Reals,
          .help = "One point in each row, in order around the centre."},
         {.name = "centre",
          .label = "Centre",
          .kind = InputKind::Vector,
          .entries = Entries::Reals,
          .optional = true,
          .help =
              "A point that sees the whole boundary. If empty: the origin where it serves, else the points' mean."}},
    .values = {{"area", "The sum of the sectors."},
               {"triangle_area", "The sum of the triangles: the area of the polygon."},
               {"centre", "The centre that was used."}},
    .presets = {{"Six points of an ellipse",
                 {{"points", "[10, 0; 6, 4; 0, 5; -8, 3; -8, -3; 6, -4]"}, {"centre", "(0, 0)"}}},
                {"A pond",
                 {{"points", "[9, 4; 8.2, 6; 6, 7.2; 3.8, 6.6; 2, 5.6; 1.2, 3.6; 2.6, 1.6; 5.2, 1.4; 7.8, 2]"},
                  {"centre", "(5, 4)"}}},
                {"Three points fix the ellipse", {{"points", "[2, -1; 2, 3; -3, 0]"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica::geometry
