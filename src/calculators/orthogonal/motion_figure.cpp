#include "calculators/orthogonal/motion_figure.hpp"

#include <cmath>
#include <numbers>

#include "calculators/kit/drawing.hpp"
#include "math/numeric/doubles.hpp"
#include "math/orthogonal/symmetries.hpp"

namespace quadrica::fields {
namespace {

using Doubles = std::vector<double>;

constexpr int kArcPoints = 64;
constexpr double kMirrorRadius = 1.1;
constexpr double kLeastReach = 1.6;
constexpr Colour kMirrorColours[] = {Colour::Secondary, Colour::Tertiary, Colour::Quaternary};

bool canDraw(const Answer& answer, const Matrix<Scalar>& a) {
  return answer.wantsSteps() && a.columns() >= 2 && a.columns() <= 3 && isDrawable(a);
}

Doubles mixed(double a, Doubles x, double b, const Doubles& y) {
  for (std::size_t i = 0; i < x.size(); ++i) x[i] = a * x[i] + b * y[i];
  return x;
}

Doubles withLength(double length, const Doubles& x) { return mixed(length / euclideanNorm(x), x, 0, x); }

/// The image of the letter F, which stands upright near the first axis.
Path letter(const Matrix<double>& map, const Style& style) {
  constexpr double kOutline[][2] = {{0, 0}, {0, 5}, {3, 5}, {3, 4}, {1, 4}, {1, 3}, {2.4, 3}, {2.4, 2}, {1, 2}, {1, 0}};
  Path path{.style = style, .shape = style.dashed ? Path::Shape::Closed : Path::Shape::Filled};
  for (const auto& corner : kOutline) {
    const double across = 0.14 * corner[0];
    const double up = 0.14 * corner[1];
    path.points.push_back(
        pointOf(map * (map.rows() == 2 ? Doubles{1 + across, 0.15 + up} : Doubles{1.2, across - 0.1, 0.15 + up})));
  }
  return path;
}

void addLetters(Figure& figure, const Matrix<double>& map, const std::string& name) {
  figure.paths.push_back(letter(Matrix<double>::identity(map.rows()), {Colour::Muted, "before"}));
  figure.paths.push_back(letter(map, {Colour::Primary, "after " + name}));
}

/// From u towards v, which are orthonormal.
std::vector<Point> arc(const Doubles& u, const Doubles& v, double radius, double angle) {
  std::vector<Point> points;
  points.reserve(kArcPoints + 1);
  for (int k = 0; k <= kArcPoints; ++k) {
    const double t = angle * k / kArcPoints;
    points.push_back(pointOf(mixed(radius * std::cos(t), u, radius * std::sin(t), v)));
  }
  return points;
}

/// The line, or a disc of the plane, with this normal.
void addMirror(Figure& figure, const Doubles& normal, const Style& style) {
  if (!figure.spatial) return figure.lines.push_back({{}, {-normal[1], normal[0]}, style});
  const Doubles u =
      withLength(1, cross(normal, std::abs(normal[0]) > std::abs(normal[2]) ? Doubles{0, 0, 1} : Doubles{1, 0, 0}));
  std::vector<Point> rim = arc(u, withLength(1, cross(normal, u)), kMirrorRadius, 2 * std::numbers::pi);
  rim.pop_back();
  figure.paths.push_back({std::move(rim), style, Path::Shape::Filled});
}

/// The arc that a point of the letter travels about the axis, with the radii to its ends.
void addTurn(Figure& figure, const Doubles& u, const Doubles& v, double angle) {
  const Doubles corner = u.size() == 2 ? Doubles{1, 0.15} : Doubles{1.2, -0.1, 0.15};
  const Doubles offset = mixed(dot(corner, u), u, dot(corner, v), v);
  const Doubles start = euclideanNorm(offset) < 0.3 ? u : withLength(1, offset);
  const Doubles side = mixed(dot(start, u), v, -dot(start, v), u);
  const Point centre = pointOf(mixed(1, corner, -1, offset));
  const auto about = [&](double radius, double turned) {
    std::vector<Point> points = arc(start, side, radius, turned);
    for (Point& point : points) point = {point.x + centre.x, point.y + centre.y, point.z + centre.z};
    return points;
  };
  const std::vector<Point> rim = about(std::max(euclideanNorm(offset), 0.8), angle);
  figure.paths.push_back({{rim.front(), centre, rim.back()}, {.colour = Colour::Tertiary, .thin = true}});
  figure.paths.push_back({about(0.6, angle), {Colour::Tertiary, "the angle α"}, Path::Shape::Arrow});
  figure.labels.push_back({about(0.8, angle / 2).back(), math("α"), Colour::Tertiary});
}

}  // namespace

void drawSymmetries(Answer& answer, const QuadraticForm& form, const Matrix<Scalar>& vectors) {
  if (!canDraw(answer, form.matrix) || !canDraw(answer, vectors) || vectors.rows() == 0) return;
  Figure figure = figureIn(form.variables, "The mirrors",
                           "A letter F is reflected in each mirror, the last one first. A symmetry moves points "
                           "parallel to its vector y and fixes the mirror, which is orthogonal to y for the form.");
  Matrix<Scalar> product = Matrix<Scalar>::identity(vectors.columns());
  for (std::size_t k = 0; k < vectors.rows(); ++k) {
    const Style style{kMirrorColours[k], "mirror " + std::to_string(k + 1)};
    addMirror(figure, toDoubles(form.matrix * vectors.row(k)), style);
    const Doubles y = toDoubles(vectors.row(k));
    figure.paths.push_back(arrowTo(pointOf(withLength(0.7, y)), {.colour = style.colour, .thin = true}));
    figure.labels.push_back({pointOf(withLength(0.9, y)), math("y_#", k + 1), style.colour});
  }
  for (std::size_t k = vectors.rows(); k-- > 0;) {
    product = symmetryMatrix(form.matrix, vectors.row(k)) * product;
    if (k == 0) break;
    figure.paths.push_back(
        letter(toDoubles(product), {kMirrorColours[k], "after mirror " + std::to_string(k + 1), true}));
  }
  addLetters(figure, toDoubles(product), "A");
  centreView(figure, kLeastReach);
  answer.figure(std::move(figure));
}

void drawMotion(Answer& answer, const Matrix<Scalar>& a, const BlockForm& form) {
  if (!canDraw(answer, a)) return;
  const std::size_t size = a.rows();
  const Matrix<double>& s = form.basis;
  Figure figure = figureIn(defaultVariables(size), "What A does",
                           "A letter F and its image under A, with the axis, mirror and angle that A has.");
  if (form.negated.rows() == 1) addMirror(figure, s.column(form.fixed.rows()), {Colour::Secondary, "mirror"});
  const bool halfTurn = form.negated.rows() == 2;
  if (halfTurn || !form.rotations.empty()) {
    addTurn(figure, s.column(size - 2), s.column(size - 1), halfTurn ? std::numbers::pi : form.rotations[0].angle);
    if (size == 3) figure.lines.push_back({{}, pointOf(s.column(0)), {Colour::Quaternary, "axis"}});
  }
  addLetters(figure, toDoubles(a), "A");
  centreView(figure, kLeastReach);
  answer.figure(std::move(figure));
}

void drawExtension(Answer& answer, const QuadraticForm& form, const Matrix<Scalar>& from, const Matrix<Scalar>& to) {
  if (!canDraw(answer, form.matrix) || !canDraw(answer, above(from, to)) || from.rows() > 3) {
    return;
  }
  Figure figure = figureIn(form.variables, "The vectors and their images",
                           "T takes each vector u to its image v, and moves every level set of q within itself.");
  for (std::size_t k = 0; k < from.rows(); ++k) {
    if (!form.matrix.isZero() && (k == 0 || !figure.spatial)) {
      addLevelSet(figure, form.matrix, valueAt(form.matrix, from.row(k)).toDouble(),
                  {.colour = Colour::Muted, .legend = "q is constant", .thin = true});
    }
    addArrow(figure, pointOf(from.row(k)), math("u_#", k + 1), {Colour::Secondary, "given"});
    addArrow(figure, pointOf(to.row(k)), math("v_#", k + 1), {Colour::Primary, "image"});
  }
  centreView(figure, 0);
  answer.figure(std::move(figure));
}

}  // namespace quadrica::fields
