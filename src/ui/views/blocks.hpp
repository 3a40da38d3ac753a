#pragma once

#include <imgui.h>

#include <string_view>
#include <variant>

#include "ui/text/typeset.hpp"

/// The pieces from which a page is stacked. Each stands at ImGui's cursor and leaves the cursor below itself.
namespace quadrica::ui {

/// Below this width, a column is laid out as on a phone.
constexpr float kNarrowWidth = 600;

/// Whether the whole window is that narrow.
inline bool narrowWindow() { return ImGui::GetIO().DisplaySize.x < kNarrowWidth; }

/// A short text, typeset anew each frame. The setting must give the width.
void paragraph(const Prose& prose, const Setting& setting, ImU32 colour);

/// A heading of level 1 to 3, which screen readers can jump to.
void heading(std::string_view text, int level, float width);

void hairline(float width);

/// A formula or a paragraph of any length, typeset once for each width. What is long is folded behind a button, and
/// what is too wide scrolls sideways.
class Block {
 public:
  Block() = default;
  /// The settings' width is ignored.
  Block(Formula formula, const Setting& setting = {});
  Block(Prose prose, const Setting& setting = {});

  bool empty() const;
  /// Whether it was made from these.
  bool holds(const Formula& formula, const Setting& setting) const;
  bool holds(const Prose& prose, const Setting& setting) const;
  /// An empty block takes no room. The first baseline is at least `baseline` below the cursor, to line up with a label.
  void draw(float width, ImU32 colour, float baseline = 0);
  /// How far the first baseline lay below the top when it was last drawn.
  float ascent() const { return typeset_.ascent; }
  /// How wide it was then.
  float width() const { return empty() ? 0 : typeset_.width; }
  /// For one of very many: one that is out of sight is typeset in a later frame, or if it is far away, once it comes
  /// near. Until then its height is a guess.
  void drawLazily(float width, ImU32 colour);

 private:
  void layOut(float width);
  void drawGuess(float width);
  void drawTypeset(float width, ImU32 colour) const;
  float height() const;

  std::variant<Formula, Prose> content_;
  Setting setting_;
  Typeset typeset_;
  /// The width for which `typeset_` was made, or 0.
  float width_ = 0;
  bool folds_ = false;
  bool unfolded_ = false;
  bool hasWaited_ = false;
};

/// Puts a rounded, filled box behind all that is drawn during its life.
class Card {
 public:
  /// With a `stripe`, the left edge is marked in that colour.
  Card(float width, ImU32 fill, ImU32 stripe = 0);
  Card(const Card&) = delete;
  Card& operator=(const Card&) = delete;
  ~Card();

  /// The width inside.
  float width() const { return width_ - 2 * padding_; }

 private:
  ImDrawListSplitter layers_;
  ImVec2 corner_;
  float width_;
  float padding_;
  ImU32 fill_;
  ImU32 stripe_;
};

}  // namespace quadrica::ui
