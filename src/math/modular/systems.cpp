// Solutions and echelon forms, as multimodular.hpp declares them.

#include <map>
#include <numeric>

#include "base/progress.hpp"
#include "math/matrices/measures.hpp"
#include "math/modular/lifting.hpp"
#include "math/modular/multimodular.hpp"

namespace quadrica {
namespace {

using Indices = std::vector<std::size_t>;

/// Lifting costs the same for each right side; beyond one for so many unknowns, remainders are cheaper.
constexpr std::size_t kUnknownsPerLiftedSide = 10;

/// Where the pivots lie modulo a prime. All four lists ascend.
struct Profile {
  Indices pivotRows;
  Indices otherRows;
  Indices pivotColumns;
  Indices otherColumns;
};

Profile profileOf(const WordMatrix& a, std::size_t pivotColumns, const WordField& field) {
  WordEchelon echelon(field, std::min(a.rows(), pivotColumns), a.columns(), pivotColumns);
  Profile profile;
  for (std::size_t i = 0; i < a.rows(); ++i) (echelon.add(a[i]) ? profile.pivotRows : profile.otherRows).push_back(i);
  for (std::size_t k = 0; k < a.columns(); ++k) {
    (k < echelon.rank() ? profile.pivotColumns : profile.otherColumns).push_back(echelon.columnAt()[k]);
  }
  std::sort(profile.pivotColumns.begin(), profile.pivotColumns.end());
  std::sort(profile.otherColumns.begin(), profile.otherColumns.end());
  return profile;
}

/// The columns without a pivot as combinations of those with one, as far as the pivots' rows tell.
Matrix<Rational> combinationsFor(const Matrix<Integer>& a, const Profile& profile, const WordField& field) {
  const std::size_t rank = profile.pivotRows.size();
  const std::size_t sides = profile.otherColumns.size();
  if (rank == 0 || sides == 0) return {rank, sides};
  const Matrix<Integer> regular = submatrix(a, profile.pivotRows, profile.pivotColumns);
  const Matrix<Integer> others = submatrix(a, profile.pivotRows, profile.otherColumns);
  if (sides <= rank / kUnknownsPerLiftedSide + 1) return solveByLifting(regular, others, field);
  return cancelCramer(cramerByRemainders(regular, others));
}

/// Nothing if the prime is unlucky: then a pivot was missed, or found too far to the right.
std::optional<Echelon<Rational>> echelonWith(const Matrix<Integer>& a, std::size_t pivotColumns, const Profile& profile,
                                             const WordField& field) {
  Matrix<Rational> x = combinationsFor(a, profile, field);
  const std::size_t rank = x.rows();
  Matrix<Rational> rest(0, x.columns());
  if (!profile.otherRows.empty()) {
    rest = toRationals(submatrix(a, profile.otherRows, profile.otherColumns)) -
           toRationals(submatrix(a, profile.otherRows, profile.pivotColumns)) * x;
  }
  Echelon<Rational> result{Matrix<Rational>(a.rows(), a.columns()), profile.pivotColumns};
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const std::size_t start = i < rank ? profile.pivotColumns[i] : pivotColumns;
    if (i < rank) result.matrix(i, start) = 1;
    for (std::size_t j = 0; j < x.columns(); ++j) {
      Rational& entry = i < rank ? x(i, j) : rest(i - rank, j);
      if (profile.otherColumns[j] < start && !entry.isZero()) return std::nullopt;
      result.matrix(i, profile.otherColumns[j]) = std::move(entry);
    }
  }
  return result;
}

}  // namespace

Matrix<Rational> solveByLifting(const Matrix<Integer>& a, const Matrix<Integer>& b, const WordField& field) {
  const Matrix<Integer> m = a.transposed();
  const WordEchelon echelon(field, Reducible(m).modulo(field));
  ensure(echelon.rank() == a.rows(), "a lifted system is regular modulo its prime");
  const Lifting lifting(m, field, echelon, hadamardBits(a));
  Matrix<Rational> x(b.rows(), b.columns());
  for (std::size_t j = 0; j < b.columns(); ++j) {
    std::vector<Rational> column = lifting.solve(b.column(j));
    for (std::size_t i = 0; i < b.rows(); ++i) x(i, j) = std::move(column[i]);
  }
  return x;
}

