#include "study/topics.hpp"

#include <filesystem>
#include <fstream>
#include <map>
#include <regex>
#include <set>
#include <sstream>

#include "base/text.hpp"
#include "calculators/course_calls.hpp"
#include "report/linked_words.hpp"
#include "report/text_writer.hpp"
#include "study/book.hpp"
#include "study/figure_call.hpp"
#include "study/practice.hpp"
#include "support/support.hpp"
#include "ui/shell/search.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::test {
namespace {

using Kind = TopicBlock::Kind;
using Blocks = std::vector<TopicBlock>;

/// The build puts the text beside this program.
const Course& course() {
  static const Course read = [] {
    std::ostringstream text;
    text << std::ifstream(std::filesystem::canonical("/proc/self/exe").parent_path() / "course.txt").rdbuf();
    return readCourse(text.str());
  }();
  return read;
}

Blocks blocksAt(const Course& source, const std::string& path) {
  TopicPage page = topicPage(source, path);
  INFO(path << ": " << (page.error ? page.error->message : ""));
  REQUIRE_FALSE(page.error);
  return std::move(page.blocks);
}

/// Parents come before their children.
void visitBlocks(const Blocks& blocks, const std::function<void(const TopicBlock&)>& visit) {
  for (const TopicBlock& block : blocks) {
    visit(block);
    visitBlocks(block.children, visit);
  }
}

int countOf(const Blocks& blocks, Kind kind) {
  int count = 0;
  visitBlocks(blocks, [&](const TopicBlock& block) { count += block.kind == kind; });
  return count;
}

/// Each as "words>address".
std::vector<std::string> linksIn(const Blocks& blocks) {
  std::vector<std::string> links;
  visitBlocks(blocks, [&](const TopicBlock& block) {
    for (const Formula& part : block.text.parts) {
      if (!addressOf(part).empty()) links.push_back(part.text + ">" + addressOf(part));
    }
  });
  return links;
}

bool isResult(const ItemInfo& item) {
  return item.kind != "Definition" && item.kind != "Remark" && item.kind != "Example";
}

Course twoTopics(const std::string& passage) {
  return readCourse(
      "\n=== one\ntitle: One\nchapter: A\n\n# Definition 1.1: Words\nA **unit**, a **unit vector** and an __order__.\n"
      "\n=== two\ntitle: Two\nchapter: B\n\n" +
      passage);
}

}  // namespace

TEST_CASE("every topic has its parts, its links lead somewhere, and its calculations run", "[topics]") {
  std::map<std::string, std::size_t> topicAt;
  for (std::size_t k = 0; k < course().size(); ++k) {
    topicAt["#/learn/" + course()[k].info.id] = k;
    for (const ItemInfo& item : course()[k].info.items) topicAt["#/" + item.path()] = k;
  }
  std::set<std::string> practised{"Start"};
  for (const ExerciseInfo& kind : exerciseKinds()) {
    CHECK(topicAt.contains("#/learn/" + kind.topic));
    practised.insert(kind.chapter);
  }
  for (const CalculatorInfo& calculator : catalogue()) CHECK(practised.contains(calculator.chapter));

  for (std::size_t k = 0; k < course().size(); ++k) {
    const TopicInfo& topic = course()[k].info;
    INFO(topic.id);
    const TopicPage page = topicPage(course(), "learn/" + topic.id);
    if (page.error) {
      FAIL_CHECK(page.error->message);
      continue;
    }
    const Blocks& blocks = page.blocks;
    for (const std::string& need : topic.needs) CHECK(topicAt.at("#/learn/" + need) < k);
    for (const Kind kind : {Kind::Heading, Kind::Statement, Kind::Recipe, Kind::Calculation, Kind::Bullet})
      CHECK(countOf(blocks, kind) > 0);
    CHECK(countOf(blocks, Kind::Figure) <= 1);
    visitBlocks(blocks, [](const TopicBlock& block) {
      const auto lookAlike = [](const TopicBlock& a, const TopicBlock& b) {
        return a.kind == Kind::Calculation && b.kind == a.kind && a.calculation.title == b.calculation.title;
      };
      CHECK(std::adjacent_find(block.children.begin(), block.children.end(), lookAlike) == block.children.end());
    });
    for (const std::string& link : linksIn(blocks)) CHECK(topicAt.contains(cutAt(link, ">").second));
    for (const TopicBlock& block : blocks) {
      std::vector<InputTexts> settings;
      settings.reserve(block.choices.size());
      for (const Link& choice : block.choices) settings.push_back(choice.inputs);
      for (const Slider& slider : block.sliders) {
        for (const double end : {slider.minimum, slider.maximum})
          settings.push_back({{slider.input, shortestDecimal(end)}});
      }
      for (const InputTexts& setting : settings) {
        Link call = block.calculation;
        setInputs(call, setting);
        INFO(setting.at(0).second);
        CHECK(call.inputs.size() == block.calculation.inputs.size());
        CHECK_FALSE(answered(call.calculator, figureCall(call).inputs).figures.empty());
      }
    }
  }
  CHECK(topicPage(course(), "learn/nothing").error);
}

