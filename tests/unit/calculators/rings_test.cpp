#include "calculators/kit/binary_equivalence.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

std::string valuesOf(const std::string& id, const InputTexts& inputs, const std::vector<std::string>& names) {
  const Report report = answered(id, inputs);
  for (const Step& step : report.steps) {
    for (const Opening& detail : step.details) answered(detail.calculator, detail.inputs);
  }
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : " | ") + valueOf(report, name);
  return text;
}

}  // namespace

TEST_CASE("fields of prime-power order are taken wherever prime fields are", "[rings]") {
  CHECK(valuesOf("rank", {{"A", "[g, 1; 1, g + 1]"}, {"over", "F4"}}, {"rank"}) == "1");
  CHECK(valuesOf("quadric", {{"equation", "x^2 + y^2 = 1"}, {"over", "F27"}}, {"point_count"}) == "28");
  CHECK(valuesOf("witt", {{"q", "x^2 - 2y^2"}, {"over", "GF(3^2)"}}, {"index"}) == "1");
  CHECK(valuesOf("witt", {{"q", "x^2 - g y^2"}, {"over", "F9"}}, {"index"}) == "0");
  CHECK(valuesOf("equivalent", {{"q1", "x^2 + y^2"}, {"q2", "g x^2 + g y^2"}, {"over", "F25"}}, {"equivalent"}) ==
        "yes");
  CHECK(refused("det", {{"A", "[1]"}, {"over", "F6"}}).message.starts_with("6 is not a power of a prime"));
  CHECK(answered("det", {{"A", "[3]"}, {"over", "Z_3"}}).warnings.size() == 1);
  CHECK(answered("det", {{"A", "[3]"}, {"over", "Z/3"}}).warnings.empty());
}

TEST_CASE("forms are classified over the complex numbers, and over the reals with roots", "[rings]") {
  const auto equivalent = [](const char* first, const char* second, const char* over) {
    return valuesOf("equivalent", {{"q1", first}, {"q2", second}, {"over", over}}, {"equivalent"});
  };
  CHECK(equivalent("x^2 + y^2", "x y + i y^2", "C") == "yes");
  CHECK(equivalent("x^2 + y^2", "(x + i y)^2", "C") == "no");
  CHECK(equivalent("x^2 + x y + y^2", "sqrt(2) x^2 + (1 + sqrt(3)) y^2", "R") == "yes");
  CHECK(equivalent("x^2 + y^2", "x^2 + (1 - sqrt(2)) y^2", "R") == "no");
  CHECK(valuesOf("represent", {{"q", "x^2"}, {"value", "3 + 2sqrt(2)"}, {"over", "R"}}, {"x"}) == "[1+sqrt(2)]");
  CHECK(valuesOf("represent", {{"q", "sqrt(2) x^2 + y^2"}, {"value", "-1"}, {"over", "R"}}, {"solvable"}) == "no");
  CHECK(valuesOf("represent", {{"q", "sqrt(2) x^2 + y^2"}, {"value", "-i"}, {"over", "C"}}, {"solvable"}) == "yes");
  CHECK(valuesOf("witt", {{"q", "x^2 + y^2 + (1 + i) z^2 + w^2 + v^2"}, {"over", "C"}, {"cancel", "i x^2"}},
                 {"index", "contains"}) == "2 | yes");
  CHECK(valuesOf("witt", {{"q", "sqrt(2) x^2 - y^2 + x z"}, {"over", "R"}, {"cancel", "-x^2"}},
                 {"index", "contains"}) == "1 | yes");
  CHECK(calculate("witt", {{"q", "sqrt(2) x^2"}}).links.at(0).title == "Answer over ℝ");
}

TEST_CASE("Euclidean rings share their algorithms", "[rings]") {
  CHECK(valuesOf("smith", {{"A", "[x - 1, 1; 0, x - 1]"}}, {"invariants"}) == "[1, x^2-2*x+1]");
  CHECK(valuesOf("smith", {{"A", "[2, 0; 0, 1 + i]"}, {"over", "Z[i]"}}, {"invariants"}) == "[1+i, 2]");
  CHECK(valuesOf("crt", {{"residues", "[1, 2]"}, {"moduli", "[x, x - 1]"}, {"over", "Q[x]"}}, {"x"}) == "x+1");
  CHECK(valuesOf("crt", {{"residues", "[1, 2]"}, {"moduli", "[t, t^2]"}, {"over", "F3[t]"}}, {"solvable"}) == "no");
  CHECK(valuesOf("complete-basis", {{"v", "(1 + i, 2)"}}, {"primitive", "gcd"}) == "no | 1+i");
  CHECK(valuesOf("complete-basis", {{"v", "(x, x + 2, 0)"}, {"over", "F5[x]"}}, {"primitive"}) == "yes");
  CHECK(valuesOf("factor", {{"n", "x^4 + 1"}, {"over", "F3[x]"}}, {"factors"}) == "[x^2+x+2, 1; x^2+2*x+2, 1]");
  CHECK(valuesOf("factor", {{"n", "2x^4 + 2x + 2"}}, {"prime", "unit"}) == "yes | 2");
  CHECK(refused("smith", {{"A", "[x, y]"}}).input == "A");
}

