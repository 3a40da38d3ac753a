#pragma once

#include <map>

#include "calculators/kit/calculator.hpp"
#include "math/matrices/vectors.hpp"
#include "study/exercises/part.hpp"

namespace quadrica {

/// An answer that a common mistake leads to, and the mistake. A slip that equals the right answer is ignored.
template <class T>
struct Slip {
  T answer;
  Prose diagnosis;
};

using Scalars = Matrix<Scalar>;
using Vector = std::vector<Scalar>;

/// An exercise while its generator writes it, with the judge of each field.
class Draft {
 public:
  void ask(Prose prompt, std::vector<Formula> given = {});
  /// Adds a numbered sentence below the prompt.
  void state(const Prose& sentence);
  /// Says that the only field takes the numbers of those sentences, in some order.
  void askForOrder() { exercise_.asksForOrder = true; }
  void hints(std::vector<Prose> inOrder) { exercise_.hints = std::move(inOrder); }
  /// The line with which a student's own working begins, and its kind for the calculator `check`.
  void beginWorking(const char* kind, std::string line);

  // The working is made of these, in the order of the calls.
  void step(const char* id, Prose title, Prose text, std::vector<Formula> formulas);
  /// The steps of a calculator, under a heading if one is given. The first such calculation is also linked.
  void solveWith(std::string calculator, InputTexts inputs, std::string heading = "");
  /// The last calculator's working ends with its last step of this id.
  void stopAfter(std::string id) { pieces_.back().last = std::move(id); }
  /// Leaves out the last calculator's steps with these ids, because they answer what was not asked.
  void omit(std::vector<std::string> ids) { pieces_.back().omitted = std::move(ids); }
  /// Offers the calculation, but takes none of its working.
  void linkTo(std::string calculator, InputTexts inputs);

  // Fields with one right answer, which may be typed as any equal expression. `otherwise` says how to test an answer
  // that matches no slip. The returned reference holds until the next field.
  Part& expectNumber(const char* name, const char* label, const Scalar& right, std::vector<Slip<Scalar>> slips,
                     const Prose& otherwise);
  /// Any representative of the residue class is right.
  Part& expectResidue(const char* name, const char* label, const Integer& right, const Integer& modulus,
                      std::function<Prose(const Integer&)> diagnose);
  Part& expectVector(const char* name, const char* label, const Vector& right, const std::vector<Slip<Vector>>& slips,
                     const Prose& otherwise);
  Part& expectMatrix(const char* name, const char* label, const Scalars& right, std::vector<Slip<Scalars>> slips,
                     const Prose& otherwise);
  Part& expectChoice(const char* name, const char* label, std::vector<std::string> choices, const std::string& right,
                     const Prose& otherwise);
  /// All the rows of `right`, numbers or points, in any order; "none" if it has no row. `refute` says why one of the
  /// student's is not among them.
  Part& expectAll(const char* name, const char* label, const Scalars& right,
                  std::function<Prose(const Vector&)> refute);

  /// Any matrix of the shape of `right` in which `faultIn` finds none.
  Part& expectAny(const char* name, const char* label, const Scalars& right, const Scalars& another,
                  std::function<Prose(const Scalars&)> faultIn);

  /// A field with a judge of its own. Without `another`, `right` is the only right answer.
  template <class T>
  // NOLINTNEXTLINE(performance-unnecessary-value-param): they are moved, which the check misses in a template
  Part& judge(InputSpec field, const T& right, Judge judge) {
    return add(std::move(field), typed(right), toFormula(right), "", std::move(judge));
  }
  template <class T>
  // NOLINTNEXTLINE(performance-unnecessary-value-param): they are moved, which the check misses in a template
  Part& judge(InputSpec field, const T& right, const T& another, Judge judge) {
    return add(std::move(field), typed(right), toFormula(right), typed(another), std::move(judge));
  }

  /// Where the generator has given no marks, a lone part gets 3, and several get 2 each.
  void settleMarks();
  const std::vector<Part>& parts() const { return parts_; }
  /// The exercise without its working, which takes time to find.
  Exercise question() const;
  /// Notes for each id given to `omit` and `stopAfter` whether its step occurred, where `occurred` is given.
  Exercise finished(std::map<std::string, bool>* occurred = nullptr) const;

 private:
  /// A step of the exercise's own, or a calculator's working.
  struct Piece {
    Step own;
    Link calculation;
    std::string last;
    std::vector<std::string> omitted;
  };

  Part& add(InputSpec field, std::string right, Formula shown, std::string another, Judge judge);

  Exercise exercise_;
  std::vector<Part> parts_;
  std::vector<Piece> pieces_;
};

InputSpec answerField(const char* name, const char* label, InputKind kind, Entries entries = Entries::Reals);

/// Says why the vector is none of `size` entries other than 0; empty if it is one.
Prose faultOfVector(const std::vector<Scalar>& x, std::size_t size, bool mayBeZero = false);
/// Says that the matrix has another shape; empty if it has this one.
Prose faultOfShape(const Matrix<Scalar>& a, std::size_t rows, std::size_t columns);

/// Says that the formula of the pattern comes out as `found`; empty if that is what is wanted.
Prose faultOfValue(const char* pattern, const Scalars& found, const Scalars& wanted);

bool hasRow(const Scalars& a, const Vector& row);

/// x + factor·y.
std::vector<Scalar> plus(const std::vector<Scalar>& x, const Scalar& factor, const std::vector<Scalar>& y);
Scalars withOffDiagonalTimes(const Scalars& p, const Scalar& factor);
/// The form of a symmetric matrix in x, y, z.
Polynomial polynomialOf(const Matrix<Scalar>& p);

}  // namespace quadrica
