#include "math/numeric/decompositions.hpp"

#include "math/numeric/eigen_backend.hpp"
// The back end configures Eigen, so it comes first.
#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace quadrica {
namespace {

/// The transpose, which in Eigen's order by columns needs no copy.
Eigen::Map<const Eigen::MatrixXd> transposedView(const Matrix<double>& a) {
  return {a.entries().data(), static_cast<Eigen::Index>(a.columns()), static_cast<Eigen::Index>(a.rows())};
}

std::optional<Matrix<double>> ifFinite(const Eigen::MatrixXd& a) {
  if (!std::all_of(a.data(), a.data() + a.size(), [](double x) { return std::isfinite(x); })) return std::nullopt;
  return fromEigen(a);
}

}  // namespace

Matrix<double> product(const Matrix<double>& a, const Matrix<double>& b) {
  ensure(a.columns() == b.rows(), "multiplied matrices fit");
  return fromEigen(transposedView(a).transpose() * toEigen(b));
}

Matrix<double> transposedProduct(const Matrix<double>& a, const Matrix<double>& b) {
  ensure(a.rows() == b.rows(), "multiplied matrices fit");
  return fromEigen(transposedView(a) * toEigen(b));
}

FloatingQr floatingQr(const Matrix<double>& a, Factors factors) {
  const Eigen::HouseholderQR<Eigen::MatrixXd> qr(toEigen(a));
  const std::size_t inner = factors == Factors::Full ? a.rows() : std::min(a.rows(), a.columns());
  FloatingQr result{.r = Matrix<double>::generate(inner, a.columns(), [&](std::size_t i, std::size_t j) {
                      return i <= j ? qr.matrixQR()(i, j) : 0;
                    })};
  requireFinite(result.r.entries());
  if (factors == Factors::None) return result;
  Eigen::MatrixXd q = Eigen::MatrixXd::Identity(a.rows(), inner);
  q.applyOnTheLeft(qr.householderQ());
  result.q = fromEigen(q);
  return result;
}

std::optional<Matrix<double>> solveUpperTriangular(const Matrix<double>& r, const Matrix<double>& b) {
  const std::vector<double> diagonal = r.diagonal();
  if (std::find(diagonal.begin(), diagonal.end(), 0.0) != diagonal.end()) return std::nullopt;
  const Eigen::MatrixXd triangle = toEigen(r);
  Eigen::MatrixXd x = toEigen(b);
  triangle.triangularView<Eigen::Upper>().solveInPlace(x);
  return ifFinite(x);
}

std::optional<Matrix<double>> solveByCholesky(const Matrix<double>& a, const Matrix<double>& b) {
  const Eigen::LLT<Eigen::MatrixXd> cholesky(toEigen(a));
  if (cholesky.info() != Eigen::Success) return std::nullopt;
  Eigen::MatrixXd x = toEigen(b);
  cholesky.solveInPlace(x);
  return ifFinite(x);
}

std::optional<FloatingEigen> floatingEigen(const Matrix<double>& a, bool withVectors) {
  const Eigen::EigenSolver<Eigen::MatrixXd> solver(toEigen(a), withVectors);
  if (solver.info() != Eigen::Success) return std::nullopt;
  FloatingEigen eigen{std::vector<double>(a.rows()), std::vector<double>(a.rows())};
  for (std::size_t k = 0; k < a.rows(); ++k) {
    eigen.real[k] = solver.eigenvalues().data()[k].real();
    eigen.imaginary[k] = solver.eigenvalues().data()[k].imag();
  }
  if (withVectors) eigen.vectors = fromEigen(solver.pseudoEigenvectors());
  return eigen;
}

std::optional<double> floatingSpectralRadius(const Matrix<double>& a) {
  const std::optional<FloatingEigen> eigen = floatingEigen(a, false);
  if (!eigen) return std::nullopt;
  double radius = 0;
  for (std::size_t k = 0; k < a.rows(); ++k) radius = std::max(radius, std::hypot(eigen->real[k], eigen->imaginary[k]));
  return radius;
}

}  // namespace quadrica
