#include "math/numeric/doubles.hpp"

#include <cmath>

namespace quadrica {
namespace {

template <class Exact>
std::vector<double> rounded(const std::vector<Exact>& x) {
  std::vector<double> result;
  result.reserve(x.size());
  for (const Exact& entry : x) result.push_back(entry.toDouble());
  if (!allFinite(result)) {
    throw Error(ErrorKind::Limit,
                "This needs floating-point numbers, which end at about 10^308, and a number here is larger. Divide the "
                "input by a power of ten.");
  }
  return result;
}

}  // namespace

std::vector<double> toDoubles(const std::vector<Scalar>& x) { return rounded(x); }
std::vector<double> toDoubles(const std::vector<Rational>& x) { return rounded(x); }

Matrix<double> toDoubles(const Matrix<Scalar>& a) {
  return Matrix<double>::fromEntries(a.rows(), a.columns(), rounded(a.entries()));
}

Matrix<double> toDoubles(const Matrix<Rational>& a) {
  return Matrix<double>::fromEntries(a.rows(), a.columns(), rounded(a.entries()));
}

bool allFinite(const std::vector<double>& x) {
  return std::all_of(x.begin(), x.end(), [](double entry) { return std::isfinite(entry); });
}

double maximumNorm(const std::vector<double>& x) {
  double largest = 0;
  for (const double entry : x) largest = std::max(largest, std::abs(entry));
  return largest;
}

double euclideanNorm(const std::vector<double>& x) {
  if (!allFinite(x)) return std::numeric_limits<double>::infinity();
  const double largest = maximumNorm(x);
  if (largest == 0) return 0;
  double sum = 0;
  for (const double entry : x) sum += (entry / largest) * (entry / largest);
  return largest * std::sqrt(sum);
}

}  // namespace quadrica
