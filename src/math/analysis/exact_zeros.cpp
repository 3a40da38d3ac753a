#include "math/analysis/exact_zeros.hpp"

#include <functional>

#include "math/analysis/guards.hpp"
#include "math/analysis/numerator.hpp"
#include "math/numbers/size.hpp"

namespace quadrica::analysis {
namespace {

bool suitsElimination(const std::vector<Polynomial>& equations, std::size_t n) {
  return n == equations.size() && n <= 2 && std::all_of(equations.begin(), equations.end(), [&](const Polynomial& p) {
           const std::size_t degree = std::max(p.degree(), 1);
           std::size_t bits = 0;
           for (const auto& term : p.terms()) bits = std::max(bits, longestBits(term.second));
           return isRational(p) && degree * (n == 1 ? 1 : degree) * bits <= kLargestEliminationWork;
         });
}

PlaneZeros zerosOnLine(const Polynomial& p, const std::string& x) {
  PlaneZeros zeros{.eliminants = {Univariate::in(x, p), 1}};
  const Univariate repeated = gcd(zeros.eliminants[0], zeros.eliminants[0].derivative());
  for (AlgebraicNumber& number : algebraicRoots(zeros.eliminants[0])) {
    const bool isSimple = (number.exact ? repeated(*number.exact).sign() : number.root.signOf(repeated)) != 0;
    zeros.isolated.push_back({{{x, number}}, isSimple});
  }
  return zeros;
}

}  // namespace

std::optional<ExactZeros> exactZeros(const std::vector<Term>& equations, const std::vector<Term>& unknowns,
                                     const std::vector<Term>& typed, bool wantsSubstitution) {
  const std::size_t n = unknowns.size();
  const int degree = n == 1 ? kHighestDegreeInOneVariable : kHighestDegreeInTwoVariables;
  std::vector<Polynomial> nonzero;
  // Whether the domain lacks only the zeros of these, so that no curve of solutions can lie outside it.
  bool isDomainDense = true;
  for (const Term& function : typed) {
    for (const Guard& guard : guardsOf(function)) {
      const std::optional<Polynomial> numerator = numeratorOf(substituted(guard.term), degree);
      if (numerator && std::find(nonzero.begin(), nonzero.end(), *numerator) == nonzero.end())
        nonzero.push_back(*numerator);
      isDomainDense &= numerator && (!guard.mustBePositive || isEvidentlyNotNegative(guard.term));
    }
  }
  ExactZeros zeros;
  for (const Term& equation : equations) {
    const std::optional<Polynomial> numerator = numeratorOf(equation, degree);
    if (!numerator) return std::nullopt;
    zeros.numerators.push_back(withoutFactorsOf(*numerator, nonzero));
  }
  const std::vector<Polynomial>& p = zeros.numerators;
  const bool holdsEverywhere = std::all_of(p.begin(), p.end(), std::mem_fn(&Polynomial::isZero));
  std::vector<std::string> names;
  names.reserve(n);
  for (const Term& unknown : unknowns) names.push_back(unknown.key());
  const auto isOutside = [&](const Quantities& point) {
    return std::any_of(typed.begin(), typed.end(), [&](const Term& function) { return !isSmoothAt(function, point); });
  };

  if (!holdsEverywhere && suitsElimination(p, n)) {
    zeros.elimination = n == 1 ? zerosOnLine(p[0], names[0]) : planeZeros(p[0], p[1], names[0], names[1]);
    zeros.hasContinuum = zeros.elimination->hasCurve;
    for (IsolatedZero& zero : std::exchange(zeros.elimination->isolated, {})) {
      Quantities point;
      for (const std::string& name : names) point.push_back(zero.at.at(name).quantity());
      if (isOutside(point)) continue;
      zeros.points.push_back(std::move(point));
      zeros.elimination->isolated.push_back(std::move(zero));
    }
  }
  if (!zeros.elimination || wantsSubstitution) zeros.substitution = solveBySubstitution(p, names, nonzero);
  if (zeros.substitution) std::erase_if(zeros.substitution->points, isOutside);
  for (std::size_t k = 0; zeros.substitution && k < zeros.points.size(); ++k) {
    // Substitution also reaches sums of several roots.
    for (const Quantities& point : zeros.substitution->points) {
      if (exactTerms(point) && coincide(point, zeros.points[k])) zeros.points[k] = point;
    }
  }
  if (!zeros.elimination) {
    if (!zeros.substitution) return std::nullopt;
    zeros.points = zeros.substitution->points;
    zeros.hasContinuum = !zeros.substitution->families.empty();
  }
  if (zeros.hasContinuum && !isDomainDense && !holdsEverywhere) return std::nullopt;
  return zeros;
}

}  // namespace quadrica::analysis
