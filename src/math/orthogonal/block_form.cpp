#include "math/orthogonal/block_form.hpp"

#include <cmath>
#include <numbers>

#include "math/forms/diagonalisation.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica::fields {
namespace {

using Doubles = std::vector<double>;

/// Beyond this, cosines lie too close together to tell planes apart, and sines do it.
constexpr double kFlatCosine = 0.9;

Matrix<Scalar> orthogonalKernel(const Matrix<Scalar>& a) {
  const Matrix<Scalar> rows = kernel(a);
  return primitiveRows(diagonalise(rows * rows.transposed()).transform.transposed() * rows);
}

Doubles unitVector(const Vector& x) {
  const Scalar scale = dot(x, x).inverse();
  Doubles unit(x.size());
  std::transform(x.begin(), x.end(), unit.begin(),
                 [&](const Scalar& entry) { return entry.sign() * std::sqrt((entry * entry * scale).toDouble()); });
  return unit;
}

Doubles normalised(Doubles x) {
  const double length = euclideanNorm(x);
  if (!(length > 1e-290)) throw Error(ErrorKind::Limit, "An angle of rotation is too near 0 or π to be computed.");
  for (double& entry : x) entry /= length;
  return x;
}

/// An orthonormal basis, in columns, of what is orthogonal to the orthonormal rows.
Matrix<double> complementOf(const Matrix<double>& rows) {
  const std::size_t size = rows.columns();
  return symmetricEigen(rows.transposed() * rows).vectors.block(0, 0, size, size - rows.rows());
}

/// A unit vector in the span of the columns that lies in one plane of rotation: the one nearest to a quarter turn.
Doubles vectorOfPlane(const Matrix<double>& symmetric, const Matrix<double>& skew, const Matrix<double>& space) {
  const SymmetricEigen cosines = symmetricEigen(space.transposed() * symmetric * space);
  const Doubles& values = cosines.values;
  const auto nearer = [](double a, double b) { return std::abs(a) < std::abs(b); };
  const auto best = std::min_element(values.begin(), values.end(), nearer);
  if (std::abs(*best) < kFlatCosine) return space * cosines.vectors.column(best - values.begin());

  const std::size_t negative = std::lower_bound(values.begin(), values.end(), 0.0) - values.begin();
  const std::size_t count = *best < 0 ? negative : values.size() - negative;
  const Matrix<double> side = space * cosines.vectors.block(0, *best < 0 ? 0 : negative, values.size(), count);
  const auto turned = Matrix<double>::fromEntries(side.rows(), count, normalised((skew * side).entries()));
  return side * symmetricEigen(turned.transposed() * turned).vectors.column(count - 1);
}

/// Cleans the direction v of the skew part's image of u. If the sine is tiny, rounding has mixed into v some of u, and
/// some of the planes whose cosine has the other sign, which E ± the symmetric part removes.
Doubles partnerInPlane(const Matrix<double>& symmetric, const Doubles& u, Doubles v, double cosine) {
  const Doubles image = symmetric * v;
  for (std::size_t i = 0; i < v.size(); ++i) v[i] += cosine < 0 ? -image[i] : image[i];
  const double along = dot(u, v);
  for (std::size_t i = 0; i < v.size(); ++i) v[i] -= along * u[i];
  return normalised(v);
}

/// Cosines with their angles over π, up to a right angle.
std::vector<std::pair<Scalar, Rational>> knownCosines() {
  const auto root = [](int n) { return squareRoot(n); };
  return {{0, {1, 2}},
          {Rational(1, 2), {1, 3}},
          {root(2) / 2, {1, 4}},
          {root(3) / 2, {1, 6}},
          {(root(5) + 1) / 4, {1, 5}},
          {(root(5) - 1) / 4, {2, 5}},
          {(root(6) + root(2)) / 4, {1, 12}},
          {(root(6) - root(2)) / 4, {5, 12}}};
}

/// A candidate is the exact cosine if it is an eigenvalue of the symmetric part as often as angles come near it.
void recogniseCosines(std::vector<PlaneRotation>& rotations, const Matrix<Scalar>& symmetric) {
  Vector candidates = symmetric.diagonal();
  for (const auto& known : knownCosines()) candidates.insert(candidates.end(), {known.first, -known.first});
  for (const Scalar& cosine : candidates) {
    const auto isNear = [&](const PlaneRotation& rotation) {
      return !rotation.cosine && std::abs(std::cos(rotation.angle) - cosine.toDouble()) < 1e-11;
    };
    const std::size_t near = std::count_if(rotations.begin(), rotations.end(), isNear);
    if (near == 0 || abs(cosine) == 1) continue;
    if (kernel(symmetric - Matrix<Scalar>::identity(symmetric.rows(), cosine)).rows() != 2 * near) continue;
    for (PlaneRotation& rotation : rotations) {
      if (isNear(rotation)) rotation.cosine = cosine;
    }
  }
}

void recogniseTurn(PlaneRotation& rotation) {
  for (const auto& [cosine, turn] : knownCosines()) {
    if (rotation.cosine == cosine) rotation.turn = turn;
    if (rotation.cosine == -cosine) rotation.turn = 1 - turn;
  }
  if (rotation.turn) rotation.angle = rotation.turn->toDouble() * std::numbers::pi;
}

std::optional<Matrix<Scalar>> exactBasisOf(const BlockForm& form, const Matrix<Scalar>& skew) {
  if (form.rotations.size() > 1) return std::nullopt;
  Matrix<Scalar> rows = above(form.fixed, form.negated);
  if (!form.rotations.empty()) {
    const Vector u = primitiveMultiple(kernel(rows).row(0));
    rows = above(rows, {u, skew * u});
  }
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    const Vector row = rows.row(i);
    const Scalar lead = abs(*std::find_if(row.begin(), row.end(), [](const Scalar& x) { return !x.isZero(); }));
    const Scalar square = dot(row, row) / (lead * lead);
    if (!square.isRational()) return std::nullopt;
    rows.scaleRow(i, (lead * squareRoot(square.rational())).inverse());
  }
  return rows.transposed();
}

