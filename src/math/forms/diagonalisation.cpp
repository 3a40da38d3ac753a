#include "math/forms/diagonalisation.hpp"

#include "base/progress.hpp"
#include "math/forms/guarded_elimination.hpp"
#include "math/forms/jacobi.hpp"

namespace quadrica {
namespace {

class SymmetricElimination {
 public:
  SymmetricElimination(const Matrix<Scalar>& p, std::vector<CongruenceMove>* trace)
      : p_(p), t_(Matrix<Scalar>::identity(p.rows(), p.one())), trace_(trace) {}

  Diagonalisation run() {
    for (std::size_t k = 0; k < p_.rows(); ++k) {
      reportProgress("Diagonalising", static_cast<double>(k) / static_cast<double>(p_.rows()));
      if (simplified) p_ = p_.map(simplified);
      if (neighbours(k).empty()) continue;
      if (p_(k, k).hasLetters()) preferNumber(k);
      if (neighbours(k).empty()) continue;
      if (!vanishes(p_(k, k)) || makePivot(k)) clear(k);
    }
    if (!simplified) return {p_.diagonal(), std::move(t_)};
    return {p_.map(simplified).diagonal(), t_.map(simplified)};
  }

  /// Empty for numbers.
  std::function<Scalar(const Scalar&)> simplified;
  std::function<bool(const Scalar&)> vanishes = &Scalar::isZero;

 private:
  using Kind = CongruenceMove::Kind;

  /// The later indices whose entry in row k is not 0.
  std::vector<std::size_t> neighbours(std::size_t k) const {
    std::vector<std::size_t> indices;
    for (std::size_t j = k + 1; j < p_.rows(); ++j) {
      if (!p_(k, j).isZero()) indices.push_back(j);
    }
    return indices;
  }

  void preferNumber(std::size_t k) {
    for (std::size_t j = k + 1; j < p_.rows(); ++j) {
      if (!p_(j, j).isZero() && !p_(j, j).hasLetters()) return apply({Kind::Swap, k, {j}});
    }
  }

  /// False if all of row k vanishes, so that it needs no pivot.
  bool makePivot(std::size_t k) {
    for (std::size_t j = k + 1; j < p_.rows(); ++j) {
      if (vanishes(p_(j, j))) continue;
      apply({Kind::Swap, k, {j}});
      return true;
    }
    for (const std::size_t j : neighbours(k)) {
      if (vanishes(p_(k, j))) continue;
      apply({Kind::Add, k, {j}, {p_.one()}});
      return true;
    }
    return false;
  }

  void clear(std::size_t k) {
    if (simplified) p_ = p_.map(simplified);
    CongruenceMove move{Kind::Clear, k, neighbours(k)};
    if (move.others.empty()) return;
    const Scalar scale = -p_(k, k).inverse();
    for (const std::size_t j : move.others) move.factors.push_back(p_(k, j) * scale);
    apply(std::move(move));
  }

  void apply(CongruenceMove move) {
    onRows(move, p_);
    if (trace_) move.halfway = p_;
    // The matrix was symmetric, so the column operation is the row operation on the transpose.
    p_ = p_.transposed();
    onRows(move, p_);
    t_ = t_.transposed();
    onRows(move, t_);
    t_ = t_.transposed();
    if (!trace_) return;
    move.after = p_;
    move.transform = t_;
    trace_->push_back(std::move(move));
  }

  static void onRows(const CongruenceMove& move, Matrix<Scalar>& a) {
    if (move.kind == Kind::Swap) return a.swapRows(move.pivot, move.others[0]);
    if (move.kind == Kind::Add) return a.addRow(move.pivot, move.factors[0], move.others[0]);
    for (std::size_t k = 0; k < move.others.size(); ++k) a.addRow(move.others[k], move.factors[k], move.pivot);
  }

  Matrix<Scalar> p_;
  Matrix<Scalar> t_;
  std::vector<CongruenceMove>* trace_;
};

}  // namespace

Diagonalisation diagonalise(const Matrix<Scalar>& p, std::vector<CongruenceMove>* trace) {
  if (trace || !suitsJacobi(p)) return SymmetricElimination(p, trace).run();
  const JacobiForm form(p);
  return {form.diagonal(), form.transform()};
}

Diagonalisation diagonaliseWith(const Matrix<Scalar>& p, std::function<Scalar(const Scalar&)> simplified,
                                std::function<bool(const Scalar&)> vanishes, std::vector<CongruenceMove>* trace) {
  SymmetricElimination elimination(p, trace);
  elimination.simplified = std::move(simplified);
  elimination.vanishes = std::move(vanishes);
  return elimination.run();
}

Signature countSigns(const std::vector<Scalar>& diagonal) {
  Signature counts;
  for (const Scalar& entry : diagonal) {
    const int sign = entry.sign();
    ++(sign > 0 ? counts.positive : sign < 0 ? counts.negative : counts.zero);
  }
  return counts;
}

Signature signature(const Matrix<Scalar>& p) {
  return countSigns(suitsJacobi(p) ? JacobiForm(p).diagonal() : diagonalise(p).diagonal);
}

Signature signatureByDescartes(const std::vector<Scalar>& coefficients) {
  Signature counts;
  int lastSign = coefficients[0].sign();
  for (std::size_t k = 1; k < coefficients.size(); ++k) {
    const int sign = coefficients[k].sign();
    counts.zero = sign == 0 ? counts.zero + 1 : 0;
    if (sign == 0 || sign == lastSign) continue;
    ++counts.positive;
    lastSign = sign;
  }
  counts.negative = coefficients.size() - 1 - counts.positive - counts.zero;
  return counts;
}

}  // namespace quadrica
