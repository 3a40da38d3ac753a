#pragma once

#include <optional>

#include "math/polynomials/polynomial.hpp"

namespace quadrica {

struct CosineAndSine {
  Scalar cosine;
  Scalar sine;
};

/// The exact cosine and sine of a multiple of 3° = π/60, where π is a letter, plus whole multiples of other letters.
/// Throws a domain error for any other angle. At multiples of 15° both are sums of square roots; otherwise they may
/// hold tied letters.
CosineAndSine cosineAndSine(const Scalar& angle);

/// The square root of a positive rational multiple of 10 ± 2√5, which cos 18° and sin 36° hold; else nothing.
std::optional<Scalar> pentagonalRoot(const Scalar& radicand);

/// The angle of that kind with this cosine and sine, if there is one. Its multiple of π lies in ]−π, π].
std::optional<Scalar> angleWith(const CosineAndSine& point);

}  // namespace quadrica
