#pragma once

#include <memory>

#include "math/binary/composer.hpp"
#include "math/integers/factorisation.hpp"

namespace quadrica {

class CycleIndex;

/// The classes of primitive forms of one discriminant. A class is named by one of its reduced forms, so that classes
/// compare by ==. Above zero, naming a class for the first time walks its whole cycle.
class FormGroup {
 public:
  /// The proper classes, Cl⁺.
  explicit FormGroup(const Integer& discriminant);
  /// The geometric classes, Cl, sharing the cycles walked so far. For a non-square discriminant.
  FormGroup geometric() const;

  const Integer& discriminant() const { return composer_.discriminant(); }
  const BinaryForm& neutral() const { return neutral_; }

  /// The name of a reduced form's class. Of a cycle it is the form with the least positive a, then the largest b.
  BinaryForm classOf(BinaryForm reduced);
  BinaryForm multiply(const BinaryForm& f, const BinaryForm& g) { return classOf(composer_.compose(f, g)); }
  BinaryForm inverse(const BinaryForm& f) { return classOf(reducedInverse(f)); }
  BinaryForm power(const BinaryForm& f, const Integer& n) { return classOf(composer_.power(f, n)); }

  /// The order of f in prime powers, from those of a multiple of it.
  std::vector<PrimePower> orderOf(const BinaryForm& f, std::vector<PrimePower> multiple);

 private:
  Composer composer_;
  std::shared_ptr<CycleIndex> cycles_;
  bool geometric_ = false;
  BinaryForm neutral_;
};

}  // namespace quadrica
