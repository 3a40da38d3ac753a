#include <cmath>
#include <functional>

#include "calculators/kit/answer.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/complex_roots.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// The calculators that the details lead to, each of which must answer.
std::string opened(const Report& report) {
  std::string ids;
  for (const Step& step : report.steps) {
    for (const Opening& detail : step.details)
      ids.append(detail.calculator).append(" ").append(opened(answered(detail.calculator, detail.inputs)));
  }
  return ids;
}

}  // namespace

TEST_CASE("a planted Jordan form is found again", "[eigen]") {
  Random random(14);
  for (const char* text :
       {"[2, 1; 0, 2]", "[-1, 0, 0; 0, 3, 1; 0, 0, 3]", "[0, 1, 0, 0; 0, 0, 0, 0; 0, 0, 0, 1; 0, 0, 0, 0]",
        "[1, 1, 0, 0; 0, 1, 1, 0; 0, 0, 1, 0; 0, 0, 0, 1]", "[1, 0, 0; 0, 1, 0; 0, 0, 5]"}) {
    const Matrix<Scalar> j = matrix(text);
    const Matrix<Scalar> s = randomUnimodular(random, j.rows());
    const Report report = answered("eigen", {{"A", typed(s * j * inverse(s).value())}});
    CHECK(matrix(valueOf(report, "J")) == j);
    CHECK(valueOf(report, "diagonalizable") == (j.isDiagonal() ? "yes" : "no"));
    CHECK(opened(report).starts_with("charpoly rank"));
  }
}

TEST_CASE("complex eigenvalues are exact or have right digits", "[eigen]") {
  CHECK(valueOf(answered("eigen", {{"A", "[0, -1; 1, 0]"}}), "eigenvalues") == "[-i, i]");
  CHECK(valueOf(answered("eigen", {{"A", "[2, i; -i, 2]"}}), "eigenvalues") == "[1, 3]");
  CHECK(valueOf(answered("eigen", {{"A", "[0, 1, 0; 0, 0, 1; 1, 0, 1]"}}), "eigenvalues")
            .starts_with(
                "[-0.232785615938384-0.792551992515448*i, -0.232785615938384+0.792551992515448*i, 1.46557123187"));
  // Two roots lie 10⁻¹⁵ apart.
  const auto roots = complexRoots(Univariate::fromHighestFirst({1, 0, 0, 0, -2'000'000'000'000, 4'000'000, -2}));
  REQUIRE(roots);
  CHECK(std::count_if(roots->begin(), roots->end(), std::mem_fn(&ComplexEstimate::isReal)) == 4);
}

TEST_CASE("a large matrix that is not symmetric has its planted eigenvalues", "[eigen]") {
  // With 1 below the diagonal and −1 above it, they are 2i·cos(kπ/31).
  const auto a =
      Matrix<Scalar>::generate(30, 30, [](std::size_t i, std::size_t j) { return (i == j + 1) - (j == i + 1); });
  const Report report = answered("eigen", {{"A", typed(a)}});
  CHECK(valueOf(report, "eigenvalues").find("+1.989738646") != std::string::npos);
  CHECK(valueOf(report, "diagonalizable") == "yes");
}

TEST_CASE("a form has its extremes on the sphere, and its working opens", "[eigen]") {
  const Report report = answered("eigen", {{"A", "2x^2 + 2y^2 + 2z^2 + 2xy + 2xz + 2yz"}});
  CHECK(valueOf(report, "minimum") == "1");
  CHECK(valueOf(report, "maximum") == "4");
  CHECK(opened(report) == "charpoly rank gram-schmidt rank ");
  CHECK(opened(answered("svd", {{"A", "[1, 1; 1, 1; 0, 0]"}, {"factors", "full"}})).starts_with("eigen charpoly"));
}

TEST_CASE("two forms are diagonalised at once", "[eigen]") {
  Random random(15);
  for (const std::size_t n : {1, 2, 3, 4, 14}) {
    const Matrix<Scalar> s = randomMatrix(random, n, n, 1) + Matrix<Scalar>::identity(n, 9);
    std::vector<Scalar> values(n);
    for (std::size_t k = 0; k < n; ++k) values[k] = k / 2;
    const Scalar sign = n == 3 ? -1 : 1;
    const Report report = answered("eigen", {{"A", typed(sign * congruent(Matrix<Scalar>::diagonalOf(values), s))},
                                             {"B", typed(sign * (s.transposed() * s))}});
    CHECK(std::abs((scalar(valueOf(report, "maximum")) - values.back()).toDouble()) < 1e-9);
    CHECK((n > 4 || opened(report).find("rank") != std::string::npos));
  }
  CHECK(answered("eigen", {{"A", "[1, 1, 0; 1, 0, 1; 0, 1, 3]"}, {"B", "[2, 1, 0; 1, 2, 0; 0, 0, 1]"}}).checks.size() ==
        2);
  CHECK(refused("eigen", {{"A", "x^2 - y^2"}, {"B", "xy"}}).input == "B");
}

}  // namespace quadrica::test
