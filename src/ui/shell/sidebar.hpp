#pragma once

#include <imgui.h>

#include <memory>
#include <set>
#include <string>
#include <vector>

#include "ui/mode.hpp"

namespace quadrica::ui {

using Modes = std::vector<std::unique_ptr<Mode>>;

/// The search field, and below it the chapters of the current mode or what the search has found in all modes.
class Sidebar {
 public:
  /// Marks the destination with this address, unfolds its chapter alone, and ends the search.
  void show(const Mode& mode, std::string address);
  void draw(const Modes& modes, const Mode& mode, ImVec2 corner, ImVec2 size);

 private:
  void find(const Modes& modes);
  void drawChapters(const Mode& mode, float width);
  bool drawChapterRow(const std::string& group, float width);

  std::string query_;
  std::vector<Destination> found_;
  std::string current_;
  std::set<std::string> unfolded_;
};

/// The same chapters for the reading view.
std::string chaptersHtml(const Modes& modes, const Mode& mode);

}  // namespace quadrica::ui
