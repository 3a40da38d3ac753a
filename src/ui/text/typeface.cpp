#include "ui/text/typeface.hpp"

#include <algorithm>

#include "base/error.hpp"

// ImGui keeps its own copy of these functions private.
#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <imstb_truetype.h>

namespace quadrica::ui {

// Written by tools/subset-fonts.py.
extern const std::string_view kTextFont;
extern const std::string_view kBoldFont;
extern const std::string_view kMathFont;

std::string_view fontFile(Face face) {
  if (face == Face::Math) return kMathFont;
  return face == Face::Bold ? kBoldFont : kTextFont;
}

const Typeface& Typeface::of(Face face) {
  static const Typeface kFaces[] = {Typeface(Face::Text), Typeface(Face::Bold), Typeface(Face::Math)};
  return kFaces[static_cast<int>(face)];
}

Typeface::Typeface(Face face) : font_(std::make_unique<stbtt_fontinfo>()) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(fontFile(face).data());
  ensure(stbtt_InitFont(font_.get(), bytes, 0) != 0, "the fonts can be read");
  unit_ = stbtt_ScaleForMappingEmToPixels(font_.get(), 1);
}

Typeface::~Typeface() = default;

int Typeface::find(char32_t character) const { return stbtt_FindGlyphIndex(font_.get(), static_cast<int>(character)); }

TextExtent Typeface::extent(int glyph) const {
  int advance = 0;
  int bottom = 0;
  int right = 0;
  int top = 0;
  stbtt_GetGlyphHMetrics(font_.get(), glyph, &advance, nullptr);
  stbtt_GetGlyphBox(font_.get(), glyph, nullptr, &bottom, &right, &top);
  return {advance * unit_, top * unit_, -bottom * unit_, std::max(0, right - advance) * unit_};
}

float Typeface::kerning(int left, int right) const {
  const auto [entry, added] = kerning_.try_emplace(left << 16 | right);
  if (added) entry->second = stbtt_GetGlyphKernAdvance(font_.get(), left, right) * unit_;
  return entry->second;
}

GlyphPicture Typeface::render(int glyph, float pixels, float shift) const {
  GlyphPicture picture;
  const float scale = pixels * unit_;
  unsigned char* coverage = stbtt_GetGlyphBitmapSubpixel(font_.get(), scale, scale, shift, 0, glyph, &picture.width,
                                                         &picture.height, &picture.left, &picture.top);
  if (!coverage) return {};
  picture.coverage.assign(reinterpret_cast<const char*>(coverage), picture.width * picture.height);
  stbtt_FreeBitmap(coverage, nullptr);
  return picture;
}

}  // namespace quadrica::ui
