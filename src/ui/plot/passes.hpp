#pragma once

#include "ui/plot/geometry/pixel_conic.hpp"
#include "ui/plot/geometry/scene.hpp"
#include "ui/plot/layer.hpp"

/// The uniforms of each shader. Items reach a shader as numbers only, never as source text.
namespace quadrica::plot {

Pass signFieldPass(const SignField& field, const Viewport& viewport);
/// Nothing if the program is too long or too deep, or does not leave exactly one value.
std::optional<Pass> contoursPass(const Contours& contours, const Viewport& viewport);
/// Strokes the curve or the lines.
Pass conicPass(const PixelConic& zeros, const Style& style);
Pass surfacePass(const Scene& scene, const Camera& camera, const Box& area);

}  // namespace quadrica::plot
