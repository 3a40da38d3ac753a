#include <cmath>
#include <numbers>

#include "base/text.hpp"
#include "calculators/binary/form_figures.hpp"
#include "calculators/kit/binary_forms.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLabelledBits = 17;
constexpr std::size_t kMostLabelledForms = 30;
constexpr std::size_t kMostDrawnMoves = 6;
/// A point above this height calls for a logarithmic axis; one above the second cannot be drawn.
constexpr double kTallest = 5;
constexpr double kUndrawable = 1e30;

/// The root of f(τ, 1) in the upper half-plane.
Point rootOf(const BinaryForm& f) {
  return {Rational(-f.b, 2 * f.a).toDouble(), std::sqrt(Rational(-f.discriminant(), 4 * f.a * f.a).toDouble())};
}

Formula labelOf(const BinaryForm& f) { return f.bitLength() <= kLabelledBits ? toFormula(f) : Formula(); }

std::vector<Point> arc(double centre, double radius, double fromAngle, double toAngle) {
  constexpr int kPieces = 36;
  std::vector<Point> points(kPieces + 1);
  for (int i = 0; i <= kPieces; ++i) {
    const double angle = std::numbers::pi * (fromAngle + (toAngle - fromAngle) * i / kPieces);
    points[i] = {centre + radius * std::cos(angle), radius * std::sin(angle)};
  }
  return points;
}

Figure halfPlane(std::string title, std::string description, const Box& view) {
  Figure figure{.title = std::move(title), .description = std::move(description), .view = view};
  figure.xAxis.label = math("\\op{Re} τ");
  figure.yAxis.label = math("\\op{Im} τ");
  Path domain{arc(0, 1, 1.0 / 3, 2.0 / 3),
              {.colour = Colour::Muted, .legend = "fundamental domain", .thin = true},
              Path::Shape::Filled};
  domain.points.push_back({-0.5, 20 * view.high.y});
  domain.points.push_back({0.5, 20 * view.high.y});
  figure.paths.push_back(std::move(domain));
  return figure;
}

/// The edges of the largest images of the domain.
void addTiles(Figure& figure, int from, int to) {
  const Style style{.colour = Colour::Muted, .thin = true};
  for (int k = from; k <= to; ++k) {
    figure.paths.push_back({{{k + 0.5, 0}, {k + 0.5, 20 * figure.view->high.y}}, style});
    figure.paths.push_back({arc(k, 1, 0, 1), style});
    for (const double third : {-1.0 / 3, 1.0 / 3}) figure.paths.push_back({arc(k + third, 1.0 / 3, 0, 1), style});
  }
}

/// A sentence that says which form each label stands for, or "" if the forms are their own labels.
std::string keyOf(const std::vector<NamedForms>& sets) {
  std::vector<std::string> entries;
  for (const NamedForms& set : sets) {
    for (std::size_t k = 0; k < set.labels.size(); ++k) {
      const std::string entry = toText(set.labels[k]) + " = " + toText(toFormula(set.forms[k]));
      entries.push_back(join(split(entry, " "), "\u00A0"));
    }
  }
  return entries.empty() ? "" : " Here " + join(entries, ", ") + ".";
}

}  // namespace

void drawReductionPath(Answer& answer, const FormReduction& reduction) {
  if (!answer.wantsSteps()) return;
  const std::vector<ReductionMove>& moves = reduction.moves;
  const std::size_t first = moves.size() - std::min(moves.size(), kMostDrawnMoves);
  BinaryForm form = first == 0 ? reduction.beforeMoves : moves[first - 1].form;
  Dots earlier{.style = {.colour = Colour::Ink, .thin = true}};
  std::vector<Path> arrows;
  const auto addArrow = [&](const BinaryForm& next, const Style& style) {
    if (next == form) return;
    earlier.points.push_back(rootOf(form));
    earlier.labels.push_back(labelOf(form));
    arrows.push_back({{rootOf(form), rootOf(next)}, style, Path::Shape::Arrow});
    form = next;
  };
  for (std::size_t i = first; i < moves.size(); ++i) {
    addArrow(form.swapped(), {.colour = Colour::Secondary, .legend = "swap: τ → −1/τ", .dashed = true});
    addArrow(moves[i].form, {Colour::Primary, "shift: τ → τ − n"});
  }

  const Point end = rootOf(reduction.form);
  Box view{{-0.9, 0}, {0.9, std::max(1.4, 1.15 * end.y)}};
  for (const Point& point : earlier.points) {
    view.low.x = std::min(view.low.x, point.x - 0.4);
    view.high.x = std::max(view.high.x, point.x + 0.4);
  }
  const double width = view.high.x - view.low.x;
  if (!(view.high.y < kUndrawable && width < kUndrawable)) return;
  const bool isWhole = moves.size() - first == reduction.moveCount;
  Figure figure =
      halfPlane(isWhole ? "The path into the fundamental domain" : "The last moves into the fundamental domain",
                "A definite form is drawn as the root τ of f(τ, 1) in the upper half-plane. Swaps and shifts "
                "carry it into the shaded domain, where the reduced forms lie.",
                view);
  figure.equalScales = view.high.y < 3 * width && width < 5 * view.high.y;
  if (width < 20) addTiles(figure, static_cast<int>(view.low.x) - 4, static_cast<int>(view.high.x) + 4);
  figure.paths.insert(figure.paths.end(), arrows.begin(), arrows.end());
  figure.dots = {{{end}, {Colour::Tertiary, "reduced form"}, {labelOf(reduction.form)}}, std::move(earlier)};
  answer.figure(std::move(figure));
}

void drawReducedForms(Answer& answer, const std::string& title, const std::vector<NamedForms>& sets) {
  if (!answer.wantsSteps()) return;
  std::size_t count = 0;
  for (const NamedForms& set : sets) count += set.forms.size();
  std::vector<Dots> dots;
  std::vector<BinaryForm> labelled;
  double top = 1.4;
  for (const NamedForms& set : sets) {
    const auto colour = static_cast<Colour>(dots.size() % 4);
    Dots& drawn = dots.emplace_back(Dots{.style = {colour, set.legend, false, count > 100}});
    for (const BinaryForm& form : set.forms) {
      top = std::max(top, 1.15 * drawn.points.emplace_back(rootOf(form)).y);
      if (count > kMostLabelledForms) continue;
      const bool isNew = std::find(labelled.begin(), labelled.end(), form) == labelled.end();
      drawn.labels.push_back(isNew ? labelOf(form) : Formula());
      labelled.push_back(form);
    }
    if (!set.labels.empty()) drawn.labels = set.labels;
  }
  if (!(top < kUndrawable)) return;
  Figure figure = halfPlane(title,
                            "Each reduced form [a, b, c] is drawn as the point τ = (−b + √Δ)/2a of the fundamental "
                            "domain. Off its edge, inverse classes are mirror images. The neutral class lies highest.",
                            {{-0.75, 0.75}, {0.75, top}});
  figure.description += keyOf(sets);
  figure.equalScales = top < kTallest / 2;
  figure.yAxis.logarithmic = top > kTallest;
  figure.dots = std::move(dots);
  answer.figure(std::move(figure));
}

}  // namespace quadrica
