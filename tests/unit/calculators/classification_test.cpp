#include "math/fields/isometry.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numbers/primes.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using namespace fields;

/// With determinant other than 0 in the ring of `one`.
Matrix<Scalar> randomRegular(Random& random, std::size_t size, int bound, bool symmetric, const Scalar& one = 1) {
  for (;;) {
    Matrix<Scalar> a =
        one * (symmetric ? randomSymmetric(random, size, bound) : randomMatrix(random, size, size, bound));
    if (!determinant(a).isZero()) return a;
  }
}

Matrix<Scalar> randomDiagonal(Random& random, std::size_t size, int bound) {
  Vector entries(size);
  for (Scalar& entry : entries) entry = random.between(1, bound) * (random.between(0, 1) * 2 - 1);
  return Matrix<Scalar>::diagonalOf(entries);
}

/// Dense, diagonal or singular in turn.
Matrix<Scalar> randomForm(Random& random, int round, std::size_t size, int bound) {
  if (round % 3 == 0) return randomSymmetric(random, size, bound);
  if (round % 3 == 1) return randomDiagonal(random, size, bound);
  return congruent(randomDiagonal(random, size - 1, bound), randomMatrix(random, size - 1, size, 2));
}

Scalar oneOf(const std::string& over) { return over[0] == 'F' ? Scalar(1).modulo(Integer::parse(over.substr(1))) : 1; }

Matrix<Scalar> matrixIn(const Report& report, const std::string& name, const std::string& over = "Q") {
  return oneOf(over) * matrix(valueOf(report, name));
}

const std::string kHardNumber = (nextPrime(pow(Integer(10), 45)) * nextPrime(pow(Integer(10), 44) * 37)).toString();

}  // namespace

TEST_CASE("the course's examples on classification", "[fields]") {
  const InputTexts pair{{"q1", "[1,2;2,1]"}, {"q2", "[2,3;3,3]"}};
  CHECK(valueOf(answered("equivalent", pair), "obstruction") == "[2, 3]");
  CHECK(valueOf(answered("geometric-equivalent", pair), "equivalent") == "yes");
  const Report invariants = answered("local-invariants", {{"q", "[2,3;3,3]"}});
  CHECK(valueOf(invariants, "det_class") == "-3");
  CHECK(valueOf(invariants, "hasse_negative") == "[2, 3]");
  CHECK(valueOf(answered("represent", {{"q", "x^2+xy-2y^2"}, {"value", "2"}}), "x") == "[13/9, 7/9]");
  CHECK(valueOf(answered("represent", {{"q", "x^2+xy-2y^2"}, {"value", "2"}, {"over", "F3"}}), "solvable") == "no");
  CHECK(valueOf(answered("represent", {{"q", "x^2+y^2+z^2"}}), "obstruction") == "[2, inf]");
  CHECK(valueOf(answered("hilbert", {{"a", "-1"}, {"b", "-1"}, {"p", "inf"}}), "negative_places") == "[2, inf]");
}

TEST_CASE("planted values are represented over every field", "[fields]") {
  Random random(3);
  for (const char* over : {"Q", "Q", "Q", "R", "Q2", "Q3", "F3", "F101"}) {
    for (int round = 0; round < 42; ++round) {
      const std::size_t size = 2 + round % 7;
      const Matrix<Scalar> p = randomForm(random, round, size, 9999);
      const Matrix<Scalar> planted =
          Scalar(Rational(1, over == std::string("Q") ? 7 : 1)) * randomMatrix(random, 1, size, 99);
      const Scalar value = oneOf(over) * valueAt(p, planted.entries());
      if (value.isZero()) continue;
      INFO(describe(p) << " = " << value.toString() << " over " << over);
      const Report report = answered("represent", {{"q", describe(p)}, {"value", value.toString()}, {"over", over}});
      REQUIRE(valueAt(p, matrixIn(report, "x", over).entries()) == value);
    }
  }
}

TEST_CASE("a rational zero is found, or a place fails", "[fields]") {
  Random random(4);
  int solved = 0;
  for (int round = 0; round < 210; ++round) {
    const Matrix<Scalar> p = randomForm(random, round % 2, 2 + round % 7, round < 105 ? 40 : 9999);
    INFO(describe(p));
    const Report report = answered("represent", {{"q", describe(p)}});
    if (valueOf(report, "solvable") == "no") {
      const std::string places = valueOf(report, "obstruction");
      const Place first =
          places[1] == 'i' ? Place(kInfinity) : Integer::parse(places.substr(1, places.find_first_of(",]") - 1));
      REQUIRE(!isIsotropicByResidues(diagonalEntries(toIntegers(p)), first));
      continue;
    }
    const Vector x = matrixIn(report, "x").entries();
    REQUIRE((valueAt(p, x).isZero() && !isZero(x)));
    ++solved;
  }
  CHECK(solved > 100);
}

