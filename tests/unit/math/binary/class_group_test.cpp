#include "math/binary/class_group.hpp"

#include <map>
#include <set>

#include "math/binary/composition.hpp"
#include "math/binary/discrete_log.hpp"
#include "math/binary/ideal.hpp"
#include "math/binary/representation.hpp"
#include "sample_forms.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// The proper classes of a small non-square discriminant, from the reduced forms and their neighbours alone.
class PlainClasses {
 public:
  explicit PlainClasses(int discriminant) {
    for (const BinaryForm& start : allReducedForms(discriminant)) {
      if (numbers_.contains(start)) continue;
      for (BinaryForm f = start; numbers_.emplace(f, forms.size()).second && discriminant > 0;) {
        f = nextMove(f, isqrt(discriminant)).form;
      }
      forms.push_back(start);
    }
  }

  std::size_t numberOf(const BinaryForm& f) const { return numbers_.at(reducedForm(f)); }
  std::size_t geometricNumberOf(const BinaryForm& f) const { return std::min(numberOf(f), numberOf(f.twisted())); }

  std::vector<BinaryForm> forms;

 private:
  std::map<BinaryForm, std::size_t> numbers_;
};

std::string describe(const std::vector<CyclicFactor>& factors) {
  std::string text;
  for (const CyclicFactor& factor : factors) text += factor.order.toString() + " ";
  return text;
}

ClassGroup groupOf(const Integer& discriminant) {
  FormGroup proper(discriminant);
  return classGroupOf(proper, ClassNumberEstimate(discriminant));
}

std::vector<int> nonSquareDiscriminants(int bound) {
  std::vector<int> discriminants;
  for (int n = -bound; n <= bound; ++n) {
    if (isDiscriminant(n) && !isSquare(Integer(n))) discriminants.push_back(n);
  }
  return discriminants;
}

}  // namespace

TEST_CASE("class and genus numbers agree with plain enumeration from -2000 to 2000", "[binary]") {
  for (const int discriminant : nonSquareDiscriminants(2000)) {
    INFO(discriminant);
    const PlainClasses plain(discriminant);
    const BinaryForm neutral = BinaryForm::principal(discriminant);
    std::set<std::size_t> geometric;
    std::set<std::size_t> geometricGenera;
    std::set<std::size_t> classical;
    std::size_t properGenera = 0;
    for (const BinaryForm& f : plain.forms) {
      const BinaryForm square = composePlainly(f, f);
      geometric.insert(plain.geometricNumberOf(f));
      classical.insert(std::min(plain.numberOf(f), plain.numberOf(f.opposite())));
      if (plain.numberOf(square) == plain.numberOf(neutral)) ++properGenera;
      if (plain.geometricNumberOf(square) == plain.geometricNumberOf(neutral))
        geometricGenera.insert(plain.geometricNumberOf(f));
    }
    const Report report = calculate("class-group", {{"discriminant", std::to_string(discriminant)}}, Detail::Values);
    REQUIRE(valueOf(report, "h_plus") == std::to_string(plain.forms.size()));
    REQUIRE(valueOf(report, "h") == std::to_string(geometric.size()));
    REQUIRE(valueOf(report, "g_plus") == std::to_string(properGenera));
    REQUIRE(valueOf(report, "g") == std::to_string(geometricGenera.size()));
    REQUIRE(valueOf(report, "classical_classes") == std::to_string(classical.size()));

    // The products of the generators' powers reach every geometric class exactly once.
    std::vector<BinaryForm> products{neutral};
    for (const CyclicFactor& factor : groupOf(discriminant).factors) {
      const std::size_t added = products.size() * (factor.order.toInt64() - 1);
      for (std::size_t k = 0; k < added; ++k) products.push_back(composePlainly(products[k], factor.generator));
    }
    REQUIRE(products.size() == geometric.size());
    for (const BinaryForm& f : products) geometric.erase(plain.geometricNumberOf(f));
    REQUIRE(geometric.empty());
  }
}

TEST_CASE("composition obeys the group laws from -2000 to 2000", "[binary]") {
  Random random(5);
  for (const int discriminant : nonSquareDiscriminants(2000)) {
    INFO(discriminant);
    const PlainClasses plain(discriminant);
    const BinaryForm neutral = BinaryForm::principal(discriminant);
    const auto same = [&](const BinaryForm& f, const BinaryForm& g) { return plain.numberOf(f) == plain.numberOf(g); };
    const auto any = [&] {
      return plain.forms[random.next() % plain.forms.size()].transformed(randomChange(random, 2));
    };
    for (const BinaryForm& f : plain.forms) {
      const BinaryForm g = any();
      const BinaryForm h = any();
      const BinaryForm product = composePlainly(f, g);
      REQUIRE(same(composePlainly(f, neutral), f));
      REQUIRE(same(composePlainly(f, f.opposite()), neutral));
      REQUIRE(same(product, composePlainly(g, f.transformed(randomChange(random, 2)))));
      REQUIRE(same(composePlainly(product, h), composePlainly(f, composePlainly(g, h))));
    }
  }
}

