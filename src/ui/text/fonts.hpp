#pragma once

#include <imgui.h>

#include <functional>
#include <string>
#include <string_view>

/// Plain text at any size. ImGui bakes fonts at fixed sizes, so glyphs are instead rendered on first use, for the very
/// pixels that they will cover, into a spare part of ImGui's font texture. Use these in place of ImGui's text
/// functions.
namespace quadrica::ui {

/// A character that one face lacks is taken from another.
enum class Face { Text, Bold, Math };

/// The OpenType file of a face.
std::string_view fontFile(Face face);
/// Whether one of the faces has the character.
bool hasGlyph(char32_t character);

struct TextExtent {
  float width = 0;
  /// How far the ink reaches above and below the baseline, and beyond the width.
  float ascent = 0;
  float descent = 0;
  float overhang = 0;
};

/// `size` is the em in pixels. Measuring needs no ImGui context.
TextExtent measureText(std::string_view text, Face face, float size);
/// The text, cut short with an ellipsis if it is wider than `width`.
std::string shortened(std::string_view text, Face face, float size, float width);
/// Draws one line whose baseline starts at `pen`.
void drawText(ImDrawList& list, ImVec2 pen, std::string_view text, Face face, float size, ImU32 colour);

/// Builds the font texture of the current ImGui context. Call once, before its first frame.
void loadFonts();

/// Makes room if the last frame ran out of it. Call before each frame.
void recycleGlyphs();
/// Whether glyphs were left out of this frame that the next one will have room for.
bool glyphsWereDropped();

/// The rows of the font texture that changed since the last call, from `first` to before `last`.
struct TextureRows {
  int first = 0;
  int last = 0;
};
TextureRows takeChangedRows();

/// The picture of a character, a byte of coverage to a pixel, with its corner's offset from the pen.
struct GlyphPicture {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
  float advance = 0;
  std::string coverage;
};

/// Sets who draws the characters that no face has, such as those of a table's headings in another script.
void setSpareFont(std::function<GlyphPicture(char32_t character, float pixels)> render);

}  // namespace quadrica::ui
