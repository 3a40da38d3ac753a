#include "study/book.hpp"

#include "report/text_writer.hpp"
#include "study/topics.hpp"

namespace quadrica {
namespace {

using Kind = TopicBlock::Kind;

void addLine(std::string& text, const std::string& line) { text.append(text.empty() ? "" : "\n").append(line); }

/// Counterexamples, errata and the idea of a cited proof go into the entry's text, under their titles.
void addBlocks(const std::vector<TopicBlock>& blocks, std::string& text, BookEntry& entry) {
  for (const TopicBlock& block : blocks) {
    if (block.kind == Kind::Calculation) {
      entry.runs.push_back(block.calculation);
    } else if (block.kind == Kind::Proof || block.kind == Kind::Solution) {
      addBlocks(block.children, entry.proof, entry);
    } else {
      addLine(text, block.kind == Kind::Display ? toText(block.formula) : toText(block.text));
      addBlocks(block.children, text, entry);
    }
  }
}

}  // namespace

std::vector<BookEntry> bookEntries(const Course& course) {
  const TopicLinker linker(course);
  std::vector<BookEntry> entries;
  for (const Topic& topic : course) {
    for (const TopicPassage& passage : topic.passages) {
      if (!passage.isNumbered()) continue;
      BookEntry& entry = entries.emplace_back(BookEntry{*passage.item, topic.info.id});
      addBlocks(itemBlock(linker, topic, passage).children, entry.text, entry);
    }
  }
  return entries;
}

}  // namespace quadrica
