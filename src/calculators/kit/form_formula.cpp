#include "calculators/kit/form_formula.hpp"

namespace quadrica {

Formula formFormula(const QuadraticForm& form) {
  std::vector<Formula> terms;
  for (std::size_t i = 0; i < form.variables.size(); ++i) {
    for (std::size_t j = i; j < form.variables.size(); ++j) {
      if (form.matrix(i, j).isZero()) continue;
      const Polynomial monomial = Polynomial::letter(form.variables[i]) * Polynomial::letter(form.variables[j]);
      terms.push_back(multipleOf(form.matrix(i, j) * (i == j ? 1 : 2), toFormula(monomial)));
    }
  }
  return sumOf(terms);
}

Formula linearFormula(const std::vector<Scalar>& coefficients, const std::vector<std::string>& variables) {
  std::vector<Formula> terms(variables.size());
  for (std::size_t i = 0; i < variables.size(); ++i)
    terms[i] = multipleOf(coefficients[i], letterFormula(variables[i]));
  return sumOf(terms);
}

}  // namespace quadrica
