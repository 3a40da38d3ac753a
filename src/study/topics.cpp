#include "study/topics.hpp"

#include "base/text.hpp"
#include "calculators/kit/answer.hpp"
#include "notation/evaluation.hpp"
#include "study/faults.hpp"
#include "topic_sources.hpp"

namespace quadrica {
namespace {

using Kind = TopicBlock::Kind;

/// The text before and after the first separator, trimmed.
std::pair<std::string, std::string> cut(std::string_view text, char separator) {
  const std::size_t at = std::min(text.find(separator), text.size());
  return {std::string(trim(text.substr(0, at))), std::string(trim(text.substr(std::min(at + 1, text.size()))))};
}

TopicInfo infoOf(const TopicSource& source) {
  TopicInfo info{source.id};
  const std::string_view text = source.text;
  for (const std::string& line : split(text.substr(0, text.find("\n\n")), "\n")) {
    const auto [key, value] = cut(line, ':');
    if (key == "title") info.title = value;
    if (key == "chapter") info.chapter = value;
    if (key == "summary") info.summary = value;
    if (key == "keywords") info.keywords = value;
    if (key == "needs") info.needs = split(value, ", ");
  }
  return info;
}

/// An exact value is a formula, unless it is words such as "ellipse".
Formula exactFormula(const std::string& text) {
  const bool isWords =
      text.size() > 1 && std::all_of(text.begin(), text.end(), [](char c) { return isLatinLetter(c) || c == ' '; });
  return isWords ? Formula::words(text) : toFormula(evaluate(parseExpression(text)));
}

/// A list of one entry is that entry. A longer one stands in round brackets, or in square ones for a binary form.
Formula formulaOf(const Value& value, bool isBinaryForm = false) {
  if (const auto* approximation = std::get_if<double>(&value.data)) return math("≈ #", Approximate{*approximation, 6});
  const auto* items = std::get_if<Value::List>(&value.data);
  if (!items) return exactFormula(toInputText(value));
  if (items->size() == 1) return formulaOf(items->front());
  std::vector<Formula> cells;
  for (const Value& item : *items) {
    const auto* row = std::get_if<Value::List>(&item.data);
    for (const Value& cell : row ? *row : Value::List{item}) cells.push_back(formulaOf(cell));
  }
  if (cells.size() == items->size()) return math(isBinaryForm ? "[#]" : "(#)", commaSeparated(cells));
  const std::size_t columns = cells.size() / items->size();
  return Formula::matrix(columns, std::move(cells));
}

/// A value of the report, or else an input of the calculation.
Formula lookUp(const std::string& name, bool isBinaryForm, const Report& report, const InputTexts& inputs) {
  for (const auto& [known, value] : report.values) {
    if (known == name) return formulaOf(value, isBinaryForm);
  }
  for (const auto& [known, text] : inputs) {
    if (known == name) return toFormula(parseMatrixOrExpression(text));
  }
  throw Error(ErrorKind::Internal, "The calculation of an example has no " + name + ".");
}

/// `paragraph` is "ID | input = text | …", and below it the words with @{name} or @[name] for each number.
TopicBlock calculatedBlock(Kind kind, const std::string& paragraph) {
  const auto [call, words] = cut(paragraph, '\n');
  const std::vector<std::string> parts = split(call, " | ");
  TopicBlock block{.kind = kind, .calculation = {"Open in the calculator", parts.at(0)}};
  for (std::size_t k = 1; k < parts.size(); ++k) block.calculation.inputs.push_back(cut(parts[k], '='));
  Report report = calculate(block.calculation.calculator, block.calculation.inputs,
                            kind == Kind::Example ? Detail::Full : Detail::Values);
  if (report.error) throw Error(ErrorKind::Internal, "The calculation of an example failed: " + report.error->message);

  const std::vector<std::string> pieces = split(words, "@");
  std::string pattern = pieces.at(0);
  std::vector<Formula> arguments;
  for (std::size_t k = 1; k < pieces.size(); ++k) {
    const std::size_t end = pieces[k].find_first_of("}]");
    arguments.push_back(lookUp(pieces[k].substr(1, end - 1), pieces[k][0] == '[', report, block.calculation.inputs));
    pattern.append("#").append(pieces[k], end + 1);
  }
  block.text = fillProse(pattern, std::move(arguments));
  if (!report.figures.empty()) {
    // The text beside it is fixed, so the figure must not change the inputs.
    block.figure = std::move(report.figures.front());
    for (const Handle& handle : std::exchange(block.figure->handles, {})) {
      block.figure->dots.push_back({{handle.at}, {.colour = Colour::Ink}, {handle.label}});
    }
    block.figure->sliders.clear();
    block.figure->newPoint.reset();
  }
  return block;
}

void addBlocks(TopicPage& page, const std::string& paragraph) {
  if (paragraph.starts_with("## ")) {
    page.blocks.push_back({Kind::Heading, paragraph.substr(3)});
  } else if (paragraph.starts_with("$$ ")) {
    page.blocks.push_back({.kind = Kind::Display, .formula = math(paragraph.substr(3))});
  } else if (paragraph.starts_with("- ")) {
    for (const std::string& item : split(paragraph.substr(2), "\n- "))
      page.blocks.push_back({Kind::Bullet, prose(item)});
  } else if (paragraph.starts_with("example: ") || paragraph.starts_with("erratum: ")) {
    page.blocks.push_back(
        calculatedBlock(paragraph.starts_with("example") ? Kind::Example : Kind::Erratum, cut(paragraph, ':').second));
  } else {
    page.blocks.push_back({Kind::Paragraph, prose(paragraph)});
  }
}

}  // namespace

std::vector<TopicInfo> topicList() {
  std::vector<TopicInfo> topics;
  for (const TopicSource& source : kTopicSources) topics.push_back(infoOf(source));
  return topics;
}

TopicPage topicPage(std::string_view id) {
  TopicPage page;
  page.error = faultOf([&] {
    const auto* source = std::find_if(std::begin(kTopicSources), std::end(kTopicSources),
                                      [&](const TopicSource& s) { return s.id == id; });
    if (source == std::end(kTopicSources))
      throw Error(ErrorKind::Notation, "There is no topic “" + std::string(id) + "”.");
    const std::vector<std::string> paragraphs = split(trim(source->text), "\n\n");
    for (std::size_t k = 1; k < paragraphs.size(); ++k) addBlocks(page, paragraphs[k]);
  });
  return page;
}

}  // namespace quadrica
