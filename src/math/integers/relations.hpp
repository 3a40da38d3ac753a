#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "math/numbers/integer.hpp"

namespace quadrica {

/// Collects squares modulo n that split over a base of small factors, and multiplies some of them to x² ≡ y².
class Relations {
 public:
  /// root² ≡ large · ∏ base[index], with repeated indices for powers.
  struct Relation {
    Integer root;
    std::vector<std::uint32_t> indices;
    std::uint32_t large = 1;
  };

  Relations(Integer n, std::vector<std::int32_t> base) : n_(std::move(n)), base_(std::move(base)) {}

  /// A relation with a large factor counts only once another with the same factor arrives.
  void add(Relation relation);
  std::size_t count() const { return complete_.size(); }

  /// A proper divisor of n. Each relation beyond the size of the base halves the chance that there is none.
  std::optional<Integer> divisor() const;

 private:
  Integer divisorFrom(const std::vector<std::size_t>& chosen) const;

  Integer n_;
  std::vector<std::int32_t> base_;
  /// In these the large factor stands squared.
  std::vector<Relation> complete_;
  std::unordered_map<std::uint32_t, Relation> waiting_;
};

}  // namespace quadrica
