#include "report/entry_decimals.hpp"

#include <cmath>
#include <complex>
#include <cstdio>
#include <cstdlib>
#include <limits>

#include "base/text.hpp"
#include "report/value.hpp"

namespace quadrica {
namespace {

using Real = long double;
constexpr Real kRounding = 2 * std::numeric_limits<Real>::epsilon();
constexpr int kFewestDigits = 6;
constexpr int kDigitsOfDouble = 16;

/// A number, with a bound on its distance from the true one. What cannot be read has no finite bound.
struct Rounded {
  std::complex<Real> value;
  Real error = 0;

  Real size() const { return std::abs(value.real()) + std::abs(value.imag()); }
  Rounded rounded() const { return {value, error + kRounding * size()}; }
};

constexpr Rounded kUnknown{{}, std::numeric_limits<Real>::infinity()};

class EntryReader {
 public:
  explicit EntryReader(std::string_view text) : rest_(text) {}

  Rounded whole() {
    const Rounded value = sum();
    return rest_.empty() ? value : kUnknown;
  }

 private:
  bool take(std::string_view expected) {
    const bool isThere = rest_.starts_with(expected);
    if (isThere) rest_.remove_prefix(expected.size());
    return isThere;
  }

  Rounded sum() {
    Rounded total;
    for (bool isMinus = take("-");;) {
      const Rounded term = product();
      total =
          Rounded{isMinus ? total.value - term.value : total.value + term.value, total.error + term.error}.rounded();
      isMinus = take("-");
      if (!isMinus && !take("+")) return total;
    }
  }

  Rounded product() {
    Rounded total = factor();
    for (bool divides = false; (divides = take("/")) || take("*");) {
      const Rounded next = factor();
      // Exact numbers have real denominators.
      const Real divisor = next.value.real();
      if (divides && (next.value.imag() != 0 || std::abs(divisor) <= 2 * next.error)) return kUnknown;
      const Real spread = total.error * next.size() + next.error * (total.size() + total.error);
      total = (divides ? Rounded{total.value / divisor, 2 * (spread / divisor) / divisor}
                       : Rounded{total.value * next.value, spread})
                  .rounded();
    }
    return total;
  }

  Rounded factor() {
    if (take("i")) return {{0, 1}};
    const bool isRoot = take("sqrt");
    if (take("(")) {
      const Rounded inner = sum();
      if (!take(")") || (isRoot && (inner.value.imag() != 0 || inner.value.real() <= inner.error))) return kUnknown;
      const Real root = isRoot ? std::sqrt(inner.value.real()) : 0;
      return isRoot ? Rounded{root, inner.error / root}.rounded() : inner;
    }
    if (rest_.empty() || !isDigit(rest_[0])) return kUnknown;
    const std::string digits(rest_);
    char* end = nullptr;
    const Real value = std::strtold(digits.c_str(), &end);
    rest_.remove_prefix(end - digits.c_str());
    return Rounded{value}.rounded();
  }

  std::string_view rest_;
};

std::optional<std::string> partInDecimals(Real part, Real error) {
  const auto number = static_cast<double>(part);
  if (!std::isnormal(number)) return {};
  const int digits = static_cast<int>(std::min(-std::log10(static_cast<double>(error / std::abs(part))), 99.0));
  if (digits < kFewestDigits) return {};
  if (digits > kDigitsOfDouble) return shortestDecimal(number);
  char text[32];
  std::snprintf(text, sizeof text, "%.*g", digits - 1, number);
  return text;
}

}  // namespace

std::optional<std::string> entryInDecimals(std::string_view entry) {
  const auto [value, error] = EntryReader(entry).whole();
  if (!std::isfinite(error)) return {};
  std::optional<std::string> real = partInDecimals(value.real(), error);
  if (value.imag() == 0) return real;
  const std::optional<std::string> imaginary = partInDecimals(value.imag(), error);
  if (!imaginary || (!real && value.real() != 0)) return {};
  return real.value_or("0") + (value.imag() > 0 ? "+" : "") + *imaginary + "j";
}

}  // namespace quadrica
