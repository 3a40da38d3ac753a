#include "calculators/numerics/perturbation_figures.hpp"

#include <cmath>

#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica {
namespace {

constexpr double kLargestScale = 2;
constexpr int kBranchSteps = 80;
constexpr double kBandHeight = 0.3;

Figure numberLine(std::string title, std::string description) {
  return {.title = std::move(title),
          .description = std::move(description),
          .equalScales = false,
          .xAxis = {math("λ")},
          .yAxis = {.hidden = true},
          .lines = {{{}, {1, 0}, {.colour = Colour::Muted, .thin = true}}}};
}

Dots dotsAt(const std::vector<double>& values, double height, Style style) {
  Dots dots{.style = std::move(style)};
  for (const double value : values) dots.points.push_back({value, height});
  return dots;
}

Path band(double low, double high, const std::string& legend) {
  return {{{low, -kBandHeight}, {high, -kBandHeight}, {high, kBandHeight}, {low, kBandHeight}},
          {.colour = Colour::Tertiary, .legend = legend, .thin = true},
          Path::Shape::Filled};
}

Box lineView(double low, double high) {
  const double margin = high > low ? 0 : std::max(std::abs(low), 1.0);
  return {{low - margin, -1}, {high + margin, 1}};
}

}  // namespace

Figure spectraFigure(const std::vector<double>& ofA, const std::vector<double>& ofB, double radius) {
  Figure figure =
      numberLine("The spectra on a line",
                 "Each eigenvalue of the perturbed matrix lies within the spectral norm of the perturbation from "
                 "its partner among the eigenvalues of A.");
  for (std::size_t first = 0, last = 0; first < ofA.size(); first = ++last) {
    while (last + 1 < ofA.size() && ofA[last + 1] - ofA[last] <= 2 * radius) ++last;
    figure.paths.push_back(band(ofA[first] - radius, ofA[last] + radius, "bounds"));
  }
  figure.dots = {dotsAt(ofA, 0, {Colour::Primary, "eigenvalues of A"}),
                 dotsAt(ofB, kBandHeight / 2, {Colour::Secondary, "perturbed"})};
  figure.view = lineView(ofA.front() - radius, ofA.back() + radius);
  return figure;
}

Figure branchesFigure(const Matrix<double>& a, const Matrix<double>& change, double t) {
  Figure figure{.title = "The eigenvalues as the perturbation grows",
                .description =
                    "The eigenvalues of A + t(B − A) against t. Each stays inside the wedge that opens from its start.",
                .equalScales = false,
                .xAxis = {math("t")},
                .yAxis = {math("λ")}};
  const double opening = kLargestScale * maximumNorm(symmetricEigenvalues(change));
  for (const double start : symmetricEigenvalues(a)) {
    figure.paths.push_back({{{0, start}, {kLargestScale, start - opening}, {kLargestScale, start + opening}},
                            {.colour = Colour::Tertiary, .legend = "bounds", .thin = true},
                            Path::Shape::Filled});
  }
  std::vector<Path> branches(a.rows(), {.style = {Colour::Primary, "eigenvalues"}});
  for (int step = 0; step <= kBranchSteps; ++step) {
    const double scale = kLargestScale * step / kBranchSteps;
    const std::vector<double> values = symmetricEigenvalues(a + scale * change);
    for (std::size_t k = 0; k < values.size(); ++k) branches[k].points.push_back({scale, values[k]});
  }
  figure.paths.insert(figure.paths.end(), branches.begin(), branches.end());
  Dots now{.style = {Colour::Secondary, "at your t"}};
  for (const double value : symmetricEigenvalues(a + t * change)) now.points.push_back({t, value});
  figure.dots = {std::move(now)};
  figure.sliders = {scaleSlider(t)};
  return figure;
}

Figure residualBoundFigure(const std::vector<double>& ofA, double mu, double bound) {
  Figure figure = numberLine("The guess and its bound", "The interval around μ holds at least one eigenvalue of A.");
  figure.paths = {band(mu - bound, mu + bound, "holds an eigenvalue")};
  figure.dots = {dotsAt(ofA, 0, {Colour::Primary, "eigenvalues of A"}),
                 {{{mu, kBandHeight / 2}}, {Colour::Secondary}, {math("μ")}}};
  const double width = std::max({ofA.back() - ofA.front(), maximumNorm(ofA) / 10, 1e-100});
  const double step = std::pow(10, std::floor(std::log10(width)) - 2);
  const double low = std::floor((ofA.front() - width / 4) / step) * step;
  const double high = std::ceil((ofA.back() + width / 4) / step) * step;
  figure.view = lineView(std::min(low, mu), std::max(high, mu));
  figure.sliders = {{"mu", math("μ"), low, high, step, mu}};
  return figure;
}

Slider scaleSlider(double t) { return {"t", math("t"), 0, kLargestScale, 0.01, t}; }

}  // namespace quadrica
