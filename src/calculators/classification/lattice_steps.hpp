#pragma once

#include "calculators/kit/field_steps.hpp"
#include "math/fields/representation.hpp"

/// The wording of the constructions over ℚ.
namespace quadrica::fields {

/// Minimisation, reduction and splitting of a sum of hyperbolic planes.
void writeHyperbolicLattice(Answer& answer, const HyperbolicLattice& lattice);

/// How the zero of an integral form was found.
void writeRationalZero(Answer& answer, const Matrix<Integer>& gram, const RationalZero& zero);

/// The lines for a, b and c, whose coordinates are in the given basis.
std::vector<Formula> pairLines(const HyperbolicPair& pair, const Matrix<Scalar>& basis);

}  // namespace quadrica::fields
