#pragma once

#include "calculators/kit/answer.hpp"
#include "calculators/kit/inputs.hpp"

namespace quadrica {

/// The groups that calculators are listed in, in the course's order.
enum class Chapter {
  Start,
  Matrices,
  Forms,
  Quadrics,
  Classification,
  BinaryForms,
  OrthogonalGroup,
  Numerics,
  Analysis,
  Geometry,
  Statistics,
  Cryptography,
  Algebra,
};

const char* titleOf(Chapter chapter);

/// How the work grows with a matrix among the inputs. Hopeless sizes are refused by it before the work starts.
enum class Growth {
  Solving,      ///< Lifts one solution.
  Invariants,   ///< Finds a few long numbers, by one elimination for each word of them.
  LongEntries,  ///< Finds a whole matrix of long numbers.
  OwnLimits,    ///< Works in floating point at large sizes, or in a fixed dimension, within limits of its own.
};

/// All that makes a calculator. The page, the command, the module and the reference manual are drawn from it.
struct Calculator {
  std::string id;
  std::string title;
  Chapter chapter = Chapter::Start;
  /// Its rank within the chapter; lower comes first.
  int order = 0;
  /// One sentence on what it does.
  std::string summary;
  std::vector<std::string> keywords;
  std::vector<Phrase> phrases;
  std::vector<InputSpec> inputs;
  /// Every name that it may put into `values`, with its meaning.
  std::vector<std::pair<std::string, std::string>> values;
  std::vector<Preset> presets;
  Growth growth = Growth::LongEntries;
  /// Whether it hands on the values of another calculator, which has declared them. They need no entry in `values`.
  bool passesOnValues = false;
  /// Whether each of its results is a calculation that was checked by itself. The answer then needs no check.
  bool isCheckedInParts = false;
  void (*run)(const Inputs& inputs, Answer& answer) = nullptr;
};

/// One of these at namespace scope adds a calculator to the registry.
struct Registration {
  explicit Registration(Calculator calculator);
};

/// Runs a calculator, registered or not, as `calculate` does by its id.
Report calculate(const Calculator& calculator, const InputTexts& inputs, Detail detail);

/// The input `over`. The examples stand for the kinds of ring that are accepted; the first is the default.
InputSpec overInput(const std::vector<std::string>& examples);

}  // namespace quadrica
