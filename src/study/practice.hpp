#pragma once

#include <string_view>

#include "study/exercise.hpp"

namespace quadrica {

/// Every kind of exercise, in the course's order.
std::vector<ExerciseInfo> exerciseKinds();

/// The same id, seed and level give the same exercise in every build: links and stored progress rely on it.
/// A seed is any text, usually a number. Never throws.
Exercise makeExercise(std::string_view id, std::string_view seed, int level);

/// A seed for a new exercise, from a random one. It skips those that a copied number or a constant would answer.
std::string drawSeed(std::string_view id, std::string_view chance, int level);

/// The exercises of a list such as "rank.2.777,pell.1", in which each has an id, a level and a seed. Seeds that are
/// left out are drawn from `chance`. Never throws.
std::vector<Exercise> makeExercises(std::string_view list, std::string_view chance);

/// Accepts every right answer, not only the exercise's `solution`. Never throws.
Marking markExercise(std::string_view id, std::string_view seed, int level, const InputTexts& answers);

}  // namespace quadrica
