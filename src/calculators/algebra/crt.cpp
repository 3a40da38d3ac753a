#include "base/progress.hpp"
#include "base/text.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/wording.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestModuliBits = 200'000;
constexpr int kHighestDegree = 200;
constexpr std::size_t kMostMergesShown = 12;
constexpr std::size_t kMostDrawn = 6;
constexpr int kLongestDrawnPeriod = 150;

/// Among polynomials x is taken.
Formula unknownIn(const EuclideanRing& ring) {
  return math(!ring.isPolynomials() ? "x" : ring.domain().variable == "f" ? "h" : "f");
}

Formula statement(const ResidueClass& c, const EuclideanRing& ring) {
  return math("# ≡ # \\mod#", unknownIn(ring), c.residue, c.modulus);
}

Formula factor(const Scalar& a) { return asFactor(toFormula(a)); }

std::vector<ResidueClass> readCongruences(const Inputs& inputs, const EuclideanRing& ring) {
  const std::vector<Scalar> residues = inputs.vector("residues");
  const std::vector<Scalar> moduli = inputs.vector("moduli");
  if (residues.size() != moduli.size()) {
    inputs.refuse("moduli", "Each residue needs its modulus, but the lists hold " +
                                counted(residues.size(), "residue") + " and " +
                                counted(moduli.size(), "modulus", "moduli") + ".");
  }
  std::vector<ResidueClass> congruences;
  std::size_t bits = 0;
  int degrees = 0;
  for (std::size_t k = 0; k < moduli.size(); ++k) {
    if (moduli[k].isZero()) inputs.refuseEntry("moduli", 0, k, "A modulus must not be 0.");
    congruences.push_back({residues[k], ring.normalised(moduli[k])});
    bits += longestBits(moduli[k]);
    degrees += moduli[k].numerator().degree();
  }
  if (bits > kLongestModuliBits) {
    inputs.refuse("moduli", "The moduli together may have at most " + lengthInWords(kLongestModuliBits) + ".",
                  ErrorKind::Limit);
  }
  if (degrees > kHighestDegree) {
    inputs.refuse("moduli", "The degrees may add up to " + std::to_string(kHighestDegree) + ".", ErrorKind::Limit);
  }
  return congruences;
}

void writeMerge(Answer& answer, const EuclideanRing& ring, const ResidueClass& known, const ResidueClass& next,
                const ResidueClass& merged) {
  const Scalar common = ring.gcd(known.modulus, next.modulus);
  const Scalar gap = ring.remainder(next.residue - known.residue, next.modulus);
  const Scalar reduced = ring.quotient(next.modulus, common);
  const Scalar multiplier = ring.quotient(known.modulus, common);
  const Formula x = unknownIn(ring);
  const Formula t = math(ring.domain().variable == "t" ? "s" : "t");
  Prose text = prose("So far $# = # + ##$ with $# ∈ #$. Put this into the new congruence.", x, known.residue,
                     factor(known.modulus), t, t, ring.domain());
  std::vector<Formula> lines = {
      math("## ≡ # − # ≡ # \\mod#", factor(known.modulus), t, next.residue, factor(known.residue), gap, next.modulus)};
  if (reduced == 1) {
    text += prose(" Both sides are 0, so every $#$ will do: the congruence adds nothing.", t);
  } else {
    const Scalar side = ring.quotient(gap, common);
    if (common != 1) {
      text += prose(" Cancel the common factor $#$, from the modulus too.", common);
      lines.push_back(math("## ≡ # \\mod#", factor(multiplier), t, side, reduced));
    }
    const Scalar inverse = ring.remainder(ring.bezout(multiplier, reduced).u, reduced);
    const Scalar value = ring.remainder(inverse * side, reduced);
    text += prose(" Euclid’s algorithm gives $#$ as the inverse of $#$ modulo $#$.", inverse, multiplier, reduced);
    lines.push_back(math("# ≡ # · # ≡ # \\mod#", t, factor(inverse), factor(side), value, reduced));
    lines.push_back(math("# ≡ # + # · # ≡ \\mark# \\mod#", x, known.residue, factor(known.modulus), factor(value),
                         merged.residue, merged.modulus));
  }
  answer.step("add-congruence", prose("Add $#$", statement(next, ring)), std::move(text), std::move(lines));
  if (reduced == 1) return;
  answer.opens("Euclid’s algorithm for the inverse", "gcd",
               {{"a", typed(multiplier)}, {"b", typed(reduced)}, {"over", ringText(ring)}});
}

/// Congruences that are compatible in pairs have a common solution, so an earlier one must clash with this one.
void reportClash(Answer& answer, const EuclideanRing& ring, const std::vector<ResidueClass>& congruences,
                 const ResidueClass& second) {
  const ResidueClass& first = *std::find_if(congruences.begin(), congruences.end(), [&](const ResidueClass& earlier) {
    return &earlier == &second || !chineseRemainder(earlier, second, ring);
  });
  const Scalar common = ring.gcd(first.modulus, second.modulus);
  const ResidueClass one{ring.remainder(first.residue, common), common};
  const ResidueClass other{ring.remainder(second.residue, common), common};
  answer.step("try-add", prose("Try to add $#$", statement(second, ring)),
              prose("The moduli $#$ and $#$ share the factor $#$. Modulo that, the two congruences ask for different "
                    "remainders.",
                    first.modulus, second.modulus, common),
              {math("# ⇒ #", statement(first, ring), statement(one, ring)),
               math("# ⇒ #", statement(second, ring), statement(other, ring))});
  answer.headline(prose("There is no solution: $#$ and $#$ contradict each other modulo $#$.", statement(first, ring),
                        statement(second, ring), common));
  answer.value("solvable", false);
  answer.check(prose("$#$ divides both moduli, but not the difference of the residues.", common),
               ring.divides(common, first.modulus) && ring.divides(common, second.modulus) &&
                   !ring.divides(common, first.residue - second.residue));
}

