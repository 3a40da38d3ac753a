#include <catch2/catch_test_macros.hpp>

#include "report/text_writer.hpp"
#include "ui/plot/geometry/label_placer.hpp"
#include "ui/plot/geometry/outlines.hpp"
#include "ui/plot/geometry/pixel_conic.hpp"
#include "ui/plot/geometry/ticks.hpp"

namespace quadrica::plot {
namespace {

constexpr Box kArea{{40, 10}, {640, 410}};

Viewport viewOf(const Box& box, bool equalScales = true) {
  Figure figure;
  figure.view = box;
  figure.equalScales = equalScales;
  return {figure, kArea};
}

std::vector<std::string> labelsOf(const std::vector<Tick>& ticks) {
  std::vector<std::string> labels;
  for (const Tick& tick : ticks) {
    if (!tick.label.empty()) labels.push_back(toText(tick.label));
  }
  return labels;
}

/// The k-th point of an evenly scattered sequence in the square from 0 to 100.
Point scattered(int k) { return {std::fmod(k * k * 75.4877666, 100), std::fmod(k * k * 56.9840291, 100)}; }

double areaOf(const std::vector<Trapezoid>& tiles) {
  double area = 0;
  for (const Trapezoid& t : tiles) {
    area += (t.topRight.x - t.topLeft.x + t.bottomRight.x - t.bottomLeft.x) * (t.bottomLeft.y - t.topLeft.y) / 2;
  }
  return area;
}

bool windsAround(const Polyline& polygon, Point point) {
  double angle = 0;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point a = polygon[i] - point;
    const Point b = polygon[(i + 1) % polygon.size()] - point;
    angle += std::atan2(cross(a, b).z, dot(a, b));
  }
  return std::abs(angle) > 1;
}

/// Pixels from a point to the curve, with the coefficients rounded as a shader gets them.
double gapInSinglePrecision(PixelPolynomial curve, Point pixel) {
  for (double* number : {&curve.origin.x, &curve.origin.y, &curve.axis.x, &curve.axis.y, &curve.quadratic.x,
                         &curve.quadratic.y, &curve.linear.x, &curve.linear.y, &curve.constant}) {
    *number = static_cast<float>(*number);
  }
  const auto slope = [&](Point step) { return (curve.at(pixel + step) - curve.at(pixel - step)) / 2; };
  return std::abs(curve.at(pixel)) / std::hypot(slope({1, 0}), slope({0, 1}));
}

/// The product of two linear polynomials, each given by its coefficients of x, y and 1.
Conic productOf(Point p, Point q) {
  return {{p.x * q.x, p.x * q.y + p.y * q.x, p.y * q.y, p.x * q.z + p.z * q.x, p.y * q.z + p.z * q.y, p.z * q.z}};
}

}  // namespace

TEST_CASE("The first view holds the content, at equal scales where asked", "[plot]") {
  Figure figure;
  figure.dots = {{{{-3, 1}, {50, 2}, {7, -4}, {kInfinity, 0}}}};
  for (const bool equal : {true, false}) {
    figure.equalScales = equal;
    const Viewport view(figure, kArea);
    for (std::size_t i = 0; i < 3; ++i) CHECK(contains(grown(kArea, -10), view.toPixel(figure.dots[0].points[i])));
    CHECK((view.x().pixelsPerUnit == -view.y().pixelsPerUnit) == equal);
    CHECK(view.toPixel({50, 0}).x > 600);
  }
}

