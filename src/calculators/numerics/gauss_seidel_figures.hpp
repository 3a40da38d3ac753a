#pragma once

#include "calculators/kit/answer.hpp"
#include "math/numeric/relaxation.hpp"

/// The figures of the Gauss–Seidel iteration.
namespace quadrica {

/// For two or three unknowns: the way of the iterates, one coordinate at a time.
std::optional<Figure> pathFigure(const Relaxation<double>& method, const std::vector<double>& start, std::size_t count,
                                 const std::optional<std::vector<double>>& solution);

/// ‖x_k − x‖ against k, given x₀ − x.
Figure errorFigure(const Relaxation<double>& method, std::vector<double> error, std::size_t count);
/// ‖b − Ax_k‖ against k.
Figure residualFigure(const Relaxation<double>& method, const std::vector<std::vector<double>>& iterates);

/// The curve, with the point of the ω in use marked.
Figure radiusFigure(const RadiusCurve& curve, double omega, double radius);

constexpr double kLargestSliderOmega = 2.2;
Slider omegaSlider(double omega);

}  // namespace quadrica
