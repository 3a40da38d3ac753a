#include "math/numeric/symmetric_eigen.hpp"

#include "math/numeric/eigen_backend.hpp"
// The back end configures Eigen, so it comes first.
#include <Eigen/Eigenvalues>

namespace quadrica {
namespace {

using Solver = Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>;

/// Far above rounding errors, and far below the largest entry of a unit vector.
constexpr double kNegligible = 1e-8;

Solver solved(const Matrix<double>& a, int options) {
  ensure(a.isSquare(), "an eigenproblem is square");
  Solver solver(toEigen(a), options);
  ensure(solver.info() == Eigen::Success, "the symmetric QR iteration converges");
  return solver;
}

}  // namespace

std::vector<std::size_t> orientColumns(Matrix<double>& q) {
  std::vector<std::size_t> negated;
  for (std::size_t j = 0; j < q.columns(); ++j) {
    std::size_t i = 0;
    while (i + 1 < q.rows() && std::abs(q(i, j)) < kNegligible) ++i;
    if (q(i, j) < 0) negated.push_back(j);
  }
  for (std::size_t i = 0; i < q.rows(); ++i) {
    for (const std::size_t j : negated) q(i, j) = 0 - q(i, j);
  }
  return negated;
}

SymmetricEigen symmetricEigen(const Matrix<double>& a) {
  if (a.empty()) return {};
  const Solver solver = solved(a, Eigen::ComputeEigenvectors);
  SymmetricEigen result{entriesOf(solver.eigenvalues()), fromEigen(solver.eigenvectors())};
  orientColumns(result.vectors);
  return result;
}

std::vector<double> symmetricEigenvalues(const Matrix<double>& a) {
  return a.empty() ? std::vector<double>() : entriesOf(solved(a, Eigen::EigenvaluesOnly).eigenvalues());
}

}  // namespace quadrica
