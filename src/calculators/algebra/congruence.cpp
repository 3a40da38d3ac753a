#include "base/text.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/referral.hpp"
#include "calculators/kit/whole_equation.hpp"
#include "calculators/kit/wording.hpp"
#include "math/integers/congruences.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

using Residues = LocalZeros::Point;

constexpr std::size_t kLongestModulusBits = 256;
constexpr std::size_t kMostVariables = 12;
constexpr int kHighestDegree = 200;
constexpr int kMostListed = 1000;
constexpr std::size_t kMostShown = 60;
/// The working lifts solution by solution while there are no more than this, for so many powers.
constexpr int kMostLiftedOnPaper = 24;
constexpr int kMostPowersOnPaper = 10;
constexpr int kLargestTabulatedPrime = 13;
constexpr int kMostTriedInCheck = 20'000;

struct Question {
  Polynomial f;
  std::vector<std::string> variables;
};

Formula pointFormula(const Residues& x) { return x.size() == 1 ? toFormula(x[0]) : toFormula(x); }

Formula listOf(const std::vector<Residues>& points) {
  std::vector<Formula> shown;
  for (std::size_t k = 0; k < std::min(points.size(), kMostShown); ++k) shown.push_back(pointFormula(points[k]));
  if (shown.size() < points.size()) shown.push_back(math("…"));
  return points.empty() ? toFormula("none") : commaSeparated(shown);
}

Formula unknowns(const Question& question) {
  std::vector<Formula> letters(question.variables.size());
  std::transform(question.variables.begin(), question.variables.end(), letters.begin(), letterFormula);
  return letters.size() == 1 ? letters[0] : toFormula(letters);
}

std::string solutionsInWords(const Integer& count) {
  return count.isZero() ? "no solution" : count.toString() + (count == 1 ? " solution" : " solutions");
}

/// One round of Hensel's lifting, from the solutions modulo p^k.
void writeLift(Answer& answer, const Question& question, const LocalZeros& local, const Integer& p, int k,
               const std::vector<Residues>& below, const std::vector<Residues>& above) {
  const Integer power = pow(p, k);
  const bool isSingle = question.variables.size() == 1;
  std::vector<std::vector<Formula>> rows;
  for (const Residues& a : below) {
    std::vector<Formula> terms{toFormula(local.valueAt(question.f, a, power * p) / power)};
    for (const Integer& slope : local.gradientAt(question.f, a)) {
      terms.push_back(multipleOf(slope, isSingle ? math("t") : math("t_#", terms.size())));
    }
    std::vector<Residues> lifts;
    std::copy_if(above.begin(), above.end(), std::back_inserter(lifts), [&](const Residues& x) {
      return std::equal(x.begin(), x.end(), a.begin(),
                        [&](const Integer& u, const Integer& v) { return u % power == v; });
    });
    rows.push_back({pointFormula(a), toFormula(local.valueAt(question.f, a, power * p)), math("# ≡ 0", sumOf(terms)),
                    listOf(lifts)});
  }
  std::vector<Polynomial> slopes;
  slopes.reserve(question.variables.size());
  for (const std::string& name : question.variables) slopes.push_back(question.f.derivative(name));
  answer.step(
      "hensel-lift", prose("Lift from # to #", power, power * p),
      prose(isSingle ? "Put in $a + #t$ for each solution $a$. By Taylor’s formula, $t$ must solve $f(a)/# + "
                       "f′(a) t ≡ 0 \\mod#$."
                     : "Put in $a + #t$ for each solution $a$. By Taylor’s formula, $t$ must solve $f(a)/# + "
                       "∇f(a) · t ≡ 0 \\mod#$.",
            power, power, p),
      {isSingle ? math("f′ = #", slopes[0]) : math("∇f = #", slopes),
       abridgedTable({math("a"), math("f(a) \\mod#", power * p), toFormula(prose("modulo #", p)), toFormula("lifts")},
                     rows)});
}