TEST_CASE("congruences have the solutions that trying finds", "[rings]") {
  Random random(5);
  for (int round = 0; round < 40; ++round) {
    const int m = std::vector{16, 27, 12, 25, 18}[round % 5];
    const int a = random.between(0, 4);
    const int b = random.between(0, 6);
    const int c = random.between(0, 9);
    int count = 0;
    for (int k = 0; k < m * m; ++k)
      count += (a * (k / m) * (k / m) * (k / m) + b * (k % m) * (k % m) - c) % m == 0 ? 1 : 0;
    const std::string equation = std::to_string(a) + "x^3 + " + std::to_string(b) + "y^2 = " + std::to_string(c);
    INFO(equation << " modulo " << m);
    CHECK(valueOf(answered("congruence", {{"equation", equation}, {"m", std::to_string(m)}}), "count") ==
          std::to_string(count));
  }
  CHECK(valuesOf("congruence", {{"equation", "x^3 = 6"}, {"m", "343"}}, {"solutions"}) == "[83; 122; 138]");
  CHECK(valuesOf("congruence", {{"equation", "x^2 = 0"}, {"m", "2^60"}}, {"count"}) == "1073741824");
  CHECK(valuesOf("congruence", {{"equation", "x^2 = -1"}, {"m", "1000033^2 * 5"}}, {"count"}) == "4");
  CHECK(refused("congruence", {{"equation", "x^3 + y^3 = 1"}, {"m", "1000003"}}).kind == ErrorKind::Limit);
}

TEST_CASE("similarity over the integers finds a planted matrix", "[rings]") {
  Random random(6);
  for (int round = 0; round < 60; ++round) {
    const Matrix<Scalar> a = randomMatrix(random, 2, 2, 3);
    const Matrix<Scalar> t = randomUnimodular(random, 2) * Matrix<Scalar>::diagonalOf({1, round % 2 == 0 ? 1 : -1});
    const Matrix<Scalar> adjugate{{t(1, 1), -t(0, 1)}, {-t(1, 0), t(0, 0)}};
    const Matrix<Scalar> b = Scalar(round % 2 == 0 ? 1 : -1) * adjugate * a * t;
    CHECK(valueOf(answered("similar", {{"A", typed(a)}, {"B", typed(b)}, {"over", "Z"}}), "similar") == "yes");
  }
  CHECK(valuesOf("similar", {{"A", "[0, -5; 1, 0]"}, {"B", "[1, -3; 2, -1]"}, {"over", "Z"}}, {"similar"}) == "no");
  CHECK(valuesOf("similar", {{"A", "[1, 0; 0, -1]"}, {"B", "[0, 1; 1, 0]"}, {"over", "Z"}}, {"similar"}) == "no");
  CHECK(valuesOf("similar", {{"A", "[1, 0; 0, 1]"}, {"B", "[1, 1; 0, 1]"}, {"over", "Z"}}, {"similar"}) == "no");
}

TEST_CASE("classes are counted for square discriminants and all contents", "[rings]") {
  const auto counts = [](const char* discriminant) {
    return valuesOf("class-group", {{"discriminant", discriminant}}, {"h", "h_plus", "all_classes"});
  };
  CHECK(counts("1") == "1 | 1 | 1");
  CHECK(counts("4") == "1 | 1 | 2");
  CHECK(counts("25") == "2 | 4 | 5");
  CHECK(counts("120^2") == "16 | 32 | 120");
  CHECK(counts("20") == "1 | 1 | 2");
  CHECK(counts("-108") == "3 | 6 | 12");
}

TEST_CASE("ideals are combined, and elements told apart", "[rings]") {
  CHECK(valuesOf("quadratic-order", {{"discriminant", "-20"}, {"ideal", "[2, 1 + sqrt(-5)]"}, {"other", "[2]"}},
                 {"sum", "product", "intersection"}) == "[4, 0; 2, 1] | [8, 0; 4, 2] | [4, 0; 0, 2]");
  const auto kind = [](const char* discriminant, const char* element) {
    return valuesOf("quadratic-order", {{"discriminant", discriminant}, {"element", element}},
                    {"irreducible", "prime"});
  };
  CHECK(kind("-20", "2") == "yes | no");
  CHECK(kind("-20", "1 + sqrt(-5)") == "yes | no");
  CHECK(kind("-20", "11") == "yes | yes");
  CHECK(kind("-20", "sqrt(-5)") == "yes | yes");
  CHECK(kind("-20", "29") == "no | no");
  CHECK(kind("-12", "2") == "yes | no");
  CHECK(kind("40", "3") == "yes | no");
  CHECK(kind("12", "2") == "no | no");
  CHECK(kind("8", "1 + sqrt(2)") == "no | no");
}

