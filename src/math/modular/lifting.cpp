#include "math/modular/lifting.hpp"

#include <cmath>

#include "base/progress.hpp"
#include "math/matrices/measures.hpp"
#include "math/numbers/lehmer.hpp"

namespace quadrica {
namespace {

/// The digits of the entries to the base p, of either sign, as one matrix for each power.
std::vector<WordMatrix> slicesOf(const Matrix<Integer>& a, const WordField& field) {
  const auto prime = static_cast<std::int64_t>(field.prime());
  std::vector<WordMatrix> slices(1, WordMatrix(a.rows(), a.columns()));
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) {
      Integer rest = a(i, j);
      for (std::size_t k = 0; !rest.isZero(); ++k) {
        if (k == slices.size()) slices.emplace_back(a.rows(), a.columns());
        const bool isLast = rest.fitsInt64() && std::abs(rest.toInt64()) <= prime / 2;
        slices[k][i][j] = isLast ? rest.toDouble() : residueOf(rest, field);
        if (isLast) break;
        rest = (rest - static_cast<std::int64_t>(slices[k][i][j])) / prime;
      }
    }
  }
  return slices;
}

}  // namespace

Lifting::Lifting(const Matrix<Integer>& m, const WordField& field, const WordEchelon& regular,
                 std::size_t determinantBits)
    : field_(field), inverse_(regular.inverse()), slices_(slicesOf(m, field)), determinantBits_(determinantBits) {}

/// By Cramer's rule a numerator is a sum of n entries of b times minors; a sum of numerators has n times as many.
std::size_t Lifting::numeratorBitsFor(const std::vector<Integer>& b) const {
  return determinantBits_ + longestBits(Matrix<Integer>::fromRow(b)) + 2 * Integer(b.size()).bitLength();
}

WordMatrix Lifting::digitsOfSolution(const std::vector<Integer>& b, std::size_t numeratorBits) const {
  const WordField field = field_;
  const std::size_t n = b.size();
  const auto count =
      static_cast<std::size_t>(static_cast<double>(numeratorBits + determinantBits_ + 2) / std::log2(field.prime())) +
      1;
  // Row k is the coefficient of pᵏ in b − xM, for the digits of x that are known.
  WordMatrix residual(count + 1, n);
  const std::vector<WordMatrix> sides = slicesOf(Matrix<Integer>::fromRow(b), field);
  for (std::size_t k = 0; k < std::min(sides.size(), count); ++k) std::copy_n(sides[k][0], n, residual[k]);
  const auto carry = [&](std::size_t k) {
    double* const low = residual[k];
    double* const high = residual[k + 1];
    for (std::size_t j = 0; j < n; ++j) {
      const double quotient = field.quotient(low[j]);
      low[j] -= quotient * field.prime();
      high[j] += quotient;
    }
  };
  WordMatrix digits(count, n);
  std::vector<double> negated(n);
  for (std::size_t k = 0; k < count; ++k) {
    if (k % 16 == 0)
      reportProgress("Lifting the solution p-adically", static_cast<double>(k) / static_cast<double>(count));
    carry(k);
    inverse_.addRowsTo(digits[k], residual[k], 0, n);
    field.reduce(digits[k], n);
    for (std::size_t j = 0; j < n; ++j) negated[j] = -digits[k][j];
    for (std::size_t power = k; power < std::min(k + slices_.size(), count); ++power) {
      slices_[power - k].addRowsTo(residual[power], negated.data(), 0, n);
      carry(power);
    }
  }
  return digits;
}

std::vector<Rational> Lifting::reconstruct(const WordMatrix& digits, std::size_t numeratorBits) const {
  const std::vector<std::uint32_t> radices(digits.rows(), static_cast<std::uint32_t>(field_.prime()));
  WordMatrix power(digits.rows() + 1, 1);
  power[digits.rows()][0] = 1;
  const Integer modulus = fromDigits(power, 0, std::vector(power.rows(), radices[0]));
  std::vector<Rational> x;
  // The entries share most of their denominator, so few of them need Euclid's algorithm.
  Integer denominator = 1;
  for (std::size_t j = 0; j < digits.columns(); ++j) {
    Integer numerator = mod(fromDigits(digits, j, radices) * denominator, modulus);
    if (numerator.bitLength() > numeratorBits) numerator -= modulus;
    if (numerator.bitLength() > numeratorBits) {
      LimbInteger m;
      LimbInteger k;
      m.load(modulus);
      k.load(numerator + modulus);
      LimbEuclid euclid;
      euclid.run(m, k, numeratorBits);
      const Integer cofactor = euclid.y1.toInteger();
      numerator = euclid.r1.toInteger() * cofactor.sign();
      denominator *= abs(cofactor);
    }
    x.emplace_back(numerator, denominator);
  }
  return x;
}

std::vector<Rational> Lifting::solve(const std::vector<Integer>& b) const {
  const std::size_t bits = numeratorBitsFor(b);
  return reconstruct(digitsOfSolution(b, bits), bits);
}

Rational Lifting::sumOfSolution(const std::vector<Integer>& b) const {
  const std::size_t bits = numeratorBitsFor(b);
  const WordMatrix digits = digitsOfSolution(b, bits);
  WordMatrix sums(digits.rows(), 1);
  double carry = 0;
  for (std::size_t k = 0; k < digits.rows(); ++k) {
    for (std::size_t j = 0; j < digits.columns(); ++j) carry += digits[k][j];
    sums[k][0] = field_.reduce(carry);
    carry = field_.quotient(carry);
  }
  return reconstruct(sums, bits)[0];
}

}  // namespace quadrica
