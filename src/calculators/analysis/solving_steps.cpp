#include "calculators/analysis/solving_steps.hpp"

#include "calculators/kit/system_input.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/numerator.hpp"
#include "math/analysis/values.hpp"
#include "math/polynomials/factorisation.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Deduction::Kind;

constexpr int kHighestWrittenEliminant = 16;
constexpr std::size_t kMostWrittenSolutions = 12;
/// Where elimination has the answer too, a longer substitution is not the simpler argument.
constexpr std::size_t kMostPreferredDeductions = 60;

/// As a product of irreducible factors with whole coefficients.
Formula factored(const Polynomial& p, const std::string& unknown) {
  if (!isRational(p) || p.degree() > kHighestWrittenEliminant) return toFormula(p);
  std::vector<Formula> factors;
  for (const auto& [polynomial, multiplicity] : factoriseOverRationals(Univariate::in(unknown, p))) {
    const Formula factor = toFormula(Univariate(primitiveMultiple(polynomial.coefficients()))(Scalar::letter(unknown)));
    const Formula shown = multiplicity > 1                    ? math("#^#", asBase(factor), multiplicity)
                          : polynomial.degree() == p.degree() ? factor
                                                              : asFactor(factor);
    const bool isUnknown = polynomial.degree() == 1 && polynomial.coefficient(0).isZero();
    factors.insert(isUnknown ? factors.begin() : factors.end(), shown);
  }
  return Formula::row(std::move(factors));
}

Formula implying(const Formula& zero, const Formula& consequence) {
  return math("# = 0 \\quad ⇒ \\quad #", zero, consequence);
}

Formula rootsLine(const Polynomial& p, const std::string& unknown, const Quantities& roots) {
  const Formula list = roots.empty() ? toFormula("no real root")
                                     : math(isReadable(roots) ? "# = #" : "# ≈ #", letterFormula(unknown),
                                            commaSeparated(formulasOf(roots)));
  if (p.degree() > kHighestWrittenEliminant)
    return implying(math("\\text{a polynomial of degree }#", p.degree()), list);
  return p == Polynomial::letter(unknown) ? list : implying(factored(p, unknown), list);
}

Formula eliminantLine(const Univariate& eliminant, const Term& unknown) {
  Quantities roots;
  for (AlgebraicNumber& root : algebraicRoots(eliminant)) roots.push_back(root.quantity());
  return rootsLine(eliminant(Scalar::letter(unknown.key())).numerator(), unknown.key(), roots);
}

Formula allZero(const std::vector<Polynomial>& polynomials, const char* between) {
  std::vector<Formula> parts;
  for (const Polynomial& p : polynomials) {
    if (!parts.empty()) parts.push_back(math(between));
    parts.push_back(math("# = 0", p));
  }
  return Formula::row(std::move(parts));
}

/// A step for the beginning, and one for each case.
class DeductionWriter {
 public:
  DeductionWriter(Answer& answer, const std::vector<Term>& unknowns, const Substitution& substitution)
      : answer_(answer), unknowns_(unknowns), family_(substitution.families.begin()) {
    for (const Deduction& deduction : substitution.deductions) write(deduction);
    finishStep();
  }

 private:
  void finishStep() {
    if (!lines_.empty()) answer_.step("solve-equations", title_, text_, std::exchange(lines_, {}));
    text_ = {};
  }

  void beginCase(const Deduction& d) {
    finishStep();
    const bool isValue = d.equation.degree() == 1 && d.equation.letters().size() == 1;
    const Formula left = isValue ? letterFormula(d.equation.letters()[0]) : toFormula(d.equation);
    const Scalar right = isValue ? -d.equation.coefficient({}) / d.equation.leadingCoefficient() : 0;
    title_ = prose(d.kind == Kind::Case ? "Case #: $# = #$" : "Case #: $# ≠ #$", d.label, left, right);
    assumed_ = isValue && d.kind == Kind::Case ? d.equation : 0;
  }

