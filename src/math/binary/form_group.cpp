#include "math/binary/form_group.hpp"

#include "math/binary/cycle.hpp"
#include "math/binary/form_table.hpp"
#include "math/binary/reduction.hpp"

namespace quadrica {
namespace {

bool isBetterName(const BinaryForm& f, const BinaryForm& name) {
  if (f.a.sign() != name.a.sign()) return f.a.sign() > 0;
  return f.a != name.a ? f.a < name.a : f.b > name.b;
}

}  // namespace

/// Remembers about one form in 16 of every cycle, so that a few steps from any form tell which cycle it is in.
class CycleIndex {
 public:
  BinaryForm nameOf(const BinaryForm& reduced) {
    BinaryForm name = reduced;
    bool isFiled = false;
    CycleWalk walk(reduced);
    do {
      const BinaryForm& form = walk.form();
      if (FormTable::fingerprint(form) % 16 == 0) {
        if (const auto known = isFiled ? std::nullopt : landmarks_.findSmall(form)) return names_[*known];
        landmarks_.insert(form, names_.size());
        isFiled = true;
      }
      if (isBetterName(form, name)) name = form;
      walk.advance();
    } while (walk.form() != reduced);
    if (isFiled) names_.push_back(name);
    return name;
  }

 private:
  FormTable landmarks_;
  std::vector<BinaryForm> names_;
};

FormGroup::FormGroup(const Integer& discriminant) : composer_(discriminant) {
  if (discriminant.sign() > 0 && !isSquare(discriminant)) {
    ensure(discriminant.bitLength() <= 60, "the cycles of a class group can be walked");
    cycles_ = std::make_shared<CycleIndex>();
  }
  neutral_ = classOf(reducedForm(BinaryForm::principal(discriminant)));
}

FormGroup FormGroup::geometric() const {
  FormGroup group = *this;
  group.geometric_ = true;
  return group;
}

BinaryForm FormGroup::classOf(BinaryForm reduced) {
  if (!cycles_) return geometric_ && reduced.a.sign() < 0 ? reducedForm(reduced.twisted()) : std::move(reduced);
  BinaryForm name = cycles_->nameOf(reduced);
  if (!geometric_) return name;
  BinaryForm partner = cycles_->nameOf(reduced.twisted());
  return isBetterName(partner, name) ? partner : name;
}

std::vector<PrimePower> FormGroup::orderOf(const BinaryForm& f, std::vector<PrimePower> multiple) {
  Integer order = expanded(multiple);
  for (PrimePower& factor : multiple) {
    for (; factor.exponent > 0 && power(f, order / factor.prime) == neutral_; --factor.exponent) order /= factor.prime;
  }
  std::erase_if(multiple, [](const PrimePower& factor) { return factor.exponent == 0; });
  return multiple;
}

}  // namespace quadrica
