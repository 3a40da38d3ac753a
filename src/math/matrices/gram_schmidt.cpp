#include "math/matrices/gram_schmidt.hpp"

#include "base/progress.hpp"

namespace quadrica {

GramSchmidt gramSchmidt(const Matrix<Scalar>& rows, const Matrix<Scalar>& product) {
  GramSchmidt method{.orthogonal = rows, .coefficients = Matrix<Scalar>::identity(rows.rows())};
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    reportProgress("Orthogonalising", static_cast<double>(i) / static_cast<double>(rows.rows()));
    const std::vector<Scalar> image = product.empty() ? rows.row(i) : product * rows.row(i);
    for (std::size_t k = 0; k < i; ++k) {
      if (method.squares[k].isZero()) continue;
      method.coefficients(i, k) = dot(image, method.orthogonal.row(k)) / method.squares[k];
      method.orthogonal.addRow(i, -method.coefficients(i, k), k);
    }
    method.squares.push_back(dot(image, method.orthogonal.row(i)));
  }
  return method;
}

}  // namespace quadrica