void writePrimePower(Answer& answer, const Question& question, const PrimePower& power, const Integer& count) {
  const Integer& p = power.prime;
  const auto countAt = [&](int k) {
    return k == power.exponent ? count : LocalZeros(question.variables, p).count(question.f, k);
  };
  LocalZeros local(question.variables, p);
  Integer known = countAt(1);
  const bool isSingle = question.variables.size() == 1;
  std::vector<Residues> below;
  std::vector<Formula> lines;
  for (int x = 0; isSingle && p <= kLargestTabulatedPrime && x < p; ++x) {
    lines.push_back(math("f(#) ≡ #", x, local.valueAt(question.f, {x}, p)));
  }
  if (!known.isZero() && known <= kMostListed) {
    below = local.list(question.f, 1);
    lines.push_back(math("# ≡ # \\mod#", unknowns(question), listOf(below), p));
  }
  answer.step("solve-modulo-prime", prose("Solve it modulo #", p),
              prose("# gives #.",
                    isSingle && p > kLargestTabulatedPrime ? "Looking for the linear factors" : "Trying every residue",
                    solutionsInWords(known)),
              std::move(lines));
  if (isSingle && p > kLargestTabulatedPrime && p.bitLength() <= 64 && known != p && question.f.degree() <= 12) {
    answer.opens("The factors modulo " + p.toString(), "factor",
                 {{"n", typed(Scalar(question.f).modulo(p))}, {"over", "F" + p.toString()}});
  }
  for (int k = 1; k < power.exponent && !known.isZero(); ++k) {
    const bool isShort = k < kMostPowersOnPaper && known <= kMostLiftedOnPaper;
    if (!isShort || (known = countAt(k + 1)) > kMostListed) {
      return answer.step(
          "hensel-count", prose("Lift on to $#^#$", p, power.exponent),
          prose("By Hensel’s lemma, a solution at which some derivative is not 0 modulo # has $#^#$ lifts at each "
                "further power. Around any other solution $a$, put in $a + #t$, divide by # and start again. That "
                "gives #.",
                p, p, question.variables.size() - 1, p, p, solutionsInWords(count)));
    }
    std::vector<Residues> above = LocalZeros(question.variables, p).list(question.f, k + 1);
    writeLift(answer, question, local, p, k, below, above);
    below = std::move(above);
  }
}

/// ax ≡ b needs no primes: Euclid's algorithm solves it.
void writeLinear(Answer& answer, const Question& question, const Integer& m) {
  const Formula x = unknowns(question);
  const Integer a = mod(question.f.leadingCoefficient().integer(), m);
  const Integer b = mod(-question.f.coefficient({}).integer(), m);
  const Integer common = gcd(a, m);
  answer.step("linear-gcd", "Take the gcd of coefficient and modulus",
              prose(divides(common, b) ? "It divides the right side #, so there are solutions."
                                       : "It divides every value of the left side, but not #. So there is no solution.",
                    b),
              {math("# · # ≡ # \\mod#", a, x, b, m), math("\\gcd(#, #) = #", a, m, common)});
  answer.opens("Euclid’s algorithm", "gcd", {{"a", typed(a)}, {"b", typed(m)}});
  if (!divides(common, b) || common == m) return;
  const Integer reduced = m / common;
  if (common != 1) {
    answer.step("linear-cancel", prose("Cancel #", common), "The modulus is divided too.",
                {math("# · # ≡ # \\mod#", a / common, x, b / common, reduced)});
  }
  const Integer inverse = *inverseMod(a / common, reduced);
  const Integer least = inverse * (b / common) % reduced;
  answer.step(
      "linear-invert", "Multiply by the inverse",
      prose("It is the coefficient of # in Euclid’s algorithm, taken modulo #.", a, reduced) +
          (common == 1 ? Prose()
                       : prose(" Modulo #, the solutions are $# + #k$ for $0 ≤ k < #$.", m, least, reduced, common)),
      {math("# · # ≡ 1 \\mod#", inverse, a / common, reduced),
       math("# ≡ # · # ≡ \\mark# \\mod#", x, inverse, b / common, least, reduced)});
}

