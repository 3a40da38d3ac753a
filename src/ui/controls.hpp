#pragma once

#include <imgui.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// ImGui draws the page, and each control that it draws has a twin in the DOM: a real link, button or text field laid
/// exactly over it. The browser therefore does focus, the Tab order, text entry and scrolling, and screen readers find
/// the controls. Each frame lists its controls; web/twins.js keeps the DOM equal to the list and reports what happens.
namespace quadrica::ui {

/// The parts of the window. The page scrolls with the document, the chapters scroll by themselves.
enum class Pane { Bar, Search, Chapters, Page };

struct Control {
  enum class Role { Button, Link, Field, Slider, Area, Scroller, Heading, Text };
  Role role = Role::Button;
  ImGuiID id = 0;
  /// The name that a screen reader says.
  std::string_view label;
  ImVec2 corner;
  ImVec2 size;
  /// Further properties by name, as listed in web/interface.d.ts.
  std::vector<std::pair<std::string_view, std::string>> properties;
};

/// What the browser has said about a control. It is forgotten after a frame without the control.
struct ControlState {
  // Since the last frame:
  bool clicked = false;
  bool submitted = false;
  std::optional<std::string> edit;
  std::optional<std::string> file;
  std::vector<std::string> keys;
  // Lasting:
  bool focused = false;
  /// The height that a field's text needs, or how far a scroller is scrolled.
  float measure = 0;
  /// The text that the twin holds, if it has been sent any.
  std::optional<std::string> text;
};

ControlState& stateOf(ImGuiID id);
/// This id, or a near one if a control of this frame has it already.
ImGuiID unlistedId(ImGuiID id);
/// Lists a control in the current pane. The order of the calls is the order of the Tab key.
void addControl(const Control& control);
/// Passes on what happened to a twin: click, submit, edit, file, key, focus, blur or measure.
void receiveControlEvent(ImGuiID id, std::string_view event, std::string text);

/// Creates the ImGui context with the page's fonts and style.
void createContext();
/// Begins an ImGui frame. The panes' scroll positions are the browser's.
void beginFrame(float pageScroll = 0, float chaptersScroll = 0);
/// Renders the frame into ImGui's draw data, and returns the list of its panes and controls as JSON.
std::string endFrame();

/// Begins an ImGui window for the pane, with the cursor at the top of its content, `margin` from the left.
void beginPane(Pane pane, ImVec2 corner, ImVec2 size, float margin, ImU32 background);
void endPane();

/// Asks for one more frame. Without this or an event, none is drawn.
void requestFrame();
/// Scrolls the page after this frame.
void scrollPageBy(float pixels);
/// Moves the keyboard's focus to a control after this frame.
void focusControl(ImGuiID id);

}  // namespace quadrica::ui
