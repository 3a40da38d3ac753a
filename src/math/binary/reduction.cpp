#include "math/binary/reduction.hpp"

#include "base/progress.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMovesPerReport = 256;

/// For a positive definite or an indefinite form, with `root` as for `nextMove`.
bool isReducedWithRoot(const BinaryForm& f, const Integer& root) {
  if (root.isZero()) return f.a == f.c ? f.b.sign() >= 0 && f.b <= f.a : f.a < f.c && -f.a < f.b && f.b <= f.a;
  const Integer twice = 2 * abs(f.a);
  return f.b <= root && root - f.b < twice && twice <= root + f.b;
}

Integer rootOf(const BinaryForm& f) {
  const Integer discriminant = f.discriminant();
  return discriminant.sign() < 0 ? 0 : isqrt(discriminant);
}

FormReduction reduceByMoves(const BinaryForm& f) {
  const Integer root = rootOf(f);
  FormReduction result{.form = f, .beforeMoves = f};
  while (!isReducedWithRoot(result.form, root)) {
    ReductionMove move = nextMove(result.form, root);
    auto& [r, s, t, u] = result.change;
    r = std::exchange(s, s * move.shift - r);
    t = std::exchange(u, u * move.shift - t);
    result.form = move.form;
    if (result.moves.size() == FormReduction::kKeptMoves) {
      result.beforeMoves = std::move(result.moves.front().form);
      result.moves.erase(result.moves.begin());
    }
    result.moves.push_back(std::move(move));
    if (++result.moveCount % kMovesPerReport == 0) reportProgress("Reducing the form");
  }
  return result;
}

FormReduction negated(FormReduction reduction) {
  reduction.form = -reduction.form;
  reduction.beforeMoves = -reduction.beforeMoves;
  for (ReductionMove& move : reduction.moves) move.form = -move.form;
  return reduction;
}

/// Of the two lines on which f vanishes, one leads to the middle coefficient √Δ and the other to −√Δ.
Unimodular changeToZero(const BinaryForm& f, const Integer& root) {
  if (f.c.isZero() && f.b == root) return {};
  Integer x = f.c.isZero() ? root : 2 * f.c;
  Integer y = f.c.isZero() ? f.a : -root - f.b;
  const Integer divisor = gcd(x, y) * (y.sign() < 0 ? -1 : 1);
  x /= divisor;
  y /= divisor;
  const Bezout bezout = extendedGcd(y, x);
  return {bezout.u, x, -bezout.v, y};
}

FormReduction reduceThroughZero(const BinaryForm& f) {
  const Integer root = isqrt(f.discriminant());
  FormReduction result{.toZero = changeToZero(f, root)};
  const Integer shift = root.isZero() ? 0 : -floorDivide(f.transformed(result.toZero).a, root);
  result.change = result.toZero * Unimodular{1, 0, shift, 1};
  result.form = f.transformed(result.change);
  return result;
}

}  // namespace

ReductionMove nextMove(const BinaryForm& f, const Integer& root) {
  // The new middle coefficient is the largest that is −b modulo 2c and at most `top`.
  const Integer size = abs(f.c);
  const Integer& top = size > root ? size : root;
  Integer shift = floorDivide(top + f.b, 2 * size) * f.c.sign();
  const Integer half = f.c * shift - f.b;
  BinaryForm next{f.c, 2 * half + f.b, f.a + shift * half};
  return {std::move(shift), std::move(next)};
}

bool isReduced(const BinaryForm& f) {
  switch (f.kind()) {
    case FormKind::PositiveDefinite: return isReducedWithRoot(f, 0);
    case FormKind::NegativeDefinite: return isReducedWithRoot(-f, 0);
    case FormKind::Indefinite: return isReducedWithRoot(f, rootOf(f));
    case FormKind::Split: return f.c.isZero() && f.a.sign() >= 0 && f.a < f.b;
    case FormKind::Degenerate: break;
  }
  return f.c.isZero();
}

FormReduction reduceForm(const BinaryForm& f) {
  const FormKind kind = f.kind();
  if (kind == FormKind::Split || kind == FormKind::Degenerate) return reduceThroughZero(f);
  return kind == FormKind::NegativeDefinite ? negated(reduceByMoves(-f)) : reduceByMoves(f);
}

BinaryForm reducedForm(const BinaryForm& f) {
  const FormKind kind = f.kind();
  if (kind == FormKind::Split || kind == FormKind::Degenerate) return reduceThroughZero(f).form;
  if (kind == FormKind::NegativeDefinite) return -reducedForm(-f);
  const Integer root = rootOf(f);
  BinaryForm form = f;
  while (!isReducedWithRoot(form, root)) form = nextMove(form, root).form;
  return form;
}

}  // namespace quadrica
