#include "math/matrices/triangular.hpp"

#include "base/progress.hpp"

namespace quadrica {

LuFactors luFactors(const Matrix<Scalar>& a, std::vector<RowMove<Scalar>>* trace) {
  using Kind = RowMove<Scalar>::Kind;
  const std::size_t m = a.rows();
  const auto identity = Matrix<Scalar>::identity(m, a.one());
  LuFactors factors{identity, Matrix<Scalar>(m, m), a};
  Matrix<Scalar>& u = factors.u;
  for (std::size_t row = 0, column = 0; row < m && column < a.columns(); ++column) {
    reportProgress("Eliminating", static_cast<double>(row) / static_cast<double>(m));
    std::size_t pivot = row;
    while (pivot < m && u(pivot, column).isZero()) ++pivot;
    if (pivot == m) continue;
    if (pivot != row) {
      for (Matrix<Scalar>* factor : {&factors.p, &factors.l, &u}) factor->swapRows(row, pivot);
      if (trace) trace->push_back({Kind::Swap, row, column, {pivot}, {}, u});
    }
    RowMove<Scalar> move{Kind::Clear, row, column};
    const Scalar scale = u(row, column).inverse();
    for (std::size_t i = row + 1; i < m; ++i) {
      if (u(i, column).isZero()) continue;
      factors.l(i, row) = u(i, column) * scale;
      move.others.push_back(i);
      move.factors.push_back(-factors.l(i, row));
      u.addRow(i, move.factors.back(), row);
    }
    if (trace && !move.others.empty()) trace->emplace_back(std::move(move)).after = u;
    ++row;
  }
  factors.l = factors.l + identity;
  return factors;
}

LdlFactors ldlFactors(Matrix<Scalar> a) {
  const std::size_t n = a.rows();
  LdlFactors factors{Matrix<Scalar>::identity(n, a.one())};
  for (std::size_t k = 0; k < n && factors.isComplete; ++k) {
    reportProgress("Eliminating", static_cast<double>(k) / static_cast<double>(n));
    factors.pivots.push_back(a(k, k));
    if (a(k, k).isZero()) {
      factors.isComplete = a.block(k, k, n - k, 1).isZero();
      continue;
    }
    const Scalar scale = a(k, k).inverse();
    for (std::size_t i = k + 1; i < n; ++i) {
      factors.l(i, k) = a(i, k) * scale;
      for (std::size_t j = k + 1; j <= i; ++j) a(i, j) -= factors.l(i, k) * a(j, k);
    }
  }
  return factors;
}

}  // namespace quadrica