TEST_CASE("A view exists for a single point, for nothing, and for values that a logarithmic axis drops", "[plot]") {
  Figure figure;
  CHECK(length(Viewport(figure, kArea).toPixel({}) - centreOf(kArea)) < 1e-9);
  figure.dots = {Dots{{Point{1e9, 1e9}}}};
  CHECK(length(Viewport(figure, kArea).toPixel({1e9, 1e9}) - centreOf(kArea)) < 1e-9);

  figure.yAxis.logarithmic = true;
  figure.dots = {{{{0, 1}, {1, 1e-6}, {2, 1e-12}, {3, 0}}}};
  const Viewport view(figure, kArea);
  CHECK(std::abs(view.toPixel({1, 1e-6}).y - centreOf(kArea).y) < 1e-9);
  CHECK(contains(kArea, view.toPixel({2, 1e-12})));
  CHECK_FALSE(isFinite(view.toPixel({3, 0})));
}

TEST_CASE("Zooming holds the point under the pointer, also at its limits, and panning follows it", "[plot]") {
  Viewport view = viewOf({{-1, -2}, {5, 3}}, false);
  const Point pointer{123, 345};
  const Point value = view.toValue(pointer);
  for (const double factor : {2.0, 0.1, 1e30, 1e-8}) {
    view.zoom(pointer, factor);
    CHECK(length(view.toPixel(value) - pointer) < 0.01);
  }
  view.pan({30, -20});
  CHECK(length(view.toPixel(value) - Point{153, 325}) < 0.01);
}

TEST_CASE("Ticks fall on round numbers", "[plot]") {
  using Labels = std::vector<std::string>;
  CHECK(labelsOf(ticksFor({false, 0, 0, 1000}, false, -250, 350, 70)) ==
        Labels{"−0.2", "−0.1", "0", "0.1", "0.2", "0.3"});
  CHECK(labelsOf(ticksFor({false, 0, 0, 1000}, true, -250, 2100, 70)) == Labels{"0", "1", "2"});
  CHECK(labelsOf(ticksFor({false, 1, 0, 1e9}, false, -150, 150, 70)) == Labels{"0.9999999", "1", "1.0000001"});
  CHECK(labelsOf(ticksFor({true, 0, 0, -200}, false, 10, -210, 40)) == Labels{"1", "2", "5", "10"});
  const std::vector<Tick> decades = ticksFor({true, 0, 0, -10}, false, -5, 160, 40);
  REQUIRE(decades.size() == 4);
  CHECK(std::abs(decades.front().value / 1e-15 - 1) < 1e-12);
  CHECK(numberLabel(2.5e9, 5e8).children.front().text == "2.5");
}

TEST_CASE("Every magnification has a readable number of ticks", "[plot]") {
  for (const bool logarithmic : {false, true}) {
    for (int power = 0; power < 100; ++power) {
      CAPTURE(logarithmic, power);
      const Scale scale{logarithmic, 0.4321, 0, 2 * std::pow(1.3, power)};
      std::vector<Tick> ticks = ticksFor(scale, false, -200, 200, 45);
      std::erase_if(ticks, [](const Tick& tick) { return tick.label.empty(); });
      REQUIRE(ticks.size() >= 2);
      for (std::size_t i = 1; i < ticks.size(); ++i) {
        CHECK(scale.toPixel(ticks[i].value) - scale.toPixel(ticks[i - 1].value) > 44);
        CHECK(toText(ticks[i].label) != toText(ticks[i - 1].label));
      }
    }
  }
}

TEST_CASE("Handles and sliders write neat decimals", "[plot]") {
  CHECK(handleStep({false, 0, 0, 40}, false, 0) == 0.1);
  CHECK(handleStep({false, 0, 0, 40}, true, 0) == 1);
  CHECK(decimalText(0.1 + 0.2, 0.1) == "0.3");
  CHECK(decimalText(-1e-17, 0.05) == "0");
  CHECK(decimalText(-1200, 100) == "-1200");
  const Slider slider{"omega", {}, 0.05, 1.95, 0.1};
  CHECK(sliderText(slider, 1.27) == "1.25");
  CHECK(sliderText(slider, 7) == "1.95");
  CHECK(sliderText({"t", {}, 0, 1, 0.125}, 0.4) == "0.375");
}

