#pragma once

#include <imgui.h>

#include <optional>
#include <string_view>

namespace quadrica::ui {

enum class Icon { Menu, Close, Copy, Send, Down, Right, Check, Minus, Plus, Fit, Save };

/// About 16 pixels across.
void drawIcon(Icon icon, ImVec2 centre, ImU32 colour);
/// A square button of `controlHeight()`.
bool iconButton(Icon icon, std::string_view name, std::string_view spoken, std::optional<bool> selected = {});

}  // namespace quadrica::ui
