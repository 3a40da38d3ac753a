#pragma once

#include <memory>

#include "calculators/kit/answer.hpp"
#include "notation/source.hpp"

/// The judges of a student's working, one for each kind. Each takes the lines in turn.
namespace quadrica::working {

using Verdict = Result::Verdict;

/// What a line is, and whether it follows from the last one that could be read.
struct Judgement {
  Formula reading;
  /// None for the first line.
  Verdict verdict = Verdict::None;
  /// The moves that were made, or the slip.
  Prose note;
  /// The arithmetic behind the note.
  std::vector<Formula> arithmetic;
  /// Whether other arithmetic than the search for moves bears the verdict out.
  bool isConfirmed = true;
  /// The note for half a move, in case the next line `mendsLast` and so makes it right after all.
  Prose noteIfMended;
  bool mendsLast = false;
  /// A matrix as a grid can edit it; empty for other lines.
  std::string text;
};

/// Where the last line stands.
struct Outlook {
  bool isFinished = false;
  /// What a finished line is, such as "diagonal"; empty where there is no such goal.
  std::string goal;
  Prose hint;
  /// Whether the move of the hint keeps what it must keep.
  bool isConfirmed = true;
};

class Judge {
 public:
  explicit Judge(Domain field) : field_(std::move(field)) {}
  virtual ~Judge() = default;

  /// Throws if the line cannot be read, and then stays as it was. What was assumed in reading goes into `doubts`.
  virtual Judgement judge(const std::string& line) = 0;
  /// Requires that some line was read.
  virtual Outlook outlook() const = 0;
  /// The claim that `isConfirmed` stands for.
  virtual Prose check() const = 0;

  std::vector<Doubt> doubts;

 protected:
  /// A matrix over the field, with the number of columns left of its rule, or 0.
  std::pair<Matrix<Scalar>, std::size_t> readMatrixLine(const std::string& line);
  /// Throws a limit error for a matrix past the size that is worked by hand.
  static void requireHandSize(const Matrix<Scalar>& a);

  Domain field_;
};

std::unique_ptr<Judge> judgeOfRows(const Domain& field);
std::unique_ptr<Judge> judgeOfCongruence(const Domain& field);
std::unique_ptr<Judge> judgeOfEqualities(const Domain& field);
std::unique_ptr<Judge> judgeOfEquations(const Domain& field);
std::unique_ptr<Judge> judgeOfReduction();

}  // namespace quadrica::working
