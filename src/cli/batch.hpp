#pragma once

#include "calculators/registry.hpp"

namespace quadrica {

/// Answers each line {"calculator", "inputs"} of the standard input with one line of JSON, as soon as it is read.
/// With `deep`, the details of the steps are opened.
void runBatch(Detail detail, bool deep);

}  // namespace quadrica
