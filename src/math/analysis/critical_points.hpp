#pragma once

#include "math/analysis/derivative.hpp"
#include "math/polynomials/univariate.hpp"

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
};

struct CriticalSet {
  /// The isolated ones, sorted by their coordinates.
  std::vector<CriticalPoint> points;
  /// Whether there are others, which are not isolated.
  bool hasContinuum = false;
  /// For a polynomial in two variables: the squarefree common factor of its partial derivatives, or 1.
  Polynomial commonFactor = 1;
  /// For a polynomial in one or two variables: for each, a polynomial whose roots include that coordinate of every
  /// critical point off the common factor.
  std::vector<Univariate> eliminants;
  /// From a search: some of the critical points that seem not to be isolated, and the number of starts.
  std::vector<std::vector<double>> continuumSamples;
  std::size_t starts = 0;
};

/// Bounds on the polynomials that `allCriticalPoints` takes on.
constexpr int kHighestDegreeInOneVariable = 60;
constexpr int kHighestDegreeInTwoVariables = 12;
/// Of the square of the degree times the length of the coefficients in bits.
constexpr std::size_t kLargestEliminationWork = 4000;

/// All isolated critical points, proved, for a rational polynomial in one or two variables or one of degree 2.
/// Nothing for other functions.
std::optional<CriticalSet> allCriticalPoints(const SmoothFunction& f);

/// Those that Newton's method finds from evenly spread starts in the box.
CriticalSet searchCriticalPoints(const SmoothFunction& f, const Intervals& box);

/// Fills in the value, the Hessian and its verdict: exactly where its entries are numbers, else with error bounds.
CriticalPoint examined(const SmoothFunction& f, const Quantities& at);

/// Coordinates whose bounds meet count as equal.
void sortByCoordinates(std::vector<CriticalPoint>& points);

std::vector<CriticalPoint> pointsOf(const CriticalSet& set, Verdict verdict);

}  // namespace quadrica::analysis
