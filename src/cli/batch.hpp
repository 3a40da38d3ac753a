#pragma once

#include "calculators/registry.hpp"

namespace quadrica {

/// Answers each line {"calculator", "inputs"} of the standard input with one line of JSON, as soon as it is read.
void runBatch(Detail detail);

}  // namespace quadrica
