#include "math/quadrics/finite_points.hpp"

#include "math/integers/modular.hpp"

namespace quadrica {

Integer countPoints(const std::vector<Scalar>& diagonal, const std::optional<Centres>& centres, const Integer& prime) {
  const std::size_t n = diagonal.size();
  // Without a centre the equation can be solved for one coordinate, whatever the others are.
  Integer average = pow(prime, n - 1);
  if (!centres) return average;
  std::size_t rank = 0;
  Scalar product = 1;
  for (const Scalar& entry : diagonal) {
    if (entry.isZero()) continue;
    product *= ++rank % 2 == 0 ? -entry : entry;
  }
  const auto character = [&](const Scalar& a) { return kronecker(a.modulo(prime).residue().value(), prime); };
  if (rank % 2 == 1) return average + pow(prime, n - 1 - rank / 2) * character(product * centres->level);
  const Integer weight = centres->level.isZero() ? prime - 1 : Integer(-1);
  return average + pow(prime, n - 1 - rank / 2) * weight * character(product);
}

Matrix<Integer> listPoints(const Quadric& quadric, int prime) {
  const Matrix<Integer> bordered = toIntegers(modulo(quadric.bordered(), prime));
  const std::size_t n = quadric.dimension();
  Matrix<Integer> points(0, n);
  std::vector<Integer> x(n + 1);
  x[n] = 1;
  for (bool more = true; more;) {
    if (divides(prime, valueAt(bordered, x))) points.appendRow({x.begin(), x.end() - 1});
    more = false;
    for (std::size_t k = n; k-- > 0 && !more;) {
      x[k] = (x[k] + 1) % prime;
      more = !x[k].isZero();
    }
  }
  return points;
}

}  // namespace quadrica
