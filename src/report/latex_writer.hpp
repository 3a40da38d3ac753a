#pragma once

#include <string>

#include "report/report.hpp"

namespace quadrica {

/// LaTeX for math mode, without delimiters. It needs amsmath and amssymb.
std::string toLatex(const Formula& formula);
/// The formula between \[ and \], as a line. A long one has \allowbreak, outside all groups, where it may be broken.
std::string displayLatex(const Formula& formula);
/// LaTeX for text mode, with mathematics between dollar signs and special characters escaped.
std::string toLatex(const Prose& prose);
/// The body of a document, without a preamble.
std::string toLatex(const Report& report);

}  // namespace quadrica
