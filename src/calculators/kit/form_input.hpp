#pragma once

#include "report/catalogue.hpp"

namespace quadrica {

/// The declaration of the input `q`, a quadratic form.
inline InputSpec formInput(bool takesSymmetricPart = false) {
  return {.name = "q",
          .label = "Quadratic form q",
          .kind = InputKind::Form,
          .entries = Entries::Letters,
          .help = "A polynomial such as x^2 + 4xy + y^2, or its symmetric matrix.",
          .takesSymmetricPart = takesSymmetricPart};
}

}  // namespace quadrica