void drawClasses(Answer& answer, const EuclideanRing& ring, const std::vector<ResidueClass>& congruences,
                 const Scalar& period, const std::optional<ResidueClass>& solution) {
  if (!ring.isIntegers() || congruences.size() > kMostDrawn || period.integer() > kLongestDrawnPeriod) return;
  Figure figure{.title = "The solutions of each congruence",
                .description =
                    "Each row marks the numbers that solve one congruence, over one full period. A common solution is "
                    "a column that is marked in every row.",
                .equalScales = false};
  figure.xAxis.integral = true;
  figure.yAxis = {.hidden = true};
  const double width = period.toDouble();
  double height = -1;
  for (const ResidueClass& congruence : congruences) {
    Dots row{.style = {.colour = Colour::Primary, .thin = width > 40}};
    for (int x = 0; x <= period.integer(); ++x) {
      if (ring.divides(congruence.modulus, x - congruence.residue))
        row.points.push_back({static_cast<double>(x), height});
    }
    figure.dots.push_back(std::move(row));
    figure.labels.push_back({{width * 0.75, height + 0.3}, statement(congruence, ring)});
    height -= 1;
  }
  if (solution) {
    figure.lines.push_back({{solution->residue.toDouble(), 0}, {0, 1}, {Colour::Secondary, "the common solution"}});
  }
  figure.view = Box{{0, height + 0.5}, {width, -0.5}};
  answer.figure(std::move(figure));
}

void run(const Inputs& inputs, Answer& answer) {
  const EuclideanRing ring = euclideanRingOf(inputs, {"residues", "moduli"});
  const std::vector<ResidueClass> congruences = readCongruences(inputs, ring);
  Scalar period = ring.one();
  for (const ResidueClass& c : congruences) {
    period = ring.normalised(period * ring.quotient(c.modulus, ring.gcd(period, c.modulus)));
  }

  ResidueClass known = *chineseRemainder({}, congruences[0], ring);
  answer.step("start-first-congruence", "Start with the first congruence", "The others are added one at a time.",
              {statement(known, ring)});
  for (std::size_t k = 1; k < congruences.size(); ++k) {
    reportProgress("Joining congruences", static_cast<double>(k) / static_cast<double>(congruences.size()));
    const std::optional<ResidueClass> merged = chineseRemainder(known, congruences[k], ring);
    if (!merged) {
      drawClasses(answer, ring, congruences, period, std::nullopt);
      return reportClash(answer, ring, congruences, congruences[k]);
    }
    if (answer.wantsSteps() && k <= kMostMergesShown) writeMerge(answer, ring, known, congruences[k], *merged);
    if (k == kMostMergesShown + 1)
      answer.step("go-same-way", "Go on in the same way", "The further congruences are not shown.");
    known = *merged;
  }
  drawClasses(answer, ring, congruences, period, known);

  answer.value("solvable", true);
  answer.headline(prose("The solutions are the # with $#$.",
                        ring.isIntegers()      ? "integers"
                        : ring.isPolynomials() ? "polynomials"
                                               : "Gaussian integers",
                        statement(known, ring)));
  answer.main("x",
              ring.isIntegers()      ? "Least solution from 0"
              : ring.isPolynomials() ? "Solution of least degree"
                                     : "Solution of least norm",
              unknownIn(ring), known.residue);
  stateNormalisation(answer, ring, "a modulus");
  answer.result("modulus", "Modulus", math("m"), known.modulus).note =
      prose("The least common multiple of the moduli. Two solutions differ by a multiple of it.");
  answer.check(prose("$#$ solves each congruence.", unknownIn(ring)),
               std::all_of(congruences.begin(), congruences.end(),
                           [&](const ResidueClass& c) { return ring.divides(c.modulus, known.residue - c.residue); }));
  answer.check(prose("$m$ is the least common multiple of the moduli, and $#$ is smaller.", unknownIn(ring)),
               known.modulus == period && ring.size(known.residue) < ring.size(period));
}

const Registration kCrt({
    .id = "crt",
    .title = "Chinese remainder theorem",
    .chapter = Chapter::Algebra,
    .order = 20,
    .summary = "Solves a system of congruences x ≡ a (mod m), whether or not the moduli are coprime.",
    .keywords = {"CRT", "simultaneous congruences", "modulo", "remainder"},
    .phrases = {{"chinese remainder", "x"}, {"crt", "x"}},
    .inputs = {{.name = "residues", .label = "Residues", .kind = InputKind::Vector, .entries = Entries::Letters},
               {.name = "moduli",
                .label = "Moduli",
                .kind = InputKind::Vector,
                .entries = Entries::Letters,
                .help = "One for each residue, in the same order."},
               euclideanRingInput()},
    .values = {{"solvable", "Whether the congruences have a common solution."},
               {"x", "The least solution that is not negative; in other rings, of least norm or degree."},
               {"modulus", "The least common multiple of the moduli, modulo which x is unique."}},
    .presets = {{"Sunzi’s problem", {{"residues", "[2, 3, 2]"}, {"moduli", "[3, 5, 7]"}}},
                {"Moduli with a common factor", {{"residues", "[5, 11]"}, {"moduli", "[12, 18]"}}},
                {"No solution", {{"residues", "[1, 2]"}, {"moduli", "[4, 6]"}}},
                {"A polynomial through three points",
                 {{"residues", "[1, 2, 5]"}, {"moduli", "[x, x - 1, x - 2]"}, {"over", "Q[x]"}}},
                {"Gaussian integers", {{"residues", "[1, i]"}, {"moduli", "[2 + i, 3]"}, {"over", "Z[i]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
