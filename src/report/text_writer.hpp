#pragma once

#include <string>

#include "report/report.hpp"

namespace quadrica {

/// One line of Unicode text, with the brackets that stacked fractions and scripts need when written flat.
std::string toText(const Formula& formula);
std::string toText(const Prose& prose);

/// For a terminal: matrices in displayed formulas take several lines.
std::string toText(const Report& report);

}  // namespace quadrica
