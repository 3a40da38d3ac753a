#include "base/text.hpp"
#include "calculators/binary/form_figures.hpp"
#include "calculators/kit/binary_equivalence.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/referral.hpp"
#include "calculators/kit/whole_equation.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

using Method = Representations::Method;
using Candidate = Representations::Candidate;

constexpr std::size_t kMostShownSolutions = 60;
constexpr std::size_t kMostShownDivisors = 8;
constexpr std::size_t kMostShownCandidates = 8;
constexpr std::size_t kMostOpenedCandidates = 4;
/// The rows of the direct search that checks an answer for a form that is not definite.
constexpr int kCheckedRows = 300;
constexpr std::size_t kMostCheckedBits = 20'000;

Formula pointFormula(const LatticePoint& point) { return math("(#, #)", point.x, point.y); }

std::vector<Formula> candidateLines(const Representations& found, const Integer& divisor) {
  std::vector<Formula> lines;
  for (const Candidate& candidate : found.candidates) {
    if (candidate.divisor != divisor) continue;
    if (lines.size() == kMostShownCandidates) {
      lines.push_back(math("⋮"));
      break;
    }
    lines.push_back(
        math("# ∼ #: \\quad #", candidate.form, candidate.reduction.form,
             candidate.solution ? Formula::marked(pointFormula(*candidate.solution)) : toFormula("other class")));
  }
  return lines;
}

void writeRoots(Answer& answer, const BinaryForm& f, const Integer& n, const Representations& found) {
  answer.step(
      "as-equivalence", "Turn the question into one of equivalence",
      prose("A primitive solution of $f(x, y) = m$ is the first column of a matrix that takes $f$ to some "
            "$[m, b, c]$ with $0 ≤ b < 2\\abs m$, and then $b^2 ≡ Δ \\mod{4m}$. So list those forms, reduce them, "
            "and keep the ones in the class of $f$. A solution with the gcd $d$ comes from $m = n/d^2$."),
      {discriminantFormula(f), math("f ∼ #", found.reduction.form), math("\\abs n = #", toFormula(found.factors))});
  openReduction(answer, f);
  const std::vector<Integer> divisors = divisorsOf(rootOfSquarePart(found.factors));
  for (std::size_t i = 0; i < std::min(divisors.size(), kMostShownDivisors); ++i) {
    const Integer m = n / (divisors[i] * divisors[i]);
    const std::vector<Formula> lines = candidateLines(found, divisors[i]);
    answer.step(
        "primitive-solutions",
        i == 0 ? prose("Primitive solutions: $m = #$", m) : prose("Solutions with gcd #: $m = #$", divisors[i], m),
        prose(lines.empty() ? "No primitive form $[m, b, c]$ has $b^2 ≡ # \\mod#$, so there is no such solution."
                            : "The roots of $b^2 ≡ # \\mod#$ give these primitive forms.",
              f.discriminant(), 4 * abs(m)),
        lines);
    if (m.bitLength() > 32) continue;
    answer.opens("The roots modulo " + (4 * abs(m)).toString(), "congruence",
                 {{"equation", "b^2 = " + mod(f.discriminant(), 4 * m).toString()}, {"m", typed(4 * abs(m))}});
    for (std::size_t k = 0; k < found.candidates.size() && lines.size() <= kMostOpenedCandidates; ++k) {
      if (found.candidates[k].divisor == divisors[i]) openEquivalence(answer, f, found.candidates[k].form);
    }
  }
  if (divisors.size() > kMostShownDivisors) {
    answer.step("other-divisors", "The other divisors",
                prose("The remaining # are treated alike.", divisors.size() - kMostShownDivisors));
  }
  if (found.solutions.empty() || f.discriminant().sign() > 0) return;
  answer.step("apply-automorphs", "Apply the automorphs",
              prose("The form has # proper automorphs, and they turn each solution found into as many.",
                    found.automorphs->order));
  answer.opens("The automorphs", "bqf-automorphs", {{"f", typed(f)}});
}

/// For a square discriminant: each divisor x, the y that it needs, and the solution in the given variables.
Formula divisorTable(const Integer& n, const Representations& found) {
  const BinaryForm& reduced = found.reduction.form;
  std::vector<std::vector<Formula>> rows;
  for (const Integer& x : divisorsOf(found.factors)) {
    if (rows.size() == kMostShownSolutions) {
      rows.emplace_back(3, math("⋮"));
      break;
    }
    const Rational y(n / x - reduced.a * x, reduced.b);
    rows.push_back({toFormula(x), toFormula(y),
                    y.denominator() == 1
                        ? math("±#", pointFormula(LatticePoint{x, y.numerator()}.moved(found.reduction.change)))
                        : toFormula("none")});
  }
  return abridgedTable({math("x"), math("y"), toFormula("solution")}, rows);
}