  void write(const Deduction& d) {
    switch (d.kind) {
      case Kind::Equations:
        // A single one opens the next line.
        for (std::size_t k = 0; k < d.polynomials.size() && d.polynomials.size() > 1; ++k)
          lines_.push_back(math(k == 0 ? "\\text{then }# = 0" : "\\text{and }# = 0", d.polynomials[k]));
        return;
      case Kind::Combine:
        return lines_.push_back(
            math("# \\text{ combine to } # = 0", allZero(d.polynomials, "\\text{ and }"), d.equation));
      case Kind::Collect: {
        const std::vector<Polynomial> parts = d.equation.coefficientsOf(d.unknown);
        return lines_.push_back(math("# · # = #", asFactor(toFormula(parts[1])), letterFormula(d.unknown), -parts[0]));
      }
      case Kind::Solve:
        return lines_.push_back(implying(toFormula(d.equation), math("# = #", letterFormula(d.unknown), d.value)));
      case Kind::Roots:
        if (d.equation != normalised(assumed_)) lines_.push_back(rootsLine(d.equation, d.unknown, d.numbers));
        return;
      case Kind::Factors:
        if (d.equation.terms().size() == 1)
          return lines_.push_back(implying(toFormula(d.equation), allZero(d.polynomials, "\\text{ or }")));
        return lines_.push_back(math("# = ## = 0", d.equation, asFactor(toFormula(d.polynomials[0])),
                                     asFactor(toFormula(d.polynomials[1]))));
      case Kind::Ratios:
        return lines_.push_back(implying(toFormula(d.equation), d.polynomials.empty()
                                                                    ? toFormula("both are 0")
                                                                    : allZero(d.polynomials, "\\text{ or }")));
      case Kind::Case:
      case Kind::OtherCase: return beginCase(d);
      case Kind::Contradiction:
        return lines_.push_back(
            d.equation.isZero()
                ? toFormula("This makes 0 of a denominator, or of a factor that another case has dealt with.")
            : d.equation.degree() == 0 ? math("# = 0 \\text{ is false}", d.equation)
                                       : math("# = 0 \\text{ is excluded here}", d.equation));
      case Kind::Solution:
        if (unknowns_.size() > 1) lines_.push_back(Formula::marked(unknownsAre(unknowns_, d.numbers)));
        return;
      case Kind::Family: return lines_.push_back(Formula::marked(familyFormula(unknowns_, *family_++)));
    }
  }

  Answer& answer_;
  const std::vector<Term>& unknowns_;
  std::vector<Family>::const_iterator family_;
  Prose title_ = unknowns_.size() == 1 ? "Solve the equation" : "Solve the equations";
  Prose text_ = unknowns_.size() == 1 ? "" : "Take the simplest one, and put what it gives into the others.";
  Polynomial assumed_;
  std::vector<Formula> lines_;
};

void writeElimination(Answer& answer, const std::vector<Term>& unknowns, const ExactZeros& zeros) {
  const PlaneZeros& plane = *zeros.elimination;
  if (unknowns.size() == 1) {
    return answer.step("find-real-roots", "Find the real roots",
                       "Roots of factors above degree 2 are isolated exactly, then rounded.",
                       {eliminantLine(plane.eliminants[0], unknowns[0])});
  }
  std::vector<Formula> points;
  for (const Quantities& point : zeros.points) {
    if (points.size() <= kMostWrittenSolutions)
      points.push_back(points.size() < kMostWrittenSolutions ? unknownsAre(unknowns, point) : math("⋮"));
  }
  const bool shares = plane.common.degree() > 0;
  if (shares) {
    answer.step(
        "split-off-common", "Split off the common factor",
        Prose("Both equations hold wherever this factor is 0. ") +
            (plane.hasCurve ? "Its real zeros include a curve. Any that lie on no branch of it are isolated solutions."
                            : "Its real zeros form no curve, so any that there are count as isolated solutions.") +
            " Divide it out of both equations, as often as it goes.",
        {math("# = 0", plane.common)});
  }
  if (plane.eliminants[0].degree() < 1 || plane.eliminants[1].degree() < 1) {
    return answer.step("nothing-else-solves",
                       shares ? "Nothing else solves the equations" : "The equations contradict each other",
                       "Eliminating a variable leaves a constant that is not 0.", std::move(points));
  }
  for (std::size_t kept = 0; kept < 2; ++kept) {
    answer.step("eliminate", prose("Eliminate $#$", unknowns[1 - kept]),
                kept == 0 ? prose("Read both equations as polynomials in $#$. They have a common root only where their "
                                  "resultant vanishes, a determinant of their coefficients that holds $#$ alone.",
                                  unknowns[1], unknowns[0])
                          : Prose("In the same way:"),
                {eliminantLine(plane.eliminants[kept], unknowns[kept])});
  }
  const char* outcome = points.empty() ? "No isolated solution is left." : "The isolated solutions are:";
  answer.step("pair-roots", "Pair the roots",
              Prose("Not every pair solves both equations. The greatest common divisor of the two equations tells "
                    "exactly which do. ") +
                  outcome,
              std::move(points));
}

