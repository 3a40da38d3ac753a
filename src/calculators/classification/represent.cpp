#include <cmath>

#include "calculators/classification/lattice_steps.hpp"
#include "calculators/classification/place_steps.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/integer_inputs.hpp"
#include "calculators/kit/referral.hpp"
#include "calculators/kit/whole_equation.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica::fields {
namespace {

struct Outcome {
  /// In the coordinates of the whole form.
  std::optional<Vector> x;
  Prose note;
  Obstruction obstruction;
};

/// The diagonal form whose zeros answer the question.
Vector homogenisedWithSteps(Answer& answer, Vector values, const Scalar& value) {
  if (value.isZero()) return values;
  values.push_back(orthogonalBasis({{-value}}).values[0]);
  answer.step("homogenise", "Turn the question into one about zeros",
              prose("$q(x) = #$ is solvable exactly when $#$ has a zero other than 0. If $w ≠ 0$ there, divide by $w$. "
                    "If $w = 0$, then $q$ itself has a zero, and such a regular form takes every value.",
                    value, sumOf({math("q(x)"), multipleOf(-value, math("w^2"))})),
              {math("q ⊥ # ≅ #", diagonalFormula({-value}), diagonalFormula(values))});
  return values;
}

void writeSolution(Answer& answer, const RegularPart& part, const Scalar& value, const RationalSolution& solution) {
  const Vector x = solution.x * part.basis;
  if (!solution.zero) {
    return answer.step("try-small-vectors", "Try small vectors",
                       "A solution exists, and one turns up among the smallest integer vectors.",
                       {math("q# = #", x, value)});
  }
  const Homogenised homogenised = homogenise(part.gram, value);
  writeRationalZero(answer, homogenised.gram, *solution.zero);
  if (!solution.pair) {
    const Integer w = abs(solution.zero->vector.back()) * homogenised.scale;
    return answer.step("divide", prose("Divide by $w = #$", w),
                       (homogenised.scale == 1 ? prose("The last coordinate of the zero is $±w$. ")
                                               : prose("To keep the matrix integral, the last coordinate stands for "
                                                       "$±w/#$. ",
                                                       homogenised.scale)) +
                           prose("The others give $q# = # · #^2$.", scaled(w, x), asFactor(toFormula(value)), w),
                       {math("x = #", x)});
  }
  answer.step("use-zero-form", "Use the zero of the form itself",
              prose("Here $w = 0$, so $q(a) = 0$. Scale a vector $b$ to $φ(a, b) = 1$. Then $c$ is a second zero with "
                    "$φ(a, c) = 1$, and $q(a + κc) = 2κ$ for every $κ$. Take $κ = #$.",
                    value / 2),
              pairLines(*solution.pair, part.basis) + std::vector{math("x = a + κc = #", x)});
}

Outcome solveRationally(Answer& answer, const RegularPart& part, const Vector& values, const Scalar& value) {
  PrimeBook book;
  const Matrix<Integer> gram = value.isZero() ? integralMultiple(part.gram) : homogenise(part.gram, value).gram;
  book.hintRows(gram);
  const auto zero = value.isZero() ? findRationalZero(gram, book) : std::nullopt;
  const auto solution = value.isZero() ? std::nullopt : representRationally(part.gram, value, book);
  const bool solvable = zero || solution;
  Outcome outcome{.obstruction = obstructionOf(gram, book, Effort::Brief)};
  ensure(solvable == outcome.obstruction.failing.empty(), "a form has a rational zero exactly when no place fails");
  if (!solvable || outcome.obstruction.complete) writeLocalTests(answer, values, outcome.obstruction);
  if (!solvable) return outcome;

  answer.section("Find a solution");
  if (zero) writeRationalZero(answer, gram, *zero);
  if (solution) writeSolution(answer, part, value, *solution);
  outcome.x = (zero ? toScalars(zero->vector) : solution->x) * part.basis;
  return outcome;
}

/// Over any field but ℚ.
Outcome solveByRoot(Answer& answer, const RegularPart& part, const OrthogonalBasis& basis, const Scalar& value,
                    const Domain& field) {
  const std::optional<RootedZero> zero =
      value.isZero() ? findRootedZero(basis.values, field) : representByRoot(basis.values, value, field);
  if (!zero) return {.obstruction = {.failing = {placeOf(field)}}};
  const Scalar root = rootIn(zero->square, field);
  const Vector coordinates = value.isZero() ? zero->with(root) : dehomogenised(zero->with(root));
  const Vector x = coordinates * basis.rows * part.basis;

  std::vector<Formula> chosen = formulasOf(zero->chosen);
  chosen[zero->index] = math("t");
  if (!value.isZero()) std::rotate(chosen.begin(), chosen.begin() + 1, chosen.end());
  Vector values = basis.values;
  if (!value.isZero()) values.push_back(-value);
  answer.section("Find a solution");
  answer.step("choose-coordinates", "Choose all coordinates but one",
              prose("To make $#$ vanish, put in small numbers and solve for the remaining coordinate $t$. Try until "
                    "$t^2$ comes out as a square in $#$.",
                    diagonalFormula(values), field),
              {toFormula(chosen), math("t^2 = #", zero->square), math("t = #", root)});
  answer.step("return-given-variables", "Return to the given variables",
              prose("#That gives the coordinates of $x$ in the orthogonal basis.",
                    value.isZero() ? Prose() : prose("Divide by the last coordinate, $w$, and drop it. ")),
              {toFormula(coordinates), math("x = #", x)});
  return {x, rootNote(zero->square, field)};
}

Outcome solve(Answer& answer, const Matrix<Scalar>& p, const Scalar& value, const Domain& field) {
  const RegularPart part = regularPartWithSteps(answer, math("q"), p, field);
  if (value.isZero() && part.radical.rows() > 0) {
    answer.step("take-vector-radical", "Take a vector of the radical", prose("$Px^t = 0$ gives $q(x) = xPx^t = 0$."),
                {math("x = #", part.radical.row(0))});
    return {part.radical.row(0)};
  }
  if (part.gram.empty()) {
    answer.check(prose("Every coefficient of $q$ is 0, and $#$ is not.", value), p.isZero() && !value.isZero());
    const bool rational = field.kind == Domain::Kind::Rationals;
    return {.obstruction = {.failing = {rational ? kInfinity : placeOf(field)}, .complete = !rational}};
  }
  const OrthogonalBasis basis = orthogonalBasisWithSteps(answer, math("q"), part, field);
  answer.check("In the orthogonal basis, multiplied out, the form is the diagonal one.",
               gramOf(part.gram, basis.rows) == Matrix<Scalar>::diagonalOf(basis.values));
  const Vector values = homogenisedWithSteps(answer, basis.values, value);
  if (field.kind == Domain::Kind::Rationals) return solveRationally(answer, part, values, value);
  writeVerdict(answer, values, field);
  return solveByRoot(answer, part, basis, value, field);
}

void drawLevelSet(Answer& answer, const QuadraticForm& form, const Scalar& value, const std::optional<Vector>& x) {
  const Matrix<Scalar>& p = form.matrix;
  if (!answer.wantsSteps() || p.rows() < 2 || p.rows() > 3 || p.isZero() || !isDrawable(p) || !isDrawable({{value}}) ||
      (x && !isDrawable({*x}))) {
    return;
  }
  const std::string equation = "q = " + value.toString();
  Figure figure =
      figureIn(form.variables, "The real solutions of " + equation,
               x ? "The solution x lies on the set " + equation + "."
                 : "Although the set " + equation + " has real points, none of them is a rational solution.");
  addLevelSet(figure, p, value.toDouble(), {Colour::Primary, equation});
  if (x) figure.dots.push_back({{pointOf(*x)}, {Colour::Secondary, "solution"}, {math("x")}});
  if (x && value.isZero()) figure.lines.push_back({{}, pointOf(*x), {Colour::Secondary, "its multiples"}});
  centreView(figure, 2.5 * std::sqrt((abs(value) / largestAbsoluteEntry(p)).toDouble()));
  answer.figure(std::move(figure));
}

void reportObstruction(Answer& answer, const Obstruction& obstruction, std::size_t variables) {
  std::vector<Formula> places;
  places.reserve(obstruction.failing.size());
  for (const Place& place : obstruction.failing) places.push_back(placeFormula(place));
  Result& shown = answer.show("Places without a solution", math("p"), commaSeparated(places));
  shown.main = true;
  if (obstruction.complete) return;
  shown.note = variables < 3
                   ? "Infinitely many primes fail too; one place is enough."
                   : "The determinant was not factored in full, so more primes may fail; one place is enough.";
}

void run(const Inputs& inputs, Answer& answer) {
  requireRationalOverQ(inputs, answer, {"q", "value"});
  const QuadraticForm form = boundedForm(inputs, "q");
  const Domain& field = inputs.domain();
  const Scalar& value = inputs.number("value");
  requireBits(inputs, "value", kMostFormBits / 2);
  const Outcome outcome = inputs.blaming("q", [&] { return solve(answer, form.matrix, value, field); });
  const std::vector<Place>& failing = outcome.obstruction.failing;
  const bool rational = field.kind == Domain::Kind::Rationals;

  answer.value("solvable", outcome.x.has_value());
  answer.value("obstruction", placesValue(failing));
  const char* but = value.isZero() ? " other than 0" : "";
  if (outcome.x) {
    answer.headline(prose("$q(x) = #$ has a solution# over $#$.", value, but, field));
    withoutRealDecimals(answer.main("x", "A solution", math("x"), *outcome.x), field).note = outcome.note;
    answer.check(prose("Multiplied out, $xPx^t = #$, and $x$ is not 0.", value),
                 valueAt(form.matrix, *outcome.x) == value && !isZero(*outcome.x));
  } else {
    answer.headline(prose("$q(x) = #$ has no solution# over $#$#.", value, but, field,
                          rational ? prose(": there is none even over $#$", completionAt(failing.back())) : Prose()));
    if (rational)
      reportObstruction(answer, outcome.obstruction, regularPart(form.matrix).gram.rows() + !value.isZero());
  }
  if (field.kind != Domain::Kind::PAdic && field.kind != Domain::Kind::Complex &&
      (failing.empty() || failing.back() != kInfinity)) {
    drawLevelSet(answer, form, value, outcome.x);
  }
  answer.convention(prose("A **zero** of a form is a vector other than 0 at which it vanishes: an isotropic vector."));
  answer.link("Split off hyperbolic planes", "witt", {{"q", inputs.text("q")}, {"over", inputs.text("over")}});
}

const WholeEquation kEquation("represent", "q", "value");

const Referral kToIntegers("represent", "Solve it in whole numbers", "bqf-represent",
                           [](const Referral::Refusal& given) -> InputTexts {
                             if (given.modulus() != "0") return {};
                             return {{"f", given.text("q")}, {"n", given.text("value", "0")}};
                           });

const Referral kToResidues("represent", "Solve it as a congruence", "congruence",
                           [](const Referral::Refusal& given) -> InputTexts {
                             if (given.culprit != "over" || given.modulus().empty() || given.modulus() == "0")
                               return {};
                             const std::string q = given.text("q");
                             return {{"equation",
                                      q.find('=') == std::string::npos ? q + " = " + given.text("value", "0") : q},
                                     {"m", given.modulus()}};
                           });

const Registration kRepresent({
    .id = "represent",
    .title = "Representing a number",
    .chapter = Chapter::Classification,
    .order = 60,
    .summary = "Solves q(x) = c over a field, or names the place at which there is no solution.",
    .keywords = {"Hasse", "Minkowski", "isotropic", "zero", "Legendre", "rational point", "local-global", "universal"},
    .phrases = {{"represent", "x"}, {"isotropic", "solvable"}, {"rational solutions", "x"}},
    .inputs = {namedFormInput("q", "Quadratic form q, or the whole equation", Entries::Numbers),
               {.name = "value",
                .label = "Value c",
                .kind = InputKind::Number,
                .entries = Entries::Numbers,
                .fallback = "0",
                .help = "For 0, a solution other than x = 0 is sought."},
               fieldInput()},
    .values = {{"solvable", "Whether q(x) = c has a solution other than 0."},
               {"x", "A solution. Over ℚp, a square root in it stands for either root in ℚp."},
               {"obstruction", "Places without a solution: primes ascending, then inf. Empty if solvable."}},
    .presets = {{"A form with a zero takes every value", {{"q", "x^2 + xy - 2y^2"}, {"value", "2"}}},
                {"A hyperbola without rational points", {{"q", "2x^2 + 6xy + 3y^2"}, {"value", "1"}}},
                {"7 is no sum of three squares", {{"q", "x^2 + y^2 + z^2"}, {"value", "7"}}},
                {"Legendre’s equation, solved by a lattice", {{"q", "97x^2 + 221y^2 - 877z^2"}}},
                {"A prime as a sum of two squares", {{"q", "x^2 + y^2"}, {"value", "1000033"}}},
                {"Five variables always suffice", {{"q", "1009x1^2 + 2003x2^2 + 3001x3^2 + 4001x4^2 - 7x5^2"}}},
                {"A square modulo 3", {{"q", "x^2 + xy - 2y^2"}, {"value", "2"}, {"over", "F3"}}},
                {"−1 as a sum of squares in ℚ₃", {{"q", "x^2 + y^2"}, {"value", "-1"}, {"over", "Q3"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
