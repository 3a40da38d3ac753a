#include "ui/text/typeset.hpp"

#include <imgui_internal.h>

#include <algorithm>

#include "ui/text/boxes.hpp"

namespace quadrica::ui {
namespace {

/// Draws an opening delimiter in a rectangle, or mirrors it into the closing one.
class DelimiterPen {
 public:
  DelimiterPen(ImDrawList& list, const Mark& mark, ImVec2 corner, ImU32 colour, bool mirrored)
      : list_(list), corner_(corner), size_(mark.extent), em_(mark.size), colour_(colour), mirrored_(mirrored) {}

  void bracket(bool top, bool bottom) const {
    const float weight = std::max(snapped(0.06F * em_), 1 / pixelRatio());
    const ImVec2 stem{snapped(point(0.35F, 0).x - weight / 2), snapped(corner_.y)};
    const float height = snapped(size_.y);
    const float arm = snapped(0.6F * size_.x);
    fillSharp(list_, stem, stem + ImVec2{weight, height}, colour_);
    const float left = mirrored_ ? stem.x + weight - arm : stem.x;
    if (top) fillSharp(list_, {left, stem.y}, {left + arm, stem.y + weight}, colour_);
    if (bottom) fillSharp(list_, {left, stem.y + height - weight}, {left + arm, stem.y + height}, colour_);
  }

  void bar(float x) const { fillSharp(list_, point(x, 0), point(x, size_.y) + ImVec2{0.05F * em_, 0}, colour_); }

  /// Two strokes that meet at the ends make it swell in the middle.
  void parenthesis() const {
    const float bend = std::min(size_.y / 2, 1.6F * em_);
    for (const float x : {0.24F, 0.24F + 0.035F * em_ / size_.x}) {
      list_.PathLineTo(point(0.88F, 0));
      list_.PathBezierQuadraticCurveTo(point(x, 0.36F * bend), point(x, bend), 12);
      if (size_.y > 2 * bend + 1) list_.PathLineTo(point(x, size_.y - bend));
      list_.PathBezierQuadraticCurveTo(point(x, size_.y - 0.36F * bend), point(0.88F, size_.y), 12);
      stroke(0.04F);
    }
  }

  void brace() const {
    const float middle = size_.y / 2;
    for (const float end : {0.0F, size_.y}) {
      const float curl = std::min(0.35F * em_, size_.y / 5) * (end == 0 ? 1 : -1);
      list_.PathLineTo(point(0.9F, end));
      list_.PathBezierQuadraticCurveTo(point(0.5F, end), point(0.5F, end + curl), 8);
      list_.PathLineTo(point(0.5F, middle - curl));
      list_.PathBezierQuadraticCurveTo(point(0.5F, middle), point(0.1F, middle), 8);
      stroke(0.06F);
    }
  }

  void angle() const {
    for (const ImVec2 at : {point(0.85F, 0), point(0.2F, size_.y / 2), point(0.85F, size_.y)}) list_.PathLineTo(at);
    stroke(0.05F);
  }

  void radical() const {
    const float hook = size_.y - std::min(0.48F * size_.y, 0.8F * em_);
    const ImVec2 shoulder = point(0.25F, hook);
    const ImVec2 foot = point(0.52F, size_.y);
    list_.PathLineTo(point(0.06F, hook + 0.09F * em_));
    list_.PathLineTo(shoulder);
    stroke(0.04F);
    list_.PathLineTo(shoulder);
    list_.PathLineTo(foot);
    stroke(0.085F);
    list_.PathLineTo(foot);
    list_.PathLineTo({snapped(corner_.x + size_.x) + 0.3F, snapped(corner_.y) + 0.3F});
    stroke(0.045F);
  }

 private:
  /// `across` is a fraction of the width, `down` is in pixels.
  ImVec2 point(float across, float down) const {
    return corner_ + ImVec2{(mirrored_ ? 1 - across : across) * size_.x, down};
  }
  void stroke(float ems) const { list_.PathStroke(colour_, 0, ems * em_); }

