#pragma once

#include <string>

#include "ui/controls.hpp"
#include "ui/text/typeset.hpp"

/// Transparent text in the DOM lies over the text on the canvas, so that the browser can select, copy and find it.
/// Mathematics is written flat there, in the notation of the inputs.
namespace quadrica::ui {

/// The lines of a transcript as HTML that fills this width. Each stretch is made as wide as what it stands for.
std::string transcriptHtml(const Transcript& transcript, float width);

/// Lists the control with the transcript as its content, which has this width. The content is sent only when it has
/// changed.
void addControlWithText(Control control, const Transcript& transcript, float width);

/// Lays the transcript over a rectangle.
void addText(const Transcript& transcript, ImVec2 corner, ImVec2 size);

}  // namespace quadrica::ui
