#pragma once

#include <string>

#include "base/error.hpp"

/// The errors that several readers share.
namespace quadrica {

/// Refuses the text with a notation error.
[[noreturn]] void failAt(const Span& place, const std::string& message);
/// Throws a notation error unless the row with this index is as long as the first.
void requireRowLength(std::size_t index, std::size_t length, std::size_t firstLength, const Span& place);
/// Throws a limit error if `depth` passes the limit on nesting.
void requireDepth(std::size_t depth, const Span& place);
/// Throws a limit error for more cells than an input may have.
void requireCells(double count);

}  // namespace quadrica
