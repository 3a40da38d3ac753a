#pragma once

#include <optional>

#include "math/binary/equivalence.hpp"

/// The integer solutions of f(x, y) = n, for a primitive form f.
namespace quadrica {

/// The most forms [m, b, ∗] that are compared with f, and the most solutions that are listed of infinitely many.
constexpr std::size_t kMostCandidates = 20'000;
constexpr std::size_t kMostListedOrbits = 200;
/// The most values of y that a direct search tries.
constexpr int kMostSearchedRows = 5000;

struct LatticePoint {
  Integer x;
  Integer y;

  LatticePoint moved(const Unimodular& change) const {
    return {change.r * x + change.s * y, change.t * x + change.u * y};
  }
  bool isPrimitive() const { return gcd(x, y) == 1; }

  friend bool operator==(const LatticePoint& p, const LatticePoint& q) = default;
  friend std::strong_ordering operator<=>(const LatticePoint& p, const LatticePoint& q) = default;
};

struct Representations {
  enum class Method {
    Zero,       ///< n = 0: the origin, and a primitive point on each line where f vanishes.
    WrongSign,  ///< The form never takes this sign.
    Roots,      ///< Square roots of Δ modulo 4m give forms [m, b, ∗], which are compared with f.
    Search,     ///< A definite form with few values of y to try, where the roots would be costly.
    Divisors,   ///< A square Δ > 0: the reduced form is x(ax + by).
    Square,     ///< Δ = 0: the reduced form is ±x².
  };

  /// A form [n/d², b, ∗] with 0 ≤ b < 2|n/d²|. If f is properly equivalent to it, there is a solution with gcd d.
  struct Candidate {
    Integer divisor;
    BinaryForm form;
    FormReduction reduction;
    std::optional<LatticePoint> solution;
  };

  Method method = Method::Roots;
  /// The sorted solutions: all of them for a definite form; otherwise one of each orbit under the proper automorphs.
  std::vector<LatticePoint> solutions;
  /// False if there are more orbits than `solutions` holds.
  bool complete = true;
  FormReduction reduction;
  /// The prime factors of n, for the methods Roots and Divisors.
  std::vector<PrimePower> factors;
  std::vector<Candidate> candidates;
  /// Missing if the generator is too large to write down.
  std::optional<ProperAutomorphs> automorphs;
};

/// Throws a limit error if n cannot be factored, or if the solutions are too many or too large.
Representations representationsOf(const BinaryForm& f, const Integer& n);

/// All solutions for a definite form, sorted, by solving for x at every y. Nothing if there are too many y.
std::optional<std::vector<LatticePoint>> searchEllipse(const BinaryForm& f, const Integer& n);

/// The solutions with |y| ≤ bound, sorted. If a is 0, neither b nor n may be.
std::vector<LatticePoint> searchRows(const BinaryForm& f, const Integer& n, int bound);

/// The other points that ±generatorᵏ makes of this one, for k from −2 to 2.
std::vector<LatticePoint> orbitNear(const LatticePoint& start, const Unimodular& generator);

/// The point nearest the origin in the orbit under ±generatorᵏ, with x > 0 or x = 0 ≤ y.
LatticePoint nearestInOrbit(LatticePoint point, const Unimodular& generator);

}  // namespace quadrica