void checkAgreement(Answer& answer, const ExactZeros& zeros) {
  const std::vector<Quantities>& others = zeros.substitution->points;
  const bool agree = others.size() == zeros.points.size() && zeros.substitution->families.empty() &&
                     std::all_of(others.begin(), others.end(), [&](const Quantities& a) {
                       return std::any_of(zeros.points.begin(), zeros.points.end(),
                                          [&](const Quantities& b) { return coincide(a, b); });
                     });
  const Prose claim = "Substitution and elimination by resultants give the same solutions.";
  // One line in the list of checks stands for all systems of a calculation.
  if (!agree || answer.report().checks.empty()) answer.check(claim, agree);
}

}  // namespace

Formula unknownsAre(const std::vector<Term>& unknowns, const Quantities& values) {
  return statedPoint(unknowns.size() == 1 ? toFormula(unknowns[0]) : toFormula(unknowns), values);
}

Formula familyFormula(const std::vector<Term>& unknowns, const Family& family) {
  std::vector<Formula> free;
  for (const std::string& letter : lettersOf(family.coordinates)) free.push_back(letterFormula(letter));
  return math("# = # \\text{ with } # \\text{ free}", unknowns, family.coordinates, commaSeparated(free));
}

void writeExactSolving(Answer& answer, const std::vector<Term>& equations, const std::vector<Term>& unknowns,
                       const ExactZeros& zeros) {
  if (unknowns.size() > 1 && zeros.elimination && zeros.substitution && !zeros.hasContinuum)
    checkAgreement(answer, zeros);
  if (!answer.wantsSteps()) return;
  const auto isPolynomial = [](const Term& equation) {
    return equation.isConstant() || asPolynomial(equation, kHighestDegreeInOneVariable).has_value();
  };
  if (!std::all_of(equations.begin(), equations.end(), isPolynomial)) {
    std::vector<Formula> lines;
    lines.reserve(zeros.numerators.size());
    for (const Polynomial& p : zeros.numerators) lines.push_back(math("# = 0", p));
    answer.step(
        "clear-factors", "Clear what is never 0",
        "Bring each equation over one denominator and drop that. Divide by any exponential or other factor that "
        "cannot vanish. Solutions outside the function’s domain will not count.",
        std::move(lines));
  }
  if (!zeros.substitution || (zeros.elimination && zeros.substitution->deductions.size() > kMostPreferredDeductions))
    return writeElimination(answer, unknowns, zeros);
  const DeductionWriter writer(answer, unknowns, *zeros.substitution);
  const std::vector<Polynomial>& p = zeros.numerators;
  const bool isLinear = std::all_of(p.begin(), p.end(), [](const Polynomial& e) { return e.degree() <= 1; });
  if (!isLinear || std::all_of(p.begin(), p.end(), [](const Polynomial& e) { return e.letters().size() < 2; })) return;
  const auto a = Matrix<Scalar>::generate(p.size(), unknowns.size(), [&](std::size_t i, std::size_t j) {
    return p[i].coefficient({{unknowns[j].key(), 1}});
  });
  const auto b =
      Matrix<Scalar>::generate(p.size(), 1, [&](std::size_t i, std::size_t) { return -p[i].coefficient({}); });
  answer.opens("The same system by row reduction", "solve", augmentedInput(a, b));
}

}  // namespace quadrica::analysis
