#pragma once

#include "study/course.hpp"

namespace quadrica {

/// Turns the references in a sentence into links, and its defined words into links to their definitions.
class TopicLinker {
 public:
  explicit TopicLinker(const Course& course);

  /// Where the sentences stand.
  struct Place {
    const Topic* topic = nullptr;
    const TopicPassage* passage = nullptr;
    /// The whole topic is on show, so that what it defines needs no link.
    bool inWholeTopic = false;
  };

  /// A reference is {5.11}, {e37} or a topic's id in braces; one that leads nowhere is an internal error. A word is
  /// linked only if it is not yet in `linked`, and is then added to that.
  Prose link(const Prose& prose, const Place& place, std::vector<std::string>& linked) const;

 private:
  struct Definition {
    /// The defined word, in small letters.
    std::string word;
    const Topic* topic;
    const TopicPassage* passage;
    /// The word has this meaning only within its chapter.
    bool local;
  };

  void addDefinitions(const std::string& line, const Topic& topic, const TopicPassage& passage);
  Formula reference(std::string_view key) const;
  /// The longest defined word with which the text begins, or null. Of two meanings it takes that of the chapter, or
  /// else the one that was defined last before the place.
  const Definition* definitionAt(std::string_view text, const Place& place) const;

  const Course& course_;
  std::vector<Definition> definitions_;
};

}  // namespace quadrica
