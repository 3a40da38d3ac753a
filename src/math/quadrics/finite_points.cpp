#include "math/quadrics/finite_points.hpp"

namespace quadrica {

Integer countPoints(const std::vector<Scalar>& diagonal, const std::optional<Centres>& centres, const Domain& field) {
  const Integer q = field.size();
  const std::size_t n = diagonal.size();
  // Without a centre the equation can be solved for one coordinate, whatever the others are.
  Integer average = pow(q, n - 1);
  if (!centres) return average;
  std::size_t rank = 0;
  Scalar product = 1;
  for (const Scalar& entry : diagonal) {
    if (entry.isZero()) continue;
    product *= ++rank % 2 == 0 ? -entry : entry;
  }
  const auto character = [&](const Scalar& a) { return a.isZero() ? 0 : field.isSquare(a) ? 1 : -1; };
  if (rank % 2 == 1) return average + pow(q, n - 1 - rank / 2) * character(product * centres->level);
  const Integer weight = centres->level.isZero() ? q - 1 : Integer(-1);
  return average + pow(q, n - 1 - rank / 2) * weight * character(product);
}

Matrix<Scalar> listPoints(const Quadric& quadric, const Domain& field) {
  const Matrix<Scalar> bordered = quadric.bordered();
  const std::size_t n = quadric.dimension();
  const Integer size = field.size();
  Matrix<Scalar> points(0, n);
  std::vector<Scalar> x(n + 1, field.elementAt(0));
  x[n] = field.elementAt(1);
  for (bool more = true; more;) {
    if (valueAt(bordered, x).isZero()) points.appendRow({x.begin(), x.end() - 1});
    more = false;
    for (std::size_t k = n; k-- > 0 && !more;) {
      x[k] = field.elementAt((x[k].index() + 1) % size);
      more = !x[k].isZero();
    }
  }
  return points;
}

}  // namespace quadrica
