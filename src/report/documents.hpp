#pragma once

#include <string>

#include "report/report.hpp"

/// A calculation as a file of its own: the title, the inputs as they were read, and the report.
namespace quadrica {

/// Compiles with pdfLaTeX and its required packages. TeX has limits on size, so what is very large is folded.
std::string latexDocument(const CalculatorInfo& calculator, const InputTexts& inputs, const Report& report);

/// CommonMark, with mathematics between dollar signs. Nothing is folded.
std::string markdownDocument(const CalculatorInfo& calculator, const InputTexts& inputs, const Report& report);

}  // namespace quadrica
