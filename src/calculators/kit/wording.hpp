#pragma once

#include "calculators/kit/answer.hpp"
#include "math/integers/gaussian.hpp"

/// Formulas and sentences that the calculators on integers share.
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
Formula abridgedTable(const std::vector<Formula>& heading, const std::vector<std::vector<Formula>>& rows);
/// The lines, or if they are many, the first and the last few with dots between them.
std::vector<Formula> abridged(std::vector<Formula> lines);

/// The count of decimal digits up to which every number has at most so many bits.
constexpr std::size_t digitsWithin(std::size_t bits) { return bits * 301 / 1000; }
/// A limit on a length, as "4096 bits, about 1232 digits".
std::string lengthInWords(std::size_t bits);

/// "Probably prime" explained, for a warning.
Prose probablePrimeWarning(const Prose& subject);

}  // namespace quadrica
