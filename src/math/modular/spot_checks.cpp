#include "math/modular/spot_checks.hpp"

#include "math/numbers/primes.hpp"

namespace quadrica {
namespace {

using Row = std::vector<std::uint64_t>;

constexpr int kFirstPrime = 1'000'003;

std::uint64_t wordModulo(const Integer& a, const Integer& prime) { return mod(a, prime).toInt64(); }

std::optional<std::vector<Row>> rowsModulo(const Matrix<Scalar>& a, const Integer& prime) {
  std::vector<Row> rows(a.rows(), Row(a.columns()));
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) {
      const Rational& entry = a(i, j).rational();
      rows[i][j] = wordModulo(entry.numerator(), prime);
      if (entry.isInteger()) continue;
      const std::optional<Integer> inverse = inverseMod(entry.denominator(), prime);
      if (!inverse) return std::nullopt;
      rows[i][j] *= inverse->toInt64();
    }
  }
  return rows;
}

/// Products have some 40 bits, so an entry can gather millions of them before it must be reduced.
SpotCheck eliminate(std::vector<Row>& rows, std::size_t columns, const Integer& prime) {
  const std::uint64_t p = prime.toInt64();
  std::uint64_t determinant = 1;
  auto top = rows.begin();
  for (std::size_t column = 0; column < columns; ++column) {
    const auto pivot = std::find_if(top, rows.end(), [&](const Row& row) { return row[column] % p != 0; });
    if (pivot == rows.end()) {
      determinant = 0;
      continue;
    }
    std::iter_swap(top, pivot);
    for (std::uint64_t& entry : *top) entry %= p;
    const std::uint64_t* const source = top->data();
    determinant = determinant * (pivot == top ? source[column] : p - source[column]) % p;
    const std::uint64_t scale = p - inverseMod(source[column], prime)->toInt64();
    for (auto row = ++top; row != rows.end(); ++row) {
      std::uint64_t* const target = row->data();
      const std::uint64_t factor = target[column] % p * scale % p;
#pragma GCC unroll 4
      for (std::size_t j = column + 1; j < columns; ++j) target[j] += factor * source[j];
    }
  }
  return {prime, static_cast<std::size_t>(top - rows.begin()), determinant};
}

/// Only the upper triangle is kept up to date.
bool leavesPivots(std::vector<Row>& rows, const Row& pivots, const Integer& prime) {
  const std::uint64_t p = prime.toInt64();
  const std::size_t n = rows.size();
  for (std::size_t k = 0; k < n; ++k) {
    for (std::uint64_t& entry : rows[k]) entry %= p;
    const std::uint64_t* const source = rows[k].data();
    if (source[k] != pivots[k] % p) return false;
    const std::uint64_t scale = source[k] == 0 ? 0 : p - inverseMod(source[k], prime)->toInt64();
    for (std::size_t i = k + 1; i < n; ++i) {
      if (scale == 0 && source[i] != 0) return false;
      const std::uint64_t factor = source[i] * scale % p;
      for (std::size_t j = i; j < n; ++j) rows[i][j] += factor * source[j];
    }
  }
  return true;
}

}  // namespace

std::optional<Integer> confirmPivots(const Matrix<Scalar>& p, const std::vector<Scalar>& claimed) {
  for (Integer prime = kFirstPrime;; prime = nextPrime(prime)) {
    const auto isLost = [&](const Scalar& pivot) {
      return !pivot.isZero() && divides(prime, pivot.rational().numerator());
    };
    const auto pivots = rowsModulo(Matrix<Scalar>::fromRow(claimed), prime);
    std::optional<std::vector<Row>> rows = rowsModulo(p, prime);
    if (!rows || !pivots || std::any_of(claimed.begin(), claimed.end(), isLost)) continue;
    return leavesPivots(*rows, pivots->front(), prime) ? std::optional(prime) : std::nullopt;
  }
}

SpotCheck spotCheck(const Matrix<Scalar>& a) {
  for (Integer prime = kFirstPrime;; prime = nextPrime(prime)) {
    if (std::optional<std::vector<Row>> rows = rowsModulo(a, prime)) return eliminate(*rows, a.columns(), prime);
  }
}

}  // namespace quadrica
