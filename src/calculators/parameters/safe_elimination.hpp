#pragma once

#include "calculators/parameters/case_table.hpp"
#include "math/cases/families.hpp"

namespace quadrica::parametric {

/// Elimination with the letters in place, as on paper: it never divides by what may be 0, and it stops where the
/// determinant is the shorter way.
class SafeElimination {
 public:
  SafeElimination(const Matrix<Scalar>& a, std::size_t pivotColumns);

  const Matrix<Scalar>& matrix() const { return form_.matrix; }
  /// The pivots that hold letters.
  std::vector<Scalar> critical() const;

  /// The moves, where the general rank can drop, and each special case of the table, which ends in the line that
  /// `conclusion` draws from its reduced form.
  void write(Answer& answer, CaseTable& table, std::size_t generalRank,
             const std::function<Formula(const Echelon<Scalar>&)>& conclusion = {}) const;

 private:
  void writeMoves(Answer& answer) const;
  void writeMinors(Answer& answer, CaseTable& table, std::size_t generalRank) const;

  Matrix<Scalar> given_;
  Matrix<Scalar> cleared_;
  std::size_t pivotColumns_;
  SafeEchelon form_;
};

/// Each row scaled to polynomials without a common factor.
Matrix<Scalar> withoutDenominators(Matrix<Scalar> rows);

}  // namespace quadrica::parametric
