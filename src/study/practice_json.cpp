#include "study/practice_json.hpp"

#include "report/json_converter.hpp"

namespace quadrica {

std::string toJson(const std::vector<BookEntry>& entries) {
  Json list = Json::array();
  for (const BookEntry& entry : entries) {
    JsonConverter json;
    json("kind", entry.item.kind);
    json("number", entry.item.number);
    json("name", entry.item.name);
    json("topic", entry.topic);
    json("text", entry.text);
    json("proof", entry.proof);
    json("runs", entry.runs);
    for (Json& run : json.object["runs"]) run.erase("title");
    list.push_back(std::move(json.object));
  }
  return dumpJson(list);
}

std::string toJson(const std::vector<ExerciseInfo>& kinds) {
  Json list = Json::array();
  for (const ExerciseInfo& kind : kinds)
    list.push_back({{"id", kind.id}, {"title", kind.title}, {"chapter", kind.chapter}, {"topic", kind.topic}});
  return dumpJson(list);
}

std::string toJson(const Exercise& exercise) {
  if (exercise.error) return toJson(Report{.error = exercise.error});
  std::string prompt = toText(exercise.prompt);
  for (const Prose& statement : exercise.statements) prompt += "\n" + toText(statement);
  for (const Formula& line : exercise.given) prompt += "\n" + toText(line);
  JsonConverter json;
  json("prompt", prompt);
  json("fields", exercise.answerFields);
  json.object["marks"] = exercise.marks;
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
  json("score", marking.score);
  json("feedback", marking.feedback);
  json("readings", readings);
  return dumpJson(json.object);
}

}  // namespace quadrica
