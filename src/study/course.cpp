#include "study/course.hpp"

#include "base/text.hpp"
#include "calculators/course_calls.hpp"
#include "course_outline.hpp"

namespace quadrica {
namespace {

TopicInfo infoOf(const std::vector<std::string>& lines) {
  TopicInfo info{lines.at(0)};
  for (const std::string& line : lines) {
    const auto [key, value] = cutAt(line, ":");
    if (key == "title") info.title = value;
    if (key == "chapter") info.chapter = value;
    if (key == "summary") info.summary = value;
    if (key == "keywords") info.keywords = value;
    if (key == "needs") info.needs = split(value, ", ");
  }
  return info;
}

/// From "Theorem 5.11: name | keywords".
ItemInfo itemOf(std::string_view head) {
  const auto [label, rest] = cutAt(head, ":");
  auto [kind, number] = cutAt(label, " ");
  auto [name, keywords] = cutAt(rest, " | ");
  return {std::move(kind), std::move(number), std::move(name), std::move(keywords)};
}

Topic topicOf(std::string_view text) {
  const std::vector<std::string> parts = split(trim(text), "\n\n");
  Topic topic{infoOf(split(parts.at(0), "\n"))};
  for (std::size_t k = 1; k < parts.size(); ++k) {
    TopicPassage passage{.lines = split(parts[k], "\n")};
    if (parts[k].starts_with("# ")) {
      passage.item = itemOf(passage.lines[0].substr(2));
      passage.lines.erase(passage.lines.begin());
    }
    if (passage.isNumbered()) topic.info.items.push_back(*passage.item);
    topic.passages.push_back(std::move(passage));
  }
  return topic;
}

}  // namespace

Course readCourse(std::string_view text) {
  Course course;
  for (const std::string& part : split(text, "\n=== ")) {
    if (!part.empty()) course.push_back(topicOf(part));
  }
  return course;
}

std::vector<TopicInfo> topicList() {
  Course course = readCourse(kCourseOutline);
  std::vector<TopicInfo> topics;
  topics.reserve(course.size());
  for (Topic& topic : course) topics.push_back(std::move(topic.info));
  return topics;
}

}  // namespace quadrica
