#include "ui/study/text_page.hpp"

#include <cstdlib>

#include "report/wire.hpp"
#include "study/figure_call.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

constexpr std::string_view kChoicePrefix = "choice ";

SheetButton calculationButton(const Link& link) {
  const std::string label = link.title.empty() ? "Open in the calculator" : "Calculate: " + link.title;
  return linkButton(label, {link.calculator, link.inputs}, Look::Outlined);
}

}  // namespace

TextPage::TextPage(const std::string& path) {
  ask<TopicPage>(textRequest_, "packedTopic", jsonArguments({path}), false, [this](TopicPage page) {
    if (page.error) failure = page.error->message;
    blocks_ = std::move(page.blocks);
  });
}

bool TextPage::addText(Sheet& sheet) const {
  if (blocks_.empty() && failure.empty()) sheet.rest.push_back(textElement(Kind::Note, "Loading the text…"));
  addBlocks(blocks_, sheet.rest);
  sheet.cause = cause_;
  return !blocks_.empty();
}

void TextPage::addBlocks(const std::vector<TopicBlock>& blocks, Elements& elements) const {
  using Part = TopicBlock::Kind;
  for (const TopicBlock& block : blocks) {
    switch (block.kind) {
      case Part::Heading: elements.push_back(textElement(Kind::Heading, block.text)); break;
      case Part::Paragraph: elements.push_back(textElement(Kind::Paragraph, block.text)); break;
      case Part::Bullet: elements.push_back(textElement(Kind::Bullet, block.text)); break;
      case Part::Display: elements.push_back(displayElement(block.formula)); break;
      case Part::Calculation:
        if (elements.empty() || elements.back().kind != Kind::Buttons) elements.push_back(buttonsElement({}));
        elements.back().buttons.push_back(calculationButton(block.calculation));
        break;
      case Part::Figure: addFigure(block, elements); break;
      case Part::Statement: elements.push_back(card(block, Tone::Accent, Kind::Subheading)); break;
      case Part::Example:
      case Part::Recipe: elements.push_back(card(block, Tone::Plain, Kind::Subheading)); break;
      case Part::Errata: elements.push_back(card(block, Tone::Warning, Kind::Paragraph)); break;
      case Part::Proof:
      case Part::Idea:
      case Part::Solution:
      case Part::Counterexample:
      case Part::Erratum: {
        Element& fold = elements.emplace_back(foldElement(block.text, {}));
        fold.printsOpen = block.kind != Part::Solution;
        addBlocks(block.children, fold.children);
      }
    }
  }
}

Element TextPage::card(const TopicBlock& block, Tone tone, Kind title) const {
  Element element = cardElement(tone, {textElement(title, block.text)});
  addBlocks(block.children, element.children);
  return element;
}

void TextPage::addFigure(const TopicBlock& block, Elements& elements) const {
  const InputTexts& inputs = block.calculation.inputs;
  elements.push_back(textElement(Kind::Paragraph, block.text));
  if (!block.choices.empty()) elements.push_back(buttonsElement({}));
  for (const Link& choice : block.choices) {
    const auto isSet = [&](const auto& input) { return textOf(inputs, input.first) == input.second; };
    elements.back().buttons.push_back({.label = choice.title,
                                       .action = std::string(kChoicePrefix) + choice.title,
                                       .look = Look::Chip,
                                       .selected = std::all_of(choice.inputs.begin(), choice.inputs.end(), isSet)});
  }
  Figure figure = block.figure.value_or(Figure{});
  for (Slider slider : block.sliders) {
    slider.value = std::strtod(textOf(inputs, slider.input).c_str(), nullptr);
    figure.sliders.push_back(std::move(slider));
  }
  elements.push_back({.kind = Kind::Figure, .figure = std::move(figure), .stale = failed_, .version = version_});
  if (!block.answer.empty()) elements.push_back(textElement(Kind::Note, block.answer));
  elements.push_back(buttonsElement({calculationButton(figureCall(block.calculation))}));
}

void TextPage::act(std::string_view action, const std::string& text) {
  for (TopicBlock& block : blocks_) {
    if (!block.figure) continue;
    if (action.starts_with(kFigurePrefix))
      redraw(block, {{std::string(action.substr(kFigurePrefix.size())), text}}, FigureView::Cause::FigureEdit);
    for (const Link& choice : block.choices) {
      if (action == std::string(kChoicePrefix) + choice.title) redraw(block, choice.inputs, FigureView::Cause::Typing);
    }
  }
}

void TextPage::redraw(TopicBlock& block, const InputTexts& changes, FigureView::Cause cause) {
  setInputs(block.calculation, changes);
  cause_ = cause;
  // While a point is dragged, each calculation is let finish, and the next starts from where the point is then.
  outdated_ = figureRequest_.running();
  if (outdated_) return;
  const Link call = figureCall(block.calculation);
  figureRequest_.start(
      "packedReport", reportArguments(call.calculator, call.inputs), [this, &block](const Reply& reply) {
        Report report = reply.failure.empty() ? decodeReport(reply.bytes) : Report{.headline = reply.failure};
        block.answer = briefAnswer(report);
        failed_ = report.figures.empty();
        if (!failed_) {
          block.figure = std::move(report.figures.front());
          ++version_;
        }
        if (outdated_) redraw(block, {}, cause_);
        refresh(false);
      });
}

}  // namespace quadrica::ui
