#pragma once

#include <limits>
#include <vector>

#include "math/matrices/conversions.hpp"

/// Exact real numbers rounded to doubles, and the plain arithmetic on them.
namespace quadrica {

/// The gap between 1 and the next double, 2⁻⁵².
constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

/// Each throws a limit error if an entry is beyond a double's range.
Matrix<double> toDoubles(const Matrix<Scalar>& a);
Matrix<double> toDoubles(const Matrix<Rational>& a);
std::vector<double> toDoubles(const std::vector<Scalar>& x);
std::vector<double> toDoubles(const std::vector<Rational>& x);

bool allFinite(const std::vector<double>& x);
/// The largest absolute value; 0 for no entries.
double maximumNorm(const std::vector<double>& x);
/// The Euclidean norm, without overflow or underflow in the squares. Of a matrix's entries it is the Frobenius norm.
double euclideanNorm(const std::vector<double>& x);

}  // namespace quadrica
