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

template <class Entry, class ToRational>
ClearedRows clearRowsOf(const Matrix<Entry>& a, ToRational rational) {
  std::vector<Integer> numerators;
  numerators.reserve(a.entries().size());
  std::vector<Integer> denominators(a.rows(), 1);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    Integer& common = denominators[i];
    for (std::size_t j = 0; j < a.columns(); ++j) {
      const Integer& own = rational(a(i, j)).denominator();
      if (own != 1 && own != common && !divides(own, common)) common = lcm(common, own);
    }
    for (std::size_t j = 0; j < a.columns(); ++j) {
      const Rational& entry = rational(a(i, j));
      numerators.push_back(entry.denominator() == common ? entry.numerator()
                                                         : entry.numerator() * (common / entry.denominator()));
    }
  }
  return {Matrix<Integer>::fromEntries(a.rows(), a.columns(), std::move(numerators)), std::move(denominators)};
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

ClearedRows clearRows(const Matrix<Rational>& a) {
  return clearRowsOf(a, [](const Rational& entry) -> const Rational& { return entry; });
}

ClearedRows clearRows(const Matrix<Scalar>& a) {
  return clearRowsOf(a, [](const Scalar& entry) -> const Rational& { return entry.rational(); });
}

Integer ClearedRows::productOfDenominators() const {
  Integer product = 1;
  for (const Integer& denominator : denominators) product *= denominator;
  return product;
}

std::vector<Scalar> primitiveMultiple(const std::vector<Scalar>& x) {
  const auto row = Matrix<Scalar>::fromRow(x);
  if (!isRational(row) || row.isZero()) return x;
  const Matrix<Integer> whole = overDenominator(toRationals(row)).numerators;
  Integer content;
  for (const Integer& entry : whole.entries()) content = gcd(content, entry);
  return whole.map([&](const Integer& entry) { return Scalar(entry / content); }).entries();
}

Matrix<Scalar> primitiveMultiple(const Matrix<Scalar>& a) {
  return Matrix<Scalar>::fromEntries(a.rows(), a.columns(), primitiveMultiple(a.entries()));
}

Matrix<Scalar> primitiveRows(const Matrix<Scalar>& a) {
  Matrix<Scalar> result(0, a.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) result.appendRow(primitiveMultiple(a.row(i)));
  return result;
}

}  // namespace quadrica
