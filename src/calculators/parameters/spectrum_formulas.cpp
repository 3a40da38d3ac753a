#include "calculators/parameters/spectrum_formulas.hpp"

#include "calculators/kit/factor_steps.hpp"
#include "calculators/parameters/letter_formulas.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica::parametric {
namespace {

Univariate monicIn(const Scalar& polynomial, const std::string& unknown) {
  return Univariate::in(unknown, polynomial.numerator()).monic();
}

Formula inPowersOf(const Scalar& polynomial, const std::string& unknown) {
  return inPowers(monicIn(polynomial, unknown), letterFormula(unknown));
}

Formula listedRoots(const std::vector<Scalar>& values) {
  std::vector<Formula> formulas(values.size());
  std::transform(values.begin(), values.end(), formulas.begin(), closedFormula);
  return commaSeparated(formulas);
}

}  // namespace

std::string unknownBeside(const std::vector<Scalar>& entries) {
  std::vector<std::string> taken = lettersOf(entries);
  for (const std::string& letter : lettersOf(entries)) {
    for (std::string& inside : lettersInside(letter)) taken.push_back(std::move(inside));
  }
  return std::find(taken.begin(), taken.end(), "t") == taken.end() ? "t" : defaultVariables(1, taken).front();
}

Formula bracketedRoots(const std::vector<Scalar>& values) { return Formula::fence("(", listedRoots(values), ")"); }

Formula factorsFormula(const std::vector<ClosedFactor>& factors, const std::string& unknown) {
  std::vector<Formula> parts;
  for (const ClosedFactor& factor : factors) {
    const Formula base = inPowersOf(factor.polynomial, unknown);
    parts.push_back(factor.multiplicity > 1 ? math("#^#", asBase(base), factor.multiplicity)
                    : factors.size() > 1    ? asBase(base)
                                            : base);
  }
  return Formula::row(std::move(parts));
}

void writeFactorsAndRoots(Answer& answer, const Scalar& polynomial, const std::vector<ClosedFactor>& factors,
                          const std::string& unknown) {
  Scalar product = 1;
  bool areRoots = true;
  std::vector<Formula> lines;
  for (const ClosedFactor& factor : factors) {
    product *= pow(factor.polynomial, factor.multiplicity);
    if (factor.roots.empty()) continue;
    for (const Scalar& root : factor.roots) areRoots &= substitute(factor.polynomial, {{unknown, root}}).isZero();
    const Univariate f = monicIn(factor.polynomial, unknown);
    const Formula t = letterFormula(unknown);
    lines.push_back(math("# = 0 \\quad ⇒ \\quad # = #", inPowers(f, t), t, listedRoots(factor.roots)));
    if (factor.degree == 1 || f.coefficient(1).isZero()) continue;
    const Scalar b = f.coefficient(1);
    lines.push_back(math("\\text{by the discriminant } #^2 − 4 · # = #", asBase(toFormula(b)),
                         asFactor(toFormula(f.coefficient(0))), withFactors(b * b - 4 * f.coefficient(0))));
  }
  if (factors.size() > 1 || factors[0].multiplicity > 1) {
    answer.step("factor-over", "Factor it", "The factors hold for all values of the letters.",
                {math("# = #", inPowersOf(polynomial, unknown), factorsFormula(factors, unknown))});
    answer.check("The factors multiply back to the characteristic polynomial.", product == polynomial);
  }
  if (lines.empty()) return;
  answer.step("set-factor", "Set each factor to 0", "The roots of the characteristic polynomial are the eigenvalues.",
              std::move(lines));
  answer.check("Each eigenvalue makes its factor 0.", areRoots);
}

std::vector<ClosedFactor> eigenvaluesWithSteps(Answer& answer, const Matrix<Scalar>& a, const Formula& name,
                                               const std::string& unknown) {
  const std::vector<Scalar> coefficients = characteristicPolynomial(a);
  const Scalar polynomial = Univariate::fromHighestFirst(coefficients)(Scalar::letter(unknown));
  answer.step("characteristic-polynomial", prose("Find the characteristic polynomial of $#$", name), {},
              {math("\\det(#E − #) = #", letterFormula(unknown), asFactor(name), inPowersOf(polynomial, unknown))});
  answer.opens("The determinant, expanded", "charpoly", {{"A", typed(a)}});
  answer.check(prose("The coefficients give the traces of $#$ and of its square.", name),
               trace(a) == -coefficients[1] &&
                   trace(a * a) == coefficients[1] * coefficients[1] - (a.rows() > 1 ? 2 * coefficients[2] : 0));
  std::vector<ClosedFactor> factors = closedFactors(polynomial, unknown);
  writeFactorsAndRoots(answer, polynomial, factors, unknown);
  return factors;
}

}  // namespace quadrica::parametric
