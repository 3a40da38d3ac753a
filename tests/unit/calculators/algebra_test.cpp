#include <numeric>

#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

std::string value(const std::string& id, const InputTexts& inputs, const std::string& name) {
  return valueOf(answered(id, inputs), name);
}

std::string text(int n) { return std::to_string(n); }

}  // namespace

TEST_CASE("gcd normalises its answer in each ring", "[algebra]") {
  const auto gcdOf = [](const char* a, const char* b, const char* over = "") {
    return value("gcd", {{"a", a}, {"b", b}, {"over", over}}, "gcd");
  };
  CHECK(gcdOf("-1071", "462") == "21");
  CHECK(gcdOf("0", "-5") == "5");
  CHECK(gcdOf("0", "0") == "0");
  CHECK(gcdOf("2^600 - 1", "2^455 - 1") == "31");
  CHECK(gcdOf("11 + 3i", "1 + 8i") == "2+i");
  CHECK(gcdOf("-3i", "0", "Z[i]") == "3");
  CHECK(gcdOf("2x^2 - 2", "4x + 4") == "x+1");
  CHECK(gcdOf("t^500 - 1", "t^455 - 1", "Q") == "t^5-1");
  CHECK(gcdOf("x^2 + 1", "x + 1", "F2") == "x+1");
  CHECK(gcdOf("x^2 + 1", "x + 1", "F3") == "1");
  CHECK(value("gcd", {{"a", "-4"}, {"b", "6"}}, "lcm") == "12");
  CHECK(refused("gcd", {{"a", "1/2"}, {"b", "3"}}).input == "a");
  CHECK(refused("gcd", {{"a", "x"}, {"b", "y"}}).kind == ErrorKind::Domain);
  CHECK(refused("gcd", {{"a", "x"}, {"b", "2"}, {"over", "Z"}}).input == "over");
}

TEST_CASE("crt solves, or names two congruences that clash", "[algebra]") {
  CHECK(value("crt", {{"residues", "[29, 13, 5]"}, {"moduli", "[45, 22, 6]"}}, "x") == "299");
  CHECK(value("crt", {{"residues", "[-1]"}, {"moduli", "[-7]"}}, "x") == "6");
  const Report clash = answered("crt", {{"residues", "[1, 0, 2]"}, {"moduli", "[4, 5, 6]"}});
  CHECK(valueOf(clash, "solvable") == "no");
  CHECK(toText(clash.headline).ends_with("modulo 2."));
  CHECK(refused("crt", {{"residues", "[1, 2]"}, {"moduli", "[3]"}}).input == "moduli");
  CHECK(refused("crt", {{"residues", "[1, 2]"}, {"moduli", "[3, 0]"}}).span->position == 4);
}

TEST_CASE("factor handles units, signs, probable primes and its limit", "[algebra]") {
  CHECK(value("factor", {{"n", "-360"}}, "factors") == "[2, 3; 3, 2; 5, 1]");
  CHECK(value("factor", {{"n", "360"}}, "divisor_sum") == "1170");
  CHECK(value("factor", {{"n", "-1"}}, "unit") == "-1");
  CHECK(value("factor", {{"n", "2^128 + 1"}}, "factors") == "[59649589127497217, 1; 5704689200685129054721, 1]");
  CHECK(value("factor", {{"n", "30"}, {"over", "Z[i]"}}, "factors") == "[1+i, 2; 1+2*i, 1; 2+i, 1; 3, 1]");
  const Report probable = answered("factor", {{"n", "2^127 - 1"}});
  CHECK((valueOf(probable, "proven") == "no" && probable.warnings.size() == 1));
  CHECK(refused("factor", {{"n", "0"}}).kind == ErrorKind::Domain);
  const Error limit = refused("factor", {{"n", "12 * (2^9689 - 1)"}});
  CHECK((limit.kind == ErrorKind::Limit && limit.message.starts_with("After taking out 2^2 · 3,")));
}

TEST_CASE("every small Gaussian integer is factored", "[algebra]") {
  for (int code = 0; code < 13 * 13; ++code) {
    const int re = code % 13 - 6;
    const int im = code / 13 - 6;
    const int norm = re * re + im * im;
    if (norm == 0) continue;
    // The norms of the Gaussian primes in this square.
    const std::vector<int> primeNorms = {2, 5, 9, 13, 17, 29, 37, 41, 61};
    const bool isPrime = std::count(primeNorms.begin(), primeNorms.end(), norm) == 1;
    const InputTexts inputs = {{"n", text(re) + " + (" + text(im) + ")i"}, {"over", "Z[i]"}};
    REQUIRE(value("factor", inputs, "prime") == (isPrime ? "yes" : "no"));
  }
}

