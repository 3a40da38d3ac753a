#include "ui/study/text_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

constexpr const char* kByNumber = "The course by number";
constexpr const char* kErrata = "Errata";

SheetButton topicLink(const TopicInfo& topic) { return linkButton(topic.title, {"learn/" + topic.id}); }

/// All numbered items, sorted by their numbers.
std::vector<const ItemInfo*> itemsByNumber(const StudyIndex& index) {
  std::vector<const ItemInfo*> items;
  for (const TopicInfo& topic : index.topics) {
    for (const ItemInfo& item : topic.items) items.push_back(&item);
  }
  std::sort(items.begin(), items.end(), [](const ItemInfo* a, const ItemInfo* b) { return a->place() < b->place(); });
  return items;
}

/// Adds a link, and before it a heading if the last link stands under another.
void addUnder(const std::string& heading, SheetButton link, std::string& current, Elements& elements) {
  if (std::exchange(current, heading) != heading)
    elements.insert(elements.end(), {textElement(Kind::Heading, heading), buttonsElement({})});
  elements.back().buttons.push_back(std::move(link));
}

class ContentsPage : public StudyPage {
 public:
  explicit ContentsPage(const StudyIndex& index) : index_(index) {}

  std::string title() const override { return "Learn"; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Title, "Learn"),
                 textElement(Kind::Paragraph,
                             "The whole course: every definition, result and example, with proofs and solutions that "
                             "unfold. Start anywhere, since defined words link back. To find Theorem 5.11 or Example "
                             "37, type that into the search."),
                 buttonsElement({linkButton(kByNumber, {"book"}, Look::Outlined),
                                 linkButton(kErrata, {"learn/errata"}, Look::Outlined)})}};
    std::string chapter;
    for (const TopicInfo& topic : index_.topics) addUnder(topic.chapter, topicLink(topic), chapter, sheet.rest);
    return sheet;
  }

 private:
  const StudyIndex& index_;
};

class NumbersPage : public StudyPage {
 public:
  explicit NumbersPage(const StudyIndex& index) : index_(index) {}

  std::string title() const override { return kByNumber; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Title, kByNumber),
                 textElement(Kind::Paragraph,
                             "The numbers are those of Helmut Kahl’s “Symmetric Matrices: Theory & Applications”. The "
                             "words and the arrangement are our own.")}};
    std::string section;
    for (const ItemInfo* item : itemsByNumber(index_)) {
      SheetButton link = linkButton(item->number, {item->path()});
      link.spoken = item->label() + ": " + item->name;
      addUnder(item->kind == "Example" ? "Examples" : "Section " + item->number.substr(0, item->number.find('.')),
               std::move(link), section, sheet.rest);
    }
    return sheet;
  }

 private:
  const StudyIndex& index_;
};

class LearnPage : public TextPage {
 public:
  LearnPage(const StudyIndex& index, const TopicInfo& topic)
      : TextPage("learn/" + topic.id), index_(index), topic_(topic) {}

  std::string title() const override { return topic_.title; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Kicker, topic_.chapter), textElement(Kind::Title, topic_.title),
                 textElement(Kind::Summary, topic_.summary)}};
    std::vector<SheetButton> needs;
    needs.reserve(topic_.needs.size());
    for (const std::string& id : topic_.needs) needs.push_back(topicLink(*findTopic(index_, id)));
    if (!needs.empty())
      sheet.form.insert(sheet.form.end(), {textElement(Kind::Note, "This topic builds on"), buttonsElement(needs)});
    if (!addText(sheet)) return sheet;

    std::string heading;
    for (const ExerciseInfo& kind : index_.exercises) {
      if (kind.topic == topic_.id)
        addUnder("Practise it",
                 linkButton(kind.title, exerciseRoute(kind.id, 1), heading.empty() ? Look::Filled : Look::Outlined),
                 heading, sheet.rest);
    }
    if (&topic_ != &index_.topics.back()) {
      const TopicInfo& next = *(&topic_ + 1);
      sheet.rest.push_back(
          buttonsElement({linkButton("Next topic: " + next.title, {"learn/" + next.id}, Look::Outlined)}));
    }
    return sheet;
  }

 private:
  const StudyIndex& index_;
  const TopicInfo& topic_;
};

