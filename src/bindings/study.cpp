// The Embind surface of Learn and Practise. web/core/api.js builds the public functions on it.

#include "base/text.hpp"
#include "bindings/conversions.hpp"
#include "report/archive.hpp"
#include "study/games.hpp"
#include "study/practice.hpp"
#include "study/practice_json.hpp"
#include "study/topics.hpp"

namespace quadrica {
namespace {

std::string exercisesJson() { return toJson(exerciseKinds()); }
val studyIndexBytes() { return toUint8Array(pack(StudyIndex{topicList(), exerciseKinds()})); }
val topicBytes(const std::string& id) { return toUint8Array(pack(topicPage(id))); }

val worksheetBytes(const std::string& ids, const std::string& seed, int level) {
  std::vector<Exercise> exercises;
  for (const std::string& id : split(ids, ",")) exercises.push_back(makeExercise(id, seed, level));
  return toUint8Array(pack(exercises));
}

val boardBytes(const std::string& game, const std::string& seed, const std::string& start, const std::string& moves) {
  return toUint8Array(pack(playGame(game, seed, start, moves)));
}

std::string exerciseJson(const std::string& id, const std::string& seed, int level) {
  return toJson(makeExercise(id, seed, level));
}
val exerciseBytes(const std::string& id, const std::string& seed, int level) {
  return toUint8Array(pack(makeExercise(id, seed, level)));
}

std::string markingJson(const std::string& id, const std::string& seed, int level, const val& answers) {
  return toJson(markExercise(id, seed, level, toInputs(answers)));
}

val markingBytes(const std::string& id, const std::string& seed, int level, const val& answers) {
  return toUint8Array(pack(markExercise(id, seed, level, toInputs(answers))));
}

EMSCRIPTEN_BINDINGS(study) {
  emscripten::function("exercisesJson", &exercisesJson);
  emscripten::function("studyIndexBytes", &studyIndexBytes);
  emscripten::function("topicBytes", &topicBytes);
  emscripten::function("worksheetBytes", &worksheetBytes);
  emscripten::function("boardBytes", &boardBytes);
  emscripten::function("exerciseJson", &exerciseJson);
  emscripten::function("exerciseBytes", &exerciseBytes);
  emscripten::function("markingJson", &markingJson);
  emscripten::function("markingBytes", &markingBytes);
}

}  // namespace
}  // namespace quadrica
