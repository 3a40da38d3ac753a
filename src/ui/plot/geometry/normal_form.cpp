#include "ui/plot/geometry/normal_form.hpp"

#include <utility>

namespace quadrica::plot {
namespace {

constexpr double kRounding = 1e-12;

/// A principal axis with the coefficient of its square.
struct Principal {
  double value;
  Point direction;
};
using Principals = std::array<Principal, 3>;

/// Jacobi's rotations, which leave a diagonal matrix its own axes.
Principals principalAxes(const std::array<double, 9>& m) {
  const auto form = [&](Point a, Point b) {
    return dot(a, {dot({m[0], m[1], m[2]}, b), dot({m[3], m[4], m[5]}, b), dot({m[6], m[7], m[8]}, b)});
  };
  double size = 0;
  for (const double entry : m) size = std::max(size, std::abs(entry));
  Frame axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  for (std::size_t turn = 0; turn < 30; ++turn) {
    Point& a = axes[turn % 3];
    Point& b = axes[(turn + 1) % 3];
    const double mixed = form(a, b);
    if (std::abs(mixed) <= 1e-16 * size) continue;
    const double angle = std::atan(2 * mixed / (form(a, a) - form(b, b))) / 2;
    const Point turned = std::cos(angle) * a + std::sin(angle) * b;
    b = std::cos(angle) * b - std::sin(angle) * a;
    a = turned;
  }
  Principals result;
  for (std::size_t i = 0; i < 3; ++i) {
    const double value = form(axes[i], axes[i]);
    result[i] = {std::abs(value) <= kRounding * size ? 0 : value, axes[i]};
  }
  return result;
}

/// The equation after completing squares: Σ value·(direction·p)² + drift·p + constant, with p measured from `origin`.
/// The values descend, and at least as many are positive as negative.
struct Reduced {
  Principals principals;
  Point origin;
  Point drift;
  double constant = 0;
  int positive = 0;
  int negative = 0;
};

void negate(Reduced& form) {
  for (Principal& principal : form.principals) principal.value = -principal.value;
  std::swap(form.principals[0], form.principals[2]);
  std::swap(form.positive, form.negative);
  form.drift = -1 * form.drift;
  form.constant = -form.constant;
}

Reduced reduced(const Surface& surface) {
  Reduced form{principalAxes(surface.quadratic), surface.origin, {}, surface.constant};
  const Point linear{surface.linear[0], surface.linear[1], surface.linear[2]};
  double size = std::abs(surface.constant);
  for (const auto& [value, direction] : form.principals) {
    const double coefficient = dot(linear, direction);
    if (value == 0) {
      form.drift = form.drift + coefficient * direction;
      continue;
    }
    ++(value > 0 ? form.positive : form.negative);
    const double shift = -coefficient / (2 * value);
    form.origin = form.origin + shift * direction;
    form.constant += coefficient * shift / 2;
    size += std::abs(coefficient * shift);
  }
  if (length(form.drift) <= kRounding * length(linear)) form.drift = {};
  if (std::abs(form.constant) <= kRounding * size) form.constant = 0;
  if (length(form.drift) > 0) {
    form.origin = form.origin - (form.constant / length(form.drift)) * unit(form.drift);
    form.constant = 0;
  }
  std::sort(form.principals.begin(), form.principals.end(),
            [](const Principal& a, const Principal& b) { return a.value > b.value; });
  // With one square of each sign, the positive one is made the transverse axis of the hyperbola.
  if (form.negative > form.positive || (form.negative == form.positive && form.constant > 0)) negate(form);
  return form;
}

/// The plane through a point, with its u-axis along `along`, or else horizontal.
NormalForm plane(Point through, Point normal, Point along = {}) {
  normal = unit(normal);
  if (length(along) == 0) along = std::abs(normal.z) > 1 - kRounding ? Point{1, 0, 0} : unit(cross({0, 0, 1}, normal));
  return {NormalForm::Kind::Plane, through, {along, cross(normal, along), normal}, {}, 1};
}

NormalForm curved(NormalForm::Kind kind, const Reduced& form, const Principal& u, const Principal& v,
                  const Principal& w) {
  const Frame axes{u.direction, v.direction, w.direction};
  return {kind, form.origin, axes, {u.value, v.value, w.value}, dot(form.drift, w.direction), form.constant};
}

std::vector<NormalForm> formsOfRankOne(const Reduced& form) {
  const Principal& first = form.principals[0];
  if (length(form.drift) > 0) {
    const Point opening = -1 * unit(form.drift);
    return {curved(NormalForm::Kind::Extruded, form, first, {0, cross(opening, first.direction)}, {0, opening})};
  }
  if (form.constant > 0) return {};
  if (form.constant == 0) return {plane(form.origin, first.direction)};
  const Point offset = std::sqrt(-form.constant / first.value) * first.direction;
  return {plane(form.origin + offset, first.direction), plane(form.origin - offset, first.direction)};
}

std::vector<NormalForm> formsOfRankTwo(const Reduced& form) {
  const auto& [first, second, third] = form.principals;
  const bool paraboloid = length(form.drift) > 0;
  const Principal opening{0, -1 * unit(form.drift)};
  if (form.negative == 0) {
    if (!paraboloid && form.constant >= 0) return {};
    return {curved(NormalForm::Kind::Round, form, first, second, paraboloid ? opening : third)};
  }
  if (paraboloid) return {curved(NormalForm::Kind::Saddle, form, first, third, opening)};
  if (form.constant != 0) return {curved(NormalForm::Kind::Extruded, form, first, second, third)};
  const Point a = std::sqrt(first.value) * first.direction;
  const Point b = std::sqrt(-third.value) * third.direction;
  return {plane(form.origin, a + b, second.direction), plane(form.origin, a - b, second.direction)};
}

std::vector<NormalForm> formsOfRankThree(const Reduced& form) {
  const auto& [first, second, third] = form.principals;
  if (form.negative > 0) return {curved(NormalForm::Kind::Round, form, first, second, third)};
  if (form.constant >= 0) return {};
  // The poles of an ellipsoid's grid go on its steepest axis, as on a globe.
  Principals axes = form.principals;
  std::sort(axes.begin(), axes.end(),
            [](const Principal& a, const Principal& b) { return std::abs(a.direction.z) < std::abs(b.direction.z); });
  return {curved(NormalForm::Kind::Ellipsoid, form, axes[0], axes[1], axes[2])};
}

}  // namespace

std::vector<NormalForm> normalForms(const Surface& surface) {
  const auto finite = [](double value) { return std::isfinite(value); };
  if (!std::all_of(surface.quadratic.begin(), surface.quadratic.end(), finite)) return {};
  const Reduced form = reduced(surface);
  if (!isFinite(form.origin) || !isFinite(form.drift) || !finite(form.constant)) return {};
  std::vector<NormalForm> forms;
  switch (form.positive + form.negative) {
    case 1: forms = formsOfRankOne(form); break;
    case 2: forms = formsOfRankTwo(form); break;
    case 3: forms = formsOfRankThree(form); break;
    default:
      if (length(form.drift) > 0) forms = {plane(form.origin, form.drift)};
  }
  for (NormalForm& part : forms) part.colour = surface.style.colour;
  return forms;
}

}  // namespace quadrica::plot
