#pragma once

#include <string>
#include <vector>

#include "math/forms/diagonalisation.hpp"
#include "math/polynomials/real_roots.hpp"

namespace quadrica {

enum class Definiteness {
  PositiveDefinite,
  PositiveSemidefinite,
  NegativeDefinite,
  NegativeSemidefinite,
  Indefinite,
  Zero
};

Definiteness definitenessOf(const Signature& signature);

/// How the signature of a real symmetric matrix depends on the one letter in its entries.
struct SignatureChart {
  /// The last coefficient of the characteristic polynomial that is not identically 0, with the sign of a sum of
  /// principal minors. Eigenvalues move continuously, so the signature changes only at its roots.
  Univariate deciding;
  /// The size of those minors.
  std::size_t genericRank = 0;
  /// The real roots of `deciding`, ascending, and the signature at each.
  std::vector<RealRoot> breaks;
  std::vector<Signature> atBreaks;
  /// A simple number before, between and after the breaks, and the signature on that interval.
  std::vector<Rational> samples;
  std::vector<Signature> atSamples;
};

/// The entries must be polynomials in the letter with rational coefficients.
SignatureChart chartSignature(const Matrix<Scalar>& p, const std::string& letter);

}  // namespace quadrica
