#pragma once

#include "calculators/kit/answer.hpp"
#include "math/integers/euclid.hpp"

/// Each adds its figure to the answer, unless the numbers are too large for a picture.
namespace quadrica {

/// Each division of Euclid's algorithm cuts as many squares from a rectangle as its quotient says.
void drawSquares(Answer& answer, const std::vector<EuclidRow<Scalar>>& rows);
/// The lattice of the multiples of the gcd, which holds a and b.
void drawMultiples(Answer& answer, const Gaussian& a, const Gaussian& b, const Gaussian& gcd);
/// The factors among the Gaussian primes near 0.
void drawGaussianPrimes(Answer& answer, const GaussianFactorisation& found);
/// Multiplication by the unit a on a clock face of residues.
void drawClock(Answer& answer, const Integer& modulus, const Integer& a);

}  // namespace quadrica
