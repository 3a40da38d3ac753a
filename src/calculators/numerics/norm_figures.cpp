#include "calculators/numerics/norm_figures.hpp"

#include <cmath>

#include "calculators/kit/drawing.hpp"

namespace quadrica {
namespace {

constexpr int kBallPoints = 360;
constexpr double kLargestSliderP = 8;

constexpr PlaneMap scaling(double factor) { return {{factor, 0}, {0, factor}}; }

/// The images of the unit balls for p = 1, 2 and ∞.
Path diamond(const PlaneMap& map, Style style) {
  return {{map({1, 0}), map({0, 1}), map({-1, 0}), map({0, -1})}, std::move(style), Path::Shape::Closed};
}
Path circle(const PlaneMap& map, Style style) { return ellipsePath(map.first, map.second, std::move(style)); }
Path square(const PlaneMap& map, Style style) {
  return {{map({1, 1}), map({-1, 1}), map({-1, -1}), map({1, -1})}, std::move(style), Path::Shape::Closed};
}

/// The points whose p-norm is 1.
Path unitSphere(double p, Style style) {
  Path path{.style = std::move(style), .shape = Path::Shape::Closed};
  for (int k = 0; k < kBallPoints; ++k) {
    const double x = std::cos(2 * M_PI * k / kBallPoints);
    const double y = std::sin(2 * M_PI * k / kBallPoints);
    const double norm = std::pow(std::pow(std::abs(x), p) + std::pow(std::abs(y), p), 1 / p);
    path.points.push_back({x / norm, y / norm});
  }
  return path;
}

}  // namespace

Figure imagesFigure(const PlaneMap& map, const std::vector<Estimate>& norms) {
  const auto dashed = [](Colour colour) { return Style{.colour = colour, .dashed = true, .thin = true}; };
  return {
      .title = "The unit balls under A",
      .description =
          "The image of each unit ball just touches the dashed ball of the same kind whose radius is the matrix norm.",
      .xAxis = {math("x_1")},
      .yAxis = {math("x_2")},
      .paths = {diamond(scaling(norms[0].toDouble()), dashed(Colour::Secondary)),
                circle(scaling(norms[1].toDouble()), {Colour::Primary, "radius: the norm of A", true, true}),
                square(scaling(norms[2].toDouble()), dashed(Colour::Tertiary)),
                diamond(map, {Colour::Secondary, "p = 1"}), circle(map, {Colour::Primary, "p = 2"}),
                square(map, {Colour::Tertiary, "p = ∞"})}};
}

Figure unitBallsFigure(const std::optional<Rational>& exponent, const std::optional<PlaneMap>& definite,
                       const std::optional<Point>& x) {
  const double p = exponent ? std::min(exponent->toDouble(), 1000.0) : 2;
  Figure figure{
      .title = "Unit balls",
      .description =
          "The vectors of length 1 in each norm: a diamond for p = 1, a circle for p = 2 and a square for p = ∞.",
      .xAxis = {math("x_1")},
      .yAxis = {math("x_2")},
      .view = squareView(x ? std::max({1.2, std::abs(x->x), std::abs(x->y)}) : 1.2),
      .paths = {diamond(scaling(1), {.colour = Colour::Secondary, .legend = "p = 1", .thin = true}),
                circle(scaling(1), {.colour = Colour::Muted, .legend = "p = 2", .thin = true}),
                square(scaling(1), {.colour = Colour::Tertiary, .legend = "p = ∞", .thin = true})},
      .sliders = {{"p", math("p"), 1, kLargestSliderP, 0.1, p}}};
  if (exponent) figure.paths.push_back(unitSphere(p, {Colour::Primary, "your p"}));
  if (const auto& a = definite) {
    figure.conics = {{{a->first.x, a->second.x + a->first.y, a->second.y, 0, 0, -1}, {Colour::Quaternary, "A-norm"}}};
  }
  if (x) {
    figure.paths.push_back(arrowTo(*x, {.colour = Colour::Ink, .thin = true}));
    figure.handles = {{*x, "x", "(", ")", math("x")}};
  }
  return figure;
}

}  // namespace quadrica
