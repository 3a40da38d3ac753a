#pragma once

#include <catch2/catch_test_macros.hpp>
#include <string>

#include "base/random.hpp"
#include "calculators/registry.hpp"
#include "math/matrices/conversions.hpp"

namespace quadrica::test {

Scalar scalar(const std::string& text);
Matrix<Scalar> matrix(const std::string& text);

/// Entries from −bound to bound.
Matrix<Scalar> randomMatrix(Random& random, std::size_t rows, std::size_t columns, int bound = 9);
Matrix<Scalar> randomSymmetric(Random& random, std::size_t size, int bound = 9);
/// Integral with determinant 1.
Matrix<Scalar> randomUnimodular(Random& random, std::size_t size);

/// The full report of a calculation that must succeed; the test fails with the error's message otherwise.
Report answered(const std::string& id, const InputTexts& inputs);
/// The error of a calculation that must be refused.
Error refused(const std::string& id, const InputTexts& inputs);
/// A value of the report as it can be typed, such as "[1, 2; 3, 4]" or "yes"; "(none)" if it is left out.
std::string valueOf(const Report& report, const std::string& name);

std::string describe(const Matrix<Scalar>& a);

}  // namespace quadrica::test

template <class T>
requires requires(const T& value) { value.toString(); }
struct Catch::StringMaker<T> {
  static std::string convert(const T& value) { return value.toString(); }
};

template <>
struct Catch::StringMaker<quadrica::Matrix<quadrica::Scalar>> {
  static std::string convert(const quadrica::Matrix<quadrica::Scalar>& a) { return quadrica::test::describe(a); }
};
