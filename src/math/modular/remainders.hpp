#pragma once

#include <functional>
#include <optional>

#include "math/matrices/conversions.hpp"
#include "math/modular/word_field.hpp"
#include "math/numbers/limbs.hpp"

/// The way from integers to their residues modulo word primes, and back.
namespace quadrica {

double residueOf(const Integer& a, const WordField& field);

/// An integer matrix, ready to be reduced modulo many primes.
class Reducible {
 public:
  explicit Reducible(const Matrix<Integer>& a);
  WordMatrix modulo(const WordField& field) const;

 private:
  struct LongEntry {
    std::size_t row;
    std::size_t column;
    Limbs limbs;
  };

  /// The entries that a double holds exactly, and the signs of the others.
  WordMatrix short_;
  std::vector<LongEntry> long_;
};

/// An upper bound on log₂ ∏(dᵢ + ‖row i‖), where each dᵢ is 1 unless given. By Hadamard's inequality that product
/// exceeds every minor, and every coefficient of det(t·diag(d) − A).
std::size_t hadamardBits(const Matrix<Integer>& a, const std::vector<Integer>& d = {});

/// The integer d₀ + r₀(d₁ + r₁(d₂ + …)), whose digits, of either sign, stand in one column.
Integer fromDigits(const WordMatrix& digits, std::size_t column, const std::vector<std::uint32_t>& radices);

/// Gives the residues of some integers modulo one prime, or nothing if that prime will not do.
using ResidueSource = std::function<std::optional<std::vector<double>>(const WordField&)>;

/// The integers, all below 2^bits in size, by Garner's form of the Chinese remainder theorem. The primes suit sums of
/// `terms` products. Only finitely many may be refused.
std::vector<Integer> fromRemainders(std::size_t bits, std::size_t terms, const ResidueSource& source);

}  // namespace quadrica