TEST_CASE("the search from the estimate finds the same group as the closure", "[binary]") {
  Random random(6);
  for (int round = 0; round < 300; ++round) {
    const Integer conductor = round % 2 == 0 ? 1 : random.between(2, 200);
    const Integer discriminant = conductor * conductor * -random.between(1, round % 2 == 0 ? 20'000'000 : 500);
    if (!isDiscriminant(discriminant)) continue;
    INFO(discriminant.toString());
    FormGroup proper(discriminant);
    REQUIRE(describe(classGroupByEstimate(proper, ClassNumberEstimate(discriminant)).factors) ==
            describe(classGroupByClosure(proper).factors));
  }
}

TEST_CASE("large class groups agree with PARI/GP", "[binary]") {
  CHECK(describe(groupOf(Integer::parse("-100000000000000000001011")).factors) == "2 2 12764781558 ");
  CHECK(describe(groupOf(Integer::parse("-26165522663340060")).factors) == "2 2 2 2 2 2 2 2 2 2 2 28284 ");
  CHECK(describe(groupOf(Integer::parse("-154745739354258221907")).factors) == "168 1008 14112 ");
  CHECK(describe(groupOf(Integer::parse("-3541774862152233910272")).factors) == "2 8589934592 ");
  CHECK(describe(groupOf(Integer::parse("-4447704")).factors) == "6 6 24 ");
  CHECK(describe(groupOf(Integer::parse("-100000000000000000000000003")).factors) == "2 656175474498 ");
  CHECK(describe(groupOf(Integer::parse("10000000001")).factors) == "2 3336 ");
  CHECK(describe(groupOf(Integer::parse("446185740")).factors) == "2 2 2 2 2 2 2 ");
  CHECK(describe(groupOf(Integer::parse("302330880")).factors) == "2 12 ");
}

TEST_CASE("discrete logarithms are the least exponents", "[binary]") {
  for (const int discriminant : {-167, -260, -1999, -3299, 229, 1596, 169}) {
    FormGroup group(discriminant);
    for (const BinaryForm& reduced : allReducedForms(discriminant)) {
      const BinaryForm g = group.classOf(reduced);
      std::map<BinaryForm, Integer> powers;
      for (BinaryForm f = group.neutral(); powers.emplace(f, powers.size()).second;)
        f = group.classOf(composePlainly(f, g));
      const std::vector<PrimePower> order = findOrder(group, g).value();
      REQUIRE(expanded(order) == powers.size());
      for (const BinaryForm& other : allReducedForms(discriminant)) {
        const BinaryForm f = group.classOf(other);
        const auto expected = powers.contains(f) ? std::optional(powers[f]) : std::nullopt;
        REQUIRE(logarithmByParts(group, g, f, order).exponent == expected);
        REQUIRE(searchByBabyAndGiantSteps(group, g, f, 1000).exponent == expected);
      }
    }
  }
}

TEST_CASE("representations agree with a search of the plane", "[binary]") {
  Random random(7);
  for (int round = 0; round < 3000; ++round) {
    const BinaryForm f{random.between(-7, 7), random.between(-7, 7), random.between(-7, 7)};
    const Integer n = round % 2 == 0 ? random.between(-80, 80) : f(random.between(-6, 6), random.between(-6, 6));
    if (f.content() != 1 || n.isZero()) continue;
    INFO(f.toString() << " = " << n.toString());
    const Representations found = representationsOf(f, n);
    const auto name = [&](const LatticePoint& point) {
      return f.discriminant().sign() < 0 ? point : nearestInOrbit(point, found.automorphs->generator);
    };
    std::set<LatticePoint> orbits;
    for (const LatticePoint& point : found.solutions) {
      REQUIRE(f(point.x, point.y) == n);
      REQUIRE(orbits.insert(name(point)).second);
    }
    for (int x = -15; x <= 15; ++x) {
      for (int y = -15; y <= 15; ++y) {
        if (f(x, y) == n) REQUIRE(orbits.contains(name({x, y})));
      }
    }
  }
}

TEST_CASE("an ideal with one generator has its norm and the neutral class", "[binary]") {
  Random random(8);
  for (const int discriminant : nonSquareDiscriminants(300)) {
    const int u = random.between(1, 20);
    const OrderElement generator{2 * random.between(-20, 20) + u * discriminant, u};
    const OrderElement multiple = generator.times({discriminant + 6, 1}, discriminant);
    const QuadraticIdeal ideal = idealGeneratedBy({multiple, generator}, discriminant);
    REQUIRE(ideal.norm() == abs(generator.norm(discriminant)));
    REQUIRE(ideal.contains(generator));
    FormGroup geometric = FormGroup(discriminant).geometric();
    REQUIRE(geometric.classOf(reducedForm(ideal.form)) == geometric.neutral());
  }
}

}  // namespace quadrica::test
