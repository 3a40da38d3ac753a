#include "base/text.hpp"
#include "calculators/algebra/integer_figures.hpp"
#include "calculators/algebra/polynomial_factors.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/referral.hpp"
#include "calculators/kit/wording.hpp"
#include "math/integers/modular.hpp"
#include "math/integers/splitting.hpp"

namespace quadrica {
namespace {

using Method = IntegerSplit::Method;

constexpr std::size_t kMostListedDivisors = 64;
constexpr std::size_t kMostSteps = 24;
constexpr std::size_t kLongestShownBits = 400;
constexpr std::size_t kLongestGaussianBits = 4096;

Formula product(const IntegerSplit& split) {
  if (split.method == Method::PerfectPower) return math("# = #^#", split.number, split.divisor, split.count);
  const int exponent = split.method == Method::TrialDivision ? static_cast<int>(split.count) : 1;
  const Integer cofactor = split.number / pow(split.divisor, exponent);
  const Formula found = Formula::marked(powerFormula(toFormula(split.divisor), exponent));
  return cofactor == 1 ? math("# = #", split.number, found) : math("# = # · #", split.number, found, cofactor);
}

void writeSplit(Answer& answer, const IntegerSplit& split) {
  const auto write = [&](const char* title, const Prose& text) { answer.step("split", title, text, {product(split)}); };
  switch (split.method) {
    case Method::TrialDivision: break;
    case Method::PerfectPower: return write("Take a root", "This number is a perfect power.");
    case Method::Rho:
      return write("Split by Pollard’s rho method",
                   prose("A sequence $y ↦ y^2 + c$ repeats modulo a small prime factor long before it repeats modulo "
                         "the number. After #, a difference of two terms shares a factor with the number.",
                         counted(split.count, "term")));
    case Method::EllipticCurve:
      return write(
          "Split with an elliptic curve",
          prose("Multiply a point of a curve by all prime powers up to #, and then try single larger primes. On "
                "curve number # this reaches the neutral point modulo one factor only, and a gcd shows it.",
                split.bound, split.count));
    case Method::QuadraticSieve:
      return write(
          "Split with the quadratic sieve",
          prose("Sieving found # squares whose remainders modulo the number are products of primes up to #, but "
                "for a square. Some of them multiply to $x^2 ≡ y^2$, and $x − y$ shares a factor with the number.",
                split.count, split.bound));
  }
}

void writeSteps(Answer& answer, const IntegerFactorisation& found) {
  std::vector<Formula> divisions;
  for (const IntegerSplit& split : found.splits) {
    if (split.method != Method::TrialDivision) continue;
    const Formula power = powerFormula(toFormula(split.divisor), static_cast<int>(split.count));
    divisions.push_back(split.number.bitLength() <= kLongestShownBits ? product(split) : math("# ∣ n", power));
  }
  const std::size_t small = divisions.size();
  answer.step("divide-small-primes", "Divide by small primes",
              prose("Try $2, 3, 5, 7, …$ in turn, and take out each as often as it goes.#",
                    small == 0 ? " None that is tried divides the number." : ""),
              abridged(std::move(divisions)));
  for (std::size_t k = small; k < std::min(found.splits.size(), small + kMostSteps); ++k) {
    writeSplit(answer, found.splits[k]);
  }
  std::vector<Formula> large;
  for (std::size_t k = small; k < found.factors.size(); ++k) large.push_back(toFormula(found.factors[k].prime));
  if (large.empty()) return;
  const Integer& largest = found.factors.back().prime;
  answer.step("recognise-primes-that", "Recognise the primes that are left",
              largest.bitLength() <= 24
                  ? prose("A composite number has a prime factor up to its square root. No prime up to "
                          "$⌊\\sqrt#⌋ = #$ is left in these numbers.",
                          largest, isqrt(largest))
                  : prose("These pass the Miller–Rabin test. Below $3.3 · 10^{24}$, passing it to the first 13 prime "
                          "bases proves that a number is prime."),
              {commaSeparated(abridged(std::move(large)))});
}

void showDivisorFunctions(Answer& answer, const std::vector<PrimePower>& factors) {
  Integer count = 1;
  Integer sum = 1;
  Integer totient = 1;
  for (const PrimePower& power : factors) {
    count *= power.exponent + 1;
    sum *= (power.value() * power.prime - 1) / (power.prime - 1);
    totient *= power.totient();
  }
  Result& shown = answer.result("divisor_count", "Number of positive divisors", math("τ(n)"), count);
  if (count <= kMostListedDivisors && sum.bitLength() <= kLongestShownBits) {
    shown.note = prose("They are $#$.", commaSeparated(formulasOf(divisorsOf(factors))));
  }
  answer.result("divisor_sum", "Their sum", math("σ(n)"), sum);
  answer.result("totient", "Euler’s totient", math("φ(n)"), totient);
}

void warnOfProbablePrimes(Answer& answer, const IntegerFactorisation& found) {
  answer.value("proven", found.isProven());
  for (const PrimePower& power : found.factors) {
    if (power.primality == Primality::Probable) answer.warn(probablePrimeWarning(prose("$#$", power.prime)));
  }
}

/// The error names the primes that were found, so that the work is not lost.
[[noreturn]] void refuseUnfinished(const Inputs& inputs, const IntegerFactorisation& found) {
  std::vector<std::string> powers;
  for (const PrimePower& power : found.factors) {
    if (powers.size() == kMostSteps) powers.emplace_back("…");
    if (powers.size() > kMostSteps) break;
    powers.push_back(power.prime.toString() + (power.exponent > 1 ? "^" + std::to_string(power.exponent) : ""));
  }
  inputs.refuse("n",
                (powers.empty() ? "This is" : "After taking out " + join(powers, " · ") + ", there remains") +
                    " a number of " + std::to_string(found.rest.toString().size()) +
                    " digits in which no factor was found. Quadrica splits every number of up to " +
                    std::to_string(digitsWithin(kLargestSievedBits)) +
                    " digits; in longer ones it finds only the small factors.",
                ErrorKind::Limit);
}

void factorInIntegers(const Inputs& inputs, Answer& answer, const Integer& n) {
  const IntegerFactorisation found = tryFactorInteger(n, FactoringEffort::Full);
  if (!found.isComplete()) refuseUnfinished(inputs, found);
  if (answer.wantsSteps()) writeSteps(answer, found);

  Matrix<Integer> pairs(0, 2);
  Integer recomposed = n.sign();
  for (const PrimePower& power : found.factors) {
    pairs.appendRow({power.prime, power.exponent});
    recomposed *= power.value();
  }
  const bool isPrime = pairs.rows() == 1 && pairs(0, 1) == 1;
  answer.value("factors", pairs);
  answer.value("unit", Integer(n.sign()));
  answer.value("prime", isPrime);
  answer.show("Prime factorisation", math("n"), n < 0 ? math("−#", found.factors) : toFormula(found.factors)).main =
      true;
  if (pairs.empty()) answer.headline(prose("$#$ is a unit: it has no prime factors.", n));
  if (isPrime) answer.headline(found.isProven() ? "This number is prime." : "This number is very probably prime.");
  warnOfProbablePrimes(answer, found);
  showDivisorFunctions(answer, found.factors);
  if (n > 1 && n.bitLength() <= kLongestShownBits) answer.link("The units modulo n", "units", {{"m", typed(n)}});

  answer.check(prose("The factors multiply to $n$."), recomposed == n);
  if (pairs.empty()) return;
  answer.check(prose("Each prime $p$ above 2 passes Euler’s test $2^{(p − 1)/2} ≡ (2/p) \\mod p$."),
               std::all_of(found.factors.begin(), found.factors.end(), [](const PrimePower& power) {
                 const Integer& p = power.prime;
                 return p == 2 || divides(p, powMod(2, p >> 1, p) - kronecker(2, p));
               }));
}

void writeGaussianStep(Answer& answer, const PrimePower& power, const GaussianFactorisation& found) {
  const Integer& p = power.prime;
  const std::vector<Gaussian> above = gaussianPrimesAbove(p);
  std::vector<Formula> powers;
  for (const auto& [prime, exponent] : found.factors) {
    if (divides(p, prime.norm())) powers.push_back(powerFormula(toFormula(prime), exponent));
  }
  const Prose text =
      p == 2 ? prose("$2 = −i(1 + i)^2$, so each 2 in the norm comes from one factor $1 + i$.")
      : above.size() == 1
          ? prose("$# ≡ 3 \\mod 4$ is no sum of two squares, so it stays prime in $ℤ[i]$, with the norm $#^2$.", p, p)
          : prose(
                "$# = #^2 + #^2$ is the norm of the two primes $#$ and $#$. Division shows how often each goes into "
                "$n$.",
                p, above[0].re, above[0].im, above[0], above[1]);
  answer.step("primes-that-divide", prose("The primes that divide $#$", p), text,
              {math("# ∣ n", joinedBy("·", powers))});
}

void factorInGaussians(const Inputs& inputs, Answer& answer, const Scalar& n) {
  requireBits(inputs, "n", kLongestGaussianBits);
  const Gaussian z = Gaussian::of(n);
  const GaussianFactorisation found = inputs.blaming("n", [&] { return factorGaussian(z); });
  answer.step("factor-norm", "Factor the norm",
              prose("The norm $N(x + yi) = x^2 + y^2$ is multiplicative, so each prime factor of $n$ divides one of "
                    "these natural primes."),
              {math("N(n) = # = #", z.norm(), found.ofNorm.factors)});
  if (z.norm().bitLength() <= 64) answer.opens("The factors of the norm", "factor", {{"n", typed(z.norm())}});
  for (std::size_t k = 0; k < std::min(found.ofNorm.factors.size(), kMostSteps); ++k) {
    writeGaussianStep(answer, found.ofNorm.factors[k], found);
  }
  answer.step("divide", "Divide by all of them", prose("What is left has norm 1: it is the unit $#$.", found.unit));
  drawGaussianPrimes(answer, found);

  Matrix<Scalar> pairs(0, 2);
  std::vector<Formula> powers;
  if (found.unit != Gaussian(1) || found.factors.empty()) powers.push_back(toFormula(found.unit));
  Scalar recomposed = found.unit.toScalar();
  for (const auto& [prime, exponent] : found.factors) {
    pairs.appendRow({prime.toScalar(), exponent});
    powers.push_back(powerFormula(toFormula(prime), exponent));
    recomposed *= pow(prime.toScalar(), exponent);
  }
  const bool isPrime = pairs.rows() == 1 && pairs(0, 1) == 1;
  answer.value("factors", pairs);
  answer.value("unit", found.unit);
  answer.value("prime", isPrime);
  answer.show("Prime factorisation", math("n"), joinedBy("·", powers)).main = true;
  if (isPrime)
    answer.headline(prose("This number is # in $ℤ[i]$.", found.ofNorm.isProven() ? "prime" : "very probably prime"));
  warnOfProbablePrimes(answer, found.ofNorm);
  answer.check(prose("The unit has norm 1, and with the factors it multiplies to $n$."),
               found.unit.norm() == 1 && recomposed == n);
  if (pairs.empty()) return;
  answer.check(prose("Each factor has a prime norm, or is a natural prime that is $3 \\mod 4$."),
               std::all_of(found.factors.begin(), found.factors.end(), [](const auto& power) {
                 const Gaussian& prime = power.prime;
                 return prime.im.isZero() ? prime.re % 4 == 3 && isProbablePrime(prime.re)
                                          : isProbablePrime(prime.norm());
               }));
}

/// A number a + b√d is refused here unless d is −1, but has factors in ℤ[√d].
void linkToOrder(Answer& answer, const Scalar& n) {
  if (n.hasLetters() || n.isModular() || n.isRational()) return;
  const Surd irrational = (n - n.surd().rationalPart()).surd();
  const Surd::Term& term = irrational.terms().front();
  if (irrational.terms().size() > 1 || term.radicand == -1) return;
  const bool hasHalves = term.coefficient.denominator() == 2 && mod(term.radicand, 4) == 1;
  answer.link("Factor it in its quadratic order", "quadratic-order",
              {{"discriminant", typed(term.radicand * (hasHalves ? 1 : 4))}, {"element", typed(n)}});
}

void run(const Inputs& inputs, Answer& answer) {
  const Scalar& n = inputs.number("n");
  if (n.isZero()) inputs.refuse("n", "0 has no prime factorisation: every number divides it.");
  linkToOrder(answer, n);
  const EuclideanRing ring = euclideanRingOf(inputs, {"n"});
  if (ring.isPolynomials()) return factorInPolynomials(inputs, answer, ring);
  if (ring.isIntegers()) return factorInIntegers(inputs, answer, n.integer());
  factorInGaussians(inputs, answer, n);
  stateNormalisation(answer, ring, "a prime");
}

bool isPolynomialInOtherRing(const Referral::Refusal& given) {
  return given.culprit == "over" && given.text("n").find_first_of("xyz") != std::string::npos;
}

const Referral kToPolynomials("factor", "Factor it over ℚ", "factor", [](const Referral::Refusal& given) -> InputTexts {
  if (!isPolynomialInOtherRing(given)) return {};
  return {{"n", given.text("n")}, {"over", "Q"}};
});

const Referral kToRoots("factor", "Find its roots", "roots", [](const Referral::Refusal& given) -> InputTexts {
  if (!isPolynomialInOtherRing(given)) return {};
  return {{"equation", given.text("n")}};
});

const Referral kToOrders("factor", "Factor it in that quadratic order", "quadratic-order",
                         [](const Referral::Refusal& given) -> InputTexts {
                           const std::string over = given.text("over");
                           const std::size_t open = over.find('[');
                           if (given.culprit != "over" || open == std::string::npos || !over.ends_with(']')) return {};
                           return {{"discriminant", "4(" + over.substr(open + 1, over.size() - open - 2) + ")^2"},
                                   {"element", given.text("n")}};
                         });

const Registration kFactor({
    .id = "factor",
    .title = "Prime factorisation",
    .chapter = Chapter::Algebra,
    .order = 30,
    .summary = "Splits an integer, a Gaussian integer or a polynomial into primes.",
    .keywords = {"factorise", "prime", "primality", "divisors", "totient", "Pollard", "quadratic sieve", "Gaussian",
                 "polynomial", "irreducible"},
    .phrases = {{"factor", "factors"},
                {"factorise", "factors"},
                {"prime", "prime"},
                {"totient", "totient"},
                {"prime factors", "factors"},
                {"prime factorisation", "factors"},
                {"irreducible", "prime"},
                {"euler phi", "totient"}},
    .inputs = {{.name = "n", .label = "Number or polynomial n", .kind = InputKind::Number, .entries = Entries::Letters},
               euclideanRingInput()},
    .values = {{"factors", "Pairs [prime, exponent], ascending; in ℤ[i] by norm; monic polynomials by degree."},
               {"unit", "The unit that is left: the sign, a power of i, or the leading coefficient."},
               {"prime", "Whether n is a prime times a unit."},
               {"proven", "False if some prime is only probable."},
               {"divisor_count", "In ℤ, the number of positive divisors."},
               {"divisor_sum", "In ℤ, their sum."},
               {"totient", "In ℤ, Euler’s φ(|n|)."}},
    .presets = {{"Small primes", {{"n", "55440"}}},
                {"Cole’s number 2⁶⁷ − 1", {{"n", "2^67 - 1"}}},
                {"A Mersenne prime", {{"n", "2^127 - 1"}}},
                {"30 among the Gaussian integers", {{"n", "30"}, {"over", "Z[i]"}}},
                {"A Gaussian integer", {{"n", "11 + 23i"}, {"over", "Z[i]"}}},
                {"A polynomial over ℚ", {{"n", "2x^5 - x^4 + 2x^2 + x - 1"}, {"over", "Q[x]"}}},
                {"Irreducible over ℚ, but not modulo 3", {{"n", "x^4 + 1"}, {"over", "F3[x]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
