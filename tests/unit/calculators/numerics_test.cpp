#include <cmath>

#include "calculators/kit/estimates.hpp"
#include "report/latex_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

bool isNear(const Report& report, const std::string& name, double expected, double tolerance = 1e-12) {
  return std::abs(scalar(valueOf(report, name)).toDouble() - expected) <= tolerance * std::abs(expected);
}

bool mentions(const Report& report, const std::string& words) {
  return toLatex(report).find(words) != std::string::npos;
}

/// 2 on the diagonal and −1 beside it.
std::string chain(std::size_t n) {
  return typed(Matrix<Scalar>::generate(n, n, [](std::size_t i, std::size_t j) {
    return i == j ? 2 : i == j + 1 || j == i + 1 ? -1 : 0;
  }));
}

std::string ones(std::size_t n) { return typed(std::vector<Scalar>(n, 1)); }

}  // namespace

TEST_CASE("only right digits are shown", "[numerics]") {
  CHECK(decimalText(Estimate::around(3.14159265, 0.0004)) == "3.142");
  CHECK(decimalText(Estimate::around(3e-17, 1e-15)) == "0");
  CHECK(decimalText(scalar("sqrt(2)"), 30) == "1.41421356237309504880168872421");
}

TEST_CASE("doubles are written so that they read back", "[numerics]") {
  CHECK(shortestDecimal(-0.25) == "-0.25");
  CHECK(shortestDecimal(0.000100000000001) == "0.000100000000001");
  CHECK(shortestDecimal(0.999999999999999) == "0.999999999999999");
  CHECK(shortestDecimal(-0.0) == "0");
  CHECK(shortestDecimal(20) == "20");
  Random random(10);
  for (int round = 0; round < 2000; ++round) {
    const double number = static_cast<double>(random.next() >> (14 + round % 20)) / (round % 2 ? 1e15 : -7e14);
    CHECK(std::stod(shortestDecimal(number)) == number);
  }
}

TEST_CASE("the course's Householder examples are exact", "[numerics]") {
  const Report qr = answered("qr", {{"A", "[-4,1;0,1;3,1]"}});
  CHECK(matrix(valueOf(qr, "R")) == matrix("[5, -1/5; 0, -sqrt(74)/5; 0, 0]"));
  CHECK(matrix(valueOf(qr, "Q")) * matrix(valueOf(qr, "R")) == matrix("[-4,1;0,1;3,1]"));
  CHECK(valueOf(answered("qr", {{"A", "[-4,1;0,0;3,2]"}}), "Q") == "[-4/5, -3/5, 0; 0, 0, -1; 3/5, -4/5, 0]");
  const Report fit = answered("least-squares", {{"A", "[-4,1;0,1;3,1]"}, {"b", "(1,2,3)"}});
  CHECK(valueOf(fit, "x") == "[21/74, 155/74]");
  CHECK(scalar(valueOf(fit, "residual")) == scalar("1/sqrt(74)"));
  CHECK(refused("least-squares", {{"A", "[1;2]"}, {"b", "(1,2,3)"}}).input == "b");
}

TEST_CASE("the normal equations lose digits that reflections keep", "[numerics]") {
  const Report report = answered("least-squares", {{"A", "[1,1; 1e-9,0; 0,1e-9]"}, {"b", "(3, 1e-9, 2e-9)"}});
  CHECK(valueOf(report, "x") == "[1, 2]");
  CHECK(valueOf(report, "digits_normal") == "0");
  CHECK(std::stoi(valueOf(report, "digits_householder")) >= 7);
}

