#include "math/binary/composer.hpp"

#include <cmath>

#include "base/progress.hpp"
#include "math/binary/reduction.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kDigitsPerReport = 128;

/// A table of 2^(width − 2) odd powers leaves one multiplication for every width + 1 bits.
int windowWidthFor(std::size_t bits) { return bits < 12 ? 2 : bits < 40 ? 3 : bits < 120 ? 4 : bits < 340 ? 5 : 6; }

/// base^n for n > 0. `multiply`, `square` and `invert` change their first argument.
template <class Form>
Form powerByWindows(const Form& base, const Integer& n, auto multiply, auto square, auto invert) {
  const SignedWindows windows(n);
  std::vector<Form> oddPowers(std::size_t{1} << (windows.width - 2), base);
  Form result = base;
  if (oddPowers.size() > 1) square(result);
  for (std::size_t i = 1; i < oddPowers.size(); ++i) {
    oddPowers[i] = oddPowers[i - 1];
    multiply(oddPowers[i], result);
  }
  std::vector<Form> inverses = oddPowers;
  for (Form& form : inverses) invert(form);

  const std::vector<int>& digits = windows.digits;
  result = oddPowers[digits[0] / 2];
  for (std::size_t i = 1; i < digits.size(); ++i) {
    square(result);
    if (digits[i] != 0) multiply(result, digits[i] > 0 ? oddPowers[digits[i] / 2] : inverses[-digits[i] / 2]);
    if (i % kDigitsPerReport == 0) reportProgress("Squaring", static_cast<double>(i) / digits.size());
  }
  return result;
}

}  // namespace

SignedWindows::SignedWindows(const Integer& n) : width(windowWidthFor(n.bitLength())) {
  int carry = 0;
  for (std::size_t bit = 0; bit < n.bitLength() || carry != 0;) {
    if (static_cast<int>(n.bit(bit)) == carry) {
      digits.push_back(0);
      ++bit;
      continue;
    }
    int window = carry;
    for (int i = 0; i < width; ++i) window += static_cast<int>(n.bit(bit++)) << i;
    carry = window >> (width - 1);
    digits.push_back(window - (carry << width));
    digits.insert(digits.end(), width - 1, 0);
  }
  while (digits.back() == 0) digits.pop_back();
  std::reverse(digits.begin(), digits.end());
}

BinaryForm reducedInverse(const BinaryForm& f) {
  const int signs = f.a.sign() * f.c.sign();
  if (signs < 0) return f.reversed();
  if (signs == 0) return reducedForm(f.opposite());
  return f.b == f.a || f.a == f.c ? f : f.opposite();
}

Composer::Composer(Integer discriminant)
    : discriminant_(std::move(discriminant)), isSquare_(isSquare(discriminant_)), limbs_(discriminant_) {
  if (discriminant_.sign() < 0 && discriminant_.bitLength() <= kWordDiscriminantBits) {
    halfRoot_ = std::sqrt(-discriminant_.toDouble()) / 2;
  }
}

BinaryForm Composer::compose(const BinaryForm& f, const BinaryForm& g) {
  if (isSquare_) return {f.b.isZero() ? f.a * g.a : mod(f.a * g.a, f.b), f.b, 0};
  // [−a, b, −c] is [a, b, c] times the class of [−1, ∗, ∗], whose square is neutral.
  if (f.a.sign() < 0) return reducedForm(compose(reducedForm(f.twisted()), g).twisted());
  if (g.a.sign() < 0) return compose(g, f);
  if (usesWords()) {
    if (std::optional<BinaryForm> composite = composeInWords(f, g, halfRoot_)) return std::move(*composite);
  }
  return composeOnLimbs(f, g);
}

BinaryForm Composer::composeOnLimbs(const BinaryForm& f, const BinaryForm& g) {
  left_.load(f);
  if (f == g) {
    limbs_.square(left_);
  } else {
    right_.load(g);
    limbs_.multiply(left_, right_);
  }
  if (discriminant_.sign() > 0) return reducedForm(left_.toForm());
  limbs_.reduce(left_);
  return left_.toForm();
}

BinaryForm Composer::powerOnLimbs(const BinaryForm& f, const Integer& n) {
  const auto multiply = [&](LimbForm& x, const LimbForm& y) {
    limbs_.multiply(x, y);
    limbs_.reduce(x);
  };
  const auto square = [&](LimbForm& x) {
    limbs_.square(x);
    limbs_.reduce(x);
  };
  left_.load(f);
  return powerByWindows(left_, n, multiply, square, [](LimbForm& x) { x.b.negate(); }).toForm();
}

BinaryForm Composer::power(const BinaryForm& f, const Integer& n) {
  if (n.isZero()) return reducedForm(BinaryForm::principal(discriminant_));
  if (n.sign() < 0) return power(reducedInverse(f), -n);
  if (discriminant_.sign() < 0 && f.a.sign() < 0) {
    const BinaryForm positive = power(reducedForm(f.twisted()), n);
    return n.isOdd() ? reducedForm(positive.twisted()) : positive;
  }
  if (discriminant_.sign() < 0 && !usesWords()) return powerOnLimbs(f, n);
  return powerByWindows(
      f, n, [&](BinaryForm& x, const BinaryForm& y) { x = compose(x, y); }, [&](BinaryForm& x) { x = compose(x, x); },
      [](BinaryForm& x) { x = reducedInverse(x); });
}

}  // namespace quadrica