TEST_CASE("the primes of a form are described by residues", "[rings]") {
  const auto primes = [](const char* f) {
    return valuesOf("bqf-primes", {{"f", f}}, {"residues", "decides", "dividing"});
  };
  CHECK(primes("[1, 0, 5]") == "[1, 9] | yes | [5]");
  CHECK(primes("[2, 2, 3]") == "[3, 7] | yes | [2]");
  CHECK(primes("[-1, 0, 3]") == "[11] | yes | [2, 3]");
  CHECK(primes("[3, 2, 5]") == "[3, 5, 13, 19, 27, 45] | yes | []");
  CHECK(valuesOf("bqf-primes", {{"f", "[1, 1, 6]"}}, {"decides", "missed"}) == "no | 2");
  CHECK(calculate("bqf-primes", {{"f", "[-1, 0, -1]"}}).links.size() == 1);
}

TEST_CASE("an equivalence without its matrix is checked all the same", "[rings]") {
  const BinaryForm f{1, 8, -3};
  const BinaryForm g{5, 6, -2};
  ProperEquivalence result = properEquivalence(f, g);
  Report report;
  Answer answer(report, Detail::Full);
  CHECK_NOTHROW(checkWithoutMatrix(answer, "T", result, f, g));
  ++result.steps;
  CHECK_THROWS(checkWithoutMatrix(answer, "T", result, f, g));
}

TEST_CASE("determinants with letters are factored in characteristic p", "[rings]") {
  CHECK(valuesOf("det", {{"A", "[x, 1; 1, x]"}, {"over", "F2[x]"}}, {"det"}) == "x^2+1");
  CHECK(valuesOf("det", {{"A", "[x^2, 1; 1, x]"}, {"over", "F3"}}, {"det"}) == "x^3+2");
  CHECK(valuesOf("charpoly", {{"A", "[1, 0; x + 1, 0]"}, {"over", "F2"}}, {"roots"}) == "[0, 1]");
}

TEST_CASE("rings are read as the page writes them", "[rings]") {
  CHECK(valuesOf("det", {{"A", "[g^4]"}, {"over", "𝔽₉"}}, {"det"}) == "2");
  CHECK(valuesOf("det", {{"A", "[15]"}, {"over", "\\mathbb{F}_{13}"}}, {"det"}) == "2");
  CHECK(answered("det", {{"A", "[3]"}, {"over", "ℤ₃"}}).warnings.size() == 1);
}

TEST_CASE("a congruence is read with its modulus, and a linear one goes by Euclid", "[rings]") {
  for (const char* text :
       {"x^2 ≡ 2 (mod 7)", "x^2 = 2 mod 7", "x^2 \\equiv 2 \\pmod{7}", "(x^2) = (2) modulo (3 + 4)"}) {
    CHECK(valuesOf("congruence", {{"equation", text}}, {"solutions"}) == "[3; 4]");
  }
  CHECK(answered("congruence", {{"equation", "x^2 ≡ 2 (mod 7)"}, {"m", "5"}}).warnings.size() == 1);
  CHECK(refused("congruence", {{"equation", "x^2 ≡ 2"}}).input == "m");
  const Report linear = answered("congruence", {{"equation", "6x ≡ 9"}, {"m", "21"}});
  CHECK(valueOf(linear, "solutions") == "[5; 12; 19]");
  CHECK(linear.steps.at(0).details.at(0).calculator == "gcd");
}

TEST_CASE("a negative answer has a check of its own", "[rings]") {
  const auto checks = [](const char* id, const InputTexts& inputs) { return answered(id, inputs).checks.size(); };
  for (const auto& [a, n] : {std::pair{"2", "15"}, {"5", "8"}, {"3", "9"}, {"12", "16"}, {"18", "27"}}) {
    CHECK(checks("kronecker", {{"a", a}, {"n", n}}) == 3);
  }
  CHECK(checks("factor", {{"n", "x^4 + 1"}}) == 2);
  CHECK(checks("witt", {{"q", "x^2 + y^2"}, {"cancel", "3x^2"}}) >
        checks("witt", {{"q", "x^2 + y^2"}, {"cancel", "2x^2"}}));
}

TEST_CASE("a divisor that no rational change of basis removes is named", "[rings]") {
  const auto content = [](const char* q) { return valuesOf("local-invariants", {{"q", q}}, {"least_content"}); };
  CHECK(content("[6, 3; 3, 3]") == "3");
  CHECK(content("105x^2 + 105y^2") == "21");
  CHECK(content("2x^2 + 6y^2") == "1");
  CHECK(content("x^2/3 + 3y^2") == "3");
}

TEST_CASE("a complex transform of any length is rounded", "[rings]") {
  CHECK(valuesOf("fourier", {{"x", "[1, 2, 3, 4, 5]"}, {"over", "C"}}, {"transform"})
            .starts_with("[15, -2.5-3.440954801*i, -2.5-0.8122992406*i"));
  CHECK(valuesOf("fourier", {{"x", "[1, 1, 1, 1, 1, 1, 1, 1, 1, 1]"}}, {"transform"}) ==
        "[10, 0, 0, 0, 0, 0, 0, 0, 0, 0]");
}

}  // namespace quadrica::test
