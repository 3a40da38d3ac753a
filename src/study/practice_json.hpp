#pragma once

#include <string>

#include "study/book.hpp"
#include "study/exercise.hpp"

/// The public JSON of exercises, described in docs/interfaces.md.
namespace quadrica {

std::string toJson(const std::vector<BookEntry>& entries);
std::string toJson(const std::vector<ExerciseInfo>& kinds);
std::string toJson(const Exercise& exercise);
std::string toJson(const Marking& marking);

}  // namespace quadrica
