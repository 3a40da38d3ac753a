#include "calculators/binary/all_classes.hpp"

#include "calculators/binary/class_group_steps.hpp"
#include "calculators/binary/class_list.hpp"
#include "math/binary/reduction.hpp"
#include "math/integers/modular.hpp"
#include "math/integers/unit_group.hpp"
#include "math/matrices/smith.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostOpenedContents = 4;
constexpr int kLargestCountedRoot = 10'000;
constexpr std::size_t kMostShownForms = 40;

/// h⁺(Δ/d²). Below zero it follows from h⁺(Δ), by the formula for the class number of an order.
Integer classesOfContent(const Integer& discriminant, const Integer& primitive, const Integer& content) {
  if (content == 1) return primitive;
  const Integer smaller = discriminant / (content * content);
  if (smaller.sign() > 0) {
    FormGroup proper(smaller);
    return classGroupByClosure(proper).properOrder;
  }
  Rational index = content;
  for (const Integer& p : primeDivisors(content)) index = index * Rational(p - kronecker(smaller, p), p);
  return (Rational(primitive * (smaller == -3 ? 3 : smaller == -4 ? 2 : 1)) / index).numerator();
}

Integer countByListing(const Integer& discriminant) {
  FormGroup proper(discriminant);
  std::vector<BinaryForm> forms = listReducedForms(static_cast<int>(discriminant.toInt64()));
  for (BinaryForm& form : forms) form = proper.classOf(form);
  std::sort(forms.begin(), forms.end());
  return Integer(std::unique(forms.begin(), forms.end()) - forms.begin()) * (discriminant.sign() < 0 ? 2 : 1);
}

void showTotal(Answer& answer, const Integer& total) {
  answer.result("all_classes", "Proper classes, imprimitive ones included", {}, total);
}

/// The exponents of the generators in −1. As its square is 1, each is 0 or half the order.
std::vector<Scalar> exponentsOfMinusOne(const UnitGroup& units) {
  const Integer& n = units.modulus;
  std::vector<std::pair<Integer, std::vector<Scalar>>> roots{{1, std::vector<Scalar>(units.factors.size())}};
  for (std::size_t k = 0; k < units.factors.size(); ++k) {
    const auto& [generator, order] = units.factors[k];
    const Integer root = powMod(generator, order / 2, n);
    for (std::size_t i = 0, known = roots.size(); i < known && !order.isOdd(); ++i) {
      roots.emplace_back(roots[i].first * root % n, roots[i].second);
      roots.back().second[k] = order / 2;
    }
  }
  return std::find_if(roots.begin(), roots.end(), [&](const auto& root) { return divides(n, root.first + 1); })->second;
}

/// The invariant factors of the units modulo ±1, from the Smith form of their relations.
std::vector<CyclicFactor> geometricFactors(const UnitGroup& units) {
  const Integer& n = units.modulus;
  if (units.factors.empty()) return {};
  std::vector<Scalar> orders;
  orders.reserve(units.factors.size());
  for (const CyclicUnits& factor : units.factors) orders.emplace_back(factor.order);
  Matrix<Scalar> relations = Matrix<Scalar>::diagonalOf(orders);
  relations.appendRow(exponentsOfMinusOne(units));
  const SmithForm smith = smithForm(relations, EuclideanRing());
  std::vector<CyclicFactor> factors;
  for (std::size_t i = 0; i < orders.size(); ++i) {
    Integer a = 1;
    for (std::size_t k = 0; k < orders.size(); ++k) {
      a = a * powMod(units.factors[k].generator, mod(smith.vInverse(i, k).integer(), orders[k].integer()), n) % n;
    }
    if (smith.invariants[i] != 1) factors.push_back({{std::min(a, n - a), n, 0}, smith.invariants[i].integer()});
  }
  return factors;
}