TEST_CASE("Clipping keeps its precision beside a very distant end, and breaks at gaps", "[plot]") {
  const Box box{{0, 0}, {100, 100}};
  const std::vector<Polyline> far = clipPolyline({{-1e40, -1e40}, {50, 60}}, box);
  REQUIRE(far.size() == 1);
  CHECK(length(far[0][0] - Point{0, 10}) < 1e-9);
  CHECK(clipPolyline({{10, 10}, {20, 20}, {150, 20}, {20, 30}, {30, kInfinity}, {40, 40}, {50, 50}}, box).size() == 3);

  const Polyline line = clipLine({1e9, 1e9 + 10}, {-3, -3}, box);
  REQUIRE(line.size() == 2);
  CHECK(length(line[1] - Point{0, 10}) < 1e-5);
  CHECK(clipLine({0, 200}, {1, 0}, box).empty());
  CHECK(clipLine({5, 5}, {}, box).empty());
}

TEST_CASE("Tiles cover what a clipped polygon winds around, once", "[plot]") {
  CHECK(areaOf(tile({{0, 0}, {4, 0}, {4, 4}, {3, 4}, {3, 1}, {1, 1}, {1, 4}, {0, 4}})) == 10);
  CHECK(areaOf(tile({{0, 0}, {2, 0}, {0, 2}, {2, 2}})) == 2);
  const Box box{{20, 10}, {80, 70}};
  for (int round = 0; round < 30; ++round) {
    Polyline polygon(3 + round);
    for (int k = 0; k < 3 + round; ++k) polygon[k] = scattered(50 * round + k);
    const std::vector<Trapezoid> tiles = tile(clipPolygon(polygon, box));
    for (int k = 2000; k < 2040; ++k) {
      const Point point = scattered(k);
      const auto covering = std::count_if(tiles.begin(), tiles.end(), [&](const Trapezoid& t) {
        return windsAround({t.topLeft, t.topRight, t.bottomRight, t.bottomLeft}, point);
      });
      CHECK(covering == (contains(box, point) && windsAround(polygon, point) ? 1 : 0));
    }
  }
}

TEST_CASE("Thinning keeps the shape of a line and the spread of dots", "[plot]") {
  Polyline circle(10001);
  for (int k = 0; k <= 10000; ++k) circle[k] = 200 * Point{std::cos(k * kPi / 5000), std::sin(k * kPi / 5000)};
  const Polyline kept = thinned(circle, 0.1);
  CHECK(kept.size() < 200);
  for (std::size_t i = 1; i < kept.size(); ++i) CHECK(length(between(kept[i - 1], kept[i], 0.5)) > 199.89);
  CHECK(thinned({{0, 0}, {9, 0}, {5, 0}}, 0.1).size() == 3);
  CHECK(thinnedDots({{1, 1}, {1.2, 1.1}, {5, 5}, {-1, 5}}, {{0, 0}, {10, 10}}, 2).size() == 2);
}

TEST_CASE("Dashes and arrow shafts follow corners", "[plot]") {
  const std::vector<Polyline> parts = dashes({{0, 0}, {12, 0}, {12, 10}}, 6, 4);
  REQUIRE(parts.size() == 3);
  CHECK(parts[1].size() == 3);
  CHECK(length(parts[1].back() - Point{12, 4}) < 1e-12);
  CHECK(length(shortened({{0, 0}, {12, 0}, {12, 3}}, 5).back() - Point{10, 0}) < 1e-12);
}