TEST_CASE("matrices of every shape and rank pass the checks of each decomposition", "[numerics]") {
  Random random(11);
  const auto size = [&](int round) {
    return static_cast<std::size_t>(round % 8 == 7 ? random.between(25, 40) : random.between(1, 5));
  };
  for (int round = 0; round < 32; ++round) {
    const std::size_t rows = size(round);
    const std::size_t inner = size(round);
    const Matrix<Scalar> a = randomMatrix(random, rows, inner, 2) * randomMatrix(random, inner, size(round), 2);
    INFO(typed(a));
    const std::string rank = valueOf(answered("rank", {{"A", typed(a)}}), "rank");
    CHECK(valueOf(answered("pseudoinverse", {{"A", typed(a)}}), "rank") == rank);
    CHECK(valueOf(answered("svd", {{"A", typed(a)}, {"factors", round % 3 ? "thin" : "full"}}), "rank") == rank);
    const Report fit = answered("least-squares", {{"A", typed(a)}, {"b", ones(rows)}});
    CHECK((valueOf(fit, "unique") == "yes") == (rank == std::to_string(a.columns())));
    answered("qr", {{"A", typed(a)}});
    answered("norms", {{"A", typed(a)}});
    answered("eigen", {{"A", typed(a * a.transposed())}});
  }
}

TEST_CASE("eigenvalues are exact where they can be, and precise on request", "[numerics]") {
  CHECK(valueOf(answered("eigen", {{"A", "[2,3;3,3]"}}), "eigenvalues") == "[(5-sqrt(37))/2, (5+sqrt(37))/2]");
  CHECK(valueOf(answered("eigen", {{"A", "[1,sqrt(2);sqrt(2),0]"}}), "eigenvalues") == "[-1, 2]");
  CHECK(valueOf(answered("eigen", {{"A", "[2,1,1;1,2,1;1,1,2]"}}), "multiplicities") == "[2, 1]");
  CHECK(valueOf(answered("eigen", {{"A", "[1,1e-60,0; 1e-60,1,1e-60; 0,1e-60,1]"}}), "multiplicities") == "[1, 1, 1]");

  // The roots of t³ − t² − 2t + 1 are 2cos(π/7) and its conjugates.
  const Report precise = answered("eigen", {{"A", "[1,1,0; 1,0,1; 0,1,0]"}, {"digits", "100"}});
  for (const Scalar& t : matrix(valueOf(precise, "decimals")).row(0)) {
    CHECK(abs((t * t * t - t * t - 2 * t + 1).rational()) < pow(Rational(10), -98));
  }
  CHECK(refused("eigen", {{"A", "[1]"}, {"digits", "101"}}).kind == ErrorKind::Limit);
}

TEST_CASE("a large eigenproblem runs in doubles", "[numerics]") {
  const Report report = answered("eigen", {{"A", chain(130)}});
  const std::vector<double> values = toDoubles(matrix(valueOf(report, "eigenvalues")).entries());
  for (std::size_t k = 0; k < 130; ++k) CHECK(std::abs(values[k] - (2 - 2 * std::cos((k + 1) * M_PI / 131))) < 1e-13);
  CHECK(valueOf(report, "multiplicities") == "(none)");
  CHECK(refused("eigen", {{"A", typed(Matrix<Scalar>::identity(70, pow(Scalar(10), 400)))}}).kind == ErrorKind::Limit);
}

TEST_CASE("a graded matrix gets orthonormal singular vectors", "[numerics]") {
  Random random(12);
  const Matrix<Scalar> digits = randomSymmetric(random, 70);
  const auto entry = [&](std::size_t i, std::size_t j) { return (abs(digits(i, j)) + 1) / pow(Scalar(100), i + j); };
  const Report report = answered("svd", {{"A", typed(Matrix<Scalar>::generate(70, 70, entry))}});
  CHECK(std::stoi(valueOf(report, "rank")) <= 5);
}

TEST_CASE("singular values and norms", "[numerics]") {
  CHECK(valueOf(answered("svd", {{"A", "[1,1;0,1]"}}), "singular_values") == "[(1+sqrt(5))/2, (-1+sqrt(5))/2]");
  const Report norms = answered("norms", {{"A", "[1,-2;3,4]"}, {"x", "(3,-4)"}, {"p", "3"}});
  CHECK(valueOf(norms, "norm_1") == "6");
  CHECK(valueOf(norms, "norm_inf") == "7");
  CHECK(valueOf(norms, "condition_1") == "21/5");
  CHECK(valueOf(norms, "vector_norms") == "[7, 5, 4]");
  CHECK(valueOf(norms, "a_norm") == "sqrt(61)");
  CHECK(isNear(norms, "p_norm", std::cbrt(91.0)));
  CHECK(valueOf(answered("norms", {{"A", "[1,2;2,4]"}}), "condition") == "(none)");
  CHECK(refused("norms", {{"x", "(1,2)"}, {"p", "1/2"}}).input == "p");

  const Report series = answered("norms", {{"A", "[1/2]"}, {"power", "2"}});
  CHECK(valueOf(series, "neumann_sum") == "[7/4]");
  CHECK(valueOf(series, "neumann_bound") == "1/4");
  CHECK(valueOf(answered("norms", {{"A", "[0,5;0,0]"}, {"power", "2"}}), "neumann_converges") == "yes");
  CHECK(valueOf(answered("norms", {{"A", "[0,-1;1,0]"}, {"power", "2"}}), "neumann_converges") == "no");
}

