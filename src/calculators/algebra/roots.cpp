#include "calculators/kit/calculator.hpp"
#include "calculators/kit/read_form.hpp"
#include "math/polynomials/factorisation.hpp"
#include "math/polynomials/real_roots.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "notation/evaluation.hpp"

namespace quadrica {
namespace {

constexpr int kHighestDegree = 60;
constexpr std::size_t kRootBits = 60;

struct Root {
  Scalar value;
  bool isRounded = false;
  int multiplicity = 1;

  Formula formula() const { return isRounded ? toFormula(value.toDouble()) : toFormula(value); }
};

/// Real ones first, ascending.
bool comesBefore(const Root& a, const Root& b) {
  if (a.value.isReal() != b.value.isReal()) return a.value.isReal();
  if (a.value.hasLetters() || b.value.hasLetters()) return false;
  const Surd difference = (a.value - b.value).surd();
  return Scalar(difference.realPart().isZero() ? difference.imaginaryPart() : difference.realPart()).sign() < 0;
}

std::vector<Root> solveFactor(Answer& answer, const Univariate& f, const Scalar& x) {
  const Prose title = prose("Solve $# = 0$", f(x));
  if (f.degree() == 1) {
    const Scalar root = -f.coefficient(0) / f.leading();
    answer.step("linear", title, {}, {math("# = #", x, root)});
    return {{root}};
  }
  const Scalar half = -f.coefficient(1) / 2;
  const Scalar radicand = half * half - f.coefficient(0);
  if (f.degree() == 2 && radicand.isRational()) {
    const Scalar root = squareRoot(radicand.rational());
    answer.step("quadratic", title, "Complete the square.",
                {math("#^2 = #", asBase(toFormula(x - half)), radicand),
                 half.isZero() ? math("# = ±#", x, root) : math("# = # ± #", x, half, root)});
    return root.isZero() ? std::vector<Root>{{half, false, 2}} : std::vector<Root>{{half - root}, {half + root}};
  }
  if (!isRational(Matrix<Scalar>::fromRow(f.coefficients()))) {
    throw Error(ErrorKind::Domain,
                "This equation is solved only with rational coefficients. Use decimals for its roots.");
  }
  std::vector<Root> roots;
  std::vector<Formula> lines;
  for (RealRoot& root : realRoots(f)) {
    roots.push_back({root.approximate(kRootBits), true});
    lines.push_back(math("# ≈ #", x, roots.back().formula()));
    answer.check(prose("$#$ changes its sign at $#$.", f(x), lines.back()),
                 f(root.low()).sign() * f(root.high()).sign() < 0);
  }
  answer.step(
      "isolate", title,
      "It has no rational factor. Descartes’ rule of signs counts its real roots, and bisection narrows each down.",
      lines);
  if (const auto missing = static_cast<std::size_t>(f.degree()) - roots.size()) {
    answer.warn(prose("$#$ has # further roots that are not real. They are not listed.", f(x), missing));
  }
  return roots;
}

/// The left side minus the right side.
Scalar differenceOf(const Inputs& inputs, Answer& answer, Expression& equation) {
  equation = inputs.expression("equation");
  // The reader of formulas takes the x of "x = 3" for a name.
  if (lettersOf(equation).empty() && inputs.text("equation").find('=') != std::string::npos)
    equation = parseExpression(inputs.text("equation"));
  try {
    return evaluate(equation);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Domain) throw;
    answer.link("Iterate towards a solution", "fixed-point", {{"map", "cos(x)"}, {"x0", "1"}});
    throw Error(error.kind, error.message + " Only equations between polynomials and their quotients are solved.",
                error.span);
  }
}

/// Whether some divisor of the equation as it was typed vanishes at the root.
bool isPole(const Expression& e, const std::string& letter, const Root& root) {
  const bool divides = e.kind == Expression::Kind::Quotient;
  if (divides && !root.isRounded && evaluate(e.operands[1]).numerator().substitute({{letter, root.value}}).isZero())
    return true;
  return std::any_of(e.operands.begin(), e.operands.end(),
                     [&](const Expression& part) { return isPole(part, letter, root); });
}

/// A quadratic equation whose coefficients hold other letters.
void solveWithParameters(const Inputs& inputs, Answer& answer, const Scalar& difference, const std::string& unknown) {
  const Scalar x = Scalar::letter(unknown);
  const auto at = [&](const Scalar& value) { return substitute(difference, {{unknown, value}}); };
  const bool isPolynomial = difference.isPolynomial() && !hasTiedLetters({difference});
  const Scalar c = isPolynomial ? at(0) : 0;
  const Scalar a = isPolynomial ? (at(1) + at(-1)) / 2 - c : 0;
  const Scalar b = isPolynomial ? at(1) - a - c : 0;
  if (a.isZero() || a * x * x + b * x + c != difference)
    inputs.refuse("equation", "With further letters, only a quadratic equation in " + unknown + " is solved here.");
  const Scalar discriminant = b * b - a * c * 4;
  if (!discriminant.hasLetters() && !discriminant.isRational())
    inputs.refuse("equation", "With further letters, the coefficients must hold no roots.");
  const Scalar root =
      discriminant.hasLetters() ? rootOfLetters(discriminant) : Scalar(squareRoot(discriminant.rational()));
  answer.warn(prose("$#$ was read as the unknown, and the other letters as parameters.", x));
  if (a.hasLetters()) answer.warn(prose("This holds where $# ≠ 0$. Elsewhere the equation is not quadratic.", a));
  answer.step("one-side", "Bring everything to one side", {}, {math("# = 0", difference)});
  answer.step("discriminant", "Find the discriminant",
              prose("The coefficients of $#^2$, $#$ and 1 are $#$, $#$ and $#$.", x, x, a, b, c),
              {math("Δ = #", discriminant)});
  answer.step("quadratic", "Use the quadratic formula", {}, {math("# = \\frac{# ± \\sqrt{Δ}}#", x, -b, a * 2)});
  std::vector<Scalar> roots{(-b - root) / (a * 2)};
  if (!root.isZero()) roots.push_back((-b + root) / (a * 2));
  for (std::size_t k = 0; k < roots.size(); ++k) {
    const Scalar& found = roots[k];
    answer.main("", "Solution", roots.size() == 1 ? toFormula(x) : math("{#}_#", x, k + 1), found);
    answer.check(prose("Putting in $# = #$ gives 0.", x, found), (a * found * found + b * found + c).isZero());
  }
  if (discriminant.hasLetters())
    answer.headline(prose("The solutions are real where $# ≥ 0$, and equal where that is 0.", discriminant));
  answer.value("roots", roots);
  answer.value("multiplicities", std::vector<int>(roots.size(), root.isZero() ? 2 : 1));
}

void run(const Inputs& inputs, Answer& answer) {
  Expression equation;
  const Scalar difference = inputs.blaming("equation", [&] { return differenceOf(inputs, answer, equation); });
  const std::vector<std::string> letters = lettersOf(equation);
  if (const std::vector<std::string> late = lateLetters(letters); letters.size() > 1 && late.size() == 1)
    return inputs.blaming("equation", [&] { solveWithParameters(inputs, answer, difference, late[0]); });
  if (letters.size() != 1 || letters[0] == "π" ||
      (difference.hasLetters() && lettersOf(std::vector{difference}) != letters)) {
    inputs.refuse("equation",
                  "Only equations between polynomials in one unknown, and their quotients, are solved here.");
  }
  if (difference.isZero())
    inputs.refuse("equation", "Both sides are the same, so every number at which they are defined solves this.");
  const Scalar x = Scalar::letter(letters[0]);
  const Univariate f = Univariate::in(letters[0], difference.numerator());
  if (f.degree() > kHighestDegree) {
    inputs.refuse("equation", "The degree may be at most " + std::to_string(kHighestDegree) + ".", ErrorKind::Limit);
  }
  answer.step("one-side", "Bring everything to one side",
              difference.isPolynomial() ? Prose() : prose("A quotient vanishes where its numerator does."),
              {math("# = 0", difference)});
  std::vector<PolynomialFactor> factors;
  if (f.degree() > 0) {
    factors = isRational(Matrix<Scalar>::fromRow(f.coefficients())) ? factoriseOverRationals(f)
                                                                    : std::vector<PolynomialFactor>{{f.monic()}};
  }
  Univariate product = f.leading();
  std::vector<Formula> written;
  for (const auto& [factor, multiplicity] : factors) {
    for (int k = 0; k < multiplicity; ++k) product *= factor;
    const Formula base = asBase(toFormula(factor(x)));
    written.push_back(multiplicity == 1 ? base : math("#^#", base, multiplicity));
  }
  if (factors.size() > 1 || (factors.size() == 1 && factors[0].multiplicity > 1)) {
    answer.step("factor", "Factor", "A product vanishes where one of its factors does.",
                {math("# = 0", multipleOf(f.leading(), Formula::row(written)))});
  }
  answer.check("Multiplied out, the factors give the polynomial back.", product == f);
  std::vector<Root> roots;
  for (const auto& [factor, multiplicity] : factors) {
    for (Root& root : inputs.blaming("equation", [&, &part = factor] { return solveFactor(answer, part, x); })) {
      root.multiplicity *= multiplicity;
      if (!root.isRounded) answer.check(prose("Putting in $# = #$ gives 0.", x, root.value), f(root.value).isZero());
      if (isPole(equation, letters[0], root)) {
        answer.step("exclude", prose("Exclude $# = #$", x, root.value),
                    "A denominator of the equation vanishes there.");
      } else {
        roots.push_back(std::move(root));
      }
    }
  }
  std::sort(roots.begin(), roots.end(), comesBefore);
  Value::List values;
  Value::List multiplicities;
  for (const Root& root : roots) {
    values.push_back(root.isRounded ? Value(root.value.toDouble()) : toValue(root.value));
    multiplicities.emplace_back(root.multiplicity);
    const Formula symbol = roots.size() == 1 ? toFormula(x) : math("{#}_#", x, values.size());
    Result& shown = root.isRounded
                        ? answer.main("", "Solution", symbol, root.value.toDouble())
                        : answer.main("", root.value.isReal() ? "Solution" : "Complex solution", symbol, root.value);
    if (root.multiplicity > 1) shown.note = prose("It counts # times.", root.multiplicity);
  }
  if (roots.empty() || !roots[0].value.isReal()) answer.headline("There is no real solution.");
  answer.value("roots", Value(std::move(values)));
  answer.value("multiplicities", Value(std::move(multiplicities)));
}

const Registration kRoots({
    .id = "roots",
    .title = "Equation in one unknown",
    .chapter = Chapter::Algebra,
    .order = 35,
    .summary = "Solves a polynomial equation by factoring it and completing squares.",
    .keywords = {"quadratic formula", "polynomial", "cubic", "real", "complex"},
    .phrases =
        {{"roots", "roots"}, {"zeros", "roots"}, {"solve", "roots"}, {"solutions", "roots"}, {"zeroes", "roots"}},
    .inputs = {{.name = "equation",
                .label = "Equation",
                .kind = InputKind::Expression,
                .help = "Without “=”, the right side is 0."}},
    .values = {{"roots",
                "The different solutions: the real ones ascending, then the complex ones of quadratic factors."},
               {"multiplicities", "How often each counts."}},
    .presets = {{"Two rational roots", {{"equation", "x^2 - 5x + 6 = 0"}}},
                {"The golden ratio", {{"equation", "x = 1 + 1/x"}}},
                {"A cubic", {{"equation", "x^3 - 3x + 1 = 0"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
