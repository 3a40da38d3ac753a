#include "base/limits.hpp"
#include "base/text.hpp"
#include "calculators/algebra/integer_figures.hpp"
#include "calculators/algebra/integer_inputs.hpp"
#include "calculators/algebra/wording.hpp"
#include "calculators/kit/calculator.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kTracedBits = 100;
constexpr int kTracedDegree = 8;

using Row = EuclidRow<Scalar>;

/// A run of the algorithm with its elements as scalars, whatever the ring.
struct Outcome {
  Row gcd;
  /// Empty beyond classroom size.
  std::vector<Row> rows;
  /// a and b divided by the gcd.
  Scalar aPart;
  Scalar bPart;
  /// How the ring divides with remainder.
  Prose division;
};

template <class R, class ToScalar>
Outcome outcomeOf(const R& a, const R& b, const EuclidRow<R>& gcd, const std::vector<EuclidRow<R>>& rows,
                  ToScalar toScalar) {
  const auto converted = [&](const EuclidRow<R>& row) {
    return Row{toScalar(row.remainder), toScalar(row.u), toScalar(row.v), toScalar(row.quotient)};
  };
  Outcome outcome{converted(gcd)};
  for (const EuclidRow<R>& row : rows) outcome.rows.push_back(converted(row));
  if (!gcd.remainder.isZero()) {
    outcome.aPart = toScalar(a / gcd.remainder);
    outcome.bPart = toScalar(b / gcd.remainder);
  }
  return outcome;
}

bool isShort(const Scalar& a, const Scalar& b) { return std::max(longestBits(a), longestBits(b)) <= kTracedBits; }

Outcome inIntegers(Answer& answer, const Integer& a, const Integer& b) {
  std::vector<EuclidRow<Integer>> rows;
  EuclidRow<Integer> gcd;
  if (isShort(a, b)) {
    gcd = euclid(a, b, &rows);
  } else {
    const Bezout bezout = extendedGcd(a, b);
    gcd = {bezout.gcd, bezout.u, bezout.v};
  }
  drawSquares(answer, rows);
  Outcome outcome = outcomeOf(a, b, gcd, rows, [](const Integer& n) { return Scalar(n); });
  outcome.division = a < 0 || b < 0 ? "Signs do not matter for divisibility, so start with the absolute values."
                                    : "Each remainder is smaller than the one before, so this ends.";
  return outcome;
}

Outcome inGaussians(Answer& answer, const Scalar& first, const Scalar& second) {
  const Gaussian a = Gaussian::of(first);
  const Gaussian b = Gaussian::of(second);
  std::vector<EuclidRow<Gaussian>> rows;
  const EuclidRow<Gaussian> gcd = euclid(a, b, isShort(first, second) ? &rows : nullptr);
  drawMultiples(answer, a, b, gcd.remainder);
  answer.convention(
      prose("In $ℤ[i]$ a gcd is fixed only up to the units $±1$ and $±i$. The one shown has a positive real part and "
            "an imaginary part that is not negative."));
  Outcome outcome = outcomeOf(a, b, gcd, rows, [](const Gaussian& z) { return z.toScalar(); });
  outcome.division = "Divide as complex numbers and round both parts. The remainder then has at most half the norm.";
  return outcome;
}

Outcome inPolynomials(Answer& answer, const Scalar& first, const Scalar& second, const std::string& letter) {
  const Univariate a = Univariate::in(letter, first.numerator());
  const Univariate b = Univariate::in(letter, second.numerator());
  if (a.degree() + b.degree() > limits::kDegree) {
    throw Error(ErrorKind::Limit, "The two degrees together may be at most " + std::to_string(limits::kDegree) + ".");
  }
  std::vector<EuclidRow<Univariate>> rows;
  const bool traced = isShort(first, second) && std::min(a.degree(), b.degree()) <= kTracedDegree &&
                      std::max(a.degree(), b.degree()) <= 3 * kTracedDegree;
  const EuclidRow<Univariate> gcd = euclid(a, b, traced ? &rows : nullptr);
  answer.convention("A gcd of polynomials is fixed only up to a constant factor. The one shown is monic.");
  Outcome outcome = outcomeOf(a, b, gcd, rows, [&](const Univariate& f) {
    Polynomial sum;
    for (int k = 0; k <= f.degree(); ++k) {
      sum += Polynomial(f.coefficient(k), k == 0 ? Monomial() : Monomial{{letter, k}});
    }
    return Scalar(sum);
  });
  outcome.division = "Long division leaves a remainder of lower degree, so this ends.";
  return outcome;
}

