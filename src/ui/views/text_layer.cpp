#include "ui/views/text_layer.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "report/html_writer.hpp"
#include "report/mathml_writer.hpp"

namespace quadrica::ui {
namespace {

/// A declaration of CSS, to a hundredth of a pixel.
std::string declared(const char* property, float pixels) {
  return property + (":" + std::to_string(std::lround(100 * pixels))) + "e-2px;";
}

std::string stretchHtml(const Transcript::Stretch& stretch, bool endsLine) {
  const std::string_view measured = endsLine ? trim(stretch.text) : stretch.text;
  const float natural = measureText(measured, stretch.bold ? Face::Bold : Face::Text, stretch.size).width;
  const float spare = stretch.width - natural;
  std::string style = declared("font-size", spare < 0 ? stretch.size * stretch.width / natural : stretch.size);
  if (spare > 1 && !measured.empty()) {
    style += declared("letter-spacing", spare / static_cast<float>(countCodePoints(measured)));
  }
  return htmlElement(stretch.bold ? "b" : "span", escapeHtml(stretch.text), {{"style", style}});
}

}  // namespace

std::string transcriptHtml(const Transcript& transcript, float width) {
  std::string html;
  for (const Transcript::Line& line : transcript.lines) {
    std::string stretches;
    float rest = width - line.indent;
    for (const Transcript::Stretch& stretch : line.stretches) {
      stretches += stretchHtml(stretch, &stretch == &line.stretches.back());
      rest -= stretch.width;
    }
    // A line is filled up, so that the next one wraps by itself: a forced break would part a phrase that is sought.
    html += htmlElement("span", stretches,
                        {{"style", declared("line-height", line.height) + declared("margin-left", line.indent) +
                                       declared("padding-right", std::max(0.0F, rest))}});
    html += "<wbr>";
  }
  // Without this, what is copied from two texts would run together.
  return html + "<br>";
}

void addControlWithText(Control control, const Transcript& transcript, float width) {
  const std::string version = std::to_string(transcript.digest + static_cast<ImGuiID>(width));
  if (std::optional<std::string>& sent = stateOf(control.id).text; sent != version) {
    sent = version;
    control.properties.emplace_back("html", transcriptHtml(transcript, width));
  }
  addControl(control);
}

void addText(const Transcript& transcript, ImVec2 corner, ImVec2 size) {
  if (transcript.lines.empty()) return;
  // A text is known by its content, so a selection outlasts whatever comes and goes around it.
  addControlWithText({Control::Role::Text, unlistedId(transcript.digest), "", corner, size}, transcript, size.x);
}

}  // namespace quadrica::ui
