#include "math/forms/definiteness.hpp"

#include "math/matrices/characteristic_polynomial.hpp"

namespace quadrica {
namespace {

/// Strictly between the bounds: 0 if it can be, else a number near 0 with a small power of two as its denominator.
Rational simpleNumberBetween(const Rational& low, const Rational& high) {
  if (low.sign() < 0) return high.sign() > 0 ? 0 : -simpleNumberBetween(-high, -low);
  for (Integer denominator = 1;; denominator *= 2) {
    Rational candidate(floor(low * denominator) + 1, denominator);
    if (candidate < high) return candidate;
  }
}

std::vector<Rational> samplesAround(std::vector<RealRoot>& breaks) {
  if (breaks.empty()) return {0};
  for (RealRoot& root : breaks) root.approximate(16);
  const Rational reach = abs(breaks.front().low()) + abs(breaks.back().high()) + 2;
  std::vector<Rational> samples;
  for (std::size_t k = 0; k <= breaks.size(); ++k) {
    samples.push_back(
        simpleNumberBetween(k == 0 ? -reach : breaks[k - 1].high(), k == breaks.size() ? reach : breaks[k].low()));
  }
  return samples;
}

}  // namespace

Definiteness definitenessOf(const Signature& signature) {
  if (signature.positive > 0 && signature.negative > 0) return Definiteness::Indefinite;
  if (signature.positive > 0)
    return signature.zero == 0 ? Definiteness::PositiveDefinite : Definiteness::PositiveSemidefinite;
  if (signature.negative > 0)
    return signature.zero == 0 ? Definiteness::NegativeDefinite : Definiteness::NegativeSemidefinite;
  return Definiteness::Zero;
}

SignatureChart chartSignature(const Matrix<Scalar>& p, const std::string& letter) {
  std::vector<Univariate> coefficients;
  SignatureChart chart;
  for (const Scalar& coefficient : characteristicPolynomial(p)) {
    if (!coefficient.isZero()) chart.genericRank = coefficients.size();
    coefficients.push_back(Univariate::in(letter, coefficient.numerator()));
  }
  chart.deciding = coefficients[chart.genericRank] * (chart.genericRank % 2 == 0 ? 1 : -1);
  chart.breaks = realRoots(chart.deciding);
  chart.samples = samplesAround(chart.breaks);

  const auto signatureWith = [&](auto valueOf) {
    std::vector<Scalar> values(coefficients.size());
    std::transform(coefficients.begin(), coefficients.end(), values.begin(), valueOf);
    return signatureByDescartes(values);
  };
  for (RealRoot& root : chart.breaks) {
    chart.atBreaks.push_back(signatureWith([&](const Univariate& g) { return root.signOf(g); }));
  }
  for (const Rational& sample : chart.samples) {
    chart.atSamples.push_back(signatureWith([&](const Univariate& g) { return g(sample); }));
  }
  return chart;
}

}  // namespace quadrica
