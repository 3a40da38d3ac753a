#include "math/integers/euclid.hpp"

#include <cmath>

#include "base/error.hpp"
#include "base/progress.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

/// In products of limbs, roughly; some seconds.
constexpr double kMostWork = 3e9;

Integer normalisingUnit(const Integer& a) { return a.sign(); }
Univariate normalisingUnit(const Univariate& a) { return a.leading().inverse(); }

double costOfProduct(std::size_t bits) { return std::pow(static_cast<double>(bits) / 32 + 8, 2); }

double costOfDivision(const Integer& /*a*/, const Integer& b) { return static_cast<double>(b.bitLength()); }
double costOfDivision(const Gaussian& /*a*/, const Gaussian& b) { return 12 * costOfProduct(b.re.bitLength()); }

double costOfDivision(const Univariate& a, const Univariate& b) {
  std::size_t bits = 0;
  for (const Scalar& coefficient : b.coefficients()) bits = std::max(bits, longestBits(coefficient));
  // Over ℚ each term of the quotient lengthens the coefficients that are left.
  const double terms = std::max(a.degree() - b.degree(), 0) + 1;
  const double growth = b.leading().isModular() ? 1 : 1 + terms / 8;
  return 40 * terms * (b.degree() + 1) * costOfProduct(static_cast<std::size_t>(static_cast<double>(bits) * growth));
}

template <class R>
EuclidRow<R> normalised(const EuclidRow<R>& row) {
  if (row.remainder.isZero()) return row;
  const R unit = normalisingUnit(row.remainder);
  return {row.remainder * unit, row.u * unit, row.v * unit, row.quotient};
}

}  // namespace

template <class R>
EuclidRow<R> euclid(const R& a, const R& b, std::vector<EuclidRow<R>>* trace) {
  EuclidRow<R> previous{a, R(1), R(0), R(0)};
  EuclidRow<R> current{b, R(0), R(1), R(0)};
  if constexpr (std::is_same_v<R, Integer>) {
    previous = normalised(previous);
    current = normalised(current);
  }
  if (trace) *trace = {previous, current};
  for (double work = 0; !current.remainder.isZero();) {
    reportProgress("Dividing with remainder");
    // Monic remainders have much shorter coefficients, and lead to the same u and v.
    if (std::is_same_v<R, Univariate> && !trace) current = normalised(current);
    work += costOfDivision(previous.remainder, current.remainder);
    if (work > kMostWork) throw Error(ErrorKind::Limit, "The numbers in Euclid’s algorithm grow too long to finish.");
    const R quotient = previous.remainder / current.remainder;
    previous = std::exchange(current, {previous.remainder - quotient * current.remainder,
                                       previous.u - quotient * current.u, previous.v - quotient * current.v, quotient});
    if (trace) trace->push_back(current);
  }
  return normalised(previous);
}

template EuclidRow<Integer> euclid(const Integer&, const Integer&, std::vector<EuclidRow<Integer>>*);
template EuclidRow<Gaussian> euclid(const Gaussian&, const Gaussian&, std::vector<EuclidRow<Gaussian>>*);
template EuclidRow<Univariate> euclid(const Univariate&, const Univariate&, std::vector<EuclidRow<Univariate>>*);

}  // namespace quadrica
