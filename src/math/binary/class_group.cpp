#include "math/binary/class_group.hpp"

#include "base/progress.hpp"
#include "math/binary/form_table.hpp"
#include "math/binary/reduction.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

/// Far beyond 6·ln²|Δ|, the bound on generating primes that follows from the generalised Riemann hypothesis.
constexpr int kLargestGeneratingPrime = 100'000;

/// Every primitive form with 0 < a ≤ bound is a composite of forms whose a is a prime power. One prime form serves
/// for all powers of its prime, unless p² divides Δ.
std::vector<BinaryForm> generatorsAt(std::int64_t discriminant, std::int64_t p, std::int64_t bound) {
  std::vector<BinaryForm> forms;
  if (discriminant % (p * p) != 0) {
    if (std::optional<BinaryForm> form = primeForm(discriminant, p)) forms.push_back(std::move(*form));
    return forms;
  }
  for (std::int64_t a = p; a <= bound; a *= p) {
    for (std::int64_t b = 0; b <= a; b += p) {
      const std::int64_t product = b * b - discriminant;
      if (product % (4 * a) == 0 && product / (4 * a) % p != 0) forms.push_back(reducedForm({a, b, product / (4 * a)}));
    }
  }
  return forms;
}

/// Lists the cosets that the powers of f add to the classes found so far.
void extend(ClassGroup& result, FormTable& known, FormGroup& group, const BinaryForm& f) {
  std::vector<BinaryForm>& classes = result.classes;
  const std::size_t before = classes.size();
  for (std::size_t i = 0;; ++i) {
    BinaryForm next = i == 0 ? f : group.multiply(classes[i], f);
    if (i % before == 0 && known.findSmall(next)) break;
    known.insert(next, classes.size());
    classes.push_back(std::move(next));
    if (i % 1024 == 1023) reportProgress("Listing classes");
  }
  if (classes.size() > before) result.growth.push_back({f, classes.size()});
}

std::vector<CyclicFactor> structureOf(FormGroup& group, const ClassGroup& found, const Integer& order) {
  SubgroupBasis basis(group, order);
  const std::vector<PrimePower> factors = factorInteger(order);
  for (const ClassGroup::Growth& growth : found.growth) basis.add(group.classOf(growth.form), factors);
  ensure(basis.order() == order, "a basis of the class group spans all listed classes");
  return basis.invariantFactors();
}

Integer countOrderTwo(const std::vector<CyclicFactor>& factors) {
  return Integer(1) << std::count_if(factors.begin(), factors.end(), [](const auto& x) { return !x.order.isOdd(); });
}

ClassGroup withNegativeDefiniteClasses(ClassGroup result) {
  result.properOrder = 2 * result.order;
  result.properGenera = 2 * result.genera();
  return result;
}

}  // namespace

bool isWithinClassGroupLimit(const Integer& discriminant) {
  return abs(discriminant) < pow(Integer(10), discriminant.sign() < 0 ? kMostNegativeDigits : kMostPositiveDigits);
}

Integer ClassGroup::genera() const { return countOrderTwo(factors); }

std::optional<BinaryForm> primeForm(const Integer& discriminant, const Integer& p) {
  if (kronecker(discriminant, p) < 0) return std::nullopt;
  Integer b = p == 2 ? isqrt(mod(discriminant, 8)) : sqrtModPrime(mod(discriminant, p), p).value();
  if (b.isOdd() != discriminant.isOdd()) b = p - b;
  const BinaryForm form = BinaryForm::completed(p, b, discriminant);
  if (form.content() != 1) return std::nullopt;
  return reducedForm(form);
}

ClassGroup classGroupByClosure(FormGroup& proper) {
  const Integer& discriminant = proper.discriminant();
  const bool isDefinite = discriminant.sign() < 0;
  ClassGroup result{.proven = true, .classes = {proper.neutral()}};
  result.generatorBound = isqrt(discriminant / (isDefinite ? -3 : 4)).toInt64();
  FormTable known;
  known.insert(proper.neutral(), 0);
  for (const std::uint32_t p : primesUpTo(result.generatorBound)) {
    reportProgress("Composing prime forms", static_cast<double>(p) / result.generatorBound);
    for (BinaryForm& form : generatorsAt(discriminant.toInt64(), p, result.generatorBound)) {
      extend(result, known, proper, proper.classOf(std::move(form)));
    }
  }
  if (isDefinite) {
    result.order = result.classes.size();
    result.factors = structureOf(proper, result, result.order);
    return withNegativeDefiniteClasses(std::move(result));
  }

  const BinaryForm minusOne = proper.classOf(proper.neutral().twisted());
  extend(result, known, proper, minusOne);
  result.properOrder = result.classes.size();
  result.properFactors = structureOf(proper, result, result.properOrder);
  result.properGenera = countOrderTwo(result.properFactors);
  result.order = result.properOrder / (minusOne == proper.neutral() ? 1 : 2);
  FormGroup geometric = proper.geometric();
  result.factors = structureOf(geometric, result, result.order);
  return result;
}

ClassGroup classGroupByEstimate(FormGroup& proper, const ClassNumberEstimate& estimate) {
  ClassGroup result{.order = 1};
  SubgroupBasis basis(proper, static_cast<std::int64_t>(1.5 * estimate.value));
  for (Integer p = 2; result.order.toDouble() < 0.75 * estimate.value; p = nextPrime(p)) {
    ensure(p < kLargestGeneratingPrime, "small prime forms generate a group of the estimated order");
    const std::optional<BinaryForm> form = primeForm(proper.discriminant(), p);
    if (!form) continue;
    const double index = estimate.value / result.order.toDouble();
    const Integer multiple =
        result.order * annihilatorNear(proper, proper.power(*form, result.order), index, index * estimate.typicalError);
    basis.add(*form, factorInteger(multiple));
    if (basis.order() == result.order) continue;
    result.order = basis.order();
    result.growth.push_back({*form, result.order, multiple});
  }
  result.factors = basis.invariantFactors();
  return withNegativeDefiniteClasses(std::move(result));
}

ClassGroup classGroupOf(FormGroup& proper, const ClassNumberEstimate& estimate) {
  const bool isSmall = proper.discriminant() > -pow(Integer(10), kMostProvenDigits);
  return isSmall ? classGroupByClosure(proper) : classGroupByEstimate(proper, estimate);
}

std::vector<BinaryForm> listReducedForms(int discriminant) {
  std::vector<BinaryForm> forms;
  const int bound = static_cast<int>(isqrt(discriminant < 0 ? -discriminant / 3 : discriminant).toInt64());
  for (int a = 1; a <= bound; ++a) {
    const int lowest = discriminant < 0 ? 1 - a : 1;
    for (int b = lowest + ((lowest ^ discriminant) & 1); b <= (discriminant < 0 ? a : bound); b += 2) {
      if ((b * b - discriminant) % (4 * a) != 0) continue;
      BinaryForm form = BinaryForm::completed(a, b, discriminant);
      if (form.content() == 1 && isReduced(form)) forms.push_back(std::move(form));
    }
  }
  return forms;
}

}  // namespace quadrica
