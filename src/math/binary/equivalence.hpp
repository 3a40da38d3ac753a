#pragma once

#include <optional>

#include "base/limits.hpp"
#include "math/binary/cycle.hpp"
#include "math/binary/genus.hpp"
#include "math/binary/reduction.hpp"

namespace quadrica {

/// A matrix that is left out for its length has more digits than this, as each bit of a shift adds over 1/8 digit.
constexpr std::size_t kLeastOmittedDigits = limits::kNumberBits / 8;

struct ProperEquivalence {
  enum class Verdict {
    Equivalent,
    OtherDiscriminant,
    OtherContent,
    OtherReducedForm,
    OtherGenus,  ///< `character` differs on the primitive parts.
    OtherCycle,  ///< The cycle of one form closed after `steps` without meeting the other.
    Undecided,   ///< Both cycles go on beyond `steps`.
  };

  Verdict verdict = Verdict::Undecided;
  /// Set from OtherReducedForm on, and for equivalent forms.
  FormReduction first;
  FormReduction second;
  /// For indefinite forms: the steps along the cycle, from the first reduced form or, if `fromSecond`, from the second.
  std::size_t steps = 0;
  bool fromSecond = false;
  GenusCharacter character;
  /// Takes the first form to the second. Missing for equivalent forms only if it would pass the limit on numbers.
  std::optional<Unimodular> change;

  bool holds() const { return verdict == Verdict::Equivalent; }
};

ProperEquivalence properEquivalence(const BinaryForm& f, const BinaryForm& g);

/// The group O⁺ of the matrices of determinant 1 that fix a form.
struct ProperAutomorphs {
  /// 0 for an infinite group, which consists of the powers of the generator and their negatives.
  int order = 0;
  Unimodular generator;
  /// The solution of t² − Δu² = 4 that gives the generator, where Δ is the discriminant of the primitive part.
  OrderElement unit;
};

/// The proper automorphs of a form that is not zero. Nothing if the generator would pass the limit on numbers.
std::optional<ProperAutomorphs> properAutomorphs(const BinaryForm& f);

}  // namespace quadrica
