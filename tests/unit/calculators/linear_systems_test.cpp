#include "calculators/kit/answer.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "math/matrices/determinant.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

Matrix<Scalar> matrixOf(const Report& report, const std::string& name) { return matrix(valueOf(report, name)); }

}  // namespace

TEST_CASE("a system is read as a student writes it", "[linear]") {
  for (const char* text :
       {"x + y = 3, x - y = 1", "x+y=3;x-y=1", "y = 3 - x\nx = 1 + y", "{x+y==3, x-y==1}", "x+y=3 and x-y=1",
        "(x+y)/3=1,x-y=1", "0,5x+0,5y=1,5; x-y=1", R"(\begin{cases} x + y &= 3 \\ x - y &= 1 \end{cases})",
        "[1 1 | 3; 1 -1 | 1]", "[1,1|3;1,-1|1]", "1 1 | 3\n1 -1 | 1", "A = [1 1|3; 1 -1|1]",
        R"(\left[\begin{array}{cc|c} 1&1&3\\1&-1&1\end{array}\right])"}) {
    INFO(text);
    const Report report = answered("solve", {{"A", text}});
    CHECK(valueOf(report, "particular") == "[2, 1]");
    if (text[0] != '0') CHECK(report.warnings.empty());
  }
  CHECK(valueOf(answered("solve", {{"A", "x + y + z + w = 1"}}), "variables") == "[x, y, z, w]");
  CHECK(valueOf(answered("solve", {{"A", "x+y+z=3, y-z=1"}}), "particular") == "[2, 1, 0]");
  CHECK(answered("solve", {{"A", "[1, 1, 3; 1, -1, 1]"}}).warnings.size() == 1);
  CHECK(valueOf(answered("solve", {{"A", "A = [2]"}, {"b", "4"}}), "x") == "[2]");
}

TEST_CASE("what is no linear equation is refused at its place", "[linear]") {
  CHECK(refused("solve", {{"A", "x + y = 1, 2 + xy = 2"}}).span->position == 15);
  CHECK(refused("solve", {{"A", "x + y = 1, x - y"}}).span->position == 11);
  CHECK(refused("solve", {{"A", "x^2/x = 0"}}).kind == ErrorKind::Domain);
  CHECK(refused("solve", {{"A", "x + y = 1"}, {"b", "2"}}).input == "b");
}

TEST_CASE("solutions modulo m are counted as a search counts them", "[linear]") {
  Random random(3);
  for (int round = 0; round < 60; ++round) {
    const int m = random.between(2, 12);
    const Matrix<Scalar> a = randomMatrix(random, random.between(1, 3), 2, 6);
    const Matrix<Scalar> b = round % 2 == 0 ? a * randomMatrix(random, 2, 1) : randomMatrix(random, a.rows(), 1);
    int count = 0;
    for (int k = 0; k < m * m; ++k) count += modulo(a * Matrix<Scalar>{{k / m}, {k % m}} - b, m).isZero();
    const Report report = answered("solve", {{"A", typed(a)}, {"b", typed(b)}, {"over", "Z/" + std::to_string(m)}});
    CHECK(valueOf(report, "count") == std::to_string(count));
  }
  CHECK(valueOf(answered("solve", {{"A", "6x + 10y = 3"}, {"over", "Z"}}), "solvable") == "no");
  CHECK(matrixOf(answered("solve", {{"A", "6x + 10y + 15z = 1"}, {"over", "Z"}}), "kernel").rows() == 2);
}

TEST_CASE("inverses by cofactors, and with four letters", "[linear]") {
  const Report report = answered("inverse", {{"A", "[2, 1, 1; 1, 3, 2; 1, 0, 0]"}, {"method", "cofactors"}});
  CHECK(std::any_of(report.steps.begin(), report.steps.end(),
                    [](const Step& step) { return step.id == "find-cofactors"; }));
  CHECK(valueOf(answered("inverse", {{"A", "[a,b,c,d; d,a,b,c; c,d,a,b; b,c,d,a]"}}), "invertible") == "yes");
}

TEST_CASE("a spoiled determinant with roots or residues is caught", "[linear]") {
  Random random(5);
  const Matrix<Scalar> whole = randomSymmetric(random, 9);
  for (const Matrix<Scalar>& a : {whole + Matrix<Scalar>::identity(9, squareRoot(2)), modulo(whole, 12)}) {
    Report report;
    Answer answer(report, Detail::Full);
    checkDeterminant(answer, a, determinant(a), {});
    CHECK_THROWS_AS(checkDeterminant(answer, a, determinant(a) + 1, {}), Error);
  }
}

TEST_CASE("planted triangular factors are found again", "[linear]") {
  Random random(8);
  for (std::size_t n = 1; n <= 9; ++n) {
    const auto l = Matrix<Scalar>::generate(
        n, n, [&](std::size_t i, std::size_t j) { return j > i ? 0 : random.between(i == j ? 1 : -4, 4); });
    CHECK(matrixOf(answered("cholesky", {{"A", typed(l * l.transposed())}}), "L") == l);
    const Matrix<Scalar> a = randomMatrix(random, n, 4, 1);
    const Report lu = answered("lu", {{"A", typed(a)}});
    CHECK(matrixOf(lu, "L") * matrixOf(lu, "U") == matrixOf(lu, "P") * a);
  }
  CHECK(valueOf(answered("lu", {{"A", "[2, 1; 1, 1]"}}), "P") == "[1, 0; 0, 1]");
  CHECK(valueOf(answered("cholesky", {{"A", "[1, 2, 0; 2, 5, 3; 0, 3, 4]"}}), "minor") == "-5");
  CHECK(valueOf(answered("cholesky", {{"A", "[0, 1; 1, 0]"}}), "D") == "(none)");
  CHECK(valueOf(answered("cholesky", {{"A", "[1, 1; 1, 1]"}}), "exists") == "no");
}

TEST_CASE("a matrix that is not symmetric is refused with a link to its symmetric part", "[linear]") {
  const Report report = calculate("cholesky", {{"A", "[2, 2; 0, 2]"}}, Detail::Full);
  REQUIRE(report.error);
  REQUIRE(report.links.size() == 2);
  CHECK(report.links[1].calculator == "lu");
  CHECK(valueOf(answered("cholesky", report.links[0].inputs), "D") == "[2, 0; 0, 3/2]");
}

TEST_CASE("Gram–Schmidt drops dependent vectors, and takes an inner product", "[linear]") {
  const Report report = answered("gram-schmidt", {{"vectors", "(1, 1, 0), (2, 2, 0), (1, 0, 1)"}});
  CHECK(valueOf(report, "orthogonal") == "[1, 1, 0; 1/2, -1/2, 1]");
  CHECK(report.warnings.size() == 1);
  CHECK(matrixOf(report, "Q") * matrixOf(report, "Q").transposed() == Matrix<Scalar>::identity(3));
  CHECK(valueOf(answered("gram-schmidt", {{"vectors", "[1, 0; 0, 1]"}, {"q", "[2, 1; 1, 2]"}}), "orthogonal") ==
        "[1, 0; -1/2, 1]");
  CHECK(answered("gram-schmidt", {{"vectors", "(0, 0)"}}).warnings.size() == 1);
  CHECK(refused("gram-schmidt", {{"vectors", "[1, 0; 0, 1]"}, {"q", "xy"}}).input == "q");
}

}  // namespace quadrica::test
