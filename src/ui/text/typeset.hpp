#pragma once

#include <imgui.h>

#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "report/formula.hpp"
#include "ui/text/fonts.hpp"
#include "ui/theme.hpp"

/// Sets formulas and prose as a book would. Typesetting needs no ImGui context, and its result can be kept and drawn
/// again in any colour and at any pixel ratio.
namespace quadrica::ui {

struct Setting {
  /// The size of words. Mathematics is set a little larger, so that its letters are as tall.
  float size = kBodySize;
  /// Lines break to fit this width where they can. A part that cannot break makes the result wider.
  float width = std::numeric_limits<float>::infinity();
  bool bold = false;
  /// Fractions and matrices are set small, as in running text. Prose always is.
  bool compact = false;
  /// The result gets a transcript.
  bool transcribed = false;
};

struct LargeTable;

/// What a typeset text says, as flat text, and where it says it.
struct Transcript {
  /// A run of words, or one part of a formula.
  struct Stretch {
    std::string text;
    float width = 0;
    float size = 0;
    bool bold = false;
  };
  struct Line {
    float indent = 0;
    float height = 0;
    std::vector<Stretch> stretches;
  };

  std::vector<Line> lines;
  /// A hash of the lines.
  ImGuiID digest = 0;

  void add(Line line);
};

/// One thing to draw, placed from the left end of the baseline.
struct Mark {
  enum class Kind { Glyphs, Rule, Highlight, Delimiter, Radical, Table };
  Kind kind = Kind::Glyphs;
  /// The pen for glyphs, the top left corner for the others.
  ImVec2 at;
  ImVec2 extent;
  std::string text;
  Face face = Face::Math;
  float size = 0;
  bool accented = false;
  std::shared_ptr<const LargeTable> table;
  /// Where the glyphs lead, if they are a link.
  std::string address;
};

struct Typeset {
  float width = 0;
  /// Above and below the first baseline. For one line of a formula, this is the extent of the ink.
  float ascent = 0;
  float descent = 0;
  std::vector<Mark> marks;
  Transcript transcript;

  float height() const { return ascent + descent; }
  ImVec2 size() const { return {width, height()}; }

  /// Draws what lies within the list's clip rectangle, with the top left corner at `corner`.
  void draw(ImDrawList& list, ImVec2 corner, ImU32 colour) const;

  /// Adds the marks of `part` with its baseline starting at `at`, and grows to hold them.
  void place(Typeset part, ImVec2 at);
};

Typeset typeset(const Formula& formula, const Setting& setting = {});
/// Each line of prose takes its full line height.
Typeset typeset(const Prose& prose, const Setting& setting = {});

}  // namespace quadrica::ui
