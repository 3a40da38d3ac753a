#include "math/forms/rank_distribution.hpp"

namespace quadrica {

Rational corankTransition(const Integer& q, std::size_t from, std::size_t to) {
  const Rational vanishes(1, pow(q, from));
  if (to + 1 == from) return 1 - vanishes;
  if (to == from) return vanishes - vanishes / q;
  return to == from + 1 ? vanishes / q : 0;
}

std::vector<std::vector<Integer>> countRanksByBordering(std::size_t n, const Integer& q) {
  std::vector<std::vector<Integer>> counts{{1}};
  for (std::size_t size = 0; size < n; ++size) {
    const Integer borders = pow(q, size + 1);
    std::vector<Integer> next(size + 2);
    for (std::size_t rank = 0; rank <= size; ++rank) {
      for (std::size_t grown = rank; grown <= std::min(rank + 2, size + 1); ++grown) {
        next[grown] += counts[size][rank] * (corankTransition(q, size - rank, size + 1 - grown) * borders).numerator();
      }
    }
    counts.push_back(std::move(next));
  }
  return counts;
}

Integer countRankByProduct(std::size_t n, std::size_t rank, const Integer& q) {
  Integer numerator = 1;
  Integer denominator = 1;
  for (std::size_t i = 0; i < rank; ++i) numerator *= pow(q, n - i) - 1;
  for (std::size_t i = 2; i <= rank; i += 2) {
    numerator *= pow(q, i);
    denominator *= pow(q, i) - 1;
  }
  return numerator / denominator;
}

}  // namespace quadrica
