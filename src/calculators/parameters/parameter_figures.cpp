#include "calculators/parameters/parameter_figures.hpp"

#include <cmath>

#include "calculators/kit/drawing.hpp"
#include "math/cases/families.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/numeric/symmetric_eigen.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {
namespace {

constexpr int kCurvePoints = 160;
constexpr double kLargestDrawn = 1e12;
constexpr int kMarkDigits = 15;

/// A root that has no exact text is meant by a decimal that is very near to it.
std::size_t cellHolding(std::vector<Cell>& cells, const Scalar& value) {
  for (std::size_t k = 1; k < cells.size(); k += 2) {
    const Scalar root = cells[k].exact ? *cells[k].exact : cells[k].position();
    if (!cells[k].exact && (abs(value - root) * pow(Scalar(10), kMarkDigits - 2) - abs(root)).sign() < 0) return k;
    if (const int side = (value - root).sign(); side <= 0) return side == 0 ? k : k - 1;
  }
  return cells.size() - 1;
}

Slider sliderFor(CaseTable& table, double value) {
  Cases& cases = table.cases();
  Slider slider{.input = "at", .label = letterFormula(table.letters()[0]), .value = value};
  for (std::size_t k = 1; k < cases.cells.size(); k += 2) {
    if (cases.answers[k] == cases.answers[k - 1] && cases.answers[k] == cases.answers[k + 1]) continue;
    Cell& cell = cases.cells[k];
    slider.marks.push_back({cell.position().toDouble(),
                            cell.exact ? cell.exact->toString() : toDecimal(cell.position(), kMarkDigits),
                            table.rootAt(k)});
  }
  const double low = slider.marks.empty() ? 0 : slider.marks.front().value;
  const double high = slider.marks.empty() ? 0 : slider.marks.back().value;
  const double margin = high > low ? (high - low) / 2 : 3;
  const double unit = std::pow(10, std::floor(std::log10(margin)));
  slider.minimum = std::floor(std::min(low - margin, value) / unit) * unit;
  slider.maximum = std::ceil(std::max(high + margin, value) / unit) * unit;
  slider.step = unit / 20;
  return slider;
}

/// Their real parts, ascending; none where an entry is too large to draw.
std::vector<double> eigenvaluesAt(const Matrix<Scalar>& a, const std::string& letter, double value) {
  const Matrix<double> numbers = a.map([&](const Scalar& entry) { return approximately(entry, {{letter, value}}); });
  const auto isDrawn = [](double entry) { return std::abs(entry) < kLargestDrawn; };
  if (!std::all_of(numbers.entries().begin(), numbers.entries().end(), isDrawn)) return {};
  if (a.isSymmetric()) return symmetricEigenvalues(numbers);
  std::vector<double> parts = floatingEigen(numbers, false).value_or(FloatingEigen()).real;
  std::sort(parts.begin(), parts.end());
  return parts;
}

Figure eigenvalueFigure(CaseTable& table, const Matrix<Scalar>& a, const Slider& slider) {
  const std::string& letter = table.letters()[0];
  Figure figure{
      .title = (a.isSymmetric() ? "The eigenvalues against " : "The real parts of the eigenvalues against ") + letter,
      .description =
          "A curve for each eigenvalue. Dashed lines stand at the special values, and dots at the "
          "value of the slider.",
      .equalScales = false};
  figure.xAxis.label = slider.label;
  figure.yAxis.label = letter == "λ" ? Formula::words("eigenvalue") : math("λ");
  // The curves are drawn from one special value to the next, and stop short of a pole.
  const Scalar denominator(commonDenominator(a.entries()));
  std::vector<std::pair<double, bool>> ends{{slider.minimum, false}};
  for (Cell& cell : table.cases().cells) {
    const double x = cell.position().toDouble();
    if (cell.isRoot() && x > slider.minimum && x < slider.maximum) ends.emplace_back(x, cell.vanishes(denominator));
  }
  ends.emplace_back(slider.maximum, false);
  std::vector<double> heights{0};
  for (std::size_t piece = 1; piece < ends.size(); ++piece) {
    const auto [from, startsAtPole] = ends[piece - 1];
    const auto [to, endsAtPole] = ends[piece];
    const int count = 4 + static_cast<int>(kCurvePoints * (to - from) / (slider.maximum - slider.minimum));
    const std::size_t first = figure.paths.size();
    figure.paths.resize(first + a.rows());
    for (int k = startsAtPole; k <= count - endsAtPole; ++k) {
      const double x = from + (to - from) * k / count;
      std::size_t index = 0;
      for (const double y : eigenvaluesAt(a, letter, x)) {
        Path& curve = figure.paths[first + index];
        curve.style.colour = static_cast<Colour>(index++ % 4);
        curve.points.push_back({x, y});
        heights.push_back(y);
      }
    }
  }
  std::sort(heights.begin(), heights.end());
  const std::size_t cut = denominator.hasLetters() ? heights.size() / 12 : 0;
  figure.view = {{slider.minimum, std::min(heights[cut], -1.0)},
                 {slider.maximum, std::max(heights[heights.size() - 1 - cut], 1.0)}};
  for (const SliderMark& mark : slider.marks)
    figure.lines.push_back({{mark.value, 0}, {0, 1}, {Colour::Muted, "special values", true, true}});
  Dots& dots = figure.dots.emplace_back(Dots{.style = {Colour::Ink}});
  for (const double y : eigenvaluesAt(a, letter, slider.value)) dots.points.push_back({slider.value, y});
  return figure;
}

}  // namespace

void drawWithSlider(const Inputs& inputs, Answer& answer, CaseTable& table, const Matrix<Scalar>& square,
                    const PictureAt& pictureAt) {
  if (!table.isOnLine()) {
    if (inputs.has("at")) answer.warn("The value of the parameter is used only where there is exactly one.");
    return;
  }
  Cases& cases = table.cases();
  const Scalar value = inputs.has("at") ? inputs.number("at") : *cases.cells[(cases.cells.size() + 1) / 4 * 2].exact;
  const Substitution values{{table.letters()[0], value}};
  const std::size_t cell = cellHolding(cases.cells, value);
  const Prose& words = table.outcome(cases.answers[cell]).words;
  if (inputs.has("at")) {
    const Formula where = cases.cells[cell].exact ? toFormula(value) : table.rootAt(cell);
    Result& shown =
        answer.show("At the chosen value", {},
                    math("# = # \\quad #", letterFormula(table.letters()[0]), where, Formula::row(words.parts)));
    auto opening = cases.cells[cell].exact ? table.openingAt(values, cases.answers[cell], false) : std::nullopt;
    if (opening) shown.details.push_back(std::move(*opening));
  }
  if (!answer.wantsSteps()) return;
  const Slider slider = sliderFor(table, value.toDouble());
  const double width = slider.maximum - slider.minimum;
  if (!(width < kLargestDrawn && width * kLargestDrawn > std::abs(slider.maximum) + 1)) return;
  std::vector<Figure> figures;
  if (std::optional<Figure> picture = pictureAt ? pictureAt(values, words) : std::nullopt)
    figures.push_back(std::move(*picture));
  figures.push_back(eigenvalueFigure(table, square, slider));
  figures.front().sliders = {slider};
  for (Figure& figure : figures) addIfDrawable(answer, std::move(figure));
}

}  // namespace quadrica::parametric
