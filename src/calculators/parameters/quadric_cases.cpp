// Conics and quadrics whose coefficients hold parameters.

#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "base/work.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/form_formula.hpp"
#include "calculators/kit/quadric_type.hpp"
#include "calculators/kit/read_form.hpp"
#include "calculators/parameters/parameter_figures.hpp"
#include "calculators/parameters/safe_elimination.hpp"
#include "calculators/parameters/signature_cases.hpp"
#include "calculators/parameters/spectrum_formulas.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "report/text_writer.hpp"

namespace quadrica::parametric {
namespace {

constexpr std::size_t kMostVariables = 6;

int degreeInAll(const Polynomial& f, const std::vector<std::string>& variables) {
  int highest = 0;
  for (const auto& term : f.terms()) highest = std::max(highest, degreeIn(term.first, variables));
  return highest;
}

Quadric quadricWithParameters(const Scalar& f, const std::vector<std::string>& variables) {
  const Quadric above = Quadric::of(f.numerator(), variables);
  const Matrix<Scalar>& p = above.p;
  // In y = ax², the side with the squares is the one to keep.
  const bool turns = f.isPolynomial() && determinant(p).isZero() &&
                     std::all_of(p.entries().begin(), p.entries().end(),
                                 [](const Scalar& a) { return a.numerator().leadingCoefficient().sign() <= 0; });
  const Scalar scale = Scalar::quotient(turns ? -1 : 1, f.denominator());
  return {scale * p, scaled(scale, above.b), scale * above.gamma};
}

/// Bordering P adds nothing to its signature if the right side is 0, one square if it is not, and one of each sign if
/// there is no centre.
Outcome typeOf(Signature squares, const Signature& bordered) {
  using enum AffineClass::RightSide;
  const std::size_t rank = squares.positive + squares.negative;
  const std::size_t gain = bordered.positive + bordered.negative - rank;
  if (rank == 0 && gain != 1) {
    const std::size_t size = squares.zero;
    const char* name = gain == 0   ? (size == 2 ? "whole plane" : "whole space")
                       : size == 2 ? "line"
                       : size == 3 ? "plane"
                                   : "hyperplane";
    return {name, (gain == 0 ? "the " : "a ") + std::string(name) + (gain == 0 ? "" : " (degree 1)"), false};
  }
  if (gain == 1 ? bordered.positive > squares.positive : squares.negative > squares.positive)
    std::swap(squares.positive, squares.negative);
  const AffineClass type{gain == 0 ? Zero : gain == 1 ? One : Variable, squares};
  return {typeNameOf(type), rank == 0 ? "the empty set (no variable is left)" : typeInWords(type), rank > 0};
}

Value typeOfNumbers(const Quadric& quadric) {
  const Matrix<Scalar> bordered = quadric.bordered();
  if (quadric.p.isZero() || hasLetters(bordered))
    return typeOf(signatureOfNumbers(quadric.p), signatureOfNumbers(bordered)).value;
  return typeNameOf(affineClassOf(quadric, centresOf(quadric)));
}

Figure pictureOf(const Scalar& f, const std::vector<std::string>& variables, const Substitution& values,
                 const Prose& type) {
  Figure figure = figureIn(variables, variables.size() == 2 ? "The conic" : "The surface",
                           "At " + toText(substitutionFormula(values)) + " it is " + toText(type) + ".");
  figure.view = Box{{-5, -5, -5}, {5, 5, 5}};
  if (f.denominator().substitute(values).isZero()) return figure;
  const Matrix<double> m =
      Quadric::of(substitute(f, values).numerator(), variables).bordered().map([](const Scalar& a) {
        return approximately(a, {});
      });
  const Style style{Colour::Primary, toText(type)};
  if (variables.size() == 2) {
    figure.conics.push_back({{m(0, 0), 2 * m(0, 1), m(1, 1), 2 * m(0, 2), 2 * m(1, 2), m(2, 2)}, style});
    return figure;
  }
  Surface& surface = figure.surfaces.emplace_back(Surface{{}, {2 * m(0, 3), 2 * m(1, 3), 2 * m(2, 3)}, m(3, 3), style});
  for (std::size_t k = 0; k < surface.quadratic.size(); ++k) surface.quadratic[k] = m(k / 3, k % 3);
  return figure;
}

/// Shows Σ λu² = the right side, over the eigenvalues that are not always 0, if these have a formula.
void showNormalForm(Answer& answer, const Matrix<Scalar>& p, const Formula& rightSide, const Prose& where) {
  auto values = p.isDiagonal()  ? p.diagonal()
                : p.rows() <= 3 ? allRoots(eigenvaluesWithSteps(answer, p, math("P"), unknownBeside(p.entries())))
                                : std::nullopt;
  if (!values) return;
  if (!p.isDiagonal()) answer.opens("The principal axes", "eigen", {{"A", typed(p)}});
  std::erase(*values, Scalar());
  std::vector<Formula> squares;
  for (const Scalar& value : *values) {
    const Formula square = math("u_#^2", squares.size() + 1);
    squares.push_back(hasTiedLetters({value}) ? math("# #", asFactor(closedFormula(value)), square)
                                              : multipleOf(value, square));
  }
  answer.show("Normal form along the principal axes", {}, math("# = #", sumOf(squares), rightSide)).note = where;
  values->resize(p.rows());
  answer.value("normal_coefficients", *values);
}

/// The parabola or paraboloid that a singular P and a regular M give, wherever det M is not 0.
void showVertexForm(Answer& answer, const Quadric& quadric, const Scalar& det) {
  const std::vector<Scalar> axis = withoutDenominators(kernel(quadric.p)).row(0);
  const Scalar slope = dot(quadric.b, axis);
  const std::vector<Scalar> along = scaled(slope / dot(axis, axis), axis);
  const Matrix<Scalar> side = Matrix<Scalar>::fromColumn(along) - Matrix<Scalar>::fromColumn(quadric.b);
  const Matrix<Scalar> point = solve(quadric.p, side).value();
  const Scalar height = quadric.valueAt(point.entries());
  const std::vector<Scalar> vertex = (point - height / (2 * slope) * Matrix<Scalar>::fromColumn(axis)).entries();
  const Prose where = parametersOf({det}).empty() ? Prose() : prose("Where $\\det M ≠ 0$.");
  answer.section("The general normal form");
  answer.step("find-vertex", "Find the vertex",
              prose("The axis has the direction $v$ with $Pv = 0$. Split $h$ into its part $h'$ along $v$ and the "
                    "rest. Each solution $x_0$ of $Px_0 = h' − h$ lies on the axis, and the vertex $x_s$ is the "
                    "point of the axis where $f$ is 0. Seen from there, the only linear term is that of $h'$."),
              {spaced({math("v = #", axis), math("h' = \\frac{h·v}{v·v} v = #", along)}),
               spaced({math("x_0 = #", point.entries()), math("f(x_0) = #", height)}),
               math("x_s = x_0 − \\frac{f(x_0)}{2h·v} v = #", vertex)});
  answer.value("central", false);
  answer.result("vertex", "Vertex", {}, vertex).note = where;
  answer.result("", "Direction of the axis", {}, axis);
  answer.check("The vertex lies on the quadric, and the gradient there points along the axis.",
               quadric.valueAt(vertex).isZero() && isZero(quadric.p * quadric.seenFrom(vertex).b));
  const Scalar square = dot(axis, axis);
  const Formula last = math("u_#", axis.size());
  showNormalForm(answer, quadric.p,
                 square.isRational() ? multipleOf(-2 * slope / squareRoot(square.rational()), last)
                                     : math("# #", WithRoot{-2 * slope, square, true}, last),
                 prose("The coordinate $#$ runs from the vertex in the direction of the axis. ", last) + where);
}

/// What a regular P gives, wherever its determinant is not 0.
void showCentredForm(Answer& answer, const Quadric& quadric, const Scalar& det, bool mayBeEllipse) {
  const std::size_t n = quadric.dimension();
  const Matrix<Scalar> side = -Matrix<Scalar>::fromColumn(quadric.b);
  const std::vector<Scalar> centre = (det.inverse() * (adjugate(quadric.p) * side)).entries();
  const Scalar level = -quadric.valueAt(centre);
  const Prose where = parametersOf({Scalar(det.numerator())}).empty() ? Prose() : prose("Where $\\det P ≠ 0$.");
  answer.section("The general normal form");
  answer.step("find-centre", "Find the centre",
              prose("Where $\\det P ≠ 0$, the system $Px_0 = −h$ has one solution. Seen from there, the linear terms "
                    "vanish, and the right side is $−f(x_0)$."),
              {math("x_0 = #", centre), math("−f(x_0) = #", factoredFormula(level))});
  if (!side.isZero()) answer.opens("Solve for the centre", "solve", {{"A", typed(quadric.p)}, {"b", typed(side)}});
  answer.value("central", true);
  answer.value("external", !level.isZero());
  answer.result("centre", "Centre", {}, centre).note = where;
  answer.check(prose("$Px_0 = −h$, for all values where the centre is defined."), quadric.p * centre == side.entries());
  showNormalForm(answer, quadric.p, factoredFormula(level), where);
  answer.value("normal_right_side", level);
  if (level.isZero()) return;
  const Scalar scaled = det / pow(level, n);
  Result& shown = answer.result("determinant", "Determinant of the quadric", {}, scaled);
  shown.value = factoredFormula(scaled);
  shown.note = prose("That of $P$ once the right side is scaled to 1.");
  if (n != 2 || !mayBeEllipse) return;
  const bool divides = Scalar(scaled.numerator()).hasLetters();
  answer.result("area", "Area", {}, WithRoot{Scalar::letter("π"), divides ? scaled : scaled.inverse(), divides}).note =
      "Where it is an ellipse.";
}

/// f = 0, from the matrix M.
Formula equationOf(const Matrix<Scalar>& m, const std::vector<std::string>& variables) {
  const std::size_t n = variables.size();
  const Matrix<Scalar> p = m.block(0, 0, n, n);
  const std::vector<Scalar> linear = scaled(Scalar(2), m.block(n, 0, 1, n).entries());
  return math("# = 0", sumOf({p.isZero() ? Formula() : formFormula({p, variables}),
                              isZero(linear) ? Formula() : linearFormula(linear, variables), multipleOf(m(n, n), {})}));
}

Prose ruleOfTypes(std::size_t dimension) {
  if (dimension == 2) {
    return prose(
        "With $\\det M ≠ 0$ it is a hyperbola for $\\det P < 0$ and a parabola for $\\det P = 0$. For $\\det P > 0$ it "
        "is "
        "an ellipse if $\\tr P$ and $\\det M$ differ in sign, and else empty. With $\\det M = 0$ it degenerates.");
  }
  return prose(
      "With $\\det P ≠ 0$, the equation becomes $λ_1u_1^2 + … = −\\det M/\\det P$ with the eigenvalues of $P$. "
      "Elsewhere put the values in.");
}

/// The step that finds the special values, or the conditions if there is no table; then the signs and each case.
void writeTypes(Answer& answer, std::optional<CaseTable>& table, const Quadric& quadric,
                const std::vector<std::string>& variables, std::vector<Named> quantities) {
  const Matrix<Scalar> m = quadric.bordered();
  const Prose rule = ruleOfTypes(variables.size());
  answer.section("The type");
  answer.step(
      "bordered-matrix", "Write down the two matrices",
      prose("Bring all terms to one side: $f(x) = xPx^t + 2h·x + f(0) = 0$. Border $P$ by $h$ and $f(0)$ to "
            "get $M$. The signatures of the two decide the type."),
      {equationOf(m, variables), spaced({math("P = #", quadric.p), math("h = #", quadric.b)}), math("M = #", m)});
  const Named traced{math("\\tr P"), trace(quadric.p)};
  if (table) {
    const bool isSingular = determinant(quadric.p).isZero() || determinant(m).isZero();
    table->writeRoots(answer,
                      prose("A signature changes only where an eigenvalue passes through 0.#",
                            isSingular ? prose(" Where a determinant is always 0, $e_j$ is the sum of the principal "
                                               "$j×j$ minors: the product of the other eigenvalues.")
                                       : Prose()),
                      quantities);
  } else {
    const Scalar det = determinant(m);
    showConditions(answer, rule, {{math("\\det P"), determinant(quadric.p)}, {math("\\det M"), det}, traced});
    checkDeterminant(answer, m, det, math("\\det M"));
  }
  answer.opens("The determinant of P", "det", {{"A", typed(quadric.p)}});
  answer.opens("The determinant of M", "det", {{"A", typed(m)}});
  if (hasLetters(quadric.p) && variables.size() > 2)
    answer.opens("The signature of P", "signature", {{"q", typed(quadric.p)}});
  if (!table) return;
  if (variables.size() == 2) quantities.push_back(traced);
  table->writeSignChart(answer, rule, quantities);
  if (!table->isOnLine()) answer.step("compare-signs", "Go through their signs", rule);
  table->writeSpecialCases(answer, [&](const CaseTable::Simplifier& simplified) {
    return std::vector{equationOf(m.map(simplified), variables)};
  });
}

}  // namespace

std::optional<std::vector<std::string>> coordinatesBesideParameters(const Inputs& inputs, Answer& answer) {
  const std::vector<std::string>& typed = inputs.names("equation");
  const Scalar& f = inputs.number("equation");
  const bool isGiven = inputs.has("variables");
  std::vector<std::string> variables = isGiven ? inputs.names("variables") : lateLetters(typed);
  std::vector<std::string> others = lettersOf({f});
  std::erase_if(others,
                [&](const std::string& letter) { return std::count(variables.begin(), variables.end(), letter) > 0; });
  if (others.empty() || inputs.domain().isModular() || !isPolynomialIn(f, variables) ||
      degreeInAll(f.numerator(), variables) != 2) {
    if (isGiven && !others.empty() && !inputs.domain().isModular())
      inputs.refuse("variables", "The equation is no polynomial of degree 2 in " + listInWords(variables) + ".");
    inputs.blaming("equation", [&] { evaluatePolynomial(inputs.expression("equation"), inputs.domain()); });
    if (!others.empty() && variables.size() > 1 && !inputs.domain().isModular()) {
      answer.warn(prose("All of $#$ were read as coordinates, since the equation does not have degree 2 in $#$ alone.",
                        letterList(typed), letterList(variables)));
    }
    return std::nullopt;
  }
  if (isGiven) return variables;
  for (const std::size_t count : {2, 3}) {
    const std::vector<std::string> usual = defaultVariables(count);
    if (!std::includes(usual.begin(), usual.end(), variables.begin(), variables.end())) continue;
    variables = usual;
    break;
  }
  std::vector<std::string> parameters = typed;
  std::erase_if(parameters, [](const std::string& letter) { return letter == "π" || !lateLetters({letter}).empty(); });
  if (parameters.empty()) return variables;
  answer.warn(prose(parameters.size() == 1 ? "$#$ was read as a parameter, and $#$ as the coordinates."
                                           : "$#$ were read as parameters, and $#$ as the coordinates.",
                    letterList(parameters), letterList(variables)));
  if (isPolynomialIn(f, typed) && f.numerator().degree() == 2) {
    answer.link("Read " + listInWords(typed) + " as coordinates", "quadric",
                {{"equation", inputs.text("equation")}, {"variables", join(typed, ", ")}});
  }
  return variables;
}

void quadricWithLetters(const Inputs& inputs, Answer& answer, const std::vector<std::string>& variables) {
  if (variables.size() > kMostVariables) {
    inputs.refuse("equation",
                  "With parameters, a quadric may have " + counted(kMostVariables, "variable") + " at most.",
                  ErrorKind::Limit);
  }
  const WorkAllowance allowance(limits::kSymbolicSteps,
                                "With these parameters the calculation grows too large. Give some of them values.");
  const Scalar& f = inputs.number("equation");
  const Quadric quadric = quadricWithParameters(f, variables);
  const Matrix<Scalar> m = quadric.bordered();
  requireRealLetters(inputs, "equation", m.entries());
  const SignatureFamily part(quadric.p);
  const SignatureFamily whole(m);
  const std::vector quantities{decidingQuantity(part, quadric.p, "P"), decidingQuantity(whole, m, "M")};
  const auto decide = [&](Place& place) {
    const Signature squares = part.at(place);
    if (squares.zero > 0) return typeOf(squares, whole.at(place));
    Signature bordered = squares;
    const int sign =
        whole.generalRank() < m.rows() ? 0 : place.sign(whole.critical()) * (squares.negative % 2 == 0 ? 1 : -1);
    ++(sign > 0 ? bordered.positive : sign < 0 ? bordered.negative : bordered.zero);
    return typeOf(squares, bordered);
  };
  const auto inputsAt = [&](const Substitution& values) {
    InputTexts texts{{"equation", typed(substitute(f, values)) + " = 0"},
                     {"variables", join(variables, ", ")},
                     {"method", inputs.text("method")}};
    if (inputs.has("turn") && variables.size() == 2) texts.emplace_back("turn", inputs.text("turn"));
    return texts;
  };
  std::optional<CaseTable> table =
      tableIfWorkable({"quadric",
                       inputsAt,
                       "The equation describes",
                       "type",
                       m.entries(),
                       {part.critical(), whole.critical()},
                       decide,
                       [&](const Substitution& values) {
                         return typeOfNumbers(Quadric::of(substitute(f, values).numerator(), variables));
                       },
                       quantities});
  answer.value("variables", std::vector<Value>(variables.begin(), variables.end()));
  if (table) table->show(answer);
  if (table && table->general()) answer.value("type", table->general()->value);
  if (inputs.has("turn"))
    answer.warn("The axes are turned in each case’s own calculation, not with the letters in place.");
  writeTypes(answer, table, quadric, variables, quantities);
  if (part.generalRank() == variables.size()) {
    showCentredForm(answer, quadric, part.critical(), !table || table->gives("ellipse"));
  } else if (whole.generalRank() == m.rows()) {
    showVertexForm(answer, quadric, whole.critical());
  }
  if (!table) return;
  drawWithSlider(inputs, answer, *table, quadric.p, [&](const Substitution& values, const Prose& type) {
    return variables.size() == 2 || variables.size() == 3 ? std::optional(pictureOf(f, variables, values, type))
                                                          : std::nullopt;
  });
}

}  // namespace quadrica::parametric
