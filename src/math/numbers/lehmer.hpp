#pragma once

#include "math/numbers/integer.hpp"

/// Lehmer's form of Euclid's algorithm: many quotients are found from the leading words and applied at once.
namespace quadrica {

Integer gcdByLehmer(const Integer& a, const Integer& b);

/// Two successive remainders of Euclid's algorithm on |a| and |b|, each congruent to its cofactor times |a| modulo b.
struct EuclidRows {
  Integer previous;
  Integer previousCofactor;
  Integer remainder;
  Integer cofactor;
};

/// Starts from previous = |a| and remainder = |b|, and stops at the first remainder below 2^bits.
EuclidRows euclidByLehmer(const Integer& a, const Integer& b, std::size_t bits);

}  // namespace quadrica
