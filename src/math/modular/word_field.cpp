#include "math/modular/word_field.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "base/error.hpp"
#include "math/numbers/primes.hpp"

namespace quadrica {
namespace {

using Pair = double __attribute__((vector_size(16)));

Pair load(const double* from) {
  Pair pair;
  std::memcpy(&pair, from, sizeof pair);
  return pair;
}

void store(double* to, Pair pair) { std::memcpy(to, &pair, sizeof pair); }

/// The inner loop of all exact linear algebra. The sums of a strip of columns stay in registers for all the rows.
template <std::size_t... kPair>
void addStrip(double* sum, const double* factor, const double* end, const double* row, std::size_t width,
              std::index_sequence<kPair...> /*pairs*/) {
  Pair sums[] = {load(sum + 2 * kPair)...};
  for (; factor != end; ++factor, row += width) {
    const Pair both = {*factor, *factor};
    ((sums[kPair] += both * load(row + 2 * kPair)), ...);
  }
  (store(sum + 2 * kPair, sums[kPair]), ...);
}

bool isWordPrime(std::uint32_t n) {
  // The largest candidate is below 4096².
  static const std::vector<std::uint32_t> divisors = primesUpTo(4096);
  return std::none_of(divisors.begin(), divisors.end(), [&](std::uint32_t divisor) { return n % divisor == 0; });
}

}  // namespace

std::uint32_t WordField::largestPrimeFor(std::size_t terms) {
  // A residue may exceed p/2 by a few units, where the rounded reciprocal tips a tie.
  return static_cast<std::uint32_t>(std::sqrt(0x1p54 / static_cast<double>(std::max<std::size_t>(terms, 64) + 2))) - 32;
}

double WordField::inverse(double a) const {
  auto remainder = static_cast<std::int32_t>(prime_);
  auto next = static_cast<std::int32_t>(a);
  std::int32_t cofactor = 0;
  std::int32_t nextCofactor = 1;
  while (next != 0) {
    const std::int32_t times = remainder / next;
    remainder = std::exchange(next, remainder - times * next);
    cofactor = std::exchange(nextCofactor, cofactor - times * nextCofactor);
  }
  return reduce(cofactor * remainder);
}

void WordField::scale(double* entries, std::size_t count, double factor) const {
  const WordField field = *this;
  for (std::size_t j = 0; j < count; ++j) entries[j] = field.multiply(field.reduce(entries[j]), factor);
}

void WordField::reduce(double* entries, std::size_t count) const {
  const WordField field = *this;
  for (std::size_t j = 0; j < count; ++j) entries[j] = field.reduce(entries[j]);
}

WordField WordPrimes::next() {
  while (!isWordPrime(candidate_)) --candidate_;
  if (candidate_ < floor_) throw Error(ErrorKind::Limit, "The exact result would have millions of digits.");
  return WordField(candidate_--);
}

void WordMatrix::appendRow(const double* entries) {
  entries_.insert(entries_.end(), entries, entries + columns_);
  entries_.resize(++rows_ * width_);
}

void WordMatrix::addRowsTo(double* sum, const double* factors, std::size_t first, std::size_t last, std::size_t left,
                           std::size_t right) const {
  if (first >= last) return;
  const auto add = [&](auto pairs) {
    addStrip(sum + left, factors + first, factors + last, (*this)[first] + left, width_, pairs);
  };
  for (; left + 16 <= right; left += 16) add(std::make_index_sequence<8>());
  if (right - left == 12) add(std::make_index_sequence<6>());
  if (right - left == 8) add(std::make_index_sequence<4>());
  if (right - left == 4) add(std::make_index_sequence<2>());
}

}  // namespace quadrica
