#pragma once

#include "math/analysis/exact_zeros.hpp"
#include "math/analysis/zero_search.hpp"
#include "math/forms/diagonalisation.hpp"

/// Critical points, and what the Hessian says about them.
namespace quadrica::analysis {

/// Undecided means that the Hessian is semidefinite and singular, or too close to that to tell.
enum class Verdict { Minimum, Maximum, Saddle, Undecided };

struct CriticalPoint {
  Quantities at;
  Quantity value;
  Matrix<Quantity> hessian;
  Verdict verdict = Verdict::Undecided;
  /// False if the gradient was only seen to vanish within rounding errors.
  bool proved = true;
  /// In two variables, the determinant of the Hessian.
  std::optional<Quantity> determinant;
  /// Whether the Hessian is known to be singular.
  bool isSingular = false;
};

struct CriticalSet {
  /// The isolated ones, sorted by their coordinates.
  std::vector<CriticalPoint> points;
  /// Whether there are others, which are not isolated.
  bool hasContinuum = false;
  /// One of the two tells how they were found.
  std::optional<ExactZeros> exact;
  std::optional<SearchedZeros> search;

  /// In two variables: the squarefree polynomial that vanishes along the curve of critical points, if it is known.
  std::optional<Polynomial> curve() const;
};

/// All isolated critical points, proved, if `exactZeros` solves the gradient.
std::optional<CriticalSet> allCriticalPoints(const SmoothFunction& f);

/// The critical points that `searchZeros` finds.
CriticalSet searchCriticalPoints(const SmoothFunction& f, const Intervals& box);

/// The signature of a symmetric matrix, which is exact if its entries are numbers. Otherwise eigenvalues that rounding
/// could move across 0 count as 0.
Signature certainSignature(const Matrix<Quantity>& a);

/// Coordinates whose bounds meet count as equal.
bool comesBefore(const Quantities& a, const Quantities& b);

std::vector<CriticalPoint> pointsOf(const CriticalSet& set, Verdict verdict);

}  // namespace quadrica::analysis
