#include "calculators/matrices/rounded_fourier.hpp"

#include <cmath>
#include <complex>
#include <numbers>

#include "calculators/kit/wording.hpp"

namespace quadrica {
namespace {

using Complex = std::complex<double>;
using Signal = std::vector<Complex>;

constexpr std::size_t kLongest = 16'384;
constexpr std::size_t kLongestWritten = 8;
constexpr std::size_t kCheckedEntries = 16;
constexpr int kMostDigits = 10;

/// Cooley and Tukey: the transform of x[first], x[first + stride], …, split by the least prime of its length.
Signal transformOf(const Signal& x, const Signal& powers, std::size_t first, std::size_t stride) {
  const std::size_t n = x.size();
  const std::size_t length = n / stride;
  if (length == 1) return {x[first]};
  std::size_t prime = 2;
  while (length % prime != 0) ++prime;
  Signal y(length);
  for (std::size_t r = 0; r < prime; ++r) {
    const Signal part = transformOf(x, powers, first + r * stride, stride * prime);
    for (std::size_t k = 0; k < length; ++k) y[k] += powers[r * k % length * stride] * part[k % part.size()];
  }
  return y;
}

/// Complex numbers, each within `error` of the truth, written to the last decimal place that this leaves.
struct Rounded {
  Signal values;
  double error = 0;

  std::string part(double a) const {
    if (std::abs(a) <= 10 * error) return "0";
    const double digits = std::floor(std::log10(std::abs(a))) - std::floor(std::log10(error)) - 1;
    return toDecimal(Rational::fromDouble(a), static_cast<int>(std::clamp<double>(digits, 1, kMostDigits)));
  }

  std::string text(std::size_t k) const {
    const std::string imaginary = part(values[k].imag());
    if (imaginary == "0") return part(values[k].real());
    return part(values[k].real()) + (imaginary[0] == '-' ? "" : "+") + imaginary + "*i";
  }

  Formula formula(std::size_t k) const {
    const std::string real = part(values[k].real());
    const std::string imaginary = part(values[k].imag());
    return sumOf(
        {real == "0" ? Formula() : numeral(real), imaginary == "0" ? Formula() : math("#i", numeral(imaginary))});
  }

  Result& show(Answer& answer, const char* name, const char* label, const Formula& symbol) const {
    Value::List texts;
    std::vector<Formula> shown;
    for (std::size_t k = 0; k < values.size(); ++k) {
      texts.emplace_back(text(k));
      if (k < kLargestShownMatrix) shown.push_back(formula(k));
    }
    if (shown.size() < values.size()) shown.push_back(math("…"));
    Value value(std::move(texts));
    Result& result = answer.show(label, {}, math("# ≈ #", symbol, shown));
    result.text = toInputText(value);
    answer.value(name, value);
    return result;
  }
};

void writeWorking(Answer& answer, const std::vector<Scalar>& x, const Rounded& powers, const Rounded& y) {
  const std::size_t n = x.size();
  std::vector<Formula> roots;
  std::vector<Formula> sums;
  for (std::size_t k = 0; k < n && n <= kLongestWritten; ++k) {
    if (k > 0) roots.push_back(math("ω^# ≈ #", k, powers.formula(k)));
    std::vector<Formula> terms;
    for (std::size_t j = 0; j < n; ++j) {
      terms.push_back(
          multipleOf(x[j], j * k % n == 0 ? Formula() : powerFormula(math("ω"), static_cast<int>(j * k % n))));
    }
    sums.push_back(math("y_# = # ≈ #", k, sumOf(terms), y.formula(k)));
  }
  answer.step(
      "list-powers", prose("Take $ω = e^{2πi/#}$", n),
      prose("Its powers are $ω^k = \\cos(2πk/#) + i \\sin(2πk/#)$, and exponents count modulo #. $ω$ is no sum of "
            "square roots of rationals, so they are rounded.",
            n, n, n),
      std::move(roots));
  answer.step("multiply", prose("Multiply by $V(ω)$"),
              sums.empty() ? Prose("The fast transform splits the length by one prime factor after another, and joins "
                                   "the shorter transforms.")
                           : prose("Its entry in row $k$ and column $j$ is $ω^{jk}$, counting from 0."),
              sums.empty() ? std::vector{math("y_k = ∑_{j = 0}^# ω^{jk} x_j", n - 1)} : sums);
  answer.step(
      "undo-transform", "The inverse transform",
      prose(
          "The powers of a root of unity other than 1 add up to 0, so $V(ω)V(ω^{−1}) = nE$. Hence $V(ω)^{−1}x$ has the "
          "entries $y_{−k}/#$.",
          n));
}

}  // namespace

void transformRounded(const Inputs& inputs, Answer& answer) {
  const std::vector<Scalar> given = inputs.vector("x");
  const std::size_t n = given.size();
  if (n > kLongest) inputs.refuse("x", "The length may be at most " + std::to_string(kLongest) + ".", ErrorKind::Limit);
  const auto length = static_cast<double>(n);
  Signal x;
  Rounded powers{.error = 2e-15};
  double size = 0;
  for (const Scalar& entry : given) {
    powers.values.push_back(std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(x.size()) / length));
    size += std::abs(
        x.emplace_back(Scalar(entry.surd().realPart()).toDouble(), Scalar(entry.surd().imaginaryPart()).toDouble()));
  }
  if (!inputs.matrix("x").isZero() && !(size > 1e-150 && size < 1e150)) {
    inputs.refuse("x", "To be rounded, the entries must add up to between 10^-150 and 10^150 in size.",
                  ErrorKind::Limit);
  }
  // A stage for the prime p adds p terms, each a product with a rounded root.
  double roundings = 2;
  for (const PrimePower& power : factorInteger(n)) roundings += power.exponent * (power.prime.toDouble() + 16);
  const Rounded y{transformOf(x, powers.values, 0, 1), roundings * size * 2e-16};
  Rounded inverse{Signal(n), y.error / length};
  for (std::size_t k = 0; k < n; ++k) inverse.values[k] = y.values[(n - k) % n] / length;

  if (answer.wantsSteps()) writeWorking(answer, given, powers, y);
  y.show(answer, "transform", "Transform", math("V(ω)x")).main = true;
  inverse.show(answer, "inverse", "Inverse transform", math("V(ω)^{−1}x"));
  answer.value("omega", Value(powers.text(1)));
  answer.show("Root of unity", math("ω"), math("e^{2πi/#} ≈ #", n, powers.formula(1)));

  bool agrees = true;
  for (std::size_t k = 0; k < std::min(n, kCheckedEntries); ++k) {
    Complex value;
    for (std::size_t j = n; j-- > 0;) value = value * powers.values[k] + x[j];
    agrees &= std::abs(value - y.values[k]) <= y.error + length * size * 4e-15;
  }
  answer.check(prose("Within rounding, Horner’s scheme gives $y_k$ as the polynomial’s value at $ω^k$ for all $k < #$.",
                     std::min(n, kCheckedEntries)),
               agrees);
  const Signal back = transformOf(y.values, powers.values, 0, 1);
  bool returns = true;
  for (std::size_t k = 0; k < n; ++k) returns &= std::abs(back[(n - k) % n] / length - x[k]) <= 3 * y.error;
  answer.check(prose("Within rounding, the inverse transform of $y$ is $x$."), returns);
}

}  // namespace quadrica
