#include "report/markup.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

SheetButton topicLink(const TopicInfo& topic) { return linkButton(topic.title, {"learn/" + topic.id}); }

class ContentsPage : public StudyPage {
 public:
  explicit ContentsPage(const StudyIndex& index) : index_(index) {}

  std::string title() const override { return "Learn"; }

  Sheet sheet() const override {
    Sheet sheet{
        {textElement(Kind::Title, "Learn"), textElement(Kind::Paragraph,
                                                        "A short page for each topic of the course: the idea, the main "
                                                        "theorem, a live example and the usual slips. "
                                                        "Where the printed course is wrong, the page says so.")}};
    const std::string* chapter = nullptr;
    for (const TopicInfo& topic : index_.topics) {
      if (!chapter || *chapter != topic.chapter)
        sheet.rest.insert(sheet.rest.end(), {textElement(Kind::Heading, topic.chapter), buttonsElement({})});
      chapter = &topic.chapter;
      sheet.rest.back().buttons.push_back(topicLink(topic));
    }
    return sheet;
  }

 private:
  const StudyIndex& index_;
};

class LearnPage : public StudyPage {
 public:
  LearnPage(const StudyIndex& index, const TopicInfo& topic) : index_(index), topic_(topic) {
    ask<TopicPage>(request_, "packedTopic", jsonArguments({topic.id}), false, [this](TopicPage page) {
      if (page.error) failure = page.error->message;
      blocks_ = std::move(page.blocks);
    });
  }

  std::string title() const override { return topic_.title; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Kicker, topic_.chapter), textElement(Kind::Title, topic_.title),
                 textElement(Kind::Paragraph, topic_.summary)}};
    std::vector<SheetButton> needs;
    needs.reserve(topic_.needs.size());
    for (const std::string& id : topic_.needs) needs.push_back(topicLink(*findTopic(index_, id)));
    if (!needs.empty())
      sheet.form.insert(sheet.form.end(), {textElement(Kind::Note, "This topic builds on"), buttonsElement(needs)});
    if (blocks_.empty()) return sheet;

    bool hasErrata = false;
    for (const TopicBlock& block : blocks_) {
      if (block.kind == TopicBlock::Kind::Erratum && !std::exchange(hasErrata, true)) {
        sheet.rest.push_back(textElement(Kind::Heading, "Where the printed course is wrong"));
      }
      sheet.rest.push_back(elementOf(block));
      if (block.figure) sheet.rest.push_back({.kind = Kind::Figure, .figure = block.figure});
    }
    sheet.rest.insert(sheet.rest.end(), {textElement(Kind::Heading, "Practise it"), buttonsElement(exerciseLinks())});
    if (&topic_ != &index_.topics.back()) {
      const TopicInfo& next = *(&topic_ + 1);
      sheet.rest.push_back(
          buttonsElement({linkButton("Next topic: " + next.title, {"learn/" + next.id}, Look::Outlined)}));
    }
    return sheet;
  }

 private:
  static Element elementOf(const TopicBlock& block) {
    switch (block.kind) {
      case TopicBlock::Kind::Heading: return textElement(Kind::Heading, block.text);
      case TopicBlock::Kind::Paragraph: return textElement(Kind::Paragraph, block.text);
      case TopicBlock::Kind::Bullet: return textElement(Kind::Bullet, block.text);
      case TopicBlock::Kind::Display: return displayElement(block.formula);
      case TopicBlock::Kind::Example:
      case TopicBlock::Kind::Erratum: break;
    }
    const bool isExample = block.kind == TopicBlock::Kind::Example;
    const Link& link = block.calculation;
    return cardElement(isExample ? Element::Tone::Accent : Element::Tone::Warning,
                       {textElement(Kind::Paragraph, isExample ? prose("**Example.** ") + block.text : block.text),
                        buttonsElement({linkButton(link.title, {link.calculator, link.inputs}, Look::Outlined)})});
  }

  std::vector<SheetButton> exerciseLinks() const {
    std::vector<SheetButton> links;
    for (const ExerciseInfo& kind : index_.exercises) {
      if (kind.topic == topic_.id) links.push_back(linkButton(kind.title, exerciseRoute(kind.id, 1), Look::Filled));
    }
    return links;
  }

  const StudyIndex& index_;
  const TopicInfo& topic_;
  std::vector<TopicBlock> blocks_;
  Request request_;
};

}  // namespace

std::unique_ptr<StudyPage> openLearnPage(const StudyContext& context, const Route& route) {
  if (route.path == "learn") return std::make_unique<ContentsPage>(context.index);
  const TopicInfo* topic = route.path.starts_with("learn/") ? findTopic(context.index, route.path.substr(6)) : nullptr;
  return topic ? std::make_unique<LearnPage>(context.index, *topic) : nullptr;
}

}  // namespace quadrica::ui