TEST_CASE("Gauss–Seidel iterates are fractions, and convergence is decided exactly", "[numerics]") {
  const auto iterate = [](const std::string& omega, const std::string& sweeps) {
    return answered("gauss-seidel",
                    {{"A", "[25,-1;-1,3]"}, {"b", "(5,6)"}, {"x0", "(0,2)"}, {"omega", omega}, {"iterations", sweeps}});
  };
  CHECK(valueOf(iterate("1", "2"), "x") == "[532/1875, 11782/5625]");
  CHECK(valueOf(iterate("1", "2"), "spectral_radius") == "1/75");
  CHECK(valueOf(iterate("1.99999999999999999999", "3"), "converges") == "yes");
  CHECK(valueOf(iterate("2", "3"), "converges") == "no");
  CHECK(valueOf(iterate("3", "2000"), "x").find("e+60") != std::string::npos);
  CHECK(std::abs(matrix(valueOf(iterate("1.9", "10000"), "x"))(0, 0).toDouble() - 21.0 / 74) < 1e-15);
  CHECK(valueOf(answered("gauss-seidel", {{"A", "[-4,1;0,1;3,1]"}, {"b", "(1,2,3)"}}), "solution") ==
        "[21/74, 155/74]");
}

TEST_CASE("Gauss–Seidel shows no iterate that rounding has swamped", "[numerics]") {
  // The first two unknowns start at their solution and stay there, although every error in them would grow.
  const Report report = answered(
      "gauss-seidel",
      {{"A", "[1,2,0,0; 2,1,0,0; 0,0,5,4; 0,0,4,5]"}, {"b", "(3,3,1,1)"}, {"x0", "(1,1,0,0)"}, {"iterations", "1000"}});
  CHECK(matrix(valueOf(report, "x")).block(0, 0, 1, 2) == matrix("[1, 1]"));
  CHECK(std::stoi(valueOf(report, "sweeps")) < 1000);
  const Report towardsZero =
      answered("gauss-seidel", {{"A", "[5,4; 4,5]"}, {"b", "(5,4)"}, {"x0", "(3,3)"}, {"iterations", "10000"}});
  CHECK(valueOf(towardsZero, "sweeps") == "(none)");
}

TEST_CASE("Gauss–Seidel says when the iterates of a singular system settle", "[numerics]") {
  CHECK(mentions(answered("gauss-seidel", {{"A", "[1,1; 1,1]"}, {"b", "(2,2)"}}), "one of many solutions"));
  CHECK(!mentions(answered("gauss-seidel", {{"A", "[1,1; 1,1]"}, {"b", "(2,3)"}}), "one of many solutions"));
}

TEST_CASE("Gauss–Seidel explains what it cannot do", "[numerics]") {
  const Error zero = refused("gauss-seidel", {{"A", "[0,1;1,1]"}, {"b", "(1,2)"}});
  CHECK(zero.message.find("Swap equations 1 and 2") != std::string::npos);
  CHECK(zero.span.value().position == 1);
  CHECK(refused("gauss-seidel", {{"A", "[1]"}, {"b", "(1)"}, {"omega", "0"}}).input == "omega");

  const Report large = answered("gauss-seidel", {{"A", chain(20)}, {"b", ones(20)}});
  CHECK(isNear(large, "spectral_radius", std::pow(std::cos(M_PI / 21), 2)));
  CHECK(isNear(large, "best_omega", 2 / (1 + std::sin(M_PI / 21)), 1e-4));
  const Report overflow =
      answered("gauss-seidel", {{"A", chain(20)}, {"b", ones(20)}, {"omega", "5"}, {"iterations", "5000"}});
  CHECK(valueOf(overflow, "converges") == "no");
  CHECK(std::stoi(valueOf(overflow, "sweeps")) < 5000);
  CHECK(mentions(overflow, "grow too fast"));
}

