#pragma once

#include "math/numeric/doubles.hpp"
#include "math/numeric/estimate.hpp"

/// When to leave exact arithmetic, and how far to trust doubles then.
namespace quadrica {

/// Up to this many rows and columns, vectors and factors are exact or proved to many digits.
constexpr std::size_t kLargestExactDecomposition = 12;
/// Floating-point decompositions take matrices with up to the square of this many entries.
constexpr std::size_t kLargestFloatingOrder = 1000;
/// The largest entry lies between this number and its inverse, so that no sum of squares overflows or vanishes.
constexpr double kLargestFloatingEntry = 1e140;

/// The least common denominator of real entries, those in front of square roots included.
/// Nothing if it has more bits than given.
std::optional<Integer> commonDenominator(const std::vector<Scalar>& entries, std::size_t mostBits);

/// Whether exact elimination on A and AᵗA is quick, and the shorter side of A is at most `largestOrder`.
bool suitsExactArithmetic(const Matrix<Scalar>& a, std::size_t largestOrder);

/// The matrix in doubles. Throws a limit error if it, or its entries, are too large or small for the decompositions.
Matrix<double> workingDoubles(const Matrix<Scalar>& a);

/// The error that a backward stable method may commit on a matrix of this norm: 8·(max(m, n) + 4)·ε·norm.
double roundingError(const Matrix<double>& a, double norm);

/// Where no bound is known, a run is repeated with numbers disturbed by about this share, and the error is estimated
/// as this multiple of the change in the result.
constexpr double kDisturbance = 64 * kEpsilon;
constexpr double kErrorPerChange = 20;

std::vector<Estimate> estimatesAround(const std::vector<double>& values, double error);

/// A matrix of doubles, with a bound on the error of the entries in each column.
struct RoundedMatrix {
  Matrix<double> entries;
  std::vector<double> errors;
};

/// Unit vectors with a larger error are not determined by their matrix: any of many would do.
constexpr double kUndeterminedError = 1e-4;

/// The error of each eigenvector or singular vector: that of the sorted values, over the gap to the next value.
/// It is at most `kUndeterminedError`.
std::vector<double> errorsFromGaps(const std::vector<double>& values, double error);

/// Up to this size, matrix identities are checked in full.
constexpr std::size_t kLargestFullCheck = 100;
constexpr std::size_t kProbes = 4;

/// A matrix Z with `size` rows for which ‖MZ‖_F is, or estimates, ‖M‖_F: the identity, or a few random columns.
Matrix<double> probesFor(std::size_t size);

/// diag(factors)·A.
Matrix<double> scaledRows(const std::vector<double>& factors, Matrix<double> a);
double frobeniusDistance(const Matrix<double>& a, const Matrix<double>& b);

}  // namespace quadrica