void writeMethod(Answer& answer, const BinaryForm& f, const Integer& n, const Representations& found) {
  if (!answer.wantsSteps()) return;
  const BinaryForm& reduced = found.reduction.form;
  const std::vector<Formula> change{math("# · # = #", f, found.reduction.change, reduced)};
  switch (found.method) {
    case Method::Roots: return writeRoots(answer, f, n, found);
    case Method::WrongSign:
      return answer.step(
          "compare-signs", "Compare the signs",
          prose("Completing the square shows that the form is never #.", n.sign() > 0 ? "positive" : "negative"),
          {discriminantFormula(f), math("f ∼ #", reduced)});
    case Method::Zero:
      return answer.step("look-zeros", "Look for zeros",
                         prose(found.complete ? "A zero other than the origin would make $Δ$ a square, and it is none."
                                              : "$Δ$ is a square, so the form is a product of linear forms, and it "
                                                "vanishes on their lines."),
                         {discriminantFormula(f)});
    case Method::Search:
      return answer.step(
          "try-every-row", "Try every row of the ellipse",
          prose("For the reduced form, $(2ax + by)^2 = 4an + Δy^2$ leaves few values of $y$. Keep those that "
                "make the right side a square and $x$ whole, and go back by the matrix."),
          change);
    case Method::Divisors:
      return answer.step(
          "factor-form", "Factor the form",
          prose("In the reduced basis the equation is $x(#) = #$. So try each positive divisor as $x$, keep "
                "it if $y$ is whole, and go back by the matrix.",
                sumOf({multipleOf(reduced.a, math("x")), multipleOf(reduced.b, math("y"))}), n),
          {change[0], math("\\abs n = #", toFormula(found.factors)), divisorTable(n, found)});
    case Method::Square: break;
  }
  answer.step(
      "write-form-as", "Write the form as a square",
      prose("In the reduced basis the equation is $x^2 = #$, with any $y$. ", abs(n)) +
          prose(found.solutions.empty() ? "That number is no square."
                                        : "The automorphs add multiples of $x$ to $y$, so take $0 ≤ y < x$ and go "
                                          "back by the matrix."),
      change);
}

/// A prime of n with an odd exponent, modulo which Δ is no square; null if there is none.
const Integer* obstructingPrime(const Representations& found, const Integer& discriminant) {
  for (const PrimePower& factor : found.factors) {
    if (factor.exponent % 2 == 1 && kronecker(discriminant, factor.prime) < 0) return &factor.prime;
  }
  return nullptr;
}

void checkObstruction(Answer& answer, const Integer& discriminant, const Representations& found) {
  const Integer* p = obstructingPrime(found, discriminant);
  if (!p || *p == 2) return;
  answer.check(prose("Euler’s criterion confirms that $Δ$ is no square modulo #.", *p),
               powMod(discriminant, *p / 2, *p) == *p - 1);
}

Prose obstructionOf(const Representations& found, const Integer& discriminant) {
  if (found.method == Method::WrongSign) return "The form never takes that sign.";
  if (found.method == Method::Square) return "The form takes only its content times a square, up to one sign.";
  if (found.method != Method::Roots) return "No case that is left gives whole numbers.";
  if (const Integer* p = obstructingPrime(found, discriminant)) {
    return prose("The prime # has $(\\frac##) = −1$, so it divides values of the form only to even powers.", *p,
                 discriminant, *p);
  }
  return found.candidates.empty() ? "No primitive form of this discriminant takes the value."
                                  : "Only forms of other classes take the value.";
}

