#pragma once

#include "math/analysis/critical_points.hpp"
#include "report/figure.hpp"

namespace quadrica::analysis {

/// How the critical points with one verdict are named and drawn.
struct Group {
  Verdict verdict;
  const char* value;
  const char* label;
  const char* singular;
  const char* plural;
  Colour colour;
};

inline constexpr Group kGroups[] = {
    {Verdict::Minimum, "minima", "Local minima", "local minimum", "local minima", Colour::Primary},
    {Verdict::Maximum, "maxima", "Local maxima", "local maximum", "local maxima", Colour::Secondary},
    {Verdict::Saddle, "saddles", "Saddles", "saddle", "saddles", Colour::Ink},
    {Verdict::Undecided, "undecided", "Undecided", "undecided point", "undecided points", Colour::Quaternary}};

}  // namespace quadrica::analysis
