#include "math/analysis/plane_zeros.hpp"

#include "base/progress.hpp"
#include "math/analysis/numerator.hpp"
#include "math/analysis/resultant.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica::analysis {
namespace {

/// The coordinates t = x + slope·y and y. For all but finitely many slopes, the leading coefficients in y are constants
/// and no two solutions share their t.
struct Shear {
  std::string x;
  std::string y;
  int slope = 0;

  /// 0, 1, −1, 2, −2, ….
  void advance() {
    slope = slope > 0 ? -slope : 1 - slope;
    ensure(slope < 10'000, "some shear separates the solutions");
  }

  Polynomial moved(const Polynomial& p, int by) const {
    return p.substitute({{x, Scalar::letter(x) + Scalar::letter(y) * by}}).numerator();
  }
  Bivariate forth(const Polynomial& p) const { return asBivariate(moved(p, -slope), x, y); }
  Polynomial back(const Bivariate& p) const { return moved(fromBivariate(p, x, y), slope); }
  /// Whether the highest power of y has the total degree, and so a constant coefficient.
  bool suits(const Polynomial& p) const { return static_cast<int>(forth(p).size()) == p.degree() + 1; }
  /// The derivative by y for fixed t.
  Polynomial derivative(const Polynomial& p) const { return p.derivative(y) - p.derivative(x) * slope; }
};

/// The subresultants of two sheared polynomials, each computed when it is first needed. After the last comes the
/// polynomial of the lower degree.
class Subresultants {
 public:
  Subresultants(Bivariate p, Bivariate q) : p_(std::move(p)), q_(std::move(q)) {
    if (p_.size() < q_.size()) std::swap(p_, q_);
  }

  const Bivariate& operator[](std::size_t k) {
    if (k + 1 == q_.size()) return q_;
    if (!known_.contains(k)) known_[k] = subresultant(p_, q_, k);
    return known_[k];
  }

