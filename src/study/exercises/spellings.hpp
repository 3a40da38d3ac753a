#pragma once

#include "study/exercises/part.hpp"

/// Ways of writing an answer that only one sort of question has. Each gives the usual spelling, or the text unchanged.
namespace quadrica {

/// Steps such as "3 → 1 → 2" or "312".
std::string asOrder(const std::string& text);
/// A bound as an inequality, such as "λ ≤ 3" or "t > −5".
std::string asUpperBound(const std::string& text);
std::string asLowerBound(const std::string& text);
/// A signature as "(+, +, −)" or "2 positive, 1 negative".
std::string asSigns(const std::string& text);
/// A polynomial in x₁, x₂, x₃ for one in x, y, z.
std::string asIndexedVariables(const std::string& text);
/// The pair (u, v) as "u·a + v·b".
Spelling asCombinationOf(const Integer& a, const Integer& b);
/// The pair (x, y) as "x + y√d".
Spelling asUnitWithRoot(int d);

}  // namespace quadrica
