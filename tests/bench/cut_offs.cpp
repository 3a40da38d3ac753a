// Times each plain method beside its fast counterpart, to place the constants of math/modular/cut_offs.hpp.
// tools/build wasm cut-offs && node build/wasm/cut-offs.js

#include <chrono>
#include <cstdio>
#include <functional>

#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/modular/multimodular.hpp"
#include "math/numbers/primes.hpp"

namespace quadrica {
namespace {

using Whole = Matrix<Integer>;
using Method = std::function<void(const Whole&)>;
/// Rows, and bits of the entries.
using Size = std::pair<std::size_t, std::size_t>;

/// The least time of several runs, which other work on the machine disturbs least.
double microseconds(const Method& method, const Whole& a) {
  using Clock = std::chrono::steady_clock;
  const auto start = Clock::now();
  auto least = Clock::duration::max();
  for (auto before = start; before - start < std::chrono::milliseconds(40);) {
    method(a);
    const auto after = Clock::now();
    least = std::min(least, after - std::exchange(before, after));
  }
  return std::chrono::duration<double, std::micro>(least).count();
}

void compare(const char* title, const std::vector<Size>& sizes, const Method& first, const Method& second) {
  std::printf("%s\n", title);
  Random random(1);
  for (const Size& size : sizes) {
    const Integer bound = Integer(1) << size.second;
    const Whole a = Whole::generate(size.first, size.first,
                                    [&](std::size_t, std::size_t) { return randomBelow(bound * 2, random) - bound; });
    std::printf("  n = %3zu, %5zu bits: %10.1f µs %10.1f µs\n", size.first, size.second, microseconds(first, a),
                microseconds(second, a));
  }
}

Whole firstColumns(const Whole& a, std::size_t count) { return a.transposed().block(0, 0, a.rows(), count); }

void compareAll() {
  const std::vector<Size> small = {{3, 7},  {4, 7},  {5, 7},    {6, 7},    {8, 7},
                                   {10, 7}, {12, 7}, {4, 4000}, {8, 1000}, {8, 8000}};
  compare("Determinant: Bareiss, remainders", small, determinantByBareiss<Integer>, determinantByRemainders);
  compare("Determinant: remainders, lifting",
          {{16, 7}, {24, 7}, {32, 7}, {48, 7}, {100, 7}, {40, 40}, {40, 200}, {100, 200}}, determinantByRemainders,
          determinantByLifting);
  compare(
      "Leading minors: Bareiss, remainders", {{3, 7}, {4, 7}, {6, 7}, {8, 7}, {10, 7}},
      [](const Whole& a) {
        for (std::size_t k = 1; k <= a.rows(); ++k) determinantByBareiss(a.block(0, 0, k, k));
      },
      leadingMinorsByRemainders);
  compare("Characteristic polynomial: Berkowitz, Hessenberg", small, characteristicByBerkowitz<Integer>,
          [](const Whole& a) {
            characteristicByRemainders({a, std::vector<Integer>(a.rows(), 1)});
          });
  compare(
      "One right side: Gauss–Jordan, primes", {{2, 7}, {3, 7}, {4, 7}, {5, 7}, {6, 7}, {8, 7}, {5, 4000}},
      [](const Whole& a) { gaussJordan(toRationals(beside(a, firstColumns(a, 1))), a.rows()); },
      [](const Whole& a) { reducedEchelonByPrimes(beside(a, firstColumns(a, 1)), a.rows()); });
  compare(
      "One right side for ten unknowns: lifting, remainders without cancelling", {{10, 7}, {30, 7}, {100, 7}},
      [](const Whole& a) { solveByLifting(a, firstColumns(a, a.rows() / 10), WordPrimes(a.rows()).next()); },
      [](const Whole& a) { cramerByRemainders(a, firstColumns(a, a.rows() / 10)); });
  compare(
      "Product: plain, slices", {{2, 7}, {3, 7}, {4, 7}, {8, 7}, {4, 200}, {8, 200}, {8, 4000}, {8, 30000}},
      [](const Whole& a) { multiplyPlainly(a, a); }, [](const Whole& a) { multiplyBySlices(a, a); });
}

}  // namespace
}  // namespace quadrica

int main() { quadrica::compareAll(); }