/// Appends two rows for each plane, by rising angle.
std::vector<PlaneRotation> findPlanes(const Matrix<double>& symmetric, const Matrix<double>& skew,
                                      Matrix<double>& rows) {
  const std::size_t size = rows.columns();
  const bool single = rows.rows() + 2 == size;
  std::vector<std::pair<double, Matrix<double>>> planes;
  for (Matrix<double> found = rows; found.rows() < size;) {
    const Matrix<double> space = complementOf(found);
    const Doubles u = vectorOfPlane(symmetric, skew, space);
    const Doubles image = space * (space.transposed() * (skew * u));
    const double cosine = dot(u, symmetric * u);
    planes.emplace_back(std::atan2(euclideanNorm(image), cosine),
                        Matrix<double>{u, partnerInPlane(symmetric, u, normalised(image), cosine)});
    found = above(found, planes.back().second);
  }
  std::sort(planes.begin(), planes.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<PlaneRotation> rotations;
  for (const auto& [angle, plane] : planes) {
    // With one plane, the skew part is of the size of its sine, so the error is relative.
    const double error = 16 * kEpsilon * static_cast<double>(size) * (single ? angle : 1);
    if (!single && std::sin(angle) < 1000 * error) {
      throw Error(ErrorKind::Limit, "One of several angles of rotation is too near 0 or π to be computed.");
    }
    rotations.push_back({angle, error});
    rows = above(rows, plane);
  }
  return rotations;
}

}  // namespace

Matrix<double> BlockForm::blocks() const {
  Matrix<double> result = Matrix<double>::identity(basis.rows());
  std::size_t k = fixed.rows();
  for (; k < fixed.rows() + negated.rows(); ++k) result(k, k) = -1;
  for (const PlaneRotation& rotation : rotations) {
    result(k, k) = result(k + 1, k + 1) = std::cos(rotation.angle);
    result(k + 1, k) = std::sin(rotation.angle);
    result(k, k + 1) = -result(k + 1, k);
    k += 2;
  }
  return result;
}

BlockForm blockForm(const Matrix<Scalar>& a) {
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(a.rows());
  const Matrix<Scalar> symmetric = Scalar(Rational(1, 2)) * (a + a.transposed());
  const Matrix<Scalar> skew = a - symmetric;
  BlockForm form{orthogonalKernel(a - unit), orthogonalKernel(a + unit)};
  const Matrix<Scalar> straight = above(form.fixed, form.negated);
  Matrix<double> rows(0, a.rows());
  for (std::size_t i = 0; i < straight.rows(); ++i) rows.appendRow(unitVector(straight.row(i)));
  form.rotations = findPlanes(toDoubles(symmetric), toDoubles(skew), rows);
  if (form.rotations.size() == 1) form.rotations[0].cosine = (trace(a) - form.fixed.rows() + form.negated.rows()) / 2;
  recogniseCosines(form.rotations, symmetric);
  for (PlaneRotation& rotation : form.rotations) recogniseTurn(rotation);
  form.exactBasis = exactBasisOf(form, skew);
  form.basis = form.exactBasis ? toDoubles(*form.exactBasis) : rows.transposed();
  return form;
}

}  // namespace quadrica::fields
