#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace quadrica {

/// The text of each entry, row by row.
using TextGrid = std::vector<std::vector<std::string>>;

/// The entries of a matrix or vector as a Result's `text` writes it, "[1, 2; 3, 4]". Empty for any other text.
TextGrid splitMatrix(std::string_view text);

enum class MatrixFormat { Csv, NumPy, Matlab, Pari };

std::string writeMatrix(const TextGrid& rows, MatrixFormat format);

}  // namespace quadrica
