#include "math/integers/relations.hpp"

#include "base/progress.hpp"

namespace quadrica {
namespace {

using Bits = std::vector<std::uint64_t>;

void flip(Bits& bits, std::size_t index) { bits[index / 64] ^= std::uint64_t{1} << (index % 64); }
bool isSet(const Bits& bits, std::size_t index) { return (bits[index / 64] >> (index % 64) & 1) != 0; }

}  // namespace

void Relations::add(Relation relation) {
  if (relation.large != 1) {
    Relation& partner = waiting_[relation.large];
    if (partner.large == 1) {
      partner = std::move(relation);
      return;
    }
    if (abs(partner.root) == abs(relation.root)) return;
    relation.root *= partner.root;
    relation.indices.insert(relation.indices.end(), partner.indices.begin(), partner.indices.end());
  }
  complete_.push_back(std::move(relation));
}

Integer Relations::divisorFrom(const std::vector<std::size_t>& chosen) const {
  Integer x = 1;
  Integer y = 1;
  Bits parities(base_.size() / 64 + 1);
  for (const std::size_t k : chosen) {
    x = x * complete_[k].root % n_;
    // Each factor joins the square root when it turns up for the second time.
    Integer paired = complete_[k].large;
    for (const std::uint32_t index : complete_[k].indices) {
      if (isSet(parities, index)) paired *= base_[index];
      flip(parities, index);
    }
    y = y * paired % n_;
  }
  return gcd(x - y, n_);
}

std::optional<Integer> Relations::divisor() const {
  // Elimination modulo 2, from the rare large primes down. A row holds the relations that it is the product of,
  // and above them the parities of its exponents.
  const std::size_t offset = count();
  std::vector<Bits> pivotRows(base_.size());
  for (std::size_t k = 0; k < count(); ++k) {
    if (k % 64 == 0) reportProgress("Combining the relations of the sieve", static_cast<double>(k) / count());
    Bits row((offset + base_.size()) / 64 + 1);
    flip(row, k);
    for (const std::uint32_t index : complete_[k].indices) flip(row, offset + index);
    std::size_t odd = base_.size();
    for (; odd > 0; --odd) {
      if (!isSet(row, offset + odd - 1)) continue;
      const Bits& pivot = pivotRows[odd - 1];
      if (pivot.empty()) break;
      for (std::size_t word = 0, end = pivot.size(); word < end; ++word) row[word] ^= pivot[word];
    }
    if (odd > 0) {
      row.resize((offset + odd) / 64 + 1);
      pivotRows[odd - 1] = std::move(row);
      continue;
    }
    std::vector<std::size_t> chosen;
    for (std::size_t i = 0; i <= k; ++i) {
      if (isSet(row, i)) chosen.push_back(i);
    }
    if (Integer found = divisorFrom(chosen); found != 1 && found != n_) return found;
  }
  return std::nullopt;
}

}  // namespace quadrica
