#pragma once

#include "math/matrices/conversions.hpp"

/// Exact sums of products of the columns of a long table.
namespace quadrica {

/// A column of rationals as integers over their least common denominator.
struct ScaledColumn {
  std::vector<Integer> numerators;
  Integer denominator = 1;

  Rational operator[](std::size_t i) const { return {numerators[i], denominator}; }
  /// The length in bits of the longest numerator.
  std::size_t bits() const;
};

/// Throws a limit error if the common denominator is too long for so many rows.
ScaledColumn scaledColumn(const Matrix<Rational>& table, std::size_t column);

/// Multiplies two columns entry by entry.
ScaledColumn operator*(const ScaledColumn& a, const ScaledColumn& b);

/// Throws a limit error if `productSums` would take too long for columns whose numerators have these numbers of bits.
void requireAffordableSums(std::size_t rows, const std::vector<std::size_t>& bits);

/// ZᵗZ for the matrix Z with these columns. The numerators are cut into pieces so short that doubles multiply and add
/// them without rounding, and a vectorised matrix product does the work.
Matrix<Rational> productSums(const std::vector<ScaledColumn>& columns);

/// Whether ZᵗZ·weights = expected, found from the rows of Z: exactly for a short table, and modulo a prime near 2³¹
/// for a long one.
bool rowsConfirm(const std::vector<ScaledColumn>& columns, const std::vector<Rational>& weights,
                 const std::vector<Rational>& expected);
bool isConfirmedExactly(const std::vector<ScaledColumn>& columns);

}  // namespace quadrica
