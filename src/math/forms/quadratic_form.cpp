#include "math/forms/quadratic_form.hpp"

namespace quadrica {

std::vector<std::string> defaultVariables(std::size_t count, const std::vector<std::string>& taken) {
  const auto isFree = [&](const std::vector<std::string>& names) {
    return std::find_first_of(names.begin(), names.end(), taken.begin(), taken.end()) == names.end();
  };
  std::vector<std::string> names{"x", "y", "z"};
  names.resize(count);
  if (count <= 3 && isFree(names)) return names;
  for (std::size_t attempt = 0;; ++attempt) {
    constexpr std::string_view kStems = "xyuvw";
    const std::size_t first = 1 + attempt / kStems.size() * count;
    for (std::size_t i = 0; i < count; ++i) names[i] = kStems[attempt % kStems.size()] + std::to_string(first + i);
    if (isFree(names)) return names;
  }
}

Matrix<Scalar> matrixOfForm(const Polynomial& polynomial, const std::vector<std::string>& variables) {
  Matrix<Scalar> p(variables.size(), variables.size(), zeroLike(polynomial.leadingCoefficient()));
  for (const auto& [monomial, coefficient] : polynomial.terms()) {
    std::vector<std::size_t> indices;
    Monomial parameters;
    for (const auto& power : monomial) {
      const auto variable = std::find(variables.begin(), variables.end(), power.first);
      if (variable == variables.end()) {
        parameters.push_back(power);
      } else {
        indices.insert(indices.end(), power.second, variable - variables.begin());
      }
    }
    if (indices.size() != 2) continue;
    const Scalar half(Polynomial(coefficient / 2, parameters));
    p(indices[0], indices[1]) += half;
    p(indices[1], indices[0]) += half;
  }
  return p;
}

Polynomial toPolynomial(const QuadraticForm& form) {
  Polynomial sum;
  for (std::size_t i = 0; i < form.variables.size(); ++i) {
    sum += Polynomial::letter(form.variables[i]) * linearForm(form.matrix.row(i), form.variables);
  }
  return sum;
}

Polynomial linearForm(const std::vector<Scalar>& coefficients, const std::vector<std::string>& variables) {
  Polynomial sum;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    ensure(coefficients[i].isPolynomial(), "the coefficients of a form are polynomials");
    sum += coefficients[i].numerator() * Polynomial::letter(variables[i]);
  }
  return sum;
}

Matrix<Scalar> withVariablesReversed(const Matrix<Scalar>& p) {
  return Matrix<Scalar>::fromEntries(p.rows(), p.rows(), {p.entries().rbegin(), p.entries().rend()});
}

}  // namespace quadrica
