#include "math/cases/closed_spectrum.hpp"

#include <algorithm>

#include "math/cases/families.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/polynomials/factors.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica::parametric {
namespace {

/// One of the two square roots, with every square taken out of it. Nothing for the root of an irrational number.
std::optional<Scalar> eitherRoot(const Polynomial& radicand) {
  const FactoredPolynomial factors = factorsOf(withSines(Scalar(radicand)).first);
  Scalar outside = 1;
  Polynomial inside = 1;
  for (const auto& [factor, exponent] : factors.powers) {
    outside *= pow(Scalar(factor), exponent / 2);
    if (exponent % 2 == 1) inside = inside * factor;
  }
  inside = inside * factors.unit;
  if (inside.degree() == 0)
    return factors.unit.isRational() ? std::optional(outside * squareRoot(factors.unit.rational())) : std::nullopt;
  const bool isNegative = isPlainlyPositive(-inside);
  return outside * (isNegative ? squareRoot(-1) * rootOfLetters(Scalar(-inside)) : rootOfLetters(Scalar(inside)));
}

}  // namespace

std::vector<ClosedFactor> closedFactors(const Scalar& polynomial, const std::string& unknown) {
  std::vector<ClosedFactor> closed;
  for (const auto& [factor, multiplicity] : factorsOf(polynomial.numerator()).powers) {
    Univariate f = Univariate::in(unknown, factor);
    if (f.degree() < 1) continue;
    ClosedFactor& own = closed.emplace_back(ClosedFactor{Scalar(factor) / f.leading(), f.degree(), multiplicity});
    f = f * f.leading().numerator().leadingCoefficient().inverse();
    if (f.degree() == 1) own.roots = {-f.coefficient(0) / f.leading()};
    if (f.degree() != 2) continue;
    const Scalar discriminant = f.coefficient(1) * f.coefficient(1) - 4 * f.leading() * f.coefficient(0);
    if (discriminant.isZero()) {
      const Scalar root = -f.coefficient(1) / (2 * f.leading());
      own = {Scalar::letter(unknown) - root, 1, 2 * multiplicity, {root}};
    } else if (const auto root = eitherRoot(discriminant.numerator())) {
      own.roots = {(-f.coefficient(1) - *root) / (2 * f.leading()), (*root - f.coefficient(1)) / (2 * f.leading())};
    }
  }
  return closed;
}

std::optional<std::vector<Scalar>> allRoots(const std::vector<ClosedFactor>& factors) {
  std::vector<Scalar> roots;
  for (const ClosedFactor& factor : factors) {
    if (factor.roots.empty()) return std::nullopt;
    for (const Scalar& root : factor.roots) roots.insert(roots.end(), factor.multiplicity, root);
  }
  return roots;
}

Matrix<Scalar> powerSumMatrix(const std::vector<Scalar>& coefficients) {
  const std::size_t n = coefficients.size() - 1;
  std::vector<Scalar> sums{n};
  for (std::size_t k = 1; k + 1 < 2 * n; ++k) {
    // Newton's identities.
    Scalar sum = k <= n ? coefficients[k] * k : 0;
    for (std::size_t i = 1; i < k && i <= n; ++i) sum += coefficients[i] * sums[k - i];
    sums.push_back(-sum);
  }
  return Matrix<Scalar>::generate(n, n, [&](std::size_t i, std::size_t j) { return sums[i + j]; });
}

Matrix<Scalar> valueAtMatrix(const std::vector<Scalar>& coefficients, const Matrix<Scalar>& a) {
  Matrix<Scalar> value(a.rows(), a.rows());
  for (auto coefficient = coefficients.rbegin(); coefficient != coefficients.rend(); ++coefficient)
    value = value * a + Matrix<Scalar>::identity(a.rows(), *coefficient);
  return value;
}

SpectrumFamily::SpectrumFamily(Matrix<Scalar> a)
    : a_(std::move(a)), sums_(powerSumMatrix(characteristicPolynomial(a_))), minors_(leadingMinors(sums_)) {
  while (minors_.back().isZero()) minors_.pop_back();
}

SpectrumCounts SpectrumFamily::at(Place& place) const {
  std::size_t different = minors_.size();
  while (different > 1 && place.vanishes(minors_[different - 1])) --different;
  if (a_.isSymmetric()) return {different, different, a_.rows()};
  return {different, realAt(place, different), different == a_.rows() ? different : eigenvectorsAt(place, different)};
}

std::size_t SpectrumFamily::realAt(Place& place, std::size_t different) const {
  // A conjugate pair alone would make the size even.
  if (different == 2 && a_.rows() % 2 == 1) return different;
  if (different <= 3) return different == 1 || place.sign(minors_[different - 1]) > 0 ? different : different - 2;
  // Frobenius's rule for the signature of a Hankel matrix, which allows minors that are 0.
  int real = 0;
  int lastSign = 1;
  std::size_t gap = 0;
  for (std::size_t k = 0; k < different; ++k) {
    ++gap;
    const int sign = place.sign(minors_[k]);
    if (sign == 0) continue;
    if (gap % 2 == 1) real += (gap % 4 == 1 ? sign : -sign) * lastSign;
    lastSign = sign;
    gap = 0;
  }
  // Signs that no values have can give a negative count.
  return real < 0 ? different % 2 : static_cast<std::size_t>(real);
}

std::size_t SpectrumFamily::eigenvectorsAt(Place& place, std::size_t different) const {
  // The cofactors of these rows are the coefficients of a polynomial that has each eigenvalue as a simple root.
  const Matrix<Scalar> rows = simplifiedAt(place, sums_.block(0, 0, different + 1, different + 1));
  std::vector<Scalar> simple(different + 1);
  for (std::size_t j = 0; j <= different; ++j)
    simple[j] = place.simplified(determinant(rows.without(different, j))) * (j % 2 == 0 ? 1 : -1);
  const std::size_t rank = RankFamily(simplifiedAt(place, valueAtMatrix(simple, simplifiedAt(place, a_)))).at(place);
  return std::max(a_.rows() - rank, different);
}

}  // namespace quadrica::parametric
