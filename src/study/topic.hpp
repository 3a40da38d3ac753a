#pragma once

#include "study/exercise.hpp"

/// The pages of Learn as plain data, which the page can decode without linking the mathematics.
namespace quadrica {

/// A numbered item of the course, such as Theorem 5.11 or Example 37.
struct ItemInfo {
  std::string kind;
  std::string number;
  std::string name;
  std::string keywords;

  std::string label() const { return number.empty() ? kind : kind + " " + number; }
  std::string path() const { return (kind == "Example" ? "book/example-" : "book/") + number; }
  /// Sorts items by their numbers, with the examples last.
  int place() const {
    const std::size_t point = number.find('.');
    if (point == std::string::npos) return 1'000'000 + std::stoi(number);
    return 1000 * std::stoi(number) + std::stoi(number.substr(point + 1));
  }
};

struct TopicInfo {
  std::string id;
  std::string title;
  std::string chapter;
  std::string summary;
  std::string keywords;
  /// The ids of the topics that it builds on.
  std::vector<std::string> needs;
  std::vector<ItemInfo> items;
};

struct TopicBlock {
  enum class Kind {
    Heading,
    Paragraph,
    Bullet,
    Display,
    Calculation,
    Figure,
    // The others have a title as their text, and children.
    Statement,
    Example,
    Recipe,
    Proof,
    Idea,  ///< The idea of a proof that is not given.
    Solution,
    Counterexample,
    Erratum,
    Errata,  ///< All those of one item, on their own page.
  };

  Kind kind = Kind::Paragraph;
  Prose text;
  Formula formula;
  /// The calculation that the numbers above it come from. That of a figure has to pass through `figureCall`.
  Link calculation;
  std::optional<Figure> figure;
  /// What the figure's calculation says, in brief.
  Prose answer;
  /// Other inputs for that calculation, and the sliders that the topic adds to the figure's own.
  std::vector<Link> choices;
  std::vector<Slider> sliders;
  std::vector<TopicBlock> children;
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

void visitFields(auto& visit, IsA<ItemInfo> auto& item) {
  visit("kind", item.kind);
  visit("number", item.number);
  visit("name", item.name);
  visit("keywords", item.keywords);
}

void visitFields(auto& visit, IsA<TopicInfo> auto& item) {
  visit("id", item.id);
  visit("title", item.title);
  visit("chapter", item.chapter);
  visit("summary", item.summary);
  visit("keywords", item.keywords);
  visit("needs", item.needs);
  visit("items", item.items);
}

void visitFields(auto& visit, IsA<TopicBlock> auto& item) {
  visit("kind", item.kind);
  visit("text", item.text);
  visit("formula", item.formula);
  visit("calculation", item.calculation);
  visit("figure", item.figure);
  visit("answer", item.answer);
  visit("choices", item.choices);
  visit("sliders", item.sliders);
  visit("children", item.children);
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
