#include "base/text.hpp"
#include "math/numbers/primes.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

std::string valuesOf(const std::string& id, const InputTexts& inputs, const std::vector<std::string>& names) {
  const Report report = answered(id, inputs);
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : " | ") + valueOf(report, name);
  return text;
}

std::string senses(const std::string& f, const std::string& g) {
  return valuesOf("bqf-equivalent", {{"f", f}, {"g", g}}, {"proper", "classical", "geometric"});
}

std::string solutions(const std::string& f, const std::string& n) {
  return valuesOf("bqf-represent", {{"f", f}, {"n", n}}, {"solvable", "primitive", "solutions"});
}

std::string automorphs(const std::string& f) { return valuesOf("bqf-automorphs", {{"f", f}}, {"order", "improper"}); }

}  // namespace

TEST_CASE("the steps of composition hold every form of the course's example", "[binary]") {
  const std::string text = toText(answered("bqf-compose", {{"f", "[2,1,21]"}, {"g", "[2,1,21]"}}));
  for (const char* form :
       {"[31, 53, 24]", "[62, 53, 12]", "[12, −53, 62]", "[12, −5, 4]", "[4, 5, 12]", "[4, −3, 11]"}) {
    CHECK(text.find(form) != std::string::npos);
  }
}

TEST_CASE("reduction gives both cycles and handles square discriminants", "[binary]") {
  CHECK(valuesOf("bqf-reduce", {{"f", "[2,6,3]"}}, {"cycle", "zagier_cycle"}) ==
        "[-1, 2, 2; 2, 2, -1] | [2, 6, 3; 3, 6, 2]");
  CHECK(valuesOf("bqf-reduce", {{"f", "[12,-36,27]"}}, {"reduced", "content"}) == "[3, 0, 0] | 3");
  CHECK(valuesOf("bqf-reduce", {{"f", "[1,0,-1]"}}, {"reduced"}) == "[1, 2, 0]");
}

TEST_CASE("the three equivalences are told apart", "[binary]") {
  CHECK(senses("[1,4,1]", "[2,6,3]") == "no | no | yes");
  CHECK(senses("[2,1,3]", "[2,-1,3]") == "no | yes | no");
  CHECK(senses("[2,1,3]", "[-2,1,-3]") == "no | no | yes");
  CHECK(senses("[2,1,3]", "[-2,-1,-3]") == "no | no | no");
  CHECK(senses("[2,5,0]", "[3,5,0]") == "no | yes | yes");
  CHECK(senses("[1,0,3]", "[2,2,2]") == "no | no | no");
  CHECK(senses("[1, 0, -(10^200 + 7)]", "[1 - 49(10^200 + 7), -14(10^200 + 7), -(10^200 + 7)]") == "yes | yes | yes");
  CHECK(senses("[1, 0, -10(10^99 + 1)]", "[2, 0, -5(10^99 + 1)]") == "no | no | no");
}

TEST_CASE("automorphs and representations of every kind of form", "[binary]") {
  CHECK(automorphs("[3,3,3]") == "6 | yes");
  CHECK(automorphs("[-1,0,-1]") == "4 | yes");
  CHECK(automorphs("[3,13,-5]") == "infinite | no");
  CHECK(automorphs("[2,5,0]") == "2 | no");
  CHECK(automorphs("[4,12,9]") == "infinite | yes");
  CHECK(solutions("[1,4,1]", "4") == "yes | no | [2, 0]");
  CHECK(solutions("[1,0,-2]", "7") == "yes | yes | [3, -1; 3, 1]");
  CHECK(solutions("[2,0,1]", "16") == "yes | no | [0, -4; 0, 4]");
  CHECK(solutions("[1,0,-1]", "0") == "yes | yes | [0, 0; 1, -1; 1, 1]");
  CHECK(solutions("[1,0,5]", "7") == "no | no | []");
  CHECK(solutions("[1,0,2^60]", "2^62") == "yes | no | [-2147483648, 0; 0, -2; 0, 2; 2147483648, 0]");
  CHECK(solutions("[1,0,-(10^100 + 7)]", "1") == "yes | yes | [1, 0]");
  CHECK(solutions("[2,0,2]", "7") == "no | no | []");
  CHECK(solutions("[10^80 + 1, 3, 10^90]", "10^80 + 7 + 4*10^90") == "yes | yes | [-1, -2; 1, 2]");
}

