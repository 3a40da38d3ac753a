#pragma once

#include <optional>

#include "notation/evaluation.hpp"
#include "notation/source.hpp"

namespace quadrica {

/// The matrix of "B(x, y) = x1y1 + 2x1y2 + …", or of the diagonal form ⟨a, b, c⟩ that was read as a list; nothing for
/// any other form. Notes a doubt where a polynomial without "B(x, y) =" may be meant as bilinear.
std::optional<PlacedMatrix> bilinearMatrix(const Expression& polynomial, Source& source);
std::optional<PlacedMatrix> bilinearMatrix(const PlacedMatrix& list, Source& source);

}  // namespace quadrica
