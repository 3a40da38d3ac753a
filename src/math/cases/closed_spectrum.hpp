#pragma once

#include <optional>

#include "math/cases/comparison.hpp"
#include "math/matrices/conversions.hpp"
#include "math/polynomials/polynomial.hpp"

/// Eigenvalues as formulas in the letters of a matrix.
namespace quadrica::parametric {

struct ClosedFactor {
  /// The factor, which is monic in the unknown.
  Scalar polynomial;
  int degree = 0;
  int multiplicity = 1;
  /// For degree 1 and 2, the one with the minus before the root first; else none.
  std::vector<Scalar> roots;
};

/// The factors of a polynomial that is monic in the unknown, with quotients of other letters as coefficients.
std::vector<ClosedFactor> closedFactors(const Scalar& polynomial, const std::string& unknown);

/// The roots, each as often as it occurs; nothing unless all are known.
std::optional<std::vector<Scalar>> allRoots(const std::vector<ClosedFactor>& factors);

/// The matrix of the sums λ₁ⁱ⁺ʲ + … + λₙⁱ⁺ʲ, from the characteristic polynomial, highest coefficient first. Its rank
/// counts the different eigenvalues, and its positive less its negative squares the real ones among them (Hermite).
Matrix<Scalar> powerSumMatrix(const std::vector<Scalar>& coefficients);

/// The coefficients come lowest first.
Matrix<Scalar> valueAtMatrix(const std::vector<Scalar>& coefficients, const Matrix<Scalar>& a);

struct SpectrumCounts {
  std::size_t different = 0;
  /// How many of the different eigenvalues are real.
  std::size_t real = 0;
  /// The most that are independent over ℂ.
  std::size_t eigenvectors = 0;
};

/// Counts the eigenvalues and eigenvectors of a real matrix with letters, from the leading minors of its power sums.
class SpectrumFamily {
 public:
  explicit SpectrumFamily(Matrix<Scalar> a);

  /// A constant times the product of the squared differences of the eigenvalues that do not always agree.
  const Scalar& meeting() const { return minors_.back(); }
  SpectrumCounts at(Place& place) const;

 private:
  std::size_t realAt(Place& place, std::size_t different) const;
  std::size_t eigenvectorsAt(Place& place, std::size_t different) const;

  Matrix<Scalar> a_;
  Matrix<Scalar> sums_;
  /// The leading minors of `sums_`, up to the last that is not always 0.
  std::vector<Scalar> minors_;
};

}  // namespace quadrica::parametric