/// The count for a prime power by another way: at every point if they are few, else for another polynomial.
bool confirmsCount(const Question& question, const PrimePower& power, const Integer& count) {
  LocalZeros local(question.variables, power.prime);
  const std::vector<std::string>& names = question.variables;
  if (pow(power.value(), names.size()) > kMostTriedInCheck) {
    std::map<std::string, Scalar> moved;
    for (const std::string& name : names) moved[name] = Scalar::letter(name) + 1;
    return local.count(question.f.substitute(moved).numerator(), power.exponent) == count;
  }
  const Integer modulus = power.value();
  Integer found;
  Residues x(names.size());
  do {
    if (local.valueAt(question.f, x, modulus).isZero()) found += 1;
  } while (nextPoint(x, modulus));
  return found == count;
}

std::vector<Residues> combinedSolutions(const Question& question, const std::vector<PrimePower>& factors) {
  std::vector<Residues> points{Residues(question.variables.size())};
  Integer modulus = 1;
  for (const PrimePower& power : factors) {
    std::vector<Residues> joined;
    for (const Residues& y : LocalZeros(question.variables, power.prime).list(question.f, power.exponent)) {
      for (Residues x : points) {
        for (std::size_t k = 0; k < x.size(); ++k)
          x[k] = chineseRemainder({x[k], modulus}, {y[k], power.value()})->residue;
        joined.push_back(std::move(x));
      }
    }
    points = std::move(joined);
    modulus *= power.value();
  }
  std::sort(points.begin(), points.end());
  return points;
}

void openCombination(Answer& answer, const Integer& x, const std::vector<PrimePower>& factors) {
  std::vector<Integer> residues(factors.size());
  std::vector<Integer> moduli(factors.size());
  for (std::size_t k = 0; k < factors.size(); ++k) {
    moduli[k] = factors[k].value();
    residues[k] = x % moduli[k];
  }
  answer.opens("How " + x.toString() + " is put together", "crt",
               {{"residues", typed(residues)}, {"moduli", typed(moduli)}});
}

Question readQuestion(const Inputs& inputs) {
  Question question{inputs.polynomial("equation"), inputs.names("equation")};
  if (question.variables.empty()) inputs.refuse("equation", "The congruence needs an unknown, as in x^2 = 2.");
  if (question.variables.size() > kMostVariables || question.f.degree() > kHighestDegree) {
    inputs.refuse("equation",
                  "A congruence may have " + counted(kMostVariables, "unknown") + " and the degree " +
                      std::to_string(kHighestDegree) + ".",
                  ErrorKind::Limit);
  }
  return question;
}

