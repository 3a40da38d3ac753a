#pragma once

#include <imgui.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "ui/controls.hpp"
#include "ui/theme.hpp"

/// The page's controls. Each stands at ImGui's cursor as one item, so SameLine works, and has its twin in the DOM.
/// Labels are plain text: neither % nor ## means anything in them.
namespace quadrica::ui {

enum class Look {
  Outlined,
  Filled,  ///< The one thing to do next.
  Quiet,   ///< Accent-coloured words without a frame.
  Chip,    ///< One of a row of like things.
};

struct ButtonOptions {
  Look look = Look::Outlined;
  /// Makes it a switch, drawn and announced as on or off.
  std::optional<bool> selected;
  /// What identifies it in the current ImGui id scope, if not the label. It keeps the focus when the label changes.
  std::string_view id;
  /// What a screen reader says, if not the label.
  std::string_view spoken;
  /// Makes it a link to this address, such as "#/det".
  std::string_view address;
  /// A longer label is cut short.
  float maxWidth = 10000;
  /// Makes it ask for a file, whose text then arrives in the `file` of its `ControlState`.
  bool choosesFile = false;
  float minWidth = 0;
};

float buttonWidth(std::string_view label, Look look = Look::Outlined);
/// Returns whether it was clicked, tapped or pressed by key. Its height is `controlHeight()`.
bool button(std::string_view label, const ButtonOptions& options = {});

/// Lays buttons out in rows, from the cursor, and leaves the cursor below them.
class ButtonRows {
 public:
  explicit ButtonRows(float width) : width_(width) {}
  bool add(std::string_view label, ButtonOptions options = {});

 private:
  float width_;
  float used_ = 0;
};

/// A control that the caller draws, within `ImGui::GetItemRectMin()` and `Max()`. With an address it is a link.
struct Target {
  bool clicked = false;
  bool hovered = false;
};
Target target(std::string_view id, std::string_view spoken, ImVec2 size, std::string_view address = {},
              std::optional<bool> selected = {});

/// The same for a button that shows only a picture. Its `name` is its id, and appears under a resting mouse.
Target wordlessTarget(std::string_view name, std::string_view spoken, ImVec2 size, std::optional<bool> selected);

struct FieldOptions {
  /// What a screen reader says.
  std::string_view label;
  std::string_view description;
  std::string_view placeholder;
  enum class Shape {
    Lines,   ///< Grows with its text. Enter begins a new line.
    Line,    ///< Wraps and grows, but Enter submits.
    Large,   ///< Like Lines, in larger type.
    Cell,    ///< One entry of a grid.
    Search,  ///< Words, not mathematics.
    Row,     ///< One line of many. The keys that would lead out of it arrive in its `ControlState`.
  } shape = Shape::Line;
  bool invalid = false;
  /// The stretch to mark as wrong.
  std::optional<Span> mark;
  bool takesFiles = false;
  /// While it is empty and without the focus, it is only a gap.
  bool collapses = false;
  /// Puts the caret this many code points before the end.
  std::optional<std::size_t> caretFromEnd;
};

struct FieldEvents {
  bool edited = false;
  bool submitted = false;
  bool focused = false;
};

/// A real text field of the browser.
FieldEvents textField(std::string_view id, std::string& text, float width, const FieldOptions& options);

struct SliderRange {
  double minimum = 0;
  double maximum = 1;
  double step = 0.01;
};

/// A track with a knob, `controlHeight()` high, for mouse, finger and keys. Returns whether the value changed.
bool slider(std::string_view id, std::string_view spoken, double& value, const SliderRange& range, float width);

/// Makes a rectangle reachable by Tab and lets it be offered touches and the wheel; it is not an ImGui item. Returns
/// which of `keys`, the DOM's key names separated by spaces ("ArrowLeft + -"), were pressed in it since the last frame.
std::vector<std::string> gestureArea(std::string_view id, std::string_view spoken, ImVec2 corner, ImVec2 size,
                                     std::string_view keys);

/// The ImGui id of a name in the current scope. Unlike ImGui's own, it gives ### no meaning.
ImGuiID idOf(std::string_view name);

/// Moves the cursor down.
inline void space(float height) { ImGui::Dummy({0, height}); }

}  // namespace quadrica::ui
