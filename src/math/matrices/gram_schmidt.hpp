#pragma once

#include "math/matrices/conversions.hpp"

namespace quadrica {

/// Gram and Schmidt's method on real rows v₁, v₂, …: wᵢ = vᵢ − Σ ⟨vᵢ, wₖ⟩/⟨wₖ, wₖ⟩·wₖ.
struct GramSchmidt {
  /// The wᵢ. That of a row which depends on the earlier ones is 0.
  Matrix<Scalar> orthogonal;
  /// ⟨wᵢ, wᵢ⟩.
  std::vector<Scalar> squares;
  /// ⟨vᵢ, wₖ⟩/⟨wₖ, wₖ⟩ below a diagonal of ones, so that this times the wᵢ gives the vᵢ.
  Matrix<Scalar> coefficients;
};

/// For the inner product of a positive definite matrix; an empty one stands for the dot product.
GramSchmidt gramSchmidt(const Matrix<Scalar>& rows, const Matrix<Scalar>& product = {});

}  // namespace quadrica
