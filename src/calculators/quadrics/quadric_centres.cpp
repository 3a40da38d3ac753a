#include "calculators/quadrics/quadric_centres.hpp"

#include "calculators/kit/kernel_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

void writeSearch(Answer& answer, const QuadricInHand& given) {
  const Quadric& quadric = given.quadric;
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < quadric.dimension(); ++i) {
    lines.push_back(math("# = #", linearForm(quadric.p.row(i), given.variables), -quadric.b[i]));
  }
  Prose outcome = "These equations contradict each other, so there is no centre.";
  if (given.centres) {
    outcome = given.centres->directions.rows() == 0
                  ? prose("Since $\\det P = # ≠ 0$, there is exactly one solution.", determinant(quadric.p))
                  : prose("They have many solutions: to this one, add any vector that $P$ sends to 0.");
    lines.push_back(math("c = #", given.centres->point));
  }
  answer.step(
      "look-centre", "Look for a centre",
      prose("Measured from a point $c$, the equation loses its linear terms exactly when $Pc = −b$. #", outcome),
      lines);
  if (isZero(quadric.b) && given.centres->directions.rows() == 0) return;
  InputTexts system{{"A", typed(quadric.p)}, {"b", typed(scaled(-1, quadric.b))}};
  if (const Integer prime = modulusOf(quadric.p); !prime.isZero()) system.emplace_back("over", "F" + prime.toString());
  answer.opens("Solve Pc = −b", "solve", std::move(system));
}

void showCentre(Answer& answer, const QuadricInHand& given) {
  const Centres& centres = *given.centres;
  const Quadric& quadric = given.quadric;
  const bool isExternal = !centres.level.isZero();
  const bool isUnique = centres.directions.rows() == 0;
  answer.result("centre", isUnique ? "Centre" : "One of the centres", math("c"), centres.point).note =
      isExternal ? "External: not on the quadric." : "Internal: on the quadric.";
  if (isUnique) {
    answer.value("centre_directions", centres.directions);
  } else {
    Result& all = showSubspace(answer, "centre_directions", "All centres", {}, centres.directions);
    all.value = math("c + #", all.value);
  }
  answer.check(prose("Measured from $c$, the equation has no linear term."), isZero(quadric.seenFrom(centres.point).b));
  if (!isExternal) return;
  const Matrix<Scalar> normalised = centres.level.inverse() * quadric.p;
  answer.result("determinant", "Determinant of the quadric", math("\\det M"), determinant(normalised)).note =
      prose("With the equation scaled to $(x − c)M(x − c)^t = 1$, where $M = #$.", normalised);
}

}  // namespace

std::vector<Formula> QuadricInHand::newCoordinates() const {
  std::vector<std::string> names{"u", "v", "w"};
  names.resize(variables.size());
  if (variables.size() > 3 ||
      std::find_first_of(names.begin(), names.end(), variables.begin(), variables.end()) != names.end()) {
    names = defaultVariables(variables.size(), variables);
  }
  std::vector<Formula> letters(names.size());
  std::transform(names.begin(), names.end(), letters.begin(), letterFormula);
  return letters;
}

QuadricInHand findCentres(Answer& answer, const Polynomial& f, const std::vector<std::string>& variables) {
  const Quadric quadric = Quadric::of(f, variables);
  QuadricInHand given{quadric, variables, centresOf(quadric), f};
  answer.value("central", given.centres.has_value());
  answer.value("external", given.centres && !given.centres->level.isZero());
  if (given.centres) {
    showCentre(answer, given);
  } else {
    answer.check(prose("Bordering $P$ by $b$ and $γ$ raises its rank by 2, which happens only without a centre."),
                 rank(quadric.bordered()) == rank(quadric.p) + 2);
  }
  return given;
}

void writeCentres(Answer& answer, const QuadricInHand& given) {
  if (!answer.wantsSteps()) return;
  const Quadric& quadric = given.quadric;
  answer.step("write-equation-matrix", "Write the equation with a matrix",
              prose("Bring every term to the left and read it as $f(x) = xPx^t + 2b · x + γ$. The mixed and the linear "
                    "coefficients are halved."),
              {math("f = # = 0", given.polynomial),
               spaced({math("P = #", quadric.p), math("b = #", quadric.b), math("γ = #", quadric.gamma)})});
  writeSearch(answer, given);
  if (!given.centres) return;
  const Scalar& level = given.centres->level;
  answer.step("move-origin-centre", "Move the origin to the centre",
              prose("The quadratic part $q$ stays, and the constant becomes $f(c)$. #",
                    level.isZero() ? "It is 0, so the centre lies on the quadric."
                                   : "It is not 0, so the centre is external: it does not lie on the quadric."),
              {math("f(c) = b · c + γ = # + # = #", dot(quadric.b, given.centres->point),
                    asFactor(toFormula(quadric.gamma)), -level),
               math("q(x − c) = #", level)});
}

}  // namespace quadrica
