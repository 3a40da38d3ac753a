#include "calculators/geometry/sector_steps.hpp"

#include <cmath>
#include <numbers>

#include "calculators/kit/points.hpp"
#include "math/forms/quadratic_form.hpp"

namespace quadrica::geometry {
namespace {

constexpr std::int64_t kMostSummedTerms = 1'000'000;
constexpr std::int64_t kListedTerms = 5;

Formula partialSums(const Scalar& delta, std::int64_t last) {
  std::vector<Formula> cells{math("n"), math("s_n")};
  for (std::int64_t n = 0; n <= std::min(last, kListedTerms + 1); ++n) {
    const std::int64_t shown = n > kListedTerms ? last : n;
    if (shown > n) cells.insert(cells.end(), 2, math("⋮"));
    cells.push_back(toFormula(shown));
    cells.push_back(toFormula(sectorSeries(delta, shown)));
  }
  return Formula::table(2, std::move(cells), 1, true);
}

struct NamedPoint {
  PlanePoint point;
  Formula name;
};

/// The angle from p to q with respect to r, from its own sector coefficient, and its symbol.
std::pair<double, Formula> angleOf(const NamedPoint& p, const NamedPoint& q, const NamedPoint& r) {
  const Scalar delta = sectorCoefficient(p.point, q.point, r.point);
  requireModerate(delta - 1);
  return {sectorAngle(delta), math("∠(#, #; #)", p.name, q.name, r.name)};
}

}  // namespace

void showSeries(Answer& answer, const Sector& s, const Rational& tolerance, double factor) {
  if (s.delta == 1) return answer.value("terms", 0);
  answer.section("The series");
  const Formula series = math("s_n = ∑_{m = 0}^n (1 − δ)^m ∏_{k = 1}^m \\frac{k}{2k + 1}");
  const Scalar ratio = abs(s.delta - 1) / 2;
  const auto cutoff = (ratio - 1).sign() < 0 ? seriesCutoff(s.delta, tolerance) : std::nullopt;
  if (!cutoff) {
    answer.step("series-no-use", "The series is of no use here",
                prose("Its terms shrink only for $\\abs{δ − 1} < 2$, and ever more slowly towards that bound. Here "
                      "$\\abs{δ − 1} = #$, so only the closed form serves.",
                      ratio * 2),
                {series});
    return;
  }
  answer.step(
      "decide-where-stop", "Decide where to stop",
      prose("Near $δ = 1$ the closed form tends to $0/0$, and the partial sums $s_n$ of a power series serve "
            "instead. Its terms are below the powers of $r = \\abs{δ − 1}/2 = #$, so the error is below "
            "$ε = #$ once:",
            ratio, toFormula(tolerance.toDouble())),
      {math("n ≥ \\frac{\\ln(ε(1 − r))}{\\ln r} − 1 ≈ #", toFormula(cutoff->bound)), math("n = #", cutoff->last)});
  answer.result("terms", "Last term of the series", math("n"), cutoff->last).note =
      prose("The terms $0, …, n$ give $f(δ)$ to within $ε = #$.", toFormula(tolerance.toDouble()));
  if (cutoff->last > kMostSummedTerms) return;
  const double sum = sectorSeries(s.delta, cutoff->last);
  answer.step("add-terms", "Add the terms", prose("The tolerance bounds the error of $f$, not of the area."),
              {series, partialSums(s.delta, cutoff->last)});
  answer.result("series", "Sector function by the series", math("s_n"), sum);
  answer.check(prose("The partial sum lies within $ε$ of $f(δ)$, up to rounding."),
               std::abs(sum - factor) <= tolerance.toDouble() + 1e-9 * factor);
}

void writeAngleIdentities(Answer& answer, const Sector& s) {
  if (s.delta == 1) return;
  const NamedPoint a{s.a, math("a")}, b{s.b, math("b")};
  const auto cTimes = [&](int sign) { return NamedPoint{{s.c[0] * sign, s.c[1] * sign}, multipleOf(sign, math("c"))}; };
  const bool sameSigns = s.x.sign() == s.y.sign();
  // On a hyperbola, the one of ±c that shares its branch with a and b.
  const int sign = sameSigns ? s.x.sign() : s.isElliptic() ? 1 : polar(s.conic, s.a, s.c).sign();
  std::array arc{a, cTimes(sign), b};
  if (!sameSigns) std::swap(arc[1], arc[s.x.sign() == sign ? 0 : 2]);
  const auto [first, firstName] = angleOf(arc[0], arc[1], arc[2]);
  const auto [second, secondName] = angleOf(arc[1], arc[2], arc[0]);
  const auto [whole, wholeName] = angleOf(arc[0], arc[2], arc[1]);
  answer.section("The angles");
  answer.step("angles-along-arc", "Angles along an arc add up",
              prose("The angle is the sector’s area times $2\\sqrt{\\abs{\\det M}}$, where $xMx^t = 1$ is the conic. "
                    "The point $#$ lies on the arc between $#$ and $#$, so it splits their sector in two.",
                    arc[1].name, arc[0].name, arc[2].name),
              {math("# + # = #", firstName, secondName, wholeName),
               math("# + # ≈ #", toFormula(first), toFormula(second), toFormula(whole))});
  answer.check("The two angles along an arc, each from its own coefficient, add up to the angle of the whole arc.",
               agree(first + second, whole));
  if (!s.isElliptic() || !sameSigns) return;
  const NamedPoint c = cTimes(-sign);
  const auto [ab, abName] = angleOf(a, b, c);
  const auto [bc, bcName] = angleOf(b, c, a);
  const auto [ca, caName] = angleOf(c, a, b);
  answer.step(
      "three-angles-make", "Three angles make a full turn",
      prose("The origin lies inside the triangle of $a$, $b$ and $#$, so their sectors fill the ellipse.", c.name),
      {math("# + # + # = 2π", abName, bcName, caName),
       math("# ≈ #", sumOf(formulasOf(std::vector{ab, bc, ca})), toFormula(ab + bc + ca))});
  answer.check(prose("The three angles around the ellipse add up to $2π$."), agree(ab + bc + ca, 2 * std::numbers::pi));
}

}  // namespace quadrica::geometry
