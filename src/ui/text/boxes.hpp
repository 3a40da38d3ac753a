#pragma once

#include "ui/text/typeset.hpp"

/// The two halves of the typesetter, which call each other: boxes.cpp builds the parts of a formula that stand in two
/// dimensions, lines.cpp spaces rows and breaks them into lines.
namespace quadrica::ui {

/// How much larger than words mathematics is set.
constexpr float kMathScale = 1.16F;

/// The circumstances in which a part of a formula is set.
struct Manner {
  /// The em of mathematics here, and at the formula's top level.
  float em = 0;
  float fullEm = 0;
  float width = std::numeric_limits<float>::infinity();
  bool compact = false;
  /// In a script, where operators get no space.
  bool tight = false;
  bool bold = false;
  bool accented = false;

  Manner scaled(float factor) const;
  Manner unbroken() const;
  /// The height of fraction bars above the baseline.
  float axis() const { return 0.25F * em; }
};

/// A table so large that its cells are set only when they come into view.
struct LargeTable {
  std::vector<Formula> cells;
  Manner manner;
  /// From the table's top left corner.
  std::vector<float> centres;
  std::vector<float> baselines;
};

Typeset glyphs(std::string text, Face face, float size, const Manner& manner);
/// A bracket, bar or brace tall enough for the body.
Typeset delimiter(const std::string& symbol, const Typeset& body, const Manner& manner);
/// Any formula as one box. Only the parts of a fraction break into lines.
Typeset box(const Formula& formula, const Manner& manner);
/// The scripts of a Script formula attached to `base`, which stands for its first child or the last piece of that.
Typeset withScripts(Typeset base, const Formula& script, const Manner& manner);
/// A formula broken to the manner's width.
Typeset lines(const Formula& formula, const Manner& manner);

}  // namespace quadrica::ui
