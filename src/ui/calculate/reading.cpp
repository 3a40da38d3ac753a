#include "ui/calculate/reading.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "report/html_writer.hpp"
#include "report/mathml_writer.hpp"
#include "ui/calculate/input_editor.hpp"
#include "ui/route.hpp"

namespace quadrica::ui {
namespace {

std::string actionButton(std::string_view name, std::string_view label) {
  return htmlElement("button", label, {{"type", "button"}, {"name", name}});
}

std::string linkList(const std::string& items, std::string_view label) {
  return items.empty() ? "" : htmlElement("ul", items, {{"class", "chips"}, {"aria-label", label}});
}

std::string editorHtml(const InputSpec& input, const std::string& text, const std::string& id) {
  const std::string name = std::string(kInputPrefix) + input.name;
  const std::string help = id + "-help";
  if (input.kind != InputKind::Choice) {
    const bool shown = text.size() <= kMaxEditableBytes;
    const std::string rows = std::to_string(std::clamp<long>(std::count(text.begin(), text.end(), '\n') + 1, 2, 10));
    // HTML drops a line end that follows the opening tag.
    return htmlElement("textarea", shown ? "\n" + escapeHtml(text) : "",
                       {{"id", id},
                        {"name", name},
                        {"rows", rows},
                        {"aria-describedby", help},
                        {"placeholder", shown ? input.fallback : "A long text is loaded. Type to replace it."},
                        {"spellcheck", "false"},
                        {"autocapitalize", "off"}});
  }
  std::string options = input.fallback.empty() ? R"(<option value="">None</option>)" : "";
  for (const std::string& choice : input.choices) {
    const bool selected = choice == (text.empty() ? input.fallback : text);
    options += (selected ? "<option selected>" : "<option>") + escapeHtml(choice) + "</option>";
  }
  return htmlElement("select", options, {{"id", id}, {"name", name}, {"aria-describedby", help}});
}

std::string labelOf(const Calculation& calculation, const std::string& name) {
  for (const InputSpec& input : calculation.calculator().inputs) {
    if (input.name == name) return escapeHtml(input.label);
  }
  return escapeHtml(name);
}

/// The text around the place of an error, with the place marked.
std::string placeHtml(std::string_view text, Span span) {
  constexpr std::size_t kContext = 30;
  const auto take = [&](std::size_t codePoints) {
    std::size_t length = 0;
    for (; codePoints > 0 && length < text.size(); --codePoints) length += sequenceLength(text[length]);
    const std::string_view taken = text.substr(0, length);
    text.remove_prefix(taken.size());
    return taken;
  };
  const std::size_t skipped = span.position - std::min(span.position, kContext);
  take(skipped);
  std::string html = (skipped > 0 ? "…" : "") + escapeHtml(take(span.position - skipped));
  html += htmlElement("mark", escapeHtml(take(std::clamp<std::size_t>(span.length, 1, 4 * kContext))));
  html += escapeHtml(take(kContext));
  return "at character " + std::to_string(span.position + 1) + ": " +
         htmlElement("code", text.empty() ? html : html + "…");
}

}  // namespace

std::string linkItemHtml(std::string_view words, const std::string& address) {
  return htmlElement("li", htmlElement("a", escapeHtml(words), {{"href", address}}));
}

std::string inputHtml(const InputSpec& input, const std::string& text, const std::string& id) {
  std::string html = htmlElement("label", escapeHtml(input.label), {{"for", id}}) + editorHtml(input, text, id);
  if (takesFiles(input)) {
    html += htmlElement("button", "Open a file…", {{"type", "button"}, {"data-files", "true"}, {"data-file-for", id}});
  }
  if (input.randomBits > 0) {
    html += htmlElement("button", "Random",
                        {{"type", "button"}, {"data-random-for", id}, {"value", std::to_string(input.randomBits)}});
  }
  html += htmlElement("p", escapeHtml(input.help), {{"id", id + "-help"}, {"class", "note"}});
  return htmlElement("div", html, {{"class", "input"}});
}

std::string formHtml(const Calculation& calculation) {
  const CalculatorInfo& calculator = calculation.calculator();
  std::string examples;
  for (const Preset& preset : calculator.presets) {
    examples += linkItemHtml(preset.title, toAddress({calculator.id, preset.inputs}));
  }
  std::string html = htmlElement("h1", escapeHtml(calculator.title), {{"tabindex", "-1"}}) +
                     htmlElement("p", escapeHtml(calculator.summary), {{"class", "summary"}}) +
                     linkList(examples, "Examples");
  for (std::size_t i = 0; i < calculator.inputs.size(); ++i) {
    html += inputHtml(calculator.inputs[i], calculation.texts()[i].second, "input-" + std::to_string(i));
  }
  return html;
}

std::string outcomeHtml(const Calculation& calculation, bool slow) {
  if (slow) return htmlElement("p", "Calculating… " + actionButton("cancel", "Cancel"));
  if (!calculation.interruption().empty()) {
    return htmlElement("p", escapeHtml(calculation.interruption()) + " " + actionButton("start", "Calculate again"));
  }
  if (!calculation.report()) return "";
  const Report& report = *calculation.report();
  std::string html;
  for (const Echo& echo : report.echoes) {
    if (echo.reading.empty()) continue;
    html += htmlElement("p", labelOf(calculation, echo.input) + ", read as", {{"class", "label"}});
    html += displayHtml(echo.reading);
  }
  html += toHtml(report);
  if (report.error && !report.error->input.empty()) {
    const Error& error = *report.error;
    const std::string place =
        error.span ? ", " + placeHtml(textOf(calculation.texts(), error.input), *error.span) : ".";
    html += htmlElement("p", "In " + labelOf(calculation, error.input) + place);
  }
  std::string links;
  for (const Link& link : report.links) links += linkItemHtml(link.title, toAddress({link.calculator, link.inputs}));
  html += linkList(links, report.error ? "Try instead" : "Go on with");
  if (report.error) return html;
  return html + htmlElement("p",
                            actionButton("link", "Copy link") + actionButton("latex", "Save as LaTeX") +
                                actionButton("markdown", "Save as Markdown") + actionButton("print", "Print"),
                            {{"class", "exports"}});
}

}  // namespace quadrica::ui
