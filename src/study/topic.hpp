#pragma once

#include "study/exercise.hpp"

/// The pages of Learn as plain data, which the page can decode without linking the mathematics.
namespace quadrica {

struct TopicInfo {
  std::string id;
  std::string title;
  std::string chapter;
  std::string summary;
  std::string keywords;
  /// The ids of the topics that it builds on.
  std::vector<std::string> needs;
};

struct TopicBlock {
  enum class Kind { Heading, Paragraph, Bullet, Display, Example, Erratum };

  Kind kind = Kind::Paragraph;
  Prose text;
  Formula formula;
  /// Of an example or an erratum: the calculation that its numbers come from, and for an example its first figure.
  Link calculation;
  std::optional<Figure> figure;
};

struct TopicPage {
  std::optional<Error> error;
  std::vector<TopicBlock> blocks;
};

/// All that the page lists under Learn and Practise, in the course's order.
struct StudyIndex {
  std::vector<TopicInfo> topics;
  std::vector<ExerciseInfo> exercises;
};

void visitFields(auto& visit, IsA<TopicInfo> auto& item) {
  visit("id", item.id);
  visit("title", item.title);
  visit("chapter", item.chapter);
  visit("summary", item.summary);
  visit("keywords", item.keywords);
  visit("needs", item.needs);
}

void visitFields(auto& visit, IsA<TopicBlock> auto& item) {
  visit("kind", item.kind);
  visit("text", item.text);
  visit("formula", item.formula);
  visit("calculation", item.calculation);
  visit("figure", item.figure);
}

void visitFields(auto& visit, IsA<TopicPage> auto& item) {
  visit("error", item.error);
  visit("blocks", item.blocks);
}

void visitFields(auto& visit, IsA<StudyIndex> auto& item) {
  visit("topics", item.topics);
  visit("exercises", item.exercises);
}

}  // namespace quadrica
