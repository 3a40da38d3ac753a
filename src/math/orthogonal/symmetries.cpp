#include "math/orthogonal/symmetries.hpp"

#include "base/progress.hpp"
#include "math/forms/quadratic_form.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostAttempts = 10'000;

/// The symmetry times A.
Matrix<Scalar> reflectColumns(const Matrix<Scalar>& p, const Vector& y, const Matrix<Scalar>& a) {
  const Vector factors = scaled(Scalar(2) / valueAt(p, y), (y * p) * a);
  return a - Matrix<Scalar>::fromColumn(y) * Matrix<Scalar>::fromRow(factors);
}

/// The unit vectors, then small random ones.
Vector candidate(const Matrix<Scalar>& unit, std::size_t attempt, Random& random) {
  ensure(attempt < kMostAttempts, "some vector gives the next symmetry");
  if (attempt < unit.rows()) return unit.row(attempt);
  const int bound = 1 + static_cast<int>((attempt - unit.rows()) / 16);
  return scaled(unit.one(), toScalars(randomVector(random, unit.rows(), bound)));
}

SymmetryMove nextSymmetry(const Matrix<Scalar>& p, const Matrix<Scalar>& a) {
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(p.rows(), p.one());
  const bool stuck = movesIsotropically(p, a);
  Random random(5);
  for (std::size_t attempt = 0;; ++attempt) {
    const Vector x = candidate(unit, attempt, random);
    SymmetryMove move = stuck ? SymmetryMove{.y = x} : SymmetryMove{x, a * x, combine(1, a * x, -1, x)};
    if (valueAt(p, move.y).isZero()) continue;
    move.y = primitiveMultiple(move.y);
    move.rest = reflectColumns(p, move.y, a);
    if (!movesIsotropically(p, move.rest)) return move;
  }
}

}  // namespace

Matrix<Scalar> symmetryMatrix(const Matrix<Scalar>& p, const Vector& y) {
  return reflectColumns(p, y, Matrix<Scalar>::identity(p.rows(), p.one()));
}

Vector reflect(const Matrix<Scalar>& p, const Vector& y, const Vector& x) {
  return combine(1, x, polar(p, x, y) * -2 / valueAt(p, y), y);
}

bool movesIsotropically(const Matrix<Scalar>& p, const Matrix<Scalar>& a) {
  const Matrix<Scalar> moved = a - Matrix<Scalar>::identity(p.rows(), p.one());
  for (std::size_t j = 0; j < moved.columns(); ++j) {
    const Vector column = moved.column(j);
    if (!isZero(column) && !isZero((column * p) * moved)) return false;
  }
  return !moved.isZero();
}

std::vector<SymmetryMove> factorIntoSymmetries(const Matrix<Scalar>& p, Matrix<Scalar> a) {
  std::vector<SymmetryMove> moves;
  while (a != Matrix<Scalar>::identity(p.rows(), p.one())) {
    ensure(moves.size() < p.rows(), "an automorph is a product of at most n symmetries");
    reportProgress("Finding symmetries", static_cast<double>(moves.size()) / static_cast<double>(p.rows()));
    a = moves.emplace_back(nextSymmetry(p, a)).rest;
  }
  return moves;
}

}  // namespace quadrica::fields
