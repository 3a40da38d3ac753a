#include "calculators/kit/factor_steps.hpp"

#include "calculators/kit/row_steps.hpp"

namespace quadrica {
namespace {

/// Where the rational roots of f are to be looked for.
Prose candidatesOf(const Univariate& f) {
  if (f.leading().isModular()) return "Try each element of the field.";
  const std::vector<Scalar> whole = primitiveMultiple(f.coefficients());
  if (whole.back() == 1)
    return prose("A rational root is a whole number that divides the constant term $#$.", whole[0]);
  return prose("With the fractions cleared, a rational root $p/q$ has $p ∣ #$ and $q ∣ #$.", abs(whole[0]),
               whole.back());
}

/// Horner's scheme: the coefficients, what is added to each, and the sums.
Formula hornerTable(const Univariate& f, const Scalar& root) {
  const auto width = static_cast<std::size_t>(f.degree()) + 2;
  std::vector<Formula> cells(3 * width);
  cells[width] = toFormula(root);
  Scalar sum;
  for (std::size_t k = 1; k < width; ++k) {
    cells[k] = toFormula(f.coefficient(width - 1 - k));
    if (k > 1) cells[width + k] = toFormula(sum * root);
    sum = sum * root + f.coefficient(width - 1 - k);
    cells[2 * width + k] = k + 1 < width ? toFormula(sum) : Formula::marked(toFormula(sum));
  }
  return Formula::table(width, std::move(cells), 1);
}

}  // namespace

Formula inPowers(const Univariate& f, const Formula& t) {
  std::vector<Formula> terms;
  for (int power = f.degree(); power >= 0; --power) {
    terms.push_back(multipleOf(f.coefficient(power), power == 0 ? Formula() : power == 1 ? t : math("#^#", t, power)));
  }
  return sumOf(terms);
}

Formula factoredForm(const std::vector<PolynomialFactor>& factors, const Formula& t) {
  std::vector<Formula> parts;
  for (const PolynomialFactor& factor : factors) {
    const Formula base = asBase(inPowers(factor.polynomial, t));
    const bool isBare = factor.polynomial.coefficient(0).isZero();
    parts.insert(isBare ? parts.begin() : parts.end(),
                 factor.multiplicity == 1 ? base : math("#^#", base, factor.multiplicity));
  }
  return Formula::row(std::move(parts));
}

Formula quadraticFormula(const Univariate& f, const Formula& t) {
  const Scalar& b = f.coefficients()[1];
  const Scalar& c = f.coefficients()[0];
  const Formula roots = commaSeparated(formulasOf(rootsOfLowDegree(f)));
  if (b.isZero()) return math("# = ±\\sqrt{#} \\quad ⇒ \\quad # = #", t, -c, t, roots);
  return math("# = \\frac{# ± \\sqrt{#^2 − 4 · #}}2 = \\frac{# ± \\sqrt{#}}2 \\quad ⇒ \\quad # = #", t, -b,
              asBase(toFormula(b)), asFactor(toFormula(c)), -b, b * b - c * 4, t, roots);
}

void writeFactoring(Answer& answer, Univariate f, const std::vector<PolynomialFactor>& factors, const Formula& t) {
  if (!answer.wantsSteps() || !isClassroomSize(Matrix<Scalar>::fromColumn(f.coefficients()))) return;
  const bool isModular = f.leading().isModular();
  std::vector<PolynomialFactor> linear;
  std::copy_if(factors.begin(), factors.end(), std::back_inserter(linear),
               [](const auto& factor) { return factor.polynomial.degree() == 1; });
  // As on paper, the smallest root is found first.
  const auto isSmaller = [&](const PolynomialFactor& x, const PolynomialFactor& y) {
    return !isModular && (abs(x.polynomial.coefficient(0)) - abs(y.polynomial.coefficient(0))).sign() < 0;
  };
  while (!linear.empty() && f.degree() > 1) {
    const auto next = std::min_element(linear.begin(), linear.end(), isSmaller);
    const Scalar root = -next->polynomial.coefficient(0);
    if (f.degree() == 2 && !isModular && !root.isZero()) {
      return answer.step("solve-quadratic", prose("Solve $# = 0$", inPowers(f, t)),
                         "Its roots give the last two factors.", {quadraticFormula(f, t)});
    }
    const PolynomialFactor taken{next->polynomial, root.isZero() ? std::min(next->multiplicity, f.degree()) : 1};
    Univariate rest = f;
    for (int k = 0; k < taken.multiplicity; ++k) rest = rest / taken.polynomial;
    if (rest.degree() == 0) return;
    const Formula split = math("# = #", inPowers(f, t), factoredForm({taken, {rest}}, t));
    if (root.isZero()) {
      answer.step("split-off-root", prose("Take out $#$", factoredForm({taken}, t)), "The constant term is 0.",
                  {split});
    } else {
      answer.step(
          "split-off-root", prose("Try $# = #$, and divide", t, root),
          candidatesOf(f) + prose(" In Horner’s scheme each sum is multiplied by $#$ and added to the next "
                                  "coefficient. The last sum is 0, so this is a root; the others are the quotient.",
                                  root),
          {hornerTable(f, root), split});
    }
    f = std::move(rest);
    next->multiplicity -= taken.multiplicity;
    if (next->multiplicity == 0) linear.erase(next);
  }
  if (f.degree() > (isModular ? 1 : 2)) {
    answer.step("no-further-root", prose("$#$ has no root in the field", inPowers(f, t)),
                candidatesOf(f) + " None of these makes it 0.");
  }
}

}  // namespace quadrica
