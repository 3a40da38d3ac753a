#pragma once

#include "math/binary/binary_form.hpp"

/// Works out which swaps and shifts lead from one integral binary form to another.
namespace quadrica {

/// Perhaps a swap, then x → x + shift·y, then perhaps another swap.
struct FormMoves {
  bool swapsFirst = false;
  Integer shift;
  bool swapsLast = false;

  Unimodular change() const;
};

struct FormExplanation {
  FormMoves moves;
  BinaryForm result;
  /// The coefficients in which the result differs from the later form.
  int mismatches = 0;
};

/// The moves that come nearest.
FormExplanation explainFormMoves(const BinaryForm& before, const BinaryForm& after);

}  // namespace quadrica
