#include "ui/sheet/sheet_html.hpp"

#include "report/fold.hpp"
#include "report/html_writer.hpp"
#include "report/mathml_writer.hpp"
#include "ui/sheet/field_html.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

std::string elementHtml(const Element& element);

std::string box(std::string_view style, const std::string& html) {
  return html.empty() ? "" : htmlElement("div", html, {{"class", style}});
}

std::string buttonHtml(const SheetButton& button) {
  const std::string label = escapeHtml(button.label);
  const std::string& spoken = button.spoken.empty() ? button.label : button.spoken;
  const char* selected = button.selected.value_or(false) ? "true" : "false";
  if (!button.address.empty()) {
    return htmlElement("a", label, {{"href", button.address}, {"aria-label", spoken}, {"aria-current", selected}});
  }
  std::pair<std::string_view, std::string_view> more{"type", "button"};
  if (button.selected) more = {"aria-pressed", selected};
  if (button.choosesFile) more = {"data-chooses-file", "true"};
  return htmlElement("button", label, {{"name", button.action}, {"aria-label", spoken}, more});
}

std::string buttonsHtml(const Element& element, std::string_view style = "chips") {
  std::string html;
  for (const SheetButton& button : element.buttons) html += buttonHtml(button);
  if (element.columns == 0) return box(style, html);
  return htmlElement("div", html, {{"class", "chips grid"}, {"style", "--columns:" + std::to_string(element.columns)}});
}

std::string stepsHtml(const Element& steps) {
  std::string html = steps.text.empty() ? "" : htmlElement("h2", quadrica::toHtml(steps.text));
  html += buttonsHtml(steps);
  std::size_t count = 0;
  bool inList = false;
  for (const Element& child : steps.children) {
    const bool isStep = child.kind == Kind::Step;
    if (std::exchange(inList, isStep) != isStep) {
      html += isStep ? R"(<ol class="steps" start=")" + std::to_string(count + 1) + "\">" : "</ol>";
    }
    count += isStep ? 1 : 0;
    html += elementHtml(child);
  }
  return inList ? html + "</ol>" : html;
}

std::string resultHtml(const Element& element, std::string label) {
  constexpr const char* kVerdicts[] = {"", "✓ Right: ", "✗ Wrong: ", "? Undecided: "};
  const Result::Verdict verdict = element.result->verdict;
  if (element.result->line) {
    label = (element.text.empty() ? "" : label) +
            htmlElement("p", kVerdicts[static_cast<int>(verdict)] + htmlElement("code", escapeHtml(element.typed)));
  }
  const bool shown = !element.formula.empty() && !element.stale;
  return box(verdict == Result::Verdict::Wrong ? "result error" : "result",
             box("head", htmlElement("div", label) + buttonsHtml(element)) +
                 (shown ? displayHtml(element.formula) : "") + toHtml(element.children));
}

std::string contentsHtml(const std::vector<Destination>& all) {
  std::string html;
  std::string items;
  for (std::size_t i = 0; i < all.size(); ++i) {
    items += linkItemHtml(all[i].title + (all[i].detail.empty() ? "" : ": " + all[i].detail), all[i].address);
    if (i + 1 < all.size() && all[i + 1].group == all[i].group) continue;
    if (!all[i].group.empty()) html += htmlElement("h3", escapeHtml(all[i].group));
    html += htmlElement("ul", std::exchange(items, {}));
  }
  return box("contents", html);
}

std::string bareHtml(const Element& element) {
  const std::string text = quadrica::toHtml(brief(element.text));
  const auto words = [&](std::string_view style) { return htmlElement("p", text, {{"class", style}}); };
  constexpr const char* kToneClasses[] = {"box", "answer", "warning", "error"};
  switch (element.kind) {
    case Kind::Kicker:
    case Kind::Note: return words("note");
    case Kind::Summary: return words("summary");
    case Kind::Headline: return words("headline");
    case Kind::Title: return htmlElement("h1", text, {{"tabindex", "-1"}});
    case Kind::Heading: return htmlElement("h2", text);
    case Kind::Subheading: return htmlElement("h3", text);
    case Kind::Paragraph: return htmlElement("p", text);
    case Kind::Bullet:
    case Kind::Check: return htmlElement("li", text);
    case Kind::Display: return displayHtml(element.formula);
    case Kind::Buttons:
    case Kind::Examples: return buttonsHtml(element);
    case Kind::Tools: return buttonsHtml(element, "chips tools");
    case Kind::Card: return box(kToneClasses[static_cast<int>(element.tone)], toHtml(element.children));
    case Kind::Field: return fieldHtml(element);
    case Kind::Form:
    case Kind::Group: return toHtml(element.children);
    case Kind::Steps: return stepsHtml(element);
    case Kind::Step:
      return htmlElement("li", words("title") + toHtml(element.children), {{"class", element.open ? "" : "printed"}});
    case Kind::Result: return resultHtml(element, words("label"));
    case Kind::Fold:
      return box(
          element.open         ? "fold open"
          : element.printsOpen ? "fold"
                               : "fold unprinted",
          htmlElement("button", text, {{"name", element.key}, {"aria-expanded", element.open ? "true" : "false"}}) +
              box(element.open ? "inside" : "inside printed", toHtml(element.children)));
    case Kind::Figure:
      return htmlElement("figure", htmlElement("figcaption", escapeHtml(element.figure->title)) +
                                       htmlElement("p", escapeHtml(element.figure->description)));
    case Kind::Progress:
      return box("box",
                 htmlElement("p", element.tone == Element::Tone::Plain ? "Calculating…" : text) + buttonsHtml(element));
    case Kind::Contents: return contentsHtml(element.destinations);
    case Kind::PageBreak: break;
  }
  return R"(<hr class="page-break">)";
}

std::string elementHtml(const Element& element) {
  return element.stale && element.kind != Kind::Result ? box("stale", bareHtml(element)) : bareHtml(element);
}

std::string allRemarksHtml(const Elements& elements, const Report& remarks) {
  std::string html;
  for (const Element& element : elements) {
    html += element.kind == Kind::Field ? remarksHtml(element, remarks) : allRemarksHtml(element.children, remarks);
  }
  return html;
}

}  // namespace

std::string toHtml(const Elements& elements) {
  std::string html;
  std::string items;
  for (std::size_t i = 0; i < elements.size(); ++i) {
    const Kind kind = elements[i].kind;
    (kind == Kind::Bullet || kind == Kind::Check ? items : html) += elementHtml(elements[i]);
    if (items.empty() || (i + 1 < elements.size() && elements[i + 1].kind == kind)) continue;
    html += htmlElement("ul", std::exchange(items, {}), {{"class", kind == Kind::Check ? "checks" : ""}});
  }
  return html;
}

std::string restHtml(const Sheet& sheet) {
  return allRemarksHtml(sheet.form, sheet.remarks) + toHtml(sheet.lines) + toHtml(sheet.rest) +
         box("printed", toHtml(sheet.printed));
}

std::string linkItemHtml(std::string_view words, const std::string& address) {
  return htmlElement("li", htmlElement("a", escapeHtml(words), {{"href", address}}));
}

}  // namespace quadrica::ui
