#include "math/forms/splitting.hpp"

#include "math/matrices/linear_systems.hpp"

namespace quadrica {
namespace {

/// Euclid's algorithm on the rows from `top` on, until only row `top` may have an entry in the column.
void collectColumn(Matrix<Integer>& a, std::size_t top, std::size_t column) {
  for (bool more = true; more;) {
    for (std::size_t i = top + 1; i < a.rows(); ++i) {
      const bool isSmaller = a(top, column).isZero() || abs(a(i, column)) < abs(a(top, column));
      if (!a(i, column).isZero() && isSmaller) a.swapRows(top, i);
    }
    more = false;
    for (std::size_t i = top + 1; i < a.rows(); ++i) {
      if (a(i, column).isZero()) continue;
      a.addRow(i, -round(Rational(a(i, column), a(top, column))), top);
      more |= !a(i, column).isZero();
    }
  }
}

AdaptedBasis overIntegers(const Matrix<Scalar>& a) {
  const std::size_t n = a.rows();
  Matrix<Integer> work = beside(overDenominator(toRationals(a)).numerators, Matrix<Integer>::identity(n));
  std::size_t pivots = 0;
  for (std::size_t column = 0; column < a.columns() && pivots < n; ++column) {
    collectColumn(work, pivots, column);
    if (!work(pivots, column).isZero()) ++pivots;
  }
  if (pivots == n) return {Matrix<Scalar>::identity(n), 0};
  return {toScalars(work.block(0, a.columns(), n, n)), n - pivots};
}

}  // namespace

AdaptedBasis basisAdaptedToKernel(const Matrix<Scalar>& a, const Domain& over) {
  if (!over.isField()) return overIntegers(a);
  const std::size_t n = a.rows();
  const Echelon<Scalar> reduced = reducedEchelon(a.transposed(), n);
  const auto units = Matrix<Scalar>::identity(n, a.one());
  Matrix<Scalar> rows(0, n);
  for (const std::size_t pivot : reduced.pivots) rows.appendRow(units.row(pivot));
  return {above(rows, primitiveRows(kernelOf(reduced, n))), n - reduced.pivots.size()};
}

}  // namespace quadrica
