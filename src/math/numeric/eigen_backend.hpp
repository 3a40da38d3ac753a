#pragma once

// Eigen takes long to compile and is large in WebAssembly. It is included through this file alone, by a few .cpp files
// that each instantiate a decomposition once, on dynamic matrices of doubles.

#define EIGEN_NO_DEBUG
#define EIGEN_NO_IO
#ifdef __wasm_simd128__
#define EIGEN_ARCH_DEFAULT_NUMBER_OF_REGISTERS 16
#include "math/numeric/eigen_simd.hpp"
#endif
#include <Eigen/Core>

#include "math/numeric/doubles.hpp"

namespace quadrica {

using RowMajorMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

inline void requireFinite(const std::vector<double>& x) {
  if (allFinite(x)) return;
  throw Error(ErrorKind::Limit,
              "A number in this calculation passes 10^308, where floating-point numbers end. Divide the input by a "
              "power of ten.");
}

inline Eigen::MatrixXd toEigen(const Matrix<double>& a) {
  requireFinite(a.entries());
  return Eigen::Map<const RowMajorMatrix>(a.entries().data(), a.rows(), a.columns());
}

inline std::vector<double> entriesOf(const Eigen::VectorXd& x) {
  std::vector<double> entries(x.data(), x.data() + x.size());
  requireFinite(entries);
  return entries;
}

inline Matrix<double> fromEigen(const Eigen::MatrixXd& a) {
  std::vector<double> entries(a.size());
  Eigen::Map<RowMajorMatrix>(entries.data(), a.rows(), a.cols()) = a;
  requireFinite(entries);
  return Matrix<double>::fromEntries(a.rows(), a.cols(), std::move(entries));
}

}  // namespace quadrica
