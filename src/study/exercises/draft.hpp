#pragma once

#include <functional>

#include "calculators/kit/calculator.hpp"
#include "math/matrices/vectors.hpp"
#include "study/exercise.hpp"

namespace quadrica {

/// Says what is wrong with the answers, or nothing if the field is right.
using Judge = std::function<Prose(const Inputs& answers)>;

/// An answer that a common mistake leads to, and the mistake. A slip that equals the right answer is ignored.
template <class T>
struct Slip {
  T answer;
  Prose diagnosis;
};

/// An exercise while its generator writes it, with the judge of each field.
class Draft {
 public:
  void ask(Prose prompt, std::vector<Formula> given = {});
  void hints(std::vector<Prose> inOrder) { exercise_.hints = std::move(inOrder); }

  /// The working is that of a calculator, or its first `stepCount` steps. Steps of the exercise's own follow them.
  void solveWith(std::string calculator, InputTexts inputs, std::size_t stepCount = SIZE_MAX);
  void step(Prose title, Prose text, std::vector<Formula> formulas);
  /// A step before the calculator's, which turns the question into its input.
  void leadIn(Prose title, Prose text, std::vector<Formula> formulas);
  /// Leaves out the calculator's steps whose titles begin so, because they answer what was not asked.
  void omit(std::vector<std::string> titles) { omitted_ = std::move(titles); }

  // Fields with one right answer, which may be typed as any equal expression. `otherwise` says how to test an answer
  // that matches no slip.
  void expectNumber(const char* name, const char* label, const Scalar& right, std::vector<Slip<Scalar>> slips,
                    const Prose& otherwise);
  /// Any representative of the residue class is right.
  void expectResidue(const char* name, const char* label, const Integer& right, const Integer& modulus,
                     std::function<Prose(const Integer&)> diagnose);
  void expectVector(const char* name, const char* label, const std::vector<Scalar>& right,
                    const std::vector<Slip<std::vector<Scalar>>>& slips, const Prose& otherwise);
  void expectMatrix(const char* name, const char* label, const Matrix<Scalar>& right,
                    std::vector<Slip<Matrix<Scalar>>> slips, const Prose& otherwise);
  void expectChoice(const char* name, const char* label, std::vector<std::string> choices, const std::string& right,
                    const Prose& otherwise);

  /// A field with a judge of its own. Without `another`, `right` is the only right answer.
  template <class T>
  // NOLINTNEXTLINE(performance-unnecessary-value-param): they are moved, which the check misses in a template
  void judge(InputSpec field, const T& right, Judge judge) {
    add(std::move(field), typed(right), toFormula(right), "", std::move(judge));
  }
  template <class T>
  // NOLINTNEXTLINE(performance-unnecessary-value-param): they are moved, which the check misses in a template
  void judge(InputSpec field, const T& right, const T& another, Judge judge) {
    add(std::move(field), typed(right), toFormula(right), typed(another), std::move(judge));
  }

  /// With the calculator's working.
  Exercise finished() const;
  /// Throws the error of an answer that cannot be read. The echoes go into `reading`.
  Marking mark(const InputTexts& answers, Report& reading) const;

 private:
  void add(InputSpec field, const std::string& right, Formula shown, const std::string& another, Judge judge);

  Exercise exercise_;
  std::vector<Judge> judges_;
  std::size_t stepCount_ = 0;
  std::vector<Step> leadIn_;
  std::vector<std::string> omitted_;
};

InputSpec answerField(const char* name, const char* label, InputKind kind, Entries entries = Entries::Reals);

/// Says why the vector is none of `size` entries other than 0; empty if it is one.
Prose faultOfVector(const std::vector<Scalar>& x, std::size_t size, bool mayBeZero = false);
/// Says that the matrix has another shape; empty if it has this one.
Prose faultOfShape(const Matrix<Scalar>& a, std::size_t rows, std::size_t columns);

/// x + factor·y.
std::vector<Scalar> plus(const std::vector<Scalar>& x, const Scalar& factor, const std::vector<Scalar>& y);
/// The form of a symmetric matrix in x, y, z.
Polynomial polynomialOf(const Matrix<Scalar>& p);

}  // namespace quadrica
