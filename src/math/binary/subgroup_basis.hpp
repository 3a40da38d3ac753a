#pragma once

#include <map>

#include "math/binary/form_group.hpp"

namespace quadrica {

struct CyclicFactor {
  BinaryForm generator;
  Integer order;
};

/// A growing subgroup, kept as a direct product of cyclic groups of prime power order. Its elements are never listed.
class SubgroupBasis {
 public:
  /// The order of the whole group must not pass the ceiling; that spares most tests of membership.
  SubgroupBasis(FormGroup& group, Integer ceiling) : group_(group), ceiling_(std::move(ceiling)) {}

  /// Adds f, given the prime powers of a multiple of its order.
  void add(const BinaryForm& f, const std::vector<PrimePower>& multiple);

  Integer order() const;
  /// The orders ascend, each dividing the next.
  std::vector<CyclicFactor> invariantFactors() const;

 private:
  void addToSylowSubgroup(BinaryForm f, const Integer& p);

  FormGroup& group_;
  Integer ceiling_;
  std::map<Integer, std::vector<CyclicFactor>> bases_;
};

}  // namespace quadrica
