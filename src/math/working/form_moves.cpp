#include "math/working/form_moves.hpp"

#include "math/numbers/rational.hpp"

namespace quadrica {
namespace {

/// The shifts that give the target's b, or its c, or nearly its b.
std::vector<Integer> shiftsToward(const BinaryForm& f, const BinaryForm& target) {
  std::vector<Integer> shifts{0};
  if (f.a.isZero()) {
    if (!f.b.isZero()) shifts.push_back((target.c - f.c) / f.b);
    return shifts;
  }
  const Integer nearest = (target.b - f.b) / (2 * f.a);
  for (const int offset : {0, 1, -1}) shifts.push_back(nearest + offset);
  const Integer squareOfB = f.discriminant() + 4 * f.a * target.c;
  if (squareOfB.sign() < 0) return shifts;
  for (const int sign : {1, -1}) shifts.push_back((sign * isqrt(squareOfB) - f.b) / (2 * f.a));
  return shifts;
}

}  // namespace

Unimodular FormMoves::change() const {
  const Unimodular swap{0, -1, 1, 0};
  return (swapsFirst ? swap : Unimodular()) * Unimodular{1, shift, 0, 1} * (swapsLast ? swap : Unimodular());
}

FormExplanation explainFormMoves(const BinaryForm& before, const BinaryForm& after) {
  FormExplanation best{.mismatches = 4};
  for (const auto& [first, last] : {std::pair{false, false}, {true, false}, {false, true}, {true, true}}) {
    for (const Integer& shift : shiftsToward(first ? before.swapped() : before, last ? after.swapped() : after)) {
      const FormMoves moves{first, shift, last};
      const BinaryForm result = before.transformed(moves.change());
      const int mismatches =
          (result.a != after.a ? 1 : 0) + (result.b != after.b ? 1 : 0) + (result.c != after.c ? 1 : 0);
      if (mismatches < best.mismatches) best = {moves, result, mismatches};
    }
  }
  return best;
}

}  // namespace quadrica
