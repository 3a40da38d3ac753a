#include "math/matrices/fourier.hpp"

#include "math/matrices/vectors.hpp"

namespace quadrica {

std::vector<Scalar> firstPowers(const Scalar& x, std::size_t count) {
  std::vector<Scalar> powers(count, oneLike(x));
  for (std::size_t k = 1; k < count; ++k) powers[k] = powers[k - 1] * x;
  return powers;
}

Matrix<Scalar> vandermondeMatrix(const std::vector<Scalar>& nodes) {
  Matrix<Scalar> matrix;
  for (const Scalar& node : nodes) matrix.appendRow(firstPowers(node, nodes.size()));
  return matrix;
}

std::optional<Scalar> rootOfUnityIn(std::size_t n, const Domain& field) {
  const Integer units = field.size() - 1;
  if (!divides(n, units)) return std::nullopt;
  for (Integer base = field.extension ? field.characteristic() : Integer(1);; base += 1) {
    const Scalar root = pow(field.elementAt(base), units / n);
    const std::vector<Scalar> powers = firstPowers(root, n);
    if (std::count(powers.begin(), powers.end(), powers[0]) == 1) return root;
  }
}

std::optional<Scalar> complexRootOfUnity(std::size_t n) {
  if (24 % n != 0) return std::nullopt;
  const Scalar fifteenDegrees = (squareRoot(6) + squareRoot(2) + squareRoot(-6) - squareRoot(-2)) / 4;
  return pow(fifteenDegrees, 24 / n);
}

std::vector<Scalar> fourierPlainly(const std::vector<Scalar>& x, const Scalar& omega) {
  const std::size_t n = x.size();
  const std::vector<Scalar> powers = firstPowers(omega, n);
  std::vector<Scalar> y(n);
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) y[i] += powers[i * j % n] * x[j];
  }
  return y;
}

std::vector<Scalar> fourierByHalving(const std::vector<Scalar>& x, const Scalar& omega,
                                     std::vector<Matrix<Scalar>>* stages) {
  const std::vector<Scalar> powers = firstPowers(omega, x.size() / 2);
  Matrix<Scalar> parts = Matrix<Scalar>::fromColumn(x);
  while (parts.rows() > 1) {
    const std::size_t stride = parts.rows() / 2;
    const std::size_t length = parts.columns();
    Matrix<Scalar> merged(stride, 2 * length);
    for (std::size_t r = 0; r < stride; ++r) {
      for (std::size_t k = 0; k < length; ++k) {
        const Scalar turned = powers[k * stride] * parts(r + stride, k);
        merged(r, k) = parts(r, k) + turned;
        merged(r, k + length) = parts(r, k) - turned;
      }
    }
    parts = std::move(merged);
    if (stages) stages->push_back(parts);
  }
  return parts.entries();
}

std::vector<Scalar> fourierTransform(const std::vector<Scalar>& x, const Scalar& omega) {
  return halvesToOne(x.size()) ? fourierByHalving(x, omega) : fourierPlainly(x, omega);
}

std::vector<Scalar> inverseFourierTransform(const std::vector<Scalar>& x, const Scalar& omega) {
  return scaled((oneLike(omega) * x.size()).inverse(), fourierTransform(x, omega.inverse()));
}

}  // namespace quadrica