void checkCompleteness(Answer& answer, const BinaryForm& f, const Integer& n, const Representations& found) {
  if (f.discriminant().sign() < 0) {
    const auto searched = found.method == Method::Search ? std::nullopt : searchEllipse(f, n);
    if (searched)
      answer.check("Solving for x in every row of the ellipse finds the same solutions.", *searched == found.solutions);
    if (found.method == Method::Search) {
      answer.check("Matrix products confirm the reduction, and a search by columns finds no more points.",
                   reducesRightly(f, found.reduction) &&
                       searchRows(found.reduction.form.reversed(), n, kCheckedRows).size() <= found.solutions.size());
    }
    return;
  }
  if (f.kind() == FormKind::Degenerate) {
    const BinaryForm& reduced = found.reduction.form;
    answer.check(prose("The matrix takes the form to $#$, which # the value on the line $y = 0$.",
                       polynomialFormula(reduced), found.solutions.empty() ? "misses" : "takes"),
                 isCongruentBy(f, found.reduction.change, reduced) &&
                     searchRows(reduced, n, 0).empty() == found.solutions.empty());
    return;
  }
  if (!found.complete || !found.automorphs || found.automorphs->generator.bitLength() > kMostCheckedBits) return;
  std::vector<LatticePoint> listed = found.solutions;
  for (LatticePoint& point : listed) point = nearestInOrbit(point, found.automorphs->generator);
  std::sort(listed.begin(), listed.end());
  const std::vector<LatticePoint> searched = searchRows(f, n, kCheckedRows);
  const auto isCovered = [&](const LatticePoint& point) {
    return std::binary_search(listed.begin(), listed.end(), nearestInOrbit(point, found.automorphs->generator));
  };
  answer.check(found.solutions.empty()
                   ? "A direct search near the origin finds no solution either."
                   : "Each solution that a direct search finds near the origin lies in just one listed orbit.",
               std::all_of(searched.begin(), searched.end(), isCovered) &&
                   std::adjacent_find(listed.begin(), listed.end()) == listed.end());
}

void checkCandidates(Answer& answer, const Representations& found) {
  if (!found.solutions.empty() || found.candidates.empty()) return;
  const auto isConfirmed = [](const Candidate& candidate) {
    return reducesRightly(candidate.form, candidate.reduction);
  };
  answer.check(prose("Matrix products confirm the reduction of each form $[m, b, c]$."),
               std::all_of(found.candidates.begin(), found.candidates.end(), isConfirmed));
}

Prose noteOnList(const Representations& found, FormKind kind) {
  if (found.method == Method::Zero) return found.complete ? Prose() : "All their multiples are solutions too.";
  if (kind == FormKind::Split) return "Their negatives are the only other solutions.";
  if (kind != FormKind::Indefinite && kind != FormKind::Degenerate) return {};
  return prose(found.complete ? "One of each orbit. The matrices $±A^k$ take them to all solutions."
                              : "One each of the first orbits under the matrices $±A^k$; there are more orbits.");
}

void showSolutions(Answer& answer, const BinaryForm& f, const Integer& n, const Representations& found) {
  const std::vector<LatticePoint>& points = found.solutions;
  std::vector<std::vector<Integer>> rows;
  std::vector<Formula> shown;
  for (const LatticePoint& point : points) {
    rows.push_back({point.x, point.y});
    if (shown.size() < kMostShownSolutions && answer.wantsResults()) shown.push_back(pointFormula(point));
  }
  const bool primitive =
      std::any_of(points.begin(), points.end(), [](const auto& point) { return point.isPrimitive(); });
  answer.value("solvable", !points.empty());
  answer.value("solutions", rows);
  if (!points.empty()) {
    if (shown.size() < points.size()) shown.push_back(math("…"));
    Result& result = answer.show("Solutions", math("(x, y)"), commaSeparated(shown));
    result.main = true;
    result.text = typed(rows);
    result.note = noteOnList(found, f.kind());
    answer.check(
        prose("Each listed point gives $f(x, y) = #$.", n),
        std::all_of(points.begin(), points.end(), [&](const auto& point) { return f(point.x, point.y) == n; }));
  }
  showVerdict(answer, "primitive", "Has a primitive solution", primitive).note =
      prose("That is one with $\\gcd(x, y) = 1$.");
}

Prose headlineOf(const Representations& found, const BinaryForm& f) {
  const std::size_t count = found.solutions.size();
  if (count == 0) return Prose("There is no solution. ") + obstructionOf(found, f.discriminant());
  if (!found.complete) return "There are infinitely many solutions.";
  if (found.method == Method::Zero) return "The origin is the only solution.";
  if (f.discriminant().sign() < 0) return prose("There are # solutions.", count);
  if (f.kind() == FormKind::Split) return prose("There are # solutions.", 2 * count);
  return prose("There are infinitely many solutions, in #.", counted(count, "orbit"));
}

void drawSolutions(Answer& answer, const BinaryForm& f, const Integer& n, const Representations& found) {
  if (!answer.wantsSteps() || found.method == Method::WrongSign) return;
  std::vector<LatticePoint> others;
  const bool hasOrbits = f.discriminant().sign() >= 0 && !n.isZero();
  for (std::size_t i = 0; hasOrbits && i < std::min<std::size_t>(found.solutions.size(), 30); ++i) {
    const bool isDrawable = found.automorphs && found.automorphs->generator.bitLength() < 40;
    const std::vector<LatticePoint> orbit =
        orbitNear(found.solutions[i], isDrawable ? found.automorphs->generator : Unimodular{});
    others.insert(others.end(), orbit.begin(), orbit.end());
  }
  drawLatticeCurve(answer, f, n, {hasOrbits ? "listed solutions" : "solutions", found.solutions},
                   {"others of their orbits", others});
}

