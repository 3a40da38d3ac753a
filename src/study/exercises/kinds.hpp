#pragma once

#include "study/exercises/dice.hpp"
#include "study/exercises/draft.hpp"

namespace quadrica {

struct ExerciseKind {
  const char* id;
  const char* title;
  Chapter chapter;
  const char* topic;
  /// Works backwards from a neat answer. What it draws from the dice, and in which order, must never change.
  void (*generate)(Dice& dice, Draft& draft);
};

std::vector<ExerciseKind> matrixExercises();
std::vector<ExerciseKind> formExercises();
std::vector<ExerciseKind> quadricExercises();
std::vector<ExerciseKind> classificationExercises();
std::vector<ExerciseKind> binaryFormExercises();
std::vector<ExerciseKind> numericExercises();
std::vector<ExerciseKind> applicationExercises();
std::vector<ExerciseKind> algebraExercises();

}  // namespace quadrica
