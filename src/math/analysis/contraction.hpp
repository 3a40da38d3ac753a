#pragma once

#include <array>

#include "math/analysis/newton.hpp"
#include "math/matrices/conversions.hpp"

/// Fixed-point iteration, and the Lipschitz constants that Banach's theorem needs.
namespace quadrica::analysis {

struct Norm {
  enum class Kind { Maximum, Sum, Euclidean, Weighted };

  Interval of(const Intervals& x) const;

  Kind kind = Kind::Maximum;
  /// For Weighted: the positive definite P of ‖x‖² = xᵗPx.
  Matrix<Scalar> weight;
};

/// ‖φ(x) − φ(y)‖ ≤ κ‖x − y‖ with κ < 1.
struct Contraction {
  Norm norm;
  Scalar kappa;
  /// For a map that is not affine: this holds on a ball about the fixed point that lies in `box` and holds the iterates
  /// from number `first` on.
  Intervals box;
  std::size_t first = 0;
};

/// ‖A‖∞ of a real matrix, exactly.
Scalar largestRowSum(const Matrix<Scalar>& a);

/// Tries the maximum norm and the sum norm; for a small matrix also the Euclidean norm, then that of P = AᵗPA + E,
/// which serves whenever the powers of A tend to 0. For the last two, κ is the norm of A rounded up to 6 decimals.
std::optional<Contraction> affineContraction(const Matrix<Scalar>& a);

/// x₀ … x_count, exact while they are short numbers. It ends early where the map is undefined, overflows, or leaves
/// no digit certain. `typed` is the map as typed, `map` the same simplified.
std::vector<Quantities> iterates(const std::vector<Term>& typed, const EquationSystem& map, const Quantities& start,
                                 std::size_t count);

/// A proved fixed point, found by Newton's method from one of the iterates, the latest first.
std::optional<Quantities> fixedPointNear(const std::vector<Term>& typed, const std::vector<Term>& variables,
                                         const std::vector<Quantities>& path);

/// Bounds the Jacobian on the ball about the fixed point through the earliest iterate for which that gives κ < 1.
std::optional<Contraction> localContraction(const std::vector<Term>& typed, const EquationSystem& map,
                                            const std::vector<Quantities>& path, const Quantities& fixed);

struct Iteration {
  /// The iterates x₀, x₁, ….
  std::vector<Quantities> path;
  std::optional<Quantities> fixedPoint;
  std::optional<Contraction> contraction;
  /// The map, if it has one variable.
  std::optional<Term> graph;
};

/// For one iterate: the true error, then Banach's three estimates. What does not apply is undefined.
using ErrorRow = std::array<Interval, 4>;

/// A row for each iterate. Requires the fixed point.
std::vector<ErrorRow> errorsOf(const Iteration& iteration);

/// Whether all four are defined, and no estimate is below the error.
bool isWithinEstimates(const ErrorRow& row);

}  // namespace quadrica::analysis
