#pragma once

#include "math/analysis/lagrange.hpp"

/// The least and the greatest value of a function on a region.
namespace quadrica::analysis {

struct GlobalExtremum {
  enum class Finding {
    OnBoundedRegion,  ///< It is taken, since the region is closed and bounded.
    OnBoundedPart,    ///< It is taken, since the part of the region where f is at least as extreme is so.
    EvidentBound,     ///< It is taken, since f differs from that value by squares.
    NoCandidate,      ///< There is none, since no point of the region meets the conditions.
    Surpassed,        ///< There is none, since f at the `witness` is more extreme than at every candidate.
    Unknown,
  };

  Finding finding = Finding::Unknown;
  /// The most extreme candidates, sorted.
  std::vector<Candidate> best;
  Candidate witness;

  bool isTaken() const { return finding <= Finding::EvidentBound; }
};

struct GlobalExtrema {
  std::vector<Face> faces;
  /// The candidates that lie in the region, sorted and without repetition.
  std::vector<Candidate> candidates;
  /// Without candidates: whether the region has a point at all.
  Membership membership;
  /// Whether the region with its edge is bounded; nothing if that was not decided.
  std::optional<bool> isBounded;
  /// Whether the function is continuous on the region with its edge, and the candidates include where it is not smooth.
  bool isContinuous = true;
  /// Whether no step rests on a search.
  bool isComplete = true;
  GlobalExtremum minimum;
  GlobalExtremum maximum;
};

std::vector<Quantities> placesOf(const std::vector<Candidate>& candidates);

/// `box` is for searches, and may be empty.
GlobalExtrema globalExtremaOf(const Term& typed, Region region, const Intervals& box);

/// Sorts the candidates of a continuous function on a closed and bounded region, and picks both extrema from them.
void concludeOnBoundedRegion(GlobalExtrema& found);

}  // namespace quadrica::analysis
