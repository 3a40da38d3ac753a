#include "study/topics.hpp"

#include "base/text.hpp"
#include "calculators/course_calls.hpp"
#include "report/linked_words.hpp"
#include "report/markup.hpp"
#include "study/faults.hpp"
#include "study/figure_call.hpp"
#include "study/topic_numbers.hpp"

namespace quadrica {
namespace {

using Kind = TopicBlock::Kind;
using Blocks = std::vector<TopicBlock>;
using Lines = std::vector<std::string>;

/// A line that begins with the key opens a part of an item, which runs up to the next such line.
struct PartKind {
  std::string_view key;
  Kind kind;
  const char* title;
  /// What comes before the rest of that line. Without it, the rest belongs to the title.
  const char* lead;
};

constexpr PartKind kPartKinds[] = {{"proof: ", Kind::Proof, "Proof", "**Idea.** "},
                                   {"cited: ", Kind::Idea, "The idea of the proof", ""},
                                   {"solution: ", Kind::Solution, "Solution", ""},
                                   {"counterexample: ", Kind::Counterexample, "Counterexample: ", nullptr},
                                   {"erratum: ", Kind::Erratum, "Where the printed course is wrong", ""}};

const PartKind* partKindOf(const std::string& line) {
  const auto* found = std::find_if(std::begin(kPartKinds), std::end(kPartKinds),
                                   [&](const PartKind& part) { return line.starts_with(part.key); });
  return found == std::end(kPartKinds) ? nullptr : found;
}

bool isSetting(const TopicPassage& passage) { return !passage.item && passage.lines.at(0) == "setting:"; }

/// Turns the passages of one page into blocks.
class Setter {
 public:
  Setter(const TopicLinker& linker, const Topic& topic, bool wholeTopic)
      : linker_(linker), place_{&topic, nullptr, wholeTopic} {}

  void add(const TopicPassage& passage, Blocks& blocks) {
    place_.passage = &passage;
    const auto [key, rest] = cutAt(passage.lines.at(0), ":");
    const Lines others(passage.lines.begin() + 1, passage.lines.end());
    if (passage.item) {
      blocks.push_back(item(*passage.item, passage.lines));
    } else if (key == "recipe") {
      blocks.push_back({.kind = Kind::Recipe, .text = "Recipe: " + rest, .children = set(others)});
      blocks.back().children.back().calculation.title = "an example, step by step";
    } else if (key == "figure") {
      blocks.push_back(figure(rest, others));
    } else {
      for (TopicBlock& block : set(isSetting(passage) ? others : passage.lines)) blocks.push_back(std::move(block));
    }
  }

 private:
  TopicBlock item(const ItemInfo& info, const Lines& lines) {
    auto end = std::find_if(lines.begin(), lines.end(), partKindOf);
    TopicBlock block{.kind = info.kind == "Example" ? Kind::Example : Kind::Statement,
                     .text = info.label() + ": " + info.name,
                     .children = set({lines.begin(), end})};
    while (end != lines.end()) {
      const auto begin = std::exchange(end, std::find_if(end + 1, lines.end(), partKindOf));
      TopicBlock next = part({begin, end});
      if (next.kind == Kind::Erratum && !block.children.empty() && block.children.back().kind == Kind::Erratum) {
        Blocks& errata = block.children.back().children;
        errata.insert(errata.end(), next.children.begin(), next.children.end());
      } else {
        block.children.push_back(std::move(next));
      }
    }
    return block;
  }

  /// A part may stay folded, so that its links do not count for what follows.
  TopicBlock part(Lines lines) const {
    const PartKind& kind = *partKindOf(lines[0]);
    const std::string rest = lines[0].substr(kind.key.size());
    if (kind.lead) {
      lines[0] = kind.lead + rest;
    } else {
      lines.erase(lines.begin());
    }
    return {.kind = kind.kind, .text = kind.title + (kind.lead ? "" : rest), .children = Setter(*this).set(lines)};
  }

  TopicBlock figure(const std::string& call, const Lines& lines) {
    TopicRun run = runCall(call, true);
    TopicBlock block{.kind = Kind::Figure, .calculation = run.link, .figure = std::move(run.report.figures.front())};
    block.answer = briefAnswer(run.report);
    for (const std::string& line : lines) {
      if (line.starts_with("slider: ")) {
        const std::vector<std::string> parts = split(line.substr(8), " | ");
        block.sliders.push_back(
            {parts.at(0), math(parts[0]), std::stod(parts.at(1)), std::stod(parts.at(2)), std::stod(parts.at(3))});
      } else if (line.starts_with("choice: ")) {
        block.choices.push_back(readCall(run.link.calculator + line.substr(line.find(':'))));
      } else {
        block.text += sentence(line, {});
      }
    }
    return block;
  }

