// Determinants, leading minors and the characteristic polynomial, as multimodular.hpp declares them.

#include "base/random.hpp"
#include "math/matrices/measures.hpp"
#include "math/modular/cut_offs.hpp"
#include "math/modular/lifting.hpp"
#include "math/modular/multimodular.hpp"

namespace quadrica {
namespace {

using Residues = std::optional<std::vector<double>>;

/// Adds the rows one by one. A leading minor is not 0 exactly if the pivots so far fill the leading columns.
std::vector<double> addWithMinors(WordEchelon& echelon, const WordMatrix& a) {
  std::vector<double> minors(a.rows());
  std::size_t rightmost = 0;
  for (std::size_t k = 0; k < a.rows() && echelon.add(a[k]); ++k) {
    rightmost = std::max(rightmost, echelon.columnAt()[k]);
    if (rightmost == k) minors[k] = echelon.minor();
  }
  return minors;
}

Integer determinantFrom(const Reducible& a, std::size_t size, std::size_t bits, const Integer& divisor) {
  const auto quotientModulo = [&](const WordField& field) -> Residues {
    const double known = residueOf(divisor, field);
    if (known == 0) return std::nullopt;
    return std::vector{field.multiply(WordEchelon(field, a.modulo(field)).minor(), field.inverse(known))};
  };
  return divisor * fromRemainders(bits + 1 - divisor.bitLength(), size, quotientModulo)[0];
}

}  // namespace

bool hasShortEntries(const Matrix<Integer>& a) {
  return longestBits(a) <= cut_offs::kLongestReducedBits * a.entries().size();
}

Integer determinantByRemainders(const Matrix<Integer>& a) {
  return determinantFrom(Reducible(a), a.rows(), hadamardBits(a), 1);
}

Integer determinantByLifting(const Matrix<Integer>& a) {
  const Reducible reducible(a);
  const std::size_t bits = hadamardBits(a);
  const WordField field = WordPrimes(a.rows()).next();
  const WordEchelon echelon(field, reducible.modulo(field));
  Integer divisor = 1;
  if (echelon.rank() == a.rows()) {
    Random random(1);
    std::vector<Integer> side(a.rows());
    for (Integer& entry : side) entry = random.between(-1000, 1000);
    divisor = Lifting(a, field, echelon, bits).sumOfSolution(side).denominator();
  }
  return determinantFrom(reducible, a.rows(), bits, divisor);
}

std::vector<Integer> leadingMinorsByRemainders(const Matrix<Integer>& a) {
  const std::size_t n = a.rows();
  const Reducible reducible(a);
  return fromRemainders(hadamardBits(a), n, [&](const WordField& field) -> Residues {
    WordEchelon echelon(field, n, n, n);
    return addWithMinors(echelon, reducible.modulo(field));
  });
}

Matrix<Integer> leadingCofactorsByRemainders(const Matrix<Integer>& a) {
  const std::size_t n = a.rows();
  const Reducible reducible(a);
  std::vector<Integer> triangle = fromRemainders(hadamardBits(a), n, [&](const WordField& field) -> Residues {
    WordEchelon echelon(field, n, n, n);
    const std::vector<double> minors = addWithMinors(echelon, reducible.modulo(field));
    if (std::find(minors.begin(), minors.end(), 0) != minors.end()) return std::nullopt;
    WordMatrix rows = echelon.lowerInverse();
    std::vector<double> residues;
    for (std::size_t k = 0; k < n; ++k) {
      field.scale(rows[k], k + 1, minors[k]);
      residues.insert(residues.end(), rows[k], rows[k] + k + 1);
    }
    return residues;
  });
  return Matrix<Integer>::generate(n, n, [&](std::size_t i, std::size_t j) {
    return j <= i ? std::move(triangle[i * (i + 1) / 2 + j]) : Integer();
  });
}

std::vector<Rational> characteristicByRemainders(const ClearedRows& a) {
  const std::size_t n = a.numerators.rows();
  const Reducible reducible(a.numerators);
  // With the product of the denominators as a factor, the polynomial has whole coefficients.
  const auto scaledModulo = [&](const WordField& field) -> Residues {
    WordMatrix rows = reducible.modulo(field);
    double product = 1;
    for (std::size_t i = 0; i < n; ++i) {
      const double denominator = residueOf(a.denominators[i], field);
      if (denominator == 0) return std::nullopt;
      if (denominator != 1) field.scale(rows[i], n, field.inverse(denominator));
      product = field.multiply(product, denominator);
    }
    std::vector<double> coefficients = characteristicByHessenberg(field, std::move(rows));
    field.scale(coefficients.data(), n + 1, product);
    return coefficients;
  };
  const std::vector<Integer> scaled = fromRemainders(hadamardBits(a.numerators, a.denominators), n, scaledModulo);
  std::vector<Rational> coefficients;
  for (std::size_t k = n + 1; k-- > 0;) coefficients.emplace_back(scaled[k], scaled[n]);
  return coefficients;
}

}  // namespace quadrica
