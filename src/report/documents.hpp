#pragma once

#include <string>

#include "report/report.hpp"

/// A calculation as a file of its own: the title, the inputs as they were read, and the report.
namespace quadrica {

/// A notebook's report with each result under its line as it was typed, and each comment as a label without a value.
/// Any other report stays as it is.
Report withTypedLines(Report report, const InputTexts& inputs);

/// Compiles with pdfLaTeX and its required packages. TeX has limits on size, so what is very large is folded.
std::string latexDocument(const CalculatorInfo& calculator, const InputTexts& inputs, const Report& report);

/// The document in CommonMark, with mathematics between dollar signs. Nothing is folded.
std::string markdownDocument(const CalculatorInfo& calculator, const InputTexts& inputs, const Report& report);

}  // namespace quadrica
