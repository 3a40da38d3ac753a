#pragma once

#include "math/cases/comparison.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/matrices/elimination.hpp"

/// The rank and the signature of a matrix with letters, at any place where its denominators are not 0.
namespace quadrica::parametric {

/// The least common multiple of the denominators.
Polynomial commonDenominator(const std::vector<Scalar>& entries);
Matrix<Scalar> simplifiedAt(Place& place, const Matrix<Scalar>& a);

/// What row operations that hold for all values make of a matrix of polynomials.
struct SafeEchelon {
  Matrix<Scalar> matrix;
  /// The column of each row's pivot, with zeros below it. They need not ascend.
  std::vector<std::size_t> pivots;
  /// Whether the rows without a pivot are 0 in all columns that could hold one.
  bool isComplete = false;
  /// Swaps, and additions of polynomial multiples.
  std::vector<RowMove<Scalar>> moves;
};

/// Takes numbers as pivots first. `withRemainders`, it goes on by Euclid's algorithm, which with one letter always
/// completes the form.
SafeEchelon safeEchelon(Matrix<Scalar> a, std::size_t pivotColumns, bool withRemainders);

class RankFamily {
 public:
  explicit RankFamily(const Matrix<Scalar>& a);

  std::size_t general() const { return settled_ + size_; }
  /// The gcd of the largest minors that are not always 0. With one letter, the rank drops at its roots and only there.
  const Polynomial& critical() const { return critical_; }
  std::size_t at(Place& place);

 private:
  /// Their gcd, then the rest of each, simplest first; nothing if all are 0.
  const std::vector<Polynomial>& minors(std::size_t size);

  /// Pivots that are numbers are taken out first, and leave `rest_`.
  std::size_t settled_ = 0;
  Matrix<Scalar> rest_;
  std::size_t size_ = 0;
  Polynomial critical_ = 1;
  std::map<std::size_t, std::vector<Polynomial>> minors_;
};

/// Symmetric elimination that takes a number as its pivot where there is one, and asks the place about any other.
/// Without a place, only what is always 0 is avoided.
Diagonalisation diagonaliseAt(Place* place, const Matrix<Scalar>& p, std::vector<CongruenceMove>* trace = nullptr);

class SignatureFamily {
 public:
  /// The matrix must be real and symmetric.
  explicit SignatureFamily(Matrix<Scalar> p);

  std::size_t generalRank() const { return rank_; }
  /// The product of the eigenvalues that are not always 0. They move continuously, so the signature changes only at its
  /// zeros and at those of the denominators.
  Scalar critical() const { return rank_ % 2 == 0 ? coefficients_[rank_] : -coefficients_[rank_]; }
  Signature at(Place& place) const;

 private:
  Matrix<Scalar> p_;
  std::vector<Scalar> coefficients_;
  std::size_t rank_ = 0;
};

}  // namespace quadrica::parametric
