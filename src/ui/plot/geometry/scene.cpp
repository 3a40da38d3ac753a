#include "ui/plot/geometry/scene.hpp"

namespace quadrica::plot {
namespace {

using Kind = NormalForm::Kind;

/// Stands for no bound, and fits a shader's numbers.
constexpr double kUnbounded = 1e9;
constexpr double kHalfExtrusion = 0.55;

struct Ball {
  Point centre;
  double radius = 0;
};

/// The smallest ball around both.
Ball joined(const Ball& a, const Ball& b) {
  const double distance = length(b.centre - a.centre);
  if (distance + b.radius <= a.radius) return a;
  if (distance + a.radius <= b.radius) return b;
  const double radius = (distance + a.radius + b.radius) / 2;
  return {between(a.centre, b.centre, (radius - a.radius) / distance), radius};
}

/// The smaller in size of the coefficients of u² and v², leaving out a zero: the one of the widest direction.
double widestCoefficient(const NormalForm& form) {
  return form.quadratic.y == 0 ? form.quadratic.x : std::min(form.quadratic.x, std::abs(form.quadratic.y));
}

/// A ball in which the type of the surface can be seen. Planes and cones look alike at every size: they get radius 0.
Ball tellingBall(const NormalForm& form) {
  if (form.kind == Kind::Plane) return {form.origin};
  const double widest = widestCoefficient(form);
  if (form.slope != 0) {
    const double width = std::abs(form.slope) / widest;
    return form.kind == Kind::Saddle ? Ball{form.origin, 1.3 * width}
                                     : Ball{form.origin + 1.3 * width * form.axes[2], 2.3 * width};
  }
  const auto semiAxis = [&](double coefficient) { return std::sqrt(std::abs(form.constant / coefficient)); };
  if (form.kind == Kind::Ellipsoid) return {form.origin, 1.15 * semiAxis(std::min(widest, form.quadratic.z))};
  if (form.constant > 0) return {form.origin, 3.6 * semiAxis(form.quadratic.z)};
  return {form.origin, (form.quadratic.z == 0 ? 2.0 : 3.0) * semiAxis(widest)};
}

/// The ball about the middle of the points that holds them all, if there are any.
std::optional<Ball> ballOfPoints(const Figure& figure) {
  Box box = kEmptyBox;
  forEachPoint(figure, [&](Point point) { include(box, point); });
  if (isEmpty(box)) return std::nullopt;
  Ball ball{centreOf(box)};
  forEachPoint(figure, [&](Point point) {
    if (isFinite(point)) ball.radius = std::max(ball.radius, 1.1 * length(point - ball.centre));
  });
  return ball;
}

Ball fittedBall(const Figure& figure) {
  std::optional<Ball> ball = ballOfPoints(figure);
  bool flat = true;
  for (const Surface& surface : figure.surfaces) {
    for (const NormalForm& form : normalForms(surface)) {
      ball = ball ? joined(*ball, tellingBall(form)) : tellingBall(form);
      flat = flat && tellingBall(form).radius == 0;
    }
  }
  if (!ball) ball = Ball{figure.lines.empty() ? Point{} : figure.lines.front().through};
  if (flat && !figure.surfaces.empty()) ball->radius *= ballOfPoints(figure) ? 1.4 : 3;
  if (ball->radius <= 1e-9 * length(ball->centre)) ball->radius = std::max(3.0, 1e-6 * length(ball->centre));
  // The coordinate axes are worth a somewhat smaller picture.
  const Ball withOrigin = joined(*ball, {{}, 0.25 * ball->radius});
  return withOrigin.radius < 1.7 * ball->radius ? withOrigin : *ball;
}

/// The ball that touches the view's farthest sides, widened to those of the figure's points that lie in the view.
Ball ballOfView(const Figure& figure, const Box& view) {
  const Point size = sizeOf(view);
  Ball ball{centreOf(view), std::max({size.x, size.y, size.z}) / 2};
  forEachPoint(figure, [&](Point point) {
    const bool inView = contains(view, point) && point.z >= view.low.z && point.z <= view.high.z;
    if (inView) ball.radius = std::max(ball.radius, length(point - ball.centre));
  });
  return ball;
}

NormalForm inScene(NormalForm form, const Scene& scene) {
  form.origin = scene.toScene(form.origin);
  form.slope /= scene.radius();
  form.constant /= square(scene.radius());
  const double size = std::max(length(form.quadratic), std::abs(form.slope));
  form.quadratic = (1 / size) * form.quadratic;
  form.slope /= size;
  form.constant /= size;
  // Along a direction in which nothing changes, the origin moves level with the middle of the scene.
  const auto slide = [&](Point axis) { form.origin = form.origin - dot(form.origin, axis) * axis; };
  if (form.quadratic.x == 0) slide(form.axes[0]);
  if (form.quadratic.y == 0) slide(form.axes[1]);
  if (form.quadratic.z == 0 && form.slope == 0) slide(form.axes[2]);
  return form;
}

/// How far along w, to one side, the cross-sections stay within `room` of the point `middle`.
double farthestSection(const NormalForm& form, Point middle, double room, double side) {
  const auto fits = [&](double w) {
    const double level = -((form.quadratic.z * w + form.slope) * w + form.constant);
    const double width = std::sqrt(std::max(level, 0.0) / widestCoefficient(form));
    return std::hypot(std::hypot(middle.x, middle.y) + width, w - middle.z) <= room;
  };
  if (form.slope * side > 0) return side * kUnbounded;  // Behind the vertex of a parabola.
  double inside = form.constant > 0 ? side * std::sqrt(-form.constant / form.quadratic.z) : 0;
  if (!fits(inside)) return side * kUnbounded;
  double outside = 2 * side;
  for (int i = 0; i < 40; ++i) {
    const double half = (inside + outside) / 2;
    (fits(half) ? inside : outside) = half;
  }
  return inside;
}

Box boundsOf(const NormalForm& form) {
  Box bounds = boxAround({}, 2 * Point{kUnbounded, kUnbounded, kUnbounded});
  const Point middle = intoFrame(form.axes, -1 * form.origin);
  if (form.kind == Kind::Plane) {
    const double side = 1.4 * std::sqrt(std::max(1 - square(middle.z), 0.0));
    bounds = boxAround({}, {side, side, 1});
  } else if (form.kind == Kind::Saddle && length(middle) < 0.4) {
    const double reach = 0.7 * (1 - length(middle));
    const auto side = [&](double coefficient) {
      return 2 * std::min(reach, std::sqrt(reach * std::abs(form.slope / coefficient)));
    };
    bounds = boxAround({}, {side(form.quadratic.x), side(form.quadratic.y), kUnbounded});
  } else if (form.kind == Kind::Round || form.kind == Kind::Extruded) {
    const double extrusion = form.kind == Kind::Extruded ? kHalfExtrusion : 0;
    const double room = 0.99 * std::sqrt(1 - square(extrusion));
    bounds.low.z = farthestSection(form, middle, room, -1);
    bounds.high.z = farthestSection(form, middle, room, 1);
    if (extrusion > 0) {
      bounds.low.y = -extrusion;
      bounds.high.y = extrusion;
    }
  }
  return bounds;
}

bool patchHides(const Patch& patch, Point point, Point towardsEye) {
  // A path on a surface is made of chords, which dip this far below it.
  constexpr double kThickness = 0.004;
  const NormalForm& form = patch.form;
  const auto weighted = [&](Point a) {
    return Point{form.quadratic.x * a.x, form.quadratic.y * a.y, form.quadratic.z * a.z};
  };
  const Point start = intoFrame(form.axes, point - form.origin);
  const Point ray = intoFrame(form.axes, towardsEye);
  const double a = dot(weighted(ray), ray);
  const double b = dot(weighted(start), ray) + form.slope * ray.z / 2;
  const double c = dot(weighted(start), start) + form.slope * start.z + form.constant;
  if (b * b <= a * c) return false;
  const double half = -(b + std::copysign(std::sqrt(b * b - a * c), b));
  const auto blocks = [&](double distance) {
    if (!(distance > 0) || !(length(point + distance * towardsEye) <= 1)) return false;
    const Point hit = start + distance * ray;
    if (!contains(patch.bounds, hit) || hit.z < patch.bounds.low.z || hit.z > patch.bounds.high.z) return false;
    return distance * std::abs(dot(unit(2 * weighted(hit) + Point{0, 0, form.slope}), ray)) > kThickness;
  };
  return blocks(half / a) || blocks(c / half);
}

/// From 0 to 1: how well the patch shows its shape to an eye in this direction.
double clarity(const NormalForm& form, Point towardsEye) {
  const Point eye = intoFrame(form.axes, towardsEye);
  const auto near = [](double cosine, double best) {
    return 1 - std::abs(std::abs(cosine) - best) / std::max(best, 1 - best);
  };
  switch (form.kind) {
    case Kind::Plane: return near(eye.z, 0.55);
    case Kind::Round: return near(eye.z, 0.33);
    case Kind::Saddle: return std::min(near(eye.z, 0.4), near(eye.y, 0.75));
    case Kind::Extruded: return std::min(near(eye.y, 0.55), near(eye.x, form.slope == 0 ? 0.5 : 0.35));
    default: return 1;
  }
}

/// The same for the least clear of a figure's patches, polygons, arrows and lines.
double clarity(const Scene& scene, const Figure& figure, Point towardsEye) {
  double worst = 1;
  const auto seeLengthwise = [&](Point direction) {
    worst = std::min(worst, 0.2 + 1.5 * length(cross(unit(direction), towardsEye)));
  };
  for (const Patch& patch : scene.patches()) worst = std::min(worst, clarity(patch.form, towardsEye));
  for (const Line& line : figure.lines) seeLengthwise(line.direction);
  for (const Path& path : figure.paths) {
    const Point normal = normalOf(path.points);
    if (path.shape == Path::Shape::Filled && length(normal) > 0) {
      worst = std::min(worst, 0.1 + 2 * std::abs(dot(normal, towardsEye)));
    } else if (path.points.size() == 2 && length(path.points[1] - path.points[0]) > 0) {
      seeLengthwise(path.points[1] - path.points[0]);
    }
  }
  return worst;
}

}  // namespace

Scene::Scene(const Figure& figure) {
  Ball ball = figure.view ? ballOfView(figure, *figure.view) : Ball{};
  if (!(ball.radius > 0) || !std::isfinite(ball.radius)) ball = fittedBall(figure);
  centre_ = ball.centre;
  radius_ = ball.radius;
  setSurfaces(figure.surfaces);
}

void Scene::setSurfaces(const std::vector<Surface>& surfaces) {
  patches_.clear();
  for (const Surface& surface : surfaces) {
    for (const NormalForm& form : normalForms(surface)) {
      const NormalForm placed = inScene(form, *this);
      if (patches_.size() < kMaxPatches) patches_.push_back({placed, boundsOf(placed)});
    }
  }
}

bool Scene::hides(Point point, Point towardsEye) const {
  return std::any_of(patches_.begin(), patches_.end(),
                     [&](const Patch& patch) { return patchHides(patch, point, towardsEye); });
}

Camera::Camera(const Scene& scene, const Figure& figure) {
  const Camera usual;
  double best = -kInfinity;
  for (const double azimuth : {0.56, 0.35, 1.0, 1.22, -0.56, -1.0, 2.13, 2.6}) {
    for (const double elevation : {0.38, 0.25, 0.6, 0.8}) {
      Camera candidate;
      candidate.azimuth_ = azimuth;
      candidate.elevation_ = elevation;
      const double strangeness =
          0.15 * std::abs(azimuth - usual.azimuth_) + 0.6 * std::abs(elevation - usual.elevation_);
      const double score = std::min(clarity(scene, figure, candidate.frame()[2]), 0.8) - strangeness;
      if (score > best) {
        best = score;
        *this = candidate;
      }
    }
  }
}

Frame Camera::frame() const {
  const Point right{-std::sin(azimuth_), std::cos(azimuth_)};
  const Point eye =
      std::cos(elevation_) * Point{std::cos(azimuth_), std::sin(azimuth_)} + Point{0, 0, std::sin(elevation_)};
  return {right, cross(eye, right), eye};
}

double Camera::pixelsPerUnit(const Box& area) const {
  // The axes stand out of the ball, and their names beyond them.
  constexpr double kMargin = 40;
  return 0.446 * (std::min(sizeOf(area).x, sizeOf(area).y) - kMargin) * magnification_;
}

Point Camera::toPixel(Point point, const Box& area) const {
  const Point seen = pixelsPerUnit(area) * intoFrame(frame(), point);
  return centreOf(area) + Point{seen.x, -seen.y, seen.z};
}

void Camera::orbit(Point pixels) {
  constexpr double kRadiansPerPixel = 0.008;
  azimuth_ -= kRadiansPerPixel * pixels.x;
  elevation_ = std::clamp(elevation_ + kRadiansPerPixel * pixels.y, -kPi / 2, kPi / 2);
}

void Camera::zoom(double factor) { magnification_ = std::clamp(magnification_ * factor, 0.4, 12.0); }

}  // namespace quadrica::plot
