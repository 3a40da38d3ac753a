#include "math/matrices/elimination.hpp"

#include "base/progress.hpp"

namespace quadrica {
namespace {

template <Field F>
class Elimination {
 public:
  Elimination(Matrix<F> a, std::vector<RowMove<F>>* trace) : result_{std::move(a)}, trace_(trace) {}

  Echelon<F> run(std::size_t pivotColumns, bool reduced) {
    for (column_ = 0; column_ < pivotColumns && row_ < a().rows(); ++column_) {
      reportProgress("Eliminating", static_cast<double>(column_) / static_cast<double>(pivotColumns));
      if (!bringPivotUp()) continue;
      if (reduced) scalePivot();
      clearColumn(reduced ? 0 : row_ + 1);
      result_.pivots.push_back(column_);
      ++row_;
    }
    return std::move(result_);
  }

 private:
  using Kind = typename RowMove<F>::Kind;

  Matrix<F>& a() { return result_.matrix; }

  void record(Kind kind, std::vector<std::size_t> others, std::vector<F> factors) {
    if (trace_) trace_->push_back({kind, row_, column_, std::move(others), std::move(factors), a()});
  }

  /// Takes a pivot of ±1 where there is one, as that avoids fractions; otherwise the first entry that is not 0.
  bool bringPivotUp() {
    const std::size_t none = a().rows();
    std::size_t chosen = none;
    for (std::size_t i = row_; i < a().rows(); ++i) {
      const F& entry = a()(i, column_);
      const bool isOne = entry == F(1) || entry == F(-1);
      if (isOne || (chosen == none && !entry.isZero())) chosen = i;
      if (isOne) break;
    }
    if (chosen == none) return false;
    if (chosen != row_) {
      a().swapRows(row_, chosen);
      ++result_.swaps;
      record(Kind::Swap, {chosen}, {});
    }
    return true;
  }

  void scalePivot() {
    if (a()(row_, column_) == F(1)) return;
    const F factor = a()(row_, column_).inverse();
    a().scaleRow(row_, factor);
    record(Kind::Scale, {}, {factor});
  }

  void clearColumn(std::size_t firstRow) {
    const F scale = -a()(row_, column_).inverse();
    std::vector<std::size_t> targets;
    std::vector<F> factors;
    for (std::size_t i = firstRow; i < a().rows(); ++i) {
      if (i == row_ || a()(i, column_).isZero()) continue;
      targets.push_back(i);
      factors.push_back(a()(i, column_) * scale);
      a().addRow(i, factors.back(), row_);
    }
    if (!targets.empty()) record(Kind::Clear, std::move(targets), std::move(factors));
  }

  Echelon<F> result_;
  std::vector<RowMove<F>>* trace_;
  std::size_t row_ = 0;
  std::size_t column_ = 0;
};

}  // namespace

template <Field F>
Echelon<F> gaussJordan(Matrix<F> a, std::size_t pivotColumns, std::vector<RowMove<F>>* trace) {
  return Elimination<F>(std::move(a), trace).run(pivotColumns, true);
}

template <Field F>
Echelon<F> triangulate(Matrix<F> a, std::vector<RowMove<F>>* trace) {
  const std::size_t columns = a.columns();
  return Elimination<F>(std::move(a), trace).run(columns, false);
}

template Echelon<Rational> gaussJordan(Matrix<Rational>, std::size_t, std::vector<RowMove<Rational>>*);
template Echelon<Scalar> gaussJordan(Matrix<Scalar>, std::size_t, std::vector<RowMove<Scalar>>*);
template Echelon<Rational> triangulate(Matrix<Rational>, std::vector<RowMove<Rational>>*);
template Echelon<Scalar> triangulate(Matrix<Scalar>, std::vector<RowMove<Scalar>>*);

}  // namespace quadrica
