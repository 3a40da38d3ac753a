#include "ui/text/fonts.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <unordered_map>
#include <utility>

#include "base/text.hpp"
#include "ui/text/typeface.hpp"
#include "ui/theme.hpp"

namespace quadrica::ui {
namespace {

constexpr int kTextureWidth = 2048;
constexpr int kCacheWidth = kTextureWidth - 8;
constexpr int kCacheHeight = 980;

std::function<GlyphPicture(char32_t, float)> spareFont;

/// A character as one face sets it. Lengths are in ems.
struct Glyph {
  char32_t character = 0;
  /// Null if the spare font draws it.
  const Typeface* typeface = nullptr;
  int index = 0;
  TextExtent extent;
};

Glyph findGlyph(char32_t character, Face face) {
  for (const Face candidate : {face, Face::Text, Face::Math}) {
    const Typeface& typeface = Typeface::of(candidate);
    if (const int index = typeface.find(character)) return {character, &typeface, index, typeface.extent(index)};
  }
  if (!spareFont) return findGlyph('?', face);
  constexpr float kSamplePixels = 32;
  return {character, nullptr, 0, {spareFont(character, kSamplePixels).advance / kSamplePixels, 0.8F, 0.2F}};
}

const Glyph& glyphFor(char32_t character, Face face) {
  static std::unordered_map<std::uint32_t, Glyph> known;
  const auto [entry, added] = known.try_emplace(character << 2 | static_cast<std::uint32_t>(face));
  if (added) entry->second = findGlyph(character < ' ' ? U' ' : character, face);
  return entry->second;
}

/// Calls visit(glyph, x in ems) for each character, until it returns false.
void forEachGlyph(std::string_view text, Face face, const auto& visit) {
  const Glyph* previous = nullptr;
  float x = 0;
  for (const char *next = text.data(), *end = next + text.size(); next < end;) {
    unsigned character = 0;
    next += std::max(1, ImTextCharFromUtf8(&character, next, end));
    const Glyph& glyph = glyphFor(character, face);
    if (face != Face::Math && previous && glyph.typeface && previous->typeface == glyph.typeface) {
      x += glyph.typeface->kerning(previous->index, glyph.index);
    }
    if (!visit(glyph, x)) return;
    x += glyph.extent.width;
    previous = &glyph;
  }
}

/// The rendered glyphs, packed on shelves in a rectangle of the font texture.
class GlyphCache {
 public:
  struct Entry {
    ImVec2 offset;
    ImVec2 size;
    ImVec2 corner;
  };

  GlyphCache() = default;
  GlyphCache(unsigned* texture, int left, int top) : texture_(texture), left_(left), top_(top) {}

  /// Null if there is no room. `shift` is the pen's position within its pixel, in quarters.
  const Entry* get(const Glyph& glyph, Face face, float pixels, int shift) {
    const std::uint64_t key = static_cast<std::uint64_t>(pixels * 16) << 32 | glyph.character << 4 |
                              static_cast<unsigned>(face) << 2 | static_cast<unsigned>(shift);
    if (const auto found = entries_.find(key); found != entries_.end()) return &found->second;
    if (full_ || !texture_) return nullptr;
    const GlyphPicture picture =
        glyph.typeface ? glyph.typeface->render(glyph.index, pixels, shift / 4.0F) : spareFont(glyph.character, pixels);
    if (x_ + picture.width + 2 > kCacheWidth) {
      x_ = 0;
      y_ = bottom_;
    }
    full_ = y_ + picture.height + 2 > kCacheHeight || picture.width + 2 > kCacheWidth;
    return full_ ? nullptr : &(entries_[key] = store(picture));
  }

  void recycle() {
    fresh_ = full_;
    if (!full_) return;
    entries_.clear();
    x_ = y_ = bottom_ = 0;
    full_ = false;
  }

  bool dropped() const { return full_ && !fresh_; }

  TextureRows changed;

 private:
  /// Copies the picture in, with a clear pixel all round.
  Entry store(const GlyphPicture& picture) {
    static const auto kWeights = [] {
      // Blending is linear in sRGB values, which makes thin strokes too faint.
      std::array<unsigned, 256> weights{};
      for (int i = 0; i < 256; ++i) weights[i] = static_cast<unsigned>(std::lround(255 * std::pow(i / 255.0, 0.8)));
      return weights;
    }();
    const int left = left_ + x_ + 1;
    const int top = top_ + y_ + 1;
    for (int row = -1; row <= picture.height; ++row) {
      for (int column = -1; column <= picture.width; ++column) {
        const bool inside = row >= 0 && row < picture.height && column >= 0 && column < picture.width;
        const auto coverage = static_cast<unsigned char>(inside ? picture.coverage[row * picture.width + column] : 0);
        texture_[(top + row) * kTextureWidth + left + column] = IM_COL32(255, 255, 255, kWeights[coverage]);
      }
    }
    changed.first = changed.last == 0 ? top - 1 : std::min(changed.first, top - 1);
    changed.last = std::max(changed.last, top + picture.height + 1);
    x_ += picture.width + 2;
    bottom_ = std::max(bottom_, y_ + picture.height + 2);
    return {ImVec2(picture.left, picture.top), ImVec2(picture.width, picture.height), ImVec2(left, top)};
  }

