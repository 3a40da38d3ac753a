#include "base/progress.hpp"
#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestModuliBits = 200'000;
constexpr std::size_t kMostMergesShown = 12;
constexpr std::size_t kMostDrawn = 6;
constexpr int kLongestDrawnPeriod = 150;

Formula statement(const Congruence& c) { return math("x ≡ # \\mod#", c.residue, c.modulus); }
bool solves(const Integer& x, const Congruence& c) { return divides(c.modulus, x - c.residue); }

std::vector<Congruence> readCongruences(const Inputs& inputs) {
  const std::vector<Integer> residues = inputs.integerVector("residues");
  const std::vector<Integer> moduli = inputs.integerVector("moduli");
  if (residues.size() != moduli.size()) {
    inputs.refuse("moduli", "Each residue needs its modulus, but the lists hold " +
                                counted(residues.size(), "residue") + " and " +
                                counted(moduli.size(), "modulus", "moduli") + ".");
  }
  std::vector<Congruence> congruences;
  std::size_t bits = 0;
  for (std::size_t k = 0; k < moduli.size(); ++k) {
    if (moduli[k].isZero()) inputs.refuseEntry("moduli", 0, k, "A modulus must not be 0.");
    congruences.push_back({residues[k], abs(moduli[k])});
    bits += moduli[k].bitLength();
  }
  if (bits > kLongestModuliBits) {
    inputs.refuse("moduli", "The moduli together may have at most 60,000 digits.", ErrorKind::Limit);
  }
  return congruences;
}

void writeMerge(Answer& answer, const Congruence& known, const Congruence& next, const Congruence& merged) {
  const Integer common = gcd(known.modulus, next.modulus);
  const Integer gap = mod(next.residue - known.residue, next.modulus);
  const Integer reduced = next.modulus / common;
  Prose text =
      prose("So far $x = # + #t$ with an integer $t$. Put this into the new congruence.", known.residue, known.modulus);
  std::vector<Formula> lines = {
      math("#t ≡ # − # ≡ # \\mod#", known.modulus, next.residue, known.residue, gap, next.modulus)};
  if (reduced == 1) {
    text += prose(" Both sides are 0, so every $t$ will do: the congruence adds nothing.");
  } else {
    if (common != 1) {
      text += prose(" Cancel the common factor $#$, from the modulus too.", common);
      lines.push_back(math("#t ≡ # \\mod#", known.modulus / common, gap / common, reduced));
    }
    const Integer inverse = *inverseMod(known.modulus / common, reduced);
    const Integer t = (merged.residue - known.residue) / known.modulus;
    text += prose(" Euclid’s algorithm gives $#$ as the inverse of $#$ modulo $#$.", inverse, known.modulus / common,
                  reduced);
    lines.push_back(math("t ≡ # · # ≡ # \\mod#", inverse, gap / common, t, reduced));
    lines.push_back(
        math("x ≡ # + # · # = \\mark# \\mod#", known.residue, known.modulus, t, merged.residue, merged.modulus));
  }
  answer.step(prose("Add $#$", statement(next)), std::move(text), std::move(lines));
}

/// Congruences that are compatible in pairs have a common solution, so an earlier one must clash with this one.
void reportClash(Answer& answer, const std::vector<Congruence>& congruences, const Congruence& second) {
  const Congruence& first = *std::find_if(congruences.begin(), congruences.end(), [&](const Congruence& earlier) {
    return &earlier == &second || !chineseRemainder(earlier, second);
  });
  const Integer common = gcd(first.modulus, second.modulus);
  const Congruence one{mod(first.residue, common), common};
  const Congruence other{mod(second.residue, common), common};
  answer.step(prose("Try to add $#$", statement(second)),
              prose("The moduli $#$ and $#$ share the factor $#$. Modulo that, the two congruences ask for different "
                    "remainders.",
                    first.modulus, second.modulus, common),
              {math("# ⇒ #", statement(first), statement(one)), math("# ⇒ #", statement(second), statement(other))});
  answer.headline(prose("There is no solution: $#$ and $#$ contradict each other modulo $#$.", statement(first),
                        statement(second), common));
  answer.value("solvable", false);
  answer.check(prose("$#$ divides both moduli, but not the difference of the residues.", common),
               divides(common, first.modulus) && divides(common, second.modulus) &&
                   !divides(common, first.residue - second.residue));
}

