#include "math/fields/lattice.hpp"

#include "base/progress.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica::fields {
namespace {

Integer nearestQuotient(const Integer& a, const Integer& b) {
  return b.sign() < 0 ? nearestQuotient(-a, -b) : floorDivide((a << 1) + b, b << 1);
}

/// The integral version of LLL: it holds the minors dₖ and λₖⱼ = dⱼ₊₁μₖⱼ, so no fraction is formed.
class Reducer {
 public:
  Reducer(const Matrix<Integer>& gram, std::size_t fixed)
      : gram_(gram),
        movable_(gram.rows() - fixed),
        basis_(Matrix<Integer>::identity(gram.rows())),
        lambda_(gram.rows(), gram.rows()) {}

  Reduction run() {
    for (std::size_t k = 0; k < gram_.rows() && !minors_.back().isZero();) {
      if (k + 1 == minors_.size()) {
        orthogonalise(k);
      } else if (k == 0) {
        ++k;
      } else if (shortenAndSwap(k)) {
        --k;
      } else {
        for (std::size_t j = k - 1; j-- > 0;) shorten(k, j);
        ++k;
      }
    }
    return {std::move(basis_), std::move(minors_)};
  }

 private:
  /// Row k of the basis is still the unit vector.
  void orthogonalise(std::size_t k) {
    reportProgress("Reducing a lattice", static_cast<double>(k) / static_cast<double>(gram_.rows()));
    for (std::size_t j = 0; j <= k; ++j) {
      Integer product;
      for (std::size_t i = 0; i <= k; ++i) product += basis_(j, i) * gram_(k, i);
      for (std::size_t i = 0; i < j; ++i) {
        product = (minors_[i + 1] * product - lambda_(k, i) * lambda_(j, i)) / minors_[i];
      }
      (j < k ? lambda_(k, j) : minors_.emplace_back()) = std::move(product);
    }
  }

  void shorten(std::size_t k, std::size_t j) {
    if (lambda_(k, j).bitLength() + 1 < minors_[j + 1].bitLength()) return;
    const Integer factor = -nearestQuotient(lambda_(k, j), minors_[j + 1]);
    if (factor.isZero()) return;
    basis_.addRow(k, factor, j);
    lambda_(k, j) += factor * minors_[j + 1];
    for (std::size_t i = 0; i < j; ++i) lambda_(k, i) += factor * lambda_(j, i);
  }

  /// Exchanges vectors k − 1 and k if that takes at least 1% off the minor between them.
  bool shortenAndSwap(std::size_t k) {
    shorten(k, k - 1);
    if (k >= movable_) return false;
    const Integer link = lambda_(k, k - 1);
    const Integer swapped = (minors_[k - 1] * minors_[k + 1] + link * link) / minors_[k];
    if (abs(swapped) * 100 >= abs(minors_[k]) * 99) return false;
    basis_.swapRows(k, k - 1);
    for (std::size_t j = 0; j + 1 < k; ++j) std::swap(lambda_(k, j), lambda_(k - 1, j));
    for (std::size_t i = k + 1; i + 1 < minors_.size(); ++i) {
      const Integer old = lambda_(i, k);
      lambda_(i, k) = (minors_[k + 1] * lambda_(i, k - 1) - link * old) / minors_[k];
      lambda_(i, k - 1) = (swapped * old + link * lambda_(i, k)) / minors_[k + 1];
    }
    minors_[k] = swapped;
    if (swapped.isZero()) minors_.resize(k + 1);
    return true;
  }

  const Matrix<Integer>& gram_;
  std::size_t movable_;
  Matrix<Integer> basis_;
  Matrix<Integer> lambda_;
  std::vector<Integer> minors_{1};
};

/// The index of the smallest value other than 0, or the number of values.
std::size_t smallestNonzero(const IntegerVector& values) {
  std::size_t best = values.size();
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!values[i].isZero() && (best == values.size() || abs(values[i]) < abs(values[best]))) best = i;
  }
  return best;
}

/// Counts on, each entry through 0, 1, −1, 2, … up to the height. False when all have been seen.
bool advance(std::vector<int>& x, int height, bool signs) {
  for (int& entry : x) {
    entry = !signs ? entry + 1 : entry > 0 ? -entry : 1 - entry;
    if (entry <= height) return true;
    entry = 0;
  }
  return false;
}

}  // namespace

