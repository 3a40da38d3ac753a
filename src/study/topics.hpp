#pragma once

#include "study/course.hpp"
#include "study/topic_links.hpp"

/// Makes the pages of Learn from the course: runs their calculations, and puts values and links into their text.
namespace quadrica {

/// The path is "learn/TOPIC", "learn/errata", "book/5.11" or "book/example-37". Never throws.
TopicPage topicPage(const Course& course, std::string_view path);

/// The one block of a passage that has an item.
TopicBlock itemBlock(const TopicLinker& linker, const Topic& topic, const TopicPassage& passage);

}  // namespace quadrica
