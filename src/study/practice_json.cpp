#include "study/practice_json.hpp"

#include "report/json_converter.hpp"

namespace quadrica {

std::string toJson(const std::vector<ExerciseInfo>& kinds) { return dumpJson(JsonConverter::convert(kinds)); }

std::string toJson(const Exercise& exercise) {
  if (exercise.error) return toJson(Report{.error = exercise.error});
  std::string prompt = toText(exercise.prompt);
  for (const Formula& line : exercise.given) prompt += "\n" + toText(line);
  JsonConverter json;
  json("prompt", prompt);
  json("fields", exercise.answerFields);
  json("hints", exercise.hints);
  json("solution", exercise.solution);
  json("steps", exercise.working);
  return dumpJson(json.object);
}

std::string toJson(const Marking& marking) {
  InputTexts readings;
  for (const Echo& echo : marking.echoes) readings.emplace_back(echo.input, toText(echo.reading));
  JsonConverter json;
  json("correct", marking.correct);
  json("feedback", marking.feedback);
  json("readings", readings);
  return dumpJson(json.object);
}

}  // namespace quadrica