Outcome inSuitableRing(const Inputs& inputs, Answer& answer) {
  const Scalar& a = inputs.number("a");
  const Scalar& b = inputs.number("b");
  const std::vector<std::string> letters = lettersOf({a, b});
  const bool overField = inputs.has("over") ? inputs.domain().isField() : !letters.empty();
  for (const char* name : {"a", "b"}) {
    const Scalar& x = inputs.number(name);
    if (!x.isPolynomial()) inputs.refuse(name, "This divides by a letter, so it is not a polynomial.");
    if (x.hasLetters() && letters.size() > 1) {
      inputs.refuse(name,
                    "Euclid’s algorithm needs polynomials in one letter, but here are " + listInWords(letters) + ".");
    }
    if (overField) continue;
    if (x.hasLetters()) {
      inputs.refuse("over",
                    "Polynomials can be divided with remainder only over a field. Choose Q, or F7 and the like.");
    }
    inputs.blaming(
        name, [&] { return Domain{x.isReal() ? Domain::Kind::Integers : Domain::Kind::GaussianIntegers}.element(x); });
  }
  if (overField) {
    if (letters.empty()) {
      answer.warn(prose("Over a field every number but 0 is a unit. For the gcd of whole numbers, choose $ℤ$."));
    }
    return inPolynomials(answer, a, b, letters.empty() ? "x" : letters[0]);
  }
  const bool isGaussian = inputs.domain().kind == Domain::Kind::GaussianIntegers || !a.isReal() || !b.isReal();
  return isGaussian ? inGaussians(answer, a, b) : inIntegers(answer, a.integer(), b.integer());
}

Formula combination(const Row& row) {
  const Formula sum = sumOf({multipleOf(row.u, math("a")), multipleOf(row.v, math("b"))});
  return math("# = #", row.remainder, sum);
}

void writeSteps(Answer& answer, const Outcome& outcome) {
  const std::vector<Row>& rows = outcome.rows;
  if (rows.empty()) {
    answer.step("Run the extended Euclidean algorithm",
                prose("Divide with remainder until nothing is left, and carry each remainder along as $ua + vb$. The "
                      "divisions are too many or too long to show."));
    return;
  }
  if (rows.size() == 2) {
    answer.step("No division is needed", prose("Everything divides $b = 0$, so the common divisors are those of $a$."));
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
    answer.step("Divide with remainder until nothing is left",
                prose("Dividend and divisor have the same common divisors as divisor and remainder. # The last divisor "
                      "is a gcd.",
                      outcome.division),
                abridged(std::move(divisions)));
    answer.step(prose("Write each remainder $r$ as $ua + vb$"),
                prose("Start with $a$ and $b$ themselves. Each further row is the row two above it minus the quotient "
                      "$q$ times the row above it."),
                {abridgedTable({math("q"), math("r"), math("u"), math("v")}, table)});
  }
  const Row& last = rows[rows.size() - 2];
  if (last.remainder != outcome.gcd.remainder) {
    answer.step(prose("Multiply by the unit $#$", outcome.gcd.remainder / last.remainder),
                "A unit does not change divisibility. This one brings the gcd to its standard form.",
                {combination(outcome.gcd)});
  }
}

void run(const Inputs& inputs, Answer& answer) {
  const Scalar& a = inputs.number("a");
  const Scalar& b = inputs.number("b");
  const Outcome outcome = inSuitableRing(inputs, answer);
  const Row& gcd = outcome.gcd;
  if (answer.wantsSteps()) writeSteps(answer, outcome);

  answer.main("gcd", "Greatest common divisor", math("\\op{gcd}(a, b)"), gcd.remainder);
  answer.result("u", "Bézout coefficient of a", math("u"), gcd.u);
  answer.result("v", "Bézout coefficient of b", math("v"), gcd.v).note = prose("So $#$.", combination(gcd));
  const Scalar multiple = outcome.aPart * b;
  const bool isPolynomial =
      multiple.hasLetters() || inputs.domain().isModular() || (inputs.has("over") && inputs.domain().isField());
  const Scalar unit = multiple.isZero() ? Scalar(1)
                      : isPolynomial    ? multiple.numerator().leadingCoefficient().inverse()
                                        : normalisingUnit(Gaussian::of(multiple)).toScalar();
  answer.result("lcm", "Least common multiple", math("\\op{lcm}(a, b)"), multiple * unit);
  if (gcd.remainder == 1) answer.headline(prose("$a$ and $b$ are coprime."));

  answer.check(prose("The gcd divides $a$ and $b$."),
               outcome.aPart * gcd.remainder == a && outcome.bPart * gcd.remainder == b);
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
    .inputs = {{.name = "a", .label = "a", .kind = InputKind::Number, .entries = Entries::Letters},
               {.name = "b", .label = "b", .kind = InputKind::Number, .entries = Entries::Letters},
               inferredRingInput(
                   {"Z", "Z[i]", "Q", "F7"},
                   "Z or Z[i]; for polynomials Q or a field such as F7. Left empty, it follows a and b.")},
    .values = {{"gcd", "The greatest common divisor: not negative, in the first quadrant, or monic."},
               {"u", "With v, a solution of ua + vb = gcd."},
               {"v", "See u."},
               {"lcm", "The least common multiple, normalised like the gcd."}},
    .presets = {{"Two integers", {{"a", "252"}, {"b", "105"}}},
                {"Fibonacci numbers, the slowest case", {{"a", "89"}, {"b", "55"}}},
                {"Gaussian integers", {{"a", "11 + 3i"}, {"b", "1 + 8i"}, {"over", "Z[i]"}}},
                {"Polynomials over ℚ", {{"a", "x^4 - 1"}, {"b", "x^3 + 2x^2 - x - 2"}, {"over", "Q"}}},
                {"Polynomials modulo 5", {{"a", "x^3 + x + 2"}, {"b", "x^2 + 4"}, {"over", "F5"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
