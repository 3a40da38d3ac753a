#include "calculators/forms/definiteness_ranges.hpp"

#include <cmath>

#include "calculators/forms/signature_steps.hpp"
#include "math/forms/definiteness.hpp"
#include "math/polynomials/factorisation.hpp"

namespace quadrica {
namespace {

constexpr int kDigits = 12;
constexpr int kCurvePoints = 200;

/// An end of a range: exact where it is rational or quadratic, else rounded.
struct Bound {
  Formula formula;
  Value value;
  double position = 0;
};

std::vector<Bound> boundsOf(SignatureChart& chart, Answer& answer) {
  const std::vector<PolynomialFactor> factors = factoriseOverRationals(chart.deciding);
  std::vector<Bound> bounds;
  bool rounds = false;
  for (RealRoot& root : chart.breaks) {
    const Rational near = root.approximate(64);
    Bound bound{numeral(toDecimal(near, kDigits)), near.toDouble(), near.toDouble()};
    bool isExact = false;
    for (const PolynomialFactor& factor : factors) {
      if (factor.polynomial.degree() > 2 || root.signOf(factor.polynomial) != 0) continue;
      const std::vector<Scalar> roots = rootsOfLowDegree(factor.polynomial);
      const Scalar& exact = root.signOf(factor.polynomial.derivative()) < 0 ? roots.front() : roots.back();
      bound = {toFormula(exact), toValue(exact), bound.position};
      isExact = true;
    }
    rounds |= !isExact;
    bounds.push_back(std::move(bound));
  }
  if (rounds)
    answer.warn(prose("Bounds written as decimals are roots of degree 3 or more, rounded to # digits.", kDigits));
  return bounds;
}

/// The real line falls into cells: interval 0, break 0, interval 1, … A range is a run of cells of one class.
struct Range {
  std::size_t first;
  std::size_t last;
  std::string name;
};

std::vector<Range> rangesOf(const SignatureChart& chart) {
  std::vector<Range> ranges;
  for (std::size_t cell = 0; cell <= 2 * chart.breaks.size(); ++cell) {
    const std::string name = classNameOf((cell % 2 == 0 ? chart.atSamples : chart.atBreaks)[cell / 2]);
    if (ranges.empty() || ranges.back().name != name) ranges.push_back({cell, cell, name});
    ranges.back().last = cell;
  }
  return ranges;
}

Formula conditionOf(const Range& range, const std::vector<Bound>& bounds, const Formula& t) {
  const bool hasLow = range.first > 0;
  const bool hasHigh = range.last < 2 * bounds.size();
  if (!hasLow && !hasHigh) return math("# ∈ ℝ", t);
  if (range.first == range.last && range.first % 2 == 1) return math("# = #", t, bounds[range.first / 2].formula);
  if (!hasHigh) return math(range.first % 2 == 1 ? "# ≥ #" : "# > #", t, bounds[(range.first - 1) / 2].formula);
  const Formula upper = math(range.last % 2 == 1 ? "# ≤ #" : "# < #", t, bounds[range.last / 2].formula);
  return hasLow ? math(range.first % 2 == 1 ? "# ≤ #" : "# < #", bounds[(range.first - 1) / 2].formula, upper) : upper;
}

Value valueOf(const Range& range, const std::vector<Bound>& bounds) {
  return Value::List{range.name, range.first > 0 ? bounds[(range.first - 1) / 2].value : Value("-inf"),
                     range.last < 2 * bounds.size() ? bounds[range.last / 2].value : Value("inf"), range.first % 2 == 1,
                     range.last % 2 == 1};
}

void writeSteps(Answer& answer, const SignatureChart& chart, const std::vector<Bound>& bounds,
                const std::string& letter, std::size_t size) {
  const Formula t = letterFormula(letter);
  std::vector<Formula> roots;
  roots.reserve(bounds.size());
  for (const Bound& bound : bounds) roots.push_back(bound.formula);
  const Prose deciding = chart.genericRank == size
                             ? prose("the determinant")
                             : prose("the sum of the principal #×# minors, since all larger minors vanish",
                                     chart.genericRank, chart.genericRank);
  answer.step("Find where the signature can change",
              prose("The eigenvalues move continuously with $#$, and change sign only by passing through 0. That "
                    "happens at the roots of #.#",
                    t, deciding, roots.empty() ? " It has no real root." : ""),
              {roots.empty() ? math("# ≠ 0", chart.deciding(Scalar::letter(letter)))
                             : math("# = 0 \\quad ⇔ \\quad # = #", chart.deciding(Scalar::letter(letter)), t,
                                    commaSeparated(roots))});
  std::vector<Formula> cells{Formula::words("range"), Formula::words("tested at"), Formula::words("signature")};
  for (std::size_t cell = 0; cell <= 2 * bounds.size(); ++cell) {
    const Signature& counts = (cell % 2 == 0 ? chart.atSamples : chart.atBreaks)[cell / 2];
    cells.insert(cells.end(), {conditionOf({cell, cell, ""}, bounds, t),
                               cell % 2 == 0 ? toFormula(chart.samples[cell / 2]) : bounds[cell / 2].formula,
                               math("(#, #)", counts.positive, counts.negative)});
  }
  answer.step("Test each root, and one value in each interval",
              prose("The signature $(r, s)$ counts the positive and the negative eigenvalues. The form is positive "
                    "definite where $r = #$, and negative definite where $s = #$.",
                    size, size),
              {Formula::table(3, std::move(cells), 0, true)});
}

Figure decidingCurve(const SignatureChart& chart, const std::vector<Bound>& bounds, const std::string& letter) {
  const double low = bounds.empty() ? -2 : bounds.front().position;
  const double high = bounds.empty() ? 2 : bounds.back().position;
  const double margin = high > low ? (high - low) / 3 : 2;
  Figure figure{.title = "Where the signature changes",
                .description = "The graph of the polynomial whose roots bound the ranges, with those roots marked.",
                .equalScales = false};
  figure.xAxis.label = letterFormula(letter);
  figure.yAxis.label = {};
  Path curve{.style = {Colour::Primary, "product of the eigenvalues that are not always 0"}};
  for (int k = 0; k <= kCurvePoints; ++k) {
    const double x = low - margin + (high - low + 2 * margin) * k / kCurvePoints;
    const double y = std::isfinite(x) ? chart.deciding(Rational::fromDouble(x)).toDouble() : x;
    if (std::isfinite(y)) curve.points.push_back({x, y});
  }
  figure.paths.push_back(std::move(curve));
  figure.dots.push_back({.style = {Colour::Secondary}});
  for (const Bound& bound : bounds) {
    figure.dots[0].points.push_back({bound.position, 0});
    figure.dots[0].labels.push_back(bound.formula);
  }
  return figure;
}

}  // namespace

void showDefinitenessRanges(Answer& answer, const Matrix<Scalar>& p, const std::string& letter) {
  SignatureChart chart = chartSignature(p, letter);
  const std::vector<Bound> bounds = boundsOf(chart, answer);
  const std::vector<Range> ranges = rangesOf(chart);
  const Formula t = letterFormula(letter);
  writeSteps(answer, chart, bounds, letter, p.rows());

  Value::List listed;
  std::vector<Formula> cells;
  Prose headline;
  for (const Range& range : ranges) {
    listed.push_back(valueOf(range, bounds));
    cells.insert(cells.end(), {conditionOf(range, bounds, t), Formula::words(range.name)});
    if (range.name.ends_with(" definite")) {
      headline += prose(headline.empty() ? "The form is # for $#$" : ", and # for $#$", range.name,
                        conditionOf(range, bounds, t));
    }
  }
  answer.headline(headline.empty() ? prose("No value of $#$ makes the form definite.", t) : headline + ".");
  answer.value("ranges", Value(std::move(listed)));
  if (ranges.size() == 1) answer.value("class", Value(ranges[0].name));
  answer.show("The class for each value", {}, Formula::table(2, std::move(cells), 1)).main = true;
  if (answer.wantsSteps()) answer.figure(decidingCurve(chart, bounds, letter));

  bool agrees = true;
  for (std::size_t k = 0; k < chart.samples.size(); ++k) {
    const auto atSample = [&](const Scalar& entry) { return substitute(entry, {{letter, chart.samples[k]}}); };
    agrees &= countSigns(diagonalise(p.map(atSample)).diagonal) == chart.atSamples[k];
  }
  answer.check(
      prose("Diagonalising at $# = #$ gives the same signatures.", t, commaSeparated(formulasOf(chart.samples))),
      agrees);
}

}  // namespace quadrica