class ItemPage : public TextPage {
 public:
  ItemPage(const StudyIndex& index, const TopicInfo& topic, const ItemInfo& item)
      : TextPage(item.path()), index_(index), topic_(topic), item_(item) {}

  std::string title() const override { return item_.label(); }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Kicker, topic_.chapter), textElement(Kind::Title, item_.label())}};
    if (!addText(sheet)) return sheet;
    // The page's title has the number already.
    sheet.rest.back().children.front() = textElement(Kind::Heading, item_.name);
    sheet.rest.push_back(buttonsElement({linkButton("Topic: " + topic_.title, {"learn/" + topic_.id}, Look::Filled)}));

    const std::vector<const ItemInfo*> items = itemsByNumber(index_);
    const auto here = std::find(items.begin(), items.end(), &item_);
    std::vector<SheetButton> neighbours;
    if (here != items.begin()) neighbours.push_back(linkButton("← " + here[-1]->label(), {here[-1]->path()}));
    if (here + 1 != items.end()) neighbours.push_back(linkButton(here[1]->label() + " →", {here[1]->path()}));
    sheet.rest.push_back(buttonsElement(std::move(neighbours)));
    return sheet;
  }

 private:
  const StudyIndex& index_;
  const TopicInfo& topic_;
  const ItemInfo& item_;
};

class ErrataPage : public TextPage {
 public:
  ErrataPage() : TextPage("learn/errata") {}

  std::string title() const override { return kErrata; }

  Sheet sheet() const override {
    Sheet sheet{
        {textElement(Kind::Title, kErrata),
         textElement(Kind::Paragraph,
                     "Where we found the printed course to be wrong: Helmut Kahl, “Symmetric Matrices: Theory & "
                     "Applications”, dated “January 2014+”. A fault between two numbered items stands under "
                     "the one that it concerns. Your copy may be a later one.")}};
    addText(sheet);
    return sheet;
  }
};

}  // namespace

std::vector<Destination> learnDestinations(const StudyIndex& index) {
  std::vector<Destination> destinations{
      {"All topics", "#/learn"},
      {.title = kByNumber, .address = "#/book", .keywords = "book index"},
      {.title = kErrata, .address = "#/learn/errata", .keywords = "misprints mistakes errors corrections"}};
  for (const TopicInfo& topic : index.topics) {
    destinations.push_back(
        {topic.title, toAddress({"learn/" + topic.id}), topic.chapter, topic.summary, topic.keywords});
  }
  for (const TopicInfo& topic : index.topics) {
    for (const ItemInfo& item : topic.items) {
      destinations.push_back({.title = item.label() + ": " + item.name,
                              .address = toAddress({item.path()}),
                              .group = topic.chapter,
                              .keywords = item.keywords + (item.kind == "Theorem" ? " thm" : ""),
                              .unlisted = true});
    }
  }
  return destinations;
}

std::unique_ptr<StudyPage> openLearnPage(const StudyContext& context, const Route& route) {
  const StudyIndex& index = context.index;
  if (route.path == "learn") return std::make_unique<ContentsPage>(index);
  if (route.path == "book") return std::make_unique<NumbersPage>(index);
  if (route.path == "learn/errata") return std::make_unique<ErrataPage>();
  for (const TopicInfo& topic : index.topics) {
    if (route.path == "learn/" + topic.id) return std::make_unique<LearnPage>(index, topic);
    for (const ItemInfo& item : topic.items) {
      if (route.path == item.path()) return std::make_unique<ItemPage>(index, topic, item);
    }
  }
  return nullptr;
}

}  // namespace quadrica::ui
