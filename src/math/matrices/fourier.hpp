#pragma once

#include <optional>
#include <vector>

#include "math/matrices/conversions.hpp"
#include "math/numbers/domain.hpp"

/// Vandermonde matrices, and the discrete Fourier transform V(ω)x with V(ω) = (ω^(ij)), counted from 0.
namespace quadrica {

/// 1, x, x², … in all `count` powers.
std::vector<Scalar> firstPowers(const Scalar& x, std::size_t count);

/// Row i holds the powers of node i.
Matrix<Scalar> vandermondeMatrix(const std::vector<Scalar>& nodes);

/// A primitive n-th root of unity in 𝔽q, or nothing unless n divides q − 1.
std::optional<Scalar> rootOfUnityIn(std::size_t n, const Domain& field);

/// e^(2πi/n), or nothing unless it is a sum of square roots, that is, unless n divides 24.
std::optional<Scalar> complexRootOfUnity(std::size_t n);

// In the following ω is a primitive n-th root of unity, and n the length of x.

/// By the definition: n² products.
std::vector<Scalar> fourierPlainly(const std::vector<Scalar>& x, const Scalar& omega);

/// For n a power of two: n·log₂n/2 products. Each stage, appended to `stages`, is a matrix with s rows whose row r is
/// the transform of the entries r, r + s, r + 2s, …; s is halved from stage to stage.
std::vector<Scalar> fourierByHalving(const std::vector<Scalar>& x, const Scalar& omega,
                                     std::vector<Matrix<Scalar>>* stages = nullptr);

inline bool halvesToOne(std::size_t n) { return (n & (n - 1)) == 0; }

/// By the better of the two methods.
std::vector<Scalar> fourierTransform(const std::vector<Scalar>& x, const Scalar& omega);
/// V(ω⁻¹)x/n.
std::vector<Scalar> inverseFourierTransform(const std::vector<Scalar>& x, const Scalar& omega);

}  // namespace quadrica
