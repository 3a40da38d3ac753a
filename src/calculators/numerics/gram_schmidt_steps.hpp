#pragma once

#include "calculators/kit/answer.hpp"
#include "math/matrices/gram_schmidt.hpp"
#include "math/numeric/estimate.hpp"

namespace quadrica {

/// The wᵢ that are not 0, each divided by its length, in rows.
Matrix<Estimate> normalised(const GramSchmidt& method);

/// A step for each of the rows vᵢ, and one that normalises the wᵢ to uᵢ. `product` is that of `gramSchmidt`.
void writeGramSchmidt(Answer& answer, const Matrix<Scalar>& rows, const GramSchmidt& method,
                      const Matrix<Scalar>& product = {});

/// The steps that project x onto the span of the wᵢ. Returns the projection.
std::vector<Scalar> projectWithSteps(Answer& answer, const std::vector<Scalar>& x, const GramSchmidt& method,
                                     const Matrix<Scalar>& product);

}  // namespace quadrica