TEST_CASE("no word is used before it is defined", "[topics]") {
  // Without its calculations and references, all links of a passage are defined words.
  std::map<std::string, std::size_t> places;
  std::size_t place = 0;
  for (const Topic& topic : course()) {
    places["#/learn/" + topic.info.id] = ++place;
    for (const ItemInfo& item : topic.info.items) places["#/" + item.path()] = ++place;
  }
  const TopicLinker linker(course());
  const std::regex valuesAndReferences(R"(\{[^}]*\}|@\[\w+)");
  std::vector<std::string> early;
  place = 0;
  for (const Topic& topic : course()) {
    ++place;
    for (const TopicPassage& passage : topic.passages) {
      place += passage.isNumbered() ? 1 : 0;
      // This example says that it looks ahead. A topic's opening paragraph may name what the topic defines.
      if (passage.item && passage.item->label() == "Example 73") continue;
      for (const std::string& line : passage.lines) {
        if (line.starts_with("erratum: ")) break;
        if (line.starts_with("run: ") || line.starts_with("figure: ") || line.starts_with("choice: ")) continue;
        const std::string words = std::regex_replace(line, valuesAndReferences, "");
        std::vector<std::string> linked;
        for (const Formula& part : linker.link(words, {&topic, &passage, !passage.item}, linked).parts) {
          if (!addressOf(part).empty() && places.at(addressOf(part)) > place)
            early.push_back(topic.info.id + ": " + part.text + " in " + line.substr(0, 40));
        }
      }
    }
  }
  INFO(join(early, "\n"));
  CHECK(early.empty());
}

TEST_CASE("the book has every number of the course once, with proofs and solutions", "[topics]") {
  std::set<std::string> wanted;
  const int sectionLengths[] = {14, 15, 9, 27, 14, 2, 10, 5, 2, 1, 56};
  for (int section = 2; section <= 12; ++section) {
    for (int k = 1; k <= sectionLengths[section - 2]; ++k)
      wanted.insert(std::to_string(section) + "." + std::to_string(k));
  }
  for (int k = 1; k <= 83; ++k) wanted.insert(std::to_string(k));

  std::vector<std::string> unproved;
  for (const BookEntry& entry : bookEntries(course())) {
    INFO(entry.item.label());
    CHECK(wanted.erase(entry.item.number) == 1);
    CHECK_FALSE(entry.text.empty());
    if (isResult(entry.item)) CHECK(entry.text.starts_with("Suppose "));
    if ((isResult(entry.item) || entry.item.kind == "Example") && entry.proof.empty())
      unproved.push_back(entry.item.number);
  }
  CHECK(wanted.empty());
  CHECK(unproved == std::vector<std::string>{"5.16"});
}

TEST_CASE("the search finds every item by its number and by its name", "[topics]") {
  const StudyIndex index{topicList(), {}};
  const std::vector<ui::Destination> destinations = ui::learnDestinations(index);
  const auto addressesFor = [&](const std::string& query) {
    std::vector<const ui::Destination*> all;
    all.reserve(destinations.size());
    for (const ui::Destination& destination : destinations) all.push_back(&destination);
    std::vector<std::string> addresses;
    for (const ui::Destination* found : ui::search(all, query)) addresses.push_back(found->address);
    addresses.resize(5);
    return addresses;
  };
  for (const TopicInfo& topic : index.topics) {
    for (const ItemInfo& item : topic.items) {
      INFO(item.label() << ": " << item.name);
      const std::string address = "#/" + item.path();
      CHECK(addressesFor(item.label())[0] == address);
      const std::vector<std::string> byName = addressesFor(item.name);
      CHECK(std::find(byName.begin(), byName.end(), address) != byName.end());
    }
  }
}