 private:
  Bivariate p_;
  Bivariate q_;
  std::map<std::size_t, Bivariate> known_;
};

Polynomial commonFactor(const Polynomial& p, const Polynomial& q, Shear shear) {
  if (p.isZero() || q.isZero()) return p + q;
  while (!shear.suits(p) || !shear.suits(q)) shear.advance();
  Subresultants chain(shear.forth(p), shear.forth(q));
  std::size_t k = 0;
  while (chain[k].back().isZero()) ++k;
  Bivariate monic = chain[k];
  for (Univariate& coefficient : monic) coefficient = coefficient / chain[k].back();
  return shear.back(monic);
}

/// The one common zero above a real root t of the resultant: y = numerator(t)/denominator(t).
struct Fibre {
  RealRoot t;
  Univariate numerator;
  Univariate denominator;
  bool isSimple = false;
};

/// Whether the polynomial is a multiple of a power of y − c at this t.
bool hasOneRoot(const Bivariate& s, RealRoot& t) {
  const int k = static_cast<int>(s.size()) - 1;
  for (int j = k - 2; j >= 0; --j) {
    if (t.signOf(s[k] * s[j] * (k * (k - j)) - s[k - 1] * s[j + 1] * (j + 1)) != 0) return false;
  }
  return true;
}

/// For coprime polynomials. Nothing if the shear does not suit them, or leaves two zeros above one real t.
std::optional<std::vector<Fibre>> fibresOf(const Polynomial& p, const Polynomial& q, const Shear& shear) {
  std::vector<Fibre> fibres;
  if (p.degree() < 1 || q.degree() < 1) return fibres;
  if (!shear.suits(p) || !shear.suits(q)) return std::nullopt;
  Subresultants chain(shear.forth(p), shear.forth(q));
  const Univariate& resultant = chain[0][0];
  if (resultant.degree() < 1) return fibres;
  const Univariate repeated = gcd(resultant, resultant.derivative());
  for (RealRoot& t : realRoots(resultant)) {
    reportProgress("Isolating the solutions");
    // The multiplicity of t is the sum of the intersection numbers above it.
    const bool isSimple = repeated.degree() == 0 || t.signOf(repeated) != 0;
    std::size_t k = 1;
    while (!isSimple && t.signOf(chain[k][k]) == 0) ++k;
    if (!hasOneRoot(chain[k], t)) return std::nullopt;
    fibres.push_back({t, -chain[k][k - 1], chain[k][k] * static_cast<int>(k), isSimple});
  }
  return fibres;
}

/// Advances the shear until it serves. `partner` gives the second polynomial, which may depend on the shear.
template <class Partner>
std::vector<Fibre> separatedFibres(const Polynomial& p, const Partner& partner, Shear& shear) {
  for (;; shear.advance()) {
    if (!shear.suits(p)) continue;
    if (auto fibres = fibresOf(p, partner(), shear)) return std::move(*fibres);
  }
}

bool vanishesAt(const Bivariate& g, Fibre& fibre) {
  Univariate value;
  Univariate scale = 1;
  for (std::size_t j = g.size(); j-- > 0;) {
    value = value * fibre.numerator + g[j] * scale;
    if (j > 0) scale *= fibre.denominator;
  }
  return fibre.t.signOf(value) == 0;
}

Univariate eliminant(const Polynomial& p, const Polynomial& q, const std::string& kept, const std::string& gone) {
  if (p.degree() < 1 || q.degree() < 1) return 1;
  const Univariate resultant = subresultant(asBivariate(p, kept, gone), asBivariate(q, kept, gone), 0)[0];
  return Univariate(primitiveMultiple(resultant.monic().coefficients()));
}

/// The only one of the candidates that the bounds meet, if there is but one.
std::optional<AlgebraicNumber> onlyMatch(std::vector<AlgebraicNumber>& candidates, const Ball& bounds) {
  const Rational low = bounds.low();
  const Rational high = bounds.high();
  const auto meets = [&](const AlgebraicNumber& c) { return c.root.low() <= high && low <= c.root.high(); };
  const auto count = std::count_if(candidates.begin(), candidates.end(), meets);
  ensure(count > 0, "each coordinate of a solution is a root of its resultant");
  if (count > 1) return std::nullopt;
  return *std::find_if(candidates.begin(), candidates.end(), meets);
}

/// Finds the coordinates of each solution among the roots of the two eliminants.
class Locator {
 public:
  Locator(const std::array<Univariate, 2>& eliminants, Shear shear)
      : xs_(algebraicRoots(eliminants[0])), ys_(algebraicRoots(eliminants[1])), shear_(std::move(shear)) {}

  AlgebraicPoint locate(Fibre& fibre) {
    for (std::size_t bits = 32;; bits *= 2) {
      const Ball t = ballOf(fibre.t, bits);
      const Ball divisor = enclosedValue(fibre.denominator, t, bits);
      if (divisor.sign() == 0) continue;
      const Ball y = enclosedValue(fibre.numerator, t, bits) * divisor.inverse();
      const auto first = onlyMatch(xs_, t - y * Ball(shear_.slope, bits));
      const auto second = onlyMatch(ys_, y);
      if (first && second) return {{shear_.x, *first}, {shear_.y, *second}};
    }
  }

