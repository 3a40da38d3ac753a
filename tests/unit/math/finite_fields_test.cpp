#include <set>

#include "math/numbers/galois.hpp"
#include "math/polynomials/factorisation.hpp"
#include "notation/domain_name.hpp"
#include "support/support.hpp"

namespace quadrica::test {

TEST_CASE("Small fields are defined by Conway's polynomials", "[fields]") {
  const auto defining = [](const char* name) { return Scalar(parseDomain(name).extension->polynomial()).toString(); };
  CHECK(defining("F4") == "g^2+g+1");
  CHECK(defining("GF(2^3)") == "g^3+g+1");
  CHECK(defining("F_9") == "g^2+2*g+2");
  CHECK(defining("F25") == "g^2+4*g+2");
  CHECK(defining("GF(27)") == "g^3+2*g+1");
}

TEST_CASE("A finite field has inverses, and roots of exactly its squares", "[fields]") {
  for (const char* name : {"F4", "F8", "F9", "F17", "F25", "F27", "F81"}) {
    const Domain field = parseDomain(name);
    std::set<Integer> squares;
    for (Integer k = 0; k < field.size(); k += 1) squares.insert(pow(field.elementAt(k), 2).index());
    for (Integer k = 1; k < field.size(); k += 1) {
      const Scalar a = field.elementAt(k);
      CHECK(a * a.inverse() == 1);
      REQUIRE(field.isSquare(a) == squares.contains(k));
      if (field.isSquare(a)) CHECK(pow(field.root(a).value(), 2) == a);
    }
  }
}

TEST_CASE("x^q − x splits into all linear factors", "[fields]") {
  for (const char* name : {"F4", "F8", "F9"}) {
    const Domain field = parseDomain(name);
    const Scalar x = Scalar::letter("x");
    const Univariate f = Univariate::in("x", (pow(x, field.size()) - x).numerator());
    CHECK(field.size() == factoriseOverFiniteField(f, field).size());
  }
}

TEST_CASE("A root under a root is removed where it can be", "[fields]") {
  const Domain complex{Domain::Kind::Complex};
  for (const Scalar& root :
       {1 - squareRoot(2), 2 + squareRoot(-1), 1 - squareRoot(-1), squareRoot(-2) + squareRoot(-3)}) {
    CHECK(pow(complex.root(root * root).value(), 2) == root * root);
  }
  CHECK(!complex.root(squareRoot(2)));
}

}  // namespace quadrica::test