Integer valueOf(const Matrix<Integer>& gram, const IntegerVector& x) {
  Integer sum;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (x[i].isZero()) continue;
    Integer mixed;
    for (std::size_t j = 0; j < i; ++j) mixed += gram(i, j) * x[j];
    sum += x[i] * (gram(i, i) * x[i] + mixed + mixed);
  }
  return sum;
}

IntegerVector primitive(const IntegerVector& x) {
  Integer content;
  for (const Integer& entry : x) content = gcd(content, entry);
  content *= std::find_if(x.begin(), x.end(), [](const Integer& entry) { return !entry.isZero(); })->sign();
  IntegerVector result = x;
  for (Integer& entry : result) entry /= content;
  return result;
}

IntegerVector primitive(const std::vector<Rational>& x) {
  return primitive(overDenominator(Matrix<Rational>::fromRow(x)).numerators.entries());
}

Reduction reduceLattice(const Matrix<Integer>& gram, std::size_t fixed) { return Reducer(gram, fixed).run(); }

std::optional<IntegerVector> visibleZero(const Matrix<Integer>& gram, const Reduction& reduction) {
  const std::vector<Integer>& minors = reduction.minors;
  const auto leading = [&](std::size_t count) { return reduction.basis.block(0, 0, count, gram.rows()); };
  if (minors.back().isZero()) {
    const Matrix<Integer> rows = leading(minors.size() - 1);
    return primitive(primitive(kernel(toRationals(gramOf(gram, rows))).row(0)) * rows);
  }
  for (std::size_t j = 1; j < gram.rows(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const Rational square(-minors[j + 1] * minors[i], minors[j] * minors[i + 1]);
      if (!isSquare(square)) continue;
      const Matrix<Integer> rows = leading(j + 1);
      Matrix<Scalar> orthogonal = diagonalise(toScalars(gramOf(gram, rows))).transform;
      orthogonal.addColumn(j, Rational(isqrt(square.numerator()), isqrt(square.denominator())), i);
      return primitive(primitive(toRationals(orthogonal.column(j))) * rows);
    }
  }
  return std::nullopt;
}

Cut cutLattice(Matrix<Integer> basis, const IntegerVector& linearForm) {
  IntegerVector values = basis * linearForm;
  if (smallestNonzero(values) == values.size()) return {std::move(basis)};
  const std::size_t last = values.size() - 1;
  // Euclid's algorithm on all values at once gathers their gcd in the last row.
  for (std::size_t pivot = smallestNonzero(values);; pivot = smallestNonzero(values)) {
    basis.swapRows(pivot, last);
    std::swap(values[pivot], values[last]);
    for (std::size_t i = 0; i < last; ++i) {
      const Integer factor = -nearestQuotient(values[i], values[last]);
      basis.addRow(i, factor, last);
      values[i] += factor * values[last];
    }
    if (smallestNonzero(values) == last) break;
  }
  basis.scaleRow(last, values[last].sign());
  basis = reduceLattice(basis * basis.transposed(), 1).basis * basis;
  return {basis.block(0, 0, last, basis.columns()), basis.row(last)};
}

Cut splitPlane(const Matrix<Integer>& gram, const Matrix<Integer>& basis, const IntegerVector& isotropic) {
  Cut cut = cutLattice(basis, gram * isotropic);
  cut.kernel = cutLattice(cut.kernel, gram * cut.across).kernel;
  return cut;
}

std::optional<IntegerVector> findSmall(std::size_t size, bool signs, std::size_t budget,
                                       const std::function<bool(const IntegerVector&)>& accept) {
  for (int height = 1; size > 0; ++height) {
    std::vector<int> x(size);
    while (advance(x, height, signs)) {
      if (std::none_of(x.begin(), x.end(), [&](int entry) { return std::abs(entry) == height; })) continue;
      if (*std::find_if(x.rbegin(), x.rend(), [](int entry) { return entry != 0; }) < 0) continue;
      if (budget-- == 0) return std::nullopt;
      IntegerVector candidate(x.begin(), x.end());
      if (accept(candidate)) return candidate;
    }
  }
  return std::nullopt;
}

}  // namespace quadrica::fields