  ImDrawList& list_;
  ImVec2 corner_;
  ImVec2 size_;
  float em_;
  ImU32 colour_;
  bool mirrored_;
};

void drawDelimiter(ImDrawList& list, const Mark& mark, ImVec2 corner, ImU32 colour) {
  const auto is = [&](std::string_view symbols) { return symbols.find(mark.text) != std::string_view::npos; };
  const DelimiterPen pen(list, mark, corner, colour, is(")]}⟩⌋⌉"));
  if (is("()")) return pen.parenthesis();
  if (is("{}")) return pen.brace();
  if (is("⟨⟩")) return pen.angle();
  if (is("[]⌊⌋⌈⌉")) return pen.bracket(!is("⌊⌋"), !is("⌈⌉"));
  if (!is("‖")) return pen.bar(0.45F);
  pen.bar(0.25F);
  pen.bar(0.65F);
}

/// The indices of the positions between two bounds, and one more at each end.
std::pair<std::size_t, std::size_t> between(const std::vector<float>& positions, float low, float high) {
  const std::size_t first = std::lower_bound(positions.begin(), positions.end(), low) - positions.begin();
  const std::size_t last = std::upper_bound(positions.begin(), positions.end(), high) - positions.begin();
  return {first > 0 ? first - 1 : 0, std::min(last + 1, positions.size())};
}

void drawVisibleCells(ImDrawList& list, const LargeTable& table, ImVec2 corner, ImU32 colour) {
  const ImVec2 low = list.GetClipRectMin() - corner;
  const ImVec2 high = list.GetClipRectMax() - corner;
  const auto [firstRow, lastRow] = between(table.baselines, low.y, high.y);
  const auto [firstColumn, lastColumn] = between(table.centres, low.x, high.x);
  for (std::size_t row = firstRow; row < lastRow; ++row) {
    for (std::size_t column = firstColumn; column < lastColumn; ++column) {
      const std::size_t index = row * table.centres.size() + column;
      if (index >= table.cells.size()) return;
      const Typeset cell = lines(table.cells[index], table.manner);
      cell.draw(list, corner + ImVec2{table.centres[column] - cell.width / 2, table.baselines[row] - cell.ascent},
                colour);
    }
  }
}

}  // namespace

void Transcript::add(Line line) {
  for (const Stretch& stretch : line.stretches) {
    const float measures[] = {stretch.width, line.height};
    digest = ImHashData(stretch.text.data(), stretch.text.size(), ImHashData(measures, sizeof measures, digest));
  }
  lines.push_back(std::move(line));
}

void Typeset::draw(ImDrawList& list, ImVec2 corner, ImU32 colour) const {
  if (corner.y > list.GetClipRectMax().y || corner.y + height() < list.GetClipRectMin().y) return;
  const ImVec2 origin{corner.x, snapped(corner.y + ascent)};
  const ImU32 accent = (theme().accent & ~IM_COL32_A_MASK) | (colour & IM_COL32_A_MASK);
  for (const Mark& mark : marks) {
    const ImVec2 at = origin + mark.at;
    const ImU32 ink = mark.accented ? accent : colour;
    switch (mark.kind) {
      case Mark::Kind::Glyphs: drawText(list, at, mark.text, mark.face, mark.size, ink); break;
      case Mark::Kind::Rule: fillSharp(list, at, at + mark.extent, ink); break;
      case Mark::Kind::Highlight: list.AddRectFilled(at, at + mark.extent, faded(accent, 0.12F), 4); break;
      case Mark::Kind::Delimiter: drawDelimiter(list, mark, at, ink); break;
      case Mark::Kind::Radical: DelimiterPen(list, mark, at, ink, false).radical(); break;
      case Mark::Kind::Table: drawVisibleCells(list, *mark.table, at, colour); break;
    }
  }
}

void Typeset::place(Typeset part, ImVec2 at) {
  width = std::max(width, at.x + part.width);
  ascent = std::max(ascent, part.ascent - at.y);
  descent = std::max(descent, part.descent + at.y);
  for (Mark& mark : part.marks) {
    mark.at += at;
    marks.push_back(std::move(mark));
  }
}

}  // namespace quadrica::ui