TEST_CASE("only what must be factored is factored", "[fields]") {
  const Report squares = answered("represent", {{"q", "w^2+x^2+y^2+z^2"}, {"value", kHardNumber}});
  const Vector x = matrixIn(squares, "x").entries();
  CHECK(dot(x, x) == scalar(kHardNumber));
  CHECK(valueOf(answered("represent", {{"q", "x^2+y^2+" + kHardNumber + "z^2"}}), "solvable") == "no");
  CHECK(valueOf(answered("equivalent", {{"q1", "x^2+y^2"}, {"q2", "x^2+" + kHardNumber + "y^2"}}), "equivalent") ==
        "no");
  CHECK(valueOf(answered("witt", {{"q", "x^2-" + kHardNumber + "y^2"}}), "index") == "0");

  PrimeBook book;
  const BadPlaces bad = book.badPlaces(Integer::parse(kHardNumber) * 15, Effort::Glance);
  CHECK(bad.places == std::vector<Place>{2, 3, 5, kInfinity});
  CHECK_THROWS_AS(bad.all(), Error);
}

TEST_CASE("forms in two bases are found equivalent", "[fields]") {
  Random random(5);
  for (const char* over : {"Q", "Q", "R", "Q2", "Q5", "F3", "F101"}) {
    for (int round = 0; round < 21; ++round) {
      const std::size_t size = 2 + round % 7;
      const Matrix<Scalar> p1 = oneOf(over) * randomForm(random, round, size, round % 2 == 0 ? 5 : 999);
      const Matrix<Scalar> p2 = congruent(p1, randomRegular(random, size, 2, false, oneOf(over)));
      INFO(describe(p1) << " and " << describe(p2) << " over " << over);
      const Report report = answered("equivalent", {{"q1", describe(p1)}, {"q2", describe(p2)}, {"over", over}});
      REQUIRE(valueOf(report, "equivalent") == "yes");
      if ((over[0] == 'Q' && over[1] != 0) || (over[0] == 'R' && size > 3)) continue;
      const Matrix<Scalar> t = matrixIn(report, "T", over);
      REQUIRE(congruent(p1, t) == p2);
      REQUIRE(rank(t) == size);
    }
  }
}

TEST_CASE("each invariant tells forms apart", "[fields]") {
  const auto obstruction = [](const char* q1, const char* q2, const char* over) {
    const Report report = answered("equivalent", {{"q1", q1}, {"q2", q2}, {"over", over}});
    return valueOf(report, "equivalent") == "yes" ? "none" : valueOf(report, "obstruction");
  };
  CHECK(obstruction("[1,0;0,1]", "[1,1;1,1]", "Q") == "[]");
  CHECK(obstruction("[1]", "[1,0;0,0]", "Q") == "[]");
  // A polynomial gains the variables that it lacks; a matrix does not, though its text may hold an x.
  CHECK(obstruction(R"(\begin{pmatrix}1&0\\0&1\end{pmatrix})", "[1,0,0;0,1,0;0,0,0]", "Q") == "[]");
  CHECK(obstruction("0", "[0,0;0,0]", "Q") == "none");
  CHECK(obstruction("x^2", "x^2+2xy+y^2", "Q") == "none");
  CHECK(obstruction("[0,0;0,0]", "[0,0;0,0]", "Q") == "none");
  CHECK(obstruction("w^2+x^2+y^2+z^2", "-w^2-x^2-y^2-z^2", "Q") == "[inf]");
  CHECK(obstruction("w^2+x^2+y^2+z^2", "-w^2-x^2-y^2-z^2", "Q2") == "none");
  CHECK(obstruction("x^2+y^2", "3x^2+3y^2", "Q") == "[2, 3]");
  CHECK(obstruction("x^2+y^2", "3x^2+3y^2", "Q5") == "none");
  CHECK(obstruction("x^2", "2x^2", "F5") == "[5]");
  CHECK(obstruction("x^2", "2x^2", "F7") == "none");
}

TEST_CASE("a planted Witt index is found, with its basis", "[fields]") {
  Random random(6);
  const std::pair<std::string, Vector> cases[] = {{"Q", {}},         {"Q", {30}},          {"Q", {7, -15}},
                                                  {"Q", {1, 1, -3}}, {"Q", {1, 1, 1, -7}}, {"Q", {2, 3, 5, 7, 11}},
                                                  {"R", {-2, -3}},   {"Q2", {1, 1, 1, 1}}, {"Q3", {1, 1, 3}},
                                                  {"F7", {1, 1}}};
  for (const auto& [over, anisotropic] : cases) {
    for (std::size_t planes = 1; planes <= 3; ++planes) {
      const std::size_t radical = planes % 2;
      Matrix<Scalar> p = orthogonalSum(Matrix<Scalar>(radical, radical), Matrix<Scalar>::diagonalOf(anisotropic));
      for (std::size_t k = 0; k < planes; ++k)
        p = orthogonalSum(p, Scalar(random.between(1, 6)) * matrix("[1,0;0,-1]"));
      p = congruent(p, randomRegular(random, p.rows(), 9, false, oneOf(over)));
      INFO(describe(p) << " over " << over);
      const Report report = answered("witt", {{"q", describe(p)}, {"over", over}});
      REQUIRE(valueOf(report, "index") == std::to_string(planes));
      REQUIRE(valueOf(report, "anisotropic_dimension") == std::to_string(anisotropic.size()));
      REQUIRE(congruent(p, matrixIn(report, "T", over)) == matrixIn(report, "normal_form", over));
    }
  }
}

