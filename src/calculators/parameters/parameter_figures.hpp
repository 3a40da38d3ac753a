#pragma once

#include "calculators/parameters/case_table.hpp"

namespace quadrica::parametric {

/// Draws what a value of the letter gives, or nothing.
using PictureAt = std::function<std::optional<Figure>(const Substitution& values, const Prose& outcome)>;

/// With one letter: the outcome at the input `at`, the picture there, and the eigenvalues of the square matrix
/// plotted against the letter. The first figure has the slider for `at`, which snaps to the special values.
void drawWithSlider(const Inputs& inputs, Answer& answer, CaseTable& table, const Matrix<Scalar>& square,
                    const PictureAt& pictureAt = {});

}  // namespace quadrica::parametric