void checkSplitGroup(Answer& answer, const Integer& n, const ClassGroup& group) {
  FormGroup proper(n * n);
  const auto hasItsOrder = [&](const CyclicFactor& factor) {
    return proper.power(factor.generator, factor.order) == proper.neutral() &&
           expanded(proper.orderOf(factor.generator, factorInteger(factor.order))) == factor.order;
  };
  const auto endsNeutral = [&](const CyclicFactor& factor) {
    const BinaryForm power = proper.power(factor.generator, factor.order);
    return power == proper.neutral() || reducedForm(power.twisted()) == proper.neutral();
  };
  Integer totient = 1;
  for (const PrimePower& power : factorInteger(n)) totient *= power.totient();
  answer.check(prose("Under composition of forms the generators have their orders, which multiply to $φ(n)$."),
               std::all_of(group.properFactors.begin(), group.properFactors.end(), hasItsOrder) &&
                   std::all_of(group.factors.begin(), group.factors.end(), endsNeutral) &&
                   totient == group.properOrder);
  if (n > kLargestCountedRoot) return;
  std::vector<BinaryForm> forms;
  for (Integer a = 0; 2 * a <= n; a += 1) {
    if (gcd(a, n) == 1) forms.push_back({a, n, 0});
  }
  answer.check(prose("There are $h$ primitive forms $[a, n, 0]$ with $0 ≤ a ≤ n/2$."), group.order == forms.size());
  if (forms.size() <= kMostListedClasses) answer.value("forms", forms);
  if (forms.size() > kMostShownForms) return;
  answer.show("Reduced forms", {}, commaSeparated(formulasOf(forms))).note = "One for each geometric class.";
}

}  // namespace

void showAllClasses(Answer& answer, const Integer& discriminant, const Integer& primitive,
                    const std::vector<PrimePower>& factors) {
  const std::vector<Integer> contents = divisorsOf(factorInteger(conductorOf(discriminant, factors)));
  Integer total;
  std::vector<std::vector<Formula>> rows;
  for (const Integer& d : contents) {
    const Integer count = classesOfContent(discriminant, primitive, d);
    total += count;
    rows.push_back(formulasOf(std::vector{d, discriminant / (d * d), count}));
  }
  showTotal(answer, total);
  if (contents.size() == 1) return;
  answer.step("imprimitive-classes", "Add the imprimitive classes",
              prose("A form with the content $d$ is $d$ times a primitive form of discriminant $Δ/d^2$. Together there "
                    "are # proper classes.",
                    total),
              {abridgedTable({math("d"), math("Δ/d^2"), math("h^+")}, rows)});
  if (abs(discriminant) > kLargestListedDiscriminant) return;
  Integer listed = primitive;
  for (std::size_t k = 1; k < contents.size(); ++k) {
    const Integer smaller = discriminant / (contents[k] * contents[k]);
    listed += countByListing(smaller);
    if (k > kMostOpenedContents) continue;
    answer.opens("The classes of discriminant " + smaller.toString(), "class-group",
                 {{"discriminant", typed(smaller)}});
  }
  answer.check("Listing the reduced forms of each content gives as many classes.", listed == total);
}

ClassGroup splitClassGroup(Answer& answer, const Integer& n) {
  const UnitGroup units = unitGroup(n);
  ClassGroup group{.order = 1, .factors = geometricFactors(units), .properOrder = 1, .properGenera = 1, .proven = true};
  for (const CyclicFactor& factor : group.factors) group.order *= factor.order;
  for (const auto& [generator, order] : units.factors) {
    group.properFactors.push_back({{generator, n, 0}, order});
    group.properOrder *= order;
    if (!order.isOdd()) group.properGenera *= 2;
  }
  answer.step(
      "list-reduced-forms", "List the reduced forms",
      prose("$Δ = n^2$ with $n = #$ is a square, so every form has a zero. With it as the second basis vector, each "
            "proper class holds exactly one form $[a, n, 0]$ with $0 ≤ a < n$. That makes # classes. The primitive "
            "ones have $\\gcd(a, n) = 1$.",
            n, n),
      {math("h^+ = φ(#) = #", n, group.properOrder)});
  answer.step(
      "read-off-structure", "Read off the structure",
      prose(
          "Composing two such forms multiplies their $a$ modulo $n$. So the proper classes are the units modulo $n$."),
      {math("\\op{Cl}^+(Δ) ≅ #", structureFormula(group.properFactors))});
  if (n > 2) answer.opens("The units modulo " + n.toString(), "units", {{"m", typed(n)}});
  answer.step("proper-geometric-classes", "Proper and geometric classes",
              prose("A geometric class joins $[a, n, 0]$ and $[−a, n, 0]$, which #.",
                    n > 2 ? "lie in different proper classes" : "here lie in one proper class"),
              {math("h = #", group.order), math("\\op{Cl}(Δ) ≅ #", structureFormula(group.factors))});
  checkSplitGroup(answer, n, group);
  showTotal(answer, n);
  return group;
}

}  // namespace quadrica