TEST_CASE("the addresses of the released topics still lead to a topic", "[topics]") {
  std::set<std::string> ids;
  for (const TopicInfo& topic : topicList()) ids.insert(topic.id);
  for (const std::string& id :
       split("matrix-algebra determinants linear-systems similarity lattices quadratic-forms orthogonality "
             "diagonalisation signature definiteness quadrics principal-axes equivalence rational-forms reduction "
             "class-groups pell orthogonal-group witt least-squares gauss-seidel eigenvalues extrema norms distances "
             "sectors regression cryptography modular-arithmetic p-adic-numbers",
             " ")) {
    INFO(id);
    CHECK(ids.contains(id));
  }
}

TEST_CASE("each example with a calculation is a preset that says its number", "[topics]") {
  std::map<std::string, std::string> titles;
  for (const CalculatorInfo& calculator : catalogue()) {
    for (const Preset& preset : calculator.presets) titles[calculator.id] += preset.title + "\n";
  }
  int examples = 0;
  for (const BookEntry& entry : bookEntries(course())) {
    if (entry.item.kind != "Example" || entry.runs.empty()) continue;
    ++examples;
    INFO(entry.item.label());
    CHECK(std::regex_search(titles[entry.runs[0].calculator], std::regex(entry.item.label() + "[,)]")));
  }
  CHECK(examples >= 63);
}

TEST_CASE("a slider's number goes into the input that names it", "[topics]") {
  CHECK(figureCall(readCall("quadric | equation = {a}x^2 + {b}xy = {a} | a = 2 | b = -1.5 | turn = 0")).inputs ==
        InputTexts{{"equation", "2x^2 + (-1.5)xy = 2"}, {"turn", "0"}});
}

TEST_CASE("the outline in the core agrees with the text", "[topics]") {
  const std::vector<TopicInfo> outline = topicList();
  REQUIRE(outline.size() == course().size());
  for (std::size_t k = 0; k < outline.size(); ++k) {
    CHECK(outline[k].title == course()[k].info.title);
    CHECK(outline[k].items.size() == course()[k].info.items.size());
  }
}

TEST_CASE("an item's page brings its topic's notation, and the errata are sorted by number", "[topics]") {
  const Blocks centres = blocksAt(course(), "book/4.1");
  CHECK(toText(centres.front().text).starts_with("Work in"));
  CHECK(toText(centres.back().text) == "Lemma 4.1: The centres of a quadric");
  CHECK(toText(blocksAt(course(), "book/example-37").back().text).starts_with("Example 37: "));

  const Blocks errata = blocksAt(course(), "learn/errata");
  CHECK(linksIn(errata).at(0) == "Remark 2.11>#/book/2.11");
  CHECK(toText(errata.back().text).starts_with("Example 73: "));
}

TEST_CASE("numbers come from the next calculation, and a false claim about one is caught", "[topics]") {
  const Blocks blocks = blocksAt(
      twoTopics("It is @{det}.\nrun: det | A = [1, 2; 3, 4]\nNow $@[reduced]$.\nrun: bqf-reduce | f = [3, 2, 1]"),
      "learn/two");
  CHECK(toText(blocks.at(0).text) == "It is −2.");
  CHECK(toText(blocks.at(2).text) == "Now [1, 0, 2].");
  CHECK(toText(blocksAt(twoTopics("@&{roots}\nrun: charpoly | A = [1, 0; 0, 2]"), "learn/two").at(0).text) ==
        "1 and 2");
  CHECK_FALSE(topicPage(twoTopics("run: det | A = [2] | det == 2"), "learn/two").error);
  for (const char* spoiled : {"run: det | A = [2] | det == 3", "run: det | A = [1, 2]", "It is @{det}.", "By {9.9}."})
    CHECK(topicPage(twoTopics(spoiled), "learn/two").error);
}

TEST_CASE("a defined word links once, as the longest match, and only where it has its meaning", "[topics]") {
  CHECK(linksIn(blocksAt(twoTopics("Unit vectors in order, a unity, a unit, a unit; see {1.1} in {one}."),
                         "learn/two")) == std::vector<std::string>{"Unit vectors>#/book/1.1", "unit>#/book/1.1",
                                                                   "Definition 1.1>#/book/1.1", "One>#/learn/one"});
}

}  // namespace quadrica::test
