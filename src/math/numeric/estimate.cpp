#include "math/numeric/estimate.hpp"

#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostExactTerms = 4;
constexpr std::size_t kMostExactBits = 4000;
/// A longer radicand is slow to simplify, and its root tells a reader nothing.
constexpr std::size_t kMostRadicandBits = 128;

Estimate keptIfShort(Scalar value) {
  const bool isShort =
      longestBits(value) <= kMostExactBits && (value.isRational() || value.surd().terms().size() <= kMostExactTerms);
  Estimate exact(std::move(value));
  return isShort ? exact : Estimate(exact.ball());
}

std::optional<Scalar> exactRoot(const Scalar& a) {
  if (a.isRational()) {
    const Rational& value = a.rational();
    if (isSquare(value)) return Rational(isqrt(value.numerator()), isqrt(value.denominator()));
    if (longestBits(a) > kMostRadicandBits) return std::nullopt;
    return squareRoot(value);
  }
  // (√x ± √y)² = x + y ± 2√(xy), so x and y are rational when the norm of a is a square.
  const Rational sum = a.surd().rationalPart();
  const Scalar rest = a - sum;
  const Scalar norm = Scalar(sum * sum) - rest * rest;
  if (!norm.isRational() || !isSquare(norm.rational())) return std::nullopt;
  const Scalar difference = exactRoot(norm).value();
  const std::optional<Scalar> larger = exactRoot((sum + difference) / 2);
  const std::optional<Scalar> smaller = exactRoot((sum - difference) / 2);
  if (!larger || !smaller) return std::nullopt;
  return *larger + *smaller * rest.sign();
}

}  // namespace

template Matrix<Estimate> multiplyPlainly(const Matrix<Estimate>&, const Matrix<Estimate>&);
template Matrix<Ball> multiplyPlainly(const Matrix<Ball>&, const Matrix<Ball>&);

const Scalar& Estimate::exact() const {
  ensure(isExact(), "an estimate taken as exact is so");
  return *exact_;
}

Ball Estimate::ball() const {
  if (!exact_) return ball_;
  if (exact_->isRational()) return Ball(exact_->rational());
  const Surd surd = exact_->surd();
  Ball sum;
  for (const Surd::Term& term : surd.terms()) sum += Ball(term.coefficient) * Ball(term.radicand).squareRoot();
  constexpr int kEnoughDigits = 120;
  if (sum.rightDigits() >= kEnoughDigits) return sum;
  // The terms cancel.
  const Rational step(1, Integer(1) << Ball::kBits);
  return Ball(surd.approximate(Ball::kBits + 1)) * Ball::between(1 - step, 1 + step);
}

int Estimate::sign() const { return exact_ ? exact_->sign() : ball_.sign(); }

double Estimate::toDouble() const {
  if (exact_) return exact_->toDouble();
  return sign() == 0 ? 0 : ball_.toDouble();
}

Estimate Estimate::inverse() const { return exact_ ? keptIfShort(exact_->inverse()) : ball_.inverse(); }
Estimate Estimate::operator-() const { return exact_ ? Estimate(-*exact_) : -ball_; }

Estimate operator+(const Estimate& a, const Estimate& b) {
  return a.exact_ && b.exact_ ? keptIfShort(*a.exact_ + *b.exact_) : a.ball() + b.ball();
}

Estimate operator*(const Estimate& a, const Estimate& b) {
  if ((a.exact_ && a.exact_->isZero()) || (b.exact_ && b.exact_->isZero())) return 0;
  return a.exact_ && b.exact_ ? keptIfShort(*a.exact_ * *b.exact_) : a.ball() * b.ball();
}

Estimate abs(const Estimate& a) {
  return (a.isExact() ? a.sign() < 0 : a.ball().toDouble() < 0 || a.sign() < 0) ? -a : a;
}

Estimate largerOf(const Estimate& a, const Estimate& b) {
  const Estimate difference = a - b;
  if (difference.isExact() || difference.sign() != 0) return difference.sign() < 0 ? b : a;
  return (a + b + abs(difference)) / 2;
}

Estimate rootOf(const Estimate& radicand) {
  ensure(radicand.sign() >= 0, "a real root is taken of a number that is not negative");
  std::optional<Scalar> root = radicand.isExact() ? exactRoot(radicand.exact()) : std::nullopt;
  return root ? Estimate(std::move(*root)) : radicand.ball().squareRoot();
}

Estimate lengthOf(const std::vector<Estimate>& x) { return rootOf(dot(x, x)); }

std::vector<Estimate> toEstimates(const std::vector<Scalar>& x) { return {x.begin(), x.end()}; }
std::vector<Estimate> toEstimates(const std::vector<Rational>& x) { return {x.begin(), x.end()}; }

Matrix<Estimate> toEstimates(const Matrix<Scalar>& a) {
  return Matrix<Estimate>::fromEntries(a.rows(), a.columns(), toEstimates(a.entries()));
}

Matrix<Estimate> toEstimates(const Matrix<Rational>& a) { return toEstimates(toScalars(a)); }

Matrix<Ball> toBalls(const Matrix<Estimate>& a) {
  return a.map([](const Estimate& entry) { return entry.ball(); });
}

bool agree(const std::vector<Estimate>& x, const std::vector<Estimate>& y) {
  return std::equal(x.begin(), x.end(), y.begin(), y.end(),
                    [](const Estimate& a, const Estimate& b) { return agree(a, b); });
}

bool agree(const Matrix<Ball>& a, const Matrix<Ball>& b) {
  const Matrix<Ball> difference = a - b;
  return std::all_of(difference.entries().begin(), difference.entries().end(),
                     [](const Ball& entry) { return entry.sign() == 0; });
}

bool hasOrthonormalColumns(const Matrix<Ball>& q) {
  return agree(q.transposed() * q, Matrix<Ball>::identity(q.columns()));
}

}  // namespace quadrica
