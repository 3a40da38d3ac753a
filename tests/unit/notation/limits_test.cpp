#include "base/work.hpp"
#include "notation/reading.hpp"

namespace quadrica::test {

TEST_CASE("work is counted toward every allowance around it", "[limits]") {
  const WorkAllowance outer(100, "outer");
  const auto refusal = [](std::int64_t allowed, std::uint64_t steps) -> std::string {
    const WorkAllowance inner(allowed, "inner");
    try {
      spend(steps);
    } catch (const Error& error) {
      return error.message;
    }
    return "none";
  };
  CHECK(refusal(30, 30) == "none");
  CHECK(refusal(30, 31) == "inner");
  CHECK(outer.spent() == 60);
  CHECK(refusal(50, 41) == "outer");
}

TEST_CASE("what students bring lies below the limits", "[limits]") {
  Random random(4);
  const auto letters = [](std::size_t size) {
    return typed(Matrix<Scalar>::generate(size, size, [&](std::size_t i, std::size_t j) {
      return Scalar::letter("a" + std::to_string(10 * i + j + 11));
    }));
  };
  const auto roots =
      Matrix<Scalar>::generate(5, 5, [&](std::size_t, std::size_t) { return squareRoot(random.between(1, 7)); });
  const auto shifted = randomSymmetric(random, 7) - Matrix<Scalar>::identity(7, Scalar::letter("t"));
  answered("det", {{"A", letters(5)}});
  answered("charpoly", {{"A", letters(4)}});
  answered("inverse", {{"A", letters(3)}});
  answered("inverse", {{"A", typed(roots)}});
  answered("det", {{"A", typed(shifted)}});
  CHECK(reading(InputKind::Number, "(x+y+z)^20 - (z+y+x)^20") == "0");
  CHECK(reading(InputKind::Number, "1e99999 / 10^99998") == "10");
}

TEST_CASE("a matrix that is too large for its calculator is marked", "[limits]") {
  Random random(5);
  const std::string large = typed(randomMatrix(random, 300, 300));
  const Error error = refused("inverse", {{"A", large}});
  CHECK(error.kind == ErrorKind::Limit);
  CHECK(error.input == "A");
  CHECK(valueOf(answered("rank", {{"A", large}}), "rank") == "300");
}

}  // namespace quadrica::test
