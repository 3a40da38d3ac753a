#include "calculators/quadrics/quadric_figure.hpp"

#include <cmath>

#include "calculators/kit/drawing.hpp"
#include "calculators/kit/quadric_type.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica {
namespace {

constexpr double kLargestDrawn = 1e100;

/// The bordered matrix as seen from the origin, scaled so that P's largest entry is ±1. Nothing if it cannot be drawn.
std::optional<Matrix<double>> drawable(Answer& answer, const Quadric& quadric, const std::vector<Scalar>& origin) {
  const Matrix<Scalar> scaled = largestAbsoluteEntry(quadric.p).inverse() * quadric.seenFrom(origin).bordered();
  const auto isTooLarge = [](const Scalar& entry) { return std::abs(entry.toDouble()) > kLargestDrawn; };
  const auto isExtreme = [&](const Scalar& entry) {
    return !entry.isZero() && (isTooLarge(entry) || isTooLarge(entry.inverse()));
  };
  if (std::any_of(scaled.entries().begin(), scaled.entries().end(), isExtreme) ||
      std::any_of(origin.begin(), origin.end(), isTooLarge)) {
    answer.warn("The coefficients are too far apart in size for a picture.");
    return std::nullopt;
  }
  return scaled.map([](const Scalar& entry) { return entry.toDouble(); });
}

Figure emptyFigure(const QuadricInHand& given, const AffineClass& type) {
  std::string words = typeInWords(type);
  words[0] = static_cast<char>(words[0] - 'a' + 'A');
  return figureIn(
      given.variables, given.variables.size() == 3 ? "The surface" : "The conic",
      words + (given.centres ? ", drawn with its centre" : ", drawn with its vertex") + " and its principal axes.");
}

void addFrame(Figure& figure, const QuadricInHand& given, const std::vector<Scalar>& origin,
              const PrincipalAxes* frame) {
  const Point at = pointOf(origin);
  for (std::size_t k = 0; frame && k < frame->axes.rows(); ++k) {
    figure.lines.push_back({at,
                            pointOf(frame->axes.row(k)),
                            {.colour = Colour::Secondary, .legend = "principal axes", .dashed = true, .thin = true}});
  }
  const bool isUnique = given.centres && given.centres->directions.rows() == 0;
  figure.dots.push_back({{at},
                         {Colour::Ink, !given.centres ? "vertex"
                                       : isUnique     ? "centre"
                                                      : "a centre"},
                         {math(given.centres ? "c" : "s")}});
}

Line drawnLine(const StraightLine& line, const Point& near, const char* legend) {
  const Style style{.colour = Colour::Tertiary, .legend = legend, .thin = true};
  if (!line.slope) return {{line.offset.toDouble(), near.y}, {0, 1}, style};
  return {{near.x, (*line.slope * Rational::fromDouble(near.x) + line.offset).toDouble()},
          {1, line.slope->toDouble()},
          style};
}

/// Holds an ellipse whole, and enough of any other conic to show its shape.
Box viewOf(const PrincipalAxes& frame, const ConicFeatures& features) {
  Point middle = pointOf(frame.origin);
  const double ratio = (frame.rightSide / frame.coefficients[0]).toDouble();
  const Point first = pointOf(frame.axes.row(0));
  const Point second = pointOf(frame.axes.row(1));
  const double a = ratio > 0 ? std::sqrt(ratio) : 1;
  const double b =
      frame.coefficients[1].sign() == 0 ? 0 : std::sqrt(abs(frame.rightSide / frame.coefficients[1]).toDouble());
  Point reach{2.5 * a, 2.5 * a};
  if (features.directrix) {
    middle = {middle.x + ratio * second.x, middle.y + ratio * second.y};
    reach = {2 * ratio, 2 * ratio};
  } else if (!features.asymptotes.empty()) {
    reach.x = reach.y = 2 * std::hypot(a, b);
  } else if (features.eccentricity) {
    reach = {1.15 * std::hypot(a * first.x, b * second.x), 1.15 * std::hypot(a * first.y, b * second.y)};
  }
  return {{middle.x - reach.x, middle.y - reach.y}, {middle.x + reach.x, middle.y + reach.y}};
}

}  // namespace

void drawConic(Answer& answer, const QuadricInHand& given, const AffineClass& type, const PrincipalAxes& frame,
               const ConicFeatures& features) {
  const std::optional<Matrix<double>> scaled = drawable(answer, given.quadric, frame.origin);
  if (!scaled) return;
  const Matrix<double>& m = *scaled;
  const Point origin = pointOf(frame.origin);
  Figure figure = emptyFigure(given, type);
  figure.conics.push_back({{m(0, 0), 2 * m(0, 1), m(1, 1), 2 * m(0, 2), 2 * m(1, 2), m(2, 2)},
                           {Colour::Primary, typeNameOf(type)},
                           origin});
  addFrame(figure, given, frame.origin, &frame);
  for (const StraightLine& line : features.asymptotes) figure.lines.push_back(drawnLine(line, origin, "asymptotes"));
  if (features.directrix) figure.lines.push_back(drawnLine(*features.directrix, origin, "directrix"));
  if (features.eccentricity && features.eccentricity->sign() != 0) {
    Dots foci{.style = {Colour::Quaternary, features.foci.rows() == 1 ? "focus" : "foci"}};
    for (std::size_t k = 0; k < features.foci.rows(); ++k) foci.points.push_back(pointOf(features.foci.row(k)));
    figure.dots.push_back(std::move(foci));
  }
  figure.view = viewOf(frame, features);
  answer.figure(std::move(figure));
}

void drawSurface(Answer& answer, const QuadricInHand& given, const AffineClass& type,
                 const std::optional<PrincipalAxes>& frame) {
  const std::vector<Scalar> origin = given.centres ? given.centres->point : vertexOf(given.quadric).point;
  const std::optional<Matrix<double>> scaled = drawable(answer, given.quadric, origin);
  if (!scaled) return;
  const Matrix<double>& m = *scaled;
  Figure figure = emptyFigure(given, type);
  addFrame(figure, given, origin, frame ? &*frame : nullptr);
  const Style style{Colour::Primary, typeNameOf(type)};
  if (style.legend == "line") {
    figure.lines.push_back({pointOf(origin), pointOf(given.centres->directions.row(0)), style});
  } else if (style.legend == "point") {
    figure.dots.back().style = style;
  } else {
    Surface surface{.linear = {2 * m(0, 3), 2 * m(1, 3), 2 * m(2, 3)},
                    .constant = m(3, 3),
                    .style = style,
                    .origin = pointOf(origin)};
    for (std::size_t k = 0; k < surface.quadratic.size(); ++k) surface.quadratic[k] = m(k / 3, k % 3);
    figure.surfaces.push_back(std::move(surface));
  }
  answer.figure(std::move(figure));
}

}  // namespace quadrica
