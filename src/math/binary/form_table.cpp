#include "math/binary/form_table.hpp"

#include "base/random.hpp"

namespace quadrica {

FormTable::FormTable(std::size_t expected) : keys_(2 * expected + 8), numbers_(keys_.size(), kFree) {}

std::uint64_t FormTable::fingerprint(const BinaryForm& f) {
  const auto word = [](const Integer& n) {
    return static_cast<std::uint64_t>((n.fitsInt64() ? n : n % INT64_MAX).toInt64());
  };
  // The generator's output is a bijection of its seed.
  return Random(word(f.a) * 0x100000001 + word(f.b)).next();
}

void FormTable::insert(const BinaryForm& f, std::size_t number) {
  if (2 * ++count_ > keys_.size()) {
    FormTable larger(keys_.size());
    for (std::size_t slot = 0; slot < keys_.size(); ++slot) {
      if (numbers_[slot] != kFree) larger.place(keys_[slot], numbers_[slot]);
    }
    keys_ = std::move(larger.keys_);
    numbers_ = std::move(larger.numbers_);
  }
  place(fingerprint(f), static_cast<std::uint32_t>(number));
}

void FormTable::place(std::uint64_t key, std::uint32_t number) {
  std::size_t slot = slotOf(key);
  while (numbers_[slot] != kFree) slot = (slot + 1) % keys_.size();
  keys_[slot] = key;
  numbers_[slot] = number;
}

}  // namespace quadrica
