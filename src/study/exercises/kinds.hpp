#pragma once

#include "study/exercises/dice.hpp"
#include "study/exercises/draft.hpp"
#include "study/exercises/spellings.hpp"

namespace quadrica {

struct BinaryForm;

struct ExerciseKind {
  const char* id;
  const char* title;
  Chapter chapter;
  const char* topic;
  /// Works backwards from a neat answer. What it draws from the dice, and in which order, must never change.
  void (*generate)(Dice& dice, Draft& draft);
  /// As in `ExerciseInfo`.
  int run = 1;
};

/// Throws for an unknown id or level.
Draft draftOf(std::string_view id, std::string_view seed, int level);

/// Adds the field `polynomial` for det(tE − A), of a matrix with 2 or 3 rows.
Part& expectCharacteristic(Draft& draft, const Scalars& a);
/// Writes the search by hand for f(x, y) = n, which ends in the last field's answer. The form is positive definite.
void searchRepresentations(Draft& draft, const BinaryForm& f, const Integer& n);

std::vector<ExerciseKind> matrixExercises();
std::vector<ExerciseKind> formExercises();
std::vector<ExerciseKind> quadricExercises();
std::vector<ExerciseKind> classificationExercises();
std::vector<ExerciseKind> binaryFormExercises();
std::vector<ExerciseKind> numericExercises();
std::vector<ExerciseKind> applicationExercises();
std::vector<ExerciseKind> algebraExercises();
std::vector<ExerciseKind> signatureExercises();
std::vector<ExerciseKind> matrixProblems();
std::vector<ExerciseKind> factorisationProblems();
std::vector<ExerciseKind> spectralProblems();
std::vector<ExerciseKind> arithmeticProblems();
std::vector<ExerciseKind> claimExercises();
std::vector<ExerciseKind> proofExercises();

}  // namespace quadrica
