#pragma once

#include <string_view>

#include "study/exercise.hpp"

namespace quadrica {

/// Every kind of exercise, in the course's order.
std::vector<ExerciseInfo> exerciseKinds();

/// The same id, seed and level give the same exercise in every build: links and stored progress rely on it.
/// A seed is any text, usually a number. Never throws.
Exercise makeExercise(std::string_view id, std::string_view seed, int level);

/// Accepts every right answer, not only the exercise's `solution`. Never throws.
Marking markExercise(std::string_view id, std::string_view seed, int level, const InputTexts& answers);

}  // namespace quadrica