TEST_CASE("a summand is cancelled, if it is one", "[fields]") {
  const Report cancelled = answered("witt", {{"q", "2x^2+6xy+3y^2+z^2"}, {"cancel", "4z^2"}});
  CHECK(valueOf(answered("equivalent", {{"q1", valueOf(cancelled, "cancelled")}, {"q2", "[2,3;3,3]"}}), "equivalent") ==
        "yes");
  CHECK(valueOf(answered("witt", {{"q", "x^2+y^2+z^2"}, {"cancel", "7x^2"}}), "contains") == "no");
  CHECK(valueOf(answered("witt", {{"q", "x^2+y^2+z^2"}, {"cancel", "7x^2"}, {"over", "Q7"}}), "contains") == "yes");
  CHECK(refused("witt", {{"q", "x^2+y^2"}, {"cancel", "[1,1;1,1]"}}).input == "cancel");
}

TEST_CASE("conjugates are similar, also with repeated blocks", "[fields]") {
  Random random(7);
  for (const char* over : {"Q", "F2", "F3"}) {
    for (int round = 0; round < 24; ++round) {
      const Matrix<Scalar> block = randomMatrix(random, 1 + round % 3, 1 + round % 3, 1);
      const Matrix<Scalar> a = oneOf(over) * orthogonalSum(round % 2 == 0 ? block : randomMatrix(random, 2, 2, 1),
                                                           orthogonalSum(block, randomMatrix(random, 1, 1, 1)));
      const Matrix<Scalar> change = randomRegular(random, a.rows(), 3, false, oneOf(over));
      const Matrix<Scalar> b = *inverse(change) * a * change;
      INFO(describe(a) << " and " << describe(b) << " over " << over);
      const Report report = answered("similar", {{"A", describe(a)}, {"B", describe(b)}, {"over", over}});
      const Matrix<Scalar> t = matrixIn(report, "T", over);
      REQUIRE(*inverse(t) * a * t == b);
    }
  }
  const Report nilpotent =
      answered("similar", {{"A", "[0,1,0,0;0,0,0,0;0,0,0,1;0,0,0,0]"}, {"B", "[0,1,0,0;0,0,0,0;0,0,0,0;0,0,0,0]"}});
  CHECK(valueOf(nilpotent, "similar") == "no");
  CHECK(valueOf(nilpotent, "factors_B") == "[t, t, t^2]");
  // Geometric equivalence takes real forms only.
  const Link forms = answered("similar", {{"A", "[i,0;0,1]"}, {"B", "[1,0;0,i]"}}).links.at(0);
  CHECK(valueOf(answered(forms.calculator, forms.inputs), "equivalent") == "yes");
}

TEST_CASE("twisted forms are geometrically equivalent", "[fields]") {
  Random random(8);
  for (const char* over : {"Q", "F3"}) {
    for (int round = 0; round < 50; ++round) {
      const auto twist = [](const Matrix<Scalar>& p, const Matrix<Scalar>& t) {
        return determinant(t).inverse() * congruent(p, t);
      };
      const Matrix<Scalar> p1 = oneOf(over) * randomSymmetric(random, 2, 2);
      const Matrix<Scalar> p2 = twist(p1, randomRegular(random, 2, 5, false, oneOf(over)));
      const Report report =
          answered("geometric-equivalent", {{"q1", describe(p1)}, {"q2", describe(p2)}, {"over", over}});
      REQUIRE(twist(p1, matrixIn(report, "T", over)) == p2);
    }
  }
  CHECK(valueOf(answered("geometric-equivalent", {{"q1", "x^2"}, {"q2", "[0,0;0,0]"}}), "equivalent") == "no");
}

TEST_CASE("bad input to the classification names its cause", "[fields]") {
  CHECK(refused("hilbert", {{"a", "2"}, {"b", "3"}, {"p", "15"}}).message.starts_with("15 is not a prime"));
  CHECK(refused("hilbert", {{"a", "2"}, {"b", "0"}, {"p", "5"}}).input == "b");
  CHECK(refused("hilbert", {{"a", "2"}, {"b", "3"}, {"p", "  3+"}}).span.value().position == 4);
  CHECK(refused("represent", {{"q", "x^2"}, {"over", "F2"}}).input == "over");
  CHECK(refused("similar", {{"A", "[1]"}, {"B", "[1,0;0,1]"}}).input == "B");
  CHECK(refused("geometric-equivalent", {{"q1", "xy"}, {"q2", "xy+z^2"}}).input == "q2");
  CHECK(refused("witt", {{"q", "10^2000 x^2 + y^2"}}).kind == ErrorKind::Limit);
}

}  // namespace quadrica::test
