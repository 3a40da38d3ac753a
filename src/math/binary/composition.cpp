#include "math/binary/composition.hpp"

#include "math/binary/reduction.hpp"

namespace quadrica {
namespace {

/// One division by the gcd is not enough: 4 and 2 need two.
Integer greatestCoprimeDivisor(const Integer& n, const Integer& other) {
  Integer divisor = abs(n);
  for (Integer common = gcd(divisor, other); common != 1; common = gcd(divisor, common * common)) divisor /= common;
  return divisor;
}

/// A basis whose first vector has a value that is not 0.
Unimodular awayFromZero(const BinaryForm& f) {
  if (!f.a.isZero()) return {};
  return f.c.isZero() ? Unimodular{1, 0, 1, 1} : Unimodular{0, -1, 1, 0};
}

Unimodular changeToCoprime(const BinaryForm& f, const Integer& n) {
  const Integer x = greatestCoprimeDivisor(n, f.c);
  const Integer y = greatestCoprimeDivisor(n, f.a * x);
  if (f(x, y).isZero()) return awayFromZero(f);
  const Integer w = y == 1 ? 1 : inverseMod(x, y).value();
  return {x, (w * x - 1) / y, y, w};
}

}  // namespace

Composition composeForms(const BinaryForm& f, const BinaryForm& g) {
  Composition result{.second = g.transformed(awayFromZero(g))};
  const BinaryForm& second = result.second;
  result.change = changeToCoprime(f, second.a);
  result.coprime = f.transformed(result.change);
  const BinaryForm& first = result.coprime;
  const Bezout bezout = extendedGcd(first.a, second.a);
  ensure(bezout.gcd == 1, "a primitive form takes a value coprime with any given number");
  result.shift = mod((second.b - first.b) / 2 * bezout.u, second.a);
  result.composite = BinaryForm::completed(first.a * second.a, first.b + 2 * first.a * result.shift, f.discriminant());
  return result;
}

BinaryForm composePlainly(const BinaryForm& f, const BinaryForm& g) {
  return reducedForm(composeForms(f, g).composite);
}

std::vector<PowerMove> squareAndMultiply(const BinaryForm& f, const Integer& n) {
  std::vector<PowerMove> moves{{false, 1, f}};
  for (std::size_t bit = n.bitLength() - 1; bit-- > 0;) {
    moves.push_back({true, 2 * moves.back().exponent, composePlainly(moves.back().form, moves.back().form)});
    if (n.bit(bit)) moves.push_back({false, moves.back().exponent + 1, composePlainly(moves.back().form, f)});
  }
  return moves;
}

BinaryForm powerPlainly(const BinaryForm& f, const Integer& n) {
  if (n.isZero()) return reducedForm(BinaryForm::principal(f.discriminant()));
  return squareAndMultiply(reducedForm(n.sign() < 0 ? f.opposite() : f), abs(n)).back().form;
}

}  // namespace quadrica
