#pragma once

#include "calculators/kit/calculator.hpp"
#include "math/integers/euclidean_ring.hpp"

/// Inputs that the calculators on integers share.
namespace quadrica {

/// Refuses an input that holds a number of more bits than this, and names the limit.
void requireBits(const Inputs& inputs, std::string_view name, std::size_t mostBits);
/// The integer input, which must not have more bits than this.
const Integer& boundedInteger(const Inputs& inputs, std::string_view name, std::size_t mostBits);
/// The integer input, which must be a prime; a warning says if it is only probably one.
const Integer& primeInput(const Inputs& inputs, Answer& answer, std::string_view name);
/// The input `over` without a default: left empty, the ring is the one that the other inputs suggest.
InputSpec euclideanRingInput();
/// The ring that holds these inputs. A field as `over` stands for the polynomials over it.
EuclideanRing euclideanRingOf(const Inputs& inputs, const std::vector<std::string>& names);
/// The input `over` for a detail or a link that stays in this ring. For polynomials it is their field.
std::string ringText(const EuclideanRing& ring);
/// Says which of the elements that differ by a unit is shown, unless the ring is ℤ. `subject` is "a gcd" or the like.
void stateNormalisation(Answer& answer, const EuclideanRing& ring, const char* subject);

}  // namespace quadrica