  Blocks set(const Lines& lines) {
    const auto isRun = [](const std::string& line) { return line.starts_with("run: "); };
    Blocks blocks;
    int steps = 0;
    std::optional<TopicRun> run;
    for (auto line = lines.begin(); line != lines.end(); ++line) {
      if (!run) {
        const auto next = std::find_if(line, lines.end(), isRun);
        run = next == lines.end() ? TopicRun{} : runCall(next->substr(5), false);
      }
      if (isRun(*line)) {
        blocks.push_back({.kind = Kind::Calculation, .calculation = std::exchange(run, std::nullopt)->link});
      } else if (line->starts_with("## ")) {
        blocks.push_back({Kind::Heading, line->substr(3)});
      } else if (line->starts_with("$$ ")) {
        blocks.push_back({.kind = Kind::Display, .formula = math(line->substr(3))});
      } else if (line->starts_with("- ")) {
        blocks.push_back({Kind::Bullet, sentence(line->substr(2), *run)});
      } else {
        blocks.push_back({Kind::Paragraph, sentence(withLead(*line, steps), *run)});
      }
    }
    return blocks;
  }

  static std::string withLead(const std::string& line, int& steps) {
    if (line.starts_with("+ ")) return "**" + std::to_string(++steps) + ".**" + line.substr(1);
    if (line.starts_with("given: ")) return "**Suppose**" + line.substr(6);
    return line.starts_with("then: ") ? "**Then**" + line.substr(5) : line;
  }

  Prose sentence(const std::string& line, const TopicRun& run) {
    return linker_.link(withNumbers(join(split(line, "__"), "**"), run), place_, linked_);
  }

  const TopicLinker& linker_;
  TopicLinker::Place place_;
  std::vector<std::string> linked_;
};

/// The item, after the notation that its topic has brought in by then.
Blocks itemPage(const TopicLinker& linker, const Topic& topic, const TopicPassage& wanted) {
  Blocks blocks;
  Setter setter(linker, topic, false);
  for (const TopicPassage* passage = topic.passages.data(); passage != &wanted; ++passage) {
    if (isSetting(*passage)) setter.add(*passage, blocks);
  }
  setter.add(wanted, blocks);
  return blocks;
}

/// One block for each item with errata, whose text is a link to the item.
Blocks errataPage(const TopicLinker& linker, const Course& course) {
  Blocks blocks;
  std::vector<int> places;
  for (const Topic& topic : course) {
    for (const TopicPassage& passage : topic.passages) {
      TopicPassage errata{passage.item};
      bool inErratum = false;
      for (const std::string& line : passage.lines) {
        if (const PartKind* part = partKindOf(line)) inErratum = part->kind == Kind::Erratum;
        if (inErratum) errata.lines.push_back(line);
      }
      if (errata.lines.empty()) continue;
      const ItemInfo& item = errata.item.value();
      TopicBlock block{Kind::Errata};
      block.text.parts = {linkedWords(item.label(), "#/" + item.path()), Formula::words(": " + item.name)};
      block.children = std::move(itemBlock(linker, topic, errata).children.at(0).children);
      const auto place = places.insert(std::upper_bound(places.begin(), places.end(), item.place()), item.place());
      blocks.insert(blocks.begin() + (place - places.begin()), std::move(block));
    }
  }
  return blocks;
}

Blocks blocksAt(const Course& course, std::string_view path) {
  const TopicLinker linker(course);
  if (path == "learn/errata") return errataPage(linker, course);
  for (const Topic& topic : course) {
    if (path == "learn/" + topic.info.id) {
      Blocks blocks;
      Setter setter(linker, topic, true);
      for (const TopicPassage& passage : topic.passages) setter.add(passage, blocks);
      return blocks;
    }
    for (const TopicPassage& passage : topic.passages) {
      if (passage.isNumbered() && path == passage.item->path()) return itemPage(linker, topic, passage);
    }
  }
  throw Error(ErrorKind::Notation, "There is no page “" + std::string(path) + "”.");
}

}  // namespace

TopicBlock itemBlock(const TopicLinker& linker, const Topic& topic, const TopicPassage& passage) {
  Blocks blocks;
  Setter(linker, topic, false).add(passage, blocks);
  return std::move(blocks.at(0));
}

TopicPage topicPage(const Course& course, std::string_view path) {
  TopicPage page;
  page.error = faultOf([&] { page.blocks = blocksAt(course, path); });
  return page;
}

}  // namespace quadrica