void run(const Inputs& inputs, Answer& answer) {
  const BinaryForm f = readBinaryForm(inputs, "f");
  const Integer& n = boundedInteger(inputs, "n", kMostCoefficientBits);
  if (f.isZero()) inputs.refuse("f", "The form must not be zero: it would take the value 0 everywhere.");
  const Integer content = f.content();
  if (!divides(content, n)) {
    answer.headline(prose("There is no solution: every value of the form is a multiple of #.", content));
    answer.step("look-content", "Look at the content", prose("It divides every value of the form, but not $n$."),
                {math("\\gcd(#, #, #) = #", f.a, f.b, f.c, content)});
    showSolutions(answer, f, n, {});
    answer.check(prose("# divides each coefficient, and $n$ leaves the remainder #.", content, mod(n, content)),
                 divides(content, f.a) && divides(content, f.b) && divides(content, f.c) && !mod(n, content).isZero());
    return;
  }
  const BinaryForm primitive = f.primitivePart();
  const Integer m = n / content;
  if (content != 1) {
    answer.step("divide-content", prose("Divide by the content #", content),
                prose("From here on, $f$ and $n$ are the two sides of this equation."),
                {math("# = #", polynomialFormula(primitive), m)});
  }
  const Representations found = inputs.blaming("n", [&] { return representationsOf(primitive, m); });
  writeMethod(answer, primitive, m, found);
  answer.headline(headlineOf(found, primitive));
  showSolutions(answer, f, n, found);
  checkCompleteness(answer, primitive, m, found);
  checkCandidates(answer, found);
  checkObstruction(answer, primitive.discriminant(), found);
  if (answer.report().checks.empty()) {
    answer.check(
        "A direct search near the origin of the reduced form finds no solution either.",
        searchRows(found.reduction.form, m, kCheckedRows).empty() && reducesRightly(primitive, found.reduction));
  }
  if (found.automorphs && found.automorphs->order == 0 && !found.solutions.empty() && !n.isZero()) {
    answer.result("automorph", "Generating automorph", math("A"), found.automorphs->generator).note =
        prose("It acts on the columns $(x, y)^t$.");
  }
  const auto isProbable = [](const PrimePower& factor) { return factor.primality != Primality::Proven; };
  if (std::any_of(found.factors.begin(), found.factors.end(), isProbable)) {
    answer.warn(
        prose("A large factor of $n$ is only a probable prime. Were it composite, solutions could be missing."));
  }
  drawSolutions(answer, f, n, found);
}

const WholeEquation kEquation("bqf-represent", "f", "n");

const Referral kToRationals("bqf-represent", "Solve it in rational numbers", "represent",
                            [](const Referral::Refusal& given) -> InputTexts {
                              return {{"q", given.text("f")}, {"value", given.text("n")}};
                            });

const Registration kRepresent({
    .id = "bqf-represent",
    .title = "Represent a number",
    .chapter = Chapter::BinaryForms,
    .order = 60,
    .summary = "Solves f(x, y) = n in whole numbers.",
    .keywords = {"Diophantine equation", "representation", "primitive", "sum of two squares", "lattice points",
                 "orbit"},
    .phrases = {{"representations", "solutions"},
                {"integer solutions", "solutions"},
                {"solve in integers", "solutions"},
                {"diophantine", "solutions"}},
    .inputs = {binaryFormInput("f", "Form f, or the whole equation"),
               {.name = "n", .label = "Number n", .kind = InputKind::Integer, .entries = Entries::Integers}},
    .values = {{"solvable", "Whether f(x, y) = n has a solution in whole numbers."},
               {"primitive", "Whether it has one with coprime x and y."},
               {"solutions",
                "Sorted: all of them for a definite form, else one of each orbit under the proper automorphs."},
               {"automorph",
                "Where the orbits are infinite: the matrix A whose powers, with both signs, run through them."}},
    .presets = {{"Solvable, but not primitively", {{"f", "x^2 + 4xy + y^2"}, {"n", "4"}}},
                {"Sums of two squares", {{"f", "x^2 + y^2"}, {"n", "65"}}},
                {"Taken by the other class only", {{"f", "x^2 + 5y^2"}, {"n", "7"}}},
                {"No unit of norm −1", {{"f", "x^2 + 12xy + 33y^2"}, {"n", "-1"}}},
                {"Two orbits on a hyperbola", {{"f", "x^2 - 2y^2"}, {"n", "7"}}},
                {"A square discriminant", {{"f", "x^2 - y^2"}, {"n", "15"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
