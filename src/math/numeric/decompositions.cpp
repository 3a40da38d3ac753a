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

std::optional<double> floatingSpectralRadius(const Matrix<double>& a) {
  const Eigen::RealSchur<Eigen::MatrixXd> schur(toEigen(a), false);
  if (schur.info() != Eigen::Success) return std::nullopt;
  const Eigen::MatrixXd& t = schur.matrixT();
  double radius = 0;
  for (Eigen::Index i = 0; i < t.rows(); ++i) {
    const bool isComplexPair = i + 1 < t.rows() && t(i + 1, i) != 0;
    const double size =
        isComplexPair ? std::sqrt(std::abs(t(i, i) * t(i + 1, i + 1) - t(i, i + 1) * t(i + 1, i))) : std::abs(t(i, i));
    if (!std::isfinite(size)) return std::nullopt;
    radius = std::max(radius, size);
    if (isComplexPair) ++i;
  }
  return radius;
}

}  // namespace quadrica
