#include "math/binary/subgroup_basis.hpp"

#include "base/progress.hpp"
#include "math/binary/form_table.hpp"

namespace quadrica {
namespace {

/// start·∏ steps[i]^k[i] for all k[i] < counts[i]; the first exponent varies fastest.
std::vector<BinaryForm> productsInBox(FormGroup& group, const BinaryForm& start, const std::vector<BinaryForm>& steps,
                                      const std::vector<std::size_t>& counts) {
  std::vector<BinaryForm> products{start};
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const std::size_t added = products.size() * (counts[i] - 1);
    for (std::size_t k = 0; k < added; ++k) products.push_back(group.multiply(products[k], steps[i]));
  }
  return products;
}

/// Exponents below p with f = ∏ basis[i]^exponent[i], for classes of the prime order p, by baby and giant steps.
std::optional<std::vector<Integer>> exponentsInSpan(FormGroup& group, const BinaryForm& f,
                                                    const std::vector<BinaryForm>& basis, const Integer& p) {
  std::vector<std::size_t> babyCounts;
  std::vector<std::size_t> giantCounts;
  std::vector<BinaryForm> giantSteps;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    const Integer count = 2 * i + 1 < basis.size() ? p : 2 * i + 1 == basis.size() ? isqrt(p) + 1 : 1;
    babyCounts.push_back(count.toInt64());
    giantCounts.push_back(((p + count - 1) / count).toInt64());
    giantSteps.push_back(group.power(basis[i], -count));
  }
  const std::vector<BinaryForm> babies = productsInBox(group, group.neutral(), basis, babyCounts);
  const std::vector<BinaryForm> giants = productsInBox(group, f, giantSteps, giantCounts);
  FormTable table(babies.size());
  for (std::size_t k = 0; k < babies.size(); ++k) table.insert(babies[k], k);

  for (std::size_t giant = 0; giant < giants.size(); ++giant) {
    auto baby = table.find(giants[giant], [&](std::size_t k) { return babies[k] == giants[giant]; });
    if (!baby) continue;
    std::vector<Integer> exponents(basis.size());
    for (std::size_t i = 0; i < basis.size(); ++i) {
      exponents[i] = (Integer(giant % giantCounts[i]) * babyCounts[i] + *baby % babyCounts[i]) % p;
      giant /= giantCounts[i];
      *baby /= babyCounts[i];
    }
    return exponents;
  }
  return std::nullopt;
}

}  // namespace

void SubgroupBasis::add(const BinaryForm& f, const std::vector<PrimePower>& multiple) {
  const Integer whole = expanded(multiple);
  for (const PrimePower& factor : multiple) {
    if (order() * factor.prime > ceiling_) continue;
    // With these exponents the parts multiply to f again, so that a generator of a cyclic group stays as it was given.
    const Integer rest = whole / factor.value();
    addToSylowSubgroup(group_.power(f, rest * inverseMod(rest, factor.value()).value()), factor.prime);
  }
}

// Each round looks at the power of f that has order p. If the basis does not reach it, f is independent. Otherwise
// the relation either lowers the order of f, or lets f replace a member of lower order, which is then added in turn.
void SubgroupBasis::addToSylowSubgroup(BinaryForm f, const Integer& p) {
  std::vector<CyclicFactor>& basis = bases_[p];
  while (f != group_.neutral() && order() * p <= ceiling_) {
    reportProgress("Finding the structure of the group");
    Integer period = p;
    BinaryForm bottom = f;
    for (BinaryForm next; (next = group_.power(bottom, p)) != group_.neutral(); period *= p) bottom = next;

    std::vector<BinaryForm> bottoms;
    bottoms.reserve(basis.size());
    for (const CyclicFactor& member : basis) bottoms.push_back(group_.power(member.generator, member.order / p));
    const auto exponents = exponentsInSpan(group_, bottom, bottoms, p);
    if (!exponents) return basis.push_back({std::move(f), std::move(period)});

    CyclicFactor* lowest = nullptr;
    for (std::size_t i = 0; i < basis.size(); ++i) {
      if (!(*exponents)[i].isZero() && basis[i].order < (lowest ? lowest->order : period)) lowest = &basis[i];
    }
    if (lowest) {
      std::swap(lowest->generator, f);
      lowest->order = period;
      continue;
    }
    for (std::size_t i = 0; i < basis.size(); ++i) {
      f = group_.multiply(f, group_.power(basis[i].generator, -(*exponents)[i] * basis[i].order / period));
    }
  }
}

Integer SubgroupBasis::order() const {
  Integer product = 1;
  for (const auto& sylow : bases_) {
    for (const CyclicFactor& member : sylow.second) product *= member.order;
  }
  return product;
}

std::vector<CyclicFactor> SubgroupBasis::invariantFactors() const {
  std::vector<CyclicFactor> factors;
  for (const auto& sylow : bases_) {
    std::vector<CyclicFactor> basis = sylow.second;
    std::stable_sort(basis.begin(), basis.end(), [](const auto& x, const auto& y) { return x.order > y.order; });
    factors.resize(std::max(factors.size(), basis.size()), {group_.neutral(), 1});
    for (std::size_t i = 0; i < basis.size(); ++i) {
      factors[i] = {group_.multiply(factors[i].generator, basis[i].generator), factors[i].order * basis[i].order};
    }
  }
  std::reverse(factors.begin(), factors.end());
  return factors;
}

}  // namespace quadrica
