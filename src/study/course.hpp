#pragma once

#include <string_view>

#include "study/topic.hpp"

/// The text of Learn, cut into topics and passages. docs/studying.md describes its format.
namespace quadrica {

/// The lines between two blank lines.
struct TopicPassage {
  /// From its first line, if that begins with "# ". Our own additions have no number.
  std::optional<ItemInfo> item;
  std::vector<std::string> lines;

  bool isNumbered() const { return item && !item->number.empty(); }
};

struct Topic {
  TopicInfo info;
  std::vector<TopicPassage> passages;
};

using Course = std::vector<Topic>;

/// Reads what cmake/topics.cmake makes of the topics' files.
Course readCourse(std::string_view text);

/// The list of topics, from the outline that is compiled in.
std::vector<TopicInfo> topicList();

}  // namespace quadrica
