#include "math/polynomials/univariate.hpp"

#include <algorithm>
#include <optional>

#include "math/matrices/conversions.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica {
namespace {

/// Leaves the remainder in `rest` and returns the quotient.
std::vector<Scalar> longDivision(std::vector<Scalar>& rest, const Univariate& divisor) {
  const Scalar scale = divisor.leading().inverse();
  const std::size_t length = divisor.coefficients().size();
  std::vector<Scalar> quotient(rest.size() < length ? 0 : rest.size() - length + 1);
  for (std::size_t shift = quotient.size(); shift-- > 0;) {
    quotient[shift] = rest.back() * scale;
    rest.pop_back();
    for (std::size_t i = 0; i + 1 < length; ++i) rest[shift + i] -= quotient[shift] * divisor.coefficients()[i];
  }
  return quotient;
}

/// From this degree on, the fractions in Euclid's algorithm cost more than one gcd of long integers.
constexpr int kLeastDegreeForEvaluation = 6;

Integer atPowerOfTwo(const std::vector<Scalar>& whole, std::size_t bits) {
  Integer value;
  for (std::size_t k = whole.size(); k-- > 0;) value = (value << bits) + whole[k].integer();
  return value;
}

/// Reads the gcd of two rational polynomials off the digits of the gcd of their values at a large power of two
/// (Char, Geddes and Gonnet). If that candidate divides both, it is the gcd; otherwise there is no result.
std::optional<Univariate> gcdByEvaluation(const Univariate& a, const Univariate& b, std::size_t spareBits) {
  const std::vector<Scalar> first = primitiveMultiple(a.coefficients());
  const std::vector<Scalar> second = primitiveMultiple(b.coefficients());
  const std::size_t bits =
      std::min(longestBits(Matrix<Scalar>::fromRow(first)), longestBits(Matrix<Scalar>::fromRow(second))) + spareBits;
  const Integer half = Integer(1) << (bits - 1);
  std::vector<Scalar> digits;
  for (Integer rest = gcd(atPowerOfTwo(first, bits), atPowerOfTwo(second, bits)); !rest.isZero();) {
    const Integer higher = (rest + half) >> bits;
    digits.emplace_back(rest - (higher << bits));
    rest = higher;
  }
  const Univariate candidate(primitiveMultiple(digits));
  if (!(Univariate(first) % candidate).isZero() || !(Univariate(second) % candidate).isZero()) return std::nullopt;
  return candidate.monic();
}

bool suitsEvaluation(const Univariate& a) {
  return a.degree() >= kLeastDegreeForEvaluation && isRational(Matrix<Scalar>::fromRow(a.coefficients()));
}

}  // namespace

Univariate::Univariate(std::vector<Scalar> coefficients) : coefficients_(std::move(coefficients)) {
  while (!coefficients_.empty() && coefficients_.back().isZero()) coefficients_.pop_back();
}

Univariate Univariate::fromHighestFirst(const std::vector<Scalar>& coefficients) {
  return Univariate(std::vector<Scalar>(coefficients.rbegin(), coefficients.rend()));
}

Univariate Univariate::in(const std::string& letter, const Polynomial& polynomial) {
  const Scalar zero = polynomial.leadingCoefficient() * 0;
  std::vector<Scalar> coefficients;
  for (Polynomial& coefficient : polynomial.coefficientsOf(letter)) {
    coefficients.push_back(coefficient.isZero() ? zero : Scalar(std::move(coefficient)));
  }
  return Univariate(std::move(coefficients));
}

Scalar Univariate::operator()(const Scalar& x) const {
  Scalar value;
  for (auto coefficient = coefficients_.rbegin(); coefficient != coefficients_.rend(); ++coefficient) {
    value = value * x + *coefficient;
  }
  return value;
}

Univariate Univariate::derivative() const {
  std::vector<Scalar> result;
  for (std::size_t power = 1; power < coefficients_.size(); ++power) result.push_back(coefficients_[power] * power);
  return Univariate(std::move(result));
}

Univariate Univariate::monic() const { return isZero() ? *this : *this * leading().inverse(); }

Univariate operator+(const Univariate& a, const Univariate& b) {
  std::vector<Scalar> sum(std::max(a.coefficients_.size(), b.coefficients_.size()));
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] = a.coefficient(i) + b.coefficient(i);
  return Univariate(std::move(sum));
}

Univariate operator*(const Univariate& a, const Univariate& b) {
  std::vector<Scalar> result(a.coefficients_.size() + b.coefficients_.size());
  for (std::size_t i = 0; i < a.coefficients_.size(); ++i) {
    for (std::size_t j = 0; j < b.coefficients_.size(); ++j) result[i + j] += a.coefficients_[i] * b.coefficients_[j];
  }
  return Univariate(std::move(result));
}

Univariate operator/(const Univariate& a, const Univariate& b) {
  std::vector<Scalar> rest = a.coefficients_;
  return Univariate(longDivision(rest, b));
}

Univariate operator%(const Univariate& a, const Univariate& b) {
  std::vector<Scalar> rest = a.coefficients_;
  longDivision(rest, b);
  return Univariate(std::move(rest));
}

Univariate gcd(Univariate a, Univariate b) {
  if (suitsEvaluation(a) && suitsEvaluation(b)) {
    for (const std::size_t spareBits : {32, 256, 2048}) {
      if (auto common = gcdByEvaluation(a, b, spareBits)) return std::move(*common);
    }
  }
  while (!b.isZero()) a = std::exchange(b, (a % b).monic());
  return a.monic();
}

Univariate squarefreePart(const Univariate& a) { return (a / gcd(a, a.derivative())).monic(); }

}  // namespace quadrica
