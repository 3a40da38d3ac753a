#include "report/mathml_writer.hpp"

#include <algorithm>

#include "report/linked_words.hpp"

namespace quadrica {
namespace {

using Kind = Formula::Kind;

std::string element(const std::string& name, const std::string& content, const std::string& attributes = "") {
  return "<" + name + (attributes.empty() ? "" : " " + attributes) + ">" + content + "</" + name + ">";
}

/// MathML drops spaces at the ends of a token, but not no-break spaces.
std::string keepingSpaces(const std::string& words) {
  std::string html = escapeHtml(words);
  if (html.ends_with(' ')) html.replace(html.size() - 1, 1, "\u00A0");
  if (html.starts_with(' ')) html.replace(0, 1, "\u00A0");
  return html;
}

std::string content(const Formula& formula);

std::string table(const Formula& formula) {
  std::string rows;
  std::string cells;
  for (std::size_t i = 0; i < formula.children.size(); ++i) {
    const std::size_t column = i % formula.columns + 1;
    std::string rules = column == formula.divider ? "border-right:1px solid;" : "";
    if (formula.headed && i < formula.columns) rules += "border-bottom:1px solid;";
    cells += element("mtd", content(formula.children[i]), rules.empty() ? "" : "style=\"" + rules + "\"");
    if (column < formula.columns) continue;
    rows += element("mtr", cells);
    cells.clear();
  }
  return element("mtable", rows);
}

std::string script(const Formula& base, const Formula& below, const Formula& above) {
  if (below.empty()) return element("msup", content(base) + content(above));
  if (above.empty()) return element("msub", content(base) + content(below));
  return element("msubsup", content(base) + content(below) + content(above));
}

bool isTall(const Formula& formula) {
  return formula.kind == Kind::Fraction || formula.kind == Kind::Table ||
         std::any_of(formula.children.begin(), formula.children.end(), isTall);
}

/// Browsers leave wide margins around a delimiter that may stretch, even if it does not.
std::string fence(const std::vector<Formula>& parts) {
  const std::string fixed = isTall(parts[1]) ? "" : R"(stretchy="false")";
  return element("mrow", element("mo", escapeHtml(parts[0].text), fixed) + content(parts[1]) +
                             element("mo", escapeHtml(parts[2].text), fixed));
}

std::string row(const std::vector<Formula>& parts) {
  std::string html;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const bool tight = parts[i].kind == Kind::Operator && operatorRole(parts, i) == OperatorRole::Tight;
    html += tight ? element("mo", escapeHtml(parts[i].text), R"(lspace="0" rspace="0" stretchy="false")")
                  : content(parts[i]);
    const bool argumentFollows = i + 1 < parts.size() && parts[i + 1].kind != Kind::Fence;
    if (parts[i].kind == Kind::Function && argumentFollows) html += element("mspace", "", R"(width="0.17em")");
  }
  return element("mrow", html);
}

std::string content(const Formula& formula) {
  const std::vector<Formula>& parts = formula.children;
  switch (formula.kind) {
    case Kind::Row: return row(parts);
    case Kind::Number: return element("mn", escapeHtml(formula.text));
    case Kind::Letter:
      return element("mi", escapeHtml(formula.text), isItalic(formula.text) ? "" : R"(mathvariant="normal")");
    case Kind::Operator: return element("mo", escapeHtml(formula.text));
    case Kind::Function: return element("mi", escapeHtml(formula.text), R"(mathvariant="normal")");
    case Kind::Text:
    case Kind::Strong: return element("mtext", keepingSpaces(formula.text));
    case Kind::Space: return element("mspace", "", R"(width="1em")");
    case Kind::Fraction: return element("mfrac", content(parts[0]) + content(parts[1]));
    case Kind::Script: return script(parts[0], parts[1], parts[2]);
    case Kind::Root: return element("msqrt", content(parts[0]));
    case Kind::Fence: return fence(parts);
    case Kind::Table: return table(formula);
    case Kind::Marked: break;
  }
  return element("mrow", content(parts[0]), R"(class="marked")");
}

}  // namespace

std::string escapeHtml(std::string_view text) {
  std::string html;
  for (const char character : text) {
    switch (character) {
      case '&': html += "&amp;"; break;
      case '<': html += "&lt;"; break;
      case '>': html += "&gt;"; break;
      case '"': html += "&quot;"; break;
      case '\'': html += "&#39;"; break;
      default: html += character;
    }
  }
  return html;
}

std::string toMathml(const Formula& formula, bool display) {
  return element("math", content(formula), display ? R"(display="block")" : "");
}

std::string toHtml(const Prose& prose) {
  std::string html;
  for (const Formula& part : prose.parts) {
    if (part.kind == Kind::Text) {
      const std::string address = escapeHtml(addressOf(part));
      html += address.empty() ? escapeHtml(part.text) : element("a", escapeHtml(part.text), "href=\"" + address + '"');
    } else {
      html += part.kind == Kind::Strong ? element("strong", escapeHtml(part.text)) : toMathml(part);
    }
  }
  return html;
}

}  // namespace quadrica
