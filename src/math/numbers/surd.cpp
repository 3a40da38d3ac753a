#include "math/numbers/surd.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/work.hpp"
#include "math/numbers/primes.hpp"

namespace quadrica {
namespace {

constexpr std::uint32_t kTrialBound = 1 << 15;
/// Below the cube of the trial bound, what trial division leaves is a square or squarefree.
constexpr std::size_t kSquarefreeBits = 45;

/// √n with the square factors that are easy to find taken out of the root. For n > 0.
Surd::Term simplifiedRoot(Integer n) {
  static const std::vector<std::uint32_t> primes = primesUpTo(kTrialBound);
  Integer outside = 1;
  Integer inside = 1;
  for (const std::int64_t prime : primes) {
    if (n < prime * prime * prime) break;
    spend(50);
    for (; divides(prime * prime, n); n /= prime * prime) outside *= prime;
    if (divides(prime, n)) {
      n /= prime;
      inside *= prime;
    }
  }
  if (isSquare(n)) return {outside * isqrt(n), inside};
  return {outside, inside * n};
}

/// Whether the two roots are rational multiples of each other.
bool inSameSquareClass(const Integer& a, const Integer& b) {
  if (a == b) return true;
  return std::max(a.bitLength(), b.bitLength()) > kSquarefreeBits && isSquare(a * b);
}

bool comesBefore(const Surd::Term& a, const Surd::Term& b) {
  if (a.radicand.sign() != b.radicand.sign()) return a.radicand.sign() > 0;
  return abs(a.radicand) < abs(b.radicand);
}

/// Divides every factor `divisor` out of n, and says whether there was an odd number of them.
bool removeFactor(Integer& n, const Integer& divisor) {
  bool odd = false;
  for (; divides(divisor, n); n /= divisor) odd = !odd;
  return odd;
}

/// Pairwise coprime integers above 1 of which each given positive number is a product.
std::vector<Integer> coprimeBase(std::vector<Integer> pending) {
  std::vector<Integer> base;
  while (!pending.empty()) {
    Integer n = std::move(pending.back());
    pending.pop_back();
    if (n == 1) continue;
    const auto clash = std::find_if(base.begin(), base.end(), [&](const Integer& b) { return gcd(b, n) != 1; });
    if (clash == base.end()) {
      base.push_back(std::move(n));
      continue;
    }
    const Integer common = gcd(*clash, n);
    pending.insert(pending.end(), {*clash / common, n / common, common});
    base.erase(clash);
  }
  return base;
}

}  // namespace

Surd::Surd(const Rational& value) { add({value, 1}); }

Surd Surd::sqrt(const Rational& radicand) {
  Surd result;
  if (radicand.isZero()) return result;
  const Term top = simplifiedRoot(abs(radicand.numerator()));
  const Term bottom = simplifiedRoot(radicand.denominator());
  result.add(
      {top.coefficient / (bottom.coefficient * bottom.radicand), top.radicand * bottom.radicand * radicand.sign()});
  return result;
}

void Surd::add(Term term) {
  if (term.coefficient.isZero()) return;
  spend(150 + 10 * terms_.size());
  if (inSameSquareClass(term.radicand, term.radicand.sign())) {
    term = {term.coefficient * isqrt(abs(term.radicand)), term.radicand.sign()};
  }
  for (auto known = terms_.begin(); known != terms_.end(); ++known) {
    if (!inSameSquareClass(known->radicand, term.radicand)) continue;
    if (known->radicand != term.radicand) {
      term.coefficient *= Rational(isqrt(known->radicand * term.radicand), abs(known->radicand));
    }
    known->coefficient += term.coefficient;
    if (known->coefficient.isZero()) terms_.erase(known);
    return;
  }
  if (terms_.size() >= limits::kSurdTerms) {
    throw Error(ErrorKind::Limit, "The exact answer needs a sum of more than " + std::to_string(limits::kSurdTerms) +
                                      " different square roots. Use fewer different roots, or decimals.");
  }
  const auto place = std::upper_bound(terms_.begin(), terms_.end(), term, comesBefore);
  terms_.insert(place, std::move(term));
}

bool Surd::isRational() const { return isZero() || (terms_.size() == 1 && terms_[0].radicand == 1); }
bool Surd::isReal() const { return isZero() || terms_.back().radicand.sign() > 0; }
Rational Surd::rationalPart() const { return !isZero() && terms_[0].radicand == 1 ? terms_[0].coefficient : 0; }

Integer Surd::denominator() const {
  Integer common = 1;
  for (const Term& term : terms_) common = lcm(common, term.coefficient.denominator());
  return common;
}

Surd Surd::realPart() const {
  Surd result = *this;
  while (!result.isReal()) result.terms_.pop_back();
  return result;
}

Surd Surd::imaginaryPart() const { return (realPart() - *this) * sqrt(-1); }
Surd Surd::conjugate() const { return realPart() * 2 - *this; }

Surd Surd::someConjugate() const {
  if (!isReal()) return conjugate();
  std::vector<Integer> radicands;
  radicands.reserve(terms_.size());
  for (const Term& term : terms_) radicands.push_back(term.radicand);
  for (const Integer& factor : coprimeBase(std::move(radicands))) {
    if (isSquare(factor)) continue;
    Surd image = *this;
    bool moved = false;
    for (Term& term : image.terms_) {
      Integer rest = term.radicand;
      if (!removeFactor(rest, factor)) continue;
      term.coefficient = -term.coefficient;
      moved = true;
    }
    if (moved) return image;
  }
  ensure(false, "an irrational surd has a conjugate");
  return {};
}

Surd Surd::inverse() const {
  if (isRational()) return rationalPart().inverse();
  // The product with a conjugate lies in a field of half the degree.
  const Surd other = someConjugate();
  return other * (*this * other).inverse();
}

Rational Surd::approximate(std::size_t bits) const {
  ensure(isReal(), "an approximated surd is real");
  if (isRational()) return rationalPart();
  for (std::size_t precision = bits + 16;; precision *= 2) {
    Rational sum;
    Rational errorBound;
    for (const Term& term : terms_) {
      sum += term.coefficient * isqrt(term.radicand << (2 * precision));
      errorBound += abs(term.coefficient);
    }
    if (abs(sum) > errorBound * (Integer(2) << bits)) return sum / (Integer(1) << precision);
  }
}

Surd Surd::operator-() const {
  Surd result = *this;
  for (Term& term : result.terms_) term.coefficient = -term.coefficient;
  return result;
}

Surd operator+(Surd a, const Surd& b) {
  for (const Surd::Term& term : b.terms_) a.add(term);
  return a;
}

Surd operator*(const Surd& a, const Surd& b) {
  Surd product;
  for (const Surd::Term& x : a.terms_) {
    for (const Surd::Term& y : b.terms_) {
      const Integer common = gcd(x.radicand, y.radicand);
      const bool bothImaginary = x.radicand.sign() < 0 && y.radicand.sign() < 0;
      product.add({x.coefficient * y.coefficient * (bothImaginary ? -common : common),
                   (x.radicand / common) * (y.radicand / common)});
    }
  }
  return product;
}

}  // namespace quadrica
