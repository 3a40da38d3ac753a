#include "math/numeric/accuracy.hpp"

#include <cmath>

#include "base/random.hpp"
#include "base/text.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostExactEntries = 4000;
/// The bits of an entry over the common denominator, times the order: about the length of a minor.
constexpr std::size_t kMostMinorBits = 3000;
constexpr std::size_t kLargestWithRoots = 6;
constexpr std::size_t kMostDifferentRoots = 3;

std::size_t countDifferentRoots(const Matrix<Scalar>& a) {
  std::vector<Integer> radicands{1};
  for (const Scalar& entry : a.entries()) {
    const Surd surd = entry.surd();
    for (const Surd::Term& term : surd.terms()) {
      if (std::find(radicands.begin(), radicands.end(), term.radicand) == radicands.end()) {
        radicands.push_back(term.radicand);
      }
    }
  }
  return radicands.size() - 1;
}

}  // namespace

std::optional<Integer> commonDenominator(const std::vector<Scalar>& entries, std::size_t mostBits) {
  Integer common = 1;
  for (const Scalar& entry : entries) {
    common = lcm(common, entry.surd().denominator());
    if (common.bitLength() > mostBits) return std::nullopt;
  }
  return common;
}

bool suitsExactArithmetic(const Matrix<Scalar>& a, std::size_t largestOrder) {
  const std::size_t order = std::min(a.rows(), a.columns());
  if (order > largestOrder || a.entries().size() > kMostExactEntries) return false;
  if (!isRational(a)) {
    if (std::max(a.rows(), a.columns()) > kLargestWithRoots || countDifferentRoots(a) > kMostDifferentRoots)
      return false;
  }
  // Small matrices may have entries beyond a double's range, for which there is no other way.
  const std::size_t mostBits = (order <= 4 ? 4 : 1) * kMostMinorBits / order;
  const std::optional<Integer> denominator = commonDenominator(a.entries(), mostBits);
  return denominator && std::all_of(a.entries().begin(), a.entries().end(),
                                    [&](const Scalar& entry) { return longestBits(entry * *denominator) <= mostBits; });
}

Matrix<double> workingDoubles(const Matrix<Scalar>& a) {
  if (a.entries().size() > kLargestFloatingOrder * kLargestFloatingOrder) {
    throw Error(ErrorKind::Limit,
                withLimit("The matrix has more than # entries.", kLargestFloatingOrder * kLargestFloatingOrder));
  }
  Matrix<double> rounded = toDoubles(a);
  const double largest = maximumNorm(rounded.entries());
  if (largest > kLargestFloatingEntry || (largest * kLargestFloatingEntry < 1 && !a.isZero())) {
    throw Error(ErrorKind::Limit,
                "This needs floating-point numbers, in which the squares of the entries would overflow or vanish. "
                "Scale the input by a power of ten, so that its largest entry lies between 10^-140 and 10^140.");
  }
  return rounded;
}

double roundingError(const Matrix<double>& a, double norm) {
  return 8 * static_cast<double>(std::max(a.rows(), a.columns()) + 4) * kEpsilon * norm;
}

std::vector<Estimate> estimatesAround(const std::vector<double>& values, double error) {
  std::vector<Estimate> estimates;
  estimates.reserve(values.size());
  for (const double value : values) estimates.push_back(Estimate::around(value, error));
  return estimates;
}

std::vector<double> errorsFromGaps(const std::vector<double>& values, double error) {
  std::vector<double> errors(values.size(), kEpsilon);
  for (std::size_t k = 1; k < values.size(); ++k) {
    const double gap = std::abs(values[k] - values[k - 1]);
    errors[k] = gap * kUndeterminedError > error ? error / gap : kUndeterminedError;
    errors[k - 1] = std::max(errors[k - 1], errors[k]);
  }
  return errors;
}

Matrix<double> probesFor(std::size_t size) {
  if (size <= kLargestFullCheck) return Matrix<double>::identity(size);
  Random random(size);
  const double entry = 1 / std::sqrt(static_cast<double>(kProbes));
  return Matrix<double>::generate(size, kProbes,
                                  [&](std::size_t, std::size_t) { return random.between(0, 1) ? entry : -entry; });
}

Matrix<double> scaledRows(const std::vector<double>& factors, Matrix<double> a) {
  for (std::size_t i = 0; i < a.rows(); ++i) a.scaleRow(i, factors[i]);
  return a;
}

double frobeniusDistance(const Matrix<double>& a, const Matrix<double>& b) { return euclideanNorm((a - b).entries()); }

}  // namespace quadrica
