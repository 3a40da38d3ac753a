#pragma once

#include <optional>
#include <vector>

#include "math/binary/binary_form.hpp"

/// The cycles of reduced indefinite forms, and the units that they yield.
namespace quadrica {

/// Goes from a reduced indefinite form to its neighbours, by the matrices [0, −1; 1, shift].
class CycleWalk {
 public:
  /// The longest walk in machine words, and the steps times the length of Δ that a walk may cost beyond them.
  static constexpr std::size_t kMostWordSteps = 30'000'000;
  static constexpr std::size_t kMostBitSteps = 100'000'000;

  explicit CycleWalk(const BinaryForm& reduced);

  void advance();
  const BinaryForm& form() const { return form_; }
  /// The shift of the last step.
  const Integer& shift() const { return shift_; }
  std::size_t steps() const { return steps_; }
  /// Whether the walk has taken about a second.
  bool isExhausted() const { return steps_ >= mostSteps_; }

 private:
  BinaryForm form_;
  Integer root_;
  Integer shift_;
  bool inWords_;
  std::size_t steps_ = 0;
  std::size_t mostSteps_;
};

/// The reduced form with a = 1 of a positive non-square discriminant.
BinaryForm reducedPrincipal(const Integer& discriminant);

/// The matrix of so many steps from a reduced form. Nothing if its entries might pass the limit on numbers.
std::optional<Unimodular> changeAlongCycle(const BinaryForm& reduced, std::size_t steps);

/// The beginning of a cycle. shifts[i] leads from forms[i] to the next form.
struct CyclePiece {
  std::vector<BinaryForm> forms;
  std::vector<Integer> shifts;
  /// The last shift leads back to the first form.
  bool closed = false;
};

CyclePiece gaussCycle(const BinaryForm& reduced, std::size_t mostForms);
/// The forms with a, c > 0 and b > a + c in the proper class of a reduced form. Their matrices are [shift, 1; −1, 0].
CyclePiece zagierCycle(const BinaryForm& reduced, std::size_t mostForms);

/// The number (t + u√Δ)/2.
struct OrderElement {
  Integer t;
  Integer u;

  Integer norm(const Integer& discriminant) const { return (t * t - discriminant * u * u) / 4; }
  OrderElement times(const OrderElement& other, const Integer& discriminant) const;
};

struct FundamentalUnit {
  /// The least unit above 1.
  OrderElement element;
  int norm = 1;
  /// The steps from [1, ∗, ∗] to the next form [±1, ∗, ∗]: the period of a continued fraction.
  std::size_t period = 0;

  /// The least unit above 1 of norm 1.
  OrderElement ofNormOne(const Integer& discriminant) const;
};

/// The fundamental unit for a positive non-square discriminant. Nothing if the unit might pass the limit on numbers.
std::optional<FundamentalUnit> fundamentalUnit(const Integer& discriminant);

/// The logarithm of the fundamental unit, to about 10 digits, for a discriminant whose cycles can be walked.
double regulatorOf(const Integer& discriminant);

}  // namespace quadrica
