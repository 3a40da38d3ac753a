#include <cmath>
#include <numbers>

#include "calculators/binary/form_figures.hpp"
#include "calculators/kit/diagram.hpp"

namespace quadrica {
namespace {

/// Longer values would not fit their regions.
constexpr std::size_t kMostValueBits = 12;
constexpr int kRiverVertices = 8;
constexpr int kTreeDepth = 3;

const Style kEdge{.colour = Colour::Muted};
const Style kRiver{Colour::Tertiary, "river"};

void addValue(Figure& figure, const Point& at, const Integer& value) {
  const Colour colour = value.isZero() ? Colour::Tertiary : value.sign() > 0 ? Colour::Primary : Colour::Secondary;
  figure.labels.push_back({at, toFormula(value), colour});
}

/// The values at v + w and v − w add up to twice those at v and w.
Integer valueBeyond(const Integer& left, const Integer& right, const Integer& behind) {
  return 2 * (left + right) - behind;
}

Point polar(double radius, double turns) {
  return {radius * std::cos(2 * std::numbers::pi * turns), radius * std::sin(2 * std::numbers::pi * turns)};
}

/// The edge between the regions `before` and `after`, and the tree beyond it, within a sector around `turns`.
void addBranch(Figure& figure, const Point& from, const Integer& before, const Integer& after, const Integer& behind,
               double turns, int depth) {
  const Point to = polar(depth, turns);
  figure.paths.push_back({{from, to}, before.sign() * after.sign() < 0 ? kRiver : kEdge});
  const Integer beyond = valueBeyond(before, after, behind);
  addValue(figure, polar(depth + (depth == 1 ? 0.85 : 0.75), turns), beyond);
  const double spread = 1.0 / (6 << depth);
  if (depth == kTreeDepth) {
    for (const int side : {-1, 1}) {
      const bool isRiver = beyond.sign() * (side < 0 ? before : after).sign() < 0;
      figure.paths.push_back({{to, polar(depth + 0.35, turns + side * spread)}, isRiver ? kRiver : kEdge});
    }
    return;
  }
  addBranch(figure, to, before, beyond, after, turns - spread, depth + 1);
  addBranch(figure, to, beyond, after, before, turns + spread, depth + 1);
}

Figure aroundVertex(const BinaryForm& f) {
  const bool isDefinite = f.discriminant().sign() < 0;
  Figure figure =
      diagram(isDefinite ? "Conway’s topograph around the well" : "Conway’s topograph beside a lake",
              std::string("Each region stands for a primitive point ±(x, y) and shows the value of the form "
                          "there. ") +
                  (isDefinite ? "The three values nearest 0 meet at the well, and all grow away from it."
                              : "A region with the value 0 is a lake."),
              {{-4.1, -4.1}, {4.1, 4.1}});
  const Integer values[] = {f.a, f.c, f.a + f.c - abs(f.b) * (f.a.sign() < 0 ? -1 : 1)};
  for (int i = 0; i < 3; ++i) {
    addValue(figure, polar(0.85, 0.25 + i / 3.0), values[i]);
    addBranch(figure, {}, values[i], values[(i + 1) % 3], values[(i + 2) % 3], 0.25 + (i + 0.5) / 3, 1);
  }
  if (isDefinite) figure.dots.push_back({{{0, 0}}, {Colour::Tertiary, "well"}});
  return figure;
}

/// An edge of the river is a form [a, b, c] with a > 0 above it and c < 0 below it. The region ahead is a + b + c.
Figure alongRiver(const BinaryForm& start) {
  Figure figure = diagram("Conway’s topograph along the river",
                          "Each region stands for a primitive point ±(x, y) and shows the value of the form there. The "
                          "river runs between the positive and the negative values, and repeats itself for ever.",
                          {{-0.2, -2.1}, {kRiverVertices + 1.2, 2.1}});
  figure.equalScales = false;
  BinaryForm edge = start;
  double banks[] = {0, 0};
  int period = 0;
  const auto closeRegion = [&](int side, double x) {
    double& from = banks[side > 0 ? 0 : 1];
    addValue(figure, {(from + x) / 2, 0.45 * side}, side > 0 ? edge.a : edge.c);
    from = x;
  };
  for (int vertex = 1; vertex <= kRiverVertices; ++vertex) {
    const Integer ahead = edge(1, 1);
    const int side = ahead.sign();
    const double x = vertex;
    closeRegion(side, x);
    figure.paths.push_back({{{x, 0}, {x, 1.0 * side}}, kEdge});
    figure.paths.push_back({{{x - 0.42, 1.45 * side}, {x, 1.0 * side}, {x + 0.42, 1.45 * side}}, kEdge});
    addValue(figure, {x, 1.7 * side},
             side > 0 ? valueBeyond(edge.a, ahead, edge.c) : valueBeyond(edge.c, ahead, edge.a));
    edge = edge.transformed(side > 0 ? Unimodular{1, 0, 1, 1} : Unimodular{1, 1, 0, 1});
    if (period == 0 && edge == start) period = vertex;
  }
  for (const int side : {-1, 1}) closeRegion(side, kRiverVertices + 1);
  figure.paths.push_back({{{0, 0}, {kRiverVertices + 1.0, 0}}, kRiver, Path::Shape::Arrow});
  if (period > 0) {
    Dots& marks = figure.dots.emplace_back(Dots{.style = {Colour::Tertiary, "a period begins"}});
    for (int vertex = 0; vertex <= kRiverVertices; vertex += period) marks.points.push_back({vertex + 0.5, 0});
  }
  return figure;
}

}  // namespace

void drawTopograph(Answer& answer, const BinaryForm& reduced) {
  if (!answer.wantsSteps() || reduced.isZero() || reduced.bitLength() > kMostValueBits) return;
  if (reduced.kind() != FormKind::Indefinite) return answer.figure(aroundVertex(reduced));
  answer.figure(alongRiver(reduced.a.sign() > 0 ? reduced : reduced.transformed({0, -1, 1, 0})));
}

}  // namespace quadrica
