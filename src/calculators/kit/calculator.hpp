#pragma once

#include "calculators/kit/answer.hpp"
#include "calculators/kit/inputs.hpp"

namespace quadrica {

/// In the course's order.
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
  std::vector<InputSpec> inputs;
  /// Every name that it may put into `values`, with its meaning.
  std::vector<std::pair<std::string, std::string>> values;
  std::vector<Preset> presets;
  void (*run)(const Inputs& inputs, Answer& answer) = nullptr;
};

/// One of these at namespace scope adds a calculator to the registry.
struct Registration {
  explicit Registration(Calculator calculator);
};

/// The input `over`. The examples stand for the kinds of ring that are accepted; the first is the default.
InputSpec overInput(const std::vector<std::string>& examples);

}  // namespace quadrica
