#pragma once

#include <functional>

#include "calculators/kit/inputs.hpp"
#include "study/exercise.hpp"

namespace quadrica {

/// Says what is wrong with the answer in its own field, or nothing if it is right.
using Judge = std::function<Prose(const Inputs& answers)>;

/// Turns one way of writing an answer into the usual one.
using Spelling = std::function<std::string(const std::string& text)>;

/// The solution of a part that asks for what does not exist.
constexpr const char* kNone = "none";

/// One field of an exercise, with all that is needed to mark it.
struct Part {
  InputSpec field;
  /// A right answer as it can be typed, and a second one if the question leaves a choice.
  std::string right;
  std::string another;
  Formula shown;
  Judge judge;
  int marks = 1;
  /// It asks for all solutions, in any order.
  bool isList = false;
  /// If not 0, the answer may be given as a residue class, modulo this number or a multiple.
  Integer modulus;
  /// Whether the answer follows from the student's earlier ones. It may throw where those are missing or misshapen.
  std::function<bool(const Inputs& answers)> follows;
  Spelling spelling;

  Part& worth(int count);
  Part& alsoWritten(Spelling way);
  Part& modulo(Integer m);
  Part& carried(std::function<bool(const Inputs& answers)> test);
  /// The question allows the answer "there is none", and says whether that is the right one.
  Part& orNone(bool isNone);
  /// These entries are another way to write the answer.
  Part& accepting(std::vector<Scalar> entries);
};

}  // namespace quadrica
