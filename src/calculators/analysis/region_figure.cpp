#include "calculators/analysis/region_figure.hpp"

#include <cmath>
#include <limits>

#include "calculators/analysis/function_plots.hpp"
#include "calculators/kit/drawing.hpp"
#include "math/analysis/values.hpp"
#include "math/quadrics/quadric.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kEdgeCells = 90;
constexpr int kHatchLines = 56;
constexpr int kSamplesOnLine = 60;
constexpr double kNowhere = std::numeric_limits<double>::quiet_NaN();

/// The greatest g of the inequalities, which is not positive where they hold.
double excessAt(const Region& region, const std::vector<double>& x) {
  double excess = -std::numeric_limits<double>::infinity();
  for (const Constraint& constraint : region.constraints) {
    const double value = constraint.isEquation() ? excess : roundedAt(constraint.g, x);
    if (std::isnan(value)) return kNowhere;
    excess = std::max(excess, value);
  }
  return excess;
}

const Constraint* firstEquation(const Region& region) {
  const auto found = std::find_if(region.constraints.begin(), region.constraints.end(),
                                  [](const Constraint& c) { return c.isEquation(); });
  return found == region.constraints.end() ? nullptr : &*found;
}

/// Adds the pieces of the curve on which the region's inequalities hold.
void addPieces(Figure& figure, const std::vector<Point>& curve, const Region& region, const Style& style) {
  const auto isKept = [&](const Point& p) { return excessAt(region, {p.x, p.y}) <= 0; };
  Path piece{.style = style};
  for (std::size_t i = 0; i < curve.size(); ++i) {
    const bool keeps = isKept(curve[i]);
    if (i > 0 && keeps == piece.points.empty()) {
      Point inside = curve[keeps ? i : i - 1];
      Point outside = curve[keeps ? i - 1 : i];
      for (int count = 0; count < 8; ++count) {
        const Point middle = blend(0.5, inside, 0.5, outside);
        (isKept(middle) ? inside : outside) = middle;
      }
      piece.points.push_back(inside);
    }
    if (keeps) piece.points.push_back(curve[i]);
    if (keeps && i + 1 < curve.size()) continue;
    if (piece.points.size() > 1) figure.paths.push_back(piece);
    piece.points.clear();
  }
}

void addHatching(Figure& figure, const Region& region, const Box& box) {
  const std::size_t first = figure.paths.size();
  for (int k = 1; k < kHatchLines; ++k) {
    const double offset = 2.0 * k / kHatchLines - 1;
    std::vector<Point> line;
    for (int i = 0; i <= kSamplesOnLine; ++i) {
      const double share =
          std::lerp(std::max(0.0, offset), std::min(1.0, 1 + offset), static_cast<double>(i) / kSamplesOnLine);
      line.push_back({std::lerp(box.low.x, box.high.x, share), std::lerp(box.low.y, box.high.y, share - offset)});
    }
    addPieces(figure, line, region, {.colour = Colour::Quaternary, .thin = true});
  }
  for (std::size_t k = first; k < figure.paths.size(); ++k) {
    std::vector<Point>& points = figure.paths[k].points;
    points.erase(points.begin() + 1, points.end() - 1);
  }
}

}  // namespace

Intervals grownToHold(const Region& region, Intervals view) {
  const Constraint* equation = firstEquation(region);
  for (int round = 0; round < 30; ++round) {
    Intervals grown = view;
    for (std::size_t side = 0; side < 4; ++side) {
      const std::size_t axis = side / 2;
      std::vector<double> x(2);
      x[axis] = view[axis].middle() + (side % 2 == 0 ? -0.9 : 0.9) * view[axis].radius();
      bool crosses = false;
      double last = kNowhere;
      for (int k = 0; k <= kSamplesOnLine; ++k) {
        x[1 - axis] = view[1 - axis].low + 2 * view[1 - axis].radius() * k / kSamplesOnLine;
        const double value = equation ? roundedAt(equation->g, x) : 0;
        crosses |= excessAt(region, x) <= 0 && value * last <= 0;
        last = value;
      }
      if (crosses)
        (side % 2 == 0 ? grown[axis].low : grown[axis].high) += (side % 2 == 0 ? -0.3 : 0.3) * view[axis].radius();
    }
    if (grown[0].radius() == view[0].radius() && grown[1].radius() == view[1].radius()) break;
    view = grown;
  }
  return view;
}

void addRegion(Figure& figure, const Region& region, const Term& f) {
  const Box view = figure.view.value();
  const Constraint* equation = firstEquation(region);
  const Style edge{.colour = Colour::Quaternary, .legend = "the region"};
  if (region.variables.size() == 1) {
    if (!equation)
      addGraph(
          figure, [&](double x) { return excessAt(region, {x}) <= 0 ? roundedAt(f, {x}) : kNowhere; }, edge);
    return;
  }
  const Box wide{blend(1.253, view.low, -0.253, view.high), blend(1.25, view.high, -0.25, view.low)};
  // Each edge is traced whole, then cut to where the other inequalities hold.
  for (std::size_t k = 0; k < region.constraints.size(); ++k) {
    const Constraint& constraint = region.constraints[k];
    if (equation && equation != &constraint) continue;
    Region others = region;
    others.constraints.erase(others.constraints.begin() + static_cast<std::ptrdiff_t>(k));
    Figure traced;
    addLevelCurves(
        traced,
        [&](double x, double y) {
          return roundedAt(constraint.g, {x, y});
        },
        wide, kEdgeCells, {0}, edge);
    Style style = edge;
    style.dashed = constraint.relation == Constraint::Relation::Below;
    for (const Path& curve : traced.paths) addPieces(figure, curve.points, others, style);
  }
  if (!equation) addHatching(figure, region, wide);
}

bool addRegionInSpace(Figure& figure, const Region& region) {
  const std::vector<std::string> names{region.variables[0].key(), region.variables[1].key(), region.variables[2].key()};
  for (const Constraint& constraint : region.constraints) {
    const std::optional<Polynomial> g = asPolynomial(constraint.g, 2);
    if (!g) return false;
    const Quadric quadric = Quadric::of(*g, names);
    Surface& surface = figure.surfaces.emplace_back();
    surface.style = {Colour::Quaternary, constraint.isEquation() ? "constraint" : "edge of the region"};
    surface.constant = quadric.gamma.toDouble();
    for (std::size_t k = 0; k < surface.quadratic.size(); ++k)
      surface.quadratic[k] = quadric.p(k / 3, k % 3).toDouble();
    for (std::size_t k = 0; k < 3; ++k) surface.linear[k] = 2 * quadric.b[k].toDouble();
  }
  return figure.surfaces.size() <= 2;
}

}  // namespace quadrica::analysis
