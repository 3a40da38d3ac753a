#include "math/binary/discrete_log.hpp"

#include "base/progress.hpp"
#include "math/binary/class_group.hpp"
#include "math/binary/form_table.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

/// The table then takes 50 MB.
constexpr std::size_t kMostBabySteps = 1 << 21;
constexpr std::size_t kStepsPerReport = 1 << 10;

/// The logarithm of f to the base g of order p^e, digit by digit.
std::optional<Integer> logarithmOfPart(FormGroup& group, const BinaryForm& g, const BinaryForm& f,
                                       const PrimePower& order) {
  const Integer& p = order.prime;
  const BinaryForm base = group.power(g, order.value() / p);
  Integer logarithm;
  for (Integer place = 1; place < order.value(); place *= p) {
    const BinaryForm rest = group.multiply(f, group.power(g, -logarithm));
    const auto digit = searchByBabyAndGiantSteps(group, base, group.power(rest, order.value() / place / p), p).exponent;
    if (!digit) return std::nullopt;
    logarithm += *digit * place;
  }
  return logarithm;
}

/// The classes of discriminant n² multiply like the units modulo n, and those of discriminant 0 like ±1.
std::optional<Integer> splitGroupOrder(const Integer& n) {
  if (n.isZero()) return 2;
  if (n.bitLength() > kWordDiscriminantBits) return std::nullopt;
  Integer order = 1;
  for (const PrimePower& power : factorInteger(n)) order *= power.totient();
  return order;
}

std::optional<Integer> multipleOfOrder(FormGroup& proper, const BinaryForm& g) {
  const Integer& discriminant = proper.discriminant();
  if (isSquare(discriminant)) return splitGroupOrder(isqrt(discriminant));
  if (!isWithinClassGroupLimit(discriminant)) return std::nullopt;
  if (discriminant.sign() > 0) return classGroupByClosure(proper).properOrder;
  const ClassNumberEstimate estimate(discriminant);
  return 2 * annihilatorNear(proper, proper.multiply(g, g), estimate.value, estimate.value * estimate.typicalError);
}

}  // namespace

BabyGiantSearch searchByBabyAndGiantSteps(FormGroup& group, const BinaryForm& g, const BinaryForm& f,
                                          const Integer& bound) {
  BabyGiantSearch search;
  search.stride = std::min(isqrt(bound - 1) + 1, Integer(kMostBabySteps)).toInt64();
  const std::size_t mostGiants = ((bound + search.stride - 1) / search.stride).toInt64();
  FormTable table(search.stride);
  BinaryForm baby = group.neutral();
  for (std::size_t j = 0; j < search.stride && (j == 0 || baby != group.neutral()); ++j) {
    if (j < BabyGiantSearch::kKeptSteps) search.babies.push_back(baby);
    table.insert(baby, j);
    baby = group.multiply(baby, g);
    if (j % kStepsPerReport == 0) reportProgress("Baby steps", static_cast<double>(j) / search.stride);
  }

  const BinaryForm leap = group.power(g, -Integer(search.stride));
  for (BinaryForm giant = f; search.giantCount < mostGiants; giant = group.multiply(giant, leap)) {
    const std::size_t i = search.giantCount++;
    if (i < BabyGiantSearch::kKeptSteps) search.giants.push_back(giant);
    if (const auto j = table.find(giant, [&](std::size_t k) { return group.power(g, k) == giant; })) {
      search.exponent = Integer(search.stride) * i + *j;
      break;
    }
    if (i % kStepsPerReport == 0) reportProgress("Giant steps", static_cast<double>(i) / mostGiants);
  }
  return search;
}

LogarithmByParts logarithmByParts(FormGroup& group, const BinaryForm& g, const BinaryForm& f,
                                  const std::vector<PrimePower>& order) {
  const Integer whole = expanded(order);
  LogarithmByParts result;
  Congruence known;
  for (const PrimePower& part : order) {
    const Integer rest = whole / part.value();
    const auto residue = logarithmOfPart(group, group.power(g, rest), group.power(f, rest), part);
    if (!residue) return result;
    result.residues.push_back(*residue);
    known = chineseRemainder(known, {*residue, part.value()}).value();
  }
  if (group.power(g, known.residue) == f) result.exponent = known.residue;
  return result;
}

std::optional<std::vector<PrimePower>> findOrder(FormGroup& proper, const BinaryForm& g) {
  const std::optional<Integer> multiple = multipleOfOrder(proper, g);
  if (!multiple) return std::nullopt;
  return proper.orderOf(g, factorInteger(*multiple));
}

BinaryForm formOfPrimeDiscriminant(const Integer& start) {
  Integer p = start + mod(7 - start, 8);
  const std::vector<std::uint32_t> primes = primesUpTo(1 << 16);
  std::vector<std::uint32_t> residues;
  residues.reserve(primes.size());
  for (const std::uint32_t prime : primes) residues.push_back((p % prime).toInt64());
  for (std::uint32_t offset = 0;; offset += 8, p += 8) {
    std::size_t passed = 0;
    while (passed < primes.size() && (residues[passed] + offset) % primes[passed] != 0) ++passed;
    if (passed < primes.size()) continue;
    reportProgress("Looking for a prime");
    if (isProbablePrime(p)) return BinaryForm::completed(2, 1, -p);
  }
}

}  // namespace quadrica
