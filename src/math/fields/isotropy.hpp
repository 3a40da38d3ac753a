#pragma once

#include "math/fields/hyperbolic.hpp"
#include "math/fields/prime_book.hpp"

namespace quadrica::fields {

/// How many small vectors are tried before any theory is.
constexpr std::size_t kSmallVectors = 1500;

/// An isotropic vector with the way it was found.
struct RationalZero {
  enum class Method {
    Trial,         ///< Found by trying small vectors.
    Reduction,     ///< Shown by the reduced basis.
    Minimisation,  ///< By completing, minimising and splitting the sublattice.
  };

  /// The isotropic vector, with coprime entries.
  IntegerVector vector;
  Method method = Method::Trial;
  /// A basis of the lattice that was worked in, and the form on it.
  Matrix<Integer> sublattice;
  Matrix<Integer> gram;
  std::vector<Integer> completion;
  HyperbolicLattice lattice;
  /// The vector's coordinates in the sublattice, up to a factor.
  IntegerVector coordinates;
};

/// A zero over ℚ of a regular integral form of any dimension, or nothing if there is none. Throws a limit error if
/// that depends on a number which cannot be factored.
std::optional<RationalZero> findRationalZero(const Matrix<Integer>& gram, PrimeBook& book);

/// The places at which a regular integral form has no zero.
struct Obstruction {
  /// The places that were tested, primes first.
  std::vector<Place> tested;
  std::vector<Place> failing;
  /// Whether no other place fails. Below three variables, infinitely many do if any does.
  bool complete = true;
};

/// Factors no more than the effort allows, and not at all from five variables on.
Obstruction obstructionOf(const Matrix<Integer>& gram, PrimeBook& book, Effort effort);

}  // namespace quadrica::fields
