#include "study/exercises/dice.hpp"

#include "math/numbers/primes.hpp"

namespace quadrica {

int Dice::nonzero(int bound) {
  const int value = between(-bound, bound - 1);
  return value < 0 ? value : value + 1;
}

int Dice::primeBetween(int low, int high) {
  for (;;) {
    const int candidate = between(low, high);
    if (isProbablePrime(candidate)) return candidate;
  }
}

std::vector<std::size_t> Dice::shuffled(std::size_t count) {
  std::vector<std::size_t> order;
  for (std::size_t k = 0; k < count; ++k) order.insert(order.begin() + between(0, static_cast<int>(k)), k);
  return order;
}

std::vector<Scalar> Dice::vector(std::size_t size, int bound) { return matrix(1, size, bound).entries(); }

std::vector<Scalar> Dice::nonzeroEntries(std::size_t size, int bound) {
  std::vector<Scalar> entries(size);
  for (Scalar& entry : entries) entry = nonzero(bound);
  return entries;
}

Matrix<Scalar> Dice::matrix(std::size_t rows, std::size_t columns, int bound) {
  return Matrix<Scalar>::generate(rows, columns, [&](std::size_t, std::size_t) { return between(-bound, bound); });
}

Matrix<Scalar> Dice::symmetric(std::size_t size, int bound) {
  auto p = Matrix<Scalar>::diagonalOf(vector(size, bound));
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < i; ++j) p(i, j) = p(j, i) = nonzero(bound);
  }
  return p;
}

Matrix<Scalar> Dice::unitUpper(std::size_t size, int bound) {
  return Matrix<Scalar>::generate(size, size, [&](std::size_t i, std::size_t j) {
    if (i >= j) return i == j ? 1 : 0;
    return i == 0 ? nonzero(bound) : between(-bound, bound);
  });
}

Matrix<Scalar> Dice::unimodular(std::size_t size) {
  const Matrix<Scalar> lower = unitUpper(size, size == 2 ? 2 : 1).transposed();
  return lower * unitUpper(size, size > 3 ? 1 : 2);
}

Matrix<Scalar> Dice::withSquares(const std::vector<Scalar>& diagonal) {
  const Matrix<Scalar> upper = unitUpper(diagonal.size(), 2);
  return upper.transposed() * Matrix<Scalar>::diagonalOf(diagonal) * upper;
}

Matrix<Scalar> Dice::orthogonalRows(std::size_t size) {
  const std::vector<Scalar> u = primitiveMultiple(nonzeroEntries(size, size == 2 ? 2 : 1));
  if (size == 2) return {u, {-u[1], u[0]}};
  std::vector<Scalar> axis(3);
  axis[between(0, 2)] = 1;
  return {u, cross(u, axis), cross(u, cross(u, axis))};
}

Matrix<Scalar> Dice::orthogonalFrame(std::size_t size) {
  Matrix<Scalar> frame =
      size == 2 ? Matrix<Scalar>{{3, 4}, {-4, 3}} : Matrix<Scalar>{{1, 2, 2}, {2, 1, -2}, {2, -2, 1}};
  for (std::size_t k = 0; k < size; ++k) {
    frame.swapColumns(k, between(0, static_cast<int>(k)));
    frame.scaleColumn(k, sign());
  }
  return frame;
}

}  // namespace quadrica