TEST_CASE("units, Pell's equation and ideals", "[binary]") {
  CHECK(valuesOf("pell", {{"d", "61"}}, {"x", "y", "negative"}) == "1766319049 | 226153980 | yes");
  CHECK(valuesOf("pell", {{"d", "7"}}, {"x", "y", "period"}) == "8 | 3 | [1, 1, 1, 4]");
  CHECK(valuesOf("pell", {{"d", "10^300 - 1"}}, {"y", "negative"}) == "1 | no");
  CHECK(valuesOf("quadratic-order", {{"discriminant", "208"}}, {"t", "u", "norm", "conductor"}) == "1298 | 90 | 1 | 4");
  const auto ideal = [](const char* discriminant, const char* generators) {
    return valuesOf("quadratic-order", {{"discriminant", discriminant}, {"ideal", generators}},
                    {"principal", "ideal_norm"});
  };
  CHECK(ideal("-20", "[2, 1+sqrt(-5)]") == "no | 2");
  CHECK(ideal("12", "[2, 1+sqrt(3)]") == "yes | 2");
  CHECK(ideal("-12", "[2, 1+sqrt(-3)]") == "no | 2");
  CHECK(ideal("5", "[2, w]") == "yes | 1");
}

TEST_CASE("the key exchange agrees, and draws what is left out", "[binary]") {
  CHECK(valuesOf("diffie-hellman", {{"g", "[2,1,21]"}, {"a", "4"}, {"b", "7"}}, {"public_a", "public_b", "shared"}) ==
        "[3, 1, 14] | [3, -1, 14] | [6, -1, 7]");
  const Report made = answered("diffie-hellman", {{"bits", "200"}});
  const Integer p = -Integer::parse(valueOf(made, "discriminant"));
  CHECK(p.bitLength() == 200);
  CHECK(isProbablePrime(p));
  CHECK(valueOf(made, "secret_a") != valueOf(made, "secret_b"));
  const std::string base = "[2, 1, 2^200 + 1]";
  const std::string sent = valuesOf("bqf-power", {{"f", base}, {"n", "54321"}}, {"form"});
  CHECK(valuesOf("discrete-log", {{"g", base}, {"f", sent}}, {"n"}) == "54321");
}

TEST_CASE("binary forms outside a calculator's domain are refused by name", "[binary]") {
  const auto refusal = [](const std::string& id, const InputTexts& inputs) {
    const Error error = refused(id, inputs);
    return std::string(toString(error.kind)) + " " + error.input;
  };
  CHECK(refusal("bqf-compose", {{"f", "[1,0,5]"}, {"g", "[1,0,6]"}}) == "domain g");
  CHECK(refusal("bqf-power", {{"f", "[2,2,2]"}, {"n", "2"}}) == "domain f");
  CHECK(refusal("class-group", {{"discriminant", "-5"}}) == "domain discriminant");
  CHECK(refusal("quadratic-order", {{"discriminant", "16"}}) == "domain discriminant");
  CHECK(refusal("class-group", {{"discriminant", "-10^30"}}) == "limit discriminant");
  CHECK(refusal("pell", {{"d", "49"}}) == "domain d");
  CHECK(refusal("quadratic-order", {{"discriminant", "-20"}, {"ideal", "[2, sqrt(5)]"}}) == "domain ideal");
  CHECK(refusal("diffie-hellman", {{"g", "[1,4,1]"}}) == "domain g");
}

TEST_CASE("no small form makes a calculator fail its own checks", "[binary]") {
  Random random(9);
  const auto number = [&](int bound) { return std::to_string(random.between(-bound, bound)); };
  for (int round = 0; round < 300; ++round) {
    const std::string a = number(5);
    const std::string b = number(5);
    const std::string c = number(5);
    const std::string f = "[" + join({a, b, c}, ",") + "]";
    const std::string g = "[" + join({c, b, a}, ",") + "]";
    const std::pair<const char*, InputTexts> calls[] = {{"bqf-reduce", {{"f", f}}},
                                                        {"bqf-automorphs", {{"f", f}}},
                                                        {"bqf-equivalent", {{"f", f}, {"g", g}}},
                                                        {"bqf-compose", {{"f", f}, {"g", g}}},
                                                        {"discrete-log", {{"f", f}, {"g", g}}},
                                                        {"bqf-power", {{"f", f}, {"n", number(9)}}},
                                                        {"bqf-represent", {{"f", f}, {"n", number(20)}}}};
    for (const auto& [id, inputs] : calls) {
      const Report report = calculate(id, inputs);
      INFO(id << f << (report.error ? report.error->message : ""));
      REQUIRE((report.error ? report.error->kind == ErrorKind::Domain : !report.steps.empty()));
    }
  }
}

}  // namespace quadrica::test
