#include "math/analysis/critical_points.hpp"
#include "math/analysis/plane_zeros.hpp"
#include "math/analysis/values.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numbers/size.hpp"

namespace quadrica::analysis {
namespace {

Matrix<Polynomial> hessianOf(const Polynomial& f, const std::vector<Term>& variables) {
  return Matrix<Polynomial>::generate(variables.size(), variables.size(), [&](std::size_t i, std::size_t j) {
    return f.derivative(variables[i].key()).derivative(variables[j].key());
  });
}

/// In one or two variables a singular Hessian is semidefinite.
CriticalPoint classified(const Polynomial& f, const std::vector<Term>& variables, AlgebraicPoint at, bool regular) {
  const Matrix<Polynomial> h = hessianOf(f, variables);
  CriticalPoint point{.value = valueAtRoots(f, at),
                      .hessian = h.map([&](const Polynomial& entry) { return valueAtRoots(entry, at); })};
  for (const Term& variable : variables) point.at.push_back(at.at(variable.key()).quantity());
  bool indefinite = false;
  if (variables.size() == 2) {
    const Polynomial determinant = h(0, 0) * h(1, 1) - h(0, 1) * h(1, 0);
    point.determinant = regular ? valueAtRoots(determinant, at) : Quantity();
    indefinite = regular && signAtRoots(determinant, at) < 0;
  } else if (!regular) {
    point.hessian(0, 0) = Quantity();
  }
  if (regular)
    point.verdict = indefinite ? Verdict::Saddle : signAtRoots(h(0, 0), at) > 0 ? Verdict::Minimum : Verdict::Maximum;
  return point;
}

CriticalSet inOneVariable(const Polynomial& f, const std::vector<Term>& variables) {
  const std::string& x = variables[0].key();
  CriticalSet set{.eliminants = {Univariate::in(x, f.derivative(x))}};
  const Univariate repeated = gcd(set.eliminants[0], set.eliminants[0].derivative());
  for (AlgebraicNumber& number : algebraicRoots(set.eliminants[0])) {
    const bool regular = (number.exact ? repeated(*number.exact).sign() : number.root.signOf(repeated)) != 0;
    set.points.push_back(classified(f, variables, {{x, number}}, regular));
  }
  return set;
}

CriticalSet inTwoVariables(const Polynomial& f, const std::vector<Term>& variables) {
  const std::string& x = variables[0].key();
  const std::string& y = variables[1].key();
  const PlaneZeros zeros = planeZeros(f.derivative(x), f.derivative(y), x, y);
  CriticalSet set{.hasContinuum = zeros.hasCurve,
                  .commonFactor = zeros.common,
                  .eliminants = {zeros.eliminants[0], zeros.eliminants[1]}};
  for (const IsolatedZero& zero : zeros.isolated)
    set.points.push_back(classified(f, variables, zero.at, zero.isSimple));
  sortByCoordinates(set.points);
  return set;
}

/// The gradient is Hx + ∇f(0), with a constant H.
CriticalSet ofQuadratic(const SmoothFunction& f) {
  const std::size_t n = f.variables.size();
  const auto atOrigin = [&](const Term& term) { return substituted(term, std::vector<Term>(n)).number(); };
  const Matrix<Scalar> hessian = f.hessian.map(atOrigin);
  const auto solution = solve(hessian, -Matrix<Term>::fromColumn(f.gradient).map(atOrigin));
  if (!solution) return {};
  if (rank(hessian) < n) return {.hasContinuum = true};
  return {.points = {examined(f, solution->map([](const Scalar& x) { return Quantity(Term(x)); }).entries())}};
}

std::size_t coefficientBits(const Polynomial& f) {
  std::vector<Scalar> coefficients;
  for (const auto& term : f.terms()) coefficients.push_back(term.second);
  std::size_t bits = 0;
  for (const Scalar& whole : primitiveMultiple(coefficients)) bits = std::max(bits, longestBits(whole));
  return bits;
}

}  // namespace

std::optional<CriticalSet> allCriticalPoints(const SmoothFunction& f) {
  const std::size_t n = f.variables.size();
  const auto polynomial = asPolynomial(f.typed, n == 1   ? kHighestDegreeInOneVariable
                                                : n == 2 ? kHighestDegreeInTwoVariables
                                                         : 2);
  if (!polynomial) return std::nullopt;
  if (polynomial->degree() < 1) return CriticalSet{.hasContinuum = true};
  if (n > 2) return ofQuadratic(f);
  const auto degree = static_cast<std::size_t>(polynomial->degree());
  if (degree * (n == 1 ? 1 : degree) * coefficientBits(*polynomial) > kLargestEliminationWork) return std::nullopt;
  return n == 1 ? inOneVariable(*polynomial, f.variables) : inTwoVariables(*polynomial, f.variables);
}

}  // namespace quadrica::analysis
