#include "math/analysis/region.hpp"

#include <set>

#include "math/analysis/exact_zeros.hpp"
#include "math/analysis/guards.hpp"
#include "math/analysis/values.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/forms/quadratic_form.hpp"

namespace quadrica::analysis {
namespace {

using Relation = Constraint::Relation;

/// Without its constant summands, which do not matter for what is bounded.
std::optional<Polynomial> varyingPart(const Term& g) {
  const Term simplified = substituted(g);
  return asPolynomial(withoutConstant(simplified), kHighestDegreeInTwoVariables);
}

/// The directions, a variable and a sign, in which a region is known to end.
class Ends {
 public:
  std::size_t count() const { return known_.size(); }

  /// From p being bounded above.
  void learn(const Polynomial& p) {
    std::vector<std::string> open = p.letters();
    std::erase_if(open, [&](const std::string& x) { return ends(x, 1) && ends(x, -1); });
    if (p.degree() == 2 && !open.empty() && signature(matrixOfForm(p, open)).positive == open.size()) {
      for (const std::string& x : open) known_.insert({{x, 1}, {x, -1}});
      return;
    }
    std::map<std::string, std::pair<int, int>> leading;
    for (const auto& [monomial, coefficient] : p.terms()) {
      if (monomial.size() == 1) leading.try_emplace(monomial[0].first, monomial[0].second, coefficient.sign());
      if (monomial.size() > 1 && !isBoundedBelow(monomial, coefficient.sign())) return;
    }
    // Each variable's own terms rise or fall without bound at each open end. Those that rise end if no other can fall.
    std::vector<std::pair<std::string, int>> rising;
    std::set<std::string> falling;
    for (const auto& [x, term] : leading) {
      for (const int side : {1, -1}) {
        if (ends(x, side)) continue;
        if (term.second * (term.first % 2 == 0 ? 1 : side) > 0) {
          rising.emplace_back(x, side);
        } else {
          falling.insert(x);
        }
      }
    }
    for (const auto& end : rising) {
      if (falling.size() == falling.count(end.first)) known_.insert(end);
    }
  }

 private:
  bool ends(const std::string& x, int side) const { return known_.contains({x, side}); }

  bool isBoundedBelow(const Monomial& monomial, int sign) const {
    const auto all = [&](auto holds) { return std::all_of(monomial.begin(), monomial.end(), holds); };
    return all([&](const auto& factor) { return ends(factor.first, 1) && ends(factor.first, -1); }) ||
           (sign > 0 && all([](const auto& factor) { return factor.second % 2 == 0; }));
  }

  std::set<std::pair<std::string, int>> known_;
};

}  // namespace

Term differenceAsTyped(const Term& a, const Term& b) {
  if (a.isConstant() && b.isConstant()) return a - b;
  return Term::verbatim(Term::Kind::Sum, {a, b.isConstant() ? -b : Term::verbatim(Term::Kind::Product, {-1, b})});
}

bool Region::contains(const Quantities& point) const {
  const auto holds = [&](const Constraint& constraint) {
    // A root may be taken at 0, where it is not smooth.
    for (const Guard& guard : guardsOf(constraint.g)) {
      const int sign = signOf(quantityAt(guard.term, point));
      if (sign == 0 ? !guard.isCorner : sign < 0 && guard.mustBePositive) return false;
    }
    const Quantity value = quantityAt(constraint.g, point);
    const int sign = signOf(value);
    return (value.isNumber() || value.range.isDefined()) &&
           (sign == 0 ? constraint.relation != Relation::Below : sign < 0 && !constraint.isEquation());
  };
  return std::all_of(domain.begin(), domain.end(), holds) && std::all_of(constraints.begin(), constraints.end(), holds);
}

bool Region::hasStrictInequality() const {
  return std::any_of(constraints.begin(), constraints.end(),
                     [](const Constraint& c) { return c.relation == Relation::Below; });
}

bool Region::leavesOut(const std::vector<std::size_t>& active) const {
  return std::any_of(active.begin(), active.end(),
                     [&](std::size_t k) { return constraints[k].relation == Relation::Below; });
}

Region Region::closed(const Rational& margin) const {
  Region region = *this;
  for (Constraint& constraint : region.constraints) {
    if (constraint.relation == Relation::Below)
      constraint = {differenceAsTyped(constraint.g, Scalar(-margin)), Relation::AtMost};
  }
  return region;
}

Region Region::with(Constraint constraint) const {
  Region region = *this;
  region.constraints.insert(region.constraints.begin(), std::move(constraint));
  return region;
}

bool Region::isEvidentlyBounded() const {
  std::vector<Polynomial> boundedAbove;
  for (const auto* list : {&constraints, &domain}) {
    for (const Constraint& constraint : *list) {
      const std::optional<Polynomial> p = varyingPart(constraint.g);
      if (p) boundedAbove.push_back(*p);
      if (p && constraint.isEquation()) boundedAbove.push_back(-*p);
    }
  }
  Ends ends;
  for (std::size_t before = 1; before != ends.count();) {
    before = ends.count();
    for (const Polynomial& p : boundedAbove) ends.learn(p);
  }
  return ends.count() == 2 * variables.size();
}

}  // namespace quadrica::analysis
