#include "math/matrices/vectors.hpp"

#include <algorithm>

namespace quadrica {

std::vector<Scalar> combine(const Scalar& a, const std::vector<Scalar>& x, const Scalar& b,
                            const std::vector<Scalar>& y) {
  std::vector<Scalar> sum = scaled(a, x);
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += b * y[i];
  return sum;
}

std::vector<Scalar> scaled(const Scalar& a, std::vector<Scalar> x) {
  for (Scalar& entry : x) entry *= a;
  return x;
}

bool isZero(const std::vector<Scalar>& x) {
  return std::all_of(x.begin(), x.end(), [](const Scalar& entry) { return entry.isZero(); });
}

std::vector<Integer> randomVector(Random& random, std::size_t size, int bound) {
  std::vector<Integer> x(size);
  for (Integer& entry : x) entry = random.between(-bound, bound);
  return x;
}

}  // namespace quadrica
