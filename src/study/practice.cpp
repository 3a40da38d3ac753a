#include "study/practice.hpp"

#include "base/text.hpp"
#include "study/exercises/kinds.hpp"
#include "study/exercises/marking.hpp"
#include "study/faults.hpp"

namespace quadrica {
namespace {

constexpr int kMostDraws = 40;

const std::vector<ExerciseKind>& allKinds() {
  static const std::vector<ExerciseKind> kinds = [] {
    std::vector<ExerciseKind> all;
    for (const auto& chapter :
         {matrixExercises(), formExercises(), signatureExercises(), quadricExercises(), classificationExercises(),
          binaryFormExercises(), numericExercises(), applicationExercises(), algebraExercises(), matrixProblems(),
          factorisationProblems(), spectralProblems(), arithmeticProblems(), claimExercises(), proofExercises()}) {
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

const ExerciseKind& kindOf(std::string_view id) {
  for (const ExerciseKind& kind : allKinds()) {
    if (kind.id == id) return kind;
  }
  throw Error(ErrorKind::Notation, "There is no exercise “" + std::string(id) + "”.");
}

}  // namespace

Draft draftOf(std::string_view id, std::string_view seed, int level) {
  if (level < 1 || level > kExerciseLevels) throw Error(ErrorKind::Domain, "The level must be 1, 2 or 3.");
  Dice dice(streamOf(id, seed, level), level);
  Draft draft;
  kindOf(id).generate(dice, draft);
  draft.settleMarks();
  return draft;
}

std::vector<ExerciseInfo> exerciseKinds() {
  std::vector<ExerciseInfo> infos;
  for (const ExerciseKind& kind : allKinds())
    infos.push_back({kind.id, kind.title, titleOf(kind.chapter), kind.topic, kind.run});
  return infos;
}

std::string drawSeed(std::string_view id, std::string_view chance, int level) {
  std::string seed(chance);
  // An unknown id or level is reported when the exercise is made.
  faultOf([&] {
    // Where the answers are few, leaving some out would only make the others easier to guess.
    if (kindOf(id).run >= kRunOfFewAnswers) return;
    for (int draw = 1; draw < kMostDraws && isGivenAway(draftOf(id, seed, level)); ++draw)
      seed = std::string(chance) + std::to_string(draw);
  });
  return seed;
}

Exercise makeExercise(std::string_view id, std::string_view seed, int level) {
  Exercise exercise;
  if (std::optional<Error> error = faultOf([&] { exercise = draftOf(id, seed, level).finished(); }))
    return {std::move(error)};
  exercise.id = id;
  exercise.seed = seed;
  exercise.level = level;
  return exercise;
}

std::vector<Exercise> makeExercises(std::string_view list, std::string_view chance) {
  std::vector<Exercise> exercises;
  for (const std::string& entry : split(list, ",")) {
    std::vector<std::string> parts = split(entry, ".");
    parts.resize(3);
    const int level = parts[1].size() == 1 ? parts[1][0] - '0' : 0;
    if (parts[2].empty()) parts[2] = drawSeed(parts[0], std::to_string(exercises.size() + 1).append(chance), level);
    exercises.push_back(makeExercise(parts[0], parts[2], level));
  }
  return exercises;
}

Marking markExercise(std::string_view id, std::string_view seed, int level, const InputTexts& answers) {
  Marking marking;
  if (std::optional<Error> error = faultOf([&] { marking = mark(draftOf(id, seed, level).parts(), answers); }))
    return {.feedback = error->message, .error = error};
  return marking;
}

}  // namespace quadrica