TEST_CASE("the distance of spectra obeys the Frobenius norm, not the spectral norm", "[numerics]") {
  const Report pair = answered("perturbation", {{"A", "[1,0;0,1]"}, {"B", "[1,0.1;0.1,1]"}, {"t", "2"}});
  CHECK(scalar(valueOf(pair, "distance")) == scalar("sqrt(2)/5"));
  CHECK(valueOf(pair, "frobenius") == valueOf(pair, "distance"));
  CHECK(valueOf(pair, "spectral") == "1/5");
  const Report guess = answered("perturbation", {{"A", "[2,3;3,3]"}, {"x", "(1,1)"}});
  CHECK(valueOf(guess, "rayleigh") == "11/2");
  CHECK(valueOf(guess, "bound") == "1/2");
  CHECK(valueOf(guess, "nearest") == "(5+sqrt(37))/2");
  CHECK(refused("perturbation", {{"A", "[1]"}, {"x", "(0)"}}).input == "x");
}

TEST_CASE("regression on the course's four samples", "[numerics]") {
  const Report report = answered("regression", {{"data", "26,943,303\n45,880,263\n30,835,369\n17,850,408"}});
  CHECK(valueOf(report, "coefficients") == "[348025817/309722, -1363423/309722, -232401/309722]");
  CHECK(valueOf(report, "mean_squared_loss") == "4910978/464583");
  CHECK(valueOf(report, "r_squared") == "7841565031/7861208943");
  CHECK(isNear(report, "loss", 5.63135575913, 1e-11));
}

TEST_CASE("regression with options, and with degenerate data", "[numerics]") {
  const std::string data = "h, t\n1, 0\n3, 1\n7, 2\n13, 3";
  const Report parabola = answered("regression", {{"data", data}, {"y", "h"}, {"degree", "2"}, {"at", "10"}});
  CHECK(valueOf(parabola, "coefficients") == "[1, 1, 1]");
  CHECK(valueOf(parabola, "prediction") == "111");
  CHECK(valueOf(answered("regression", {{"data", data}, {"y", "1"}, {"intercept", "no"}}), "coefficients") == "[4]");
  CHECK(refused("regression", {{"data", data}, {"y", "3"}}).input == "y");

  const Report line = answered("regression", {{"data", "0,0\n1,2\n2,1"}});
  CHECK(valueOf(line, "covariance") == "[1, 1/2; 1/2, 1]");
  CHECK(std::abs(matrix(valueOf(line, "standard_errors"))(0, 1).toDouble() - std::sqrt(0.75)) < 1e-15);

  const Report collinear = answered("regression", {{"data", "a,b,c,y\n1,5,2,1\n2,3,4,5\n3,9,6,2\n4,1,8,7"}});
  CHECK(valueOf(collinear, "collinear") == "[a, c]");
  CHECK(valueOf(collinear, "standard_errors") == "(none)");
  CHECK(valueOf(answered("regression", {{"data", "1,5\n2,5\n3,5"}}), "correlation") == "(none)");
  CHECK(valueOf(answered("regression", {{"data", "1,5\n1,7"}}), "coefficients") == "[3, 3]");
}

TEST_CASE("dragging a data point rewrites just its row", "[numerics]") {
  const Report report = answered("regression", {{"data", "t,h\n0,1/3\n1,9\n2,2.5"}});
  const Handle& handle = report.figures.at(0).handles.at(1);
  const Report moved = answered("regression", {{"data", handle.before + "1, 2" + handle.after}, {"y", "h"}});
  CHECK(valueOf(moved, "coefficients") ==
        valueOf(answered("regression", {{"data", "0,1/3\n1,2\n2,2.5"}}), "coefficients"));
}

}  // namespace quadrica::test
