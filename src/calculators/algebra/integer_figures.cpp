#include "calculators/algebra/integer_figures.hpp"

#include <cmath>
#include <numbers>

#include "calculators/kit/drawing.hpp"
#include "calculators/kit/lattice_figures.hpp"
#include "calculators/kit/wording.hpp"
#include "math/integers/unit_group.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostSquares = 120;
constexpr int kLargestNormOfMultiples = 1600;
constexpr int kLargestNormOfPrimes = 400;
constexpr int kLargestClock = 60;

Point toPoint(const Gaussian& a) { return {a.re.toDouble(), a.im.toDouble()}; }

/// `latticeFigure` with the axes of the complex plane.
Figure gaussianFigure(std::string title, std::string description, double reach) {
  Figure figure = latticeFigure(std::move(title), std::move(description), reach);
  figure.xAxis.label = math("\\op{Re}");
  figure.yAxis.label = math("\\op{Im}");
  return figure;
}

}  // namespace

void drawSquares(Answer& answer, const std::vector<EuclidRow<Scalar>>& rows) {
  Integer squares;
  for (const EuclidRow<Scalar>& row : rows) squares += row.quotient.integer();
  if (rows.size() < 3 || squares.isZero() || squares > kMostSquares) return;
  Figure figure{.title = "Cutting squares from a rectangle",
                .description =
                    "From a rectangle with the sides a and b, the largest possible square is cut again and again. The "
                    "last square tiles all the others: its side is the greatest common divisor."};
  figure.xAxis = {.label = math("\\abs{a}"), .integral = true};
  figure.yAxis = {.label = math("\\abs{b}"), .integral = true};
  Point corner;
  for (std::size_t k = 2; k < rows.size(); ++k) {
    const double side = rows[k - 1].remainder.toDouble();
    const Style style = k + 1 == rows.size() ? Style{Colour::Secondary, "side: the gcd"}
                                             : Style{k % 2 == 0 ? Colour::Primary : Colour::Tertiary};
    for (std::int64_t count = 0; count < rows[k].quotient.integer(); ++count) {
      const Point far{corner.x + side, corner.y + side};
      figure.paths.push_back({{corner, {far.x, corner.y}, far, {corner.x, far.y}}, style, Path::Shape::Filled});
      if (count == 0 && side * 16 > std::max(rows[0].remainder.toDouble(), rows[1].remainder.toDouble())) {
        figure.labels.push_back({{corner.x + side / 2, corner.y + side / 2}, toFormula(rows[k - 1].remainder)});
      }
      (k % 2 == 0 ? corner.x : corner.y) += side;
    }
  }
  answer.figure(std::move(figure));
}

void drawMultiples(Answer& answer, const Gaussian& a, const Gaussian& b, const Gaussian& gcd) {
  const Integer norm = std::max(a.norm(), b.norm());
  if (gcd.isZero() || norm > kLargestNormOfMultiples) return;
  const double reach = isqrt(norm).toDouble() + 2;
  Figure figure = gaussianFigure(
      "The multiples of the gcd",
      "The multiples of the gcd form a square lattice in the complex plane, the coarsest that holds both a and b.",
      reach);
  figure.dots.push_back({latticePoints(toPoint(gcd), toPoint(gcd * Gaussian(0, 1)), reach),
                         {.colour = Colour::Muted, .legend = "multiples of the gcd", .thin = true}});
  figure.dots.push_back({{toPoint(a), toPoint(b)}, {Colour::Primary}, {math("a"), math("b")}});
  figure.paths.push_back(arrowTo(toPoint(gcd), {Colour::Secondary, "the gcd"}));
  answer.figure(std::move(figure));
}

void drawGaussianPrimes(Answer& answer, const GaussianFactorisation& found) {
  if (found.factors.empty() || found.factors.back().prime.norm() > kLargestNormOfPrimes) return;
  const double reach = isqrt(found.factors.back().prime.norm()).toDouble() + 3;
  Figure figure = gaussianFigure(
      "The primes of ℤ[i]", "The Gaussian primes near 0 in the complex plane, with the factors of n marked.", reach);
  Dots primes{.style = {.colour = Colour::Muted, .legend = "Gaussian primes", .thin = true}};
  for (const Point& point : latticePoints({1, 0}, {0, 1}, reach)) {
    const Gaussian z(static_cast<int>(point.x), static_cast<int>(point.y));
    const Integer onAxis = (z.re * z.im).isZero() ? abs(z.re + z.im) : 0;
    if (isProbablePrime(z.norm()) || (onAxis % 4 == 3 && isProbablePrime(onAxis))) primes.points.push_back(point);
  }
  Dots factors{.style = {Colour::Primary, "factors of n"}};
  for (const auto& power : found.factors) {
    factors.points.push_back(toPoint(power.prime));
    factors.labels.push_back(toFormula(power.prime));
  }
  figure.dots = {std::move(primes), std::move(factors)};
  answer.figure(std::move(figure));
}

void drawClock(Answer& answer, const Integer& modulus, const Integer& a) {
  if (modulus < 3 || modulus > kLargestClock) return;
  const auto place = [&](const Integer& residue, double radius) {
    const double angle = 2 * std::numbers::pi * residue.toDouble() / modulus.toDouble();
    return Point{radius * std::sin(angle), radius * std::cos(angle)};
  };
  Figure figure{.title = "Multiplying by " + a.toString() + " modulo " + modulus.toString(),
                .description =
                    "The residues stand on a clock face. An arrow leads from each unit to its product with the "
                    "element. The cycle through 1 is the element’s subgroup, and the other cycles are its cosets."};
  figure.xAxis = figure.yAxis = {.hidden = true};
  Dots units{.style = {Colour::Ink, "units"}};
  Dots others{.style = {.colour = Colour::Muted, .legend = "not units", .thin = true}, .hollow = true};
  for (int k = 0; k < modulus; ++k) {
    const bool isUnit = gcd(k, modulus) == 1;
    (isUnit ? units : others).points.push_back(place(k, 1));
    if (isUnit || modulus <= 30)
      figure.labels.push_back({place(k, 1.19), toFormula(k), isUnit ? Colour::Ink : Colour::Muted});
  }
  for (const std::vector<Integer>& coset : cosetsOf(a, modulus)) {
    const Style style = coset[0] == 1 ? Style{Colour::Primary, "the subgroup"}
                                      : Style{.colour = Colour::Secondary, .legend = "other cosets", .thin = true};
    for (std::size_t k = 0; a != 1 && k < coset.size(); ++k) {
      figure.paths.push_back({{place(coset[k], 0.97), place(coset[k] * a, 0.97)}, style, Path::Shape::Arrow});
    }
  }
  figure.dots = {std::move(others), std::move(units)};
  figure.view = Box{{-1.15, -1.15}, {1.15, 1.15}};
  answer.figure(std::move(figure));
}

}  // namespace quadrica
