#pragma once

#include <vector>

#include "math/numbers/rational.hpp"

/// The ranks of the symmetric matrices over the field of q elements.
namespace quadrica {

/// The probability that a random new row and column take a matrix from one corank to another.
Rational corankTransition(const Integer& q, std::size_t from, std::size_t to);

/// For each size 0 … n, the number of matrices of each rank, by bordering them one row and column at a time.
std::vector<std::vector<Integer>> countRanksByBordering(std::size_t n, const Integer& q);

/// The number of n×n matrices of this rank, by the product formula of Carlitz and MacWilliams.
Integer countRankByProduct(std::size_t n, std::size_t rank, const Integer& q);

}  // namespace quadrica