 private:
  std::vector<AlgebraicNumber> xs_;
  std::vector<AlgebraicNumber> ys_;
  Shear shear_;
};

std::size_t rootsAbove(const Bivariate& h, const Rational& t) {
  std::vector<Scalar> coefficients(h.size());
  for (std::size_t j = 0; j < h.size(); ++j) coefficients[j] = h[j](t);
  return realRoots(Univariate(coefficients)).size();
}

/// Hermite's theorem: the different real roots of a polynomial number as many as the signature of the matrix of the
/// power sums of its roots. This is that matrix's characteristic polynomial, with coefficients that depend on t.
std::vector<Scalar> hermitePolynomial(const Bivariate& h) {
  const std::size_t n = h.size() - 1;
  const auto monic = [&](std::size_t j) { return h[j](Scalar::letter("t")) / h[n].leading(); };
  std::vector<Scalar> sums{n};
  for (std::size_t k = 1; k + 1 < 2 * n; ++k) {
    Scalar sum = k <= n ? monic(n - k) * k : 0;
    for (std::size_t i = 1; i <= std::min(k - 1, n); ++i) sum += monic(n - i) * sums[k - i];
    sums.push_back(-sum);
  }
  return characteristicByBerkowitz(
      Matrix<Scalar>::generate(n, n, [&](std::size_t i, std::size_t j) { return sums[i + j]; }));
}

std::size_t rootsAbove(std::vector<Scalar> hermite, RealRoot& t) {
  for (Scalar& coefficient : hermite) coefficient = t.signOf(Univariate::in("t", coefficient.numerator()));
  const Signature signs = signatureByDescartes(hermite);
  return signs.positive - signs.negative;
}

/// Looks at the real zeros of the squarefree common factor h. Between the t at which ∂h/∂y vanishes on it, its
/// branches are graphs. The one special point above such a t is isolated if all branches lead to the others.
void addZerosOfCommonFactor(PlaneZeros& zeros, Shear shear) {
  const Polynomial& h = zeros.common;
  std::vector<Fibre> fibres = separatedFibres(
      h, [&] { return shear.derivative(h); }, shear);
  const Bivariate sheared = shear.forth(h);
  std::vector<std::size_t> branches{rootsAbove(sheared, fibres.empty() ? 0 : fibres[0].t.low() - 1)};
  for (std::size_t i = 0; i < fibres.size(); ++i) {
    const Rational& last = fibres[i].t.high();
    branches.push_back(rootsAbove(sheared, i + 1 < fibres.size() ? (last + fibres[i + 1].t.low()) / 2 : last + 1));
  }
  zeros.hasCurve = *std::max_element(branches.begin(), branches.end()) > 0;
  std::vector<Scalar> hermite;
  std::optional<Locator> locator;
  for (std::size_t i = 0; i < fibres.size(); ++i) {
    if (branches[i] != branches[i + 1]) continue;
    if (branches[i] > 0 && hermite.empty()) hermite = hermitePolynomial(sheared);
    if (branches[i] > 0 && rootsAbove(hermite, fibres[i].t) != branches[i] + 1) continue;
    const Polynomial slope = shear.derivative(h);
    if (!locator)
      locator.emplace(std::array{eliminant(h, slope, shear.x, shear.y), eliminant(h, slope, shear.y, shear.x)}, shear);
    zeros.isolated.push_back({locator->locate(fibres[i]), false});
  }
}

Polynomial withoutRepeatedFactors(const Polynomial& g, Shear shear) {
  while (!shear.suits(g)) shear.advance();
  return normalised(exactQuotient(g, commonFactor(g, shear.derivative(g), shear)));
}

}  // namespace

PlaneZeros planeZeros(const Polynomial& p, const Polynomial& q, const std::string& x, const std::string& y) {
  PlaneZeros zeros;
  Shear shear{x, y};
  const Polynomial common = commonFactor(p, q, shear);
  if (common.degree() > 0) {
    zeros.common = withoutRepeatedFactors(common, shear);
    addZerosOfCommonFactor(zeros, shear);
  }
  const Polynomial restOfP = exactQuotient(p, common);
  Polynomial restOfQ = exactQuotient(q, common);
  zeros.eliminants = {eliminant(restOfP, restOfQ, x, y), eliminant(restOfP, restOfQ, y, x)};
  if (zeros.eliminants[0].degree() < 1 || zeros.eliminants[1].degree() < 1) return zeros;
  std::vector<Fibre> fibres = separatedFibres(
      restOfP, [&] { return restOfQ; }, shear);
  if (fibres.empty()) return zeros;
  Locator locator(zeros.eliminants, shear);
  const Bivariate sheared = shear.forth(zeros.common);
  for (Fibre& fibre : fibres) {
    if (common.degree() == 0 || !vanishesAt(sheared, fibre))
      zeros.isolated.push_back({locator.locate(fibre), fibre.isSimple});
  }
  return zeros;
}

}  // namespace quadrica::analysis
