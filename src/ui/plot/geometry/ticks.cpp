#include "ui/plot/geometry/ticks.hpp"

#include <cstdio>

namespace quadrica::plot {
namespace {

constexpr int kMaxTicks = 200;

int exponentOf(double value) { return static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-12)); }

/// The decimal places that it takes to write the number, up to nine significant digits.
int placesOf(double number) {
  if (number == 0 || !std::isfinite(number)) return 0;
  const int first = std::max(0, -exponentOf(number));
  int places = first;
  for (; places < first + 8; ++places) {
    const double shifted = number * std::pow(10.0, places);
    if (std::abs(shifted - std::round(shifted)) <= 1e-9 * std::abs(shifted)) break;
  }
  return places;
}

std::string withPlaces(double value, int places) {
  std::string text(std::snprintf(nullptr, 0, "%.*f", places, value), ' ');
  std::snprintf(text.data(), text.size() + 1, "%.*f", places, value);
  if (places > 0) {
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  return text == "-0" ? "0" : text;
}

Formula signedNumber(const std::string& text) {
  if (text.front() != '-') return Formula::number(text);
  return Formula::row({Formula::op("−"), Formula::number(text.substr(1))});
}

Formula powerOfTen(int exponent) {
  return Formula::script(Formula::number("10"), {}, signedNumber(std::to_string(exponent)));
}

std::vector<Tick> evenTicks(double low, double high, double step) {
  std::vector<Tick> ticks;
  const double first = std::ceil(low / step);
  for (int i = 0; i < kMaxTicks && (first + i) * step <= high; ++i) {
    const double value = (first + i) * step;
    ticks.push_back({value, numberLabel(value, step)});
  }
  return ticks;
}

/// Ticks at powers of ten between two exponents, and at their multiples where there is room.
std::vector<Tick> decadeTicks(double low, double high, double decadesPerLabel) {
  const int stride = static_cast<int>(std::clamp(roundStep(decadesPerLabel), 1.0, 1000.0));
  const bool multiples = decadesPerLabel < 0.6;
  const bool labelledMultiples = decadesPerLabel < 0.3;
  const bool plain = low > -4 && high < 5;
  std::vector<Tick> ticks;
  for (int exponent = static_cast<int>(std::floor(low / stride)) * stride; exponent <= high; exponent += stride) {
    const double power = std::pow(10.0, exponent);
    for (int digit = 1; digit <= (multiples ? 9 : 1); ++digit) {
      const double position = exponent + std::log10(digit);
      if (position < low || position > high) continue;
      Formula label;
      if (digit == 1 && !plain) {
        label = powerOfTen(exponent);
      } else if (digit == 1 || (labelledMultiples && (digit == 2 || digit == 5))) {
        label = numberLabel(digit * power, power);
      }
      ticks.push_back({digit * power, std::move(label)});
    }
  }
  return ticks;
}

}  // namespace

double roundStep(double least) {
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double multiple : {1.0, 2.0, 5.0}) {
    if (multiple * power >= least * (1 - 1e-12)) return multiple * power;
  }
  return 10 * power;
}

std::string decimalText(double value, double step) { return withPlaces(value, placesOf(step)); }

Formula numberLabel(double value, double step) {
  if (std::abs(value) < step / 2) return Formula::number("0");
  const int exponent = exponentOf(value);
  const bool large = exponent >= 6 && step >= 1e5;
  if (!large && exponent >= -4) return signedNumber(decimalText(value, step));
  const double power = std::pow(10.0, exponent);
  const std::string mantissa = decimalText(value / power, step / power);
  if (mantissa == "1") return powerOfTen(exponent);
  return Formula::row({signedNumber(mantissa), Formula::op("·"), powerOfTen(exponent)});
}

std::vector<Tick> ticksFor(const Scale& scale, bool integral, double fromPixel, double toPixel, double spacing) {
  double low = std::min(scale.positionAt(fromPixel), scale.positionAt(toPixel));
  double high = std::max(scale.positionAt(fromPixel), scale.positionAt(toPixel));
  double least = spacing / std::abs(scale.pixelsPerUnit);
  if (!std::isfinite(high - low) || !(least > 0)) return {};
  if (scale.logarithmic) {
    low = std::clamp(low, -307.0, 307.0);
    high = std::clamp(high, -307.0, 307.0);
    if (high - low > 0.9) return decadeTicks(low, high, least);
    // Within a decade, evenly spaced values read better. They stand closest at the upper end.
    low = std::pow(10.0, low);
    high = std::pow(10.0, high);
    least = high * (1 - std::pow(10.0, -least));
  }
  return evenTicks(low, high, roundStep(integral ? std::max(least, 1.0) : least));
}

double handleStep(const Scale& scale, bool integral, double pixel) {
  constexpr double kLeastPixels = 3;
  const double least = std::abs(scale.toValue(pixel + kLeastPixels) - scale.toValue(pixel));
  return roundStep(integral ? std::max(least, 1.0) : least);
}

double nearestStop(const Slider& slider, double value) {
  if (slider.step > 0) value = slider.minimum + std::round((value - slider.minimum) / slider.step) * slider.step;
  return std::max(slider.minimum, std::min(value, slider.maximum));
}

std::string sliderText(const Slider& slider, double value) {
  const double step = slider.step > 0 ? slider.step : roundStep((slider.maximum - slider.minimum) / 1000);
  return withPlaces(nearestStop(slider, value), std::max(placesOf(step), placesOf(slider.minimum)));
}

}  // namespace quadrica::plot
