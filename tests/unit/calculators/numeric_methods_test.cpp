#include <cmath>

#include "calculators/kit/estimates.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

Matrix<Scalar> matrixOf(const Report& report, const std::string& name) { return matrix(valueOf(report, name)); }

}  // namespace

TEST_CASE("QR by Gram–Schmidt is thin, and its diagonal positive", "[methods]") {
  const Report report = answered("qr", {{"A", "[-4, 1; 0, 0; 3, 2]"}, {"method", "Gram-Schmidt"}});
  CHECK(valueOf(report, "R") == "[5, 2/5; 0, 11/5]");
  CHECK(refused("qr", {{"A", "[1, 2; 2, 4]"}, {"method", "Gram-Schmidt"}}).message.starts_with("Column 2 depends"));
  Random random(2);
  const Report large = answered("qr", {{"A", typed(randomMatrix(random, 15, 4))}, {"method", "Gram-Schmidt"}});
  CHECK(matrixOf(large, "Q").columns() == 4);
  for (const Scalar& entry : matrixOf(large, "R").diagonal()) CHECK(entry.sign() > 0);
}

TEST_CASE("both methods of least squares agree", "[methods]") {
  const Report normal =
      answered("least-squares", {{"A", "x + y = 1, x - y = 0, 2x + y = 3"}, {"method", "normal equations"}});
  CHECK(valueOf(normal, "normal_matrix") == "[6, 2; 2, 3]");
  CHECK(valueOf(normal, "x") ==
        valueOf(answered("least-squares", {{"A", "[1, 1; 1, -1; 2, 1]"}, {"b", "(1, 0, 3)"}}), "x"));
  CHECK(valueOf(answered("distance", {{"A", "[1; 1]"}, {"b", "(2, 0)"}}), "perpendicular") == "[1, -1]");
}

TEST_CASE("Jacobi’s method uses the old values only", "[methods]") {
  const InputTexts inputs{{"A", "4x + y = 6, x + 3y = 7"}, {"method", "Jacobi"}, {"iterations", "2"}};
  CHECK(valueOf(answered("gauss-seidel", inputs), "x") == "[11/12, 11/6]");
  // Positive definite, so Gauss–Seidel converges, but Jacobi does not.
  const std::string a = "[3, 2, 2; 2, 3, 2; 2, 2, 3]";
  CHECK(valueOf(answered("gauss-seidel", {{"A", a}, {"b", "(1, 2, 3)"}}), "converges") == "yes");
  CHECK(valueOf(answered("gauss-seidel", {{"A", a}, {"b", "(1, 2, 3)"}, {"method", "Jacobi"}}), "spectral_radius") ==
        "4/3");
}

TEST_CASE("the sweeps take square roots", "[methods]") {
  const Report report =
      answered("gauss-seidel", {{"A", "[2, sqrt(2); 1, 2]"}, {"b", "(sqrt(3), 0)"}, {"iterations", "1"}});
  CHECK(matrixOf(report, "x") == matrix("[sqrt(3)/2, -sqrt(3)/4]"));
  CHECK(scalar(valueOf(report, "spectral_radius")) == scalar("sqrt(2)/4"));
  CHECK(valueOf(answered("gauss-seidel",
                         {{"A", "[3, sqrt(2), 1; 1, 4, sqrt(3); 1, 1, 3]"}, {"b", "(1, 1, 1)"}, {"method", "Jacobi"}}),
                "converges") == "yes");
}

TEST_CASE("the power and QR iterations follow their definitions", "[methods]") {
  const Report power = answered("eigen-iteration", {{"A", "[1, 1; 1, 0]"}, {"x0", "(1, 0)"}, {"iterations", "5"}});
  CHECK(valueOf(power, "x") == "[8, 5]");
  CHECK(valueOf(power, "rayleigh") == "144/89");
  CHECK(answered("eigen-iteration", {{"A", "[2, 1; 1, 2]"}, {"x0", "(1, -1)"}}).warnings.size() == 1);
  CHECK(refused("eigen-iteration", {{"A", "[0, 1; 0, 0]"}}).input == "x0");
  const auto qr = [](const char* a, const char* steps) {
    return answered("eigen-iteration", {{"A", a}, {"method", "QR"}, {"iterations", steps}});
  };
  CHECK(valueOf(qr("[2, 1; 1, 2]", "1"), "iterate") == "[14/5, 3/5; 3/5, 6/5]");
  CHECK(valueOf(qr("[1, 1; 1, 1]", "3"), "iterate") == "[2, 0; 0, 0]");
  CHECK(qr("[0, 1; 1, 0]", "4").warnings.size() == 1);
}

TEST_CASE("an enclosure with no right digit is not shown as a number", "[methods]") {
  const Report report = answered("norms", {{"A", "[sqrt(2), sqrt(3); sqrt(2), sqrt(3)+1e-13]"}});
  CHECK(std::abs(scalar(valueOf(report, "condition")).toDouble() / 7.0710678118657e13 - 1) < 1e-9);
  CHECK(valueOf(answered("norms", {{"A", "[sqrt(2), sqrt(3); sqrt(10), sqrt(15)+1e-13]"}}), "condition") == "(none)");
  CHECK(toText(decimalFormula(Estimate::around(30, 20))) == "30 ± 23");
  CHECK(toText(decimalFormula(Estimate::around(1, 20))) == "0 ± 22");
}

}  // namespace quadrica::test
