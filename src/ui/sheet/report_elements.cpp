#include "ui/sheet/report_elements.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

/// Beside a warning, a link to the same calculator is the other reading that the warning speaks of.
bool answersWarning(const Link& link, const Report& report) {
  return !report.error && !report.warnings.empty() && link.calculator == report.calculator;
}

void addLinks(Elements& elements, const Report& report, bool ofWarning, const char* caption) {
  std::vector<SheetButton> links;
  for (const Link& link : report.links) {
    if (answersWarning(link, report) == ofWarning)
      links.push_back(linkButton(link.title, {link.calculator, link.inputs}));
  }
  if (links.empty()) return;
  if (caption) elements.push_back(textElement(Kind::Note, caption));
  elements.push_back(buttonsElement(std::move(links)));
}

void addWarnings(Elements& elements, const Report& report) {
  for (const Prose& warning : report.warnings) {
    elements.push_back(cardElement(Tone::Warning, {textElement(Kind::Paragraph, warning)}));
  }
}

void addResults(Elements& elements, const SharedReport& report, bool main, bool large) {
  for (const Result& result : report->results) {
    if (result.main == main && !result.line)
      elements.push_back({.kind = Kind::Result, .result = {report, &result}, .prominent = large});
  }
}

void addAnswer(Elements& elements, const SharedReport& report, bool large) {
  Elements answer;
  if (!report->headline.empty())
    answer.push_back(textElement(large ? Kind::Headline : Kind::Paragraph, report->headline));
  addResults(answer, report, true, large);
  if (!answer.empty()) elements.push_back(cardElement(large ? Tone::Accent : Tone::Plain, std::move(answer)));
}

void addSection(Elements& elements, const char* heading, Elements items) {
  if (items.empty()) return;
  elements.push_back(textElement(Kind::Heading, heading));
  for (Element& item : items) elements.push_back(std::move(item));
}

}  // namespace

Elements reportElements(const SharedReport& report, int version) {
  Elements elements;
  addWarnings(elements, *report);
  if (!elements.empty()) addLinks(elements.back().children, *report, true, nullptr);
  addAnswer(elements, report, true);
  for (const Figure& figure : report->figures) {
    elements.push_back({.kind = Kind::Figure, .figure = figure, .prominent = true, .version = version});
  }
  addResults(elements, report, false, false);
  Element links{Kind::Group};
  addLinks(links.children, *report, false, "Go on with");
  if (!links.children.empty()) elements.push_back(std::move(links));
  if (!report->steps.empty()) elements.push_back(stepsElement(report->steps));
  Elements checks(report->checks.size(), Element{Kind::Check});
  for (std::size_t i = 0; i < checks.size(); ++i) checks[i].text = report->checks[i].claim;
  addSection(elements, "Checks", std::move(checks));
  Elements conventions(report->conventions.size(), Element{Kind::Note});
  for (std::size_t i = 0; i < conventions.size(); ++i) conventions[i].text = report->conventions[i];
  addSection(elements, "Conventions", std::move(conventions));
  return elements;
}

Elements openedElements(const SharedReport& report, bool behindStep, int version) {
  Elements elements;
  if (report->error) {
    elements.push_back(cardElement(Tone::Bad, {textElement(Kind::Paragraph, report->error->message)}));
    return elements;
  }
  addWarnings(elements, *report);
  for (Element& line : lineElements(report)) elements.push_back(std::move(line));
  if (!behindStep) {
    addAnswer(elements, report, false);
    for (Figure figure : report->figures) {
      // These would change inputs that are not on the page.
      figure.handles.clear();
      figure.sliders.clear();
      figure.newPoint.reset();
      elements.push_back({.kind = Kind::Figure, .figure = std::move(figure), .version = version});
    }
    addResults(elements, report, false, false);
  }
  if (!report->steps.empty()) elements.push_back(stepsElement(report->steps));
  if (behindStep) addAnswer(elements, report, false);
  return elements;
}

Elements lineElements(const SharedReport& report) {
  Elements elements;
  for (const Result& result : report->results) {
    if (result.line) elements.push_back({.kind = Kind::Result, .result = {report, &result}});
  }
  return elements;
}

Elements remedyElements(const Report& report) {
  Elements elements;
  addLinks(elements, report, false, "Try instead");
  return elements;
}

}  // namespace quadrica::ui
