#include "calculators/analysis/function_plots.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "math/analysis/values.hpp"
#include "math/matrices/matrix.hpp"

namespace quadrica::analysis {
namespace {

using Code = Instruction::Code;
using Kind = Term::Kind;

constexpr int kGraphSamples = 900;
constexpr int kLevelSamples = 24;
constexpr std::size_t kBands = 16;
constexpr std::size_t kMostWantedLevels = 8;

double between(double low, double high, double share) { return low + (high - low) * share; }

/// Appends the term's instructions and returns the depth of stack that they need.
std::size_t compile(const Term& term, std::vector<Instruction>& program) {
  const auto emit = [&](Code code, std::size_t depth, double value = 0) {
    program.push_back({code, value});
    return depth;
  };
  if (program.size() > Contours::kMaxInstructions) return 0;
  if (term.isConstant()) return emit(Code::Constant, 1, term.range().middle());
  if (term.is(Kind::Variable)) return emit(term.index() == 0 ? Code::X : Code::Y, 1);
  if (term.is(Kind::Call)) {
    constexpr Code kCodes[] = {Code::Exp,  Code::Log,  Code::Sin,  Code::Cos,  Code::Tan,  Code::Asin,
                               Code::Acos, Code::Atan, Code::Sinh, Code::Cosh, Code::Tanh, Code::Abs};
    if (const auto plain = definitionOf(term.function(), term[0])) return compile(*plain, program);
    return emit(kCodes[static_cast<int>(term.function())], compile(term[0], program));
  }
  if (term.is(Kind::Power) && term[0].is(Kind::E)) return emit(Code::Exp, compile(term[1], program));
  if (term.is(Kind::Power) && isOddRoot(term[1]) && !(term[0].is(Kind::Call) && term[0].function() == Function::Abs)) {
    const Term size = Term::verbatim(Kind::Power, {Term::verbatim(Kind::Call, {term[0]}, Function::Abs), term[1]});
    const Term sign = Term::verbatim(Kind::Call, {term[0]}, Function::Sign);
    return compile(term[1].number().rational().numerator().isOdd() ? Term::verbatim(Kind::Product, {size, sign}) : size,
                   program);
  }
  std::size_t depth = compile(term[0], program);
  if (term.is(Kind::Power) && term[1].isInteger()) return emit(Code::IntegerPower, depth, term[1].number().toDouble());
  for (std::size_t i = 1; i < term.operands().size(); ++i) {
    depth = emit(term.is(Kind::Sum)       ? Code::Add
                 : term.is(Kind::Product) ? Code::Multiply
                                          : Code::Power,
                 std::max(depth, 1 + compile(term[i], program)));
  }
  return depth;
}

/// One level of a function that is sampled on a grid. An edge of the grid is named by its two corners.
class LevelTracer {
 public:
  LevelTracer(const Matrix<double>& values, const Box& box, double level) : values_(values), box_(box), level_(level) {
    const std::size_t width = values.columns();
    for (std::size_t corner = 0; corner + width < values.entries().size(); ++corner) {
      if (corner % width + 1 < width) linkCell(corner, width);
    }
  }

  std::vector<std::vector<Point>> curves() {
    std::vector<std::vector<Point>> all;
    while (!links_.empty()) {
      const Edge start = links_.begin()->first;
      std::vector<Point> points{crossing(start)};
      follow(start, points);
      std::reverse(points.begin(), points.end());
      follow(start, points);
      all.push_back(std::move(points));
    }
    return all;
  }

 private:
  using Edge = std::pair<std::size_t, std::size_t>;

  double heightAt(std::size_t corner) const { return values_.entries()[corner] - level_; }

  void linkCell(std::size_t corner, std::size_t width) {
    const std::size_t opposite = corner + width + 1;
    std::vector<Edge> crossed;
    for (const Edge& edge :
         {Edge{corner, corner + 1}, {corner + 1, opposite}, {corner + width, opposite}, {corner, corner + width}}) {
      if (!std::isfinite(heightAt(edge.first)) || !std::isfinite(heightAt(edge.second))) return;
      if ((heightAt(edge.first) > 0) != (heightAt(edge.second) > 0)) crossed.push_back(edge);
    }
    for (std::size_t k = 0; k < crossed.size(); ++k) links_.emplace(crossed[k], crossed[k ^ 1]);
  }

  Point crossing(const Edge& edge) const {
    const double share = heightAt(edge.first) / (heightAt(edge.first) - heightAt(edge.second));
    const std::size_t width = values_.columns();
    const auto place = [&](std::size_t from, std::size_t to) {
      return between(static_cast<double>(from), static_cast<double>(to), share) / static_cast<double>(width - 1);
    };
    return {between(box_.low.x, box_.high.x, place(edge.first % width, edge.second % width)),
            between(box_.low.y, box_.high.y, place(edge.first / width, edge.second / width))};
  }

