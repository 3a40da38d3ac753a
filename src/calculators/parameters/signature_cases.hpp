#pragma once

#include "calculators/parameters/case_table.hpp"
#include "math/cases/families.hpp"

namespace quadrica::parametric {

/// The signature of a real symmetric matrix whose only letters are constants such as π.
Signature signatureOfNumbers(const Matrix<Scalar>& p);

/// What decides a signature, under its name: det P, or the product of the eigenvalues that are not always 0.
Named decidingQuantity(const SignatureFamily& family, const Matrix<Scalar>& p, const char* name);

}  // namespace quadrica::parametric
