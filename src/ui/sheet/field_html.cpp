#include "ui/sheet/field_html.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "report/html_writer.hpp"
#include "report/mathml_writer.hpp"
#include "ui/sheet/input_editor.hpp"

namespace quadrica::ui {
namespace {

std::string controlName(const InputSpec& input) { return std::string(kInputPrefix) + input.name; }

std::string choicesHtml(const InputSpec& input, const std::string& text) {
  std::string html = htmlElement("legend", escapeHtml(input.label));
  const auto add = [&](const std::string& value, const std::string& words) {
    const bool selected = value == (text.empty() ? input.fallback : text);
    html += htmlElement("label", R"(<input type="radio" name=")" + escapeHtml(controlName(input)) + R"(" value=")" +
                                     escapeHtml(value) + (selected ? "\" checked>" : "\">") + escapeHtml(words));
  };
  if (input.optional && input.fallback.empty()) add("", "None");
  for (const std::string& choice : input.choices) add(choice, choice);
  return htmlElement("fieldset", html, {{"class", "chips"}, {"aria-describedby", "help-" + input.name}});
}

std::string areaHtml(const InputSpec& input, const std::string& text) {
  const std::string id = "field-" + input.name;
  const bool shown = text.size() <= kMaxEditableBytes;
  const std::string rows = std::to_string(
      std::clamp<long>(std::count(text.begin(), text.end(), '\n') + 1, input.kind == InputKind::Lines ? 8 : 2, 10));
  // HTML drops a line end that follows the opening tag.
  return htmlElement("label", escapeHtml(input.label), {{"for", id}}) +
         htmlElement("textarea", shown ? "\n" + escapeHtml(text) : "",
                     {{"id", id},
                      {"name", controlName(input)},
                      {"rows", rows},
                      {"aria-describedby", "help-" + input.name},
                      {"placeholder", shown ? input.fallback : "A long text is loaded. Type to replace it."},
                      {"spellcheck", "false"},
                      {"autocapitalize", "off"},
                      {"autocomplete", "off"},
                      {"autocorrect", "off"}});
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

std::string fieldHtml(const Element& field) {
  const InputSpec& input = field.input;
  std::string html = input.kind == InputKind::Choice ? choicesHtml(input, field.typed) : areaHtml(input, field.typed);
  const std::string name = controlName(input);
  if (takesFiles(input)) {
    html +=
        htmlElement("button", "Open a file…", {{"type", "button"}, {"data-files", "true"}, {"data-file-for", name}});
  }
  if (input.randomBits > 0) {
    html += htmlElement("button", "Random",
                        {{"type", "button"}, {"data-random-for", name}, {"value", std::to_string(input.randomBits)}});
  }
  html += htmlElement("p", escapeHtml(input.help), {{"id", "help-" + input.name}, {"class", "note"}});
  return htmlElement("div", html, {{"class", field.submits ? "input submits" : "input"}});
}

std::string remarksHtml(const Element& field, const Report& remarks) {
  const InputSpec& input = field.input;
  const std::string label = escapeHtml(input.label);
  std::string html;
  for (const Echo& echo : remarks.echoes) {
    if (echo.input != input.name || echo.reading.empty()) continue;
    html += htmlElement("p", label + ", read as", {{"class", "label"}});
    html += displayHtml(echo.reading);
  }
  if (const auto& error = remarks.error; error && error->input == input.name) {
    html += htmlElement("p", label + ": " + escapeHtml(error->message), {{"class", "error"}});
    if (error->span) html += htmlElement("p", "The place is " + placeHtml(field.typed, *error->span));
  }
  std::string chips;
  for (const Chip& chip : remarks.chips) {
    if (chip.input != input.name) continue;
    chips += htmlElement("button", escapeHtml(chip.label),
                         {{"type", "button"},
                          {"data-text-for", controlName(input)},
                          {"value", chip.text},
                          {"aria-pressed", chip.selected ? "true" : "false"}});
  }
  if (chips.empty()) return html;
  return html + htmlElement("div", chips, {{"class", "chips"}, {"role", "group"}, {"aria-label", input.label}});
}

}  // namespace quadrica::ui
