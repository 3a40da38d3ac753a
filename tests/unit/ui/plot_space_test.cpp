#include <catch2/catch_test_macros.hpp>

#include "ui/plot/geometry/scene.hpp"

namespace quadrica::plot {
namespace {

using Kind = NormalForm::Kind;

/// squares·(x², y², z²) + linear·(x, y, z) + constant, and the parts that it must fall into.
struct Planted {
  const char* name;
  Point squares;
  Point linear;
  double constant;
  std::vector<Kind> parts;
};

const std::vector<Planted> kTypes{
    {"ellipsoid", {1, 2, 3}, {}, -4, {Kind::Ellipsoid}},
    {"sphere", {1, 1, 1}, {}, -1, {Kind::Ellipsoid}},
    {"hyperboloid of one sheet", {1, 2, -1}, {}, -1, {Kind::Round}},
    {"hyperboloid of two sheets", {1, 2, -1}, {}, 1, {Kind::Round}},
    {"cone", {1, 2, -1}, {}, 0, {Kind::Round}},
    {"elliptic paraboloid", {1, 2, 0}, {0, 0, -1}, 0, {Kind::Round}},
    {"hyperbolic paraboloid", {1, -2, 0}, {0, 0, -1}, 0, {Kind::Saddle}},
    {"elliptic cylinder", {1, 2, 0}, {}, -1, {Kind::Round}},
    {"hyperbolic cylinder", {1, -2, 0}, {}, 1, {Kind::Extruded}},
    {"parabolic cylinder", {1, 0, 0}, {0, 1, 2}, 0, {Kind::Extruded}},
    {"intersecting planes", {1, -2, 0}, {}, 0, {Kind::Plane, Kind::Plane}},
    {"parallel planes", {1, 0, 0}, {}, -2, {Kind::Plane, Kind::Plane}},
    {"double plane", {1, 0, 0}, {}, 0, {Kind::Plane}},
    {"plane", {}, {1, 2, 3}, 4, {Kind::Plane}},
    {"line", {1, 2, 0}, {}, 0, {}},
    {"point", {1, 2, 3}, {}, 0, {}},
    {"empty", {1, 2, 3}, {}, 1, {}},
};

/// The planted surface after the k-th of a sequence of motions, with its equation scaled.
Surface moved(const Planted& planted, int k) {
  const Point first = unit({std::cos(k * 1.1), std::sin(k * 2.3), std::sin(k * 0.7)});
  const Point second = unit(cross({0, 0, 1}, first));
  const Frame frame{first, second, cross(first, second)};
  const Point shift{std::sin(k * 3.1), 2 * std::sin(k * 1.7), std::sin(k * 0.3)};
  const double factor = std::pow(-7.0, k % 5 - 2);
  const auto weighted = [&](Point a) {
    return Point{planted.squares.x * a.x, planted.squares.y * a.y, planted.squares.z * a.z};
  };
  const auto row = [&](Point axis) { return factor * outOfFrame(frame, weighted(intoFrame(frame, axis))); };
  const Frame m{row({1, 0, 0}), row({0, 1, 0}), row({0, 0, 1})};
  const Point linear = factor * outOfFrame(frame, 2 * weighted(shift) + planted.linear);
  return {{m[0].x, m[0].y, m[0].z, m[1].x, m[1].y, m[1].z, m[2].x, m[2].y, m[2].z},
          {linear.x, linear.y, linear.z},
          factor * (dot(weighted(shift) + planted.linear, shift) + planted.constant)};
}

double valueAt(const Surface& surface, Point p) {
  const auto& m = surface.quadratic;
  const Point product = intoFrame({{{m[0], m[1], m[2]}, {m[3], m[4], m[5]}, {m[6], m[7], m[8]}}}, p);
  return dot(product + Point{surface.linear[0], surface.linear[1], surface.linear[2]}, p) + surface.constant;
}

/// Points of the patch, in the scene, found by solving its normal form over a grid of v and w.
std::vector<Point> samplesOf(const Patch& patch) {
  const NormalForm& form = patch.form;
  std::vector<Point> samples;
  for (int cell = 0; cell < 21 * 21; ++cell) {
    const int row = cell / 21;
    Point p{0, 0.1 * (cell % 21) - 1, 0.1 * row - 1};
    const double rest = (form.quadratic.z * p.z + form.slope) * p.z + form.quadratic.y * p.y * p.y + form.constant;
    p = form.kind == Kind::Plane ? Point{p.y, p.z} : Point{std::sqrt(-rest / form.quadratic.x), p.y, p.z};
    if (contains(patch.bounds, p) && p.z >= patch.bounds.low.z && p.z <= patch.bounds.high.z) {
      samples.push_back(form.origin + outOfFrame(form.axes, p));
    }
  }
  return samples;
}

Scene sceneOf(const Surface& surface) {
  Figure figure;
  figure.surfaces = {surface};
  return Scene(figure);
}

}  // namespace

TEST_CASE("Every type of surface is recognised in any position, and its patches lie on it and in view", "[plot]") {
  for (const Planted& planted : kTypes) {
    for (int k = 0; k < 20; ++k) {
      CAPTURE(planted.name, k);
      const Surface surface = moved(planted, k);
      const Scene scene = sceneOf(surface);
      REQUIRE(scene.patches().size() == planted.parts.size());
      for (const Patch& patch : scene.patches()) {
        CHECK(patch.form.kind == planted.parts.front());
        const std::vector<Point> samples = samplesOf(patch);
        double worst = 0;
        double farthest = 0;
        for (const Point& sample : samples) {
          worst = std::max(worst, std::abs(valueAt(surface, scene.centre() + scene.radius() * sample)));
          farthest = std::max(farthest, length(sample));
        }
        CHECK(samples.size() >= 10);
        CHECK(worst < 1e-9);
        CHECK(farthest <= 1);
      }
    }
  }
}

TEST_CASE("A surface hides what is behind it, but not what lies on its near side", "[plot]") {
  const Scene scene = sceneOf({{1, 0, 0, 0, 1, 0, 0, 0, 1}, {}, -25});
  const auto hidden = [&](Point point) { return scene.hides(scene.toScene(point), {1, 0, 0}); };
  CHECK(hidden({0, 0, 0}));
  CHECK(hidden({-3, 4, 0}));
  CHECK(hidden({-50, 1, 1}));
  CHECK_FALSE(hidden({3, 4, 0}));
  CHECK_FALSE(hidden({6, 0, 0}));
  CHECK_FALSE(hidden({-3, 5.1, 0}));
}

TEST_CASE("The first view never shows a plane edge-on", "[plot]") {
  for (int k = 0; k < 50; ++k) {
    const Scene scene = sceneOf(moved({"planes", {1, -2, 0}, {}, 0}, k));
    for (const Patch& patch : scene.patches())
      CHECK(std::abs(dot(patch.form.axes[2], Camera(scene, {}).frame()[2])) > 0.2);
  }
}

TEST_CASE("The camera is right-handed with z up, and the near side follows a drag", "[plot]") {
  const Box area{{0, 0}, {400, 300}};
  Camera camera;
  const Frame frame = camera.frame();
  CHECK(length(cross(frame[0], frame[1]) - frame[2]) < 1e-12);
  CHECK(camera.toPixel({0, 0, 1}, area).y < 150);
  camera.orbit({10, 20});
  const Point near = camera.toPixel(frame[2], area);
  CHECK((near.x > 200 && near.y > 150 && near.z > 0));
  camera.orbit({0, 1e6});
  CHECK(camera.frame()[2].z == 1);
}

}  // namespace quadrica::plot
