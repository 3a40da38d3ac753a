#include "math/binary/cycle.hpp"

#include <cmath>

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "math/binary/reduction.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kStepsPerReport = 1 << 14;
constexpr std::size_t kWordRootBits = 31;

/// By halves, so that the large products are few.
Unimodular productOfMoves(const std::vector<Integer>& shifts, std::size_t from, std::size_t to) {
  if (to == from) return {};
  if (to == from + 1) return {0, -1, 1, shifts[from]};
  const std::size_t middle = (from + to) / 2;
  return productOfMoves(shifts, from, middle) * productOfMoves(shifts, middle, to);
}

/// The matrix of a walk until `arrived`. A shift of k bits lengthens the entries by at most k bits.
std::optional<Unimodular> changeUntil(CycleWalk& walk, auto arrived) {
  std::vector<Integer> shifts;
  for (std::size_t bits = 0; !arrived();) {
    if (bits > limits::kNumberBits || walk.isExhausted()) return std::nullopt;
    walk.advance();
    bits += walk.shift().bitLength();
    shifts.push_back(walk.shift());
  }
  return productOfMoves(shifts, 0, shifts.size());
}

}  // namespace

BinaryForm reducedPrincipal(const Integer& discriminant) {
  const Integer root = isqrt(discriminant);
  return BinaryForm::completed(1, root.isOdd() == discriminant.isOdd() ? root : root - 1, discriminant);
}

CycleWalk::CycleWalk(const BinaryForm& reduced)
    : form_(reduced),
      root_(isqrt(reduced.discriminant())),
      inWords_(root_.bitLength() <= kWordRootBits),
      mostSteps_(inWords_ ? kMostWordSteps : kMostBitSteps / (200 + 2 * root_.bitLength())) {}

void CycleWalk::advance() {
  if (inWords_) {
    const std::int64_t b = form_.b.toInt64();
    const std::int64_t c = form_.c.toInt64();
    const std::int64_t shift = (root_.toInt64() + b) / (2 * c);
    const std::int64_t half = c * shift - b;
    form_ = {c, 2 * half + b, form_.a.toInt64() + shift * half};
    shift_ = shift;
  } else {
    ReductionMove move = nextMove(form_, root_);
    form_ = std::move(move.form);
    shift_ = std::move(move.shift);
  }
  if (++steps_ % kStepsPerReport == 0) reportProgress("Walking a cycle of reduced forms");
}

std::optional<Unimodular> changeAlongCycle(const BinaryForm& reduced, std::size_t steps) {
  CycleWalk walk(reduced);
  return changeUntil(walk, [&] { return walk.steps() == steps; });
}

CyclePiece gaussCycle(const BinaryForm& reduced, std::size_t mostForms) {
  CyclePiece piece;
  for (CycleWalk walk(reduced); !piece.closed && piece.forms.size() < mostForms;) {
    piece.forms.push_back(walk.form());
    walk.advance();
    piece.shifts.push_back(walk.shift());
    piece.closed = walk.form() == reduced;
  }
  return piece;
}

CyclePiece zagierCycle(const BinaryForm& reduced, std::size_t mostForms) {
  const Integer root = isqrt(reduced.discriminant());
  const BinaryForm positive = reduced.a.sign() > 0 ? reduced : nextMove(reduced, root).form;
  CyclePiece piece;
  for (BinaryForm f = positive.transformed({1, 1, 0, 1}); !piece.closed && piece.forms.size() < mostForms;) {
    piece.forms.push_back(f);
    piece.shifts.push_back((f.b + root) / (2 * f.a) + 1);
    f = f.transformed({piece.shifts.back(), 1, -1, 0});
    piece.closed = f == piece.forms.front();
  }
  return piece;
}

OrderElement OrderElement::times(const OrderElement& other, const Integer& discriminant) const {
  return {(t * other.t + discriminant * u * other.u) / 2, (t * other.u + u * other.t) / 2};
}

OrderElement FundamentalUnit::ofNormOne(const Integer& discriminant) const {
  return norm == 1 ? element : element.times(element, discriminant);
}

std::optional<FundamentalUnit> fundamentalUnit(const Integer& discriminant) {
  const BinaryForm start = reducedPrincipal(discriminant);
  CycleWalk walk(start);
  const auto change = changeUntil(walk, [&] { return walk.steps() > 0 && abs(walk.form().a) == 1; });
  if (!change) return std::nullopt;
  // start(x, y) is the norm of x + y(b + √Δ)/2.
  return FundamentalUnit{
      {abs(2 * change->r + start.b * change->t), abs(change->t)}, walk.form().a.sign(), walk.steps()};
}

double regulatorOf(const Integer& discriminant) {
  const double root = std::sqrt(discriminant.toDouble());
  CycleWalk walk(reducedPrincipal(discriminant));
  double logarithm = 0;
  double product = 1;
  do {
    walk.advance();
    product *= (walk.form().b.toDouble() + root) / std::abs(2 * walk.form().a.toDouble());
    if (product > 1e200) logarithm += std::log(std::exchange(product, 1));
  } while (walk.form().a != 1 && walk.form().a != -1);
  return logarithm + std::log(product);
}

}  // namespace quadrica