OverDenominator cramerByRemainders(const Matrix<Integer>& a, const Matrix<Integer>& b) {
  const std::size_t n = a.rows();
  const std::size_t sides = b.columns();
  const Reducible left(a);
  const Reducible right(b);
  const bool inverts = b == Matrix<Integer>::identity(n);
  // Of a symmetric adjugate only the lower triangle is put together.
  const bool isMirrored = inverts && a.isSymmetric();
  const auto placeOf = [&](std::size_t i, std::size_t j) {
    return isMirrored ? std::max(i, j) * (std::max(i, j) + 1) / 2 + std::min(i, j) : i * sides + j;
  };
  const std::size_t count = placeOf(n - 1, sides - 1) + 1;
  const auto numeratorsModulo = [&](const WordField& field) -> std::optional<std::vector<double>> {
    const WordEchelon echelon(field, left.modulo(field));
    if (echelon.rank() < n) return std::nullopt;
    const WordMatrix inverse = echelon.inverse();
    std::vector<double> residues(count + WordMatrix::kAlignment);
    if (inverts) {
      for (std::size_t i = 0; i < n; ++i) std::copy_n(inverse[i], isMirrored ? i + 1 : n, &residues[placeOf(i, 0)]);
    } else {
      const WordMatrix rows = right.modulo(field);
      for (std::size_t i = 0; i < n; ++i) rows.addRowsTo(&residues[placeOf(i, 0)], inverse[i], 0, n);
    }
    residues.resize(count);
    residues.push_back(1);
    field.scale(residues.data(), residues.size(), echelon.minor());
    return residues;
  };
  const std::size_t bits = hadamardBits(a) + longestBits(b) + Integer(n).bitLength();
  const std::vector<Integer> values = fromRemainders(bits, n, numeratorsModulo);
  return {Matrix<Integer>::generate(n, sides, [&](std::size_t i, std::size_t j) { return values[placeOf(i, j)]; }),
          values.back()};
}

Matrix<Rational> cancelCramer(const OverDenominator& cramer) {
  // By Jacobi's theorem det A divides every 2×2 minor of the numerators N. So what Nᵢⱼ shares with it divides Nᵢ₀N₀ⱼ
  // too, and with that the product of what Nᵢ₀ and N₀ⱼ share with it, which is usually small.
  const Matrix<Integer>& numerators = cramer.numerators;
  const Integer size = abs(cramer.denominator);
  const auto shared = [&](const Integer& entry) { return gcd(entry, size); };
  const Matrix<Integer> ofRows = numerators.block(0, 0, numerators.rows(), 1).map(shared);
  const Matrix<Integer> ofColumns = numerators.block(0, 0, 1, numerators.columns()).map(shared);
  // Few divisors occur, so the denominator is cancelled once for each.
  std::map<Integer, std::pair<Integer, Integer>> cancelled;
  const bool isMirrored = numerators.isSymmetric();
  Matrix<Rational> fractions(numerators.rows(), numerators.columns());
  for (std::size_t i = 0; i < fractions.rows(); ++i) {
    reportProgress("Cancelling fractions", static_cast<double>(i) / static_cast<double>(fractions.rows()));
    for (std::size_t j = isMirrored ? i : 0; j < fractions.columns(); ++j) {
      const Integer candidate = gcd(numerators(i, j), std::min(ofRows(i, 0) * ofColumns(0, j), size));
      auto& [divisor, denominator] = cancelled[candidate];
      if (divisor.isZero()) {
        divisor = shared(candidate) * cramer.denominator.sign();
        denominator = cramer.denominator / divisor;
      }
      fractions(i, j) = Rational::fromLowestTerms(numerators(i, j) / divisor, denominator);
      if (isMirrored) fractions(j, i) = fractions(i, j);
    }
  }
  return fractions;
}

Echelon<Rational> reducedEchelonByPrimes(const Matrix<Integer>& a, std::size_t pivotColumns) {
  const Reducible reducible(a);
  for (WordPrimes primes(std::min(a.rows(), pivotColumns));;) {
    const WordField field = primes.next();
    const Profile profile = profileOf(reducible.modulo(field), pivotColumns, field);
    if (auto result = echelonWith(a, pivotColumns, profile, field)) return std::move(*result);
  }
}

Echelon<Rational> reducedEchelonModulo(const Matrix<Integer>& a, std::size_t pivotColumns, const WordField& field) {
  const WordMatrix residues = Reducible(a).modulo(field);
  WordEchelon echelon(field, std::min(a.rows(), pivotColumns), a.columns(), pivotColumns);
  // What is left of a row without a pivot is 0 in all columns that later pivots may exchange.
  WordMatrix rest(0, a.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (!echelon.add(residues[i])) rest.appendRow(echelon.lastRemainder());
  }
  WordMatrix reduced = echelon.upper();
  echelon.substituteBack(reduced);

  const Indices& columnAt = echelon.columnAt();
  Indices order(echelon.rank());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t i, std::size_t k) { return columnAt[i] < columnAt[k]; });
  Echelon<Rational> result{Matrix<Rational>(a.rows(), a.columns())};
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const double* const row = i < order.size() ? reduced[order[i]] : rest[i - order.size()];
    if (i < order.size()) result.pivots.push_back(columnAt[order[i]]);
    for (std::size_t k = 0; k < a.columns(); ++k) {
      result.matrix(i, columnAt[k]) = static_cast<std::int64_t>(row[k] < 0 ? row[k] + field.prime() : row[k]);
    }
  }
  return result;
}

}  // namespace quadrica
