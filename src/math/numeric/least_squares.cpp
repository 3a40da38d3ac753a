#include "math/numeric/least_squares.hpp"

#include "math/matrices/linear_systems.hpp"

namespace quadrica {

NormalSolution solveNormalEquations(const Matrix<Scalar>& gram, const std::vector<Scalar>& right) {
  const std::size_t n = gram.columns();
  NormalSolution solution{reducedEchelon(beside(gram, Matrix<Scalar>::fromColumn(right)), n)};
  const Matrix<Scalar> particular = solutionOf(solution.reduced, n).value();
  solution.particular = solution.x = particular.entries();
  solution.kernel = primitiveRows(kernelOf(solution.reduced, n));
  const Matrix<Scalar>& k = solution.kernel;
  if (k.rows() > 0) {
    solution.x = (particular - k.transposed() * solve(k * k.transposed(), k * particular).value()).entries();
  }
  return solution;
}

RoundedLeastSquares roundedLeastSquares(const Matrix<double>& a, const TruncatedSvd& svd,
                                        const std::vector<double>& b) {
  const Matrix<double> side = Matrix<double>::fromColumn(b);
  const Matrix<double> x = svd.solve(side);
  RoundedLeastSquares result{x.entries(), (side - product(a, x)).entries()};
  const double norm = svd.svd.values[0];
  const double misfit = svd.condition() * euclideanNorm(result.residual);
  const double backward = roundingError(a, norm * euclideanNorm(result.x) + euclideanNorm(b));
  result.residualError = backward;
  if (svd.rank > 0) result.error = (backward + roundingError(a, misfit)) * svd.condition() / norm;
  return result;
}

MethodsInDoubles solveByBothMethods(const Matrix<double>& a, const std::vector<double>& b) {
  const std::size_t n = a.columns();
  const Matrix<double> side = Matrix<double>::fromColumn(b);
  const Matrix<double> r = floatingQr(beside(a, side), Factors::None).r;
  return {solveUpperTriangular(r.block(0, 0, n, n), r.block(0, n, n, 1)),
          solveByCholesky(transposedProduct(a, a), transposedProduct(a, side))};
}

}  // namespace quadrica
