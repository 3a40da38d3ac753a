#pragma once

#include "math/analysis/term.hpp"

/// The conditions under which a typed function is smooth.
namespace quadrica::analysis {

/// The power or call `part` is smooth where `term` is not 0, or where it is positive.
struct Guard {
  Term part;
  Term term;
  bool mustBePositive = false;
  /// Whether the part is still defined and continuous where the term is 0, as a root or an absolute value is.
  bool isCorner = false;
};

/// The guards of the term, innermost first, without those that `isEvidentlyPositive`. Their terms are as typed.
std::vector<Guard> guardsOf(const Term& typed);

/// The innermost power or call that is not known to be smooth at the point; nothing if the term is smooth there.
std::optional<Term> singularPart(const Term& typed, const std::vector<Term>& point);
bool isSmoothAt(const Term& typed, const Quantities& point);

/// By its shape alone, wherever it is smooth: as sums and products of squares, exponentials and positive numbers are.
bool isEvidentlyPositive(const Term& term);
bool isEvidentlyNotNegative(const Term& term);

}  // namespace quadrica::analysis
