#include "math/binary/class_number.hpp"

#include <cmath>
#include <numbers>

#include "base/progress.hpp"
#include "math/binary/form_table.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

constexpr double kLeastPrimeBound = 5000;
constexpr std::size_t kStepsPerReport = 1 << 12;

/// The Jacobi symbol for an odd n, in words and without division: the Euler product needs it for every prime.
int jacobiOfWords(std::uint32_t a, std::uint32_t n) {
  std::uint32_t flips = 0;
  while (a != 0) {
    const int twos = __builtin_ctz(a);
    a >>= twos;
    flips ^= (twos << 1) & (n ^ n >> 1);
    flips ^= a < n ? a & n : 0;
    const std::uint32_t smaller = std::min(a, n);
    a = std::max(a, n) - smaller;
    n = smaller;
  }
  return n != 1 ? 0 : 1 - static_cast<int>(flips & 2);
}

}  // namespace

ClassNumberEstimate::ClassNumberEstimate(const Integer& discriminant) {
  // The fifth root balances the cost of the product against that of the search which follows it.
  const double size = std::abs(discriminant.toDouble());
  primeBound = static_cast<std::uint32_t>(std::max(kLeastPrimeBound, std::pow(size, 0.2)) / 1000) * 1000;
  const std::int64_t high = (discriminant >> 40).toInt64();
  const std::int64_t low = (discriminant - (Integer(high) << 40)).toInt64();
  ensure(primeBound < 1 << 22, "the discriminant’s residues can be found in words");
  for (const std::int64_t p : primesUpTo(primeBound)) {
    const std::int64_t residue = (high % p * (std::int64_t{1} << 40) + low) % p;
    const int symbol = p == 2 ? kronecker(discriminant, 2) : jacobiOfWords(residue < 0 ? residue + p : residue, p);
    eulerProduct *= static_cast<double>(p) / static_cast<double>(p - symbol);
  }
  const int units = discriminant == -3 ? 6 : discriminant == -4 ? 4 : 2;
  value = std::sqrt(size) * eulerProduct / 2 * (discriminant.sign() < 0 ? units / std::numbers::pi : 1);
  typicalError = 1 / std::sqrt(primeBound * std::log(primeBound));
}

Integer annihilatorNear(FormGroup& group, const BinaryForm& f, double centre, double distance) {
  const auto reach = static_cast<std::size_t>(std::sqrt(distance)) + 1;
  FormTable babies(reach);
  BinaryForm baby = group.neutral();
  for (std::size_t j = 0; j <= reach; ++j) {
    if (j > 0 && baby == group.neutral()) return j;
    babies.insert(baby, j);
    baby = group.multiply(baby, f);
    if (j % kStepsPerReport == 0) reportProgress("Baby steps", static_cast<double>(j) / reach);
  }

  // Inverses are free, so each giant step covers `reach` exponents on either side.
  const auto stride = static_cast<std::int64_t>(2 * reach + 1);
  const std::int64_t start = static_cast<std::int64_t>(centre) + stride;
  const BinaryForm strides[] = {group.power(f, stride), group.power(f, -stride)};
  BinaryForm giants[] = {group.power(f, start), group.power(f, start - stride)};
  for (std::int64_t step = 0;; ++step) {
    for (const int side : {0, 1}) {
      const std::int64_t at = side == 0 ? start + step * stride : start - (step + 1) * stride;
      if (at < stride) continue;
      for (const int sign : {-1, 1}) {
        const auto exponent = [&](std::size_t j) { return at + sign * static_cast<std::int64_t>(j); };
        const auto annihilates = [&](std::size_t j) { return group.power(f, exponent(j)) == group.neutral(); };
        if (const auto j = babies.find(sign < 0 ? giants[side] : giants[side].opposite(), annihilates)) {
          return exponent(*j);
        }
      }
      giants[side] = group.multiply(giants[side], strides[side]);
    }
    if (step % kStepsPerReport == 0) reportProgress("Giant steps");
  }
}

Integer dirichletSum(int discriminant) {
  std::int64_t sum = 0;
  for (int n = 1; n < -discriminant; ++n) sum += kronecker(discriminant, n) * n;
  return sum;
}

}  // namespace quadrica
