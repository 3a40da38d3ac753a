#include "math/integers/unit_group.hpp"

#include <algorithm>

#include "base/progress.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

LocalUnits unitsModuloTwos(const PrimePower& power) {
  LocalUnits local{power, 1};
  if (power.exponent >= 2) local.parts.push_back({power.value() - 1, 2});
  if (power.exponent >= 3) local.parts.push_back({5, power.value() / 4});
  return local;
}

LocalUnits unitsModuloOdd(const PrimePower& power, const std::vector<PrimePower>& ofOrder) {
  const Integer& p = power.prime;
  LocalUnits local{power, 2};
  for (const PrimePower& factor : ofOrder) local.orderPrimes.push_back(factor.prime);
  const auto fallsShort = [&](const Integer& q) { return powMod(local.primitiveRoot, (p - 1) / q, p) == 1; };
  while (std::any_of(local.orderPrimes.begin(), local.orderPrimes.end(), fallsShort)) local.primitiveRoot += 1;
  const bool lifts = power.exponent == 1 || powMod(local.primitiveRoot, p - 1, p * p) != 1;
  local.parts.push_back({lifts ? local.primitiveRoot : local.primitiveRoot + p, power.totient()});
  return local;
}

/// The local cyclic groups as subgroups modulo m: each generator is 1 modulo the other prime powers.
std::vector<CyclicUnits> embeddedParts(const UnitGroup& group) {
  std::vector<CyclicUnits> parts;
  for (const LocalUnits& local : group.locals) {
    const Integer modulus = local.power.value();
    for (const CyclicUnits& part : local.parts) {
      parts.push_back({chineseRemainder({part.generator, modulus}, {1, group.modulus / modulus})->residue, part.order});
    }
  }
  return parts;
}

/// The last factor takes the highest power of each prime, the one before it the next highest, and so on.
std::vector<CyclicUnits> invariantFactors(const UnitGroup& group) {
  const std::vector<CyclicUnits> parts = embeddedParts(group);
  const std::size_t count = parts.size();
  // shares[k][i] is what the k-th factor takes from the order of part i.
  std::vector<std::vector<Integer>> shares(count, std::vector<Integer>(count, 1));
  for (const Integer& prime : group.orderPrimes) {
    std::vector<std::pair<int, std::size_t>> ranking;
    for (std::size_t i = 0; i < count; ++i) ranking.emplace_back(valuation(parts[i].order, prime), i);
    std::sort(ranking.begin(), ranking.end());
    for (std::size_t k = 0; k < count; ++k) shares[k][ranking[k].second] *= pow(prime, ranking[k].first);
  }
  std::vector<CyclicUnits> factors;
  for (const std::vector<Integer>& share : shares) {
    reportProgress("Finding generators");
    CyclicUnits factor{1, 1};
    for (std::size_t i = 0; i < count; ++i) {
      if (share[i] == 1) continue;
      factor.generator *= powMod(parts[i].generator, parts[i].order / share[i], group.modulus);
      factor = {factor.generator % group.modulus, factor.order * share[i]};
    }
    if (factor.order > 1) factors.push_back(std::move(factor));
  }
  return factors;
}

}  // namespace

UnitGroup unitGroup(const Integer& m) {
  UnitGroup group{m};
  for (const PrimePower& power : factorInteger(m)) {
    const IntegerFactorisation ofOrder = tryFactorInteger(power.prime - 1, FactoringEffort::Full);
    requireComplete(ofOrder);
    group.proven = group.proven && power.primality == Primality::Proven && ofOrder.isProven();
    const LocalUnits& local =
        group.locals.emplace_back(power.prime == 2 ? unitsModuloTwos(power) : unitsModuloOdd(power, ofOrder.factors));
    for (const CyclicUnits& part : local.parts) group.order *= part.order;
    group.orderPrimes.insert(group.orderPrimes.end(), local.orderPrimes.begin(), local.orderPrimes.end());
    if (power.exponent > 1) group.orderPrimes.push_back(power.prime);
  }
  std::vector<Integer>& primes = group.orderPrimes;
  std::sort(primes.begin(), primes.end());
  primes.erase(std::unique(primes.begin(), primes.end()), primes.end());
  group.factors = invariantFactors(group);
  return group;
}

Integer orderOf(const Integer& unit, const UnitGroup& group, std::vector<OrderTest>* trace) {
  Integer order = group.exponent();
  for (const Integer& prime : group.orderPrimes) {
    for (; divides(prime, order); order /= prime) {
      reportProgress("Finding the order");
      const Integer power = powMod(unit, order / prime, group.modulus);
      if (trace) trace->push_back({order, prime, power});
      if (power != 1) break;
    }
  }
  return order;
}

std::vector<Integer> cosetOf(const Integer& start, const Integer& a, const Integer& m) {
  std::vector<Integer> elements = {mod(start, m)};
  for (Integer next = start * a % m; next != elements[0]; next = next * a % m) elements.push_back(next);
  return elements;
}

std::vector<std::vector<Integer>> cosetsOf(const Integer& a, const Integer& m) {
  std::vector<std::vector<Integer>> cosets;
  std::vector<bool> seen(static_cast<std::size_t>(m.toInt64()));
  for (std::size_t start = 0; start < seen.size(); ++start) {
    if (seen[start] || gcd(start, m) != 1) continue;
    for (const Integer& element : cosets.emplace_back(cosetOf(start, a, m))) seen[element.toInt64()] = true;
  }
  return cosets;
}

}  // namespace quadrica
