#include "math/matrices/conversions.hpp"

#include "math/polynomials/polynomial.hpp"

namespace quadrica {

template class Matrix<Integer>;
template class Matrix<Rational>;
template class Matrix<Scalar>;

namespace {

template <class To, class From>
Matrix<To> widened(const Matrix<From>& a) {
  return a.map([](const From& entry) { return To(entry); });
}

}  // namespace

bool isRational(const Matrix<Scalar>& a) {
  return std::all_of(a.entries().begin(), a.entries().end(), [](const Scalar& entry) { return entry.isRational(); });
}

bool isReal(const Matrix<Scalar>& a) {
  return std::all_of(a.entries().begin(), a.entries().end(), [](const Scalar& entry) { return entry.isReal(); });
}

bool hasLetters(const Matrix<Scalar>& a) {
  return std::any_of(a.entries().begin(), a.entries().end(), [](const Scalar& entry) { return entry.hasLetters(); });
}

Integer modulusOf(const Matrix<Scalar>& a) {
  for (const Scalar& entry : a.entries()) {
    if (entry.isRational()) continue;
    const Scalar number = entry.hasLetters() ? entry.numerator().leadingCoefficient() : entry;
    if (number.isResidue()) return number.residue().modulus();
  }
  return 0;
}

Matrix<Scalar> toScalars(const Matrix<Integer>& a) { return widened<Scalar>(a); }
Matrix<Scalar> toScalars(const Matrix<Rational>& a) { return widened<Scalar>(a); }
Matrix<Rational> toRationals(const Matrix<Integer>& a) { return widened<Rational>(a); }

Matrix<Rational> toRationals(const Matrix<Scalar>& a) {
  return a.map([](const Scalar& entry) { return entry.rational(); });
}

Matrix<Integer> toIntegers(const Matrix<Scalar>& a) {
  return a.map([](const Scalar& entry) { return entry.isResidue() ? entry.residue().value() : entry.integer(); });
}

Matrix<Scalar> modulo(const Matrix<Scalar>& a, const Integer& m) {
  return a.map([&](const Scalar& entry) { return entry.modulo(m); });
}

std::vector<Scalar> toScalars(const std::vector<Integer>& x) { return {x.begin(), x.end()}; }
std::vector<Scalar> toScalars(const std::vector<Rational>& x) { return {x.begin(), x.end()}; }
std::vector<Rational> toRationals(const std::vector<Scalar>& x) {
  return toRationals(Matrix<Scalar>::fromRow(x)).entries();
}

OverDenominator overDenominator(const Matrix<Rational>& a) {
  Integer denominator = 1;
  for (const Rational& entry : a.entries()) {
    if (!divides(entry.denominator(), denominator)) denominator = lcm(denominator, entry.denominator());
  }
  return {a.map([&](const Rational& entry) { return entry.numerator() * (denominator / entry.denominator()); }),
          denominator};
}

std::vector<Scalar> primitiveMultiple(const std::vector<Scalar>& x) {
  const auto row = Matrix<Scalar>::fromRow(x);
  if (!isRational(row) || row.isZero()) return x;
  const Matrix<Integer> whole = overDenominator(toRationals(row)).numerators;
  Integer content;
  for (const Integer& entry : whole.entries()) content = gcd(content, entry);
  return whole.map([&](const Integer& entry) { return Scalar(entry / content); }).entries();
}

Matrix<Scalar> primitiveRows(const Matrix<Scalar>& a) {
  Matrix<Scalar> result(0, a.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) result.appendRow(primitiveMultiple(a.row(i)));
  return result;
}

}  // namespace quadrica
