#include "study/practice.hpp"

#include "study/exercises/kinds.hpp"
#include "study/faults.hpp"

namespace quadrica {
namespace {

const std::vector<ExerciseKind>& allKinds() {
  static const std::vector<ExerciseKind> kinds = [] {
    std::vector<ExerciseKind> all;
    for (const auto& chapter :
         {matrixExercises(), formExercises(), quadricExercises(), classificationExercises(), binaryFormExercises(),
          numericExercises(), applicationExercises(), algebraExercises()}) {
      all.insert(all.end(), chapter.begin(), chapter.end());
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const ExerciseKind& a, const ExerciseKind& b) { return a.chapter < b.chapter; });
    return all;
  }();
  return kinds;
}

/// The FNV-1a hash of all three, so that one seed gives unrelated numbers in different exercises.
std::uint64_t streamOf(std::string_view id, std::string_view seed, int level) {
  std::uint64_t hash = 0xCBF29CE484222325;
  const std::string name = std::string(id) + "/" + std::string(seed) + "/" + std::to_string(level);
  for (const char byte : name) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return hash;
}

Draft draftOf(std::string_view id, std::string_view seed, int level) {
  if (level < 1 || level > kExerciseLevels) throw Error(ErrorKind::Domain, "The level must be 1, 2 or 3.");
  for (const ExerciseKind& kind : allKinds()) {
    if (kind.id != id) continue;
    Dice dice(streamOf(id, seed, level), level);
    Draft draft;
    kind.generate(dice, draft);
    return draft;
  }
  throw Error(ErrorKind::Notation, "There is no exercise “" + std::string(id) + "”.");
}

}  // namespace

std::vector<ExerciseInfo> exerciseKinds() {
  std::vector<ExerciseInfo> infos;
  for (const ExerciseKind& kind : allKinds()) infos.push_back({kind.id, kind.title, titleOf(kind.chapter), kind.topic});
  return infos;
}

Exercise makeExercise(std::string_view id, std::string_view seed, int level) {
  Exercise exercise;
  if (std::optional<Error> error = faultOf([&] { exercise = draftOf(id, seed, level).finished(); }))
    return {std::move(error)};
  return exercise;
}

Marking markExercise(std::string_view id, std::string_view seed, int level, const InputTexts& answers) {
  Marking marking;
  Report reading;
  marking.error = faultOf([&] { marking = draftOf(id, seed, level).mark(answers, reading); });
  marking.echoes = std::move(reading.echoes);
  if (marking.error) marking.feedback = marking.error->message;
  return marking;
}

}  // namespace quadrica
