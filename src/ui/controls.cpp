#include "ui/controls.hpp"

#include <imgui_internal.h>

#include <cmath>
#include <cstdlib>
#include <unordered_map>

#include "base/text.hpp"
#include "ui/json_text.hpp"
#include "ui/text/fonts.hpp"
#include "ui/theme.hpp"

namespace quadrica::ui {
namespace {

constexpr const char* kPaneNames[] = {"bar", "search", "chapters", "page"};
constexpr const char* kRoleNames[] = {"button", "link", "field", "slider", "area", "scroller", "heading", "text"};

struct Remembered {
  ControlState state;
  bool listed = false;
};

struct Frame {
  float pageScroll = 0;
  float chaptersScroll = 0;
  std::vector<std::string> panes;
  /// Of the current pane: where its content begins, and its controls so far.
  ImVec2 origin;
  std::vector<std::string> controls;
  bool again = false;
  float scrollBy = 0;
  ImGuiID focus = 0;
};

std::unordered_map<ImGuiID, Remembered> remembered;
Frame frame;

std::string whole(float number) { return std::to_string(std::lround(number)); }

std::string rectangle(ImVec2 corner, ImVec2 size) {
  return "\"box\":[" + join({whole(corner.x), whole(corner.y), whole(size.x), whole(size.y)}, ",") + "]";
}

void forgetEvents() {
  std::erase_if(remembered, [](const auto& entry) { return !entry.second.listed; });
  for (auto& [id, entry] : remembered) {
    ControlState& state = entry.state;
    entry = {{.focused = state.focused, .measure = state.measure, .text = std::move(state.text)}};
  }
}

}  // namespace

ControlState& stateOf(ImGuiID id) { return remembered[id].state; }

ImGuiID unlistedId(ImGuiID id) {
  while (remembered[id].listed) ++id;
  return id;
}

void addControl(const Control& control) {
  remembered[control.id].listed = true;
  std::string json = "{\"id\":" + std::to_string(control.id) + R"(,"role":")" +
                     kRoleNames[static_cast<int>(control.role)] + R"(","label":)" + jsonString(control.label) + "," +
                     rectangle(control.corner - frame.origin, control.size);
  for (const auto& [name, value] : control.properties) json += "," + jsonString(name) + ":" + jsonString(value);
  frame.controls.push_back(json + "}");
}

void receiveControlEvent(ImGuiID id, std::string_view event, std::string text) {
  ControlState& state = stateOf(id);
  if (event == "click") {
    state.clicked = true;
  } else if (event == "submit") {
    state.submitted = true;
  } else if (event == "edit") {
    state.edit = std::move(text);
  } else if (event == "file") {
    state.file = std::move(text);
  } else if (event == "key") {
    state.keys.push_back(std::move(text));
  } else if (event == "measure") {
    state.measure = std::strtof(text.c_str(), nullptr);
  } else {
    state.focused = event == "focus";
  }
}

void createContext() {
  ImGui::SetCurrentContext(ImGui::CreateContext());
  ImGui::GetIO().IniFilename = nullptr;
  ImGuiStyle& style = ImGui::GetStyle();
  style.ItemSpacing = {0, 0};
  style.WindowBorderSize = 0;
  style.WindowMinSize = {1, 1};
  style.CircleTessellationMaxError = 0.1F;
  remembered.clear();
  loadFonts();
}

void beginFrame(float pageScroll, float chaptersScroll) {
  frame = {.pageScroll = pageScroll, .chaptersScroll = chaptersScroll};
  recycleGlyphs();
  ImGui::NewFrame();
}

std::string endFrame() {
  ImGui::Render();
  forgetEvents();
  const bool again = frame.again || glyphsWereDropped() || !ImGui::GetCurrentContext()->InputEventsQueue.empty();
  return "{\"panes\":[" + join(frame.panes, ",") + "],\"again\":" + (again ? "true" : "false") +
         ",\"scrollBy\":" + whole(frame.scrollBy) + ",\"focus\":" + std::to_string(frame.focus) + "}";
}

void beginPane(Pane pane, ImVec2 corner, ImVec2 size, float margin, ImU32 background) {
  const char* name = kPaneNames[static_cast<int>(pane)];
  ImGui::SetNextWindowPos(corner);
  ImGui::SetNextWindowSize(size);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {margin, 0});
  ImGui::Begin(name, nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoNav);
  ImGui::PopStyleVar();
  ImGui::PushClipRect(corner, corner + size, false);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list._FringeScale = 1 / pixelRatio();
  if (background != theme().paper) list.AddRectFilled(corner, corner + size, background);
  const float scroll = pane == Pane::Page ? frame.pageScroll : pane == Pane::Chapters ? frame.chaptersScroll : 0;
  frame.origin = {corner.x, corner.y - std::round(scroll)};
  frame.controls.clear();
  frame.panes.push_back("{\"name\":" + jsonString(name) + "," + rectangle(corner, size));
  ImGui::SetCursorScreenPos({corner.x + margin, frame.origin.y});
}

void endPane() {
  frame.panes.back() += ",\"height\":" + whole(ImGui::GetCursorScreenPos().y - frame.origin.y) + ",\"controls\":[" +
                        join(frame.controls, ",") + "]}";
  ImGui::Dummy({0, 0});
  ImGui::PopClipRect();
  ImGui::End();
}

void requestFrame() { frame.again = true; }
void scrollPageBy(float pixels) { frame.scrollBy += pixels; }
void focusControl(ImGuiID id) { frame.focus = id; }

}  // namespace quadrica::ui
