// The Embind surface of Learn and Practise. web/core/api.js builds the public functions on it.

#include "bindings/conversions.hpp"
#include "report/archive.hpp"
#include "study/book.hpp"
#include "study/games.hpp"
#include "study/practice.hpp"
#include "study/practice_json.hpp"
#include "study/topics.hpp"

namespace quadrica {
namespace {

std::string exercisesJson() { return toJson(exerciseKinds()); }
val studyIndexBytes() { return toUint8Array(pack(StudyIndex{topicList(), exerciseKinds()})); }
val topicBytes(const std::string& course, const std::string& path) {
  return toUint8Array(pack(topicPage(readCourse(course), path)));
}
std::string bookJson(const std::string& course) { return toJson(bookEntries(readCourse(course))); }

val exercisesBytes(const std::string& list, const std::string& chance) {
  return toUint8Array(pack(makeExercises(list, chance)));
}

val boardBytes(const std::string& game, const std::string& seed, const std::string& start, const std::string& moves) {
  return toUint8Array(pack(playGame(game, seed, start, moves)));
}

std::string exerciseJson(const std::string& id, const std::string& seed, int level) {
  return toJson(makeExercise(id, seed, level));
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
  emscripten::function("bookJson", &bookJson);
  emscripten::function("exercisesBytes", &exercisesBytes);
  emscripten::function("boardBytes", &boardBytes);
  emscripten::function("exerciseJson", &exerciseJson);
  emscripten::function("markingJson", &markingJson);
  emscripten::function("markingBytes", &markingBytes);
}

}  // namespace
}  // namespace quadrica
