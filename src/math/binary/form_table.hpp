#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "math/binary/binary_form.hpp"

namespace quadrica {

/// Finds the number filed under a form of some fixed discriminant. It keeps only a fingerprint of each form, which is
/// unique while a and b are below 2³¹; for larger forms the caller confirms a match.
class FormTable {
 public:
  explicit FormTable(std::size_t expected = 0);

  static std::uint64_t fingerprint(const BinaryForm& f);

  void insert(const BinaryForm& f, std::size_t number);

  template <class Confirm>
  std::optional<std::size_t> find(const BinaryForm& f, Confirm confirm) const {
    const std::uint64_t key = fingerprint(f);
    for (std::size_t slot = slotOf(key); numbers_[slot] != kFree; slot = (slot + 1) % keys_.size()) {
      if (keys_[slot] == key && confirm(numbers_[slot])) return numbers_[slot];
    }
    return std::nullopt;
  }
  std::optional<std::size_t> findSmall(const BinaryForm& f) const {
    return find(f, [](std::size_t /*number*/) { return true; });
  }

 private:
  static constexpr std::uint32_t kFree = UINT32_MAX;

  std::size_t slotOf(std::uint64_t key) const { return (key >> 32) * keys_.size() >> 32; }
  void place(std::uint64_t key, std::uint32_t number);

  std::vector<std::uint64_t> keys_;
  std::vector<std::uint32_t> numbers_;
  std::size_t count_ = 0;
};

}  // namespace quadrica
