#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "report/report.hpp"

namespace quadrica {

/// The text of each entry, row by row.
using TextGrid = std::vector<std::vector<std::string>>;

/// The entries of a matrix or vector as a Result's `text` writes it, "[1, 2; 3, 4]". Empty for any other text.
TextGrid splitMatrix(std::string_view text);
/// The reverse.
std::string joinMatrix(const TextGrid& rows);

enum class MatrixFormat { Csv, NumPy, Matlab, Pari };

/// A result whose text `splitMatrix` takes, as the other program reads it. CSV holds decimals; the others are exact.
std::string writeMatrix(const Result& result, MatrixFormat format);

}  // namespace quadrica
