#include "math/fields/witt_decomposition.hpp"

#include "math/matrices/linear_systems.hpp"

namespace quadrica::fields {
namespace {

OrthogonalBasis orthogonalBasisOf(const Matrix<Scalar>& p, const Matrix<Scalar>& rows) {
  OrthogonalBasis basis = orthogonalBasis(gramOf(p, rows));
  basis.rows = basis.rows * rows;
  return basis;
}

/// Splits within the integer lattice, which keeps every complement's determinant near the first one.
WittDecomposition decomposeRationally(const Matrix<Scalar>& p, PrimeBook& book) {
  const Matrix<Integer> gram = integralMultiple(p);
  book.hintRows(gram);
  WittDecomposition result;
  Matrix<Integer> complement = Matrix<Integer>::identity(p.rows());
  while (const std::optional<RationalZero> zero = findRationalZero(gramOf(gram, complement), book)) {
    const IntegerVector isotropic = primitive(zero->vector * complement);
    Cut cut = splitPlane(gram, complement, isotropic);
    complement = std::move(cut.kernel);
    result.planes.push_back(
        {hyperbolicPair(p, toScalars(isotropic), toScalars(cut.across)), zero->method, toScalars(complement)});
  }
  result.anisotropic = orthogonalBasisOf(p, toScalars(complement));
  return result;
}

/// The rest of an orthogonal basis once the plane of the zero is gone. The plane is spanned by the zero's chosen part
/// and one basis vector, so its complement needs no root. New vectors go last, which slows the growth of their values.
OrthogonalBasis complementOf(const OrthogonalBasis& basis, const RootedZero& zero) {
  OrthogonalBasis rest{Matrix<Scalar>(0, basis.rows.columns())};
  OrthogonalBasis used{Matrix<Scalar>(0, basis.rows.columns())};
  Vector products;
  for (std::size_t i = 0; i < basis.values.size(); ++i) {
    if (i == zero.index) continue;
    OrthogonalBasis& part = zero.chosen[i].isZero() ? rest : used;
    part.rows.appendRow(basis.rows.row(i));
    part.values.push_back(basis.values[i]);
    if (!zero.chosen[i].isZero()) products.push_back(basis.values[i] * zero.chosen[i]);
  }
  const OrthogonalBasis fresh =
      orthogonalBasisOf(Matrix<Scalar>::diagonalOf(used.values), kernel(Matrix<Scalar>::fromRow(products)));
  rest.rows = above(rest.rows, fresh.rows * used.rows);
  rest.values.insert(rest.values.end(), fresh.values.begin(), fresh.values.end());
  return rest;
}

}  // namespace

WittDecomposition decompose(const Matrix<Scalar>& p, const Domain& field, PrimeBook& book) {
  if (field.kind == Domain::Kind::Rationals) return decomposeRationally(p, book);
  WittDecomposition result{.anisotropic = orthogonalBasis(p)};
  OrthogonalBasis& rest = result.anisotropic;
  while (const std::optional<RootedZero> zero = findRootedZero(rest.values, field)) {
    const Vector isotropic = zero->with(rootIn(zero->square, field)) * rest.rows;
    HyperbolicPair pair = hyperbolicPair(p, isotropic, zero->chosen * rest.rows);
    rest = complementOf(rest, *zero);
    result.planes.push_back({.pair = std::move(pair), .complement = rest.rows});
  }
  return result;
}

}  // namespace quadrica::fields