  std::unordered_map<std::uint64_t, Entry> entries_;
  unsigned* texture_ = nullptr;
  int left_ = 0;
  int top_ = 0;
  int x_ = 0;
  int y_ = 0;
  int bottom_ = 0;
  bool full_ = false;
  /// This frame began with an empty cache, so another would not help.
  bool fresh_ = false;
};

GlyphCache cache;

}  // namespace

bool hasGlyph(char32_t character) {
  return Typeface::of(Face::Text).find(character) != 0 || Typeface::of(Face::Math).find(character) != 0;
}

TextExtent measureText(std::string_view text, Face face, float size) {
  TextExtent extent;
  forEachGlyph(text, face, [&](const Glyph& glyph, float x) {
    extent = {(x + glyph.extent.width) * size, std::max(extent.ascent, glyph.extent.ascent * size),
              std::max(extent.descent, glyph.extent.descent * size), glyph.extent.overhang * size};
    return true;
  });
  return extent;
}

std::string shortened(std::string_view text, Face face, float size, float width) {
  const float ellipsis = measureText("…", face, size).width;
  std::size_t end = 0;
  std::size_t kept = 0;
  bool fits = true;
  forEachGlyph(text, face, [&](const Glyph& glyph, float x) {
    const float right = (x + glyph.extent.width) * size;
    end = std::min(text.size(), end + sequenceLength(text[std::min(end, text.size() - 1)]));
    if (right + ellipsis <= width) kept = end;
    fits = right <= width + 0.5F;
    return fits;
  });
  return fits ? std::string(text) : std::string(text.substr(0, kept)) + "…";
}

void drawText(ImDrawList& list, ImVec2 pen, std::string_view text, Face face, float size, ImU32 colour) {
  const ImVec2 low = list.GetClipRectMin();
  const ImVec2 high = list.GetClipRectMax();
  if (pen.y + size < low.y || pen.y - 1.2F * size > high.y) return;
  const float ratio = pixelRatio();
  const float pixels = size * ratio;
  const float places = pixels < 24 ? 4 : pixels < 40 ? 2 : 1;
  const ImVec2 texel = ImGui::GetIO().Fonts->TexUvScale;
  forEachGlyph(text, face, [&](const Glyph& glyph, float offset) {
    const float x = pen.x + offset * size;
    if (glyph.character == ' ' || x + 2 * size < low.x) return true;
    const float exact = std::round(x * ratio * places) / places;
    const ImVec2 origin{std::floor(exact), std::round(pen.y * ratio)};
    if (const auto* entry = cache.get(glyph, face, pixels, static_cast<int>((exact - origin.x) * 4))) {
      const ImVec2 corner = origin + entry->offset;
      list.PrimReserve(6, 4);
      list.PrimRectUV(corner / ratio, (corner + entry->size) / ratio, entry->corner * texel,
                      (entry->corner + entry->size) * texel, colour);
    }
    return x < high.x;
  });
}

void loadFonts() {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
  atlas.TexDesiredWidth = kTextureWidth;
  // ImGui insists on one baked font.
  static constexpr ImWchar kBakedRange[] = {'?', '?', 0};
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  const std::string_view file = fontFile(Face::Text);
  atlas.AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()), kBodySize, &config,
                             kBakedRange);
  const int spare = atlas.AddCustomRectRegular(kCacheWidth, kCacheHeight);
  unsigned char* pixels = nullptr;
  atlas.GetTexDataAsRGBA32(&pixels, nullptr, nullptr);
  const ImFontAtlasCustomRect& place = *atlas.GetCustomRectByIndex(spare);
  cache = GlyphCache(atlas.TexPixelsRGBA32, place.X, place.Y);
}

void recycleGlyphs() { cache.recycle(); }
bool glyphsWereDropped() { return cache.dropped(); }
TextureRows takeChangedRows() { return std::exchange(cache.changed, {}); }
void setSpareFont(std::function<GlyphPicture(char32_t, float)> render) { spareFont = std::move(render); }

}  // namespace quadrica::ui
