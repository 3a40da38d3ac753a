#include "calculators/kit/sign_figure.hpp"

#include <cmath>

#include "calculators/kit/drawing.hpp"
#include "math/forms/definiteness.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica {
namespace {

const char* descriptionOf(Definiteness definiteness) {
  switch (definiteness) {
    case Definiteness::PositiveDefinite:
      return "q is positive everywhere but at the origin; its level curves are ellipses.";
    case Definiteness::NegativeDefinite:
      return "q is negative everywhere but at the origin; its level curves are ellipses.";
    case Definiteness::PositiveSemidefinite: return "q is 0 along one line through the origin and positive elsewhere.";
    case Definiteness::NegativeSemidefinite: return "q is 0 along one line through the origin and negative elsewhere.";
    case Definiteness::Indefinite:
      return "q is 0 along two lines through the origin. It is positive in two of the sectors between them and "
             "negative in the other two; its level curves are hyperbolas.";
    case Definiteness::Zero: break;
  }
  return "q is 0 everywhere.";
}

/// The k for which the curves q = ±10ᵏ have a handy size; 0 if that will do.
int levelExponent(const Matrix<Scalar>& p) {
  const Rational size = largestAbsoluteEntry(p).surd().approximate(8);
  const double digits =
      (static_cast<double>(size.numerator().bitLength()) - static_cast<double>(size.denominator().bitLength())) *
      std::log10(2.0);
  return std::abs(digits) < 1.3 ? 0 : static_cast<int>(std::lround(digits));
}

}  // namespace

Figure signFigure(const QuadraticForm& form, const std::vector<std::pair<Formula, std::vector<Scalar>>>& vectors) {
  const Signature counts = signature(form.matrix);
  const int exponent = levelExponent(form.matrix);
  const Matrix<Scalar> p = pow(Scalar(10), -exponent) * form.matrix;
  const std::string level = exponent == 0 ? "1" : toDecimal(pow(Rational(10), exponent), 6);
  const double a = p(0, 0).toDouble();
  const double b = 2 * p(0, 1).toDouble();
  const double c = p(1, 1).toDouble();

  Figure figure = figureIn(form.variables, "The sign of q", descriptionOf(definitenessOf(counts)));
  figure.signField = SignField{{a, b, c}};
  if (counts.positive > 0) figure.conics.push_back({{a, b, c, 0, 0, -1}, {Colour::Primary, "q = " + level}});
  if (counts.negative > 0) figure.conics.push_back({{a, b, c, 0, 0, 1}, {Colour::Secondary, "q = −" + level}});
  if (counts.positive == 1 || counts.negative == 1) {
    figure.conics.push_back({{a, b, c, 0, 0, 0}, {.colour = Colour::Muted, .legend = "q = 0", .thin = true}});
  }

  const double largestEigenvalue = std::abs(a + c) / 2 + std::hypot(a - c, b) / 2;
  double reach = form.matrix.isZero() ? 1 : 2 / std::sqrt(largestEigenvalue);
  for (const auto& [name, vector] : vectors) {
    const Point tip = pointOf(vector);
    if (!std::isfinite(tip.x) || !std::isfinite(tip.y)) continue;
    figure.paths.push_back(arrowTo(tip, {Colour::Ink}));
    figure.dots.push_back({{tip}, {Colour::Ink}, {name}});
    reach = std::max({reach, 1.2 * std::abs(tip.x), 1.2 * std::abs(tip.y)});
  }
  figure.view = squareView(reach);
  return figure;
}

}  // namespace quadrica
