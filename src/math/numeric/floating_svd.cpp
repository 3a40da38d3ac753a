// The singular value decomposition that decompositions.hpp declares. It has a file to itself for its time to compile.

#include "math/numeric/decompositions.hpp"
#include "math/numeric/eigen_backend.hpp"
// The back end configures Eigen, so it comes first.
#include <Eigen/SVD>

namespace quadrica {
namespace {

using Solver = Eigen::BDCSVD<Eigen::MatrixXd>;

/// Whether QᵗQ fixes the vector of ones.
bool seemsOrthonormal(const Eigen::MatrixXd& q) {
  const Eigen::VectorXd ones = Eigen::VectorXd::Ones(q.cols());
  const Eigen::VectorXd image = q * ones;
  const Eigen::VectorXd back = q.transpose() * image;
  return (back - ones).norm() <= 4 * kEpsilon * static_cast<double>(q.rows() + 4) * ones.norm();
}

/// Whether the squares of the singular values add up to those of the entries, and the factors pass a test on one
/// vector.
bool isSound(const Solver& svd, const Eigen::MatrixXd& a) {
  const std::vector<double> values(svd.singularValues().begin(), svd.singularValues().end());
  const double size = euclideanNorm({a.data(), a.data() + a.size()});
  const double tolerance = 4 * kEpsilon * static_cast<double>(a.rows() + a.cols()) * size;
  if (!(std::abs(euclideanNorm(values) - size) <= tolerance)) return false;
  if (!svd.computeU()) return true;
  if (!seemsOrthonormal(svd.matrixU()) || !seemsOrthonormal(svd.matrixV())) return false;
  Eigen::VectorXd x = Eigen::VectorXd::Zero(svd.matrixV().cols());
  Eigen::VectorXd y = Eigen::VectorXd::Zero(svd.matrixU().cols());
  for (std::size_t k = 0; k < values.size(); ++k) y[k] = values[k] * (x[k] = 1);
  const Eigen::VectorXd direction = svd.matrixV() * x;
  const Eigen::VectorXd image = a * direction;
  const Eigen::VectorXd claimed = svd.matrixU() * y;
  const Eigen::VectorXd difference = image - claimed;
  return euclideanNorm({difference.begin(), difference.end()}) <= tolerance;
}

}  // namespace

FloatingSvd floatingSvd(const Matrix<double>& a, Factors factors) {
  const Eigen::MatrixXd matrix = toEigen(a);
  const unsigned options = factors == Factors::None   ? 0
                           : factors == Factors::Thin ? Eigen::ComputeThinU | Eigen::ComputeThinV
                                                      : Eigen::ComputeFullU | Eigen::ComputeFullV;
  Solver svd;
  svd.compute(matrix, options);
  if (!isSound(svd, matrix)) {
    // The deflation of Eigen 3.4.0 can fail on many equal or tiny singular values. Its slower Jacobi method does not.
    svd.setSwitchSize(static_cast<int>(a.columns()) + 4);
    svd.compute(matrix, options);
  }
  FloatingSvd result{entriesOf(svd.singularValues())};
  if (factors == Factors::None) return result;
  result.u = fromEigen(svd.matrixU());
  result.v = fromEigen(svd.matrixV());
  return result;
}

}  // namespace quadrica
