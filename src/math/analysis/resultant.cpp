#include "math/analysis/resultant.hpp"

#include "base/progress.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica::analysis {
namespace {

/// A multiple with whole coefficients: row j belongs to yʲ, column i to xⁱ.
Matrix<Integer> wholeCoefficients(const Bivariate& p) {
  std::size_t width = 1;
  for (const Univariate& coefficient : p) width = std::max(width, coefficient.coefficients().size());
  const auto entry = [&](std::size_t j, std::size_t i) { return p[j].coefficient(i).rational(); };
  return overDenominator(Matrix<Rational>::generate(p.size(), width, entry)).numerators;
}

std::size_t totalDegree(const Bivariate& p) {
  std::size_t degree = 0;
  for (std::size_t j = 0; j < p.size(); ++j) {
    if (!p[j].isZero()) degree = std::max(degree, j + static_cast<std::size_t>(p[j].degree()));
  }
  return degree;
}

std::vector<Integer> atWholeNumber(const Matrix<Integer>& p, const Integer& x) {
  std::vector<Integer> values(p.rows());
  for (std::size_t j = 0; j < p.rows(); ++j) {
    for (std::size_t i = p.columns(); i-- > 0;) values[j] = values[j] * x + p(j, i);
  }
  return values;
}

/// The coefficient of yʲ in subresultant k: a minor of Sylvester's matrix.
Integer sylvesterMinor(const std::vector<Integer>& p, const std::vector<Integer>& q, std::size_t k, std::size_t j) {
  const std::size_t copiesOfP = q.size() - 1 - k;
  const std::size_t size = copiesOfP + p.size() - 1 - k;
  return determinant(Matrix<Integer>::generate(size, size, [&](std::size_t row, std::size_t column) {
    const std::vector<Integer>& source = row < copiesOfP ? p : q;
    const std::size_t shift = row < copiesOfP ? row : row - copiesOfP;
    const std::size_t exponent = column == 0 ? j : k + column;
    return exponent >= shift && exponent - shift < source.size() ? source[exponent - shift] : Integer();
  }));
}

/// The polynomial with whole coefficients that takes these values at first, first + 1, …. Its divided differences at
/// whole numbers are whole.
Univariate interpolated(std::vector<Integer> values, int first) {
  const std::size_t count = values.size();
  for (std::size_t order = 1; order < count; ++order) {
    for (std::size_t i = count - 1; i >= order; --i) values[i] = (values[i] - values[i - 1]) / order;
  }
  for (std::size_t node = count - 1; node-- > 0;) {
    for (std::size_t i = node; i + 1 < count; ++i) values[i] -= values[i + 1] * (first + static_cast<int>(node));
  }
  return Univariate(toScalars(values));
}

}  // namespace

Bivariate asBivariate(const Polynomial& p, const std::string& x, const std::string& y) {
  Bivariate result;
  for (const Polynomial& coefficient : p.coefficientsOf(y)) result.push_back(Univariate::in(x, coefficient));
  return result;
}

Polynomial fromBivariate(const Bivariate& p, const std::string& x, const std::string& y) {
  Polynomial result;
  for (std::size_t j = p.size(); j-- > 0;)
    result = result * Polynomial::letter(y) + p[j](Scalar::letter(x)).numerator();
  return result;
}

std::vector<Univariate> subresultant(const Bivariate& p, const Bivariate& q, std::size_t k) {
  const Matrix<Integer> wholeP = wholeCoefficients(p);
  const Matrix<Integer> wholeQ = wholeCoefficients(q);
  const std::size_t count = (totalDegree(p) - k) * (totalDegree(q) - k) + k + 1;
  const int first = -static_cast<int>(count / 2);
  Matrix<Integer> values(k + 1, count);
  for (std::size_t node = 0; node < count; ++node) {
    reportProgress("Eliminating a variable");
    const std::vector<Integer> atP = atWholeNumber(wholeP, first + static_cast<int>(node));
    const std::vector<Integer> atQ = atWholeNumber(wholeQ, first + static_cast<int>(node));
    for (std::size_t j = 0; j <= k; ++j) values(j, node) = sylvesterMinor(atP, atQ, k, j);
  }
  std::vector<Univariate> coefficients(k + 1);
  for (std::size_t j = 0; j <= k; ++j) coefficients[j] = interpolated(values.row(j), first);
  return coefficients;
}

}  // namespace quadrica::analysis