void drawClasses(Answer& answer, const std::vector<Congruence>& congruences, const Integer& period,
                 const std::optional<Congruence>& solution) {
  if (congruences.size() > kMostDrawn || period > kLongestDrawnPeriod) return;
  Figure figure{.title = "The solutions of each congruence",
                .description =
                    "Each row marks the numbers that solve one congruence, over one full period. A common solution is "
                    "a column that is marked in every row.",
                .equalScales = false};
  figure.xAxis.integral = true;
  figure.yAxis = {.hidden = true};
  const double width = period.toDouble();
  double height = -1;
  for (const Congruence& congruence : congruences) {
    Dots row{.style = {.colour = Colour::Primary, .thin = period > 40}};
    for (int x = 0; x <= period; ++x) {
      if (solves(x, congruence)) row.points.push_back({static_cast<double>(x), height});
    }
    figure.dots.push_back(std::move(row));
    figure.labels.push_back({{width * 0.75, height + 0.3}, statement(congruence)});
    height -= 1;
  }
  if (solution) {
    figure.lines.push_back({{solution->residue.toDouble(), 0}, {0, 1}, {Colour::Secondary, "the common solution"}});
  }
  figure.view = Box{{0, height + 0.5}, {width, -0.5}};
  answer.figure(std::move(figure));
}

void run(const Inputs& inputs, Answer& answer) {
  const std::vector<Congruence> congruences = readCongruences(inputs);
  Integer period = 1;
  for (const Congruence& congruence : congruences) period = lcm(period, congruence.modulus);

  Congruence known = *chineseRemainder({}, congruences[0]);
  answer.step("Start with the first congruence", "The others are added one at a time.", {statement(known)});
  for (std::size_t k = 1; k < congruences.size(); ++k) {
    reportProgress("Joining congruences", static_cast<double>(k) / static_cast<double>(congruences.size()));
    const std::optional<Congruence> merged = chineseRemainder(known, congruences[k]);
    if (!merged) {
      drawClasses(answer, congruences, period, std::nullopt);
      return reportClash(answer, congruences, congruences[k]);
    }
    if (answer.wantsSteps() && k <= kMostMergesShown) writeMerge(answer, known, congruences[k], *merged);
    if (k == kMostMergesShown + 1) answer.step("Go on in the same way", "The further congruences are not shown.");
    known = *merged;
  }
  drawClasses(answer, congruences, period, known);

  answer.value("solvable", true);
  answer.headline(prose("The solutions are the integers with $#$.", statement(known)));
  answer.main("x", "Least solution from 0", math("x"), known.residue);
  answer.result("modulus", "Modulus", math("m"), known.modulus).note =
      prose("The least common multiple of the moduli. Two solutions differ by a multiple of it.");
  answer.check(prose("$x$ solves each congruence."),
               std::all_of(congruences.begin(), congruences.end(),
                           [&](const Congruence& c) { return solves(known.residue, c); }));
  answer.check(prose("$m$ is the least common multiple of the moduli, and $0 ≤ x < m$."),
               known.modulus == period && known.residue >= 0 && known.residue < period);
}

const Registration kCrt({
    .id = "crt",
    .title = "Chinese remainder theorem",
    .chapter = Chapter::Algebra,
    .order = 20,
    .summary = "Solves a system of congruences x ≡ a (mod m), whether or not the moduli are coprime.",
    .keywords = {"CRT", "simultaneous congruences", "modulo", "remainder"},
    .inputs = {{.name = "residues", .label = "Residues", .kind = InputKind::Vector, .entries = Entries::Integers},
               {.name = "moduli",
                .label = "Moduli",
                .kind = InputKind::Vector,
                .entries = Entries::Integers,
                .help = "One for each residue, in the same order."}},
    .values = {{"solvable", "Whether the congruences have a common solution."},
               {"x", "The least solution that is not negative."},
               {"modulus", "The least common multiple of the moduli, modulo which x is unique."}},
    .presets = {{"Sunzi’s problem", {{"residues", "[2, 3, 2]"}, {"moduli", "[3, 5, 7]"}}},
                {"Moduli with a common factor", {{"residues", "[5, 11]"}, {"moduli", "[12, 18]"}}},
                {"No solution", {{"residues", "[1, 2]"}, {"moduli", "[4, 6]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
