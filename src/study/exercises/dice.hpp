#pragma once

#include <initializer_list>

#include "base/random.hpp"
#include "math/matrices/conversions.hpp"

namespace quadrica {

/// The random choices of one exercise. Draw in separate statements or inside braces: the order in which a function's
/// arguments are evaluated differs between compilers, and a seed must give the same exercise everywhere.
class Dice {
 public:
  Dice(std::uint64_t seed, int level) : random_(seed), level_(level) {}

  int level() const { return level_; }
  template <class T>
  T byLevel(T easy, T middle, T hard) const {
    return level_ == 1 ? easy : level_ == 2 ? middle : hard;
  }

  int between(int low, int high) { return random_.between(low, high); }
  bool coin() { return between(0, 1) == 1; }
  int sign() { return coin() ? 1 : -1; }
  /// A number from −bound to bound other than 0.
  int nonzero(int bound);
  int primeBetween(int low, int high);
  int oneOf(std::initializer_list<int> choices) {
    return choices.begin()[between(0, static_cast<int>(choices.size()) - 1)];
  }

  /// The numbers from 0 to count − 1, in any order.
  std::vector<std::size_t> shuffled(std::size_t count);

  /// Entries from −bound to bound.
  std::vector<Scalar> vector(std::size_t size, int bound);
  std::vector<Scalar> nonzeroEntries(std::size_t size, int bound);
  Matrix<Scalar> matrix(std::size_t rows, std::size_t columns, int bound);
  /// A symmetric matrix with no 0 off the diagonal.
  Matrix<Scalar> symmetric(std::size_t size, int bound);
  /// Ones on the diagonal, zeros below it, and no 0 in the first row.
  Matrix<Scalar> unitUpper(std::size_t size, int bound);
  /// Determinant 1, with small entries.
  Matrix<Scalar> unimodular(std::size_t size);
  /// UᵗDU for this diagonal: completing its squares gives whole numbers throughout.
  Matrix<Scalar> withSquares(const std::vector<Scalar>& diagonal);
  /// Short integer rows that stand at right angles, in the plane or in space. The first lies along no axis.
  Matrix<Scalar> orthogonalRows(std::size_t size);
  /// Integer rows of one whole length that stand at right angles, in the plane or in space.
  Matrix<Scalar> orthogonalFrame(std::size_t size);

 private:
  Random random_;
  int level_;
};

}  // namespace quadrica
