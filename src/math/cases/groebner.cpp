#include "math/cases/groebner.hpp"

#include <algorithm>

#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica::parametric {
namespace {

const Monomial& leadingMonomial(const Polynomial& f) { return f.terms().begin()->first; }

/// The least monomial that makes a a multiple of b.
Monomial missingFrom(const Monomial& a, const Monomial& b) {
  Monomial missing;
  for (const auto& power : b) {
    const auto found = std::find_if(a.begin(), a.end(), [&](const auto& p) { return p.first == power.first; });
    const int exponent = power.second - (found == a.end() ? 0 : found->second);
    if (exponent > 0) missing.emplace_back(power.first, exponent);
  }
  return missing;
}

}  // namespace

std::vector<Polynomial> groebnerBasis(std::vector<Polynomial> pending) {
  std::vector<Polynomial> basis;
  while (!pending.empty()) {
    const auto lowest = std::min_element(pending.begin(), pending.end(),
                                         [](const auto& a, const auto& b) { return a.degree() < b.degree(); });
    Polynomial f = normalised(remainderBy(std::move(*lowest), basis));
    pending.erase(lowest);
    if (f.isZero()) continue;
    if (f.degree() == 0) return {1};
    for (auto g = basis.begin(); g != basis.end();) {
      const Monomial toF = missingFrom(leadingMonomial(f), leadingMonomial(*g));
      const Monomial toG = missingFrom(leadingMonomial(*g), leadingMonomial(f));
      if (toG != leadingMonomial(f) || toG.empty())
        pending.push_back(f * Polynomial(g->leadingCoefficient(), toF) - *g * Polynomial(f.leadingCoefficient(), toG));
      g = toG.empty() ? basis.erase(g) : g + 1;
    }
    basis.push_back(std::move(f));
  }
  for (std::size_t k = 0; k < basis.size(); ++k) {
    Polynomial f = std::move(basis.front());
    basis.erase(basis.begin());
    basis.push_back(normalised(remainderBy(std::move(f), basis)));
  }
  return basis;
}

}  // namespace quadrica::parametric
