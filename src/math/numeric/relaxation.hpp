#pragma once

#include "math/numeric/estimate.hpp"

/// The iterations of Gauss–Seidel and of Jacobi with relaxation for Ax = b. No diagonal entry may be 0.
namespace quadrica {

template <class T>
struct Relaxation {
  Matrix<T> a;
  std::vector<T> b;
  T omega;
  /// Jacobi's method: a sweep finds each new coordinate from the old ones alone.
  bool isSimultaneous = false;

  /// Replaces the i-th coordinate, as one step of a sweep.
  void relax(std::vector<T>& x, std::size_t i) const;
  void sweep(std::vector<T>& x) const;
  /// A sweep is x ↦ Mx + c. This is the matrix (M c; 0 1), which acts so on (x, 1).
  Matrix<T> affineMap() const;
  Matrix<T> iterationMatrix() const { return affineMap().block(0, 0, a.rows(), a.rows()); }
  /// B = L + D/ω, or D/ω for Jacobi, with which a sweep solves Bx' = b − (A − B)x.
  Matrix<T> lowerPart() const;
};

extern template struct Relaxation<Scalar>;
extern template struct Relaxation<double>;

/// The start and the exact iterates after it: `count` of them, or fewer where the fractions grow too long.
std::vector<std::vector<Scalar>> exactIterates(const Relaxation<Scalar>& method, std::vector<Scalar> start,
                                               std::size_t count);

/// The iterate after so many sweeps, by repeated squaring of the affine map in balls.
std::vector<Estimate> iterateByPowers(const Relaxation<Scalar>& method, const std::vector<Scalar>& start,
                                      std::size_t count);

struct RoundedIteration {
  /// The start and the iterates, up to the last before an overflow.
  std::vector<std::vector<double>> iterates;
  /// For the last: an estimate, from a second run with disturbed numbers.
  double error = 0;
};

RoundedIteration roundedIteration(const Relaxation<double>& method, const std::vector<double>& start,
                                  std::size_t count);

/// The spectral radius against ω in doubles, for plotting.
struct RadiusCurve {
  /// Pairs of ω and ρ, by rising ω.
  std::vector<std::pair<double, double>> samples;
  /// The lowest point, from a golden section search around the lowest sample. Nothing unless ρ < 1 there.
  std::optional<std::pair<double, double>> best;
};

RadiusCurve radiusAgainstOmega(const Relaxation<double>& method, double largestOmega);

/// Whether in each row the diagonal entry is larger in size than all others together, by more than rounding errors.
bool isDiagonallyDominant(const Matrix<double>& a);

}  // namespace quadrica
