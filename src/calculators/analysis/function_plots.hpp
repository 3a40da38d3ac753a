#pragma once

#include <functional>

#include "math/analysis/term.hpp"
#include "report/figure.hpp"

/// Functions of one and two variables as parts of a figure.
namespace quadrica::analysis {

using CurveFunction = std::function<double(double)>;
using PlaneFunction = std::function<double(double, double)>;

/// A view over this stretch that holds the marked heights and most of the graph.
Box graphView(const CurveFunction& f, const Interval& stretch, const std::vector<double>& heights);

/// Draws the graph, somewhat beyond the figure's view, with gaps at poles and where it is undefined.
void addGraph(Figure& figure, const CurveFunction& f, const Style& style);

/// Draws the level curves within the box, by marching squares on a grid of so many cells a side.
void addLevelCurves(Figure& figure, const PlaneFunction& f, const Box& box, int cells,
                    const std::vector<double>& levels, const Style& style);

/// Levels that part the view into bands of similar area, and the `wanted` ones.
std::vector<double> levelsFor(const Term& f, const Box& view, const std::vector<double>& wanted);

/// Sets the figure's contours. A function too long for the shader gets plain level curves within the view.
void addContours(Figure& figure, const Term& f, const std::vector<double>& levels);

}  // namespace quadrica::analysis
