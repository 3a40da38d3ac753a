#include "calculators/binary/form_figures.hpp"

#include <cmath>

#include "calculators/kit/binary_forms.hpp"
#include "calculators/kit/diagram.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/lattice_figures.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostLoopForms = 20;
constexpr std::size_t kMostLoopBits = 10;
constexpr std::size_t kMostPlottedForms = 400;
/// Beyond this a double no longer holds a coordinate exactly.
constexpr std::size_t kMostPlottedBits = 50;
/// The half-width up to which the lattice itself is drawn.
constexpr double kWidestLattice = 16;
constexpr double kFarthestPoint = 1e6;
constexpr std::size_t kMostLabelledPoints = 24;
constexpr int kLargestIdealNorm = 60;

Path arrowBetween(const Point& from, const Point& to, double gap) {
  const Point step{(to.x - from.x) * gap, (to.y - from.y) * gap};
  return {{{from.x + step.x, from.y + step.y}, {to.x - step.x, to.y - step.y}}, {Colour::Primary}, Path::Shape::Arrow};
}

/// Down the right column and up the left one, which suits a narrow screen.
Figure loopOf(const std::string& title, const std::vector<BinaryForm>& forms) {
  const std::size_t half = forms.size() / 2;
  const auto depth = static_cast<double>(half - 1);
  Figure figure = diagram(title,
                          "The " + std::to_string(forms.size()) +
                              " reduced forms of the class in a loop. Each arrow is one swap and shift.",
                          {{-2, -depth - 0.5}, {2, 0.5}});
  figure.equalScales = false;
  const auto place = [&](std::size_t i) {
    return i < half ? Point{0.5, -static_cast<double>(i)} : Point{-0.5, static_cast<double>(i - half) - depth};
  };
  figure.dots = {{.style = {Colour::Secondary, "start"}}, {.style = {Colour::Primary}}};
  for (std::size_t i = 0; i < forms.size(); ++i) {
    Dots& dots = figure.dots[i == 0 ? 0 : 1];
    dots.points.push_back(place(i));
    dots.labels.push_back(toFormula(forms[i]));
    Path& arrow = figure.paths.emplace_back(arrowBetween(place(i), place((i + 1) % forms.size()), 0.16));
    if (half > 1) continue;
    for (Point& point : arrow.points) point.y += i == 0 ? -0.05 : 0.05;
  }
  return figure;
}

Figure plotOf(const std::string& title, const CyclePiece& cycle) {
  Figure figure{.title = cycle.closed ? title : title + ": its first " + std::to_string(cycle.forms.size()) + " forms",
                .description =
                    "Each reduced form [a, b, c] is the point (a, b). The cycle jumps from side to side, as "
                    "the sign of a alternates.",
                .equalScales = false,
                .xAxis = {.label = math("a"), .integral = true},
                .yAxis = {.label = math("b"), .integral = true}};
  Dots dots{.style = {.colour = Colour::Primary, .legend = "reduced forms", .thin = true}};
  for (const BinaryForm& form : cycle.forms) dots.points.push_back({form.a.toDouble(), form.b.toDouble()});
  if (cycle.forms.size() <= kMostPlottedForms / 4) {
    figure.paths.push_back({dots.points, {.colour = Colour::Muted, .thin = true}, Path::Shape::Closed});
  }
  figure.dots = {dots, {{dots.points[0]}, {Colour::Secondary, "start"}}};
  return figure;
}

void addPoints(Figure& figure, const NamedPoints& set, Colour colour) {
  Dots dots{.style = {colour, set.legend}};
  for (const LatticePoint& point : set.points) {
    const Point at{point.x.toDouble(), point.y.toDouble()};
    if (std::max(std::abs(at.x), std::abs(at.y)) > kFarthestPoint) continue;
    dots.points.push_back(at);
    if (set.points.size() <= kMostLabelledPoints) dots.labels.push_back(math("(#, #)", point.x, point.y));
  }
  if (!dots.points.empty()) figure.dots.push_back(std::move(dots));
}

/// Half the width and height of a view that holds an ellipse, or the vertices of a hyperbola and the listed points.
Point extentOf(const BinaryForm& f, const Integer& n, const std::vector<LatticePoint>& listed) {
  if (f.discriminant().sign() < 0) {
    const double scale = std::abs(4 * n.toDouble() / f.discriminant().toDouble());
    return {std::sqrt(scale * std::abs(f.c.toDouble())), std::sqrt(scale * std::abs(f.a.toDouble()))};
  }
  const double mean = (f.a + f.c).toDouble() / 2 * (n.sign() < 0 ? -1 : 1);
  const double eigenvalue = mean + std::hypot((f.a - f.c).toDouble(), f.b.toDouble()) / 2;
  double reach = std::max(5.0, eigenvalue > 0 ? 2 * std::sqrt(std::abs(n.toDouble()) / eigenvalue) : 0);
  for (const LatticePoint& point : listed) reach = std::max({reach, abs(point.x).toDouble(), abs(point.y).toDouble()});
  return {reach, reach};
}

}  // namespace

