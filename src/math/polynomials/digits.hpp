#pragma once

#include "math/polynomials/polynomial.hpp"

/// A letter is traded for a long integer, and found again in the digits of the result. So gcds and factors of
/// polynomials in several letters come from those of integers and of polynomials in one.
namespace quadrica {

bool hasRationalCoefficients(const Polynomial& a);
/// The length in bits of the longest coefficient, as `longestBits` measures it.
std::size_t coefficientBits(const Polynomial& a);
/// −1 for the zero polynomial.
int degreeIn(const Polynomial& a, const std::string& letter);

/// The polynomial with a number in place of one letter.
Polynomial withValue(const Polynomial& a, const std::string& letter, const Scalar& number);
/// Undoes `withValue` for whole coefficients that are smaller than half of the base.
Polynomial fromDigits(const Polynomial& image, const std::string& letter, const Integer& base);

}  // namespace quadrica
