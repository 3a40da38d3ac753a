#include "math/orthogonal/witt_extension.hpp"

#include "math/forms/diagonalisation.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/orthogonal/symmetries.hpp"

namespace quadrica::fields {
namespace {

/// Those candidates that make the independent rows a basis of the span of both.
Matrix<Scalar> completing(const Matrix<Scalar>& rows, const Matrix<Scalar>& candidates) {
  const Matrix<Scalar> all = above(rows, candidates);
  Matrix<Scalar> added(0, rows.columns());
  for (const std::size_t pivot : reducedEchelon(all.transposed(), all.rows()).pivots) {
    if (pivot >= rows.rows()) added.appendRow(all.row(pivot));
  }
  return added;
}

/// For orthogonal rows of which row k is isotropic: an isotropic w with φ(w, row k) = 1, orthogonal to the others.
Vector partnerOf(const Matrix<Scalar>& p, const Matrix<Scalar>& rows, std::size_t k) {
  const Matrix<Scalar> products = Matrix<Scalar>::identity(rows.rows(), p.one()).block(0, k, rows.rows(), 1);
  const Vector w = solve(rows * p, products)->entries();
  return combine(1, w, -valueAt(p, w) / 2, rows.row(k));
}

/// The rows, then a partner for each isotropic one.
Matrix<Scalar> withPartners(const Matrix<Scalar>& p, Matrix<Scalar> rows, const Vector& values) {
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (values[k].isZero()) rows.appendRow(partnerOf(p, rows, k));
  }
  return rows;
}

/// q(x − v) + q(x + v) = 4q(v) ≠ 0, so one of the two gives a symmetry. All of them fix what is orthogonal to x and v.
std::vector<Vector> symmetriesBetween(const Matrix<Scalar>& p, const Vector& x, const Vector& v) {
  if (x == v) return {};
  const Vector difference = combine(1, x, -1, v);
  if (!valueAt(p, difference).isZero()) return {primitiveMultiple(difference)};
  return {primitiveMultiple(combine(1, x, 1, v)), primitiveMultiple(v)};
}

/// For subspaces that meet the radical only in 0.
WittExtension extendBySymmetries(const Matrix<Scalar>& p, Matrix<Scalar> from, Matrix<Scalar> to) {
  const auto orthogonalise = [&] {
    const Diagonalisation found = diagonalise(gramOf(p, from));
    from = found.transform.transposed() * from;
    to = found.transform.transposed() * to;
    return found.diagonal;
  };
  const std::size_t given = from.rows();
  const Vector values = orthogonalise();
  from = withPartners(p, from, values);
  to = withPartners(p, to, values);
  WittExtension extension{.addedSources = from.block(given, 0, from.rows() - given, p.rows()),
                          .addedTargets = to.block(given, 0, to.rows() - given, p.rows()),
                          .automorph = Matrix<Scalar>::identity(p.rows(), p.one())};
  orthogonalise();
  for (std::size_t k = 0; k < from.rows(); ++k) {
    ExtensionMove move{from.row(k), extension.automorph * from.row(k), to.row(k)};
    move.symmetries = symmetriesBetween(p, move.current, move.target);
    for (const Vector& y : move.symmetries) extension.automorph = symmetryMatrix(p, y) * extension.automorph;
    extension.moves.push_back(std::move(move));
  }
  return extension;
}

}  // namespace

std::optional<WittExtension> extendIsometry(const Matrix<Scalar>& p, const Matrix<Scalar>& from,
                                            const Matrix<Scalar>& to) {
  // Coefficients of the combinations that lie in the radical, and of a complement.
  const Matrix<Scalar> inside = kernel((from * p).transposed());
  if (inside != kernel((to * p).transposed())) return std::nullopt;
  const Matrix<Scalar> outside = completing(inside, Matrix<Scalar>::identity(from.rows(), p.one()));
  WittExtension extension = extendBySymmetries(p, outside * from, outside * to);
  extension.inRadical = inside.rows();
  if (inside.rows() == 0) return extension;

  // Symmetries fix the radical. Any change of its basis is an automorph, if a complement stays as it is.
  const Matrix<Scalar> radical = kernel(p);
  Matrix<Scalar> complement = outside * from;
  complement = above(complement, completing(above(radical, complement), Matrix<Scalar>::identity(p.rows(), p.one())));
  const auto basisWith = [&](const Matrix<Scalar>& rows) {
    return above(above(rows, completing(rows, radical)), complement);
  };
  extension.automorph = extension.automorph * solve(basisWith(inside * from), basisWith(inside * to))->transposed();
  return extension;
}

}  // namespace quadrica::fields
