#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>

#include "ui/text/fonts.hpp"

struct stbtt_fontinfo;

namespace quadrica::ui {

/// One font file, read by stb_truetype. Lengths are in ems.
class Typeface {
 public:
  static const Typeface& of(Face face);
  ~Typeface();

  /// The index of the character's glyph, or 0 if there is none.
  int find(char32_t character) const;
  TextExtent extent(int glyph) const;
  float kerning(int left, int right) const;
  /// The glyph at `pixels` to the em, moved right by `shift` of a pixel.
  GlyphPicture render(int glyph, float pixels, float shift) const;

 private:
  explicit Typeface(Face face);

  std::unique_ptr<stbtt_fontinfo> font_;
  float unit_ = 0;
  mutable std::unordered_map<int, float> kerning_;
};

}  // namespace quadrica::ui
