#pragma once

#include <string>
#include <vector>

#include "report/catalogue.hpp"

namespace quadrica {

/// What the command line asks for.
struct Arguments {
  enum class Action { Calculate, Help, List, Reference, Batch, Version };
  enum class Format { Text, Json, Latex, Export };

  Action action = Action::Calculate;
  Format format = Format::Text;
  /// With Format::Export, what follows "--export=".
  std::string exported;
  bool steps = true;
  /// The details of the steps are opened.
  bool deep = false;
  std::string calculator;
  InputTexts inputs;
};

/// Reads the words after the program's name, and the files that `name=@file` names. Throws a notation error.
Arguments parseArguments(const std::vector<std::string>& words);

}  // namespace quadrica
