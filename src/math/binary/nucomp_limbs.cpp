#include "math/binary/nucomp.hpp"

namespace quadrica {

void LimbForm::load(const BinaryForm& f) {
  a.load(f.a);
  b.load(f.b);
  c.load(f.c);
}

LimbComposer::LimbComposer(const Integer& discriminant) : discriminantBits_(discriminant.bitLength()) {}

void LimbComposer::setProducts(LimbInteger& target, const LimbInteger& w, const LimbInteger& x, const LimbInteger& y,
                               const LimbInteger& z) {
  target.setProduct(w, x);
  term_.setProduct(y, z);
  target.setSum(target, term_);
}

void LimbComposer::multiply(LimbForm& f, const LimbForm& g) {
  a1_.set(f.a);
  a2_.set(g.a);
  c2_.set(g.c);
  halfSum_.setSum(f.b, g.b);
  halfSum_.halve();
  halfDifference_.setDifference(halfSum_, g.b);

  euclid_.findGcd(a1_, a2_);
  k_.setProduct(halfDifference_, euclid_.y0);
  if (!euclid_.r0.isOne()) {
    // With d = gcd(a₁, a₂) and s = ud + v·halfSum, k becomes uk − vc₂.
    LimbInteger& d = m0_;
    LimbInteger& u = m1_;
    LimbInteger& minusV = euclid_.y0;
    d.set(euclid_.r0);
    euclid_.findGcd(d, halfSum_);
    minusV.negate();
    first_.setProduct(minusV, halfSum_);
    first_.setSum(first_, euclid_.r0);
    u.setQuotient(first_, d);
    setProducts(first_, u, k_, minusV, c2_);
    k_.set(first_);
  }
  divideOut(euclid_.r0);
  finish(f, false);
}

void LimbComposer::square(LimbForm& f) {
  a1_.set(f.a);
  a2_.set(f.a);
  c2_.set(f.c);
  halfSum_.set(f.b);
  euclid_.findGcd(f.a, f.b);
  k_.setProduct(f.c, euclid_.y0);
  k_.negate();
  divideOut(euclid_.r0);
  finish(f, true);
}

void LimbComposer::divideOut(const LimbInteger& s) {
  if (!s.isOne()) {
    for (LimbInteger* multiple : {&a1_, &a2_}) {
      first_.setQuotient(*multiple, s);
      multiple->set(first_);
    }
    first_.setProduct(c2_, s);
    c2_.set(first_);
  }
  first_.setQuotient(k_, a1_);
  if (k_.isNegative()) k_.setSum(k_, a1_);
}

void LimbComposer::finish(LimbForm& f, bool isSquare) {
  // Both terms of the form weigh the same near r² = √|Δ|·a₁/2a₂.
  const std::size_t balance = discriminantBits_ / 2 + a1_.bitLength();
  euclid_.run(a1_, k_, (balance - std::min(balance, a2_.bitLength() + 1)) / 2);
  const LimbInteger& r0 = euclid_.r0;
  const LimbInteger& y0 = euclid_.y0;
  const LimbInteger& r1 = euclid_.r1;
  const LimbInteger& y1 = euclid_.y1;

  // M and N at the first vector follow from those at the second, since the determinant is known.
  const auto atFirstVector = [&](LimbInteger& target, const LimbInteger& atSecond, const LimbInteger& factorOfR) {
    first_.setProduct(atSecond, y0);
    first_.setSum(first_, factorOfR);
    target.setQuotient(first_, y1);
  };
  setProducts(first_, halfSum_, r1, c2_, y1);
  n1_.setQuotient(first_, a1_);
  atFirstVector(n0_, n1_, halfSum_);
  if (!isSquare) {
    halfDifference_.negate();
    setProducts(first_, a2_, r1, halfDifference_, y1);
    m1_.setQuotient(first_, a1_);
    atFirstVector(m0_, m1_, a2_);
  }
  const LimbInteger& m0 = isSquare ? r0 : m0_;
  const LimbInteger& m1 = isSquare ? r1 : m1_;

  setProducts(f.a, r0, m0, y0, n0_);
  setProducts(f.c, r1, m1, y1, n1_);
  setProducts(first_, r0, m1, y0, n1_);
  f.b.setSum(f.b, first_);
  f.b.setSum(f.b, first_);
}

void LimbComposer::normalise(LimbForm& f) {
  const int order = f.b.compareSize(f.a);
  if (order < 0 || (order == 0 && !f.b.isNegative())) return;
  // With a − b = 2an + rest and 0 ≤ rest < 2a, the new b is a − rest and c grows by n times the mean of both b.
  LimbInteger& rest = first_;
  LimbInteger& shift = k_;
  second_.setSum(f.a, f.a);
  rest.setDifference(f.a, f.b);
  shift.setQuotient(rest, second_);
  if (rest.isNegative()) {
    rest.setSum(rest, second_);
    term_.set(1);
    shift.setDifference(shift, term_);
  }
  second_.setDifference(f.a, rest);
  first_.setSum(f.b, second_);
  first_.halve();
  f.b.set(second_);
  term_.setProduct(shift, first_);
  f.c.setSum(f.c, term_);
}

void LimbComposer::reduce(LimbForm& f) {
  for (;;) {
    normalise(f);
    const int order = f.a.compareSize(f.c);
    if (order < 0 || (order == 0 && !f.b.isNegative())) return;
    std::swap(f.a, f.c);
    f.b.negate();
  }
}

}  // namespace quadrica