  void follow(Edge at, std::vector<Point>& points) {
    for (auto link = links_.find(at); link != links_.end(); link = links_.find(at)) {
      const Edge next = link->second;
      links_.erase(link);
      auto back = links_.lower_bound(next);
      while (back->second != at) ++back;
      links_.erase(back);
      points.push_back(crossing(next));
      at = next;
    }
  }

  const Matrix<double>& values_;
  const Box& box_;
  double level_;
  std::multimap<Edge, Edge> links_;
};

Matrix<double> sampled(const PlaneFunction& f, const Box& box, int cells) {
  return Matrix<double>::generate(cells + 1, cells + 1, [&](std::size_t i, std::size_t j) {
    return f(between(box.low.x, box.high.x, static_cast<double>(j) / cells),
             between(box.low.y, box.high.y, static_cast<double>(i) / cells));
  });
}

PlaneFunction onPlane(const Term& f) {
  return [f](double x, double y) { return roundedAt(f, {x, y}); };
}

std::vector<double> finiteAscending(std::vector<double> values) {
  std::erase_if(values, [](double value) { return !std::isfinite(value); });
  std::sort(values.begin(), values.end());
  return values;
}

}  // namespace

Box graphView(const CurveFunction& f, const Interval& stretch, const std::vector<double>& heights) {
  std::vector<double> values(101);
  for (std::size_t k = 0; k < values.size(); ++k)
    values[k] = f(between(stretch.low, stretch.high, static_cast<double>(k) / 100));
  values = finiteAscending(std::move(values));
  std::vector<double> shown = heights;
  if (!values.empty()) shown.insert(shown.end(), {values[values.size() / 8], values[values.size() * 7 / 8]});
  shown = finiteAscending(std::move(shown));
  if (shown.empty()) shown = {0};
  const double margin = shown.back() > shown.front() ? (shown.back() - shown.front()) / 3 : 1;
  return {{stretch.low, shown.front() - margin}, {stretch.high, shown.back() + margin}};
}

void addGraph(Figure& figure, const CurveFunction& f, const Style& style) {
  const Box view = figure.view.value();
  const double height = view.high.y - view.low.y;
  Path piece{.style = style};
  const auto finish = [&] {
    if (piece.points.size() > 1) figure.paths.push_back(piece);
    piece.points.clear();
  };
  for (int k = 0; k <= kGraphSamples; ++k) {
    const double x = between(view.low.x, view.high.x, 3.0 * k / kGraphSamples - 1);
    const double y = f(x);
    const bool isNear = std::abs(y - view.low.y) < 1000 * height;
    if (!isNear) {
      finish();
      continue;
    }
    if (!piece.points.empty() && std::abs(y - piece.points.back().y) > height / 4) {
      // Across a pole, the value halfway does not lie between its neighbours.
      const Point& last = piece.points.back();
      const double halfway = f((x + last.x) / 2);
      if (!((halfway - last.y) * (y - halfway) > 0)) finish();
    }
    piece.points.push_back({x, y});
  }
  finish();
}

void addLevelCurves(Figure& figure, const PlaneFunction& f, const Box& box, int cells,
                    const std::vector<double>& levels, const Style& style) {
  const Matrix<double> values = sampled(f, box, cells);
  for (const double level : levels) {
    for (std::vector<Point>& points : LevelTracer(values, box, level).curves())
      figure.paths.push_back({std::move(points), style});
  }
}

std::vector<double> levelsFor(const Term& f, const Box& view, const std::vector<double>& wanted) {
  const std::vector<double> values = finiteAscending(sampled(onPlane(f), view, kLevelSamples).entries());
  std::vector<double> levels = finiteAscending(wanted);
  levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
  levels.resize(std::min(levels.size(), kMostWantedLevels));
  if (values.empty()) return levels;
  // Where the function is nearly flat, bands of equal area would crowd the levels together.
  const double gap = (values[values.size() * 3 / 4] - values[values.size() / 4]) / 12;
  const auto offer = [&](double level) {
    if (std::none_of(levels.begin(), levels.end(), [&](double known) { return std::abs(known - level) <= gap; }))
      levels.push_back(level);
  };
  for (std::size_t band = 1; band < kBands; ++band) offer(values[values.size() * band / kBands]);
  for (const std::size_t index : {values.size() / 40, values.size() / 120}) {
    offer(values[index]);
    offer(values[values.size() - 1 - index]);
  }
  return finiteAscending(std::move(levels));
}

void addContours(Figure& figure, const Term& f, const std::vector<double>& levels) {
  Contours contours{.levels = levels};
  const std::size_t depth = compile(f, contours.program);
  if (depth <= Contours::kMaxStackDepth && contours.program.size() <= Contours::kMaxInstructions) {
    figure.contours = std::move(contours);
  } else {
    addLevelCurves(figure, onPlane(f), figure.view.value(), 80, levels, {.colour = Colour::Muted, .thin = true});
  }
}

}  // namespace quadrica::analysis
