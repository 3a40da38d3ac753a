#pragma once

#include "calculators/kit/answer.hpp"

/// Eigenvalues and their bounds, drawn.
namespace quadrica {

/// Both spectra on a number line, with the interval of that radius around each eigenvalue of A.
Figure spectraFigure(const std::vector<double>& ofA, const std::vector<double>& ofB, double radius);

/// The eigenvalues of A + s·change against s, inside the bounds that widen with s; `t` is marked.
Figure branchesFigure(const Matrix<double>& a, const Matrix<double>& change, double t);

/// The spectrum on a number line, with the interval around μ that must meet it, and a slider for μ.
Figure residualBoundFigure(const std::vector<double>& ofA, double mu, double bound);

Slider scaleSlider(double t);

}  // namespace quadrica