TEST_CASE("A conic passes through its points at every zoom, in single precision", "[plot]") {
  // Each passes through (3, 3): an ellipse, a hyperbola, a parabola and a circle with a distant centre.
  const std::vector<Conic> conics{{{3, -5, 5, 0, 0, -27}},
                                  {{1, 4, 1, -2, 0, -48}},
                                  {{1, -2, 1, 1, 1, -6}},
                                  {{1, 0, 1, 0, 0, -25e6}, {}, {3003, 4003}}};
  for (const Conic& conic : conics) {
    Viewport view = viewOf({{-4, -2}, {5, 7}}, false);
    for (int step = 0; step < 8; ++step) {
      const PixelConic zeros = zerosInPixels(conic, view);
      REQUIRE(zeros.curve);
      CHECK(gapInSinglePrecision(*zeros.curve, view.toPixel({3, 3})) < 0.02);
      view.zoom(view.toPixel({3, 3}), 10);
    }
  }
}

TEST_CASE("Degenerate conics become their lines or their point, despite rounding", "[plot]") {
  const Viewport view = viewOf({{-4, -4}, {4, 4}});
  const auto passesThrough = [&](const PixelConic& zeros, Point point) {
    return std::any_of(zeros.lines.begin(), zeros.lines.end(), [&](const Line& line) {
      return std::abs(dot(view.toPixel(point) - line.through, perpendicular(line.direction))) < 1e-4;
    });
  };
  const Point first{1.0 / 3, -0.7, 0.1};
  for (const auto& [second, count] : std::vector<std::pair<Point, std::size_t>>{
           {{0.3, 1.1, -2}, 2}, {{1, -2.1, 5}, 2}, {first, 1}, {{0, 0, 1}, 1}, {{0, 1, 0}, 2}}) {
    const PixelConic zeros = zerosInPixels(productOf(first, second), view);
    CHECK(zeros.lines.size() == count);
    for (const double x : {-1.0, 2.0}) {
      CHECK(passesThrough(zeros, {x, -(first.x * x + first.z) / first.y}));
      if (count == 2) CHECK(passesThrough(zeros, {x, -(second.x * x + second.z) / second.y}));
    }
  }
  const PixelConic single = zerosInPixels({{1, 0, 1, -0.2, -0.6, 0.1}}, view);
  REQUIRE(single.point);
  CHECK(length(*single.point - view.toPixel({0.1, 0.3})) < 1e-6);
  CHECK(zerosInPixels({{1, 0, 0, 0, 0, 1}}, view).lines.empty());
  CHECK(zerosInPixels({{1, 0, 1, 0, 0, -1e-20}}, view).vertices.size() == 4);
}

TEST_CASE("Labels keep off ink, the border and one another", "[plot]") {
  LabelPlacer placer({{0, 0}, {200, 200}});
  placer.avoid(Polyline{{100, 100}, {160, 40}});
  std::vector<Box> boxes;
  while (const std::optional<Box> box = placer.claimBeside({100, 100}, 8, {30, 16})) boxes.push_back(*box);
  REQUIRE(boxes.size() >= 2);
  CHECK(boxes[0].high.x < 100);
  for (std::size_t i = 1; i < boxes.size(); ++i) CHECK_FALSE(overlap(boxes[i - 1], boxes[i]));
  CHECK_FALSE(placer.claim(boxes[0]));
  const std::optional<Box> corner = placer.claimBeside({198, 2}, 8, {30, 16});
  REQUIRE(corner);
  CHECK((corner->high.x < 198 && corner->low.y > 2));
}

TEST_CASE("A label is not put where it would seem to name the neighbouring dot", "[plot]") {
  LabelPlacer placer({{0, 0}, {200, 200}});
  const Point left{82, 100};
  const Point right{118, 100};
  for (const Point dot : {left, right}) placer.addRival(dot);
  // The two branches of a hyperbola leave only the middle free of ink.
  placer.avoid(Polyline{{20, 70}, left, {20, 130}});
  placer.avoid(Polyline{{180, 70}, right, {180, 130}});
  CHECK(centreOf(placer.claimBeside(left, 6, {50, 18}).value()).x < 100);
  CHECK(centreOf(placer.claimBeside(right, 6, {50, 18}).value()).x > 100);
}

}  // namespace quadrica::plot
