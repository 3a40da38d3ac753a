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

std::string warnings(const Report& report) {
  std::string html;
  for (const Prose& warning : report.warnings) html += paragraph("Warning: " + warning, "warning");
  return html;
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

}  // namespace quadrica