TEST_CASE("units finds the order that repeated multiplication does", "[algebra]") {
  for (int m = 1; m <= 200; ++m) {
    const int a = m * 5 / 7 + 1;
    int order = 1;
    for (int power = a % m; order <= m && power != 1 % m; power = power * a % m) ++order;
    INFO(m);
    REQUIRE(value("units", {{"m", text(m)}, {"element", text(a)}}, "element_order") ==
            (std::gcd(a, m) == 1 ? text(order) : "(none)"));
  }
  CHECK(value("units", {{"m", "851736"}}, "structure") == "[2, 2, 2, 2, 16962]");
  // 5 is the least primitive root modulo 40487, but none modulo its square.
  CHECK(value("units", {{"m", "40487^2"}}, "generators") == "[40492]");
  CHECK(value("units", {{"m", "12"}, {"element", "5"}}, "cosets") == "[1, 5; 7, 11]");
  CHECK(refused("units", {{"m", "0"}}).input == "m");
}

TEST_CASE("kronecker tells the symbol from being a square", "[algebra]") {
  for (int a = -9; a <= 9; ++a) {
    for (int n = -12; n <= 12; ++n) REQUIRE(!answered("kronecker", {{"a", text(a)}, {"n", text(n)}}).steps.empty());
  }
  const Report report = answered("kronecker", {{"a", "2"}, {"n", "15"}});
  CHECK((valueOf(report, "symbol") == "1" && valueOf(report, "is_square") == "no"));
  CHECK(value("kronecker", {{"a", "3"}, {"n", "2^1279 - 1"}}, "symbol") == "-1");
}

TEST_CASE("padic expands, decides squares and lifts roots", "[algebra]") {
  CHECK(value("padic", {{"x", "-351/76"}, {"p", "3"}}, "digits") == "[2, 2, 0, 1, 0, 1, 1, 1]");
  CHECK(value("padic", {{"x", "2"}, {"p", "7"}, {"digits", "5"}}, "root_digits") == "[3, 1, 2, 6, 1]");
  CHECK(value("padic", {{"x", "0"}, {"p", "5"}}, "valuation") == "infinite");
  for (int odd = -15; odd <= 15; odd += 2) {
    CHECK(value("padic", {{"x", text(odd) + "/36"}, {"p", "2"}}, "is_square") == ((odd + 16) % 8 == 1 ? "yes" : "no"));
  }
  CHECK(value("padic", {{"x", "8"}, {"p", "2"}}, "is_square") == "no");
  CHECK(refused("padic", {{"x", "2"}, {"p", "9"}}).message == "9 is not a prime. The next prime is 11.");
}

TEST_CASE("rsa decrypts every message and refuses broken keys", "[algebra]") {
  const auto key = [](int p, int q, int e, int message) {
    return InputTexts{{"p", text(p)}, {"q", text(q)}, {"e", text(e)}, {"message", text(message)}};
  };
  CHECK(value("rsa", key(61, 53, 17, 65), "d") == "413");
  CHECK(value("rsa", key(2, 3, 1, 5), "cipher") == "5");
  for (int m = 0; m < 55; ++m) REQUIRE(value("rsa", key(5, 11, 3, m), "cipher") == text(m * m * m % 55));
  CHECK(refused("rsa", key(5, 5, 3, 1)).input == "q");
  CHECK(refused("rsa", key(6, 5, 3, 1)).input == "p");
  CHECK(refused("rsa", key(5, 7, 3, 1)).message.ends_with("Try e = 5."));
  CHECK(refused("rsa", key(5, 11, 3, 55)).input == "message");
}

TEST_CASE("smith and complete-basis answer for degenerate input", "[algebra]") {
  CHECK(value("smith", {{"A", "[2, 4, 4; -6, 6, 12; 10, -4, -16]"}}, "invariants") == "[2, 6, 12]");
  CHECK(value("smith", {{"A", "[0, 0; 0, 0]"}}, "D") == "[0, 0; 0, 0]");
  CHECK(value("smith", {{"A", "[2^40, 0; 0, -6]"}}, "invariants") == "[2, 3298534883328]");
  CHECK(value("complete-basis", {{"v", "(0, 0, -1)"}}, "primitive") == "yes");
  CHECK(value("complete-basis", {{"v", "(0, 0)"}}, "primitive") == "no");
  CHECK(value("complete-basis", {{"v", "(4, 6)"}}, "T") == "(none)");
}

}  // namespace quadrica::test
