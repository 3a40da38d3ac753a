#include "calculators/binary/unit_check.hpp"

namespace quadrica {

void checkLeastUnit(Answer& answer, const Integer& discriminant, const FundamentalUnit& unit) {
  constexpr int kMostTried = 2000;
  const Integer& least = unit.element.u;
  if (least == 1) return;
  if (unit.norm == 1) {
    // The square of (t + u√Δ)/2 with the norm N has the trace t² − 2N and the coefficient tu.
    const auto hasRoot = [&](int norm) {
      const Integer square = unit.element.t + 2 * norm;
      return isSquare(square) && divides(isqrt(square), least);
    };
    answer.check(prose("By its trace, the least solution is no square of one with the norm 1 or $−1$."),
                 !hasRoot(1) && !hasRoot(-1));
  }
  bool isLeast = true;
  for (int u = 1; u < least && u <= kMostTried; ++u) {
    const Integer product = discriminant * u * u;
    isLeast &= !isSquare(product + 4) && !isSquare(product - 4);
  }
  answer.check(least <= kMostTried
                   ? prose("Trying every smaller coefficient of the root finds no smaller solution.")
                   : prose("Trying the coefficients of the root up to # finds no smaller solution.", kMostTried),
               isLeast);
}

}  // namespace quadrica
