#include "math/geometry/conic_group.hpp"

#include <cmath>

#include "calculators/kit/points.hpp"
#include "math/numbers/size.hpp"

namespace quadrica::geometry {
namespace {

constexpr int kListedMultiples = 6;
constexpr std::size_t kLongestMultipliedBits = 64;

PlanePoint neutralPoint() { return {2, 0}; }

Formula equationOf(const NormConic& conic) {
  return math("# = 4", sumOf({math("t^2"), multipleOf(-conic.discriminant, math("u^2"))}));
}

PlanePoint readPointOn(const NormConic& conic, const Inputs& inputs, const std::string& name) {
  PlanePoint point = readPlanePoint(inputs, name);
  if (conic.valueAt(point) != 4) {
    inputs.refuse(name, "The point " + name + " is not on the conic: t² − Δu² is " + conic.valueAt(point).toString() +
                            " there, not 4. The point (2, 0) is on it for every Δ, and each slope gives another.");
  }
  return point;
}

PlanePoint alongSecant(const PlanePoint& direction, const Scalar& lambda) {
  return {lambda * direction[0] + 2, lambda * direction[1]};
}

/// Bachet's formulas for the second point of the line through N with the direction (n, m).
std::vector<Formula> secantFormulas(const NormConic& conic, const PlanePoint& direction, const Scalar& lambda) {
  return {math("(n, m) = #", direction),
          math("λ = \\frac{4n}{Δm^2 − n^2} = \\frac## = #", direction[0] * 4, -conic.valueAt(direction), lambda),
          math("(2 + λn, λm) = #", alongSecant(direction, lambda))};
}

void writeSum(Answer& answer, const NormConic& conic, const PlanePoint& p, const PlanePoint& q, const PlanePoint& sum) {
  answer.step("multiply-two-numbers", "Multiply the two numbers",
              prose("The point $(t, u)$ of $#$ stands for the number $(t + u\\sqrt{Δ})/2$ of norm 1. The norm is "
                    "multiplicative, so the product of two such numbers is a point of the conic again.",
                    equationOf(conic)),
              {math("t = \\frac{t_1t_2 + Δu_1u_2}{2} = \\frac{# + #}{2} = #", productOf({p[0], q[0]}),
                    productOf({conic.discriminant, p[1], q[1]}), sum[0]),
               math("u = \\frac{u_1t_2 + u_2t_1}{2} = \\frac{# + #}{2} = #", productOf({p[1], q[0]}),
                    productOf({q[1], p[0]}), sum[1])});
  const PlanePoint direction = conic.chordDirection(p, q);
  const Scalar lambda = conic.secantParameter(direction).value();
  answer.step("construct-same-point", "Construct the same point with a ruler",
              prose("Draw the parallel to # through the neutral point $N = (2, 0)$. With its direction $(n, m)$, put "
                    "$N + λ(n, m)$ into the equation: besides $λ = 0$ there is one more root.",
                    p == q ? prose("the tangent at $P$") : prose("the chord $PQ$")),
              secantFormulas(conic, direction, lambda));
  answer.check(prose("The sum satisfies $#$.", equationOf(conic)), conic.valueAt(sum) == 4);
  answer.check("The secant construction gives the same point as the multiplication.",
               alongSecant(direction, lambda) == sum);
}

void showMultiples(Answer& answer, const NormConic& conic, const PlanePoint& p) {
  if (std::max(longestBits(p[0]), longestBits(p[1])) > kLongestMultipliedBits) return;
  std::vector<Formula> cells{math("k"), math("kP")};
  PlanePoint multiple = neutralPoint();
  int k = 0;
  do {
    multiple = conic.sum(multiple, p);
    cells.insert(cells.end(), {toFormula(++k), toFormula(multiple)});
  } while (k < kListedMultiples && multiple != neutralPoint());
  Prose& note = answer.show("Multiples of P", {}, Formula::table(2, std::move(cells), 1, true)).note;
  if (multiple == neutralPoint()) {
    note = prose("$P$ has order #.", k);
  } else if (p[0].isRational()) {
    note = prose("$P$ has infinite order: with a rational $t$, a finite order is 1, 2, 3, 4 or 6.");
  }
}

Figure conicFigure(const NormConic& conic, std::string title, std::string description) {
  return {.title = std::move(title),
          .description = std::move(description),
          .xAxis = {math("t")},
          .yAxis = {math("u")},
          .conics = {{{1, 0, -conic.discriminant.toDouble(), 0, 0, -4}}},
          .dots = {{{pointOf(neutralPoint())}, {.colour = Colour::Ink}, {math("N")}}}};
}

/// Shows both vertices, all of an ellipse, and the given points.
void frame(Figure& figure, const NormConic& conic, const std::vector<Point>& points) {
  const double height = 2 / std::sqrt(std::abs(conic.discriminant.toDouble()));
  Box box{{-2.5, -1.2 * height}, {2.5, 1.2 * height}};
  for (const Point& p : points) {
    box = {{std::min(box.low.x, 1.15 * p.x), std::min(box.low.y, 1.15 * p.y)},
           {std::max(box.high.x, 1.15 * p.x), std::max(box.high.y, 1.15 * p.y)}};
  }
  figure.view = box;
  figure.equalScales = height > 0.4 && height < 10;
}

Figure sumFigure(const NormConic& conic, const PlanePoint& p, const PlanePoint& q, const PlanePoint& sum) {
  Figure figure = conicFigure(conic, "The sum by parallel lines",
                              "The conic with the line through P and Q, and its parallel through the neutral point N, "
                              "which meets the conic again in P + Q.");
  const Point direction = pointOf(conic.chordDirection(p, q));
  figure.lines = {{pointOf(p),
                   direction,
                   {.colour = Colour::Secondary, .legend = p == q ? "tangent at P" : "chord PQ", .thin = true}},
                  {pointOf(neutralPoint()),
                   direction,
                   {.colour = Colour::Tertiary, .legend = "parallel through N", .dashed = true, .thin = true}}};
  figure.dots.push_back({{pointOf(p)}, {.colour = Colour::Secondary}, {p == q ? math("P = Q") : math("P")}});
  if (p != q) figure.dots.push_back({{pointOf(q)}, {.colour = Colour::Secondary}, {math("Q")}});
  figure.dots.push_back({{pointOf(sum)}, {.colour = Colour::Tertiary}, {math("P + Q")}});
  frame(figure, conic, {pointOf(p), pointOf(q), pointOf(sum)});
  return figure;
}

Figure secantFigure(const NormConic& conic, const Rational& slope, const std::optional<PlanePoint>& point) {
  Figure figure = conicFigure(conic, "Rational points by secants",
                              "Each line through N with a rational slope meets the conic in a second rational point. "
                              "Small dots mark those with simple slopes; the slider turns the line.");
  Dots simple{.style = {.colour = Colour::Muted, .legend = "slopes m/n with |m|, n ≤ 5"}, .hollow = true};
  for (int n = 1; n <= 5; ++n) {
    for (int m = -5; m <= 5; ++m) {
      const auto lambda = conic.secantParameter({n, m});
      if (lambda && gcd(Integer(n), Integer(m)) == 1) simple.points.push_back(pointOf(alongSecant({n, m}, *lambda)));
    }
  }
  figure.dots.insert(figure.dots.begin(), std::move(simple));
  figure.lines = {{pointOf(neutralPoint()),
                   {1, slope.toDouble()},
                   {.colour = Colour::Secondary, .legend = "secant", .thin = true}}};
  if (point) figure.dots.push_back({{pointOf(*point)}, {.colour = Colour::Secondary}, {math("R")}});
  figure.sliders = {{"slope", math("m/n"), -3, 3, 0.05, slope.toDouble()}};
  const double reach = conic.discriminant.sign() > 0 ? 6 : 0;
  frame(figure, conic, {{reach, 0}, {-reach, 0}, point ? pointOf(*point) : Point()});
  return figure;
}

void showSecant(const Inputs& inputs, Answer& answer, const NormConic& conic) {
  const Rational& slope = inputs.rational("slope");
  const PlanePoint direction{slope.denominator(), slope.numerator()};
  std::optional<PlanePoint> point;
  answer.section("Rational points");
  if (const auto lambda = conic.secantParameter(direction)) {
    point = alongSecant(direction, *lambda);
    answer.step("follow-secant-slope", prose("Follow the secant of slope $m/n = #$", slope),
                prose("A line through $N$ and another rational point has a rational slope, so this construction "
                      "reaches every rational point but $N$ itself."),
                secantFormulas(conic, direction, *lambda));
    answer.result("secant", "Rational point on the secant", math("R"), *point);
    answer.check("The second point of the secant lies on the conic.", conic.valueAt(*point) == 4);
    answer.link("Add R to P", "conic-group",
                {{"discriminant", inputs.text("discriminant")}, {"P", inputs.text("P")}, {"Q", typed(*point)}});
  } else {
    answer.step("secant-slope-has", prose("The secant of slope $#$ has no second point", slope),
                prose("Here $Δm^2 = n^2$: the line is parallel to an asymptote."));
  }
  if (answer.wantsSteps()) addIfDrawable(answer, secantFigure(conic, slope, point));
}

void run(const Inputs& inputs, Answer& answer) {
  const NormConic conic{inputs.number("discriminant")};
  if (conic.discriminant.isZero()) {
    inputs.refuse("discriminant", "For Δ = 0 the curve t² = 4 is a pair of lines, not an ellipse or a hyperbola.");
  }
  const PlanePoint p = readPointOn(conic, inputs, "P");
  const PlanePoint q = readPointOn(conic, inputs, "Q");
  const PlanePoint sum = conic.sum(p, q);

  writeSum(answer, conic, p, q, sum);
  answer.main("sum", "Sum", math("P + Q"), sum);
  answer.show(conic.discriminant.sign() < 0 ? "Ellipse" : "Hyperbola", {}, equationOf(conic));
  answer.result("inverse", "Inverse of P", math("−P"), PlanePoint{p[0], -p[1]});
  showMultiples(answer, conic, p);
  if (answer.wantsSteps()) addIfDrawable(answer, sumFigure(conic, p, q, sum));
  showSecant(inputs, answer, conic);
  answer.convention(
      prose("The group is written with $+$, but this is not the addition of vectors. Its neutral point is $(2, 0)$."));
  answer.link("Add P once more", "conic-group",
              {{"discriminant", inputs.text("discriminant")}, {"P", inputs.text("P")}, {"Q", typed(sum)}});
}

const Registration kConicGroup({
    .id = "conic-group",
    .title = "The group on a conic",
    .chapter = Chapter::Quadrics,
    .order = 40,
    .summary = "Adds two points of the conic t² − Δu² = 4, and finds its rational points by secants.",
    .keywords = {"group law", "Bachet", "secant", "rational points", "Pell conic", "norm form", "Pythagorean triples"},
    .phrases = {{"conic group", "sum"}},
    .inputs = {{.name = "discriminant", .label = "Discriminant Δ", .kind = InputKind::Number},
               {.name = "P",
                .label = "Point P",
                .kind = InputKind::Vector,
                .entries = Entries::Reals,
                .help = "A point (t, u) with t² − Δu² = 4."},
               {.name = "Q", .label = "Point Q", .kind = InputKind::Vector, .entries = Entries::Reals},
               {.name = "slope",
                .label = "Slope of a secant",
                .kind = InputKind::Number,
                .fallback = "1",
                .help = "The line through (2, 0) with this slope meets the conic in another rational point."}},
    .values = {{"sum", "The point P + Q."},
               {"inverse", "The point −P."},
               {"secant", "The second point of the line through (2, 0) with the given slope, if there is one."}},
    .presets = {{"Two points of an ellipse", {{"discriminant", "-3"}, {"P", "(1, 1)"}, {"Q", "(2/7, 8/7)"}}},
                {"Doubling on a hyperbola", {{"discriminant", "5"}, {"P", "(3, 1)"}, {"Q", "(3, 1)"}}},
                {"Both branches", {{"discriminant", "5"}, {"P", "(7, 3)"}, {"Q", "(-3, 1)"}}},
                {"Pythagorean triples on a circle",
                 {{"discriminant", "-1"}, {"P", "(6/5, 8/5)"}, {"Q", "(10/13, 24/13)"}, {"slope", "1/2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::geometry
