#include "math/polynomials/trigonometry.hpp"

#include <cmath>
#include <numbers>

#include "base/error.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica {
namespace {

constexpr int kLargestMultiple = 24;
/// Steps of 3°.
constexpr int kStepsToPi = 60;

/// Adds a whole multiple of an angle, by the addition theorems.
void turn(CosineAndSine& point, CosineAndSine by, std::int64_t times) {
  if (times < 0) by.sine = -by.sine;
  for (times = std::abs(times); times > 0; --times) {
    point = {point.cosine * by.cosine - point.sine * by.sine, point.sine * by.cosine + point.cosine * by.sine};
  }
}

/// Each multiple of 3° is a multiple of 18° plus one of 15°.
void turnBySteps(CosineAndSine& point, const Integer& steps) {
  const std::int64_t eighteens = mod(steps, 5).toInt64();
  const std::int64_t fifteens = mod((steps - 6 * eighteens) / 5, 24).toInt64();
  turn(point, {0, 1}, fifteens / 6);
  turn(point, {(squareRoot(6) + squareRoot(2)) / 4, (squareRoot(6) - squareRoot(2)) / 4}, fifteens % 6);
  if (eighteens > 0) turn(point, {rootLetter(10 + 2 * squareRoot(5)) / 4, (squareRoot(5) - 1) / 4}, eighteens);
}

[[noreturn]] void refuse(const std::string& reason) { throw Error(ErrorKind::Domain, reason); }

}  // namespace

CosineAndSine cosineAndSine(const Scalar& angle) {
  const Polynomial sum = angle.numerator();
  CosineAndSine point{1, 0};
  for (const auto& [monomial, coefficient] : sum.terms()) {
    if (monomial.empty()) {
      refuse("The angle " + angle.toString() +
             " has no exact cosine or sine. Angles are in radians: write pi/6 or 30°.");
    }
    const std::string& letter = monomial.front().first;
    if (!angle.isPolynomial() || degree(monomial) > 1 || isTied(letter))
      refuse("An angle must be a sum of multiples of π and of letters, such as 2t + pi/4.");
    if (letter == "π") {
      const Scalar steps = coefficient * kStepsToPi;
      if (!steps.isInteger())
        refuse("Cosine and sine are exact at multiples of 3° only, such as 15° and 18°. Use decimals, or a letter.");
      turnBySteps(point, steps.integer());
    } else if (!coefficient.isInteger()) {
      refuse("An angle may hold whole multiples of a letter only. Give a part such as t/2 a letter of its own.");
    } else if (abs(coefficient.integer()) > kLargestMultiple) {
      throw Error(ErrorKind::Limit,
                  "An angle may hold a letter " + std::to_string(kLargestMultiple) + " times at most.");
    } else {
      turn(point, {cosineOfLetter(letter), sineOfLetter(letter)}, coefficient.integer().toInt64());
    }
  }
  return point;
}

std::optional<Scalar> pentagonalRoot(const Scalar& radicand) {
  if (!radicand.isReal() || radicand.sign() <= 0) return std::nullopt;
  for (const int steps : {6, 18}) {
    CosineAndSine point{1, 0};
    turnBySteps(point, steps);
    const Scalar ratio = radicand / (point.cosine * point.cosine);
    if (ratio.isRational()) return squareRoot(ratio.rational()) * point.cosine;
  }
  return std::nullopt;
}

std::optional<Scalar> angleWith(const CosineAndSine& point) {
  // Floating point proposes the angle, from its value at 0 and its slopes there, and exact arithmetic confirms it.
  constexpr double kNudge = 1.0 / 64;
  std::map<std::string, double> values;
  for (const std::string& letter : parametersOf({point.cosine, point.sine})) {
    if (angleOf(letter).empty()) return std::nullopt;
    values[angleOf(letter)] = 0;
  }
  const auto measured = [&] {
    return std::atan2(approximately(point.sine, values), approximately(point.cosine, values));
  };
  const double start = measured();
  if (!std::isfinite(start)) return std::nullopt;
  const long steps = std::lround(start / std::numbers::pi * kStepsToPi);
  Scalar angle = Scalar::letter("π") * Rational(steps == -kStepsToPi ? kStepsToPi : steps, kStepsToPi);
  for (auto& [letter, value] : values) {
    value = kNudge;
    const double slope = std::remainder(measured() - start, 2 * std::numbers::pi) / kNudge;
    value = 0;
    if (!(std::abs(slope) <= kLargestMultiple)) return std::nullopt;
    angle += Scalar::letter(letter) * std::lround(slope);
  }
  const CosineAndSine proposed = cosineAndSine(angle);
  if (proposed.cosine != point.cosine || proposed.sine != point.sine) return std::nullopt;
  return angle;
}

}  // namespace quadrica
