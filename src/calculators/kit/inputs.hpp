#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "calculators/registry.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/numbers/domain.hpp"

namespace quadrica {

struct Expression;
struct ReadInput;
struct Table;

/// The inputs of one calculation, read and checked by their declared kinds, with entries taken into the ring `over`.
/// Asking for an input that was not given, or as another kind than declared, is an internal error.
class Inputs {
 public:
  /// Throws the first input's error. Echoes and warnings go into the report, for every input that can be read.
  Inputs(const std::vector<InputSpec>& specs, const InputTexts& texts, Report& report, Detail detail);
  ~Inputs();

  /// Whether the input was given or has a fallback.
  bool has(std::string_view name) const;
  /// As typed, without blanks around it; for a Choice, the choice.
  const std::string& text(std::string_view name) const;

  /// The input `over`, or ℚ if there is none.
  const Domain& domain() const { return domain_; }

  const Matrix<Scalar>& matrix(std::string_view name) const;
  Matrix<Rational> rationalMatrix(std::string_view name) const;
  Matrix<Integer> integerMatrix(std::string_view name) const;
  std::vector<Scalar> vector(std::string_view name) const;
  std::vector<Rational> rationalVector(std::string_view name) const;
  std::vector<Integer> integerVector(std::string_view name) const;

  const Scalar& number(std::string_view name) const;
  const Rational& rational(std::string_view name) const;
  const Integer& integer(std::string_view name) const;
  /// An Integer input. Below `least` is a domain error, above `most` a limit error.
  int count(std::string_view name, int least, int most) const;

  QuadraticForm form(std::string_view name) const;
  /// Whether a Form or a System was typed with polynomials rather than as a matrix.
  bool isTypedAsPolynomial(std::string_view name) const;
  /// The coefficients a, b, c of a BinaryForm input ax² + bxy + cy².
  std::array<Integer, 3> binaryForm(std::string_view name) const;
  /// The left side of an Equation input minus its right side.
  Polynomial polynomial(std::string_view name) const;
  /// The parsed text of an Expression or an Equation input.
  const Expression& expression(std::string_view name) const;
  /// The list of a Names input, or the letters that were typed in an Equation.
  const std::vector<std::string>& names(std::string_view name) const;
  const Table& table(std::string_view name) const;

  /// Throws an error that marks the whole input, or one entry of a matrix.
  [[noreturn]] void refuse(std::string_view name, std::string message, ErrorKind kind = ErrorKind::Domain) const;
  [[noreturn]] void refuseEntry(std::string_view name, std::size_t row, std::size_t column, std::string message) const;

  /// Calls `work`, and blames the input for any error of the user's that names none.
  template <class Work>
  auto blaming(std::string_view name, Work work) const {
    try {
      return work();
    } catch (Error& error) {
      if (error.input.empty() && error.kind != ErrorKind::Internal) error.input = name;
      throw;
    }
  }

  /// The same for work on `text(name)`. The place of an error in that text becomes its place in what was typed.
  template <class Work>
  auto parsing(std::string_view name, Work work) const {
    try {
      return blaming(name, work);
    } catch (Error& error) {
      if (error.span) error.span->position += startOf(name);
      throw;
    }
  }

 private:
  std::size_t startOf(std::string_view name) const;
  const ReadInput& find(std::string_view name) const;

  std::vector<std::unique_ptr<ReadInput>> inputs_;
  Domain domain_;
};

}  // namespace quadrica
