#include "calculators/quadrics/conic_results.hpp"

#include <cmath>
#include <numbers>

#include "calculators/kit/estimates.hpp"
#include "calculators/quadrics/quadric_axes.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica {
namespace {

/// Shows the equations, and stores each line as [α, β, γ] for αx + βy = γ.
void showLines(Answer& answer, const char* name, const char* label, const std::vector<StraightLine>& lines,
               const QuadricInHand& given) {
  if (lines.empty()) return;
  const Formula x = letterFormula(given.variables[0]);
  const Formula y = letterFormula(given.variables[1]);
  Matrix<Estimate> rows;
  std::vector<Formula> equations;
  for (const StraightLine& line : lines) {
    rows.appendRow(line.slope ? std::vector<Estimate>{-*line.slope, 1, line.offset}
                              : std::vector<Estimate>{1, 0, line.offset});
    const bool isExact = isReadable(line.offset) && (!line.slope || isReadable(*line.slope));
    equations.push_back(
        math(isExact ? "# = #" : "# ≈ #", line.slope ? y : x,
             sumOf({line.slope ? estimatedMultiple(*line.slope, x) : Formula(), estimatedMultiple(line.offset, {})})));
  }
  answer.value(name, rows);
  answer.show(label, {}, spaced(equations));
}

void showFoci(Answer& answer, const PrincipalAxes& frame, const ConicFeatures& features) {
  answer.value("foci", features.foci);
  const bool isSingle = features.foci.rows() == 1;
  std::vector<Formula> points;
  for (std::size_t k = 0; k < features.foci.rows(); ++k) {
    points.push_back(stated(isSingle ? math("F") : math("F_#", k + 1), features.foci.row(k)));
  }
  answer.show(isSingle ? "Focus" : "Foci", {}, spaced(points));
  showEstimate(answer, "eccentricity", "Eccentricity", math("ε"), *features.eccentricity);
  const int second = frame.coefficients[1].sign();
  if (second == 0) {
    points.insert(points.begin(), stated(math("p"), frame.rightSide / (frame.coefficients[0] * 4)));
    answer.step("place-foci", "Place the focus and the directrix",
                prose("Written as $u^2 = 4pv$, the parabola has its focus at the distance $p$ from the vertex along "
                      "its axis, and its directrix as far on the other side."),
                points);
  } else if (!isSingle) {
    points.insert(points.begin(),
                  stated(math(second > 0 ? "d^2 = a^2 − b^2" : "d^2 = a^2 + b^2"),
                         frame.rightSide / frame.coefficients[0] - frame.rightSide / frame.coefficients[1]));
    answer.step(
        "place-foci", "Place the foci",
        prose(
            "They lie on the first axis, at the distance $d$ on either side of the centre. The eccentricity is $d/a$.#",
            second < 0 ? prose(" The asymptotes are the lines $q(x − c) = 0$.") : Prose()),
        points);
  }
}

void showArea(Answer& answer, const QuadricInHand& given) {
  const Scalar squared = pow(given.centres->level, 2) / determinant(given.quadric.p);
  const Estimate factor = rootOf(squared);
  const Estimate area = factor * Estimate::around(std::numbers::pi, 1e-15);
  const Formula exact = isReadable(factor) ? estimatedMultiple(factor, math("π")) : math("π \\sqrt#", squared);
  Result& shown = showEstimate(answer, "area", "Area", math("πab"), area);
  shown.approximate = false;
  shown.decimal = std::exchange(shown.value, exact);
  shown.note = prose("This is $π/\\sqrt{\\det M}$.");
}

}  // namespace

bool hasFamiliarAngle(const Matrix<Scalar>& p) {
  const Scalar square = pow((p(0, 0) - p(1, 1)) / (p(0, 1) * 2), 2);
  return square.isZero() || square * 3 == 1 || square == 1 || square == 3;
}

void showConicFeatures(Answer& answer, const QuadricInHand& given, const PrincipalAxes& frame,
                       const ConicFeatures& features) {
  if (!given.quadric.p.isDiagonal()) {
    const double degrees =
        std::atan2(frame.axes(0, 1).toDouble(), frame.axes(0, 0).toDouble()) * 180 / std::numbers::pi;
    Result& angle = answer.result("angle", "The first principal axis lies at", math("φ"), degrees);
    angle.approximate = !hasFamiliarAngle(given.quadric.p);
    angle.value = math("#°", angle.value);
  }
  if (features.eccentricity) showFoci(answer, frame, features);
  showLines(answer, "asymptotes", "Asymptotes", features.asymptotes, given);
  if (features.directrix) showLines(answer, "directrix", "Directrix", {*features.directrix}, given);
  showLines(answer, "lines", features.lines.size() == 1 ? "The line" : "The lines", features.lines, given);
  if (features.eccentricity && frame.coefficients[1].sign() > 0) showArea(answer, given);
}

}  // namespace quadrica
