#include "report/html_writer.hpp"

#include <algorithm>

#include "report/fold.hpp"
#include "report/mathml_writer.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

std::string paragraph(const Prose& prose, std::string_view kind = "text") {
  return prose.empty() ? "" : htmlElement("p", toHtml(brief(prose)), {{"class", kind}});
}

std::string section(std::string_view heading, const std::string& html) {
  return html.empty() ? "" : htmlElement("h2", heading) + html;
}

std::string warnings(const Report& report) {
  std::string html;
  for (const Prose& warning : report.warnings) html += paragraph("Warning: " + warning, "warning");
  return html;
}

std::string results(const Report& report, bool main) {
  std::string html;
  for (const Result& result : report.results) {
    if (result.main != main) continue;
    html += htmlElement(
        "div", paragraph(result.label, "label") + displayHtml(result.statement()) + paragraph(result.note, "note"),
        {{"class", "result"}});
  }
  return html;
}

std::string figures(const Report& report) {
  std::string html;
  for (const Figure& figure : report.figures) html += figureHtml(figure);
  return html;
}

std::string checks(const Report& report) {
  std::string html;
  for (const Check& check : report.checks) html += htmlElement("li", toHtml(brief(check.claim)));
  return html.empty() ? html : htmlElement("ul", html, {{"class", "checks"}});
}

}  // namespace

std::string htmlElement(std::string_view name, std::string_view html, HtmlAttributes attributes) {
  std::string element = "<" + std::string(name);
  for (const auto& [attribute, value] : attributes) {
    element.append(" ").append(attribute).append("=\"").append(escapeHtml(value)).append("\"");
  }
  return element.append(">").append(html).append("</").append(name).append(">");
}

std::string displayHtml(const Formula& formula) {
  const std::optional<Formula> shorter = folded(formula);
  std::string html = htmlElement("div", toMathml(shorter ? *shorter : formula, true), {{"class", "display"}});
  if (!shorter) return html;
  return html + htmlElement("details", "<summary>In full</summary>" + htmlElement("p", escapeHtml(toText(formula))));
}

std::string stepsHtml(const std::vector<Step>& all) {
  std::string html;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Step& step = all[i];
    if (i == 0 || !step.section.empty()) {
      if (i > 0) html += "</ol>";
      if (!step.section.empty()) html += htmlElement("h3", escapeHtml(step.section));
      html += R"(<ol class="steps" start=")" + std::to_string(i + 1) + "\">";
    }
    std::string item = paragraph(step.title, "title") + paragraph(step.text);
    for (const Formula& formula : step.formulas) item += displayHtml(formula);
    html += htmlElement("li", item);
  }
  return all.empty() ? html : html + "</ol>";
}

std::string figureHtml(const Figure& figure) {
  return htmlElement("figure", htmlElement("figcaption", escapeHtml(figure.title)) + paragraph(figure.description));
}

std::string answerHtml(const Report& report) {
  if (report.error) return paragraph(report.error->message, "error");
  std::string html = paragraph(report.headline);
  const bool anyMain = std::any_of(report.results.begin(), report.results.end(), [](const auto& r) { return r.main; });
  for (const Result& result : report.results) {
    if (anyMain && !result.main) continue;
    html += htmlElement("p", escapeHtml(result.label) + ": " + toMathml(brief(result.statement())));
  }
  return html + warnings(report);
}

std::string toHtml(const Report& report) {
  if (report.error) return answerHtml(report);
  std::string answer = paragraph(report.headline, "headline") + results(report, true);
  if (!answer.empty()) answer = htmlElement("div", answer, {{"class", "answer"}});
  std::string conventions;
  for (const Prose& convention : report.conventions) conventions += paragraph(convention, "note");
  return section("Answer", warnings(report) + answer + figures(report) + results(report, false)) +
         section("Working", stepsHtml(report.steps)) + section("Checks", checks(report)) +
         section("Conventions", conventions);
}

}  // namespace quadrica
