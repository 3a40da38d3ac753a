#include "base/limits.hpp"
#include "calculators/algebra/integer_figures.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/wording.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kTracedBits = 100;
constexpr int kTracedDegree = 8;

using Row = EuclidRow<Scalar>;

bool isTraced(const EuclideanRing& ring, const Scalar& a, const Scalar& b) {
  if (std::max(longestBits(a), longestBits(b)) > kTracedBits) return false;
  return !ring.isPolynomials() || (std::min(ring.size(a), ring.size(b)) <= kTracedDegree + 1 &&
                                   std::max(ring.size(a), ring.size(b)) <= 3 * kTracedDegree + 1);
}

const char* howToDivide(const EuclideanRing& ring, const Scalar& a, const Scalar& b) {
  if (ring.isPolynomials()) return "Long division leaves a remainder of lower degree, so this ends.";
  if (!ring.isIntegers()) {
    return "Divide as complex numbers and round both parts. The remainder then has at most half the norm.";
  }
  return a.sign() < 0 || b.sign() < 0 ? "Signs do not matter for divisibility, so start with the absolute values."
                                      : "Each remainder is smaller than the one before, so this ends.";
}

Formula combination(const Row& row) {
  const Formula sum = sumOf({multipleOf(row.u, math("a")), multipleOf(row.v, math("b"))});
  return math("# = #", row.remainder, sum);
}

/// Beyond classroom size there are no rows.
void writeSteps(Answer& answer, const std::vector<Row>& rows, const Row& gcd, const char* division) {
  if (rows.empty()) {
    answer.step("run-extended-euclidean", "Run the extended Euclidean algorithm",
                prose("Divide with remainder until nothing is left, and carry each remainder along as $ua + vb$. The "
                      "divisions are too many or too long to show."));
    return;
  }
  if (rows.size() == 2) {
    answer.step("no-division-needed", "No division is needed",
                prose("Everything divides $b = 0$, so the common divisors are those of $a$."));
  }
  std::vector<Formula> divisions;
  std::vector<std::vector<Formula>> table;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const auto shown = [&](std::size_t i) {
      return i + 2 == rows.size() ? Formula::marked(toFormula(rows[i].remainder)) : toFormula(rows[i].remainder);
    };
    if (k + 1 < rows.size()) {
      table.push_back(
          {k < 2 ? Formula() : toFormula(rows[k].quotient), shown(k), toFormula(rows[k].u), toFormula(rows[k].v)});
    }
    if (k < 2) continue;
    const bool isMarked = k + 2 == rows.size();
    const Formula rest = asFactor(toFormula(rows[k].remainder));
    divisions.push_back(math("# = # · # + #", rows[k - 2].remainder, asFactor(toFormula(rows[k].quotient)),
                             asFactor(toFormula(rows[k - 1].remainder)), isMarked ? Formula::marked(rest) : rest));
  }
  if (!divisions.empty()) {
    answer.step("divide-remainder-until", "Divide with remainder until nothing is left",
                prose("Dividend and divisor have the same common divisors as divisor and remainder. # The last divisor "
                      "is a gcd.",
                      division),
                abridged(std::move(divisions)));
    answer.step("write-remainder-as", prose("Write each remainder $r$ as $ua + vb$"),
                prose("Start with $a$ and $b$ themselves. Each further row is the row two above it minus the quotient "
                      "$q$ times the row above it."),
                {abridgedTable({math("q"), math("r"), math("u"), math("v")}, table)});
  }
  const Row& last = rows[rows.size() - 2];
  if (last.remainder != gcd.remainder) {
    answer.step("multiply-unit", prose("Multiply by the unit $#$", gcd.remainder / last.remainder),
                "A unit does not change divisibility. This one brings the gcd to its standard form.",
                {combination(gcd)});
  }
}