void drawCycle(Answer& answer, const std::string& title, const BinaryForm& reduced) {
  if (!answer.wantsSteps() || reduced.bitLength() > kMostPlottedBits) return;
  const CyclePiece cycle = gaussCycle(reduced, kMostPlottedForms);
  const bool isShort = cycle.forms.size() <= kMostLoopForms && reduced.b.bitLength() <= kMostLoopBits;
  answer.figure(isShort ? loopOf(title, cycle.forms) : plotOf(title, cycle));
}

Formula classLetter(std::size_t index) { return Formula::letter({std::string_view("EABCDFGHJKLMNPQR").at(index)}); }

void drawGroupTable(Answer& answer, const Matrix<std::size_t>& products) {
  const auto size = static_cast<double>(products.rows());
  Figure figure = diagram("The group table",
                          "Each cell holds the product of the classes of its row and its column, by their letters in "
                          "the list of forms. Shaded cells hold the neutral class E.",
                          {{-0.6, -size - 0.6}, {size + 0.6, 0.6}});
  const Style rule{.colour = Colour::Muted};
  figure.paths = {{{{-0.5, -0.5}, {size + 0.5, -0.5}}, rule}, {{{0.5, 0.5}, {0.5, -size - 0.5}}, rule}};
  for (std::size_t i = 0; i < products.rows(); ++i) {
    const double y = -1.0 - i;
    figure.labels.push_back({{0, y}, classLetter(i), Colour::Primary});
    figure.labels.push_back({{-y, 0}, classLetter(i), Colour::Primary});
    for (std::size_t j = 0; j < products.rows(); ++j) {
      const double x = 1.0 + j;
      figure.labels.push_back({{x, y}, classLetter(products(i, j))});
      if (products(i, j) != 0) continue;
      figure.paths.push_back({{{x - 0.45, y - 0.45}, {x + 0.45, y - 0.45}, {x + 0.45, y + 0.45}, {x - 0.45, y + 0.45}},
                              {.colour = Colour::Secondary, .legend = "neutral class", .thin = true},
                              Path::Shape::Filled});
    }
  }
  answer.figure(std::move(figure));
}

void drawLatticeCurve(Answer& answer, const BinaryForm& f, const Integer& n, const NamedPoints& listed,
                      const NamedPoints& others) {
  if (!answer.wantsSteps() || std::max(f.bitLength(), n.bitLength()) > kMostPlottedBits) return;
  const Point extent = extentOf(f, n, listed.points);
  const double reach = std::max(extent.x, extent.y);
  if (reach > kFarthestPoint) return;
  const Point corner{1.1 * extent.x + 0.7, 1.1 * extent.y + 0.7};
  Figure figure{.title = "The lattice points on the curve",
                .description = "The curve on which the form takes the value " + n.toString() +
                               ". The solutions are the points with whole coordinates on it.",
                .view = Box{{-corner.x, -corner.y}, corner}};
  figure.xAxis.integral = figure.yAxis.integral = true;
  figure.conics.push_back({{f.a.toDouble(), f.b.toDouble(), f.c.toDouble(), 0, 0, -n.toDouble()}, {Colour::Primary}});
  if (reach <= kWidestLattice) {
    figure.dots.push_back({latticePoints({1, 0}, {0, 1}, 2 * reach + 3), {.colour = Colour::Muted, .thin = true}});
  }
  addPoints(figure, listed, Colour::Secondary);
  addPoints(figure, others, Colour::Tertiary);
  answer.figure(std::move(figure));
}

void drawIdeal(Answer& answer, const Integer& discriminant, const QuadraticIdeal& ideal) {
  if (!answer.wantsSteps() || ideal.norm() > kLargestIdealNorm || abs(discriminant) > 4 * kLargestIdealNorm) return;
  const double root = std::sqrt(abs(discriminant).toDouble());
  const double reach = 1.2 * std::max({4.0, ideal.element(1, 0).t.toDouble() / 2, ideal.scale.toDouble() * root / 2});
  Figure figure{.title = "The ideal inside the order",
                .description = "The numbers (t + u√Δ)/2 of the order as a lattice, with those of the ideal marked.",
                .view = squareView(reach)};
  figure.xAxis.label = math("t/2");
  figure.yAxis.label = math("u\\sqrt{\\abs Δ}/2");
  Dots outside{.style = {.colour = Colour::Muted, .legend = "order", .thin = true}};
  Dots inside{.style = {Colour::Primary, "ideal"}};
  const int columns = static_cast<int>(std::min(4 * reach, 80.0));
  const int rows = static_cast<int>(std::min(2.4 * reach / root, 20.0));
  for (int u = -rows; u <= rows; ++u) {
    for (int t = -columns; t <= columns; ++t) {
      if ((t + u * discriminant).isOdd()) continue;
      (ideal.contains({t, u}) ? inside : outside).points.push_back({t / 2.0, u * root / 2});
    }
  }
  figure.dots = {std::move(outside), std::move(inside)};
  for (const OrderElement& element : {ideal.element(1, 0), ideal.element(0, 1)}) {
    const Point tip{element.t.toDouble() / 2, element.u.toDouble() * root / 2};
    figure.paths.push_back(arrowTo(tip, {Colour::Secondary, "basis"}));
  }
  answer.figure(std::move(figure));
}

}  // namespace quadrica
