#include "math/numbers/galois.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/work.hpp"
#include "math/integers/unit_group.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kHighestDegree = 64;
constexpr std::size_t kMostSizeBits = 128;

Polynomial inGenerator(const std::vector<Integer>& coefficients) {
  Polynomial sum = Scalar(coefficients[0]);
  for (std::size_t k = 1; k < coefficients.size(); ++k) {
    sum += Polynomial(coefficients[k], {{GaloisField::kGenerator, static_cast<int>(k)}});
  }
  return sum;
}

/// If g has q − 1 different powers, every element but 0 is a unit, so the polynomial is irreducible too.
bool generatesUnits(const GaloisElement& g, const Integer& units, const std::vector<Integer>& primes) {
  return g.power(units).index() == 1 &&
         std::none_of(primes.begin(), primes.end(), [&](const Integer& r) { return g.power(units / r).index() == 1; });
}

void requireOneField(const GaloisElement& a, const GaloisElement& b) {
  ensure(a.field() == b.field() || (a.field()->prime == b.field()->prime && a.field()->lower == b.field()->lower),
         "elements in one calculation share their finite field");
}

}  // namespace

Polynomial GaloisField::polynomial() const {
  std::vector<Integer> coefficients = lower;
  coefficients.emplace_back(1);
  return inGenerator(coefficients);
}

std::shared_ptr<const GaloisField> galoisField(const Integer& prime, std::size_t degree) {
  static std::shared_ptr<const GaloisField> last;
  if (last && last->prime == prime && last->degree() == degree) return last;
  if (degree > kHighestDegree || pow(prime, degree).bitLength() > kMostSizeBits) {
    throw Error(ErrorKind::Limit, "A field of p^k elements is offered for k up to " + std::to_string(kHighestDegree) +
                                      " and p^k below 2^" + std::to_string(kMostSizeBits) + ".");
  }
  const Integer units = pow(prime, degree) - 1;
  const std::vector<Integer> primes = primeDivisors(units);
  const Integer norm = prime == 2 ? Integer(1) : unitGroup(prime).locals[0].primitiveRoot;
  for (Integer count = norm;; count += prime) {
    GaloisField field{prime};
    Integer digits = count;
    for (std::size_t k = 0; k < degree; ++k, digits /= prime) {
      field.lower.push_back(mod((degree - k) % 2 == 0 ? digits : -digits, prime));
    }
    auto candidate = std::make_shared<const GaloisField>(std::move(field));
    if (generatesUnits({candidate, {0, 1}}, units, primes)) return last = candidate;
  }
}

GaloisElement::GaloisElement(std::shared_ptr<const GaloisField> field, std::vector<Integer> coefficients)
    : field_(std::move(field)), coefficients_(std::move(coefficients)) {
  const std::size_t degree = field_->degree();
  spend(200 + 10 * degree * coefficients_.size());
  while (coefficients_.size() > degree) {
    const Integer top = coefficients_.back() % field_->prime;
    coefficients_.pop_back();
    for (std::size_t k = 0; k < degree && !top.isZero(); ++k) {
      if (!field_->lower[k].isZero()) coefficients_[coefficients_.size() - degree + k] -= top * field_->lower[k];
    }
  }
  coefficients_.resize(degree);
  for (Integer& coefficient : coefficients_) coefficient = mod(coefficient, field_->prime);
}

bool GaloisElement::isZero() const {
  return std::all_of(coefficients_.begin(), coefficients_.end(), [](const Integer& a) { return a.isZero(); });
}

Integer GaloisElement::index() const {
  Integer number;
  for (std::size_t k = coefficients_.size(); k-- > 0;) number = number * field_->prime + coefficients_[k];
  return number;
}

Polynomial GaloisElement::polynomial() const { return inGenerator(coefficients_); }

GaloisElement GaloisElement::power(const Integer& exponent) const {
  GaloisElement result(field_, {1});
  for (std::size_t bit = exponent.bitLength(); bit-- > 0;) {
    result = result * result;
    if (exponent.bit(bit)) result = result * *this;
  }
  return result;
}

GaloisElement GaloisElement::inverse() const {
  if (!isZero()) return power(field_->size() - 2);
  throw Error(ErrorKind::Domain, "This divides by 0 in the field of " + field_->size().toString() + " elements.");
}

GaloisElement operator+(const GaloisElement& a, const GaloisElement& b) {
  requireOneField(a, b);
  std::vector<Integer> sum = a.coefficients_;
  for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += b.coefficients_[k];
  return {a.field_, std::move(sum)};
}

GaloisElement operator-(const GaloisElement& a, const GaloisElement& b) {
  requireOneField(a, b);
  std::vector<Integer> difference = a.coefficients_;
  for (std::size_t k = 0; k < difference.size(); ++k) difference[k] -= b.coefficients_[k];
  return {a.field_, std::move(difference)};
}

GaloisElement operator*(const GaloisElement& a, const GaloisElement& b) {
  requireOneField(a, b);
  const std::size_t degree = a.coefficients_.size();
  std::vector<Integer> product(2 * degree - 1);
  for (std::size_t i = 0; i < degree; ++i) {
    if (a.coefficients_[i].isZero()) continue;
    for (std::size_t j = 0; j < degree; ++j) product[i + j] += a.coefficients_[i] * b.coefficients_[j];
  }
  return {a.field_, std::move(product)};
}

}  // namespace quadrica