void run(const Inputs& inputs, Answer& answer) {
  const Question question = readQuestion(inputs);
  const Integer& m = boundedInteger(inputs, "m", kLongestModulusBits);
  if (m < 2) inputs.refuse("m", "The modulus must be at least 2.");
  const std::vector<PrimePower> factors = inputs.blaming("m", [&] { return factorInteger(m); });
  const bool isLinear = question.variables.size() == 1 && question.f.degree() == 1;
  const bool combines = factors.size() > 1 && !isLinear;
  if (isLinear) {
    writeLinear(answer, question, m);
  } else {
    answer.step("factor-modulus", "Bring everything to one side, and factor the modulus",
                combines ? "By the Chinese remainder theorem, each prime power can be treated on its own." : "",
                {math("f = # ≡ 0 \\mod#", question.f, m), math("m = #", toFormula(factors))});
  }

  std::vector<Scalar> counts;
  Integer count = 1;
  bool confirmed = true;
  for (const PrimePower& power : factors) {
    const Integer own = inputs.blaming(
        "m", [&] { return LocalZeros(question.variables, power.prime).count(question.f, power.exponent); });
    if (answer.wantsSteps() && !isLinear) writePrimePower(answer, question, power, own);
    confirmed &= confirmsCount(question, power, own);
    if (power.primality == Primality::Probable) answer.warn(probablePrimeWarning(prose("$#$", power.prime)));
    counts.emplace_back(own);
    count *= own;
    if (!own.isZero()) continue;
    answer.headline(prose("There is no solution modulo ##.", m,
                          factors.size() > 1 ? prose(": there is none even modulo #", power.value()) : Prose()));
    break;
  }
  answer.check(
      "Each prime power has as many solutions when every point is tried or, where those are too many, when every "
      "unknown is shifted by 1.",
      confirmed);
  answer.result("count", "Number of solutions", {}, count).main = count > kMostListed;
  if (count.isZero()) return answer.value("solutions", std::vector<Residues>());

  answer.headline(prose("There # # modulo #.", count == 1 ? "is" : "are", solutionsInWords(count), m));
  if (combines) {
    answer.step("combine", "Combine the prime powers",
                prose("Each choice of one solution for each prime power gives one solution modulo #.", m),
                {math("# = #", productOf(counts), count)});
  }
  if (count > kMostListed) return;
  const std::vector<Residues> points = combinedSolutions(question, factors);
  if (combines) openCombination(answer, points.back()[0], factors);
  answer.main("solutions", "Solutions", unknowns(question), points).value = listOf(points);
  const LocalZeros whole(question.variables, m);
  answer.check("As many different solutions are listed, and each satisfies the congruence.",
               count == points.size() && std::adjacent_find(points.begin(), points.end()) == points.end() &&
                   std::all_of(points.begin(), points.end(),
                               [&](const Residues& x) { return whole.valueAt(question.f, x, m).isZero(); }));
}

const WholeEquation kEquation("congruence", "equation", "m", WholeEquation::Left::Congruence);

const Referral kToSystems("congruence", "Solve the linear system modulo m", "solve",
                          [](const Referral::Refusal& given) -> InputTexts {
                            if (given.culprit != "equation") return {};
                            return {{"A", given.text("equation")}, {"over", "Z/" + given.text("m")}};
                          });

const Registration kCongruence({
    .id = "congruence",
    .title = "Polynomial congruences",
    .chapter = Chapter::Algebra,
    .order = 25,
    .summary =
        "Solves a polynomial equation in any unknowns modulo m, by Hensel’s lifting and the Chinese remainder theorem.",
    .keywords = {"Hensel", "lifting", "modulo", "roots modulo", "square root modulo", "linear congruence",
                 "local solution"},
    .phrases = {{"congruence", "solutions"}, {"solve modulo", "solutions"}},
    .inputs = {{.name = "equation",
                .label = "Equation",
                .kind = InputKind::Equation,
                .entries = Entries::Integers,
                .help = "With whole coefficients, such as x^2 + y^2 = 3, or with its modulus: x^3 ≡ 5 (mod 11)."},
               {.name = "m", .label = "Modulus m", .kind = InputKind::Integer, .entries = Entries::Integers}},
    .values = {{"count", "The number of solutions modulo m."},
               {"solutions",
                withLimit(
                    "The solutions as sorted rows, with the unknowns in alphabetical order, if there are at most #.",
                    kMostListed)}},
    .presets = {{"A cube root, lifted twice", {{"equation", "x^3 = 5"}, {"m", "1331"}}},
                {"Four square roots", {{"equation", "x^2 = 4"}, {"m", "45"}}},
                {"Solutions that do not lift", {{"equation", "x^2 + y^2 = 3"}, {"m", "8"}}},
                {"A linear congruence", {{"equation", "6x = 9"}, {"m", "21"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
