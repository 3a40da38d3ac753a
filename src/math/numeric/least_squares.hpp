#pragma once

#include "math/matrices/elimination.hpp"
#include "math/numeric/singular_values.hpp"

/// The x of least norm among those that minimise ‖Ax − b‖.
namespace quadrica {

struct NormalSolution {
  /// The reduced echelon form of (AᵗA | Aᵗb). Its pivots are those of A.
  Echelon<Scalar> reduced;
  /// The minimiser whose free unknowns are 0, and a basis of the kernel of A in rows.
  std::vector<Scalar> particular;
  Matrix<Scalar> kernel;
  std::vector<Scalar> x;
};

/// Solves AᵗAx = Aᵗb exactly, given AᵗA and Aᵗb.
NormalSolution solveNormalEquations(const Matrix<Scalar>& gram, const std::vector<Scalar>& right);

struct RoundedLeastSquares {
  std::vector<double> x;
  /// b − Ax.
  std::vector<double> residual;
  /// Bounds of first order on the errors of x and of the residual.
  double error = 0;
  double residualError = 0;
};

RoundedLeastSquares roundedLeastSquares(const Matrix<double>& a, const TruncatedSvd& svd, const std::vector<double>& b);

/// What two methods give in doubles, for independent columns. Nothing where a method breaks down.
struct MethodsInDoubles {
  std::optional<Matrix<double>> byReflections;
  std::optional<Matrix<double>> byNormalEquations;
};

MethodsInDoubles solveByBothMethods(const Matrix<double>& a, const std::vector<double>& b);

}  // namespace quadrica
