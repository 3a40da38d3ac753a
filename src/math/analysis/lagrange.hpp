#pragma once

#include "math/analysis/critical_points.hpp"
#include "math/analysis/region.hpp"

/// The points of a closed region at which a function can have an extremum, by Lagrange's condition on each face.
namespace quadrica::analysis {

struct Candidate {
  Quantities at;
  /// Whether it stands for a curve or more of such points, on which the function is constant.
  bool isSample = false;
  /// One for each active constraint, with ∇f = Σ λ∇g. Empty at a corner, a sample or a singular point.
  Quantities multipliers;
  Quantity value;
  /// Among the nearby points of the region, where second derivatives decide it and no inequality is active.
  Verdict kind = Verdict::Undecided;
};

/// The part of a region on which certain constraints are equations.
struct Face {
  enum class Kind {
    Inside,       ///< None is active, and ∇f = 0.
    Determinant,  ///< A curve in the plane: g = 0, and ∇f is parallel to ∇g.
    Multipliers,  ///< The active g = 0, and ∇f = Σ λ∇g.
    Singular,     ///< The active g = 0, and their gradients are dependent.
    Corner,       ///< As many are active as there are variables.
    Crease,       ///< The function is not smooth.
  };

  Kind kind = Kind::Inside;
  std::vector<std::size_t> active;
  /// The variables, then the multipliers.
  std::vector<Term> unknowns;
  std::vector<Term> equations;
  /// The exact solutions of the equations; nothing if they were searched for instead.
  std::optional<ExactZeros> exact;
  /// The solutions in the region, and the others.
  std::vector<Candidate> candidates;
  std::vector<Quantities> outside;
  /// Whether no candidate can be missing.
  bool isComplete = true;
};

/// What a caller needs of `facesOf`.
struct Effort {
  bool mayBeSearched = true;
  bool wantsWorking = false;
  bool stopsAtFirstCandidate = false;
  /// The box in which a search starts; if it is empty, the search widens by itself.
  Intervals box;
};

/// Each candidate with its value. A point may stand on several faces. Without a search, it ends at the first face that
/// is not complete.
std::vector<Face> facesOf(const Term& typed, const Region& closed, const Effort& effort);
bool allComplete(const std::vector<Face>& faces);

struct Membership {
  std::optional<Quantities> point;
  /// Without a point: whether the region is proved to be empty.
  bool isProved = true;
};

/// Looks for the point of a closed region that is nearest to the origin, since there is one unless it is empty.
Membership somePointOf(const Region& closed, bool mayBeSearched);

/// Whether a closed region is bounded; nothing if that cannot be decided exactly.
std::optional<bool> isBounded(const Region& closed);

/// Names for so many multipliers, numbered on after the variables.
std::vector<Term> multipliersBeside(const std::vector<Term>& variables, std::size_t count);

}  // namespace quadrica::analysis