void run(const Inputs& inputs, Answer& answer) {
  const Scalar& a = inputs.number("a");
  const Scalar& b = inputs.number("b");
  const EuclideanRing ring = euclideanRingOf(inputs, {"a", "b"});
  if (ring.isPolynomials() && ring.size(a) + ring.size(b) > limits::kDegree + 2) {
    throw Error(ErrorKind::Limit, "The two degrees together may be at most " + std::to_string(limits::kDegree) + ".");
  }
  if (inputs.domain().isField() && inputs.has("over") && !a.hasLetters() && !b.hasLetters()) {
    answer.warn(prose("Over a field every number but 0 is a unit. For the gcd of whole numbers, choose $ℤ$."));
  }
  std::vector<Row> rows;
  const Row gcd = ring.bezout(a, b, isTraced(ring, a, b) ? &rows : nullptr);
  if (answer.wantsSteps()) writeSteps(answer, rows, gcd, howToDivide(ring, a, b));
  if (ring.isIntegers()) {
    drawSquares(answer, rows);
  } else if (!ring.isPolynomials()) {
    drawMultiples(answer, Gaussian::of(a), Gaussian::of(b), Gaussian::of(gcd.remainder));
  }
  stateNormalisation(answer, ring, "a gcd");

  answer.main("gcd", "Greatest common divisor", math("\\op{gcd}(a, b)"), gcd.remainder);
  answer.result("u", "Bézout coefficient of a", math("u"), gcd.u);
  answer.result("v", "Bézout coefficient of b", math("v"), gcd.v).note = prose("So $#$.", combination(gcd));
  const auto part = [&](const Scalar& x) { return x.isZero() ? x : ring.quotient(x, gcd.remainder); };
  answer.result("lcm", "Least common multiple", math("\\op{lcm}(a, b)"), ring.normalised(part(a) * b));
  if (gcd.remainder == 1) answer.headline(prose("$a$ and $b$ are coprime."));

  answer.check(prose("The gcd divides $a$ and $b$."), part(a) * gcd.remainder == a && part(b) * gcd.remainder == b);
  answer.check(prose("$ua + vb$ is the gcd, so every common divisor divides it."),
               gcd.u * a + gcd.v * b == gcd.remainder);
}

const Registration kGcd({
    .id = "gcd",
    .title = "Greatest common divisor",
    .chapter = Chapter::Algebra,
    .order = 10,
    .summary = "Runs Euclid’s algorithm on integers, Gaussian integers or polynomials, and writes the gcd as ua + vb.",
    .keywords = {"Euclid", "Bézout", "extended Euclidean algorithm", "lcm", "hcf", "coprime", "modular inverse"},
    .phrases = {{"gcd", "gcd"},
                {"greatest common divisor", "gcd"},
                {"lcm", "lcm"},
                {"least common multiple", "lcm"},
                {"hcf", "gcd"},
                {"gcf", "gcd"},
                {"highest common factor", "gcd"},
                {"greatest common factor", "gcd"},
                {"lowest common multiple", "lcm"},
                {"euclidean algorithm", "gcd"},
                {"bezout"}},
    .inputs = {{.name = "a", .label = "a", .kind = InputKind::Number, .entries = Entries::Letters},
               {.name = "b", .label = "b", .kind = InputKind::Number, .entries = Entries::Letters},
               euclideanRingInput()},
    .values = {{"gcd", "The greatest common divisor: not negative, in the first quadrant, or monic."},
               {"u", "With v, a solution of ua + vb = gcd."},
               {"v", "See u."},
               {"lcm", "The least common multiple, normalised like the gcd."}},
    .presets = {{"Two integers", {{"a", "252"}, {"b", "105"}}},
                {"Fibonacci numbers, the slowest case", {{"a", "89"}, {"b", "55"}}},
                {"Gaussian integers", {{"a", "11 + 3i"}, {"b", "1 + 8i"}, {"over", "Z[i]"}}},
                {"Polynomials over ℚ", {{"a", "x^4 - 1"}, {"b", "x^3 + 2x^2 - x - 2"}, {"over", "Q[x]"}}},
                {"Polynomials modulo 5", {{"a", "x^3 + x + 2"}, {"b", "x^2 + 4"}, {"over", "F5[x]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
