#pragma once

#include "calculators/kit/answer.hpp"
#include "calculators/kit/inputs.hpp"
#include "math/integers/euclid.hpp"

/// What the calculators on integers share.
namespace quadrica {

Formula toFormula(const Gaussian& a);
Value toValue(const Gaussian& a);

/// "2³", or "2" for the exponent 1.
Formula powerFormula(Formula base, int exponent);
/// "2³ · 5", or "1" for no factors.
Formula toFormula(const std::vector<PrimePower>& factors);
/// The parts with this operator between them.
Formula joinedBy(const char* symbol, const std::vector<Formula>& parts);

/// A table with a heading. Of many rows it shows the first and the last few.
Formula headedTable(const std::vector<Formula>& heading, const std::vector<std::vector<Formula>>& rows);
/// Of many lines, the first and the last few with dots between them.
std::vector<Formula> abridged(std::vector<Formula> lines);

/// The integer input, which must not have more bits than this.
const Integer& boundedInteger(const Inputs& inputs, std::string_view name, std::size_t mostBits);
/// The integer input, which must be a prime; a warning says if it is only probably one.
const Integer& primeInput(const Inputs& inputs, Answer& answer, std::string_view name);
/// "Probably prime" explained, for a warning.
Prose probablePrimeWarning(const Prose& subject);

/// The input `over` without a default: left empty, the ring is the one that the other inputs suggest.
InputSpec inferredRingInput(const std::vector<std::string>& examples, std::string help);

/// The points of ℤu + ℤv whose coordinates are at most `reach` in size. u and v must be independent.
std::vector<Point> latticePoints(const Point& u, const Point& v, double reach);
Point toPoint(const Gaussian& a);
/// The points with a margin of one unit.
Box boxAround(const std::vector<Point>& points);
/// A figure on ℤ² with whole ticks, that shows the square of this reach.
Figure latticeFigure(std::string title, std::string description, double reach);
/// The same with the axes of the complex plane.
Figure gaussianFigure(std::string title, std::string description, double reach);

}  // namespace quadrica
